#include "plugins/complexity/theory/resources/meter.h"

#include <algorithm>
#include <map>

#include "plugins/turing/theory/replay.h"

namespace nerode::complexity::resources {
namespace {

using turing::Configuration;
using turing::Stop;

constexpr std::uint64_t kFirstLeg = 4'096;
constexpr std::uint64_t kCostOfStart = 100;
/// Of a stored configuration, besides its cells.
constexpr std::uint64_t kBytesOfTape = 150;
constexpr std::uint64_t kMostBytes = 100'000'000;

/// Equal for two configurations exactly if they are the same and have visited the same cells.
std::vector<turing::Place> key_of(const Configuration& configuration) {
  std::vector<turing::Place> key{static_cast<turing::Place>(configuration.state)};
  for (const turing::Tape& tape : configuration.tapes) {
    key.insert(key.end(), {tape.head(), tape.first(), tape.last()});
    for (turing::Place place = tape.first(); place <= tape.last(); ++place) key.push_back(tape.at(place));
  }
  return key;
}

/// A configuration with a choice, on the path that is being followed.
struct Fork {
  Configuration configuration;
  std::vector<std::uint32_t> options;
  /// How many of them were taken.
  std::size_t taken = 0;
};

std::vector<std::uint32_t> choices_on(const std::vector<Fork>& path) {
  std::vector<std::uint32_t> choices(path.size());
  std::ranges::transform(path, choices.begin(),
                         [](const Fork& fork) { return fork.options[fork.taken - 1]; });
  return choices;
}

}  // namespace

std::uint64_t Meter::amount_of(const Configuration& configuration, std::size_t length) const {
  if (resource_ == Resource::kTime) return configuration.steps;
  const turing::Tape& input = configuration.tapes.front();
  const auto outside = std::max(0, -1 - input.first()) + (input.last() - static_cast<std::int64_t>(length));
  return configuration.extent() - input.extent() + outside + (resource_ == Resource::kSpace ? length : 0);
}

Stop Meter::advance(Configuration& configuration, std::size_t length, std::uint64_t limit, Budget& budget) {
  if (resource_ == Resource::kTime)
    return runner_.advance(configuration, std::max(limit, limit + 1), {}, budget);
  for (std::uint64_t leg = kFirstLeg;; leg *= 2) {
    const Stop stop = runner_.advance(configuration, configuration.steps + leg, {}, budget);
    if (stop != Stop::kStepLimit || amount_of(configuration, length) > limit) return stop;
  }
}

Usage Meter::measure(WordView word, std::uint64_t limit, Budget& budget) {
  const turing::Program& program = table_.program();
  const auto pay = [&](std::uint64_t units) { budget.spend(std::min(units, budget.left())); };
  Configuration now = turing::start_configuration(program, turing::cells_of(word));
  pay(kCostOfStart + word.size());
  std::vector<Fork> path;
  // For each configuration with a choice, the most steps after which it was met.
  std::map<std::vector<turing::Place>, std::uint64_t> met;
  std::uint64_t bytes = 0;
  for (Usage usage;;) {
    const Stop stop = advance(now, word.size(), limit, budget);
    if (const std::uint64_t amount = amount_of(now, word.size()); amount > usage.amount) {
      usage = {amount, usage.end, {choices_on(path), now.steps}};
      pay(path.size());
    }
    if (usage.amount > limit) return {usage.amount, Usage::End::kOverLimit, std::move(usage.branch)};
    if (stop == Stop::kLoop) return {usage.amount, Usage::End::kLoops, {choices_on(path), now.steps}};
    if (stop == Stop::kChoice) {
      const std::uint64_t size = kBytesOfTape * (program.tapes + 1) + 6 * now.extent();
      const auto [entry, is_new] = met.try_emplace(key_of(now), now.steps);
      if (is_new || (resource_ == Resource::kTime && now.steps > entry->second)) {
        entry->second = now.steps;
        path.push_back({now, runner_.options()});
        bytes += size;
      }
      pay(size);
    }
    while (!path.empty() && path.back().taken == path.back().options.size()) path.pop_back();
    if (path.empty() && stop != Stop::kGaveUp) return usage;
    if (stop == Stop::kGaveUp || budget.left() == 0 || bytes > kMostBytes) {
      return {usage.amount, Usage::End::kGaveUp, std::move(usage.branch)};
    }
    now = path.back().configuration;
    pay(kCostOfStart / 4 + now.extent() / 8);
    turing::apply(program, program.transitions[path.back().options[path.back().taken++]], now);
  }
}

std::optional<std::uint64_t> step_over_limit(const turing::Program& program, WordView word,
                                             const turing::Branch& branch, Resource resource,
                                             std::uint64_t limit, Budget& budget) {
  turing::Replay replay(program, turing::cells_of(word), branch.choices);
  std::vector<std::int64_t> lowest(program.tapes);
  std::vector<std::int64_t> highest(program.tapes);
  lowest.front() = -1;
  highest.front() = std::ssize(word);
  std::uint64_t cells = program.tapes - 1 + (resource == Resource::kSpace ? word.size() : 0);
  do {
    for (std::size_t tape = 0; tape < program.tapes; ++tape) {
      const std::int64_t head = replay.now().tapes[tape].head;
      if (head < lowest[tape] || head > highest[tape]) ++cells;
      lowest[tape] = std::min(lowest[tape], head);
      highest[tape] = std::max(highest[tape], head);
    }
    if ((resource == Resource::kTime ? replay.steps() : cells) > limit) return replay.steps();
  } while (replay.step(budget));
  return std::nullopt;
}

std::vector<std::uint32_t> writes_to_input(const turing::Program& program) {
  const std::vector<turing::Transition>& all = program.transitions;
  std::vector<bool> reached(program.states.size());
  reached[program.start] = true;
  std::vector<std::uint32_t> writes;
  for (std::vector<turing::State> open{program.start}; !open.empty();) {
    const turing::State state = open.back();
    open.pop_back();
    if (program.stops_in(state)) continue;
    for (auto at = std::ranges::lower_bound(all, state, {}, &turing::Transition::from);
         at != all.end() && at->from == state; ++at) {
      const turing::Action& action = at->actions.front();
      const bool keeps = action.write == turing::kNoCell || (!action.negated && action.write == action.read);
      if (!keeps) writes.push_back(static_cast<std::uint32_t>(at - all.begin()));
      if (!reached[at->to]) open.push_back(at->to);
      reached[at->to] = true;
    }
  }
  std::ranges::sort(writes);
  return writes;
}

}  // namespace nerode::complexity::resources
