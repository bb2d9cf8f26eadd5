#include "checkers/grading/language_task.h"

#include "checkers/equivalence/phrases.h"
#include "checkers/equivalence/prepare.h"
#include "checkers/formats/phrases.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/pictures.h"
#include "checkers/grading/statement.h"
#include "checkers/grading/tutoring.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

enum class Example { kAccepted, kRejected };

void check_examples(const LanguageTask& task, const std::vector<std::string>& examples, Example expected,
                    Budget& budget, Preparation& preparation) {
  const std::string list = expected == Example::kAccepted ? "examples.accept" : "examples.reject";
  for (std::size_t i = 0; i < examples.size(); ++i) {
    const std::string field = element_of(list, i);
    const Word word = read_word_option(examples[i], task.alphabet, field);
    if (word.empty() && task.ignore_empty_word) continue;
    const std::optional<bool> member =
        budget.attempt(budget.left(), [&](Budget& rest) { return task.reference->contains(word, rest); });
    if (member == (expected == Example::kAccepted)) continue;
    const std::string shown = task.alphabet.show(word);
    if (member) fail_option(field, *member ? say::kExampleAccepted(shown) : say::kExampleRejected(shown));
    if (expected == Example::kAccepted) fail_option(field, say::kExampleUndecided(shown));
    // Running on is one of the ways in which a recogniser rejects.
    preparation.warnings.emplace_back(warning_at({}, say::kExampleUndecided(shown))).field = field;
  }
}

}  // namespace

Alphabet read_alphabet_option(const std::vector<std::string>& names) {
  if (names.size() > limits::kSymbols)
    fail_option("alphabet", say::kTooMany(limits::kSymbols, say::kSymbols()));
  const bool spaced = Alphabet(names).has_long_symbols();
  Alphabet alphabet;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string& name = names[i];
    reading_option(element_of("alphabet", i), [&] {
      check_name(name, {});
      if (name.empty() || name == "ε" || name == "ϵ") fail({}, say::kEmptyWordAsSymbol());
      if (alphabet.contains(name)) fail({}, say::kSymbolTwice(name));
      if (spaced && split_at_spaces(name) != std::vector<std::string_view>{name}) {
        fail({}, say::kSymbolWithSpace(name));
      }
    });
    alphabet.add(name);
  }
  return alphabet;
}

Word read_word_option(const std::string& text, const Alphabet& alphabet, const std::string& field) {
  std::optional<Word> word = alphabet.read(text);
  if (!word)
    fail_option(field, say::kNotAWord(text, alphabet.first_unreadable(text), alphabet.show_symbols()));
  return *word;
}

LanguageTask prepare_language_task(const Topic& topic, const LanguageOptions& options,
                                   Preparation& preparation) {
  LanguageTask task{.topic = &topic, .settings = preparation.settings};
  task.ignore_empty_word = options.ignore_empty_word;
  task.min_length = options.min_length;
  const ReferenceReader reader(topic, task.settings.conventions, preparation.warnings);
  task.alphabet = options.alphabet.empty() ? reader.symbols_of(options.reference)
                                           : read_alphabet_option(options.alphabet);
  try {
    Budget budget(kPreparationBudget);
    task.reference = reader.read(options.reference, task.alphabet, budget);
    check_examples(task, options.accepted_examples, Example::kAccepted, budget, preparation);
    check_examples(task, options.rejected_examples, Example::kRejected, budget, preparation);
  } catch (const OutOfBudget&) {
    fail_option("reference", say::kReferenceTooLarge());
  }
  if (topic.needs_slices == nullptr || topic.needs_slices(*task.reference)) {
    prepare_bounded(task, preparation);
  }
  state_problem(options, task, preparation);
  prepare_tutoring(task, preparation);
  offer_preview(topic, task.alphabet, preparation);
  return task;
}

}  // namespace nerode
