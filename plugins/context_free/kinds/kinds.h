#pragma once

#include "checkers/plugin/kind.h"

namespace nerode::context_free {

[[nodiscard]] Kind cfg_kind();
[[nodiscard]] Kind pda_kind();
[[nodiscard]] Kind cyk_kind();
[[nodiscard]] Kind derivation_kind();
[[nodiscard]] Kind parse_tree_kind();
[[nodiscard]] Kind ambiguity_kind();
[[nodiscard]] Kind pda_run_kind();
[[nodiscard]] Kind variable_sets_kind();

}  // namespace nerode::context_free
