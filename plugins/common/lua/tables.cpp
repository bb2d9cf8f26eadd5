#include <algorithm>
#include <bit>
#include <climits>
#include <cstring>
#include <tuple>

#include "checkers/support/index.h"
#include "plugins/common/lua/runtime.h"

// Lua's tables from outside. Each recursion here is bounded by kDeepestValue.
namespace nerode::lua {
namespace {

constexpr int kSlotsPerLevel = 6;

std::string_view text_at(lua_State* state, int index) {
  std::size_t length = 0;
  const char* bytes = lua_tolstring(state, index, &length);
  return {bytes, length};
}

/// Compares as `ordered_next` orders. It points into a string that Lua holds.
using Rank = std::tuple<int, double, lua_Integer, std::string_view, const void*>;

Rank rank_of(lua_State* state, int index) {
  switch (lua_type(state, index)) {
    case LUA_TNUMBER:
      return {0, lua_tonumber(state, index), lua_tointeger(state, index), {}, nullptr};
    case LUA_TSTRING:
      return {1, 0, 0, text_at(state, index), nullptr};
    case LUA_TBOOLEAN:
      return {2, 0, lua_toboolean(state, index), {}, nullptr};
    default:
      // A built-in function lies outside the interpreter's memory.
      return {lua_iscfunction(state, index) != 0 ? 4 : 3, 0, 0, {}, lua_topointer(state, index)};
  }
}

/// What it costs to compare a key.
std::uint64_t comparison_work(lua_State* state) {
  return 1 + meter_of(state).longest_string / 256;
}

/// Its upvalues are the table, its keys, their order, and how many were visited.
int visit_next(lua_State* state) {
  lua_Integer visited = lua_tointeger(state, lua_upvalueindex(4));
  while (lua_rawgeti(state, lua_upvalueindex(3), ++visited) != LUA_TNIL) {
    lua_rawget(state, lua_upvalueindex(2));
    lua_pushvalue(state, -1);
    if (lua_rawget(state, lua_upvalueindex(1)) != LUA_TNIL) {
      lua_pushinteger(state, visited);
      lua_replace(state, lua_upvalueindex(4));
      return 2;
    }
    lua_pop(state, 2);
    charge_steps(state, 1);
  }
  return 1;
}

/// Going through a table visits its empty slots too, and Lua does not tell how many it has. So this looks,
/// without knowing the layout, for the large blocks that the table points to.
void charge_slots(lua_State* state, int table) {
  constexpr std::size_t kBytesPerWork = 64;
  const Meter& meter = meter_of(state);
  if (meter.large_blocks.empty()) return;
  const auto* header = static_cast<const std::byte*>(lua_topointer(state, table));
  for (std::size_t at = 0; at + sizeof(void*) <= meter.table_bytes; at += sizeof(void*)) {
    const void* pointer = nullptr;
    std::memcpy(static_cast<void*>(&pointer), header + at, sizeof(void*));
    const auto block = std::ranges::lower_bound(meter.large_blocks, pointer, {}, &Extent::start);
    if (block != meter.large_blocks.end() && block->start == pointer)
      charge_work(state, block->bytes / kBytesPerWork);
  }
}

lua_Integer count_entries(lua_State* state, int table) {
  charge_slots(state, table);
  lua_Integer entries = 0;
  for (lua_pushnil(state); lua_next(state, table) != 0; lua_pop(state, 1)) ++entries;
  return entries;
}

/// Copies a result. One table may be shared many times, so it counts what it makes.
class Copier {
 public:
  explicit Copier(lua_State* state) : state_(state) {}

  /// Of the top of the stack, which it pops.
  Value take(std::span<const std::string_view> fields = {}) {
    Value value = copy(lua_gettop(state_), fields);
    lua_pop(state_, 1);
    return value;
  }

  [[nodiscard]] std::uint64_t made() const { return made_; }

 private:
  void count(std::uint64_t values) {
    made_ += values;
    if (made_ > kMostValues) stop(state_, Limit::kResult);
  }

  Value copy(int index, std::span<const std::string_view> fields) {
    count(1);
    switch (lua_type(state_, index)) {
      case LUA_TNUMBER:
        if (lua_isinteger(state_, index) != 0) return lua_tointeger(state_, index);
        return Value(lua_tonumber(state_, index));
      case LUA_TBOOLEAN:
        return lua_toboolean(state_, index) != 0 ? Value::Truth::kTrue : Value::Truth::kFalse;
      case LUA_TSTRING:
        count(lua_rawlen(state_, index) / sizeof(Value));
        return std::string(text_at(state_, index));
      case LUA_TTABLE:
        return copy_table(index, fields);
      default:
        return {};
    }
  }

  Value copy_table(int table, std::span<const std::string_view> fields) {
    const void* address = lua_topointer(state_, table);
    if (has(path_, address)) luaL_error(state_, "%s", std::string(kTableInItself).c_str());
    if (path_.size() == kDeepestValue) stop(state_, Limit::kResult);
    luaL_checkstack(state_, kSlotsPerLevel, nullptr);
    path_.push_back(address);
    const lua_Integer entries = count_entries(state_, table);
    Value value = is_list(table, entries) ? copy_list(table, entries) : copy_record(table, fields);
    path_.pop_back();
    return value;
  }

  [[nodiscard]] bool is_list(int table, lua_Integer entries) const {
    for (lua_Integer i = entries; i > 0; --i) {
      const int type = lua_rawgeti(state_, table, i);
      lua_pop(state_, 1);
      if (type == LUA_TNIL) return false;
    }
    return true;
  }

  Value copy_list(int table, lua_Integer entries) {
    Value::List list;
    list.reserve(entries);
    for (lua_Integer i = 1; i <= entries; ++i) {
      lua_rawgeti(state_, table, i);
      list.push_back(take());
    }
    return list;
  }

  Value copy_record(int table, std::span<const std::string_view> fields) {
    Value::Record record;
    lua_pushcfunction(state_, ordered_pairs);
    lua_pushvalue(state_, table);
    lua_call(state_, 1, 1);
    for (lua_pushvalue(state_, -1), lua_call(state_, 0, 2); !lua_isnil(state_, -2);
         lua_pushvalue(state_, -1), lua_call(state_, 0, 2)) {
      lua_insert(state_, -2);
      const Value key = take();
      const auto* name = key.as<std::string>();
      const bool wanted = fields.empty() || name == nullptr || has(fields, *name);
      record.emplace_back(name != nullptr ? *name : '[' + to_lua(key) + ']', wanted ? take() : Value());
      if (!wanted) lua_pop(state_, 1);
    }
    lua_pop(state_, 3);
    // As the manual lists them.
    std::ranges::stable_sort(record, {},
                             [&](const auto& entry) { return std::ranges::find(fields, entry.first); });
    return record;
  }

  lua_State* state_;
  std::vector<const void*> path_;
  std::uint64_t made_ = 0;
};

/// Whether each entry of one table is in the other. It never stops early, since the order is Lua's own.
bool entries_agree(lua_State* state, int left, int right, lua_Integer listed, int depth) {
  bool agree = true;
  charge_slots(state, left);
  for (lua_pushnil(state); lua_next(state, left) != 0; lua_pop(state, 1)) {
    const lua_Integer place = lua_isinteger(state, -2) != 0 ? lua_tointeger(state, -2) : 0;
    if (place >= 1 && place <= listed) continue;
    lua_pushvalue(state, -2);
    lua_rawget(state, right);
    agree = same_content(state, lua_gettop(state) - 1, lua_gettop(state), depth + 1) && agree;
    lua_pop(state, 1);
  }
  return agree;
}

}  // namespace

void push_value(lua_State* state, const Value& value) {
  luaL_checkstack(state, kSlotsPerLevel, nullptr);
  if (const auto* integer = value.as<std::int64_t>()) {
    lua_pushinteger(state, *integer);
  } else if (const auto* list = value.as<Value::List>()) {
    lua_createtable(state, static_cast<int>(list->size()), 0);
    for (lua_Integer i = 0; const Value& item : *list) {
      push_value(state, item);
      lua_rawseti(state, -2, ++i);
    }
  } else if (const auto* record = value.as<Value::Record>()) {
    lua_createtable(state, 0, static_cast<int>(record->size()));
    for (const auto& [key, item] : *record) {
      push_value(state, item);
      lua_setfield(state, -2, key.c_str());
    }
  } else if (const auto* text = value.as<std::string>()) {
    lua_pushlstring(state, text->data(), text->size());
  } else if (const auto* truth = value.as<Value::Truth>()) {
    lua_pushboolean(state, *truth == Value::Truth::kTrue ? 1 : 0);
  } else if (const auto* real = value.as<double>()) {
    lua_pushnumber(state, *real);
  } else {
    lua_pushnil(state);
  }
}

Value to_value(lua_State* state, int index, std::span<const std::string_view> fields) {
  constexpr std::uint64_t kWorkPerValue = 4;
  lua_pushvalue(state, index);
  Copier copier(state);
  Value value = copier.take(fields);
  charge_work(state, copier.made() * kWorkPerValue);
  return value;
}

int ordered_next(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  lua_settop(state, 2);
  charge_slots(state, 1);
  const Rank after = lua_isnil(state, 2) ? Rank{-1, 0, 0, {}, nullptr} : rank_of(state, 2);
  Rank least{INT_MAX, 0, 0, {}, nullptr};
  lua_pushnil(state);
  for (lua_pushnil(state); lua_next(state, 1) != 0; lua_pop(state, 1)) {
    charge_work(state, comparison_work(state));
    const Rank rank = rank_of(state, -2);
    if (rank <= after || rank >= least) continue;
    least = rank;
    lua_copy(state, -2, 3);
  }
  if (lua_isnil(state, 3)) return 1;
  lua_pushvalue(state, 3);
  lua_rawget(state, 1);
  return 2;
}

int ordered_pairs(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  lua_settop(state, 1);
  charge_slots(state, 1);
  std::vector<std::pair<Rank, lua_Integer>> order;
  lua_newtable(state);
  for (lua_pushnil(state); lua_next(state, 1) != 0;) {
    order.emplace_back(rank_of(state, -2), std::ssize(order) + 1);
    lua_copy(state, -2, -1);
    lua_rawseti(state, 2, std::ssize(order));
  }
  charge_steps(state, order.size());
  charge_work(state, order.size() * std::bit_width(order.size()) * comparison_work(state));
  std::ranges::sort(order);
  lua_createtable(state, static_cast<int>(order.size()), 0);
  for (lua_Integer i = 0; const auto& entry : order) {
    lua_pushinteger(state, entry.second);
    lua_rawseti(state, 3, ++i);
  }
  lua_pushinteger(state, 0);
  lua_pushcclosure(state, visit_next, 4);
  return 1;
}

bool same_content(lua_State* state, int left, int right, int depth) {
  charge_steps(state, 1);
  const int type = lua_type(state, left);
  if (type == LUA_TSTRING) charge_work(state, comparison_work(state));
  if (lua_rawequal(state, left, right) != 0) return true;
  if (type != LUA_TTABLE || !lua_istable(state, right)) return false;
  if (depth == kDeepestValue) stop(state, Limit::kRecursion);
  luaL_checkstack(state, kSlotsPerLevel, nullptr);
  const int top = lua_gettop(state);
  lua_Integer listed = 0;
  bool agree = true;
  for (; agree && lua_rawgeti(state, left, listed + 1) != LUA_TNIL; lua_settop(state, top)) {
    lua_rawgeti(state, right, ++listed);
    agree = same_content(state, top + 1, top + 2, depth + 1);
  }
  lua_settop(state, top);
  if (!agree) return false;
  const lua_Integer entries = count_entries(state, right);
  charge_work(state, entries);
  return entries_agree(state, left, right, listed, depth) && count_entries(state, left) == entries;
}

}  // namespace nerode::lua
