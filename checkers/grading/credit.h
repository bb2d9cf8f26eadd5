#pragma once

#include "checkers/grading/tutor.h"

namespace nerode {

/// What the partial credit for a wrong answer rests on.
struct WrongAnswer {
  /// Null if the answer is a type of machine that cannot be compared.
  MachinePtr machine;
  /// May be null.
  const Draft* draft = nullptr;
  const Comparison& comparison;
  /// How many changes were found to get the language right.
  std::optional<std::size_t> changes;
  /// It is the machine that the problem shows, up to order and names.
  bool is_the_given = false;
};

/// Sets Outcome::partial_credit by the formula of docs/instructors/hints.md#partial-credit-for-a-language,
/// and says how it arose. Requires: the verdict is wrong. Never throws OutOfBudget.
void award_credit(const LanguageTask& task, const WrongAnswer& attempt, Outcome& outcome);

}  // namespace nerode
