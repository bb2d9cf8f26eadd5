#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "plugins/turing/theory/program.h"
#include "tests/support/property.h"

/// Turing machines by the definition, and random ones to compare on.
namespace nerode::turing::naive {

struct Snapshot {
  State state = 0;
  std::vector<Place> heads;
  /// By tape and place. Blanks are left out.
  std::map<std::pair<std::size_t, Place>, Cell> cells;

  [[nodiscard]] Cell at(std::size_t tape, Place place) const {
    const auto found = cells.find({tape, place});
    return found == cells.end() ? kBlank : found->second;
  }
  auto operator<=>(const Snapshot&) const = default;
};

inline Snapshot start(const Program& program, const Word& word) {
  Snapshot snapshot{program.start, std::vector<Place>(program.tapes)};
  for (Place place = 0; place < std::ssize(word); ++place) snapshot.cells[{0, place}] = cell_of(word[place]);
  return snapshot;
}

inline void take(const Program& program, const Transition& transition, Snapshot& snapshot) {
  snapshot.state = transition.to;
  for (std::size_t tape = 0; tape < program.tapes; ++tape) {
    const Action& action = transition.actions[tape];
    Place& head = snapshot.heads[tape];
    if (action.write != kNoCell) snapshot.cells[{tape, head}] = action.write;
    if (action.write == kBlank) snapshot.cells.erase({tape, head});
    head += static_cast<Place>(action.move);
    if (program.ends == TapeEnds::kOneWay) head = std::max(head, 0);
  }
}

/// Ignores ranks, which random programs do not have.
inline std::vector<const Transition*> moves(const Program& program, const Snapshot& snapshot) {
  std::vector<const Transition*> found;
  const bool accepting = program.states[snapshot.state].role == Role::kAccepting;
  if (accepting && program.acceptance == Acceptance::kOnEntering) return found;
  for (const Transition& transition : program.transitions) {
    bool applies = transition.from == snapshot.state;
    for (std::size_t tape = 0; applies && tape < program.tapes; ++tape) {
      const Action& action = transition.actions[tape];
      applies = (snapshot.at(tape, snapshot.heads[tape]) == action.read) != action.negated;
    }
    if (applies) found.push_back(&transition);
  }
  return found;
}

/// What all branches do within some number of steps.
struct Tree {
  std::optional<std::uint64_t> first_acceptance;
  /// Some branch takes this many steps.
  std::uint64_t depth = 0;
  bool all_halt = false;
  /// Some branch takes a step further from the input than the next cell, or changes that cell.
  bool escapes = false;
};

inline bool escapes(const Snapshot& from, const Snapshot& to, Place length) {
  const bool outside =
      std::ranges::any_of(from.heads, [&](Place head) { return head < -1 || head > length; });
  return outside || to.at(0, -1) != kBlank || to.at(0, length) != kBlank;
}

inline Tree explore(const Program& program, const Word& word, std::uint64_t steps) {
  constexpr std::size_t kWidestLevel = 40;
  Tree tree;
  for (std::set<Snapshot> level{start(program, word)};; ++tree.depth) {
    std::set<Snapshot> next;
    for (const Snapshot& snapshot : level) {
      const std::vector<const Transition*> options = moves(program, snapshot);
      const bool accepts = options.empty() && program.states[snapshot.state].role == Role::kAccepting;
      if (accepts && !tree.first_acceptance) tree.first_acceptance = tree.depth;
      for (const Transition* option : options) {
        Snapshot after = snapshot;
        take(program, *option, after);
        tree.escapes = tree.escapes || escapes(snapshot, after, static_cast<Place>(word.size()));
        next.insert(std::move(after));
      }
    }
    tree.all_halt = next.empty();
    if (tree.all_halt || tree.depth == steps || next.size() > kWidestLevel) return tree;
    level = std::move(next);
  }
}

enum class Choice { kNever, kSometimes };

inline Action random_action(testing::Draw& draw, Cell read) {
  const auto write = static_cast<Cell>(draw.below(4));
  return {.read = read,
          .write = write == 3 ? kNoCell : write,
          .move = static_cast<Direction>(static_cast<int>(draw.below(3)) - 1)};
}

/// Over the blank, `a` and `b`. The last state accepts.
inline Program random_program(testing::Draw& draw, Choice choice) {
  Program program{.symbols = {"_", "a", "b"}, .tapes = draw.one_in(3) ? 2U : 1U};
  program.ends = static_cast<TapeEnds>(draw.below(2));
  program.acceptance = static_cast<Acceptance>(draw.below(2));
  const std::uint32_t states = draw.between(2, 5);
  for (State state = 0; state < states; ++state) program.states.push_back({"q" + std::to_string(state)});
  program.states.back().role = Role::kAccepting;
  for (std::uint32_t slot = 0; slot < 3 * states; ++slot) {
    const std::uint32_t extra = choice == Choice::kSometimes && draw.one_in(4) ? 1 : 0;
    for (std::uint32_t count = extra + (draw.one_in(8) ? 0 : 1); count > 0; --count) {
      Transition transition{slot / 3, draw.below(states), {random_action(draw, static_cast<Cell>(slot % 3))}};
      transition.actions.front().negated = choice == Choice::kSometimes && draw.one_in(12);
      if (program.tapes == 2) {
        transition.actions.push_back(random_action(draw, draw.one_in(3) ? Cell{1} : kNoCell));
        transition.actions.back().negated = true;
      }
      program.transitions.push_back(std::move(transition));
    }
  }
  merge_repeats(program);
  return program;
}

}  // namespace nerode::turing::naive
