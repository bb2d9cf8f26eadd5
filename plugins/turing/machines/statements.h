#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checkers/equivalence/task.h"
#include "plugins/turing/machines/demands.h"

/// What students are told of a problem's demands, and what `validate` says of those that cannot be met.
namespace nerode::turing {

inline constexpr std::string_view kMachineForm =
    "// state read -> state write move\n"
    "start: q0\n"
    "accept: q2\n"
    "q0 x -> q1 X R\n"
    "q1 _ -> q2 _ L\n";

/// Adds nothing if there are none.
void state_requirements(const std::vector<Message>& requirements, Offer& offer);
[[nodiscard]] std::vector<Message> requirements_of(const Demands& demands);

/// `task` is null for a function.
void validate_demands(const LanguageTask* task, const Demands& demands, Preparation& preparation);
/// Warns if two short words differ in membership, but only past the cells that a head can reach in time.
void validate_steps(const LanguageTask& task, const std::function<std::uint64_t(std::size_t)>& steps_at,
                    const std::string& field, Preparation& preparation);

}  // namespace nerode::turing
