#include "checkers/language/judge.h"

#include <stdexcept>

#include "checkers/search/catalogue.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

constexpr std::uint64_t kReplayBudget = 1'000'000'000;
constexpr std::uint64_t kExplanationBudget = 50'000'000;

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
  const std::optional<bool> agrees = within_budget(kReplayBudget, [&](Budget& budget) {
    return answer.contains(word, budget) == accepted && task.reference->contains(word, budget) != accepted;
  });
  if (agrees == false) throw std::logic_error("a counterexample did not replay");
  return agrees.has_value();
}

void report(const Machine& answer, const Mistake& mistake, Outcome& outcome) {
  const Word& word = mistake.witness.word;
  const bool accepted = mistake.direction == Direction::kWronglyAccepted;
  outcome.counterexamples.push_back({answer.alphabet().write(word), accepted ? "REJECT" : "ACCEPT",
                                     accepted ? "ACCEPT" : "REJECT", mistake.witness.shortest});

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
  outcome.messages.push_back(std::move(message));
}

std::vector<Mistake> confirmed_mistakes(const LanguageTask& task, const Machine& answer,
                                        const Comparison& comparison) {
  std::vector<Mistake> mistakes;
  if (comparison.wrongly_accepted)
    mistakes.push_back({*comparison.wrongly_accepted, Direction::kWronglyAccepted});
  if (comparison.wrongly_rejected)
    mistakes.push_back({*comparison.wrongly_rejected, Direction::kWronglyRejected});
  std::erase_if(mistakes, [&](const Mistake& mistake) { return !confirmed(task, answer, mistake); });
  std::ranges::sort(mistakes, comes_before, [](const Mistake& mistake) { return mistake.witness.word; });
  return mistakes;
}

void record_language(const LanguageTask& task, const Machine& answer, Outcome& outcome) {
  const Comparison comparison = task.topic->compare(task, answer);
  const std::vector<Mistake> mistakes = confirmed_mistakes(task, answer, comparison);
  const Message subject = task.ignore_empty_word ? say::kRightLanguageBarEmpty() : say::kRightLanguage();
  if (comparison.refuted() && mistakes.empty()) {
    outcome.leave_open(say::kOutOfBudget());
    return;
  }
  outcome.reach = comparison.reach;
  if (comparison.refuted()) {
    outcome.lower_to(Verdict::kWrong);
    outcome.reach.certainty = Certainty::kProved;
    for (const Mistake& mistake : mistakes) report(answer, mistake, outcome);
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
                        {subject, mistakes.empty(), comparison.method, outcome.reach});
}

/// A foreign symbol costs nothing in itself. Where it changes the language, a counterexample shows it.
void record_foreign_symbols(const LanguageTask& task, Reading& reading) {
  for (const Reading::ForeignSymbol& foreign : reading.foreign_symbols()) {
    const std::string& name = reading.alphabet().name(foreign.symbol);
    reading.note(warning_at(foreign.position, say::kSymbolForeign(name, task.alphabet.show_symbols())));
  }
}

Outcome judge_reading(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                      const Conventions& conventions) {
  Reading reading(task.alphabet, Symbols::kStated, conventions);
  Outcome outcome;
  MachinePtr machine;
  try {
    machine = read_machine(task.topic->formats, answer, form.type, reading);
  } catch (const WrongForm& error) {
    outcome.require(say::kFormAskedFor(), error.diagnostic());
    return outcome;
  }
  record_foreign_symbols(task, reading);
  outcome.messages = reading.notes();
  if (!reading.breaches().empty()) outcome.require(say::kConventionsKept(), reading.breaches());
  if (form.check) form.check(*machine, outcome);
  record_language(task, *machine, outcome);
  return outcome;
}

/// Of two wrong readings, the better one is wrong in fewer ways, or first on a longer word.
auto merit(const Outcome& outcome) {
  const std::vector<Counterexample>& found = outcome.counterexamples;
  return std::tuple(outcome.verdict, -std::ssize(found), found.empty() ? 0 : found.front().input.size());
}

Outcome judge_each_reading(const LanguageTask& task, const Source& answer, const AnswerForm& form,
                           const OpenConvention& open) {
  std::optional<Outcome> best;
  for (const std::string_view value : open.convention().values) {
    Conventions conventions = task.settings.conventions;
    conventions.set(open.convention().key, value);
    Outcome outcome = judge_reading(task, answer, form, conventions);
    const Message chosen = say::kBetterReading(open.convention().key, value);
    outcome.messages.insert(
        outcome.messages.begin(),
        note_at(open.diagnostic().position, chosen.followed_by((*open.convention().summary)())));
    if (!best || merit(outcome) > merit(*best)) best = std::move(outcome);
  }
  return *best;
}

}  // namespace

Outcome judge_language(const LanguageTask& task, const Source& answer, const AnswerForm& form) {
  try {
    return judge_reading(task, answer, form, task.settings.conventions);
  } catch (const OpenConvention& open) {
    return judge_each_reading(task, answer, form, open);
  }
}

void record_wrong_type(const Machine& answer, const Message& wanted_noun, Outcome& outcome) {
  outcome.require(say::kFormAskedFor(), error_at({}, say::kWrongType(wanted_noun, answer.noun())));
}

}  // namespace nerode
