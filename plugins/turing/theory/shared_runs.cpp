#include "plugins/turing/theory/shared_runs.h"

namespace nerode::turing {

SharedRuns::SharedRuns(const MoveTable& table, std::uint32_t symbols, std::uint32_t length)
    : program_(table.program()), symbols_(symbols), length_(length), stack_(length + 1) {
  stack_.front() = start_configuration(program_, Cells(length, table.unread()));
}

void SharedRuns::fork() {
  prefix_.push_back(0);
  start_last_symbol();
}

bool SharedRuns::next() {
  while (!prefix_.empty() && prefix_.back() + 1 == symbols_) prefix_.pop_back();
  if (prefix_.empty()) return false;
  ++prefix_.back();
  start_last_symbol();
  return true;
}

void SharedRuns::start_last_symbol() {
  const std::size_t depth = prefix_.size();
  // Nobody needs the parent after its last child, which saves a copy and keeps few large tapes alive.
  if (prefix_.back() + 1 == symbols_) {
    std::swap(stack_[depth], stack_[depth - 1]);
  } else {
    stack_[depth] = stack_[depth - 1];
  }
  const Cell cell = cell_of(prefix_.back());
  stack_[depth].tapes.front().data()[depth - 1] = depth == length_ ? program_.as_last(cell) : cell;
}

std::uint64_t SharedRuns::cost_of_move() const {
  constexpr std::uint64_t kCostOfFork = 24;
  // A copy is kept for each symbol of the prefix, so a long tape is paid for as memory.
  constexpr std::size_t kShortTape = 256;
  const std::size_t extent = stack_[prefix_.size()].extent();
  return kCostOfFork + (extent > kShortTape ? 2 * extent : extent / 16);
}

}  // namespace nerode::turing
