#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "checkers/support/index.h"
#include "checkers/words/word.h"

namespace nerode::regular {

using State = std::uint32_t;
/// Sorted, without repeats.
using StateSet = std::vector<State>;

/// Sorts after every symbol.
inline constexpr Symbol kEpsilon = std::numeric_limits<Symbol>::max();
inline constexpr std::uint32_t kNoOrigin = std::numeric_limits<std::uint32_t>::max();

struct Edge {
  State from = 0;
  Symbol symbol = kEpsilon;
  State to = 0;
  /// The transition, rule or symbol of an expression that this edge completes, so that a run can be told in
  /// the student's own terms.
  std::uint32_t origin = kNoOrigin;

  auto operator<=>(const Edge&) const = default;
};

/// A finite automaton with ε-moves and any number of start states. A missing move rejects.
struct Nfa {
  /// One entry per state.
  std::vector<bool> accepting;
  std::vector<State> starts;
  std::vector<Edge> edges;

  [[nodiscard]] std::uint32_t states() const { return count_of(accepting); }
  [[nodiscard]] std::size_t size() const { return accepting.size() + edges.size(); }

  State add_state();
  /// Edges that spell `word`, through new states.
  void add_path(State from, WordView word, State to, std::uint32_t origin = kNoOrigin);
  /// Copies the states and edges of `other`, but not its starts. Returns what was added to its state numbers.
  State add_copy(const Nfa& other);
};

/// The edges out of each state, sorted by symbol.
class Adjacency {
 public:
  explicit Adjacency(const Nfa& nfa);

  [[nodiscard]] std::span<const Edge> from(State state) const {
    return {edges_.data() + first_[state], edges_.data() + first_[state + 1]};
  }

 private:
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_;
};

/// Accepts the words of `nfa` backwards.
[[nodiscard]] Nfa reversed(const Nfa& nfa);

[[nodiscard]] std::vector<bool> reachable_states(const Nfa& nfa);
/// The states from which some word is accepted.
[[nodiscard]] std::vector<bool> live_states(const Nfa& nfa);

/// Drops the starts and edges that no accepting run uses. States keep their numbers.
[[nodiscard]] Nfa trimmed(Nfa nfa);

}  // namespace nerode::regular
