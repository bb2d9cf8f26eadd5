#include "plugins/turing/theory/tape.h"

#include <algorithm>

namespace nerode::turing {

void Tape::assign(Place from, CellView content, Place head) {
  constexpr Place kMargin = 4;
  head_ = head;
  first_ = std::min(from, head);
  last_ = std::max(from + static_cast<Place>(content.size()) - 1, head);
  origin_ = kMargin - first_;
  cells_.assign(extent() + std::size_t{2} * kMargin, kBlank);
  std::ranges::copy(content, data() + from);
}

void Tape::extend() {
  first_ = std::min(first_, head_);
  last_ = std::max(last_, head_);
  const std::size_t more = cells_.size() / 2;
  if (origin_ + first_ == 0) {
    cells_.insert(cells_.begin(), more, kBlank);
    origin_ += static_cast<Place>(more);
  } else if (origin_ + last_ + 1 == std::ssize(cells_)) {
    cells_.resize(cells_.size() + more, kBlank);
  }
}

Configuration start_configuration(const Program& program, CellView input) {
  // With the cell on each side of the input in the extent, most runs never have to grow it.
  Cells content(input.size() + 2, program.before_input);
  std::ranges::copy(input, content.begin() + 1);
  if (!input.empty()) content[input.size()] = program.as_last(input.back());
  content.back() = program.after_input;

  Configuration start{.state = program.start, .tapes = std::vector<Tape>(program.tapes)};
  const Place from = std::max(program.wall(0), -1);
  start.tapes.front().assign(from, CellView(content).subspan(from + 1), program.start_place);
  for (Tape& tape : std::span(start.tapes).subspan(1)) tape.assign(0, {}, 0);
  return start;
}

Cells output_of(const Program& program, const Configuration& configuration) {
  const Tape& tape =
      program.output_tape == OutputTape::kLast ? configuration.tapes.back() : configuration.tapes.front();
  const auto is_empty = [&](Place place) {
    const Cell cell = tape.at(place);
    return cell == kBlank || cell == program.before_input || cell == program.after_input;
  };
  Place from = tape.head();
  Place to = tape.head();
  switch (program.output_place) {
    case OutputPlace::kRightOfHead:
      while (!is_empty(to)) ++to;
      break;
    case OutputPlace::kLeftOfHead:
      while (!is_empty(from - 1)) --from;
      break;
    case OutputPlace::kWholeTape:
      from = tape.first();
      to = tape.last() + 1;
      while (from < to && is_empty(from)) ++from;
      while (from < to && is_empty(to - 1)) --to;
      break;
  }
  Cells output;
  for (Place place = from; place < to; ++place) output.push_back(tape.at(place));
  return output;
}

}  // namespace nerode::turing
