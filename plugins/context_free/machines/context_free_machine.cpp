#include "plugins/context_free/machines/context_free_machine.h"

#include "checkers/text/strings.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/grammar_sampler.h"
#include "plugins/context_free/theory/grammar_slicer.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::context_free {

bool ContextFreeMachine::contains(WordView word, Budget& budget) const {
  return parser_.recognize(word, budget).accepted;
}

std::unique_ptr<Slicer> ContextFreeMachine::slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                                   Budget& budget) const {
  return std::make_unique<GrammarSlicer>(to_binary(grammar_, budget), store);
}

std::unique_ptr<Sampler> ContextFreeMachine::sampler(Budget& budget) const {
  return std::make_unique<GrammarSampler>(to_binary(grammar_, budget));
}

Run ContextFreeMachine::run(WordView word, const RunOptions& options, Budget& budget) const {
  const Recognition recognition = parser_.recognize(word, budget);
  Run run{.result = recognition.accepted ? RunResult::kAccept : RunResult::kReject};
  if (recognition.accepted) {
    const auto found =
        budget.attempt(kDerivationBudget, [&](Budget& share) { return *parser_.derive(word, share); });
    if (found) run.steps = found->size();
    if (options.explain) {
      run.explanation = found ? explain_acceptance(word, *found) : Diagnostic{say::kDerivationTooLong()};
    }
  } else {
    run.steps = recognition.read;
    if (options.explain) run.explanation = explain_rejection(word, recognition);
  }
  if (run.explanation) run.explanation->severity = Severity::kNote;
  return run;
}

Message ContextFreeMachine::noun() const {
  return say::kAContextFreeGrammar();
}

Diagnostic ContextFreeMachine::explain_acceptance(WordView /*word*/, const Derivation& /*derivation*/) const {
  return {};
}

Diagnostic ContextFreeMachine::explain_rejection(WordView word, const Recognition& recognition) const {
  if (parser_.language_is_empty()) return {say::kLanguageIsEmpty()};
  const std::size_t read = recognition.read;
  Message message = read == word.size() ? say::kOnlyLongerWords()
                                        : say::kNoWordStartsWith(alphabet().show(word.first(read + 1)));
  if (word.empty()) return {say::kOnlyNonEmptyWords()};
  if (recognition.expected.empty()) return {message};

  constexpr std::size_t kMostListed = 8;
  std::vector<std::string> names;
  names.reserve(recognition.expected.size());
  for (const Symbol symbol : recognition.expected) names.push_back(alphabet().name(symbol));
  const std::string listed = list_of(names, kMostListed);
  return {message.followed_by(read == 0
                                  ? say::kPossibleFirstSymbols(listed)
                                  : say::kPossibleNextSymbols(alphabet().show(word.first(read)), listed))};
}

}  // namespace nerode::context_free
