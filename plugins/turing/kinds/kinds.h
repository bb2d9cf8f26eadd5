#pragma once

#include "checkers/plugin/kind.h"

namespace nerode::turing {

[[nodiscard]] Kind tm_kind();
[[nodiscard]] Kind tm_function_kind();
[[nodiscard]] Kind tm_run_kind();
[[nodiscard]] Kind grammar_kind();
[[nodiscard]] Kind pcp_kind();

}  // namespace nerode::turing
