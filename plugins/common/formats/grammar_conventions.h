#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {

enum class Ebnf { kAllowed, kForbidden };
inline constexpr std::array<std::string_view, 2> kEbnfValues{"allowed", "forbidden"};
inline constexpr Convention<Ebnf> kEbnf{{"ebnf", kEbnfValues, &say::kAboutEbnf}};

/// What the signs of EBNF are where the alphabet has them too.
enum class EbnfSigns { kTerminals, kMixed, kOperators };
inline constexpr std::array<std::string_view, 3> kEbnfSignsValues{"terminals", "mixed", "operators"};
inline constexpr Convention<EbnfSigns> kEbnfSigns{{"ebnf_signs", kEbnfSignsValues, &say::kAboutEbnfSigns}};

}  // namespace nerode
