#include "plugins/context_free/kinds/grammar_forms.h"

#include "checkers/grading/phrases.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/context_free/kinds/phrases.h"
#include "plugins/context_free/theory/ambiguity_search.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/cyk.h"
#include "plugins/context_free/theory/variable_sets.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/rule_checks.h"

namespace nerode::context_free {
namespace {

bool is_greibach_rule(const Rule& rule) {
  return !rule.right.empty() && rule.right.front().is_terminal() &&
         std::ranges::all_of(std::span(rule.right).subspan(1), &Item::is_variable);
}

/// Both normal forms allow an ε-rule for a start variable that is on no right side.
void require_normal_form(const GrammarMachine& machine, Message claim, const Phrase<1>& complaint,
                         bool (*fits)(const Rule&), Outcome& outcome) {
  const Grammar& grammar = machine.grammar();
  const GrammarWriter writer(grammar, machine.alphabet());
  const bool start_exempt = start_may_be_empty(grammar);
  std::vector<Diagnostic> violations;
  for (const Rule& rule : grammar.rules) {
    if (fits(rule) || (rule.right.empty() && start_exempt && rule.head() == grammar.start)) continue;
    const Phrase<1>& phrase = rule.right.empty() ? say::kEmptyRule : complaint;
    violations.push_back(error_at(rule.position, phrase(writer.rule(rule))));
  }
  outcome.require(std::move(claim), std::move(violations));
}

/// Where each variable has its first rule, or else is first used.
std::vector<Position> places_of_variables(const Grammar& grammar) {
  std::vector<Position> places(grammar.variables.size());
  const auto place = [&](Item item, const Rule& rule) {
    if (item.is_variable() && places[item.index()].line == 0) places[item.index()] = rule.position;
  };
  for (const Rule& rule : grammar.rules) place(rule.left.front(), rule);
  for (const Rule& rule : grammar.rules) {
    for (const Item item : rule.right) place(item, rule);
  }
  return places;
}

Diagnostic two_trees(const GrammarMachine& machine, const Ambiguity& ambiguity) {
  const Grammar& grammar = machine.grammar();
  const Alphabet& alphabet = machine.alphabet();
  const std::string shown = alphabet.show(ambiguity.word);
  const Message word = ambiguity.word.empty() ? say::kTheEmptyWord(shown) : say::kTheWord(shown);
  // Neither of two finished derivations is a prefix of the other.
  const auto [one, other] = std::ranges::mismatch(ambiguity.first, ambiguity.second);
  const GrammarWriter writer(grammar, alphabet);
  return {
      .message = say::kTwoTrees(word, writer.rule(grammar.rules[*one]), writer.rule(grammar.rules[*other])),
      .position = std::max(grammar.rules[*one].position, grammar.rules[*other].position),
      .level = Level::kCounterexample,
      .blocks = {parse_tree_of(grammar, alphabet, ambiguity.first),
                 parse_tree_of(grammar, alphabet, ambiguity.second)}};
}

bool is_left_recursive(const Rule& rule) {
  return !rule.right.empty() && rule.right.front() == rule.left.front();
}

}  // namespace

void note_other_start(const Grammar& grammar, Outcome& outcome) {
  const std::vector<bool> reachable = reachable_variables(grammar);
  const auto rule = std::ranges::find_if(grammar.rules, [&](const Rule& candidate) {
    return !reachable[candidate.head()] && grammar.variables[candidate.head()].starts_with('S');
  });
  if (rule == grammar.rules.end()) return;
  Grammar from_there = grammar;
  from_there.start = rule->head();
  if (!reachable_variables(from_there)[grammar.start]) return;
  outcome.messages.push_back(
      warning_at(rule->position,
                 say::kOtherStartMeant(grammar.variables[grammar.start], grammar.variables[rule->head()])));
}

void require_chomsky_form(const GrammarMachine& machine, Outcome& outcome) {
  require_normal_form(machine, say::kClaimChomskyForm(), say::kRuleNotChomsky, is_chomsky_rule, outcome);
}

void require_greibach_form(const GrammarMachine& machine, Outcome& outcome) {
  require_normal_form(machine, say::kClaimGreibachForm(), say::kRuleNotGreibach, is_greibach_rule, outcome);
}

void require_no_unit_rules(const GrammarMachine& machine, Outcome& outcome) {
  require_of_each_rule(machine.grammar(), machine.alphabet(), say::kClaimNoUnitRules(), say::kUnitRule,
                       is_unit_rule, outcome);
}

void require_reduced(const GrammarMachine& machine, Outcome& outcome) {
  const Grammar& grammar = machine.grammar();
  const std::vector<bool> useful = useful_variables(grammar);
  const std::vector<bool> generating = variables_deriving(Yield::kAnyWord, grammar);
  const std::vector<bool> reachable = reachable_variables(grammar);
  const std::vector<Position> places = places_of_variables(grammar);
  std::vector<Diagnostic> violations;
  for (Variable variable = 0; variable < useful.size(); ++variable) {
    if (useful[variable]) continue;
    const Phrase<1>& reason = !generating[variable]  ? say::kUselessNeverFinishes
                              : !reachable[variable] ? say::kUselessUnreachable
                                                     : say::kUselessBesideUnfinished;
    violations.push_back(error_at(places[variable], reason(grammar.variables[variable])));
  }
  outcome.require(say::kClaimReduced(), std::move(violations));
}

void require_ll1(const GrammarMachine& machine, Outcome& outcome) {
  const GrammarWriter writer(machine.grammar(), machine.alphabet());
  Budget budget(kLookaheadBudget);
  std::vector<Diagnostic> violations;
  for (const auto& [first, second, lookahead] : ll1_conflicts(machine.grammar(), budget)) {
    Message message = lookahead == kNoSymbol ? say::kConflictAtEnd(writer.rule(first), writer.rule(second))
                                             : say::kConflictOnSymbol(writer.rule(first), writer.rule(second),
                                                                      machine.alphabet().name(lookahead));
    if (is_left_recursive(first) || is_left_recursive(second))
      message = message.followed_by(say::kLeftRecursion());
    violations.push_back(error_at(second.position, message));
  }
  outcome.require(say::kClaimLl1(), std::move(violations));
}

void require_unambiguous(const GrammarMachine& machine, Effort effort, Outcome& outcome) {
  const auto is_ll1 = [&](Budget& budget) { return ll1_conflicts(machine.grammar(), budget).empty(); };
  if (within_budget(kAmbiguityBudget, is_ll1).value_or(false)) {
    outcome.claims.push_back({say::kClaimUnambiguous(), true, say::kByLl1(), {Certainty::kProved}});
    return;
  }
  Budget budget(scaled(kAmbiguityBudget, effort));
  const AmbiguitySearch search = search_ambiguity(machine.grammar(), budget);
  if (search.inconclusive && !search.found) return outcome.leave_open(say::kAmbiguityOpen());
  const bool proved = search.found || search.proved_unambiguous;
  const Reach reach = proved ? Reach{Certainty::kProved}
                             : Reach{Certainty::kTested, search.exhaustive_length, search.samples};
  outcome.claims.push_back({say::kClaimUnambiguous(), !search.found, say::kBySearchForTwoTrees(), reach});
  if (!search.found) return;
  outcome.lower_to(Verdict::kWrong);
  outcome.messages.push_back(two_trees(machine, *search.found));
}

}  // namespace nerode::context_free
