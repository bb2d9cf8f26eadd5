#include "plugins/common/lua/sandbox.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>
#include <stdexcept>

#include "checkers/text/strings.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/lua/phrases.h"
#include "plugins/common/lua/runtime.h"

namespace nerode::lua {
namespace {

constexpr const char* kChunkName = "=answer";
constexpr int kHookInterval = 100;
constexpr int kDeepestCall = 20'000;
/// Where the student's function waits on the stack.
constexpr int kFunctionSlot = 1;

/// The innermost line that is the student's and not the library's.
std::uint32_t current_line(lua_State* state) {
  constexpr int kDeepestLooked = 20;
  lua_Debug frame;
  for (int level = 0; level < kDeepestLooked && lua_getstack(state, level, &frame) != 0; ++level) {
    lua_getinfo(state, "Sl", &frame);
    if (std::strcmp(frame.source, kChunkName) == 0) return std::max(frame.currentline, 0);
  }
  return 0;
}

/// One instruction can compare two long strings or copy a long `...`, so each costs more once these exist.
void count_instructions(lua_State* state, lua_Debug* frame) {
  constexpr std::size_t kBytesPerStep = 256;
  std::uint64_t surcharge = meter_of(state).longest_string / kBytesPerStep;
  for (int arguments = 64; lua_getlocal(state, frame, -arguments) != nullptr; arguments *= 2) {
    lua_pop(state, 1);
    surcharge += arguments / 8;
  }
  meter_of(state).work += surcharge * kHookInterval;
  // Looking takes as long as the stack is deep.
  constexpr std::uint32_t kHooksPerLook = 100;
  lua_Debug deep;
  if (++meter_of(state).hooks % kHooksPerLook == 0 && lua_getstack(state, kDeepestCall, &deep) != 0)
    stop(state, Limit::kRecursion);
  charge_steps(state, kHookInterval);
}

int note_line(lua_State* state) {
  Meter& meter = meter_of(state);
  if (!meter.exceeded) meter.line = current_line(state);
  return 1;
}

/// Takes a prefix such as "answer:12: " off Lua's message, and returns its number.
std::uint32_t strip_place(std::string_view& text) {
  const std::vector<std::string_view> parts = split(text.substr(0, 30), ':');
  if (parts.size() < 3 || (parts[0] != "answer" && parts[0] != "library")) return 0;
  text = trim(text.substr(parts[0].size() + parts[1].size() + 2));
  return static_cast<std::uint32_t>(parse_natural(parts[1]).value_or(0));
}

struct Hint {
  std::string_view cue;
  const Phrase<0>* advice;
};

/// The first whose cue is in Lua's message applies.
constexpr std::array<Hint, 24> kRunHints{{{"global 'os'", &say::kLuaHintSandbox},
                                          {"global 'io'", &say::kLuaHintSandbox},
                                          {"global 'require'", &say::kLuaHintSandbox},
                                          {"global 'load", &say::kLuaHintSandbox},
                                          {"global 'dofile'", &say::kLuaHintSandbox},
                                          {"global 'debug'", &say::kLuaHintSandbox},
                                          {"global 'package'", &say::kLuaHintSandbox},
                                          {"global 'coroutine'", &say::kLuaHintSandbox},
                                          {"global 'unpack'", &say::kLuaHintUnpack},
                                          {"field 'getn'", &say::kLuaHintLength},
                                          {"global 'len'", &say::kLuaHintLength},
                                          {"index a number", &say::kLuaHintNumber},
                                          {"length of a number", &say::kLuaHintNumber},
                                          {"table expected, got number", &say::kLuaHintNumber},
                                          {"for iterator", &say::kLuaHintLoop},
                                          {"call a table value", &say::kLuaHintLoop},
                                          {"number expected, got table", &say::kLuaHintLength},
                                          {"arithmetic on a table", &say::kLuaHintLength},
                                          {"compare number with table", &say::kLuaHintLength},
                                          {"call a nil value (method", &say::kLuaHintMethod},
                                          {"call a nil value (field", &say::kLuaHintMethod},
                                          {"nil value (global", &say::kLuaHintUndefined},
                                          {"nil", &say::kLuaHintNil},
                                          {"attempt to add a 'string'", &say::kLuaHintJoin}}};

/// The first whose cue is in the faulty line, or else in Lua's message, applies.
constexpr std::array<Hint, 18> kSyntaxHints{{{"near '<\\", &say::kLuaHintCharacters},
                                             {"!=", &say::kLuaHintOperators},
                                             {"&&", &say::kLuaHintOperators},
                                             {"||", &say::kLuaHintOperators},
                                             {"near '!'", &say::kLuaHintOperators},
                                             {"+=", &say::kLuaHintIncrement},
                                             {"-=", &say::kLuaHintIncrement},
                                             {"++", &say::kLuaHintIncrement},
                                             {"near '//'", &say::kLuaHintComment},
                                             {"near '#'", &say::kLuaHintComment},
                                             {"near '['", &say::kLuaHintBraces},
                                             {"def ", &say::kLuaHintBlocks},
                                             {": ", &say::kLuaHintFields},
                                             {"near '='", &say::kLuaHintCompare},
                                             {"'end' expected", &say::kLuaHintBlocks},
                                             {"'then' expected", &say::kLuaHintBlocks},
                                             {"'do' expected", &say::kLuaHintBlocks},
                                             {"continue", &say::kLuaHintContinue}}};

Message with_hint(const Message& message, std::string_view text, std::span<const Hint> hints) {
  const auto found =
      std::ranges::find_if(hints, [&](const Hint& hint) { return text.find(hint.cue) != std::string::npos; });
  return found == hints.end() ? message : message.followed_by((*found->advice)());
}

/// Without a `#!` line and what pasting brings along: Markdown fences and no-break spaces. Lines keep their
/// numbers.
std::string tidied(std::string_view program) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  std::string text;
  for (std::string_view line : split_lines(program)) {
    if (line.starts_with("```") || (text.empty() && line.starts_with("#!"))) line = {};
    for (std::size_t at = 0; (at = line.find(kNoBreakSpace)) != std::string::npos;
         line.remove_prefix(at + kNoBreakSpace.size()))
      text.append(line.substr(0, at)).push_back(' ');
    text.append(line).push_back('\n');
  }
  text.pop_back();
  return text;
}

std::string shown(std::string_view message) {
  constexpr std::size_t kLongest = 300;
  return abbreviated(printable(message.substr(0, 8 * kLongest)), kLongest);
}

}  // namespace

void stop(lua_State* state, Limit limit) {
  Meter& meter = meter_of(state);
  if (!meter.exceeded) {
    meter.exceeded = limit;
    meter.line = current_line(state);
  }
  lua_sethook(state, count_instructions, LUA_MASKCOUNT, 1);
  lua_pushnil(state);
  lua_error(state);
}

void charge_work(lua_State* state, std::uint64_t work) {
  Meter& meter = meter_of(state);
  meter.work += std::min(work, meter.allowed + 1);
  if (meter.exceeded || meter.work > meter.allowed) stop(state, Limit::kSteps);
}

void charge_steps(lua_State* state, std::uint64_t steps) {
  charge_work(state, steps);
  meter_of(state).steps += steps;
}

class Sandbox::Interpreter {
 public:
  Interpreter() : state_(lua_newstate(allocate, this)) {
    *static_cast<Meter**>(lua_getextraspace(state_)) = &meter_;
    lua_gc(state_, LUA_GCSTOP);
    const Call opening = run(kLuaCallBudget, 0, [&] {
      open_library(state_);
      return Value();
    });
    if (!opening.returned()) throw std::logic_error("the Lua library does not load");
  }

  [[nodiscard]] lua_State* state() const { return state_; }

  /// Leaves the compiled text on the stack, and returns whether it is Lua.
  bool compile(const std::string& text) {
    if (luaL_loadbufferx(state_, text.data(), text.size(), kChunkName, "t") == LUA_OK) return true;
    lua_pop(state_, 1);
    return false;
  }

  void compile_or_fail(std::string_view text) {
    if (luaL_loadbufferx(state_, text.data(), text.size(), kChunkName, "t") == LUA_OK) return;
    std::string_view message = lua_tostring(state_, -1);
    std::uint32_t line = strip_place(message);
    // Where a block is never closed, its start says more than the end of the file.
    if (const std::size_t at = message.find("at line ");
        at != std::string::npos && message.ends_with("<eof>"))
      line = static_cast<std::uint32_t>(
          parse_natural(split(split_at_spaces(message.substr(at))[2], ')')[0]).value_or(line));
    const LineIndex lines(text);
    std::string context = std::string(lines.line(line)) + '\n' + std::string(message);
    // Lua takes `continue` for a name, and notices only at what follows.
    if (line > 1 && trim(lines.line(line - 1)).ends_with("continue")) context = "continue";
    fail({line}, with_hint(say::kLuaSyntax(shown(message)), context, kSyntaxHints));
  }

  /// Runs `body` so that no error escapes. It finds the function on top of the stack as its first value if
  /// `passed` is 1, and what it leaves on top of its own stack stays on top.
  Call run(std::uint64_t allowed, int passed, const std::function<Value()>& body) {
    meter_ = {.allowed = allowed,
              .work = snapshot_.size() / kBytesPerWork,
              .longest_string = longest_kept_,
              .large_blocks = blocks_kept_,
              .table_bytes = meter_.table_bytes};
    Job job{body};
    lua_sethook(state_, count_instructions, LUA_MASKCOUNT, kHookInterval);
    lua_pushcfunction(state_, note_line);
    lua_pushcfunction(state_, run_job);
    lua_pushlightuserdata(state_, &job);
    lua_rotate(state_, -3 - passed, 3);
    const int status = lua_pcall(state_, 1 + passed, 1, -3 - passed);
    Call call{.exceeded = meter_.exceeded,
              .line = meter_.line,
              .steps = meter_.steps,
              .work = meter_.work,
              .printed = printable(meter_.printed)};
    if (status == LUA_OK && !call.exceeded) call.result = std::move(job.result);
    if (status != LUA_OK && !call.exceeded) read_error(status, call);
    lua_replace(state_, 1);
    lua_settop(state_, 1);
    return call;
  }

  void save() {
    snapshot_.assign(memory_.get(), memory_.get() + used_);
    longest_kept_ = meter_.longest_string;
    blocks_kept_ = meter_.large_blocks;
  }

  void restore() {
    std::ranges::copy(snapshot_, memory_.get());
    used_ = snapshot_.size();
  }

 private:
  static constexpr std::size_t kBytesPerWork = 128;

  struct Job {
    const std::function<Value()>& body;
    Value result;
  };

  static int run_job(lua_State* state) {
    Job& job = *static_cast<Job*>(lua_touserdata(state, 1));
    lua_remove(state, 1);
    job.result = job.body();
    return lua_gettop(state) > 0 ? 1 : 0;
  }

  /// Never reuses memory, so addresses tell the order in which objects were made.
  static void* allocate(void* opaque, void* block, std::size_t old_size, std::size_t size) {
    constexpr std::size_t kAlignment = alignof(std::max_align_t);
    constexpr std::size_t kLargeBlock = 2'048;
    Interpreter& self = *static_cast<Interpreter*>(opaque);
    if (size == 0) return nullptr;
    if (block != nullptr && size <= old_size) return block;
    if (size > kMemoryBytes - self.used_) {
      if (!self.meter_.exceeded) self.meter_.exceeded = Limit::kMemory;
      return nullptr;
    }
    // For a new block, Lua passes the type of the object in place of the old size.
    if (block == nullptr && old_size == LUA_TSTRING) {
      self.meter_.longest_string = std::max(self.meter_.longest_string, size);
      self.meter_.work += size / kBytesPerWork;
    }
    std::byte* fresh = self.memory_.get() + self.used_;
    if (block == nullptr && old_size == LUA_TTABLE) self.meter_.table_bytes = size;
    if (size >= kLargeBlock) self.meter_.large_blocks.push_back({fresh, size});
    self.used_ += (size + kAlignment - 1) / kAlignment * kAlignment;
    if (block != nullptr) std::memcpy(fresh, block, old_size);
    return fresh;
  }

  void read_error(int status, Call& call) const {
    std::string_view message = lua_type(state_, -1) == LUA_TSTRING ? lua_tostring(state_, -1) : "error()";
    strip_place(message);
    if (message.find("stack overflow") != std::string::npos) {
      call.exceeded = Limit::kRecursion;
    } else if (status != LUA_ERRRUN) {
      call.exceeded = Limit::kMemory;
    } else if (message == kTableInItself) {
      call.error = say::kLuaTableInItself();
    } else {
      call.error = with_hint(say::kLuaError(shown(message)), message, kRunHints);
    }
  }

  /// Only the pages that are touched take up memory. Freeing it ends the interpreter.
  std::unique_ptr<std::byte[]> memory_ = std::make_unique_for_overwrite<std::byte[]>(kMemoryBytes);
  std::size_t used_ = 0;
  std::vector<std::byte> snapshot_;
  std::size_t longest_kept_ = 0;
  std::vector<Extent> blocks_kept_;
  Meter meter_;
  lua_State* state_;
};

Sandbox::Sandbox() : interpreter_(std::make_unique<Interpreter>()) {}
Sandbox::~Sandbox() = default;

Call Sandbox::load(std::string_view program, std::string_view signature, std::uint64_t allowed) {
  if (trim(program).empty()) fail({}, say::kEmptyFile());
  const std::string name(signature.substr(0, signature.find('(')));
  lua_State* state = interpreter_->state();
  const std::string text = tidied(program);
  interpreter_->compile_or_fail(text);
  // This finds a local function too. It does not compile if the program ends with a `return` of its own.
  interpreter_->compile(text + "\nreturn " + name);
  Call call = interpreter_->run(allowed, 1, [&] {
    lua_call(state, 0, 1);
    if (lua_istable(state, -1)) lua_getfield(state, -1, name.c_str());
    if (!lua_isfunction(state, -1)) lua_getglobal(state, name.c_str());
    return Value();
  });
  if (call.error) fail({call.line}, *call.error);
  if (call.exceeded) return call;
  if (!lua_isfunction(state, kFunctionSlot)) fail({}, say::kLuaNoFunction(name, signature));
  interpreter_->save();
  return call;
}

Call Sandbox::call(std::span<const Value* const> arguments, std::span<const std::string_view> fields,
                   std::uint64_t allowed) {
  interpreter_->restore();
  lua_State* state = interpreter_->state();
  bool has_spare_values = false;
  Call call = interpreter_->run(allowed, 1, [&] {
    lua_Debug function;
    lua_pushvalue(state, -1);
    lua_getinfo(state, ">u", &function);
    has_spare_values = function.nparams > arguments.size();
    for (const Value* argument : arguments) push_value(state, *argument);
    lua_call(state, static_cast<int>(arguments.size()), 2);
    // A verifier may well return `false, "reason"`.
    has_spare_values = has_spare_values || (lua_istable(state, -2) && !lua_isnil(state, -1));
    lua_pop(state, 1);
    return to_value(state, -1, fields);
  });
  call.has_spare_values = has_spare_values;
  return call;
}

Value Sandbox::evaluate(std::string_view text) {
  lua_State* state = interpreter_->state();
  const std::string expression = "return " + std::string(text);
  const bool is_block = !interpreter_->compile(expression) && !trim(text).starts_with('{');
  interpreter_->compile_or_fail(is_block ? text : expression);
  Call call = interpreter_->run(kLuaCallBudget, 1, [&] {
    lua_call(state, 0, 1);
    return to_value(state, -1);
  });
  if (!call.returned())
    fail({call.line}, call.error ? *call.error : describe(*call.exceeded, kLuaCallBudget));
  return std::move(call.result);
}

Message describe(Limit limit, std::uint64_t allowed) {
  if (limit == Limit::kSteps) return say::kLuaManySteps(allowed);
  if (limit == Limit::kMemory) return say::kLuaMuchMemory(kMemoryBytes >> 20U);
  return limit == Limit::kRecursion ? say::kLuaDeepRecursion()
                                    : say::kLuaLargeResult(kMostValues, kDeepestValue);
}

}  // namespace nerode::lua
