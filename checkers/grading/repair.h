#pragma once

#include "checkers/grading/judge.h"
#include "checkers/grading/tutor.h"

namespace nerode {

/// A way to get the language right that breaks no further requirement.
struct Repair {
  /// One for each edit.
  std::vector<Site> sites;
  /// Or else the convention to read the answer by.
  const ConventionInfo* convention = nullptr;
  std::size_t value = 0;
  /// How far the result was checked.
  Reach reach;
};

struct Repairs {
  std::optional<Repair> by_convention;
  std::optional<Repair> by_edits;

  /// The fewest that were found to be enough. Another convention counts as one.
  [[nodiscard]] std::optional<std::size_t> changes() const {
    if (by_convention) return 1;
    return by_edits ? std::optional(by_edits->sites.size()) : std::nullopt;
  }
};

/// An answer whose language was refuted.
struct Patient {
  const LanguageTask& task;
  const AnswerForm& form;
  const Draft& draft;
  const Comparison& comparison;
  const Outcome& outcome;
};

/// Tries the other conventions, then single edits, and if neither helps, pairs. A candidate must pass the
/// probes and then all short words before it is judged as an answer would be. Each word that refutes one
/// becomes a probe.
///
/// What is not found may still exist. Never throws OutOfBudget.
[[nodiscard]] Repairs find_repairs(const Patient& patient, std::vector<Probe> probes);

/// The counterexamples, shortest first.
[[nodiscard]] std::vector<Probe> probes_from(const Comparison& comparison);

}  // namespace nerode
