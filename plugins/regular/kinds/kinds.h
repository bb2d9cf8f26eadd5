#pragma once

#include "checkers/plugin/kind.h"

namespace nerode::regular {

[[nodiscard]] Kind dfa_kind();
[[nodiscard]] Kind nfa_kind();
[[nodiscard]] Kind regex_kind();
[[nodiscard]] Kind regular_grammar_kind();
[[nodiscard]] Kind subset_construction_kind();
[[nodiscard]] Kind minimization_kind();
[[nodiscard]] Kind kleene_table_kind();
[[nodiscard]] Kind transducer_kind();

}  // namespace nerode::regular
