#include "plugins/regular/kinds/minimization/result.h"

#include <stdexcept>

#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"
#include "plugins/regular/kinds/minimization/phrases.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/theory/simulator.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::minimization_kind {
namespace {

std::optional<Diagnostic> guess_in(const Automaton& automaton) {
  const auto guess_at = [](Position position) {
    return mistake_at(position, say::kResultNotDeterministic());
  };
  if (automaton.starts.size() != 1) return guess_at(automaton.starts_position);
  for (const Automaton::Transition& move : automaton.transitions) {
    if (move.label.size() != 1) return guess_at(move.position);
  }
  const auto clashes = clashing_transitions(automaton);
  if (clashes.empty()) return std::nullopt;
  return guess_at(automaton.transitions[clashes.front().second].position);
}

std::optional<Diagnostic> other_language_in(const ResultAutomaton& result, const GivenAutomaton& given,
                                            Budget& budget) {
  const Nfa own = to_nfa(result.automaton);
  const Differences found = compare_languages(own, given.nfa, budget);
  if (found.proved_equal()) return std::nullopt;
  // With neither proof nor witness, the budget has run out.
  if (!found.left.witness && !found.right.witness) budget.spend(budget.left() + 1);
  const Word& word = found.left.witness ? found.left.witness->word : found.right.witness.value().word;
  const bool is_accepted = Simulator(own).accepts(word, budget);
  if (is_accepted == Simulator(given.nfa).accepts(word, budget))
    throw std::logic_error("a witness does not separate the minimal automaton from the given one");
  const Phrase<1>& phrase = is_accepted ? say::kResultAccepts : say::kResultRejects;
  return mistake_at({}, phrase(abbreviated(result.alphabet.show(word))));
}

/// Requires: there is one start state.
Automaton reachable_part(const Automaton& dfa, const std::vector<bool>& reachable) {
  Automaton part;
  std::vector<State> numbers(dfa.states.size());
  for (State state = 0; state < dfa.states.size(); ++state) {
    numbers[state] = count_of(part.states);
    if (reachable[state]) part.states.push_back(dfa.states[state]);
  }
  part.starts = {numbers[dfa.starts.front()]};
  for (const Automaton::Transition& move : dfa.transitions) {
    if (reachable[move.from]) part.transitions.push_back({numbers[move.from], move.label, numbers[move.to]});
  }
  return part;
}

/// Books that keep the unreachable states also keep their classes.
std::ptrdiff_t unreachable_classes(const GivenAutomaton& given, const MarkingTable& solution) {
  const std::vector<bool> reachable = reachable_states(given.nfa);
  return std::ranges::count_if(solution.classes(), [&](const StateSet& states) {
    return std::ranges::none_of(states, [&](State state) { return reachable[state]; });
  });
}

std::optional<Diagnostic> spare_state_in(const Automaton& dfa, std::ptrdiff_t most_unreachable,
                                         Budget& budget) {
  const std::vector<bool> reachable = reachable_states(to_nfa(dfa));
  if (std::count(reachable.begin(), reachable.end(), false) > most_unreachable) {
    const auto first = std::find(reachable.begin(), reachable.end(), false) - reachable.begin();
    const Automaton::NamedState& state = dfa.states[static_cast<std::size_t>(first)];
    return mistake_at(state.position, say::kResultUnreachable(state.name));
  }
  const Automaton part = reachable_part(dfa, reachable);
  const std::optional<Redundancy> spare = find_redundancy(part, DeadState::kOneIsFree, budget);
  if (!spare) return std::nullopt;
  const Automaton::NamedState& state = part.states[spare->state];
  return mistake_at(state.position, say::kResultHasTwins(part.states[spare->twin.value()].name, state.name));
}

std::optional<Diagnostic> fault_in_result(const ResultAutomaton& result, const GivenAutomaton& given,
                                          const MarkingTable& solution) {
  // One more may be a dead state for the moves that the given automaton lacks.
  if (result.automaton.states.size() > given.nfa.states() + 1) return mistake_at({}, say::kResultTooLarge());
  if (auto guess = guess_in(result.automaton)) return guess;
  Budget budget(kStepsBudget);
  if (auto difference = other_language_in(result, given, budget)) return difference;
  return spare_state_in(result.automaton, unreachable_classes(given, solution), budget);
}

}  // namespace

ResultAutomaton read_result(const std::string& text, const GivenAutomaton& given,
                            const Conventions& conventions) {
  Reading reading(given.alphabet, Symbols::kStated, conventions);
  const MachinePtr machine = topic().formats.read({text}, "dfa", reading);
  const auto* written = dynamic_cast<const AutomatonMachine*>(machine.get());
  if (written == nullptr) fail({}, say::kResultNotAutomaton());
  return {written->automaton(), machine->alphabet(), reading.notes()};
}

std::vector<WrittenMarking::Class> classes_in_names(const ResultAutomaton& result,
                                                    const GivenAutomaton& given, Outcome& outcome) {
  std::vector<WrittenMarking::Class> classes;
  bool has_set = false;
  for (const Automaton::NamedState& state : result.automaton.states) {
    std::optional<StateSet> states = given.states.find_set({state.name, state.position});
    if (!states) return {};
    has_set |= states->size() > 1 || state.name.starts_with('{');
    if (!states->empty()) classes.push_back({std::move(*states), state.position});
  }
  // Names such as `1` and `2` may be new numbers.
  if (!has_set) return {};
  outcome.messages.push_back(note_at({}, say::kClassesFromNames()));
  return classes;
}

void check_result(const ResultAutomaton& result, const GivenAutomaton& given, const MarkingTable& solution,
                  Outcome& outcome) {
  append(outcome.messages, result.notes);
  outcome.require(say::kClaimResult(), fault_in_result(result, given, solution));
}

}  // namespace nerode::regular::minimization_kind
