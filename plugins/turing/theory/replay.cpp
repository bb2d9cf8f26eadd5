#include "plugins/turing/theory/replay.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <set>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfStep = 12;
/// A deque allocates half a kilobyte however little it holds.
constexpr std::uint64_t kBytesOfTape = 800;
constexpr std::uint64_t kMostBytes = 120'000'000;

void find_options(const Program& program, const PlainConfiguration& configuration,
                  std::vector<std::uint32_t>& options) {
  options.clear();
  if (program.stops_in(configuration.state)) return;
  const std::vector<Transition>& all = program.transitions;
  for (auto at = std::ranges::lower_bound(all, configuration.state, {}, &Transition::from);
       at != all.end() && at->from == configuration.state; ++at) {
    const auto matches = [](const Action& action, const PlainTape& tape) {
      return action.matches(tape.at(tape.head));
    };
    if (!std::ranges::equal(at->actions, configuration.tapes, matches)) continue;
    if (options.empty() || all[options.front()].rank == at->rank) {
      options.push_back(static_cast<std::uint32_t>(at - all.begin()));
    }
  }
}

std::uint64_t bytes_of(const PlainConfiguration& configuration) {
  std::uint64_t bytes = 0;
  for (const PlainTape& tape : configuration.tapes) bytes += kBytesOfTape + tape.cells.size() * sizeof(Cell);
  return bytes;
}

/// Where a head has been, and whether a wall stopped it.
struct Visits {
  std::int64_t lowest;
  std::int64_t highest;
  bool stopped = false;
};

bool tape_repeats(const PlainTape& before, const PlainTape& after, const Visits& visits, TapeEnds ends) {
  const std::int64_t drift = after.head - before.head;
  if (drift != 0 && (visits.stopped || (drift < 0 && ends == TapeEnds::kOneWay))) return false;
  const std::int64_t from = drift < 0 ? std::min(before.first, after.first - drift) : visits.lowest;
  const std::int64_t to = drift > 0 ? std::max(before.end(), after.end() - drift) : visits.highest;
  for (std::int64_t place = from; place <= to; ++place) {
    if (before.at(place) != after.at(place + drift)) return false;
  }
  return true;
}

/// Without a wall, a shifted configuration behaves like the original.
void shift_to_origin(PlainConfiguration& configuration) {
  for (PlainTape& tape : configuration.tapes) {
    tape.head = tape.cells.empty() ? 0 : tape.head - tape.first;
    tape.first = 0;
  }
}

/// Runs on while there is no choice, for at most `most` steps. False if the branch is seen to loop.
bool run_stretch(Replay& replay, std::uint64_t most, std::span<const std::uint64_t> periods, Budget& budget) {
  while (replay.steps() < most && replay.step(budget)) {
    if (!std::has_single_bit(replay.steps())) continue;
    for (const std::uint64_t period : periods) {
      if (period <= replay.steps() && replay.repeats_after(period, budget)) return false;
    }
  }
  return true;
}

}  // namespace

void PlainTape::put(std::int64_t place, Cell cell) {
  if (at(place) == cell) return;
  if (cells.empty()) first = place;
  for (; place < first; --first) cells.push_front(kBlank);
  while (place >= end()) cells.push_back(kBlank);
  cells[place - first] = cell;
  while (!cells.empty() && cells.back() == kBlank) cells.pop_back();
  for (; !cells.empty() && cells.front() == kBlank; ++first) cells.pop_front();
  if (cells.empty()) first = 0;
}

PlainConfiguration plain_start(const Program& program, CellView input) {
  PlainConfiguration start{program.start, std::vector<PlainTape>(program.tapes)};
  PlainTape& tape = start.tapes.front();
  tape.head = program.start_place;
  tape.put(-1, program.before_input);
  for (std::int64_t place = 0; place < std::ssize(input); ++place) {
    tape.put(place, place + 1 == std::ssize(input) ? program.as_last(input[place]) : input[place]);
  }
  tape.put(std::ssize(input), program.after_input);
  return start;
}

std::vector<std::uint32_t> plain_options(const Program& program, const PlainConfiguration& configuration) {
  std::vector<std::uint32_t> options;
  find_options(program, configuration, options);
  return options;
}

void plain_step(const Program& program, std::uint32_t transition, PlainConfiguration& configuration) {
  for (std::size_t index = 0; index < program.tapes; ++index) {
    const Action& action = program.transitions[transition].actions[index];
    PlainTape& tape = configuration.tapes[index];
    if (action.write != kNoCell) tape.put(tape.head, action.write);
    if (action.move == Direction::kRight) ++tape.head;
    if (action.move == Direction::kLeft && tape.head > program.wall(index)) --tape.head;
  }
  configuration.state = program.transitions[transition].to;
}

Replay::Replay(const Program& program, CellView input, std::span<const std::uint32_t> choices)
    : Replay(program, plain_start(program, input)) {
  choices_ = choices;
}

Replay::Replay(const Program& program, PlainConfiguration start)
    : program_(&program), now_(std::move(start)), options_(plain_options(program, now_)) {}

std::optional<std::uint32_t> Replay::next() const {
  if (options_.size() == 1) return options_.front();
  if (!choices_.empty() && has(options_, choices_.front())) return choices_.front();
  return std::nullopt;
}

bool Replay::step(Budget& budget) {
  const std::optional<std::uint32_t> transition = next();
  if (!transition) return false;
  budget.spend(kCostOfStep * program_->tapes);
  if (options_.size() > 1) choices_ = choices_.subspan(1);
  plain_step(*program_, *transition, now_);
  find_options(*program_, now_, options_);
  ++steps_;
  return true;
}

bool Replay::run_to(std::uint64_t steps, Budget& budget) {
  while (steps_ < steps && step(budget)) continue;
  return steps_ == steps;
}

bool Replay::repeats_after(std::uint64_t period, Budget& budget) const {
  budget.spend(bytes_of(now_) / 4);
  Replay later = *this;
  std::vector<Visits> visits;
  visits.reserve(now_.tapes.size());
  for (const PlainTape& tape : now_.tapes) visits.push_back({tape.head, tape.head});
  for (std::uint64_t step = 0; step < period; ++step) {
    const std::optional<std::uint32_t> transition = later.next();
    if (!transition) return false;
    for (std::size_t index = 0; index < visits.size(); ++index) {
      const std::int64_t head = later.now_.tapes[index].head;
      const Direction move = program_->transitions[*transition].actions[index].move;
      visits[index] = {std::min(visits[index].lowest, head), std::max(visits[index].highest, head),
                       visits[index].stopped || (move == Direction::kLeft && head == program_->wall(index))};
    }
    later.step(budget);
  }
  for (std::size_t index = 0; index < visits.size(); ++index) {
    if (!tape_repeats(now_.tapes[index], later.now_.tapes[index], visits[index], program_->ends))
      return false;
  }
  return period > 0 && later.now_.state == now_.state;
}

bool plainly_accepts(const Program& program, CellView input, std::span<const std::uint64_t> periods,
                     Budget& budget) {
  // Each entry may run for its number of steps. One that is not done then gets twice as many.
  constexpr std::uint64_t kFirstTurn = 256;
  std::queue<std::pair<PlainConfiguration, std::uint64_t>> waiting;
  std::set<PlainConfiguration> seen;
  Budget memory(kMostBytes);
  for (waiting.emplace(plain_start(program, input), kFirstTurn); !waiting.empty(); waiting.pop()) {
    const std::uint64_t turn = waiting.front().second;
    Replay replay(program, std::move(waiting.front().first));
    if (!run_stretch(replay, turn, periods, budget)) continue;
    PlainConfiguration now = replay.now();
    if (replay.halted() && program.states[now.state].role == Role::kAccepting) return true;
    if (program.ends == TapeEnds::kTwoWay) shift_to_origin(now);
    if (replay.halted() || !seen.insert(now).second) continue;
    memory.spend(bytes_of(now) * (1 + replay.options().size()));
    budget.spend(bytes_of(now) * (1 + replay.options().size()) / 4);
    for (const std::uint32_t option : replay.options()) {
      waiting.emplace(now, replay.options().size() == 1 ? 2 * turn : kFirstTurn);
      plain_step(program, option, waiting.back().first);
    }
  }
  return false;
}

bool plainly_accepts_within(const Program& program, CellView input, std::uint64_t steps, Budget& budget) {
  std::set<PlainConfiguration> level{plain_start(program, input)};
  for (std::uint64_t step = 0; step <= steps && !level.empty(); ++step) {
    std::set<PlainConfiguration> next;
    Budget memory(kMostBytes / 2);
    for (const PlainConfiguration& now : level) {
      const std::vector<std::uint32_t> options = plain_options(program, now);
      if (options.empty() && program.states[now.state].role == Role::kAccepting) return true;
      for (const std::uint32_t option : options) {
        budget.spend(bytes_of(now) / 4);
        PlainConfiguration after = now;
        plain_step(program, option, after);
        if (next.insert(std::move(after)).second) memory.spend(bytes_of(now));
      }
    }
    level = std::move(next);
  }
  return false;
}

std::optional<Loop> confirmed_loop(const Program& program, CellView input, const Loop& loop, Budget& budget) {
  const auto shows_at = [&](Replay& replay, std::uint64_t step) {
    return replay.run_to(step, budget) && replay.repeats_after(loop.period, budget);
  };
  Replay too_early(program, input, loop.branch.choices);
  std::uint64_t shown = loop.branch.steps - loop.period;
  if (Replay replay = too_early; !shows_at(replay, shown)) return std::nullopt;
  if (too_early.repeats_after(loop.period, budget)) shown = 0;
  // What repeats from one step on repeats from every later one, so the first can be found by bisection.
  while (too_early.steps() + 1 < shown) {
    Replay replay = too_early;
    const std::uint64_t middle = too_early.steps() + (shown - too_early.steps()) / 2;
    if (shows_at(replay, middle)) {
      shown = middle;
    } else {
      too_early = std::move(replay);
    }
  }
  return Loop{{loop.branch.choices, shown + loop.period}, loop.period};
}

}  // namespace nerode::turing
