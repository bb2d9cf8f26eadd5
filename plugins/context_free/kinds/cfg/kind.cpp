#include "checkers/grading/options.h"
#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/context_free/kinds/cfg/options.pb.h"
#include "plugins/context_free/kinds/cfg/phrases.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/grammar_forms.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/topic/solver.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/machines/plain_rules.h"
#include "plugins/regular/machines/rule_checks.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::context_free::cfg_kind {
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

/// What the shortest words show about a language.
struct WordFacts {
  bool has_empty_word = false;
  bool has_other_word = false;
  /// Of two or more symbols.
  bool has_long_word = false;
  /// At least this many occur in words.
  std::uint32_t symbols = 0;
  bool proved_empty = false;
};

WordFacts facts_about(const LanguageTask& task) {
  WordFacts facts;
  for (std::size_t length = 0; length < task.slices.size(); ++length) {
    if (task.slices[length] == kNoWords) continue;
    (length == 0 ? facts.has_empty_word : facts.has_other_word) = true;
    facts.has_long_word = facts.has_long_word || length > 1;
  }
  facts.has_empty_word = facts.has_empty_word && !task.ignore_empty_word;
  const auto grammar = within_budget(kReferenceFactsBudget,
                                     [&](Budget& budget) { return as_grammar(*task.reference, budget); });
  if (!grammar || !*grammar) return facts;
  Form terminals;
  for (const Rule& rule : (*grammar)->rules)
    std::ranges::copy_if(rule.right, std::back_inserter(terminals), &Item::is_terminal);
  sort_unique(terminals);
  facts.symbols = count_of(terminals);
  facts.proved_empty = (*grammar)->rules.empty() && !task.ignore_empty_word;
  return facts;
}

void warn_of_requirements(const Cfg::Require& require, const GrammarGoal& goal, const WordFacts& facts,
                          Preparation& preparation) {
  const bool is_normal_form = goal.chomsky || goal.greibach;
  const bool sets_empty_word_apart = facts.has_empty_word && (is_normal_form || goal.epsilon_free);
  if (goal.chomsky && goal.greibach && facts.has_long_word)
    warn_of_option("require.form", say::kBothNormalForms(), preparation);
  if (goal.reduced && facts.proved_empty)
    warn_of_option("require.form", say::kReducedButEmpty(), preparation);
  if (sets_empty_word_apart)
    preparation.warnings.emplace_back(note_at({}, say::kFormNeedsEmptyRule())).field = "require";
  // A normal form has a rule for each terminal, and a long word needs a rule with variables on the right.
  // Where the start variable has an ε-rule, those are others.
  std::uint32_t rules = is_normal_form ? facts.symbols + (goal.chomsky && facts.has_long_word ? 1 : 0) : 0;
  rules = std::max(rules, facts.has_other_word ? 1U : 0U) + (facts.has_empty_word ? 1 : 0);
  rules = std::max(rules, 1U);
  const std::uint32_t variables = is_normal_form && facts.has_empty_word && facts.has_long_word ? 2 : 1;
  if (require.has_max_rules() && rules > require.max_rules())
    warn_of_option("require.max_rules", say::kGrammarNeedsRules(rules), preparation);
  if (require.has_max_variables() && variables > require.max_variables())
    warn_of_option("require.max_variables", say::kGrammarNeedsVariables(variables), preparation);
}

void add_extras(const Cfg& options, const LanguageTask& task, const Grader& grader,
                Preparation& preparation) {
  const Cfg::Require& require = options.require();
  const auto wants = [&](Cfg::Form form) { return has(require.form(), form); };
  const GrammarGoal goal{.reduced = wants(Cfg::FORM_REDUCED),
                         .epsilon_free = wants(Cfg::FORM_EPSILON_FREE) || require.epsilon_free(),
                         .unit_free = wants(Cfg::FORM_UNIT_FREE),
                         .chomsky = wants(Cfg::FORM_CNF),
                         .greibach = wants(Cfg::FORM_GNF),
                         .ignore_empty_word = task.ignore_empty_word};
  offer_solution(preparation, grader, [task, goal] { return grammar_attempts(task, goal); });
  if (preparation.validating) warn_of_requirements(require, goal, facts_about(task), preparation);
}

Grader prepare(const Cfg& as_written, Preparation& preparation) {
  Cfg options = as_written;
  const pb::LanguageOptions& language = as_written.language();
  const auto counts_terminals = [](int form) {
    return form == Cfg::FORM_CNF || form == Cfg::FORM_GNF || form == Cfg::FORM_LL1;
  };
  if (language.alphabet().empty() && std::ranges::any_of(options.require().form(), counts_terminals)) {
    const pb::Reference& source = language.has_reference() ? language.reference() : language.given();
    for (const std::string& name :
         guessed_alphabet(source.grammar(), language.has_reference() ? "reference.grammar" : "given.grammar",
                          preparation)) {
      options.mutable_language()->add_alphabet(name);
    }
  }
  const bool has_form = !options.require().form().empty() || options.require().epsilon_free();
  settle_ebnf(has_form ? NormalForm::kRequired : NormalForm::kNone, options.language(),
              preparation.settings.conventions);
  return language_grader(topic(), options, preparation, "cfg", say::kAContextFreeGrammar(), check_grammar,
                         add_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "cfg",
                    .summary = say::kAboutCfg(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "cfg",
                    .answer_form = "// the first left side is the start\n"
                                   "S -> xSyT | z\n"
                                   "T -> zT | ε\n"},
                   prepare);
}

}  // namespace nerode::context_free::cfg_kind
