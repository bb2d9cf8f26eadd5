#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/relations/formats/expression.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {

inline constexpr std::array<std::string_view, 2> kCompositionValues{"left-first", "right-first"};
inline constexpr Convention<Composition> kComposition{
    {"composition", kCompositionValues, &say::kRelAboutComposition}};

}  // namespace nerode::relations
