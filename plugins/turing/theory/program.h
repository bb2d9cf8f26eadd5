#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "checkers/text/position.h"
#include "checkers/words/word.h"

namespace nerode::turing {

using State = std::uint32_t;
/// A tape symbol. The blank comes first, then the input symbols in their order, then all others.
using Cell = std::uint16_t;
using Cells = std::vector<Cell>;
using CellView = std::span<const Cell>;
/// A position on a tape. The input begins at 0.
using Place = std::int32_t;

inline constexpr Cell kBlank = 0;
inline constexpr Cell kNoCell = UINT16_MAX;

[[nodiscard]] constexpr Cell cell_of(Symbol symbol) {
  return static_cast<Cell>(symbol + 1);
}
[[nodiscard]] Cells cells_of(WordView word);

enum class Direction : std::int8_t { kLeft = -1, kStay = 0, kRight = 1 };

/// What a rule does on one tape.
struct Action {
  Cell read = kBlank;
  /// Matches every symbol except `read`, and so all of them if that is kNoCell.
  bool negated = false;
  /// kNoCell leaves the cell as it is.
  Cell write = kNoCell;
  Direction move = Direction::kStay;

  [[nodiscard]] bool matches(Cell cell) const { return (cell == read) != negated; }
  [[nodiscard]] Cell written_over(Cell cell) const { return write == kNoCell ? cell : write; }
  auto operator<=>(const Action&) const = default;
};

struct Transition {
  State from = 0;
  State to = 0;
  /// One for each tape.
  std::vector<Action> actions;
  /// Of the transitions that match, only those of the lowest rank apply.
  std::uint32_t rank = 0;
  Position position;
};

// What textbooks disagree on. The enumerators are in the order of the conventions' values.
enum class TapeEnds { kTwoWay, kOneWay };
enum class Acceptance { kOnEntering, kOnHalting };
/// What it takes for a nondeterministic machine to count as halting.
enum class Branches { kAllHalt, kOneHalts };
enum class OutputPlace { kRightOfHead, kLeftOfHead, kWholeTape };
enum class OutputTape { kLast, kFirst };
/// How the machine can tell where its input ends.
enum class InputEnd { kBlankAfter, kMarkedSymbol, kEndMarker };

enum class Role : std::uint8_t { kOrdinary, kAccepting, kRejecting };

/// A Turing machine with any number of tapes, deterministic or not.
struct Program {
  struct StateInfo {
    std::string name;
    Role role = Role::kOrdinary;
    Position position;
  };

  std::vector<StateInfo> states;
  /// By cell.
  std::vector<std::string> symbols;
  std::vector<Transition> transitions;
  State start = 0;
  std::uint32_t tapes = 1;

  TapeEnds ends = TapeEnds::kTwoWay;
  Acceptance acceptance = Acceptance::kOnEntering;
  Branches branches = Branches::kAllHalt;
  OutputPlace output_place = OutputPlace::kRightOfHead;
  OutputTape output_tape = OutputTape::kLast;

  InputEnd input_end = InputEnd::kBlankAfter;
  /// What stands just before and just after the input.
  Cell before_input = kBlank;
  Cell after_input = kBlank;
  /// Of the first head: on the input, or on the marker before it.
  Place start_place = 0;
  /// For InputEnd::kMarkedSymbol, what each input cell becomes if it is the last.
  Cells marked;

  /// Whether the machine halts in this state, whatever transitions leave it.
  [[nodiscard]] bool stops_in(State state) const {
    const Role role = states[state].role;
    return role == Role::kRejecting || (role == Role::kAccepting && acceptance == Acceptance::kOnEntering);
  }
  [[nodiscard]] bool has_accepting_state() const;
  /// The last symbol of the input as the machine gets it.
  [[nodiscard]] Cell as_last(Cell cell) const { return cell < marked.size() ? marked[cell] : cell; }
  /// The place that a head cannot move left of.
  [[nodiscard]] Place wall(std::size_t tape) const {
    if (ends == TapeEnds::kTwoWay) return INT32_MIN;
    return tape == 0 && before_input != kBlank ? -1 : 0;
  }
};

/// The cells in which a linear bounded automaton may take a step, on each of its tapes.
struct Bounds {
  Place lowest = 0;
  Place highest = 0;
  /// On the first tape these two cells mark the ends, and must keep their symbols.
  bool ends_are_markers = false;
};

[[nodiscard]] Bounds linear_bounds(const Program& program, std::size_t input_length);

/// Keeps the first of each set of equal transitions, and groups them by state.
void merge_repeats(Program& program);

/// Up to `most` pairs of transitions, by index, that can both apply and have different effects.
/// Requires: the transitions are grouped by state.
[[nodiscard]] std::vector<std::pair<std::uint32_t, std::uint32_t>> clashing_transitions(
    const Program& program, std::size_t most);

/// If no transitions clash, ranks them so that one applies at a time: wildcards may overlap to the same
/// effect. Returns whether none clash. Requires: the transitions are grouped by state.
bool rank_if_deterministic(Program& program);

/// One path through a machine's choices.
struct Branch {
  /// The transition taken, by index, each time that several applied.
  std::vector<std::uint32_t> choices;
  std::uint64_t steps = 0;
};

/// A branch that never halts: what it does in its last `period` steps, it can do again and again.
struct Loop {
  Branch branch;
  std::uint64_t period = 0;
};

}  // namespace nerode::turing
