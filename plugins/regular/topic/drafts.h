#pragma once

#include <functional>

#include "checkers/grading/tutor.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/regex_machine.h"

namespace nerode::regular {

/// Edits of what should be a DFA add no choices.
[[nodiscard]] std::unique_ptr<Draft> draft_of(const AutomatonMachine& machine, const LanguageTask& task,
                                              bool should_be_dfa);
[[nodiscard]] std::unique_ptr<Draft> draft_of(const RegexMachine& machine, const LanguageTask& task);

}  // namespace nerode::regular

namespace nerode {

/// What grammars of each type supply, so that all are edited alike.
struct GrammarType {
  using Recognizer = std::function<Reaction(WordView, Budget&)>;

  /// The grammar outlives the result.
  Recognizer (*recognizer)(const Grammar& grammar);
  MachinePtr (*machine)(Grammar grammar, const Alphabet& alphabet);
  /// Whether a grammar of the type stays one with this rule. If null, any context-free rule will do.
  bool (*admits)(const Grammar& grammar, const Rule& rule) = nullptr;
  bool context_free = true;
};

/// All arguments must outlive the draft.
[[nodiscard]] std::unique_ptr<Draft> draft_of(const Grammar& grammar, const Machine& machine,
                                              const LanguageTask& task, const GrammarType& type);

/// A note on the variables that derive words and yet take part in no derivation of one. The readers warn of
/// those that derive none. Requires: the grammar is context-free.
[[nodiscard]] std::optional<Diagnostic> useless_variables(const Grammar& grammar);

}  // namespace nerode
