#include "plugins/relations/theory/axioms.h"

#include <algorithm>
#include <stdexcept>

namespace nerode::relations {
namespace {

std::optional<Breach> at_pair(Axiom axiom, const Relation& offending) {
  const std::optional<Pair> pair = offending.first_pair();
  return pair ? std::optional(Breach{axiom, pair->from, pair->to}) : std::nullopt;
}

std::optional<Breach> at_shortcut(const Relation& relation) {
  for (const auto [x, y] : relation.pairs()) {
    if (const auto z = first_member(relation.row(y) & ~relation.row(x)))
      return Breach{Axiom::kTransitive, x, y, *z};
  }
  return std::nullopt;
}

std::optional<Breach> at_fork(Axiom axiom, const Relation& relation) {
  for (Element x = 0; x < relation.size(); ++x) {
    const std::vector<Element> targets = members(relation.row(x));
    if (targets.size() > 1) return Breach{axiom, x, targets[0], targets[1]};
  }
  return std::nullopt;
}

std::optional<Breach> at_empty_row(Axiom axiom, const Relation& relation) {
  for (Element x = 0; x < relation.size(); ++x) {
    if (relation.row(x).none()) return Breach{axiom, x};
  }
  return std::nullopt;
}

std::optional<Breach> search(const Relation& relation, Axiom axiom) {
  const Relation loops = identity(relation.size());
  switch (axiom) {
    case Axiom::kReflexive:
      return at_pair(axiom, loops - relation);
    case Axiom::kIrreflexive:
      return at_pair(axiom, loops & relation);
    case Axiom::kSymmetric:
      return at_pair(axiom, relation - converse(relation));
    case Axiom::kAsymmetric:
      return at_pair(axiom, relation & converse(relation));
    case Axiom::kAntisymmetric:
      return at_pair(axiom, (relation & converse(relation)) - loops);
    case Axiom::kConnex:
      return at_pair(axiom, complement(relation | converse(relation)));
    case Axiom::kSemiconnex:
      return at_pair(axiom, complement(relation | converse(relation) | loops));
    case Axiom::kTransitive:
      return at_shortcut(relation);
    case Axiom::kRightUnique:
      return at_fork(axiom, relation);
    case Axiom::kInjective:
      return at_fork(axiom, converse(relation));
    case Axiom::kLeftTotal:
      return at_empty_row(axiom, relation);
    case Axiom::kSurjective:
      return at_empty_row(axiom, converse(relation));
    default:
      throw std::logic_error("an axiom of maps was asked of a relation");
  }
}

bool replays(const Breach& breach, const Relation& relation) {
  const std::optional<Evidence> evidence = evidence_of(breach, relation.size());
  const auto is_there = [&](Pair pair) { return relation.has(pair); };
  return evidence && std::ranges::all_of(evidence->present, is_there) &&
         std::ranges::none_of(evidence->absent, is_there);
}

}  // namespace

std::uint32_t arity(Axiom axiom) {
  using enum Axiom;
  if (axiom == kReflexive || axiom == kIrreflexive || axiom == kLeftTotal || axiom == kSurjective) return 1;
  return axiom == kTransitive || axiom == kRightUnique || axiom == kInjective ? 3 : 2;
}

std::optional<Evidence> evidence_of(const Breach& breach, std::uint32_t size) {
  const auto [axiom, x, y, z] = breach;
  const auto provided = [](bool condition, const Evidence& evidence) {
    return condition ? std::optional(evidence) : std::nullopt;
  };
  const std::vector<Pair> both_ways = x == y ? std::vector{Pair{x, x}} : std::vector{Pair{x, y}, Pair{y, x}};
  switch (axiom) {
    case Axiom::kReflexive:
      return Evidence{.absent = {{x, x}}};
    case Axiom::kIrreflexive:
      return Evidence{.present = {{x, x}}};
    case Axiom::kSymmetric:
      return provided(x != y, {{{x, y}}, {{y, x}}});
    case Axiom::kAsymmetric:
    case Axiom::kAntisymmetric:
      return provided(axiom == Axiom::kAsymmetric || x != y, {.present = both_ways});
    case Axiom::kConnex:
    case Axiom::kSemiconnex:
      return provided(axiom == Axiom::kConnex || x != y, {.absent = both_ways});
    case Axiom::kTransitive:
      return provided(x != y && y != z, {{{x, y}, {y, z}}, {{x, z}}});
    case Axiom::kRightUnique:
      return provided(y != z, {.present = {{x, y}, {x, z}}});
    case Axiom::kInjective:
      return provided(y != z, {.present = {{y, x}, {z, x}}});
    case Axiom::kLeftTotal:
    case Axiom::kSurjective: {
      Evidence evidence;
      for (Element other = 0; other < size; ++other)
        evidence.absent.push_back(axiom == Axiom::kLeftTotal ? Pair{x, other} : Pair{other, x});
      return evidence;
    }
    default:
      return std::nullopt;
  }
}

std::optional<Breach> find_breach(const Relation& relation, const Axioms& axioms) {
  for (const Axiom axiom : axioms) {
    const std::optional<Breach> breach = search(relation, axiom);
    if (!breach) continue;
    if (!replays(*breach, relation)) throw std::logic_error("a breach of an axiom does not replay");
    return breach;
  }
  return std::nullopt;
}

}  // namespace nerode::relations
