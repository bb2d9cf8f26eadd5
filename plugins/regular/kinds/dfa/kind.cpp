#include "checkers/grading/options.h"
#include "plugins/regular/catalogue.h"
#include "plugins/regular/convert/catalogue.h"
#include "plugins/regular/topic/feasibility.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/options.pb.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular {
namespace {

/// One more than feedback shows, so that it can say that there are more.
constexpr std::size_t kMostViolations = 4;
constexpr std::uint64_t kMinimisationBudget = 200'000'000;

using Violations = std::vector<Diagnostic>;

Violations epsilon_moves(const AutomatonMachine& machine, const Phrase<2>& complaint) {
  Violations found;
  for (const Automaton::Transition& move : machine.automaton().transitions) {
    if (move.label.empty() && found.size() < kMostViolations) {
      found.push_back(error_at(move.position, complaint(machine.name(move.from), machine.name(move.to))));
    }
  }
  return found;
}

Violations extra_starts(const AutomatonMachine& machine) {
  const Automaton& automaton = machine.automaton();
  if (automaton.starts.size() == 1) return {};
  return {error_at(automaton.starts_position, say::kSeveralStarts(machine.show(automaton.starts)))};
}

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

Violations gaps(const AutomatonMachine& machine, const Alphabet& alphabet) {
  Violations found;
  for (const auto& [state, symbol] : missing_moves(machine.automaton(), alphabet.size(), kMostViolations)) {
    found.push_back(error_at(machine.automaton().states[state].position,
                             say::kMissingMove(machine.name(state), alphabet.name(symbol))));
  }
  return found;
}

template <class Require>
DeadState dead_state_under(const Require& require) {
  return require.complete() ? DeadState::kCounts : DeadState::kOneIsFree;
}

template <class Require>
void check_size_and_completeness(const Require& require, const AutomatonMachine& machine,
                                 const Alphabet& alphabet, Outcome& outcome) {
  if (require.complete()) outcome.require(say::kClaimComplete(), gaps(machine, alphabet));
  if (!require.has_max_states()) return;
  const std::size_t counted = counted_states(machine.automaton(), dead_state_under(require));
  Message excess = say::kTooManyStates(counted, require.max_states());
  if (counted < machine.automaton().states.size()) excess = excess.followed_by(say::kDeadStateNotCounted());
  outcome.require_at_most(counted, require.max_states(), say::kClaimMaxStates(require.max_states()), excess);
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
  check_size_and_completeness(require, machine, task.alphabet, outcome);
  if (require.minimal() && choices.empty()) check_minimal(machine, dead_state_under(require), outcome);
}

void check_nfa(const options::Nfa::Require& require, const AutomatonMachine& machine,
               const LanguageTask& task, Outcome& outcome) {
  if (require.epsilon_free())
    outcome.require(say::kClaimNoEpsilonMoves(), epsilon_moves(machine, say::kEpsilonMove));
  if (require.single_start()) outcome.require(say::kClaimSingleStart(), extra_starts(machine));
  check_size_and_completeness(require, machine, task.alphabet, outcome);
}

void add_dfa_extras(const options::Dfa& options, const LanguageTask& task, const Grader& grader,
                    Preparation& preparation) {
  const options::Dfa::Require& require = options.require();
  const AutomatonGoal goal{
      .deterministic = true, .minimal = require.minimal(), .complete = require.complete()};
  offer_solution(preparation, grader, [task, goal] { return automaton_attempts(task, goal); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options).reference, task, preparation) ||
      !require.has_max_states())
    return;
  const LowerBounds bounds = lower_bounds(task, require.max_states());
  const std::uint32_t least = require.complete() ? bounds.dfa_states : bounds.live_dfa_states;
  if (least > require.max_states())
    warn_of_option("require.max_states", say::kDfaNeedsStates(least), preparation);
}

void add_nfa_extras(const options::Nfa& options, const LanguageTask& task, const Grader& grader,
                    Preparation& preparation) {
  const options::Nfa::Require& require = options.require();
  const AutomatonGoal goal{.complete = require.complete(),
                           .epsilon_free = require.epsilon_free(),
                           .single_start = require.single_start()};
  offer_solution(preparation, grader, [task, goal] { return automaton_attempts(task, goal); });
  if (!preparation.validating ||
      warn_if_not_regular(language_options(options).reference, task, preparation) ||
      !require.has_max_states())
    return;
  const std::uint32_t least = lower_bounds(task, UINT32_MAX).nfa_states;
  if (least > require.max_states())
    warn_of_option("require.max_states", say::kNfaNeedsStates(least), preparation);
}

Grader prepare_dfa(const options::Dfa& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "dfa", say::kADfa(), check_dfa, add_dfa_extras);
}

Grader prepare_nfa(const options::Nfa& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "nfa", say::kAFiniteAutomaton(), check_nfa,
                         add_nfa_extras);
}

}  // namespace

Kind dfa_kind() {
  return make_kind({.name = "dfa",
                    .summary = say::kAboutDfa(),
                    .example_problem = "id: even-a\n"
                                       "kind: dfa\n"
                                       "prompt: Build a DFA for the words with an even number of a.\n"
                                       "alphabet: [a, b]\n"
                                       "reference: {regex: 'b*(ab*ab*)*'}\n"
                                       "require: {max_states: 2}\n",
                    .example_answer = "start: even\n"
                                      "accept: even\n"
                                      "even a -> odd\n"
                                      "even b -> even\n"
                                      "odd a -> even\n"
                                      "odd b -> odd\n",
                    .gives_partial_credit = true,
                    .extension = "dfa",
                    .answer_form = "// state symbol -> next state\n"
                                   "start: q0\n"
                                   "accept: q1 q2\n"
                                   "q0 x -> q1\n"
                                   "q1 y,z -> q2\n"},
                   prepare_dfa);
}

Kind nfa_kind() {
  return make_kind({.name = "nfa",
                    .summary = say::kAboutNfa(),
                    .example_problem = "id: ends-in-ab\n"
                                       "kind: nfa\n"
                                       "prompt: Build an NFA for the words that end in ab.\n"
                                       "alphabet: [a, b]\n"
                                       "reference: {regex: '(a|b)*ab'}\n"
                                       "require: {max_states: 3, epsilon_free: true}\n",
                    .example_answer = "start: q0\n"
                                      "accept: q2\n"
                                      "q0 a,b -> q0\n"
                                      "q0 a -> q1\n"
                                      "q1 b -> q2\n",
                    .gives_partial_credit = true,
                    .extension = "nfa",
                    .answer_form = "// state symbol -> next states\n"
                                   "start: q0\n"
                                   "accept: q2\n"
                                   "q0 x -> q0, q1\n"
                                   "q1 y,z -> q2\n"
                                   "q1 ε -> q2\n"},
                   prepare_nfa);
}

}  // namespace nerode::regular
