// How far two correct grammars are compared at normal effort without proofs, and at what cost for an answer.
// Each grammar of a language is the reference for each other one, and the worst figures count.

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <ctime>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

#include "checkers/grading/language_task.h"
#include "host/plugins/services.h"
#include "plugins/context_free/topic/comparison.h"
#include "plugins/context_free/topic/topic.h"

namespace nerode::context_free {
namespace {

constexpr double kMostMilliseconds = 50;
constexpr double kMostMegabytes = 200;
constexpr int kRepeats = 5;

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

double cpu_milliseconds() {
  return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

LanguageTask task_for(const std::string& grammar) {
  Preparation preparation{.settings = {.searcher = Searcher(&host::host_services())}};
  return prepare_language_task(topic(), {.reference = {.source = {grammar}, .type = "grammar"}}, preparation);
}

MachinePtr machine_for(const LanguageTask& task, const std::string& grammar) {
  Reading reading(task.alphabet, Symbols::kStated, {});
  return topic().formats.read({grammar}, "cfg", reading);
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
    double fastest = std::numeric_limits<double>::max();
    for (int repeat = 0; repeat < kRepeats; ++repeat) {
      const double start = cpu_milliseconds();
      const Comparison found = compare_context_free(task, *machine_for(task, answer), Proofs::kSkip);
      fastest = std::min(fastest, cpu_milliseconds() - start);
      worst.length =
          std::min(worst.length, found.refuted() || found.left_open ? 0 : found.reach.exhaustive_length);
    }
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
  state.counters["peak_MB"] = peak_megabytes();
  return worst.length >= exercise.target && worst.milliseconds <= kMostMilliseconds &&
         peak_megabytes() <= kMostMegabytes;
}

}  // namespace
}  // namespace nerode::context_free

int main(int argc, char** argv) {
  using namespace nerode::context_free;
  benchmark::Initialize(&argc, argv);
  const std::set<std::filesystem::path> files{std::filesystem::directory_iterator(LANGUAGES), {}};
  std::string missed;
  for (const std::filesystem::path& path : files) {
    if (path.extension() != ".txt") continue;
    const auto run = [&missed, path](benchmark::State& state) {
      if (!measure(read_exercise(path), state)) missed += ' ' + path.stem().string();
    };
    benchmark::RegisterBenchmark(path.stem().c_str(), run)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
  }
  benchmark::RunSpecifiedBenchmarks();
  if (!missed.empty()) std::cout << "Missed a target:" << missed << '\n';
  return missed.empty() ? 0 : 1;
}
