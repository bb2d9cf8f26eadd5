#pragma once

#include "plugins/relations/formats/expression.h"
#include "plugins/relations/formats/givens.h"
#include "plugins/relations/kinds/qualities.h"
#include "plugins/relations/theory/construction.h"

/// A fault in these values is blamed on the option of that name.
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

}  // namespace nerode::relations
