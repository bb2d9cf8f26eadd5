#include "plugins/turing/theory/watch.h"

#include <algorithm>

namespace nerode::turing {

void Watch::set_mark(const Configuration& configuration) {
  mark_ = configuration;
  windows_.clear();
  for (const Tape& tape : configuration.tapes) windows_.push_back({tape.head(), tape.head()});
}

bool Watch::repeats(const Configuration& now, std::uint64_t& work) const {
  if (now.state != mark_.state) return false;
  for (std::size_t tape = 0; tape < windows_.size(); ++tape) {
    if (!may_repeat(tape, now.tapes[tape])) return false;
  }
  for (std::size_t tape = 0; tape < windows_.size(); ++tape) {
    if (!cells_repeat(tape, now.tapes[tape], work)) return false;
  }
  return true;
}

bool Watch::drifted(const Configuration& now) const {
  return !std::ranges::equal(now.tapes, mark_.tapes, {}, &Tape::head, &Tape::head);
}

/// Once a head drifts steadily, the end of the extent drifts with it. Asking for that rules out most
/// configurations at once, and leaves only finitely many cells to compare.
bool Watch::may_repeat(std::size_t tape, const Tape& now) const {
  const Tape& then = mark_.tapes[tape];
  const Place drift = now.head() - then.head();
  if (drift > 0) return now.last() - then.last() == drift && !windows_[tape].hit_wall;
  return drift == 0 || (now.first() - then.first() == drift && ends_ == TapeEnds::kTwoWay);
}

bool Watch::cells_repeat(std::size_t tape, const Tape& now, std::uint64_t& work) const {
  const Tape& then = mark_.tapes[tape];
  const Window& window = windows_[tape];
  const Place drift = now.head() - then.head();
  const Place left = then.head() - (drift < 0 ? then.first() : window.lowest);
  const Place right = (drift > 0 ? then.last() : window.highest) - then.head();
  const auto same = [&](Place offset) {
    return then.at(then.head() + offset) == now.at(now.head() + offset);
  };
  for (Place distance = 0; distance <= std::max(left, right); ++distance) {
    ++work;
    if ((distance <= left && !same(-distance)) || (distance <= right && !same(distance))) return false;
  }
  return true;
}

}  // namespace nerode::turing
