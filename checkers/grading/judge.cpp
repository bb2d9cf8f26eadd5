#include "checkers/grading/judge.h"

#include <exception>
#include <stdexcept>

#include "checkers/equivalence/phrases.h"
#include "checkers/formats/other_readings.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/pictures.h"
#include "checkers/grading/tutoring.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

enum class Direction { kWronglyAccepted, kWronglyRejected };

struct Mistake {
  Witness witness;
  Direction direction;
};

Message sentence_for(Direction direction, Verb verb, const Message& word) {
  const bool extra = direction == Direction::kWronglyAccepted;
  if (verb == Verb::kGenerates) return extra ? say::kWronglyGenerates(word) : say::kFailsToGenerate(word);
  if (verb == Verb::kMatches) return extra ? say::kWronglyMatches(word) : say::kFailsToMatch(word);
  return extra ? say::kWronglyAccepts(word) : say::kWronglyRejects(word);
}

/// False if the word is too costly to replay. A replay that disagrees is a defect, and must not become a
/// grade.
bool confirmed(const LanguageTask& task, const Machine& answer, const Mistake& mistake) {
  const Word& word = mistake.witness.word;
  const bool accepted = mistake.direction == Direction::kWronglyAccepted;
  const std::optional<bool> agrees = within_budget(kWitnessReplayBudget, [&](Budget& budget) {
    return answer.contains(word, budget) == accepted && task.reference->contains(word, budget) != accepted;
  });
  if (agrees == false) throw std::logic_error("a counterexample did not replay");
  return agrees.has_value();
}

Comparison::Refutation worded(const Machine& answer, const Mistake& mistake) {
  const Word& word = mistake.witness.word;
  const bool accepted = mistake.direction == Direction::kWronglyAccepted;
  const std::string shown = answer.alphabet().show(word);
  const Message named = word.empty() ? say::kTheEmptyWord(shown) : say::kTheWord(shown);
  Diagnostic message{.message = sentence_for(mistake.direction, answer.verb(), named),
                     .level = Level::kCounterexample};
  auto run = within_budget(kExplanationBudget,
                           [&](Budget& budget) { return answer.run(word, {.explain = true}, budget); });
  if (run && run->explanation) {
    message.message = message.message.followed_by(run->explanation->message);
    message.position = run->explanation->position;
    message.blocks = std::move(run->explanation->blocks);
  }
  return {word,
          {answer.alphabet().write(word), accepted ? "REJECT" : "ACCEPT", accepted ? "ACCEPT" : "REJECT",
           mistake.witness.shortest},
          std::move(message)};
}

std::vector<Comparison::Refutation> confirmed_refutations(const LanguageTask& task, const Machine& answer,
                                                          const Comparison& comparison) {
  std::vector<Comparison::Refutation> found = comparison.refutations;
  const auto add = [&](const std::optional<Witness>& witness, Direction direction) {
    if (witness && confirmed(task, answer, {*witness, direction}))
      found.push_back(worded(answer, {*witness, direction}));
  };
  add(comparison.wrongly_accepted, Direction::kWronglyAccepted);
  add(comparison.wrongly_rejected, Direction::kWronglyRejected);
  std::ranges::stable_sort(found, comes_before, &Comparison::Refutation::word);
  return found;
}

void record_language(const LanguageTask& task, const Machine& answer, const Comparison& comparison,
                     Outcome& outcome) {
  std::vector<Comparison::Refutation> refutations = confirmed_refutations(task, answer, comparison);
  const Message subject = task.ignore_empty_word ? say::kRightLanguageBarEmpty() : say::kRightLanguage();
  if (comparison.refuted() && refutations.empty()) {
    outcome.leave_open(say::kOutOfBudget());
    return;
  }
  outcome.reach = comparison.reach;
  if (comparison.refuted()) {
    outcome.lower_to(Verdict::kWrong);
    outcome.reach.certainty = Certainty::kProved;
    for (Comparison::Refutation& refutation : refutations) {
      outcome.counterexamples.push_back(std::move(refutation.example));
      outcome.messages.push_back(std::move(refutation.message));
    }
  } else if (comparison.left_open) {
    outcome.leave_open(*comparison.left_open);
    return;
  } else if (outcome.reach.certainty != Certainty::kProved &&
             outcome.reach.exhaustive_length < task.min_length) {
    outcome.leave_open(say::kBelowMinLength(outcome.reach.exhaustive_length, task.min_length));
  } else if (outcome.verdict == Verdict::kWrong) {
    outcome.messages.push_back(note_at({}, say::kLanguageRightFormWrong()));
  }
  outcome.claims.insert(outcome.claims.begin(),
                        {subject, refutations.empty(), comparison.method, outcome.reach});
}

/// A foreign symbol costs nothing in itself. Where it changes the language, a counterexample shows it.
void record_foreign_symbols(const LanguageTask& task, Reading& reading) {
  for (const Reading::ForeignSymbol& foreign : reading.foreign_symbols()) {
    const std::string& name = reading.alphabet().name(foreign.symbol);
    reading.note(warning_at(foreign.position, say::kSymbolForeign(name, task.alphabet.show_symbols())));
  }
}

void record_notes_and_breaches(const Reading& reading, Outcome& outcome) {
  std::vector<Diagnostic> breaches = reading.breaches();
  for (const Diagnostic& note : reading.notes()) {
    (note.severity == Severity::kError ? breaches : outcome.messages).push_back(note);
  }
  if (!breaches.empty()) outcome.require(say::kConventionsKept(), std::move(breaches));
}

Judged judge_reading(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                     Conventions conventions) {
  conventions.set(kFileRole.key, kFileRoleValues.front());
  Reading reading(task.alphabet, Symbols::kStated, std::move(conventions));
  Outcome outcome;
  MachinePtr machine;
  try {
    machine = task.topic->formats.read(answer, form.type, reading);
  } catch (const WrongForm& error) {
    // They may explain the rule that the complaint quotes.
    outcome.messages = reading.notes();
    outcome.require(say::kFormAskedFor(), error.diagnostic());
    return {std::move(outcome)};
  }
  record_foreign_symbols(task, reading);
  record_notes_and_breaches(reading, outcome);
  if (form.check) form.check(*machine, outcome);
  Comparison comparison = form.compare ? form.compare(*machine) : task.topic->compare(task, *machine);
  record_language(task, *machine, comparison, outcome);
  append(outcome.claims, comparison.claims);
  append(outcome.messages, comparison.notes);
  return {std::move(outcome), std::move(machine), std::move(comparison)};
}

/// Of two wrong readings, the better one is wrong in fewer ways, or first on a longer word.
auto merit(const Outcome& outcome) {
  const std::vector<Counterexample>& found = outcome.counterexamples;
  return std::tuple(outcome.verdict, -std::ssize(found), found.empty() ? 0 : found.front().input.size());
}

Judged judge_under(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                   const ConventionInfo& convention, std::string_view value) {
  Conventions conventions = task.settings.conventions;
  conventions.set(convention.key, value);
  return judge_reading(task, answer, form, std::move(conventions));
}

void note_reading(const OpenConvention& open, std::string_view value, Outcome& outcome) {
  const Message chosen = say::kBetterReading(open.convention().key, value);
  outcome.messages.insert(
      outcome.messages.begin(),
      note_at(open.diagnostic().position, chosen.followed_by((*open.convention().summary)())));
}

Judged judge_each_reading(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                          const OpenConvention& open) {
  std::optional<Judged> best;
  for (const std::string_view value : open.convention().values) {
    Judged judged = judge_under(task, answer, form, open.convention(), value);
    note_reading(open, value, judged.outcome);
    if (!best || merit(judged.outcome) > merit(best->outcome)) best = std::move(judged);
  }
  return std::move(*best);
}

/// A reading that was never meant often loses all but a few words, and so is wrong in only one way. Between
/// the usual reading and another, it therefore counts first how far each gets.
auto merit_beside_usual(const Judged& judged) {
  const auto [verdict, ways, length] = merit(judged.outcome);
  const bool has_right_language = judged.machine && ways == 0;
  return std::tuple(verdict, has_right_language, judged.machine != nullptr, length, ways);
}

/// The usual reading goes without saying, and wins a tie. If no reading works, its error is the answer's.
Judged judge_other_readings(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                            const OtherReadings& others) {
  std::optional<Judged> best;
  std::exception_ptr usual_error;
  try {
    best = judge_under(task, answer, form, others.convention(), others.convention().values.front());
  } catch (const InputError&) {
    usual_error = std::current_exception();
  }
  for (const std::string_view value : others.values()) {
    if (best && best->outcome.verdict == Verdict::kCorrect) break;
    try {
      Judged judged = judge_under(task, answer, form, others.convention(), value);
      note_reading(others, value, judged.outcome);
      if (!best || merit_beside_usual(judged) > merit_beside_usual(*best)) best = std::move(judged);
    } catch (const InputError&) {
      continue;
    }
  }
  if (!best) std::rethrow_exception(usual_error);
  return std::move(*best);
}

Judged judge_best_reading(const LanguageTask& task, const Source& answer, const AnswerForm& form) {
  try {
    return judge_reading(task, answer, form, task.settings.conventions);
  } catch (const OtherReadings& others) {
    return judge_other_readings(task, answer, form, others);
  } catch (const OpenConvention& open) {
    return judge_each_reading(task, answer, form, open);
  }
}

}  // namespace

Outcome judge_language(const LanguageTask& task, const Source& answer, const AnswerForm& form) {
  Judged judged = judge_best_reading(task, answer, form);
  if (judged.machine) draw_answer(task, *judged.machine, judged.outcome);
  tutor_answer(task, form, judged);
  return std::move(judged.outcome);
}

void record_wrong_type(const Machine& answer, const Message& wanted_noun, Outcome& outcome) {
  outcome.require(say::kFormAskedFor(), error_at({}, say::kWrongType(wanted_noun, answer.noun())));
}

}  // namespace nerode
