#pragma once

#include <optional>
#include <vector>

#include "plugins/relations/theory/relation.h"

namespace nerode::relations {

enum class Axiom {
  kReflexive,
  kIrreflexive,
  kSymmetric,
  kAsymmetric,
  kAntisymmetric,
  kConnex,
  kSemiconnex,
  kTransitive,
  kRightUnique,
  kLeftTotal,
  kInjective,
  kSurjective,
  /// Only of maps: related elements have related images.
  kPreserves,
  /// Only of maps: elements with related images are related.
  kReflects,
};

/// A conjunction, such as the three axioms of an equivalence relation.
using Axioms = std::vector<Axiom>;

/// The elements at which an axiom fails. It speaks of the first one, two or three.
struct Breach {
  Axiom axiom;
  Element x = 0;
  Element y = 0;
  Element z = 0;
};

/// The pairs that a relation has and lacks when it breaks an axiom.
struct Evidence {
  std::vector<Pair> present;
  std::vector<Pair> absent;
};

/// What a relation or a map is to be like.
struct Demands {
  Axioms holding;
  /// Of each entry, at least one axiom fails.
  std::vector<Axioms> failing;
};

/// How many elements a breach speaks of.
[[nodiscard]] std::uint32_t arity(Axiom axiom);

/// Nothing if these elements cannot break the axiom, as two equal ones cannot break antisymmetry.
[[nodiscard]] std::optional<Evidence> evidence_of(const Breach& breach, std::uint32_t size);

/// The least breach of the first axiom that fails. It is confirmed pair by pair against its evidence.
[[nodiscard]] std::optional<Breach> find_breach(const Relation& relation, const Axioms& axioms);

}  // namespace nerode::relations
