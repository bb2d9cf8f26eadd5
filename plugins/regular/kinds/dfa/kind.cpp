#include "checkers/equivalence/phrases.h"
#include "checkers/grading/options.h"
#include "plugins/regular/kinds/automaton_checks.h"
#include "plugins/regular/kinds/dfa/options.pb.h"
#include "plugins/regular/kinds/dfa/phrases.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/theory/budgets.h"
#include "plugins/regular/topic/feasibility.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::dfa_kind {
namespace {

Violations nondeterminism(const AutomatonMachine& machine) {
  const std::vector<Automaton::Transition>& moves = machine.automaton().transitions;
  Violations found = extra_starts(machine);
  for (const auto& [first, second] : clashing_transitions(machine.automaton())) {
    if (found.size() >= kMostViolations) break;
    const Automaton::Transition& move = moves[second];
    found.push_back(
        error_at(move.position, say::kTwoMoves(machine.name(move.from), machine.alphabet().show(move.label),
                                               machine.name(moves[first].to), machine.name(move.to))));
  }
  append(found, epsilon_moves(machine, say::kEpsilonMoveInDfa));
  for (const Automaton::Transition& move : moves) {
    if (move.label.size() > 1 && found.size() < kMostViolations) {
      found.push_back(error_at(
          move.position, say::kWordLabelInDfa(machine.name(move.from), machine.alphabet().show(move.label))));
    }
  }
  return found;
}

void check_minimal(const AutomatonMachine& machine, DeadState dead_state, Outcome& outcome) {
  const auto redundancy = within_budget(kMinimisationBudget, [&](Budget& budget) {
    return find_redundancy(machine.automaton(), dead_state, budget);
  });
  if (!redundancy) {
    outcome.leave_open(say::kOutOfBudget());
    return;
  }
  Violations found;
  if (*redundancy) {
    const auto [state, twin] = **redundancy;
    found.push_back(error_at(machine.automaton().states[state].position,
                             twin ? say::kEquivalentStates(machine.name(*twin), machine.name(state))
                                  : say::kUnreachableState(machine.name(state))));
    found.back().level = Level::kCounterexample;
  }
  outcome.require(say::kClaimMinimal(), found);
}

void check_dfa(const options::Dfa::Require& require, const AutomatonMachine& machine,
               const LanguageTask& task, Outcome& outcome) {
  const Violations choices = nondeterminism(machine);
  outcome.require(say::kClaimDeterministic(), choices);
  check_size_and_completeness(size_demands(require), machine, task.alphabet, outcome);
  if (require.minimal() && choices.empty())
    check_minimal(machine, size_demands(require).dead_state(), outcome);
}

void add_dfa_extras(const options::Dfa& options, const LanguageTask& task, const Grader& grader,
                    Preparation& preparation) {
  const options::Dfa::Require& require = options.require();
  const AutomatonGoal goal{
      .deterministic = true, .minimal = require.minimal(), .complete = require.complete()};
  offer_solution(preparation, grader, [task, goal] { return automaton_attempts(task, goal); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options.language()).reference, task, preparation) ||
      !require.has_max_states())
    return;
  const LowerBounds bounds = lower_bounds(task, require.max_states());
  const std::uint32_t least = require.complete() ? bounds.dfa_states : bounds.live_dfa_states;
  if (least > require.max_states())
    warn_of_option("require.max_states", say::kDfaNeedsStates(least), preparation);
}

Grader prepare(const options::Dfa& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "dfa", say::kADfa(), check_dfa, add_dfa_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "dfa",
                    .summary = say::kAboutDfa(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "dfa",
                    .answer_form = "// state symbol -> next state\n"
                                   "start: q0\n"
                                   "accept: q1 q2\n"
                                   "q0 x -> q1\n"
                                   "q1 y,z -> q2\n"},
                   prepare);
}

}  // namespace nerode::regular::dfa_kind
