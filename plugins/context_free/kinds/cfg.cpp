#include "checkers/language/options.h"
#include "checkers/support/index.h"
#include "plugins/context_free/catalogue.h"
#include "plugins/context_free/engine_catalogue.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/grammar_forms.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/options.pb.h"
#include "plugins/context_free/topic.h"
#include "plugins/regular/machines/rule_checks.h"

namespace nerode::context_free {
namespace {

using options::Cfg;

void check_grammar(const Cfg::Require& require, const GrammarMachine& machine, const LanguageTask& task,
                   Outcome& outcome) {
  const Grammar& grammar = machine.grammar();
  note_other_start(grammar, outcome);
  const auto wants = [&](Cfg::Form form) { return has(require.form(), form); };
  if (wants(Cfg::FORM_CNF)) require_chomsky_form(machine, outcome);
  if (wants(Cfg::FORM_GNF)) require_greibach_form(machine, outcome);
  if (wants(Cfg::FORM_EPSILON_FREE) || require.epsilon_free()) {
    require_no_empty_rules(grammar, machine.alphabet(), outcome);
  }
  if (wants(Cfg::FORM_UNIT_FREE)) require_no_unit_rules(machine, outcome);
  if (wants(Cfg::FORM_REDUCED)) require_reduced(machine, outcome);
  if (wants(Cfg::FORM_LL1)) require_ll1(machine, outcome);
  if (require.has_max_rules()) require_max_rules(grammar, require.max_rules(), outcome);
  if (require.has_max_variables()) require_max_variables(grammar, require.max_variables(), outcome);
  if (require.unambiguous()) require_unambiguous(machine, task.settings.effort, outcome);
}

Grader prepare(const Cfg& stated, Preparation& preparation) {
  Cfg options = stated;
  const auto counts_terminals = [](int form) {
    return form == Cfg::FORM_CNF || form == Cfg::FORM_GNF || form == Cfg::FORM_LL1;
  };
  if (options.alphabet().empty() && std::ranges::any_of(options.require().form(), counts_terminals)) {
    for (const std::string& name :
         guessed_alphabet(stated.reference().grammar(), "reference.grammar", preparation)) {
      options.add_alphabet(name);
    }
  }
  return language_grader(topic(), options, preparation, "cfg", say::kAContextFreeGrammar(), check_grammar);
}

}  // namespace

Kind cfg_kind() {
  return make_kind({.name = "cfg",
                    .summary = say::kAboutCfg(),
                    .example_problem = "id: more-a\n"
                                       "kind: cfg\n"
                                       "prompt: Give an unambiguous grammar for a^m b^n with m ≥ n.\n"
                                       "alphabet: [a, b]\n"
                                       "reference: {grammar: 'S -> aSb | aS | ε'}\n"
                                       "require: {unambiguous: true}\n",
                    .example_answer = "S -> aSb | A\n"
                                      "A -> aA | ε\n",
                    .gives_partial_credit = true,
                    .extension = "cfg",
                    .answer_form = "// the first left side is the start\n"
                                   "S -> xSyT | z\n"
                                   "T -> zT | ε\n"},
                   prepare);
}

}  // namespace nerode::context_free
