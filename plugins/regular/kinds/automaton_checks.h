#pragma once

#include <optional>
#include <vector>

#include "checkers/feedback/outcome.h"
#include "checkers/grading/options.h"
#include "plugins/regular/machines/automaton_machine.h"

/// The requirements that DFAs and NFAs share.
namespace nerode::regular {

/// One more than feedback shows, so that it can say that there are more.
inline constexpr std::size_t kMostViolations = 4;

using Violations = std::vector<Diagnostic>;

[[nodiscard]] Violations epsilon_moves(const AutomatonMachine& machine, const Phrase<2>& complaint);
[[nodiscard]] Violations extra_starts(const AutomatonMachine& machine);

struct SizeDemands {
  bool complete = false;
  std::optional<std::uint32_t> max_states;

  [[nodiscard]] DeadState dead_state() const { return complete ? DeadState::kCounts : DeadState::kOneIsFree; }
};

/// For a message with the fields `complete` and `max_states`.
template <class Require>
[[nodiscard]] SizeDemands size_demands(const Require& require) {
  return {require.complete(), stated(require.has_max_states(), require.max_states())};
}

void check_size_and_completeness(const SizeDemands& demands, const AutomatonMachine& machine,
                                 const Alphabet& alphabet, Outcome& outcome);

}  // namespace nerode::regular
