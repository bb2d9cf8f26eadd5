#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::relations {

/// The search for a relation or map with the wanted properties, at normal effort.
inline constexpr std::uint64_t kExampleSearchBudget = 100'000'000;

}  // namespace nerode::relations
