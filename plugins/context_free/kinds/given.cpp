#include "plugins/context_free/kinds/given.h"

#include "checkers/formats/jflap.h"
#include "checkers/support/index.h"
#include "plugins/context_free/engine_catalogue.h"
#include "plugins/context_free/topic.h"
#include "plugins/regular/formats/grammar_catalogue.h"
#include "plugins/regular/formats/grammar_text.h"

namespace nerode::context_free {

MachinePtr read_given(Reference given, const std::string& type, const Message& noun,
                      const std::vector<std::string>& alphabet, Preparation& preparation) {
  given.type = type;
  const ReferenceReader reader(topic(), preparation.settings.conventions, preparation.warnings);
  const auto machine = std::dynamic_pointer_cast<const Machine>(prepared(given.field, [&](Budget& budget) {
    return reader.read(given, alphabet.empty() ? reader.symbols_of(given) : read_alphabet_option(alphabet),
                       budget);
  }));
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
  if (!names.empty()) {
    preparation.warnings.push_back(warning_at({}, say::kWordsAsTerminals(Alphabet(names).show_symbols())));
    preparation.warnings.back().field = field;
  }
  return names;
}

GivenGrammar read_given_grammar(Reference given, std::vector<std::string> alphabet,
                                Preparation& preparation) {
  if (alphabet.empty()) alphabet = guessed_alphabet(given.source.text, given.field, preparation);
  return std::dynamic_pointer_cast<const GrammarMachine>(
      read_given(std::move(given), "cfg", say::kAContextFreeGrammar(), alphabet, preparation));
}

Word derivable_word(const GrammarMachine& given, const std::string& text) {
  Word word = read_word_option(text, given.alphabet(), "word");
  if (!prepared("word", [&](Budget& budget) { return given.contains(word, budget); })) {
    fail_option("word", say::kWordNotDerivable(given.alphabet().show(word)));
  }
  return word;
}

double ChainCheck::credit() const {
  if (steps == 0) return mistake ? 0 : 1;
  const double share = static_cast<double>(sound_steps) / static_cast<double>(steps);
  return ends_right ? share : share / 2;
}

void ChainCheck::record(Message claim, Outcome& outcome) const {
  outcome.require(std::move(claim), mistake);
  append(outcome.messages, hints);
}

}  // namespace nerode::context_free
