#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "checkers/equivalence/task.h"
#include "plugins/turing/kinds/tm_function/signature.h"
#include "plugins/turing/machines/demands.h"

namespace nerode::turing {

/// What the function is at one input.
struct Value {
  enum class Type {
    kDefined,
    /// A machine must not halt here.
    kUndefined,
    /// Undefined, because the reference halts without accepting. A machine may do the same or run on.
    kRejected,
    /// The reference neither halted nor was proved to loop.
    kUnknown,
  };

  Type type = Type::kDefined;
  Word word;
};

/// A function to compute, ready to grade answers against.
struct FunctionTask {
  ProblemSettings settings;
  /// The symbols that an answer is read against.
  Alphabet alphabet;
  /// The same, and then the blank.
  Alphabet input_symbols;
  /// The same, and then any others that the reference machine has.
  Alphabet symbols;
  Signature signature;
  Notation result;
  /// A binary value may begin with zeros.
  bool leading_zeros = true;
  /// Where the function is undefined, a machine may also halt without accepting.
  bool may_reject = false;

  // The function is one of these two.
  std::optional<Expression> expression;
  std::shared_ptr<const TuringMachine> machine;
  /// Where this is false, the function is undefined.
  std::optional<Expression> defined;
  // Only inputs that meet both are tried.
  std::optional<Expression> condition;
  std::optional<LanguageTask> domain;

  // Filled in by `tabulate`.
  struct Entry {
    Word input;
    Value value;
  };
  /// All inputs that are shorter than `lengths`, in order.
  std::vector<Entry> table;
  std::uint32_t lengths = 0;
  LanguagePtr inputs;
  std::shared_ptr<const Sampler> sampler;

  [[nodiscard]] Symbol blank() const { return alphabet.size(); }
  [[nodiscard]] Cells cells_for(WordView input) const;
  /// What a machine's cells spell in `symbols`. A cell that is none of them becomes one past the last.
  [[nodiscard]] Word word_for(const Program& program, CellView cells) const;
  /// A word over `symbols`, as Alphabet gives it. It has spaces only if one of its own symbols is long.
  [[nodiscard]] std::string write(WordView word) const;
  [[nodiscard]] std::string show(WordView word) const;
  /// The value at a word that is not in the table. Nothing if it is no input, or outside the domain.
  [[nodiscard]] std::optional<Value> value_at(const Word& input, Budget& budget) const;
};

void tabulate(FunctionTask& task);

/// Whether a machine that halts in this state has a result. Without an accepting state, it has one wherever
/// it does not reject.
[[nodiscard]] bool gives_output(const Program& program, State state);

}  // namespace nerode::turing
