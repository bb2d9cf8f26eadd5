#pragma once

#include <string>
#include <vector>

#include "checkers/grading/language_task.h"
#include "checkers/grading/phrases.h"
#include "checkers/plugin/warnings.h"
#include "checkers/support/budgets.h"

/// The machine that a problem of worked steps is about.
namespace nerode {

/// Runs work that prepares a problem. If that takes too much, the option `field` is at fault.
template <class Work>
[[nodiscard]] auto prepared(const std::string& field, Work&& work) {
  auto result = within_budget(kStepsBudget, std::forward<Work>(work));
  if (!result) fail_option(field, say::kGivenTooLarge());
  return std::move(*result);
}

/// Fails if it is a set or an operation, since these have no states or rules to work with.
/// An empty `alphabet` stands for the machine's own.
[[nodiscard]] inline MachinePtr read_given_machine(const Topic& topic, const Reference& given,
                                                   const std::vector<std::string>& alphabet,
                                                   Preparation& preparation) {
  if (!given.operands.empty() || given.type == "set") fail_option(given.field, say::kGivenNotWrittenOut());
  const ReferenceReader reader(topic, preparation.settings.conventions, preparation.warnings);
  const Alphabet symbols = alphabet.empty() ? reader.symbols_of(given) : read_alphabet_option(alphabet);
  return std::dynamic_pointer_cast<const Machine>(
      prepared(given.field, [&](Budget& budget) { return reader.read(given, symbols, budget); }));
}

}  // namespace nerode
