#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checkers/language/task.h"
#include "checkers/plugin/wire.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/steps_catalogue.h"

/// The grammar or PDA that a problem of worked steps is about, and how such steps are scored.
namespace nerode::context_free {

/// Far more than checking any answer that was worked by hand takes.
inline constexpr std::uint64_t kStepsBudget = 200'000'000;

using GivenGrammar = std::shared_ptr<const GrammarMachine>;

/// The option `file`, or else `text`, which stands under the option `key`.
template <class Options>
[[nodiscard]] Reference given_text(const Options& options, const std::string& key, const std::string& text) {
  if (options.given_case() == Options::GIVEN_NOT_SET) fail_option(key, say::kGivenMissing(key));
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

[[nodiscard]] GivenGrammar read_given_grammar(Reference given, std::vector<std::string> alphabet,
                                              Preparation& preparation);

/// For any options message with the fields `grammar`, `file` and `alphabet`.
template <class Options>
[[nodiscard]] GivenGrammar given_grammar(const Options& options, Preparation& preparation) {
  return read_given_grammar(given_text(options, "grammar", options.grammar()),
                            {options.alphabet().begin(), options.alphabet().end()}, preparation);
}

/// Runs work that prepares a problem. If that takes too much, the option `field` is at fault.
template <class Work>
[[nodiscard]] auto prepared(const std::string& field, Work&& work) {
  auto result = within_budget(kStepsBudget, std::forward<Work>(work));
  if (!result) fail_option(field, say::kGivenTooLarge());
  return std::move(*result);
}

/// Reads the option `word`, and fails if the grammar does not generate it.
[[nodiscard]] Word derivable_word(const GrammarMachine& given, const std::string& text);

/// An outcome that rests on looking at the whole answer, and so has no bound.
[[nodiscard]] inline Outcome inspected() {
  return {.reach = {Certainty::kProved}};
}

/// Points at a mistake in the student's work.
[[nodiscard]] inline Diagnostic mistake_at(Position position, Message message) {
  return {.message = std::move(message), .position = position, .level = Level::kCounterexample};
}

/// Says why it is one, which may give away part of the solution.
[[nodiscard]] inline Diagnostic hint_at(Position position, Message message) {
  return {std::move(message), position, Severity::kNote, Level::kHint};
}

/// A chain of steps, each judged by the student's own step before it, so that a slip costs once.
struct ChainCheck {
  std::size_t steps = 0;
  std::size_t sound_steps = 0;
  /// It starts and ends where it should.
  bool ends_right = true;
  /// The first one only.
  std::optional<Diagnostic> mistake;
  std::vector<Diagnostic> hints;

  /// The share of sound steps. Any number of them can be had by going elsewhere, so that earns half.
  [[nodiscard]] double credit() const;
  void record(Message claim, Outcome& outcome) const;
};

}  // namespace nerode::context_free
