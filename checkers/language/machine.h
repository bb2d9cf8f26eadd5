#pragma once

#include <memory>
#include <optional>
#include <string>

#include "checkers/feedback/diagnostic.h"
#include "checkers/language/language.h"
#include "checkers/words/alphabet.h"

namespace nerode {

enum class RunResult { kUnknown, kAccept, kReject, kLoop };

struct RunOptions {
  bool explain = false;
  /// For machines that need not halt.
  std::optional<std::uint64_t> max_steps;
};

struct Run {
  RunResult result = RunResult::kUnknown;
  std::uint64_t steps = 0;
  std::string output;
  /// If asked for: how the result came about, with the trace as a block.
  std::optional<Diagnostic> explanation;
};

/// What a machine does to the words of its language, for the wording of feedback.
enum class Verb { kAccepts, kGenerates, kMatches };

/// A language as someone wrote it down: an automaton, a grammar or an expression.
class Machine : public Language {
 public:
  explicit Machine(Alphabet alphabet) : alphabet_(std::move(alphabet)) {}

  /// The problem's symbols, and then any others that the machine uses.
  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }

  /// Such as "a regular expression".
  [[nodiscard]] virtual Message noun() const = 0;
  [[nodiscard]] virtual Verb verb() const = 0;
  [[nodiscard]] virtual Run run(WordView word, const RunOptions& options, Budget& budget) const = 0;

 private:
  Alphabet alphabet_;
};

using MachinePtr = std::shared_ptr<const Machine>;

}  // namespace nerode
