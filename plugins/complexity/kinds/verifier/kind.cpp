#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/problem_options.h"
#include "plugins/complexity/kinds/statements.h"
#include "plugins/complexity/kinds/verifier/options.pb.h"
#include "plugins/complexity/kinds/verifier/phrases.h"

namespace nerode::complexity::verifier_kind {
namespace {

Grader prepare(const options::Verifier& options, Preparation& preparation) {
  const VerifierTask task{definition_from(options.problem(), "problem", Role::kGivenToProgram),
                          options.foreign_items(), preparation.settings};
  offer_verifier(task, preparation);
  return [task](const Source& answer) { return grade_verifier(task, answer.text); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "verifier",
                    .summary = say::kVerifierAbout(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .extension = "lua",
                    .answer_form = "function verify(instance, certificate)\n"
                                   "  -- if … then return true end\n"
                                   "  return false\n"
                                   "end\n"},
                   prepare);
}

}  // namespace nerode::complexity::verifier_kind
