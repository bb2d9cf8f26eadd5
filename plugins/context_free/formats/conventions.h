#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

inline constexpr std::array<std::string_view, 3> kPdaAcceptValues{"final-state", "empty-stack", "both"};
inline constexpr Convention<Acceptance> kPdaAccept{{"pda_accept", kPdaAcceptValues, &say::kAboutPdaAccept}};

}  // namespace nerode::context_free
