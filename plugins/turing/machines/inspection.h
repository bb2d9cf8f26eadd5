#pragma once

#include <optional>
#include <string>

#include "checkers/equivalence/topic.h"
#include "plugins/turing/machines/demands.h"
#include "plugins/turing/theory/examiner.h"

namespace nerode::turing {

using Refutation = Comparison::Refutation;

/// An input, and what the machine should have made of it.
struct Case {
  Word word;
  Cells cells;
  /// As in Counterexample::expected.
  std::string expected;
  /// No shorter input shows the same fault.
  bool shortest = false;
};

/// How a run may go wrong, whatever the machine is to compute.
enum class Lapse { kNone, kLoops, kTooSlow, kUnfinished };

/// Runs one answer on many inputs, and keeps the first input that shows each fault in how it runs: a loop,
/// too many steps, a step outside the input, or a run that could not be followed to its end.
class Inspection {
 public:
  /// All must outlive it. Inputs are words over `alphabet`.
  Inspection(const TuringMachine& machine, const Alphabet& alphabet, const Demands& demands, Effort effort);

  struct Order {
    std::size_t length = 0;
    Duty duty = Duty::kMustFinish;
    /// A nondeterministic machine must halt on all of its branches.
    bool all_branches = false;
    /// A run that must finish may get much more than the ordinary allowance.
    bool insist = true;
  };

  /// If the findings have an escaping branch, the rest of them come from going on without bounds.
  [[nodiscard]] Findings run(Configuration& configuration, const Order& order, Budget& budget);
  /// Of a run that had to finish.
  [[nodiscard]] Lapse lapse_in(const Findings& findings, const Order& order);

  /// Whether `record` would keep a case of it.
  [[nodiscard]] bool lacks(Lapse lapse) const;
  void record(Lapse lapse, const Case& failed, const Findings& findings);
  void record_escape(const Case& failed, const Branch& branch);
  /// Counts a run that need not finish and did not halt.
  void count_running_on(const Findings& findings) { ++(findings.complete ? looped_ : ran_on_); }

  /// Longer inputs must not be insisted on. See Examiner.
  [[nodiscard]] bool outgrows_allowance() const { return outgrows_allowance_; }
  /// Whether a long input on which a run did not finish deserves a closer look. Once a run was given up, the
  /// verdict is open anyway, and only a refutation can change it.
  [[nodiscard]] bool pursues_unfinished() const { return !unfinished_ && !outgrows_allowance(); }

  /// No run was left open so far.
  [[nodiscard]] bool is_certain() const { return !unfinished_ && ran_on_ == 0; }
  [[nodiscard]] bool is_refuted() const { return loop_ || (too_slow_ && unfinished_); }

  /// The refutation of a case, with `sentence` before the explanation.
  [[nodiscard]] Refutation refutation(const Case& failed, std::string actual, const Message& sentence,
                                      Diagnostic explanation) const;
  /// "the word `ab`".
  [[nodiscard]] Message named(const Word& word) const;

  /// Adds what bears on the language or function to the comparison, whose reach must be final, and the
  /// demands on steps and space to the outcome.
  void conclude(Comparison& comparison, Outcome& outcome) const;

 private:
  /// By reference, since it is asked for after every run.
  [[nodiscard]] const std::optional<std::uint64_t>& step_bound(std::size_t length);
  [[nodiscard]] std::optional<Diagnostic> explain_slowness(const Case& failed,
                                                           const Findings& findings) const;

  const TuringMachine& machine_;
  const Alphabet& alphabet_;
  const Demands& demands_;
  Examiner examiner_;
  /// The bound at the length that was asked for last.
  std::size_t bounded_length_ = SIZE_MAX;
  std::optional<std::uint64_t> bound_;

  std::optional<Refutation> loop_;
  std::optional<Refutation> too_slow_;
  std::optional<Refutation> escape_;
  bool has_escaped_ = false;
  /// As the inputs that were taken in order of length show it.
  bool outgrows_allowance_ = false;
  std::optional<Diagnostic> unfinished_;
  std::uint64_t looped_ = 0;
  std::uint64_t ran_on_ = 0;
};

/// Puts the counterexamples in order of length, after some were added late.
void order_counterexamples(Outcome& outcome);

}  // namespace nerode::turing
