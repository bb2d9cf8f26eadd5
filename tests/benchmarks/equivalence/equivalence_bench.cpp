// How far two correct grammars are compared at normal effort without proofs, and at what cost for an answer.
// Each grammar of a language is the reference for each other one, and the worst figures count.

#include <benchmark/benchmark.h>

#include <filesystem>
#include <fstream>
#include <set>

#include "plugins/context_free/topic/comparison.h"
#include "plugins/context_free/topic/topic.h"
#include "tests/support/measure.h"
#include "tests/support/tasks.h"

namespace nerode::context_free {
namespace {

using testing::cpu_milliseconds;
using testing::kMostMilliseconds;

struct Exercise {
  std::uint32_t target = 0;
  std::vector<std::string> grammars;
};

Exercise read_exercise(const std::filesystem::path& path) {
  std::ifstream file(path);
  Exercise exercise;
  std::string line;
  file >> exercise.target;
  std::getline(file, line);
  while (std::getline(file, line)) {
    if (line.empty()) exercise.grammars.emplace_back();
    exercise.grammars.back() += line + '\n';
  }
  return exercise;
}

LanguageTask task_for(const std::string& grammar) {
  return testing::prepared_task(topic(), {.reference = {.source = {grammar}, .type = "grammar"}});
}

/// The last length that parsing every word finishes in the time for one answer.
std::uint32_t length_word_by_word(const LanguageTask& task) {
  const double end = cpu_milliseconds() + kMostMilliseconds;
  Budget budget(std::numeric_limits<std::uint64_t>::max());
  Word word;
  for (std::uint64_t parsed = 1; parsed % 64 != 0 || cpu_milliseconds() < end; ++parsed) {
    benchmark::DoNotOptimize(task.reference->contains(word, budget));
    std::size_t at = 0;
    for (; at < word.size() && ++word[at] == task.alphabet.size(); ++at) word[at] = 0;
    if (at == word.size()) word.push_back(0);
  }
  return static_cast<std::uint32_t>(word.size() - 1);
}

struct Worst {
  std::uint32_t length = std::numeric_limits<std::uint32_t>::max();
  double milliseconds = 0;
};

void compare_with_others(const std::string& reference, const Exercise& exercise, Worst& worst) {
  const LanguageTask task = task_for(reference);
  for (const std::string& answer : exercise.grammars) {
    if (answer == reference) continue;
    const double fastest = testing::milliseconds_of([&] {
      const Comparison found =
          compare_context_free(task, *testing::machine_for(task, answer, "cfg"), Proofs::kSkip);
      worst.length =
          std::min(worst.length, found.refuted() || found.left_open ? 0 : found.reach.exhaustive_length);
    });
    worst.milliseconds = std::max(worst.milliseconds, fastest);
  }
}

/// Returns whether the targets are met.
bool measure(const Exercise& exercise, benchmark::State& state) {
  Worst worst;
  while (state.KeepRunning()) {
    for (const std::string& reference : exercise.grammars) compare_with_others(reference, exercise, worst);
    state.SetIterationTime(worst.milliseconds / 1000);
  }
  state.counters["length"] = worst.length;
  state.counters["target"] = exercise.target;
  state.counters["word_by_word"] = length_word_by_word(task_for(exercise.grammars.front()));
  state.counters["peak_MB"] = testing::peak_megabytes();
  return worst.length >= exercise.target && testing::is_within_limits(worst.milliseconds);
}

}  // namespace
}  // namespace nerode::context_free

int main(int argc, char** argv) {
  using namespace nerode::context_free;
  benchmark::Initialize(&argc, argv);
  const std::set<std::filesystem::path> files{std::filesystem::directory_iterator(LANGUAGES), {}};
  nerode::testing::Targets targets;
  for (const std::filesystem::path& path : files) {
    if (path.extension() != ".txt") continue;
    targets.add(path.stem().string(),
                [path](benchmark::State& state) { return measure(read_exercise(path), state); });
  }
  return targets.run();
}
