// Each procedure against its definition, written out with quantifiers, and each search against trying
// everything.

#include <gtest/gtest.h>

#include <algorithm>

#include "plugins/relations/theory/construction.h"
#include "plugins/relations/theory/maps.h"
#include "tests/support/property.h"

namespace nerode::relations {
namespace {

using testing::check_property;
using testing::Draw;
using enum Axiom;

const Axioms kOfRelations{kReflexive,  kIrreflexive, kSymmetric,   kAsymmetric, kAntisymmetric, kConnex,
                          kSemiconnex, kTransitive,  kRightUnique, kLeftTotal,  kInjective,     kSurjective};
const Axioms kOfMaps{kInjective, kSurjective, kPreserves, kReflects};

template <class Test>
bool all(std::uint32_t size, const Test& test) {
  for (Element x = 0; x < size; ++x) {
    if (!test(x)) return false;
  }
  return true;
}

template <class Test>
bool some(std::uint32_t size, const Test& test) {
  return !all(size, [&](Element x) { return !test(x); });
}

template <class Test>
bool all_pairs(std::uint32_t size, const Test& test) {
  return all(size, [&](Element x) { return all(size, [&](Element y) { return test(x, y); }); });
}

bool holds(const Relation& r, Axiom axiom) {
  const std::uint32_t n = r.size();
  return all_pairs(n, [&](Element x, Element y) {
    switch (axiom) {
      case kReflexive:
        return r.has(x, x);
      case kIrreflexive:
        return !r.has(x, x);
      case kSymmetric:
        return r.has(x, y) == r.has(y, x);
      case kAsymmetric:
        return !r.has(x, y) || !r.has(y, x);
      case kAntisymmetric:
        return x == y || !r.has(x, y) || !r.has(y, x);
      case kConnex:
        return r.has(x, y) || r.has(y, x);
      case kSemiconnex:
        return x == y || r.has(x, y) || r.has(y, x);
      case kTransitive:
        return r.has(x, y) || !some(n, [&](Element z) { return r.has(x, z) && r.has(z, y); });
      case kRightUnique:
        return x == y || !some(n, [&](Element z) { return r.has(z, x) && r.has(z, y); });
      case kInjective:
        return x == y || !some(n, [&](Element z) { return r.has(x, z) && r.has(y, z); });
      default:
        return some(n, [&](Element z) { return axiom == kLeftTotal ? r.has(x, z) : r.has(z, x); });
    }
  });
}

bool holds(const Map& f, const Relation& r, const Relation& s, Axiom axiom) {
  if (axiom == kSurjective) return all(s.size(), [&](Element y) { return std::ranges::count(f, y) > 0; });
  return all_pairs(r.size(), [&](Element x, Element y) {
    if (axiom == kInjective) return x == y || f[x] != f[y];
    return axiom == kPreserves ? !r.has(x, y) || s.has(f[x], f[y]) : r.has(x, y) || !s.has(f[x], f[y]);
  });
}

template <class Test>
bool meets(const Demands& demands, const Test& test) {
  return std::ranges::all_of(demands.holding, test) &&
         std::ranges::none_of(demands.failing,
                              [&](const Axioms& one) { return std::ranges::all_of(one, test); });
}

Relation draw_relation(Draw& draw, std::uint32_t size, std::uint32_t odds) {
  Relation relation(size);
  for (const Pair pair : complement(relation).pairs()) relation.set(pair, draw.one_in(odds));
  return relation;
}

Axioms draw_axioms(Draw& draw, const Axioms& choices, std::uint32_t count) {
  Axioms axioms(count);
  for (Axiom& axiom : axioms) axiom = draw.pick(choices);
  return axioms;
}

Demands draw_demands(Draw& draw, const Axioms& choices) {
  Demands demands{draw_axioms(draw, choices, draw.below(4)), std::vector<Axioms>(draw.below(3))};
  for (Axioms& failing : demands.failing) failing = draw_axioms(draw, choices, draw.between(1, 2));
  return demands;
}

bool has_path(const Relation& r, Element from, Element to, std::uint32_t length) {
  if (length == 0) return from == to;
  return some(r.size(), [&](Element next) { return r.has(from, next) && has_path(r, next, to, length - 1); });
}

TEST(Relations, BreachesAgreeWithTheDefinitions) {
  check_property(500, [](Draw& draw) {
    const std::uint32_t size = draw.between(1, 4);
    const Relation relation = draw_relation(draw, size, draw.between(1, 4));
    return std::ranges::all_of(
        kOfRelations, [&](Axiom axiom) { return holds(relation, axiom) == !find_breach(relation, {axiom}); });
  });
}

TEST(Relations, PowersAndClosuresAgreeWithPaths) {
  check_property(200, [](Draw& draw) {
    const std::uint32_t size = draw.between(1, 5);
    const Relation r = draw_relation(draw, size, 4);
    const Relation s = draw_relation(draw, size, 3);
    const std::uint32_t exponent = draw.below(6);
    return all_pairs(size, [&](Element x, Element y) {
      return power(r, exponent).has(x, y) == has_path(r, x, y, exponent) &&
             converse(r).has(x, y) == r.has(y, x) &&
             product(r, s).has(x, y) == some(size, [&](Element z) { return r.has(x, z) && s.has(z, y); }) &&
             transitive_closure(r).has(x, y) ==
                 some(size, [&](std::uint32_t length) { return has_path(r, x, y, length + 1); });
    });
  });
}

TEST(Relations, OrdersAgreeWithTheDefinitions) {
  check_property(200, [](Draw& draw) {
    const std::uint32_t n = draw.between(1, 6);
    Relation edges = draw_relation(draw, n, 2);
    for (const Pair pair : edges.pairs()) edges.set(pair, pair.from > pair.to);
    const Relation order = transitive_closure(edges | identity(n));
    const Subset b = draw_relation(draw, n, 2).row(0);
    const std::vector<Element> sorted = linear_extension(order);
    return all_pairs(n, [&](Element x, Element y) {
      const bool is_bound = all(n, [&](Element z) { return !b[z] || order.has(x, z); });
      const bool has_lower = some(n, [&](Element z) { return b[z] && z != x && order.has(z, x); });
      const bool has_middle =
          some(n, [&](Element z) { return z != x && z != y && order.has(x, z) && order.has(z, y); });
      return lower_bounds(order, b)[x] == is_bound && least_element(order, b)[x] == (is_bound && b[x]) &&
             minimal_elements(order, b)[x] == (b[x] && !has_lower) &&
             covers(order).has(x, y) == (x != y && order.has(x, y) && !has_middle) &&
             (x >= y || !order.has(sorted.at(y), sorted.at(x)));
    });
  });
}

TEST(Relations, ConstructionAgreesWithTryingEveryRelation) {
  check_property(400, [](Draw& draw) {
    const std::uint32_t size = draw.between(1, 3);
    const Blueprint blueprint{draw_demands(draw, kOfRelations), draw_relation(draw, size, 12),
                              complement(draw_relation(draw, size, 12)), draw.below(4), 9 - draw.below(7)};
    const auto fits = [&](const Relation& r) {
      return (r | blueprint.must) == (r & blueprint.may) && r.count() >= blueprint.min_pairs &&
             r.count() <= blueprint.max_pairs &&
             meets(blueprint.demands, [&](Axiom axiom) { return holds(r, axiom); });
    };
    Budget budget(100'000'000);
    if (const std::optional<Relation> found = construct(blueprint, budget)) return fits(*found);
    return !some(1U << (size * size), [&](std::uint32_t bits) {
      Relation r(size);
      for (std::uint32_t bit = 0; bit < size * size; ++bit)
        r.set({bit / size, bit % size}, (bits >> bit & 1U) != 0);
      return fits(r);
    });
  });
}

TEST(Relations, MapsAgreeWithTryingEveryMap) {
  check_property(600, [](Draw& draw) {
    const Relation from = draw_relation(draw, draw.between(1, 4), 4);
    const Relation to = draw.one_in(3) ? converse(from) : draw_relation(draw, draw.between(1, 4), 3);
    const Demands demands = draw_demands(draw, kOfMaps);
    const auto fits = [&](const Map& f) {
      return meets(demands, [&](Axiom axiom) { return holds(f, from, to, axiom); });
    };
    bool exists = false;
    for (const Map& f : testing::words_up_to(from.size(), to.size())) {
      if (f.size() < from.size()) continue;
      exists = exists || fits(f);
      const auto agrees = [&](Axiom axiom) {
        return holds(f, from, to, axiom) == !find_breach(f, from, to, {axiom});
      };
      if (!std::ranges::all_of(kOfMaps, agrees)) return false;
    }
    Budget budget(100'000'000);
    const std::optional<Map> found = find_map(from, to, demands, budget);
    return found ? fits(*found) : !exists;
  });
}

}  // namespace
}  // namespace nerode::relations
