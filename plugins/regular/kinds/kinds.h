#pragma once

#include "checkers/plugin/kind.h"

namespace nerode::regular {

[[nodiscard]] Kind dfa_kind();
[[nodiscard]] Kind nfa_kind();
[[nodiscard]] Kind regex_kind();
[[nodiscard]] Kind regular_grammar_kind();

}  // namespace nerode::regular
