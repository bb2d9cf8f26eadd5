#include "plugins/regular/machines/rule_checks.h"

#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode {

void require_of_each_rule(const Grammar& grammar, const Alphabet& alphabet, Message claim,
                          const Phrase<1>& complaint, const std::function<bool(const Rule&)>& faulty,
                          Outcome& outcome) {
  const GrammarWriter writer(grammar, alphabet);
  std::vector<Diagnostic> violations;
  for (const Rule& rule : grammar.rules) {
    if (faulty(rule)) violations.push_back(error_at(rule.position, complaint(writer.rule(rule))));
  }
  outcome.require(std::move(claim), std::move(violations));
}

void require_no_empty_rules(const Grammar& grammar, const Alphabet& alphabet, Outcome& outcome) {
  const bool start_exempt = start_may_be_empty(grammar);
  const Form start{Item::variable(grammar.start)};
  require_of_each_rule(
      grammar, alphabet, say::kClaimNoEmptyRules(), say::kEmptyRule,
      [&](const Rule& rule) { return rule.right.empty() && !(start_exempt && rule.left == start); }, outcome);
}

void require_max_rules(const Grammar& grammar, std::uint32_t most, Outcome& outcome) {
  const std::size_t count = grammar.rules.size();
  outcome.require_at_most(count, most, say::kClaimMaxRules(most), say::kTooManyRules(count, most));
}

void require_max_variables(const Grammar& grammar, std::uint32_t most, Outcome& outcome) {
  const std::size_t count = grammar.variables.size();
  outcome.require_at_most(count, most, say::kClaimMaxVariables(most), say::kTooManyVariables(count, most));
}

}  // namespace nerode
