#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/problem_options.h"
#include "plugins/complexity/kinds/reduction/options.pb.h"
#include "plugins/complexity/kinds/reduction/phrases.h"
#include "plugins/complexity/kinds/statements.h"

namespace nerode::complexity::reduction_kind {
namespace {

Grader prepare(const options::Reduction& options, Preparation& preparation) {
  ReductionTask task{.from = definition_from(options.from(), "from", Role::kGivenToProgram),
                     .to = definition_from(options.to(), "to", Role::kWritten),
                     .settings = preparation.settings};
  const options::Reduction::Require& require = options.require();
  if (require.has_max_steps())
    reading_option("require.max_steps", [&] { task.max_steps.emplace(require.max_steps()); });
  if (require.has_max_size())
    reading_option("require.max_size", [&] { task.max_size.emplace(require.max_size()); });
  offer_reduction(task, preparation);
  return [task](const Source& answer) { return grade_reduction(task, answer.text); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "reduction",
                    .summary = say::kReductionAbout(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .extension = "lua",
                    .answer_form = "function reduce(instance)\n"
                                   "  local result = {}\n"
                                   "  -- result.field = …\n"
                                   "  return result\n"
                                   "end\n"},
                   prepare);
}

}  // namespace nerode::complexity::reduction_kind
