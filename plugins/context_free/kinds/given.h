#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checkers/grading/given.h"
#include "checkers/grading/options.h"
#include "checkers/scoring/steps.h"
#include "plugins/context_free/kinds/phrases.h"
#include "plugins/context_free/machines/grammar_machine.h"

/// The grammar or PDA that a problem of worked steps is about, and how such steps are scored.
namespace nerode::context_free {

using GivenGrammar = std::shared_ptr<const GrammarMachine>;

/// The option `given` or `file`, or else `text`, which stands under the option `key`.
template <class Options>
[[nodiscard]] Reference given_text(const Options& options, const std::string& key, const std::string& text) {
  if (options.source_case() == Options::SOURCE_NOT_SET) fail_option(key, say::kGivenMissing(key));
  if (options.has_given()) return reference_from(options.given(), "given");
  if (!options.has_file()) return {.field = key, .source = {.text = text}};
  return {.field = "file", .source = reading_option("file", [&] { return source_from(options.file()); })};
}

/// Reads it in the text format `type`, and fails unless it turns out to be what `noun` says.
[[nodiscard]] MachinePtr read_given(Reference given, const std::string& type, const Message& noun,
                                    const std::vector<std::string>& alphabet, Preparation& preparation);

/// For a problem without `alphabet` whose solution depends on where a terminal ends: the terminals, with a
/// warning, if some are clearly words such as `id`. Otherwise empty.
[[nodiscard]] std::vector<std::string> guessed_alphabet(std::string_view grammar, const std::string& field,
                                                        Preparation& preparation);

/// Also starts the problem's statement with the rules.
[[nodiscard]] GivenGrammar read_given_grammar(const Reference& given, std::vector<std::string> alphabet,
                                              Preparation& preparation);

/// For any options message with the fields `grammar`, `file`, `given` and `alphabet`.
template <class Options>
[[nodiscard]] GivenGrammar given_grammar(const Options& options, Preparation& preparation) {
  return read_given_grammar(given_text(options, "grammar", options.grammar()),
                            {options.alphabet().begin(), options.alphabet().end()}, preparation);
}

/// The option that the grammar stands under.
template <class Options>
[[nodiscard]] std::string grammar_field(const Options& options) {
  return given_text(options, "grammar", {}).field;
}

/// Reads the option `word`, and fails if the grammar does not generate it.
[[nodiscard]] Word derivable_word(const GrammarMachine& given, const std::string& text);

/// A leftmost derivation. Requires: the grammar generates the word.
[[nodiscard]] Derivation model_derivation(const GrammarMachine& given, WordView word);

/// Counts a chain so that one slip costs one step, and stopping early or leaping ahead gains nothing.
/// `needed` is the number of steps in a model answer.
[[nodiscard]] StepTally chain_tally(const ChainCheck& check, std::size_t needed, Message subject = {});

}  // namespace nerode::context_free
