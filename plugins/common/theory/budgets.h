#pragma once

#include <cstdint>

/// How much work each step of this library may do.
namespace nerode {

/// One call of a student's Lua function, at normal effort.
inline constexpr std::uint64_t kLuaCallBudget = 20'000'000;

}  // namespace nerode
