#pragma once

#include "plugins/complexity/problems/problem.h"

/// The problems, by the file that defines them.
namespace nerode::complexity {

[[nodiscard]] std::vector<Problem> clause_problems();
[[nodiscard]] std::vector<Problem> gate_problems();
[[nodiscard]] std::vector<Problem> graph_problems();
[[nodiscard]] std::vector<Problem> hamilton_problems();
[[nodiscard]] std::vector<Problem> matching_problems();
[[nodiscard]] std::vector<Problem> set_cover_problems();
[[nodiscard]] std::vector<Problem> number_problems();
[[nodiscard]] std::vector<Problem> expression_problems();

}  // namespace nerode::complexity
