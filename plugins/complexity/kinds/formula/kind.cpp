#include "checkers/support/index.h"
#include "plugins/complexity/kinds/formula/options.pb.h"
#include "plugins/complexity/kinds/formula/phrases.h"
#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/logic_options.h"

namespace nerode::complexity::formula_kind {
namespace {

using logic::Notation;
using options::Formula;

Grader prepare(const Formula& options, Preparation& preparation) {
  const Formula::Require& require = options.require();
  const auto form_is = [&](std::initializer_list<Formula::Form> forms) {
    return require.has_form() && has(forms, require.form());
  };
  logic::Demands demands{
      .horn = form_is({Formula::FORM_HORN}),
      .canonical = form_is({Formula::FORM_CANONICAL_CNF, Formula::FORM_CANONICAL_DNF}),
      .max_clause_size = stated(require.has_max_clause_size(), require.max_clause_size()),
      .clause_size = stated(require.has_clause_size(), require.clause_size()),
      .max_clauses = stated(require.has_max_clauses(), require.max_clauses()),
      .max_literals = stated(require.has_max_literals(), require.max_literals()),
  };
  if (form_is({Formula::FORM_2_CNF, Formula::FORM_3_CNF})) {
    demands.max_clause_size =
        std::min(demands.max_clause_size.value_or(UINT32_MAX), form_is({Formula::FORM_2_CNF}) ? 2U : 3U);
  }
  const bool limits_clauses = demands.max_clause_size || demands.clause_size || demands.max_clauses;
  if (form_is({Formula::FORM_NNF})) {
    if (limits_clauses) fail_option("require.form", say::kLogicNoClausesInNnf());
    demands.form = logic::Form::kNnf;
  } else if (form_is({Formula::FORM_DNF, Formula::FORM_CANONICAL_DNF})) {
    demands.form = logic::Form::kDnf;
  } else if (require.has_form() || limits_clauses) {
    demands.form = logic::Form::kCnf;
  }
  return logic_grader(options, Notation::kFormula, std::move(demands), preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "formula",
                    .summary = say::kAboutFormula(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .answer_form = "// ¬ ∧ ∨ ⊕ → ↔   or   ! & | xor -> <->\n"
                                   "(u | !v) & w\n"},
                   prepare);
}

}  // namespace nerode::complexity::formula_kind
