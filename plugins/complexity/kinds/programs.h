#pragma once

#include <optional>
#include <string>

#include "checkers/sets/expression.h"
#include "plugins/common/lua/sandbox.h"
#include "plugins/complexity/kinds/samples.h"

/// Grading the answers that are Lua programs.
namespace nerode::complexity {

/// An instructor's bound in the two sizes of an instance, such as `10 (n + m)^2`.
class SizeBound {
 public:
  /// Throws an InputError unless the text is an expression in n and m.
  explicit SizeBound(const std::string& text);

  [[nodiscard]] const std::string& text() const { return text_; }
  /// The bound's value, if `measured` is above it.
  [[nodiscard]] std::optional<std::int64_t> broken_by(std::uint64_t measured, Counts counts) const;

 private:
  std::string text_;
  Expression expression_;
};

struct ReductionTask {
  Definition from;
  Definition to;
  std::optional<SizeBound> max_steps;
  std::optional<SizeBound> max_size;
  ProblemSettings settings;
};

struct VerifierTask {
  Definition problem;
  /// Whether certificates may name things that the instance does not have.
  bool foreign_items = false;
  ProblemSettings settings;
};

[[nodiscard]] Outcome grade_reduction(const ReductionTask& task, std::string_view program);
[[nodiscard]] Outcome grade_verifier(const VerifierTask& task, std::string_view program);

// What the two share.

/// Loads the program. If its top level runs into a limit, leaves the outcome open and returns false.
[[nodiscard]] bool load_program(lua::Sandbox& sandbox, std::string_view program, std::string_view signature,
                                Outcome& outcome);
/// Takes the call's work from the budget, as far as that goes.
void pay_for(const lua::Call& call, Budget& budget);

/// A sentence about an instance, with its fields and its drawing.
[[nodiscard]] Diagnostic show_sample(Message message, Severity severity, const Sample& sample,
                                     const std::optional<Certificate>& marked = std::nullopt);
/// Reports a call that ended with an error, which is wrong, or at a limit, which is undecided.
void report_unfinished(const lua::Call& call, const Sample& sample, Outcome& outcome);
void report_printed(const lua::Call& call, Outcome& outcome);
/// Claims `subject` for all that passed, or leaves the outcome open if that is too little.
void report_coverage(const Message& subject, const Definition& definition, const Coverage& coverage,
                     Outcome& outcome);
void report_refutation(const Message& subject, Counterexample counterexample, Outcome& outcome);

[[nodiscard]] inline std::string answer_name(bool yes) {
  return yes ? "ACCEPT" : "REJECT";
}

}  // namespace nerode::complexity
