#pragma once

#include <optional>
#include <vector>

#include "checkers/plugin/kind.h"

/// How worked steps are judged and scored. Each step is judged by the student's own earlier steps, so that a
/// slip costs once.
namespace nerode {

/// An outcome that rests on looking at the whole answer, and so has no bound.
[[nodiscard]] inline Outcome inspected() {
  return {.reach = {Certainty::kProved}};
}

/// Points at a mistake in the student's work.
[[nodiscard]] inline Diagnostic mistake_at(Position position, Message message) {
  return {.message = std::move(message), .position = position, .level = Level::kCounterexample};
}

/// Says why it is one, which may give away part of the solution.
[[nodiscard]] inline Diagnostic hint_at(Position position, Message message) {
  return {std::move(message), position, Severity::kNote, Level::kHint};
}

/// A mistake that does not follow from an earlier one.
struct Slip {
  Diagnostic mistake;
  /// Shown as a hint. May be empty.
  Message reason;
};

/// Records the claim, which holds if there is no slip, and shows the first few slips with their reasons.
void record_slips(Outcome& outcome, Message claim, const std::vector<Slip>& slips);

/// One part of an answer, counted in steps.
struct StepTally {
  std::size_t steps = 0;
  std::size_t right = 0;
  /// Wrong only as a result of an earlier slip. They count like right ones.
  std::size_t follow_ups = 0;
  /// What is counted, such as "Cells". Empty: "Steps".
  Message subject;
  /// Relative to the other parts.
  unsigned weight = 1;
  /// If not empty, the part counts half, and this sentence says why.
  Message halved_because;
  /// Another sentence on how the part was counted. May be empty.
  Message remark;

  [[nodiscard]] double share() const;
};

/// Under `scoring: partial`, gives a wrong answer the weighted mean of the parts' shares, and adds a note on
/// how that arose. If every step counts, one is taken off. Call it once the verdict is settled.
void award_steps(Outcome& outcome, const ProblemSettings& settings, const std::vector<StepTally>& parts);
void award_steps(Outcome& outcome, const ProblemSettings& settings, const StepTally& tally);

/// A chain of steps, such as a derivation or a run.
struct ChainCheck {
  std::size_t steps = 0;
  std::size_t sound_steps = 0;
  /// It starts and ends where it should.
  bool ends_right = true;
  /// The first one only.
  std::optional<Diagnostic> mistake;
  std::vector<Diagnostic> hints;

  /// The sound steps. Any number of them can be had by going elsewhere, so that earns half.
  [[nodiscard]] StepTally tally(Message subject = {}) const;
  void record(Message claim, Outcome& outcome) const;
};

}  // namespace nerode
