#include "plugins/turing/theory/table.h"

#include <numeric>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

/// Calls `visit(state, cell, index)` for each transition and each symbol that it matches on the first tape.
template <class Visit>
void for_each_match(const Program& program, Visit visit) {
  for (std::uint32_t index = 0; index < program.transitions.size(); ++index) {
    const Transition& transition = program.transitions[index];
    if (program.stops_in(transition.from)) continue;
    const Action& action = transition.actions.front();
    if (!action.negated) visit(transition.from, action.read, index);
    for (Cell cell = 0; action.negated && cell < program.symbols.size(); ++cell) {
      if (action.matches(cell)) visit(transition.from, cell, index);
    }
  }
}

}  // namespace

MoveTable::MoveTable(const Program& program)
    : program_(program), width_(count_of(program.symbols) + 1), starts_(program.states.size() * width_ + 1) {
  for_each_match(program,
                 [&](State state, Cell cell, std::uint32_t) { ++starts_[row_of(state) + cell + 1]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  candidates_.resize(starts_.back());
  std::vector<std::uint32_t> next = starts_;
  for_each_match(program, [&](State state, Cell cell, std::uint32_t index) {
    candidates_[next[row_of(state) + cell]++] = index;
  });
  if (program.tapes == 1) fill_entries();
}

void MoveTable::fill_entries() {
  entries_.resize(starts_.size() - 1);
  for (std::uint32_t slot = 0; slot < entries_.size(); ++slot) {
    const std::uint32_t first = starts_[slot];
    const std::uint32_t count = starts_[slot + 1] - first;
    if (count == 0) continue;
    const Transition& transition = program_.transitions[candidates_[first]];
    if (count > 1 && program_.transitions[candidates_[first + 1]].rank == transition.rank) continue;
    const Action& action = transition.actions.front();
    const int type = static_cast<int>(Entry::Type::kStay) + static_cast<int>(action.move);
    entries_[slot] = {row_of(transition.to), action.written_over(static_cast<Cell>(slot % width_)),
                      static_cast<Entry::Type>(type)};
  }
}

std::size_t MoveTable::find_applicable(const Configuration& configuration,
                                       std::vector<std::uint32_t>& found) const {
  found.clear();
  const std::uint32_t slot = row_of(configuration.state) + configuration.tapes.front().read();
  std::uint32_t at = starts_[slot];
  for (; at < starts_[slot + 1]; ++at) {
    const Transition& transition = program_.transitions[candidates_[at]];
    if (!found.empty() && transition.rank != program_.transitions[found.front()].rank) break;
    std::uint32_t tape = 1;
    while (tape < program_.tapes && transition.actions[tape].matches(configuration.tapes[tape].read()))
      ++tape;
    if (tape == program_.tapes) found.push_back(candidates_[at]);
  }
  return at - starts_[slot];
}

std::uint64_t table_size(const Program& program) {
  std::uint64_t size = program.states.size() * (program.symbols.size() + 1);
  for (const Transition& transition : program.transitions) {
    size += transition.actions.front().negated ? program.symbols.size() : 1;
  }
  return size;
}

}  // namespace nerode::turing
