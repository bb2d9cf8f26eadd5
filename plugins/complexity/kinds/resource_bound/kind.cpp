#include "checkers/equivalence/effort.h"
#include "checkers/grading/options.h"
#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/resource_bound/options.pb.h"
#include "plugins/complexity/kinds/resource_bound/phrases.h"
#include "plugins/complexity/kinds/resource_bound/resources.h"
#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/topic/phrases.h"
#include "plugins/turing/topic/solver.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::complexity::resource_bound_kind {
namespace {

using options::ResourceBound;

Grader prepare(const ResourceBound& options, Preparation& preparation) {
  const ResourceBound::Require& require = options.require();
  const turing::Demands demands{.tapes = stated(require.has_tapes(), require.tapes()),
                                .deterministic = require.deterministic(),
                                .max_states = stated(require.has_max_states(), require.max_states())};
  if (demands.tapes == 0U) fail_option("require.tapes", say::kTapeCount(turing::kMostTapes));
  resources::Bounds bounds{.input_tape = static_cast<resources::InputTape>(options.input_tape() - 1),
                           .from_length = options.from_length()};
  if (options.has_time()) bounds.time = options.time();
  if (options.has_space()) bounds.space = options.space();
  LanguageTask task =
      prepare_language_task(turing::topic(), language_options(options.language()), preparation);
  if (task.slices.size() <= kLeastLength) fail_option("reference", say::kReferenceNotListable());
  if (task.alphabet.size() == 0) fail_option("reference", say::kAlphabetNeeded());
  Grader grader = resources::resource_grader(task, demands, bounds, preparation);
  offer_solution(preparation, grader, [task = std::move(task)] { return turing::machine_attempts(task); });
  return grader;
}

}  // namespace

Kind define() {
  return make_kind({.name = "resource-bound",
                    .summary = say::kAboutResourceBound(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .extension = "tm",
                    .answer_form = turing::kMachineForm},
                   prepare);
}

}  // namespace nerode::complexity::resource_bound_kind
