#include <algorithm>
#include <array>

#include "checkers/text/strings.h"
#include "plugins/common/lua/patterns.h"
#include "plugins/common/lua/prelude.h"
#include "plugins/common/lua/runtime.h"

// The functions that a program finds. Those of Lua's own that could loop unseen, or tell one run from
// another, are replaced or are paid for beforehand.
namespace nerode::lua {
namespace {

constexpr std::size_t kMostPrinted = 1'500;
constexpr const char* kObjectNumbers = "object numbers";

/// How many entries or bytes a call will go through, from its arguments.
using Estimate = double (*)(lua_State*);

double number_at(lua_State* state, int index, double otherwise) {
  return lua_isnumber(state, index) != 0 ? lua_tonumber(state, index) : otherwise;
}

double length_at(lua_State* state, int index) {
  // The string functions take a number for its digits.
  constexpr double kLongestNumber = 24;
  if (lua_type(state, index) == LUA_TNUMBER) return kLongestNumber;
  return lua_type(state, index) == LUA_TSTRING ? static_cast<double>(lua_rawlen(state, index)) : 0;
}

/// `__len` could give one length now and another to the function that was paid for. So that function gets
/// a stand-in for its list, which has this length and passes every access on.
void fix_length(lua_State* state, lua_Integer length) {
  lua_newtable(state);
  lua_newtable(state);
  for (const char* access : {"__index", "__newindex"}) {
    lua_pushvalue(state, 1);
    lua_setfield(state, -2, access);
  }
  lua_pushinteger(state, length);
  const lua_CFunction give_length = [](lua_State* inner) {
    lua_pushvalue(inner, lua_upvalueindex(1));
    return 1;
  };
  lua_pushcclosure(state, give_length, 1);
  lua_setfield(state, -2, "__len");
  lua_setmetatable(state, -2);
  lua_replace(state, 1);
}

double list_length(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  if (luaL_getmetafield(state, 1, "__len") == LUA_TNIL) return static_cast<double>(lua_rawlen(state, 1));
  lua_pop(state, 1);
  const lua_Integer length = luaL_len(state, 1);
  fix_length(state, length);
  return static_cast<double>(length);
}

template <int kFirst>
double range_cost(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  const bool has_last = lua_isnumber(state, kFirst + 1) != 0;
  const double last = has_last ? lua_tonumber(state, kFirst + 1) : list_length(state);
  return last - number_at(state, kFirst, 1);
}

template <int kArguments>
double shift_cost(lua_State* state) {
  return lua_gettop(state) < kArguments ? 0 : list_length(state) - number_at(state, 2, 0);
}

double move_cost(lua_State* state) {
  return number_at(state, 3, 0) - number_at(state, 2, 0);
}
double repeat_cost(lua_State* state) {
  return number_at(state, 2, 0);
}
double scan_cost(lua_State* state) {
  return length_at(state, 1) / 4;
}
double bytes_cost(lua_State* state) {
  return lua_gettop(state) < 3 ? 0 : scan_cost(state);
}

void charge_estimate(lua_State* state, double cost) {
  if (cost >= 1) charge_work(state, static_cast<std::uint64_t>(std::min(cost, double{kExactNumbers})));
}

std::string_view string_argument(lua_State* state, int index) {
  std::size_t length = 0;
  const char* bytes = luaL_checklstring(state, index, &length);
  return {bytes, length};
}

/// The text from where the third argument has the search begin.
std::string_view searched_text(lua_State* state) {
  const std::string_view text = string_argument(state, 1);
  const lua_Integer first = luaL_optinteger(state, 3, 1);
  const lua_Integer size = std::ssize(text);
  const lua_Integer skipped = first < 0 ? size + first : first - 1;
  return text.substr(static_cast<std::size_t>(std::clamp<lua_Integer>(skipped, 0, size)));
}

enum class Search { kFind, kMatch, kAllMatches, kReplace };

template <Search kSearch>
double pattern_cost(lua_State* state) {
  constexpr double kBytesPerStep = 16;
  const std::string_view text =
      kSearch == Search::kReplace ? string_argument(state, 1) : searched_text(state);
  const std::string_view pattern = string_argument(state, 2);
  const double one_pass =
      static_cast<double>(text.size() + 1) * (1 + length_at(state, 2) + length_at(state, 3));
  // This also pays for working out the rest, so it is due first.
  charge_estimate(state, one_pass / kBytesPerStep);
  if (kSearch == Search::kFind && lua_toboolean(state, 4) != 0) return 0;
  const bool is_anchored = kSearch != Search::kAllMatches && pattern.starts_with('^');
  const double tests = is_anchored ? most_byte_tests(text, pattern.substr(1), Starts::kFirstByte)
                                   : most_byte_tests(text, pattern, Starts::kEveryByte);
  return (tests - one_pass) / kBytesPerStep;
}

struct Metered {
  const char* library;
  const char* name;
  Estimate estimate;
};

constexpr std::array<Metered, 15> kMetered{{{"table", "concat", range_cost<3>},
                                            {"table", "unpack", range_cost<2>},
                                            {"table", "insert", shift_cost<3>},
                                            {"table", "remove", shift_cost<2>},
                                            {"table", "move", move_cost},
                                            {"string", "rep", repeat_cost},
                                            {"string", "byte", bytes_cost},
                                            {"string", "find", pattern_cost<Search::kFind>},
                                            {"string", "match", pattern_cost<Search::kMatch>},
                                            {"string", "gmatch", pattern_cost<Search::kAllMatches>},
                                            {"string", "gsub", pattern_cost<Search::kReplace>},
                                            {"utf8", "len", scan_cost},
                                            {"utf8", "offset", scan_cost},
                                            {"utf8", "codepoint", bytes_cost},
                                            {"_G", "tonumber", scan_cost}}};

int call_original(lua_State* state) {
  return lua_tocfunction(state, lua_upvalueindex(1))(state);
}

int call_metered(lua_State* state) {
  charge_estimate(state, kMetered[lua_tointeger(state, lua_upvalueindex(2))].estimate(state));
  return call_original(state);
}

/// The search was paid for once, so the last one, which fails, must not be run again.
int next_match(lua_State* state) {
  if (lua_isnil(state, lua_upvalueindex(1))) return 0;
  lua_settop(state, 0);
  lua_pushvalue(state, lua_upvalueindex(1));
  lua_pushnil(state);
  lua_replace(state, lua_upvalueindex(1));
  lua_pushvalue(state, 1);
  lua_call(state, 0, LUA_MULTRET);
  if (lua_gettop(state) > 1) lua_copy(state, 1, lua_upvalueindex(1));
  return lua_gettop(state) - 1;
}

int all_matches(lua_State* state) {
  lua_pushvalue(state, lua_upvalueindex(1));
  lua_insert(state, 1);
  lua_call(state, lua_gettop(state) - 1, 1);
  lua_pushcclosure(state, next_match, 1);
  return 1;
}

/// Replaces a table or function, for which Lua would print an address, by text with a running number.
void name_object(lua_State* state, int index) {
  if (!lua_istable(state, index) && !lua_isfunction(state, index)) return;
  const int top = lua_gettop(state);
  if (luaL_getmetafield(state, index, "__tostring") == LUA_TNIL) {
    luaL_getsubtable(state, LUA_REGISTRYINDEX, kObjectNumbers);
    lua_pushvalue(state, index);
    if (lua_rawget(state, top + 1) == LUA_TNIL) {
      const auto number = static_cast<lua_Integer>(lua_rawlen(state, top + 1)) + 1;
      lua_pushfstring(state, "%s: %I", luaL_typename(state, index), number);
      lua_pushvalue(state, index);
      lua_pushvalue(state, -2);
      lua_rawset(state, top + 1);
      lua_pushboolean(state, 1);
      lua_rawseti(state, top + 1, number);
    }
    lua_replace(state, index);
  }
  lua_settop(state, top);
}

int to_string(lua_State* state) {
  name_object(state, 1);
  return call_original(state);
}

int format(lua_State* state) {
  std::size_t length = 0;
  const char* bytes = luaL_checklstring(state, 1, &length);
  const std::string_view text(bytes, length);
  for (std::size_t at = text.find('%'); at != std::string_view::npos; at = text.find('%', at + 1)) {
    at = text.find_first_not_of("-+ #.0123456789", at + 1);
    if (at == std::string_view::npos) break;
    if (text[at] == 'p') luaL_argerror(state, 1, "%p is not supported here");
  }
  for (int i = 2; i <= lua_gettop(state); ++i) name_object(state, i);
  charge_work(state, 10 * static_cast<std::uint64_t>(lua_gettop(state)));
  return call_original(state);
}

/// A finalizer would run without the instruction count.
int set_metatable(lua_State* state) {
  if (lua_istable(state, 2)) {
    lua_pushliteral(state, "__gc");
    if (lua_rawget(state, 2) != LUA_TNIL) luaL_argerror(state, 2, "__gc is not supported here");
    lua_pop(state, 1);
  }
  return call_original(state);
}

int protected_call(lua_State* state) {
  constexpr std::uint64_t kUnwinding = 500;
  const int results = call_original(state);
  charge_work(state, lua_toboolean(state, -results) != 0 ? 0 : kUnwinding);
  return results;
}

int pairs(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  if (luaL_getmetafield(state, 1, "__pairs") == LUA_TNIL) return ordered_pairs(state);
  lua_pushvalue(state, 1);
  lua_call(state, 1, 3);
  return 3;
}

/// Keeps the first lines for the feedback, with tables written out.
int print(lua_State* state) {
  std::string& printed = meter_of(state).printed;
  const int arguments = lua_gettop(state);
  for (int i = 1; i <= arguments && printed.size() < kMostPrinted; ++i) {
    // Printing must not fail, even for a table that contains itself.
    lua_pushcfunction(state, [](lua_State* inner) {
      if (lua_istable(inner, 1)) lua_pushstring(inner, to_lua(to_value(inner, 1)).c_str());
      return 1;
    });
    lua_pushvalue(state, i);
    if (lua_pcall(state, 1, 1, 0) != LUA_OK) lua_copy(state, i, -1);
    charge_steps(state, 1);
    name_object(state, arguments + 1);
    printed += std::string_view(luaL_tolstring(state, -1, nullptr)).substr(0, kMostPrinted);
    if (i < arguments) printed += ' ';
    lua_settop(state, arguments);
  }
  if (printed.size() < 2 * kMostPrinted && !printed.ends_with("…\n"))
    printed += printed.size() < kMostPrinted ? "\n" : "…\n";
  return 0;
}

int same(lua_State* state) {
  lua_settop(state, 2);
  lua_pushboolean(state, same_content(state, 1, 2) ? 1 : 0);
  return 1;
}

int index_of(lua_State* state) {
  luaL_checktype(state, 1, LUA_TTABLE);
  lua_settop(state, 2);
  for (lua_Integer i = 1; lua_rawgeti(state, 1, i) != LUA_TNIL; ++i) {
    if (same_content(state, 2, 3)) {
      lua_pushinteger(state, i);
      break;
    }
    lua_pop(state, 1);
  }
  return 1;
}

/// The new function gets the old one and `number` as upvalues.
void wrap(lua_State* state, const char* library, const char* name, lua_CFunction wrapper, int number = 0) {
  lua_getglobal(state, library);
  lua_getfield(state, -1, name);
  lua_pushinteger(state, number);
  lua_pushcclosure(state, wrapper, 2);
  lua_setfield(state, -2, name);
  lua_pop(state, 1);
}

}  // namespace

void open_library(lua_State* state) {
  for (const auto& [name, open] :
       {luaL_Reg{"_G", luaopen_base}, luaL_Reg{"table", luaopen_table}, luaL_Reg{"string", luaopen_string},
        luaL_Reg{"math", luaopen_math}, luaL_Reg{"utf8", luaopen_utf8}}) {
    luaL_requiref(state, name, open, 1);
    lua_pop(state, 1);
  }
  for (int i = 0; const Metered& metered : kMetered)
    wrap(state, metered.library, metered.name, call_metered, i++);
  wrap(state, "string", "format", format);
  wrap(state, "string", "gmatch", all_matches);
  for (const auto& [name, function] :
       {luaL_Reg{"tostring", to_string}, luaL_Reg{"setmetatable", set_metatable}, luaL_Reg{"pairs", pairs},
        luaL_Reg{"pcall", protected_call}, luaL_Reg{"next", ordered_next}, luaL_Reg{"print", print},
        luaL_Reg{"same", same}, luaL_Reg{"index_of", index_of}}) {
    wrap(state, "_G", name, function);
  }
  if (luaL_loadbufferx(state, kPrelude.data(), kPrelude.size(), "=library", "t") != LUA_OK) lua_error(state);
  lua_call(state, 0, 0);
}

}  // namespace nerode::lua
