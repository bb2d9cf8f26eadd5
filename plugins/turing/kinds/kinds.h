#pragma once

#include "checkers/plugin/kind.h"

namespace nerode::turing {

[[nodiscard]] Kind tm_kind();
[[nodiscard]] Kind tm_function_kind();
[[nodiscard]] Kind tm_run_kind();
[[nodiscard]] Kind grammar_kind();
[[nodiscard]] Kind pcp_kind();
[[nodiscard]] Kind words_kind();
[[nodiscard]] Kind nerode_classes_kind();
[[nodiscard]] Kind pumping_kind();
[[nodiscard]] Kind cf_pumping_kind();
[[nodiscard]] Kind pumping_number_kind();

}  // namespace nerode::turing
