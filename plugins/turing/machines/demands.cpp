#include "plugins/turing/machines/demands.h"

#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

/// One more than feedback shows, so that it can say that there are more.
constexpr std::size_t kMostViolations = 4;

std::vector<Diagnostic> nondeterminism(const Program& program) {
  std::vector<Diagnostic> found;
  for (const auto& [first, second] : clashing_transitions(program, kMostViolations)) {
    const Transition& later = program.transitions[second];
    found.push_back(
        error_at(later.position, say::kMovesClash(write_transition(program, program.transitions[first]),
                                                  write_transition(program, later))));
  }
  return found;
}

/// A state that only serves to reject, which a machine could as well do by having no move.
bool has_dead_state(const TuringMachine& machine) {
  const Program& program = machine.program();
  for (State state = 0; state < program.states.size(); ++state) {
    const bool accepts = program.states[state].role == Role::kAccepting;
    if (!accepts && state != program.start && !machine.table().can_move(state)) return true;
  }
  return false;
}

void check_states(const TuringMachine& machine, std::uint32_t most, Outcome& outcome) {
  const bool one_is_free = has_dead_state(machine) && machine.program().has_accepting_state();
  const std::size_t counted = machine.written().written_states - (one_is_free ? 1 : 0);
  Message excess = say::kTooManyStates(counted, most);
  if (one_is_free) excess = excess.followed_by(say::kDeadStateNotCounted());
  outcome.require_at_most(counted, most, say::kClaimMaxStates(most), excess);
}

}  // namespace

StepBound::StepBound(const std::string& text)
    : text_(text), expression_(text, Expression::Type::kNumber, {.numbers = {"n"}}, {}) {}

std::optional<std::uint64_t> StepBound::at(std::size_t length) const {
  const auto value = within_budget(kStepBoundBudget, [&](Budget& budget) -> std::optional<std::int64_t> {
    const std::optional<Number> exact =
        expression_.number({.numbers = {static_cast<std::int64_t>(length)}}, budget);
    return exact ? exact->floor(budget).small() : std::nullopt;
  });
  if (!value || !*value || **value < 0) return std::nullopt;
  return **value;
}

void check_form(const TuringMachine& machine, const Demands& demands, Outcome& outcome) {
  const Program& program = machine.program();
  if (const auto most = demands.tapes) {
    outcome.require_at_most(program.tapes, *most, say::kClaimTapes(*most),
                            say::kTooManyTapes(program.tapes, *most));
  }
  if (demands.deterministic) outcome.require(say::kClaimDeterministic(), nondeterminism(program));
  if (demands.max_states) check_states(machine, *demands.max_states, outcome);
}

}  // namespace nerode::turing
