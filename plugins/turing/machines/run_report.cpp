#include "plugins/turing/machines/run_report.h"

#include <algorithm>
#include <stdexcept>

#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

void expect(bool holds) {
  if (!holds) throw std::logic_error("a run of a Turing machine did not replay");
}

constexpr std::int64_t kWidestTape = 33;

/// The places from `first` up to `end`.
struct Stretch {
  std::int64_t first;
  std::int64_t end;

  void include(const PlainTape& tape) {
    first = std::min({first, tape.head, tape.cells.empty() ? first : tape.first});
    end = std::max({end, tape.head + 1, tape.cells.empty() ? end : tape.end()});
  }
};

/// With one cell more than is drawn on each side of the head, so that it still shows whether there are more.
PlainConfiguration near_heads(const PlainConfiguration& configuration) {
  PlainConfiguration near{configuration.state};
  for (const PlainTape& tape : configuration.tapes) {
    PlainTape& part = near.tapes.emplace_back(PlainTape{.head = tape.head});
    part.first = std::max(tape.first, tape.head - kWidestTape);
    for (std::int64_t place = part.first; place < std::min(tape.end(), tape.head + kWidestTape); ++place)
      part.cells.push_back(tape.at(place));
  }
  return near;
}

Trace::Tape drawn_tape(const Program& program, const PlainTape& tape, Stretch shown) {
  if (shown.end - shown.first > kWidestTape)
    shown = {tape.head - kWidestTape / 3, tape.head + kWidestTape / 3};
  Trace::Tape drawn{.head = static_cast<std::uint32_t>(tape.head - shown.first)};
  for (std::int64_t place = shown.first; place < shown.end; ++place)
    drawn.cells.push_back(program.symbols[tape.at(place)]);
  if (!tape.cells.empty() && tape.first < shown.first) drawn.cells.front() = "…";
  if (!tape.cells.empty() && tape.end() > shown.end) drawn.cells.back() = "…";
  return drawn;
}

/// Runs the replay to that step.
Trace trace_of(const Program& program, Replay& replay, std::uint64_t steps, Budget& budget) {
  std::vector<Message> headings;
  for (std::uint32_t tape = 1; tape <= program.tapes; ++tape) {
    headings.push_back(program.tapes == 1 ? say::kHeadingConfiguration() : say::kHeadingTape(tape));
  }
  const ConfigurationWriter writer(program);
  std::vector<PlainConfiguration> shown;
  Trace trace = make_trace(std::move(headings), steps + 1, [&](std::uint64_t step) {
    expect(replay.run_to(step, budget));
    shown.push_back(near_heads(replay.now()));
    std::vector<Message> cells;
    cells.reserve(program.tapes);
    for (std::uint32_t tape = 0; tape < program.tapes; ++tape)
      cells.emplace_back(writer.tape(replay.now(), tape));
    return cells;
  });
  add_tapes(program, shown, trace);
  return trace;
}

/// `conclude` gets the replay at the end of the branch.
template <class Conclude>
std::optional<Diagnostic> explain(const Program& program, CellView input, const Branch& branch,
                                  Conclude conclude) {
  return within_budget(kRunReplayBudget, [&](Budget& budget) {
    Replay replay(program, input, branch.choices);
    Trace trace = trace_of(program, replay, branch.steps, budget);
    Diagnostic diagnostic = conclude(replay);
    diagnostic.blocks.emplace_back(std::move(trace));
    return diagnostic;
  });
}

}  // namespace

void add_tapes(const Program& program, std::span<const PlainConfiguration> configurations, Trace& trace) {
  if (configurations.empty()) return;
  for (std::uint32_t index = 0; index < program.tapes; ++index) {
    const std::int64_t head = configurations.front().tapes[index].head;
    Stretch used{head, head + 1};
    for (const PlainConfiguration& configuration : configurations) used.include(configuration.tapes[index]);
    for (std::size_t row = 0; row < configurations.size(); ++row)
      trace.steps[row].tapes.push_back(drawn_tape(program, configurations[row].tapes[index], used));
  }
}

std::optional<Diagnostic> explain_branch(const Program& program, CellView input, const Branch& branch,
                                         Message message) {
  return explain(program, input, branch, [&](const Replay&) { return Diagnostic{std::move(message)}; });
}

std::optional<Diagnostic> explain_halt(const Program& program, CellView input, const Branch& branch) {
  return explain(program, input, branch, [&](const Replay& replay) {
    expect(replay.halted());
    const Program::StateInfo& state = program.states[replay.now().state];
    if (state.role == Role::kAccepting) return Diagnostic{say::kHaltsAccepting(branch.steps, state.name)};
    if (state.role == Role::kRejecting) return Diagnostic{say::kHaltsRejecting(branch.steps, state.name)};
    const std::string scanned = ConfigurationWriter(program).scanned(replay.now());
    return Diagnostic{say::kHaltsStuck(branch.steps, state.name, scanned)};
  });
}

std::optional<Diagnostic> explain_loop(const Program& program, CellView input, const Loop& loop) {
  return within_budget(kRunReplayBudget, [&](Budget& budget) {
    const std::optional<Loop> first = confirmed_loop(program, input, loop, budget);
    expect(first.has_value());
    const std::uint64_t end = first->branch.steps;
    const std::uint64_t start = end - first->period;
    Replay before(program, input, first->branch.choices);
    Replay after = before;
    before.run_to(start, budget);
    Trace trace = trace_of(program, after, end, budget);

    const std::string shown = ConfigurationWriter(program).whole(before.now());
    const bool same = before.now() == after.now();
    return Diagnostic{
        .message = (same ? say::kConfigurationRepeats : say::kRepeatsShifted)(start, shown, end),
        .position = program.transitions[*before.next()].position,
        .blocks = {std::move(trace)}};
  });
}

std::optional<Diagnostic> explain_escape(const Program& program, CellView input, const Branch& branch) {
  return explain(program, input, branch, [&](const Replay& replay) {
    expect(replay.next().has_value());
    const Transition& transition = program.transitions[*replay.next()];
    const Bounds bounds = linear_bounds(program, input.size());
    const auto outside = [&](const PlainTape& tape) {
      return tape.head < bounds.lowest || tape.head > bounds.highest;
    };
    if (std::ranges::any_of(replay.now().tapes, outside)) {
      return error_at(transition.position, say::kWorksOutside(branch.steps + 1));
    }
    const PlainTape& tape = replay.now().tapes.front();
    const Cell marker = tape.at(tape.head);
    expect((tape.head < 0 || tape.head >= std::ssize(input)) &&
           transition.actions.front().written_over(marker) != marker);
    return error_at(transition.position, say::kOverwritesEnd(branch.steps + 1, program.symbols[marker]));
  });
}

}  // namespace nerode::turing
