#include "plugins/relations/theory/relation.h"

namespace nerode::relations {

std::size_t Relation::count() const {
  std::size_t count = 0;
  for (const Subset& row : rows_) count += row.count();
  return count;
}

std::vector<Pair> Relation::pairs() const {
  std::vector<Pair> pairs;
  for (Element from = 0; from < size(); ++from) {
    for (const Element to : members(rows_[from])) pairs.push_back({from, to});
  }
  return pairs;
}

std::optional<Pair> Relation::first_pair() const {
  for (Element from = 0; from < size(); ++from) {
    if (const auto to = first_member(rows_[from])) return Pair{from, *to};
  }
  return std::nullopt;
}

Subset whole_set(std::uint32_t size) {
  return ~Subset() >> (kMostElements - size);
}

std::vector<Element> members(const Subset& subset) {
  const std::size_t count = subset.count();
  std::vector<Element> found;
  found.reserve(count);
  for (Element element = 0; found.size() < count; ++element) {
    if (subset[element]) found.push_back(element);
  }
  return found;
}

std::optional<Element> first_member(const Subset& subset) {
  if (subset.none()) return std::nullopt;
  Element element = 0;
  while (!subset[element]) ++element;
  return element;
}

Relation operator|(Relation left, const Relation& right) {
  for (Element from = 0; from < left.size(); ++from) left.row(from) |= right.row(from);
  return left;
}

Relation operator&(Relation left, const Relation& right) {
  for (Element from = 0; from < left.size(); ++from) left.row(from) &= right.row(from);
  return left;
}

Relation operator-(Relation left, const Relation& right) {
  for (Element from = 0; from < left.size(); ++from) left.row(from) &= ~right.row(from);
  return left;
}

Relation complement(Relation relation) {
  const Subset all = whole_set(relation.size());
  for (Element from = 0; from < relation.size(); ++from) relation.row(from) ^= all;
  return relation;
}

Relation identity(std::uint32_t size) {
  Relation relation(size);
  for (Element element = 0; element < size; ++element) relation.set({element, element});
  return relation;
}

Relation converse(const Relation& relation) {
  Relation turned(relation.size());
  for (Element from = 0; from < relation.size(); ++from) {
    for (Element to = 0; to < relation.size(); ++to) {
      if (relation.has(from, to)) turned.set({to, from});
    }
  }
  return turned;
}

Relation product(const Relation& first, const Relation& second) {
  Relation both(first.size());
  for (Element from = 0; from < first.size(); ++from) {
    for (Element middle = 0; middle < first.size(); ++middle) {
      if (first.has(from, middle)) both.row(from) |= second.row(middle);
    }
  }
  return both;
}

Relation power(Relation relation, std::uint32_t exponent) {
  Relation result = identity(relation.size());
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(result, relation);
    relation = product(relation, relation);
  }
  return result;
}

Relation transitive_closure(Relation relation) {
  for (Element middle = 0; middle < relation.size(); ++middle) {
    for (Element from = 0; from < relation.size(); ++from) {
      if (relation.has(from, middle)) relation.row(from) |= relation.row(middle);
    }
  }
  return relation;
}

std::vector<Subset> classes_of(const Relation& equivalence) {
  std::vector<Subset> classes;
  for (Element element = 0; element < equivalence.size(); ++element) {
    if (first_member(equivalence.row(element)) == element) classes.push_back(equivalence.row(element));
  }
  return classes;
}

Relation covers(const Relation& order) {
  const Relation strict = order - identity(order.size());
  return strict - product(strict, strict);
}

Subset minimal_elements(const Relation& order, const Subset& subset) {
  Subset minimal = subset;
  for (const Element element : members(subset)) minimal &= ~Subset(order.row(element)).reset(element);
  return minimal;
}

Subset lower_bounds(const Relation& order, const Subset& subset) {
  Subset bounds;
  for (Element element = 0; element < order.size(); ++element)
    bounds[element] = (subset & ~order.row(element)).none();
  return bounds;
}

Subset least_element(const Relation& order, const Subset& subset) {
  return lower_bounds(order, subset) & subset;
}

std::vector<Element> linear_extension(const Relation& order) {
  std::vector<Element> sorted;
  for (Subset left = whole_set(order.size()); left.any(); left.reset(sorted.back()))
    sorted.push_back(*first_member(minimal_elements(order, left)));
  return sorted;
}

}  // namespace nerode::relations
