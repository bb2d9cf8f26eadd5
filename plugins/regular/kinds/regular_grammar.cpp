#include "checkers/language/options.h"
#include "plugins/regular/catalogue.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/rule_checks.h"
#include "plugins/regular/options.pb.h"
#include "plugins/regular/topic.h"

namespace nerode::regular {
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

Grader prepare(const options::RegularGrammar& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "regular-grammar", say::kARegularGrammar(),
                         check_grammar);
}

}  // namespace

Kind regular_grammar_kind() {
  return make_kind(
      {.name = "regular-grammar",
       .summary = say::kAboutRegularGrammar(),
       .example_problem = "id: a-then-b\n"
                          "kind: regular-grammar\n"
                          "prompt: Give a right-linear grammar for any number of a, then at least one b.\n"
                          "alphabet: [a, b]\n"
                          "reference: {regex: 'a*bb*'}\n"
                          "require: {form: right-linear}\n",
       .example_answer = "S -> aS | bB\n"
                         "B -> bB | ε\n",
       .gives_partial_credit = true,
       .extension = "cfg",
       .answer_form = "// the first left side is the start\n"
                      "S -> xS | yT\n"
                      "T -> zT | ε\n"},
      prepare);
}

}  // namespace nerode::regular
