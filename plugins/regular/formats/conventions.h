#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {

enum class Plus { kUnion, kRepeat };
inline constexpr std::array<std::string_view, 2> kPlusValues{"union", "repeat"};
inline constexpr Convention<Plus> kPlus{{"plus", kPlusValues, &say::kAboutPlus}};

enum class Commas { kAlternatives, kLiteral };
inline constexpr std::array<std::string_view, 2> kCommasValues{"alternatives", "literal"};
inline constexpr Convention<Commas> kCommas{{"commas", kCommasValues, &say::kAboutCommas}};

}  // namespace nerode::regular
