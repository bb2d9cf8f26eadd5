#pragma once

#include "plugins/relations/formats/expression.h"
#include "plugins/relations/formats/givens.h"
#include "plugins/relations/kinds/qualities.h"
#include "plugins/relations/theory/construction.h"

/// The exercises of the three kinds, from plain values. A fault in these is blamed on the option of that
/// name.
namespace nerode::relations {

struct Calculation {
  Universe set;
  std::map<std::string, GivenRelation> relations;
  std::optional<Composition> composition;
  std::vector<std::string> ask;
  Properties among;
};

/// Properties, classes, and relations that follow from the given ones.
[[nodiscard]] Exercise calculation_exercise(const Calculation& calculation);

/// A relation to build. The blueprint's demands are those of the wishes.
[[nodiscard]] Exercise building_exercise(const Universe& set, const Wishes& wishes,
                                         const Blueprint& blueprint, Preparation& preparation);

struct Poset {
  Universe set;
  /// Reflexive, antisymmetric and transitive.
  Relation order;
  /// How the statement shows the order; empty for its Hasse diagram.
  std::string text;
  /// What the questions about elements refer to, unless they name a subset of their own.
  Subset subset;
  std::vector<std::string> ask;
};

[[nodiscard]] Exercise order_exercise(const Poset& poset);

/// A set with a relation on it.
struct Structure {
  Universe set;
  GivenRelation given;
};

struct MapSetting {
  Structure from;
  Structure to;
  /// Whether the relations are drawn as graphs without arrows.
  bool undirected = false;
};

[[nodiscard]] Exercise map_finding_exercise(const MapSetting& setting, const Wishes& wishes,
                                            Preparation& preparation);
[[nodiscard]] Exercise map_naming_exercise(const MapSetting& setting, std::string_view map,
                                           const Properties& among);

}  // namespace nerode::relations
