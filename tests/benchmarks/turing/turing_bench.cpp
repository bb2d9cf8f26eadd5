// The simulator against a plain table loop, and how far a decider is checked at normal effort.

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <array>
#include <ctime>
#include <fstream>
#include <iostream>

#include "checkers/grading/language_task.h"
#include "host/plugins/services.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

constexpr double kMostMilliseconds = 50;
constexpr double kMostMegabytes = 200;
constexpr int kRepeats = 5;

/// The champion among machines with five states and two symbols (Marxen and Buntrock, 1990).
constexpr std::string_view kBeaver =
    "start: A\naccept: Z\n"
    "A_->B1R; A1->C1L; B_->C1R; B1->B1R; C_->D1R; C1->E_L; D_->A1L; D1->D1L; E_->Z1R; E1->A_L\n";
constexpr std::uint64_t kBeaverSteps = 47'176'870;

/// The least CPU time of a few calls.
template <class Work>
double milliseconds_of(Work work) {
  std::clock_t fastest = std::numeric_limits<std::clock_t>::max();
  for (int repeat = 0; repeat < kRepeats; ++repeat) {
    const std::clock_t start = std::clock();
    work();
    fastest = std::min(fastest, std::clock() - start);
  }
  return 1000.0 * static_cast<double>(fastest) / CLOCKS_PER_SEC;
}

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
  Preparation preparation{.settings = {.searcher = Searcher(&host::host_services())}};
  const LanguageTask task = prepare_language_task(
      topic(), {exercise.alphabet, {.source = {exercise.set}, .type = "set"}}, preparation);
  std::string answer;
  std::getline(std::ifstream(ANSWERS "/" + exercise.name + ".tm"), answer, '\0');
  Outcome outcome;
  double milliseconds = 0;
  while (state.KeepRunning()) {
    milliseconds = milliseconds_of([&] { outcome = judge_machine(task, {answer}, {}); });
    state.SetIterationTime(milliseconds / 1000);
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  const double megabytes = static_cast<double>(usage.ru_maxrss) / 1024;
  state.counters["length"] = outcome.reach.exhaustive_length;
  state.counters["target"] = exercise.target;
  state.counters["longer_words"] = outcome.reach.samples;
  state.counters["peak_MB"] = megabytes;
  return outcome.verdict == Verdict::kCorrect && outcome.reach.exhaustive_length >= exercise.target &&
         milliseconds <= kMostMilliseconds && megabytes <= kMostMegabytes;
}

}  // namespace
}  // namespace nerode::turing

int main(int argc, char** argv) {
  using namespace nerode::turing;
  benchmark::Initialize(&argc, argv);
  std::string missed;
  const auto add = [&](const std::string& name, const std::function<bool(benchmark::State&)>& meets_target) {
    const auto run = [&missed, name, meets_target](benchmark::State& state) {
      if (!meets_target(state)) missed += ' ' + name;
    };
    benchmark::RegisterBenchmark(name.c_str(), run)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
  };
  add("busy-beaver", beaver);
  for (const Exercise& exercise : {Exercise{"palindromes", {"a", "b"}, "w | w = w^R", 14},
                                   Exercise{"abc", {"a", "b", "c"}, "a^n b^n c^n | n >= 1", 30}}) {
    add(exercise.name, std::bind_front(decider, exercise));
  }
  benchmark::RunSpecifiedBenchmarks();
  if (!missed.empty()) std::cout << "Missed a target:" << missed << '\n';
  return missed.empty() ? 0 : 1;
}
