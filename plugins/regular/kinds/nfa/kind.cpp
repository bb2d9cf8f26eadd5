#include "checkers/grading/options.h"
#include "plugins/regular/kinds/automaton_checks.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/nfa/options.pb.h"
#include "plugins/regular/kinds/nfa/phrases.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/topic/feasibility.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::nfa_kind {
namespace {

void check_nfa(const options::Nfa::Require& require, const AutomatonMachine& machine,
               const LanguageTask& task, Outcome& outcome) {
  if (require.epsilon_free())
    outcome.require(say::kClaimNoEpsilonMoves(), epsilon_moves(machine, say::kEpsilonMove));
  if (require.single_start()) outcome.require(say::kClaimSingleStart(), extra_starts(machine));
  check_size_and_completeness(size_demands(require), machine, task.alphabet, outcome);
}

void add_nfa_extras(const options::Nfa& options, const LanguageTask& task, const Grader& grader,
                    Preparation& preparation) {
  const options::Nfa::Require& require = options.require();
  const AutomatonGoal goal{.complete = require.complete(),
                           .epsilon_free = require.epsilon_free(),
                           .single_start = require.single_start()};
  offer_solution(preparation, grader, [task, goal] { return automaton_attempts(task, goal); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options.language()).reference, task, preparation) ||
      !require.has_max_states())
    return;
  const std::uint32_t least = lower_bounds(task, UINT32_MAX).nfa_states;
  if (least > require.max_states())
    warn_of_option("require.max_states", say::kNfaNeedsStates(least), preparation);
}

Grader prepare(const options::Nfa& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "nfa", say::kAFiniteAutomaton(), check_nfa,
                         add_nfa_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "nfa",
                    .summary = say::kAboutNfa(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "nfa",
                    .answer_form = "// state symbol -> next states\n"
                                   "start: q0\n"
                                   "accept: q2\n"
                                   "q0 x -> q0, q1\n"
                                   "q1 y,z -> q2\n"
                                   "q1 ε -> q2\n"},
                   prepare);
}

}  // namespace nerode::regular::nfa_kind
