#pragma once

#include "plugins/relations/formats/givens.h"
#include "plugins/relations/kinds/qualities.h"

/// A fault in these values is blamed on the option of that name.
namespace nerode::relations {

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

}  // namespace nerode::relations
