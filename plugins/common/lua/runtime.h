#pragma once

#include <cstdint>
#include <lua.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "plugins/common/lua/sandbox.h"

/// What the parts of the sandbox share. Lua is the build for C++, in which an error unwinds like an
/// exception.
namespace nerode::lua {

/// A large piece of memory, such as the slots of a table.
struct Extent {
  const void* start = nullptr;
  std::size_t bytes = 0;
};

/// The account of one call. It lies outside Lua's memory, so a program cannot reach it.
struct Meter {
  std::uint64_t allowed = 0;
  std::uint64_t steps = 0;
  /// The steps, and what may hide behind a single one.
  std::uint64_t work = 0;
  std::size_t longest_string = 0;
  /// In the order of their addresses.
  std::vector<Extent> large_blocks;
  /// The size of a table without its slots.
  std::size_t table_bytes = 0;
  std::uint32_t hooks = 0;
  /// Once it is set, every further step fails, whatever the program catches.
  std::optional<Limit> exceeded;
  std::uint32_t line = 0;
  std::string printed;
};

[[nodiscard]] inline Meter& meter_of(lua_State* state) {
  return **static_cast<Meter**>(lua_getextraspace(state));
}

/// Both raise an error if the call is past a limit.
void charge_steps(lua_State* state, std::uint64_t steps);
void charge_work(lua_State* state, std::uint64_t work);
void stop(lua_State* state, Limit limit);

void push_value(lua_State* state, const Value& value);
/// Unless `fields` is empty, the outermost table's other named fields come out as nil.
[[nodiscard]] Value to_value(lua_State* state, int index, std::span<const std::string_view> fields = {});

/// Lua's `next` and `pairs`, but in an order that is the same in every run: numbers, strings, booleans, and
/// then objects as they were made.
int ordered_next(lua_State* state);
int ordered_pairs(lua_State* state);

/// Whether two values are equal, tables by their content.
[[nodiscard]] bool same_content(lua_State* state, int left, int right, int depth = 0);

/// Sets the global variables that a program finds.
void open_library(lua_State* state);

inline constexpr std::string_view kTableInItself = "a table contains itself";

}  // namespace nerode::lua
