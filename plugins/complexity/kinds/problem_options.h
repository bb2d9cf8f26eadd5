#pragma once

#include <string>

#include "plugins/complexity/kinds/decision_problem.pb.h"
#include "plugins/complexity/problems/problem.h"

namespace nerode::complexity {

enum class Role { kGivenToProgram, kWritten };

/// A fault is blamed on the option `key`.
[[nodiscard]] Definition definition_from(const options::DecisionProblem& options, const std::string& key,
                                         Role role);

}  // namespace nerode::complexity
