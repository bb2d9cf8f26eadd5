#pragma once

#include <optional>

#include "checkers/grading/language_task.h"
#include "plugins/regular/theory/automaton.h"

/// What every answer to a problem must have, as far as that is proved. `validate` holds the requirements
/// against it.
namespace nerode::regular {

struct LowerBounds {
  std::uint32_t dfa_states = 0;
  /// The same without a dead state.
  std::uint32_t live_dfa_states = 0;
  /// Of an NFA that reads at most one symbol per move, without dead states.
  std::uint32_t nfa_states = 0;
  /// The symbols that occur in some word.
  std::uint32_t symbols = 0;
  bool infinite = false;
};

/// For set notation it looks no further than `enough` states. Where nothing is known, the bounds are 0.
[[nodiscard]] LowerBounds lower_bounds(const LanguageTask& task, std::uint32_t enough);

/// Recognises the usual shapes of sets that are not regular: exponents that grow together or are compared,
/// unary squares, powers and primes, a word with its copy or mirror image, and compared counts.
/// Complement and reversal keep a language so. False says nothing.
[[nodiscard]] bool is_provably_not_regular(const Reference& reference, const LanguageTask& task);

/// Warns if the reference is such a set. Returns whether it is.
bool warn_if_not_regular(const Reference& reference, const LanguageTask& task, Preparation& preparation);

}  // namespace nerode::regular
