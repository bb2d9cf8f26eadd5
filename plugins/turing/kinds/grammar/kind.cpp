#include <algorithm>

#include "checkers/equivalence/effort.h"
#include "checkers/grading/options.h"
#include "checkers/words/slice_store.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/regular/machines/plain_rules.h"
#include "plugins/regular/machines/rule_checks.h"
#include "plugins/turing/kinds/grammar/options.pb.h"
#include "plugins/turing/kinds/grammar/phrases.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/machines/unrestricted_grammar.h"
#include "plugins/turing/topic/phrases.h"
#include "plugins/turing/topic/solver.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing::grammar_kind {
namespace {

using Options = options::Grammar;

/// Whether the rule is αAβ → αγβ. It is known not to shorten.
bool preserves_context(const Rule& rule) {
  const auto same_in_front = std::ranges::mismatch(rule.left, rule.right).in1 - rule.left.begin();
  const auto same_behind =
      std::mismatch(rule.left.rbegin(), rule.left.rend(), rule.right.rbegin(), rule.right.rend()).first -
      rule.left.rbegin();
  for (std::ptrdiff_t place = 0; place <= same_in_front && place < std::ssize(rule.left); ++place) {
    if (rule.left[place].is_variable() && std::ssize(rule.left) - place - 1 <= same_behind) return true;
  }
  return false;
}

bool is_kuroda(const Rule& rule) {
  if (rule.is_context_free() && rule.right.size() <= 1) return true;
  return rule.right.size() == 2 && rule.left.size() <= 2 &&
         std::ranges::all_of(rule.left, &Item::is_variable) &&
         std::ranges::all_of(rule.right, &Item::is_variable);
}

void check_rules(const Options::Require& require, const Grammar& grammar, const Alphabet& alphabet,
                 Outcome& outcome) {
  const auto each_rule = [&](const Message& claim, const Phrase<1>& complaint, const auto& is_faulty) {
    require_of_each_rule(grammar, alphabet, claim, complaint, is_faulty, outcome);
  };
  const bool exempt = start_may_be_empty(grammar);
  if (require.type() == 1 || require.has_form()) {
    each_rule(say::kClaimTypeOne(), say::kRuleShortens,
              [&](const Rule& rule) { return is_contracting(rule, grammar, exempt); });
  }
  const auto keeps_length = [](const Rule& rule) { return rule.right.size() >= rule.left.size(); };
  if (require.has_form() && require.form() == Options::FORM_CONTEXT_PRESERVING) {
    each_rule(say::kClaimContextPreserving(), say::kRuleChangesContext,
              [&](const Rule& rule) { return keeps_length(rule) && !preserves_context(rule); });
  }
  if (require.has_form() && require.form() == Options::FORM_KURODA) {
    each_rule(say::kClaimKuroda(), say::kRuleNotKuroda,
              [&](const Rule& rule) { return keeps_length(rule) && !is_kuroda(rule); });
  }
  if (require.has_max_rules()) require_max_rules(grammar, require.max_rules(), outcome);
  if (require.has_max_variables()) require_max_variables(grammar, require.max_variables(), outcome);
}

void check_form(const Options::Require& require, const Machine& machine, Outcome& outcome) {
  if (const auto* general = dynamic_cast<const UnrestrictedGrammar*>(&machine)) {
    check_rules(require, general->grammar(), machine.alphabet(), outcome);
  } else if (const auto* simple = dynamic_cast<const context_free::GrammarMachine*>(&machine)) {
    check_rules(require, simple->grammar(), machine.alphabet(), outcome);
  } else {
    record_wrong_type(machine, say::kAnyGrammar(), outcome);
  }
}

void state(const Options::Require& require, const LanguageTask& task, Preparation& preparation) {
  // Checking any grammar names all that is required.
  Reading reading({}, Symbols::kOpen, {});
  const MachinePtr any = topic().formats.read({"S -> a"}, "unrestricted-grammar", reading);
  Outcome outcome;
  check_form(require, *any, outcome);
  std::vector<Message> requirements;
  requirements.reserve(outcome.claims.size());
  for (const Claim& claim : outcome.claims) requirements.push_back(claim.subject);
  state_requirements(requirements, preparation.offer);

  const bool has_words =
      std::any_of(task.slices.begin() + 1, task.slices.end(), [](Slice slice) { return slice != kNoWords; });
  if (!preparation.validating || !has_words) return;
  const auto warn_if = [&](bool is_zero, const char* field) {
    if (is_zero) preparation.warnings.emplace_back(warning_at({}, say::kNeedsARule())).field = field;
  };
  warn_if(require.has_max_rules() && require.max_rules() == 0, "require.max_rules");
  warn_if(require.has_max_variables() && require.max_variables() == 0, "require.max_variables");
}

Grader prepare(const Options& options, Preparation& preparation) {
  Options::Require require = options.require();
  if (!require.has_type()) require.set_type(options.type());
  if (require.type() > 1 || (options.has_type() && options.type() != require.type())) {
    fail_option(options.require().has_type() ? "require.type" : "type", say::kGrammarType());
  }
  settle_ebnf(require.has_form() ? NormalForm::kRequired : NormalForm::kNone, options.language(),
              preparation.settings.conventions);
  LanguageTask task = prepare_language_task(topic(), language_options(options.language()), preparation);
  if (task.slices.size() <= kLeastLength) fail_option("reference", say::kReferenceNotListable());
  state(require, task, preparation);
  const auto shared = std::make_shared<const LanguageTask>(std::move(task));
  Grader grader = [shared, require](const Source& answer) {
    const auto check = [&](const Machine& machine, Outcome& outcome) {
      check_form(require, machine, outcome);
    };
    return judge_language(*shared, answer, {"unrestricted-grammar", check});
  };
  offer_solution(preparation, grader, [shared] { return grammar_attempts(*shared); });
  return grader;
}

}  // namespace

Kind define() {
  return make_kind({.name = "grammar",
                    .summary = say::kAboutGrammar(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "grammar",
                    .answer_form = "// variables begin with a capital\n"
                                   "S -> xSY | z\n"
                                   "zY -> yz\n"},
                   prepare);
}

}  // namespace nerode::turing::grammar_kind
