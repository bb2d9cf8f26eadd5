#pragma once

#include <cstdint>
#include <optional>

#include "checkers/feedback/outcome.h"
#include "checkers/sets/expression.h"
#include "plugins/turing/machines/turing_machine.h"

namespace nerode::turing {

enum class Mode {
  /// The machine must halt on every word.
  kDecide,
  /// It may run on where it does not accept.
  kRecognize,
};

/// A limit on steps, as an expression in the length n of the input.
class StepBound {
 public:
  /// Throws InputError unless the text is an expression in n.
  explicit StepBound(const std::string& text);

  [[nodiscard]] const std::string& text() const { return text_; }
  /// Rounded down. Nothing where it is undefined, negative or beyond reach.
  [[nodiscard]] std::optional<std::uint64_t> at(std::size_t length) const;

 private:
  std::string text_;
  Expression expression_;
};

/// What a problem asks of a Turing machine, besides its language or function.
struct Demands {
  Mode mode = Mode::kDecide;
  /// At most this many.
  std::optional<std::uint32_t> tapes;
  bool deterministic = false;
  std::optional<std::uint32_t> max_states;
  bool linear_bounded = false;
  std::optional<StepBound> max_steps;
};

/// Records the demands that can be decided by looking at the machine.
void check_form(const TuringMachine& machine, const Demands& demands, Outcome& outcome);

}  // namespace nerode::turing
