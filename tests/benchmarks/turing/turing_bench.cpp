// The simulator against a plain table loop, and how far a decider is checked at normal effort.

#include <benchmark/benchmark.h>

#include <array>
#include <fstream>

#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/topic/topic.h"
#include "tests/support/measure.h"
#include "tests/support/tasks.h"

namespace nerode::turing {
namespace {

using testing::milliseconds_of;

/// The champion among machines with five states and two symbols (Marxen and Buntrock, 1990).
constexpr std::string_view kBeaver =
    "start: A\naccept: Z\n"
    "A_->B1R; A1->C1L; B_->C1R; B1->B1R; C_->D1R; C1->E_L; D_->A1L; D1->D1L; E_->Z1R; E1->A_L\n";
constexpr std::uint64_t kBeaverSteps = 47'176'870;

/// One byte for each cell, a tape that is known to be long enough, and no watch for loops.
std::uint64_t run_plainly(const Program& program) {
  struct Entry {
    std::uint8_t write;
    std::int8_t move;
    std::uint8_t next;
  };
  std::array<std::array<Entry, 2>, 5> table{};
  for (const Transition& transition : program.transitions) {
    const Action& action = transition.actions.front();
    table[transition.from][action.read] = {static_cast<std::uint8_t>(action.write),
                                           static_cast<std::int8_t>(action.move),
                                           static_cast<std::uint8_t>(transition.to)};
  }
  std::vector<std::uint8_t> tape(1U << 16U);
  std::size_t head = tape.size() / 2;
  std::uint64_t steps = 0;
  for (std::size_t state = 0; state < table.size(); ++steps) {
    const Entry entry = table[state][tape[head]];
    tape[head] = entry.write;
    head += entry.move;
    state = entry.next;
  }
  return steps;
}

bool beaver(benchmark::State& state) {
  Reading reading({}, Symbols::kStated, {});
  const TuringMachine machine(read_machine_text(kBeaver, reading));
  bool right = true;
  double ours = 0;
  double plain = 0;
  while (state.KeepRunning()) {
    Budget unused(0);
    ours = milliseconds_of(
        [&] { right &= machine.run({}, {.max_steps = 2 * kBeaverSteps}, unused).steps == kBeaverSteps; });
    plain = milliseconds_of([&] { right &= run_plainly(machine.program()) == kBeaverSteps; });
    state.SetIterationTime(ours / 1000);
  }
  state.counters["steps_per_second"] = 1000 * kBeaverSteps / ours;
  state.counters["plain_loop"] = 1000 * kBeaverSteps / plain;
  return right && ours <= plain;
}

struct Exercise {
  std::string name;
  std::vector<std::string> alphabet;
  std::string set;
  std::uint32_t target = 0;
};

bool decider(const Exercise& exercise, benchmark::State& state) {
  const LanguageTask task =
      testing::prepared_task(topic(), {exercise.alphabet, {.source = {exercise.set}, .type = "set"}});
  std::string answer;
  std::getline(std::ifstream(ANSWERS "/" + exercise.name + ".tm"), answer, '\0');
  Outcome outcome;
  double milliseconds = 0;
  while (state.KeepRunning()) {
    milliseconds = milliseconds_of([&] { outcome = judge_machine(task, {answer}, {}); });
    state.SetIterationTime(milliseconds / 1000);
  }
  state.counters["length"] = outcome.reach.exhaustive_length;
  state.counters["target"] = exercise.target;
  state.counters["longer_words"] = outcome.reach.samples;
  state.counters["peak_MB"] = testing::peak_megabytes();
  return outcome.verdict == Verdict::kCorrect && outcome.reach.exhaustive_length >= exercise.target &&
         testing::is_within_limits(milliseconds);
}

}  // namespace
}  // namespace nerode::turing

int main(int argc, char** argv) {
  using namespace nerode::turing;
  benchmark::Initialize(&argc, argv);
  nerode::testing::Targets targets;
  targets.add("busy-beaver", beaver);
  for (const Exercise& exercise : {Exercise{"palindromes", {"a", "b"}, "w | w = w^R", 14},
                                   Exercise{"abc", {"a", "b", "c"}, "a^n b^n c^n | n >= 1", 30}}) {
    targets.add(exercise.name, std::bind_front(decider, exercise));
  }
  return targets.run();
}
