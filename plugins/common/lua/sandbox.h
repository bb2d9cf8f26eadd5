#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "checkers/feedback/diagnostic.h"
#include "plugins/common/theory/budgets.h"
#include "plugins/common/theory/value.h"

namespace nerode::lua {

enum class Limit { kSteps, kMemory, kRecursion, kResult };

/// All that one call allocates. Nothing is collected before it ends.
inline constexpr std::size_t kMemoryBytes = std::size_t{64} << 20U;
/// Of numbers, strings and tables in a result, and of their nesting.
inline constexpr std::uint64_t kMostValues = 1'000'000;
inline constexpr int kDeepestValue = 2'000;

/// How a call ended: with a result, an error, or at a limit.
struct Call {
  Value result;
  std::optional<Message> error;
  std::optional<Limit> exceeded;
  /// Where it failed or was stopped, or 0.
  std::uint32_t line = 0;
  /// Instructions, rounded down to a hundred, and one for each entry that a library function goes through.
  std::uint64_t steps = 0;
  /// The steps, and a charge for long strings. The limit is on this.
  std::uint64_t work = 0;
  std::string printed;
  /// Whether the function takes or returns a value beside the instance, as in `return g, k`.
  bool has_spare_values = false;

  [[nodiscard]] bool returned() const { return !error && !exceeded; }
};

/// A Lua program without access to anything outside it.
///
/// The interpreter lives in one block of memory, which is copied back before each call. So nothing carries
/// over from one call to the next, at the cost of a few microseconds.
class Sandbox {
 public:
  Sandbox();
  ~Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  /// Runs the program's top level. Throws an InputError if it has a syntax error, fails, or defines no such
  /// function. `signature` is like "reduce(instance)". The caller must check for a limit before `call`.
  [[nodiscard]] Call load(std::string_view program, std::string_view signature, std::uint64_t allowed);

  /// Of a result with named fields, only `fields` are read, so a program may keep its own data there.
  [[nodiscard]] Call call(std::span<const Value* const> arguments, std::span<const std::string_view> fields,
                          std::uint64_t allowed);

  /// The value of an expression, or of a block with a `return`. Throws an InputError if there is none.
  [[nodiscard]] Value evaluate(std::string_view text);

 private:
  class Interpreter;
  std::unique_ptr<Interpreter> interpreter_;
};

/// Why a call was stopped, as a sentence.
[[nodiscard]] Message describe(Limit limit, std::uint64_t allowed);

}  // namespace nerode::lua
