#include "plugins/regular/machines/automaton_machine.h"

#include "checkers/text/strings.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::regular {

std::string AutomatonMachine::show(const StateSet& states) const {
  std::vector<std::string> names;
  for (const State state : states) names.push_back(name(state));
  return names.size() == 1 ? names.front() : '{' + list_of(names, 12) + '}';
}

Diagnostic AutomatonMachine::explain_acceptance(WordView /*word*/, const NfaRun& run) const {
  const std::vector<std::uint32_t> taken = origins_of(run.path);
  const auto accepts = [&](State state) { return automaton_.states[state].accepting; };
  const State start =
      run.path.empty() ? *std::ranges::find_if(automaton_.starts, accepts) : run.path.front().from;
  const State end = run.path.empty() ? start : run.path.back().to;
  Trace trace =
      make_trace({say::kHeadingRead(), say::kHeadingState()}, taken.size() + 1, [&](std::uint64_t step) {
        if (step == 0) return std::vector<Message>{"", name(start)};
        const Automaton::Transition& transition = automaton_.transitions[taken[step - 1]];
        return std::vector<Message>{alphabet().show(transition.label), name(transition.to)};
      });
  return {.message = say::kEndsAccepting(name(end)), .blocks = {std::move(trace)}};
}

Diagnostic AutomatonMachine::explain_rejection(WordView word, const NfaRun& run) const {
  if (run.arrivals.empty()) return {say::kLanguageIsEmpty()};
  // States past the named ones lie inside a label of several symbols.
  const auto named = [&](std::span<const Edge> arrivals) {
    return targets_below(automaton_.states.size(), arrivals);
  };
  const StateSet last = named(run.arrivals.back());
  const bool stuck = run.arrivals.size() <= word.size();
  Diagnostic explanation;
  if (last.empty()) {
    explanation.message = say::kLabelDoesNotFit();
  } else if (stuck) {
    explanation.message = say::kStuckWithoutMove(show(last), alphabet().name(word[run.arrivals.size() - 1]));
  } else {
    explanation.message =
        last.size() == 1 ? say::kEndsRejecting(show(last)) : say::kAllRunsEndRejecting(show(last));
  }
  explanation.blocks.emplace_back(
      trace_by_symbol(word, run, say::kHeadingState(), [&](std::span<const Edge> arrivals) {
        const StateSet states = named(arrivals);
        return states.empty() ? say::kInsideLabel() : Message(show(states));
      }));
  return explanation;
}

}  // namespace nerode::regular
