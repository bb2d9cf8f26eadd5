#include "checkers/grading/options.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/regular_grammar/options.pb.h"
#include "plugins/regular/kinds/regular_grammar/phrases.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/plain_rules.h"
#include "plugins/regular/machines/rule_checks.h"
#include "plugins/regular/topic/feasibility.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::regular_grammar_kind {
namespace {

void check_grammar(const options::RegularGrammar::Require& require, const LinearGrammarMachine& machine,
                   const LanguageTask& /*task*/, Outcome& outcome) {
  const Grammar& grammar = machine.grammar();
  const Alphabet& alphabet = machine.alphabet();
  if (require.has_form()) {
    const bool right = require.form() == options::RegularGrammar::FORM_RIGHT_LINEAR;
    require_of_each_rule(
        grammar, alphabet, right ? say::kClaimRightLinear() : say::kClaimLeftLinear(),
        right ? say::kRuleNotRightLinear : say::kRuleNotLeftLinear,
        [&](const Rule& rule) { return !is_linear(rule, right ? Side::kRight : Side::kLeft); }, outcome);
  }
  if (require.strict()) {
    require_of_each_rule(grammar, alphabet, say::kClaimStrict(), say::kRuleNotStrict, std::not_fn(is_strict),
                         outcome);
  }
  if (require.epsilon_free()) require_no_empty_rules(grammar, alphabet, outcome);
  if (require.has_max_rules()) require_max_rules(grammar, require.max_rules(), outcome);
  if (require.has_max_variables()) require_max_variables(grammar, require.max_variables(), outcome);
}

void add_extras(const options::RegularGrammar& options, const LanguageTask& task, const Grader& grader,
                Preparation& preparation) {
  const options::RegularGrammar::Require& require = options.require();
  std::optional<Side> side;
  if (require.has_form())
    side = require.form() == options::RegularGrammar::FORM_RIGHT_LINEAR ? Side::kRight : Side::kLeft;
  offer_solution(preparation, grader, [task, side] { return linear_grammar_attempts(task, side); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options.language()).reference, task, preparation))
    return;
  if (!require.has_max_variables() && !require.has_max_rules()) return;
  // A strict grammar gives an NFA with a state for each variable, and one more.
  const LowerBounds bounds = require.strict() ? lower_bounds(task, UINT32_MAX) : LowerBounds();
  const std::uint32_t variables = std::max(bounds.nfa_states, 2U) - 1;
  const std::uint32_t rules = std::max(variables, bounds.symbols);
  if (require.has_max_variables() && variables > require.max_variables())
    warn_of_option("require.max_variables", say::kGrammarNeedsVariables(variables), preparation);
  if (require.has_max_rules() && rules > require.max_rules())
    warn_of_option("require.max_rules", say::kGrammarNeedsRules(rules), preparation);
}

Grader prepare(const options::RegularGrammar& options, Preparation& preparation) {
  const options::RegularGrammar::Require& require = options.require();
  const bool has_form = require.has_form() || require.strict() || require.epsilon_free();
  settle_ebnf(has_form ? NormalForm::kRequired : NormalForm::kNone, options.language(),
              preparation.settings.conventions);
  return language_grader(topic(), options, preparation, "regular-grammar", say::kARegularGrammar(),
                         check_grammar, add_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "regular-grammar",
                    .summary = say::kAboutRegularGrammar(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "cfg",
                    .answer_form = "// the first left side is the start\n"
                                   "S -> xS | yT\n"
                                   "T -> zT | ε\n"},
                   prepare);
}

}  // namespace nerode::regular::regular_grammar_kind
