#include "plugins/regular/kinds/automaton_checks.h"

#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular {
namespace {

Violations gaps(const AutomatonMachine& machine, const Alphabet& alphabet) {
  Violations found;
  for (const auto& [state, symbol] : missing_moves(machine.automaton(), alphabet.size(), kMostViolations)) {
    found.push_back(error_at(machine.automaton().states[state].position,
                             say::kMissingMove(machine.name(state), alphabet.name(symbol))));
  }
  return found;
}

/// A move on a word of n symbols stands for n moves, with states in between.
std::size_t hidden_states(const Automaton& automaton) {
  std::size_t hidden = 0;
  for (const Automaton::Transition& move : automaton.transitions)
    hidden += std::max<std::size_t>(move.label.size(), 1) - 1;
  return hidden;
}

}  // namespace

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

void check_size_and_completeness(const SizeDemands& demands, const AutomatonMachine& machine,
                                 const Alphabet& alphabet, Outcome& outcome) {
  if (demands.complete) outcome.require(say::kClaimComplete(), gaps(machine, alphabet));
  if (!demands.max_states) return;
  const std::uint32_t most = *demands.max_states;
  const std::size_t named = counted_states(machine.automaton(), demands.dead_state());
  const std::size_t hidden = hidden_states(machine.automaton());
  const std::size_t counted = named + hidden;
  Message excess = say::kTooManyStates(counted, most);
  if (hidden > 0) excess = excess.followed_by(say::kHiddenStates(hidden));
  if (named < machine.automaton().states.size()) excess = excess.followed_by(say::kDeadStateNotCounted());
  outcome.require_at_most(counted, most, say::kClaimMaxStates(most), excess);
}

}  // namespace nerode::regular
