#include "plugins/context_free/kinds/given.h"

#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/context_free/kinds/phrases.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::context_free {

MachinePtr read_given(Reference given, const std::string& type, const Message& noun,
                      const std::vector<std::string>& alphabet, Preparation& preparation) {
  if (given.type != "regex" && given.type != "set") given.type = type;
  MachinePtr machine = read_given_machine(topic(), given, alphabet, preparation);
  if (machine->noun().code() != noun.code())
    fail_option(given.field, say::kGivenOtherType(noun, machine->noun()));
  return machine;
}

std::vector<std::string> guessed_alphabet(std::string_view grammar, const std::string& field,
                                          Preparation& preparation) {
  if (looks_like_xml(grammar)) return {};
  std::vector<std::string> names;
  try {
    names = alphabet_with_words(grammar);
  } catch (const InputError&) {
    // The reading that counts will report it.
    return {};
  }
  if (!names.empty())
    warn_of_option(field, say::kWordsAsTerminals(Alphabet(names).show_symbols()), preparation);
  return names;
}

GivenGrammar read_given_grammar(const Reference& given, std::vector<std::string> alphabet,
                                Preparation& preparation) {
  if (alphabet.empty()) alphabet = guessed_alphabet(given.source.text, given.field, preparation);
  GivenGrammar machine = std::dynamic_pointer_cast<const GrammarMachine>(
      read_given(given, "cfg", say::kAContextFreeGrammar(), alphabet, preparation));
  const Grammar& grammar = machine->grammar();
  const Listing rules = prepared(
      given.field, [&](Budget& budget) { return rules_listing(grammar, machine->alphabet(), budget); });
  preparation.offer.statement.push_back(
      captioned(say::kTheGivenGrammar(grammar.variables[grammar.start]), {rules}));
  return machine;
}

Word derivable_word(const GrammarMachine& given, const std::string& text) {
  Word word = read_word_option(text, given.alphabet(), "word");
  if (!prepared("word", [&](Budget& budget) { return given.contains(word, budget); })) {
    fail_option("word", say::kWordNotDerivable(given.alphabet().show(word)));
  }
  return word;
}

Derivation model_derivation(const GrammarMachine& given, WordView word) {
  Budget budget(kStepsBudget);
  return *given.parser().derive(word, budget);
}

StepTally chain_tally(const ChainCheck& check, std::size_t needed, Message subject) {
  StepTally tally = check.tally(std::move(subject));
  if (!check.mistake) return tally;
  // A wrong step may stand for two.
  const std::size_t wrong_steps = check.steps - check.sound_steps;
  tally.steps = std::max({check.steps, check.sound_steps + 1, needed - std::min(needed, wrong_steps)});
  if (tally.steps > check.steps) tally.remark = say::kTallyStepsLeftOut();
  return tally;
}

}  // namespace nerode::context_free
