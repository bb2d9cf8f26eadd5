#include "plugins/relations/theory/construction.h"

#include <algorithm>

namespace nerode::relations {
namespace {

/// All relations between `must` and `may`.
struct Interval {
  Relation must;
  Relation may;
  /// How many of the failing properties have their breach.
  std::size_t breaches = 0;

  bool operator==(const Interval&) const = default;
};

Interval turned(const Interval& interval) {
  return {converse(interval.must), converse(interval.may), interval.breaches};
}

// Each rule below leaves a pair in `must` that is not in `may` when the axiom can no longer hold.

Interval right_unique(Interval interval) {
  for (Element from = 0; from < interval.must.size(); ++from) {
    if (const auto to = first_member(interval.must.row(from))) interval.may.row(from) &= Subset().set(*to);
  }
  return interval;
}

Interval left_total(Interval interval) {
  for (Element from = 0; from < interval.must.size(); ++from) {
    const Subset& open = interval.may.row(from);
    if (open.count() <= 1) interval.must.set({from, first_member(open).value_or(0)});
  }
  return interval;
}

void apply(Axiom axiom, Interval& interval) {
  Relation& must = interval.must;
  Relation& may = interval.may;
  const Relation loops = identity(must.size());
  if (axiom == Axiom::kReflexive || axiom == Axiom::kConnex) must = must | loops;
  if (axiom == Axiom::kIrreflexive || axiom == Axiom::kAsymmetric) may = may - loops;
  if (axiom == Axiom::kAntisymmetric || axiom == Axiom::kAsymmetric) may = may - (converse(must) - loops);
  if (axiom == Axiom::kSemiconnex || axiom == Axiom::kConnex) must = must | complement(converse(may) | loops);
  if (axiom == Axiom::kSymmetric) {
    must = must | converse(must);
    may = may & converse(may);
  }
  if (axiom == Axiom::kTransitive) must = transitive_closure(must);
  if (axiom == Axiom::kRightUnique) interval = right_unique(interval);
  if (axiom == Axiom::kInjective) interval = turned(right_unique(turned(interval)));
  if (axiom == Axiom::kLeftTotal) interval = left_total(interval);
  if (axiom == Axiom::kSurjective) interval = turned(left_total(turned(interval)));
}

class Builder {
 public:
  Builder(const Blueprint& blueprint, Budget& budget)
      : blueprint_(blueprint), budget_(budget), size_(blueprint.must.size()) {}

  std::optional<Relation> run() {
    push({blueprint_.must, blueprint_.may});
    while (!open_.empty()) {
      Interval interval = std::move(open_.back());
      open_.pop_back();
      if (!narrow(interval)) continue;
      if (interval.breaches < blueprint_.demands.failing.size()) {
        choose_breach(interval);
      } else if (const auto pair = (interval.may - interval.must).first_pair()) {
        choose_pair(interval, *pair);
      } else {
        return interval.must;
      }
    }
    return std::nullopt;
  }

 private:
  void push(Interval interval) {
    budget_.spend(std::uint64_t{size_} * 2 * sizeof(Subset));
    open_.push_back(std::move(interval));
  }

  /// False if nothing in the interval fits.
  bool narrow(Interval& interval) {
    for (Interval before; before != interval;) {
      before = interval;
      budget_.spend(std::uint64_t{size_} * size_ * (blueprint_.demands.holding.size() + 1));
      for (const Axiom axiom : blueprint_.demands.holding) apply(axiom, interval);
      if ((interval.must - interval.may).first_pair()) return false;
    }
    return interval.must.count() <= blueprint_.max_pairs && interval.may.count() >= blueprint_.min_pairs;
  }

  void choose_pair(const Interval& interval, Pair pair) {
    const bool wants_more = interval.must.count() < blueprint_.min_pairs;
    for (const bool present : {!wants_more, wants_more}) {
      Interval chosen = interval;
      (present ? chosen.must : chosen.may).set(pair, present);
      push(std::move(chosen));
    }
  }

  /// Whether swapping two elements leaves the interval as it is.
  static bool interchangeable(const Interval& interval, Element one, Element other) {
    const auto swapped = [&](Element x) { return x == one || x == other ? one + other - x : x; };
    for (const Relation* bound : {&interval.must, &interval.may}) {
      for (Element x = 0; x < bound->size(); ++x) {
        if (bound->has(one, x) != bound->has(other, swapped(x))) return false;
        if (bound->has(x, one) != bound->has(swapped(x), other)) return false;
      }
    }
    return true;
  }

  /// For each element, the nearest earlier one that it is interchangeable with.
  std::vector<std::optional<Element>> earlier_twins(const Interval& interval) {
    budget_.spend(std::uint64_t{size_} * size_ * 4);
    std::vector<std::optional<Element>> twins(size_);
    for (Element element = 0; element < size_; ++element) {
      for (Element other = element; other-- > 0 && !twins[element];) {
        if (interchangeable(interval, element, other)) twins[element] = other;
      }
    }
    return twins;
  }

  /// Up to the renaming of interchangeable elements: one is used only after its earlier twin.
  std::vector<std::vector<Element>> tuples(const Interval& interval, std::uint32_t length) {
    const std::vector<std::optional<Element>> twins = earlier_twins(interval);
    std::vector<std::vector<Element>> found(1);
    for (std::uint32_t place = 0; place < length; ++place) {
      std::vector<std::vector<Element>> longer;
      for (const std::vector<Element>& tuple : found) {
        for (Element element = 0; element < size_; ++element) {
          if (twins[element] && std::ranges::count(tuple, *twins[element]) == 0) continue;
          budget_.spend(sizeof(std::vector<Element>) * 2);
          longer.emplace_back(tuple).push_back(element);
        }
      }
      found = std::move(longer);
    }
    return found;
  }

  void choose_breach(const Interval& interval) {
    const auto first = static_cast<std::ptrdiff_t>(open_.size());
    for (const Axiom axiom : blueprint_.demands.failing[interval.breaches]) {
      for (std::vector<Element>& tuple : tuples(interval, arity(axiom))) {
        tuple.resize(3);
        const std::optional<Evidence> evidence = evidence_of({axiom, tuple[0], tuple[1], tuple[2]}, size_);
        if (!evidence) continue;
        Interval chosen{interval.must, interval.may, interval.breaches + 1};
        for (const Pair pair : evidence->present) chosen.must.set(pair);
        for (const Pair pair : evidence->absent) chosen.may.set(pair, false);
        push(std::move(chosen));
      }
    }
    std::reverse(open_.begin() + first, open_.end());
  }

  const Blueprint& blueprint_;
  Budget& budget_;
  std::uint32_t size_;
  std::vector<Interval> open_;
};

}  // namespace

std::optional<Relation> construct(const Blueprint& blueprint, Budget& budget) {
  if (blueprint.min_pairs > blueprint.max_pairs) return std::nullopt;
  return Builder(blueprint, budget).run();
}

}  // namespace nerode::relations
