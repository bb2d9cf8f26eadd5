#pragma once

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <algorithm>
#include <ctime>
#include <functional>
#include <iostream>
#include <limits>
#include <string>

/// What the benchmark programs measure, and what one answer may cost.
namespace nerode::testing {

inline constexpr double kMostMilliseconds = 50;
inline constexpr double kMostMegabytes = 200;

[[nodiscard]] inline double cpu_milliseconds() {
  return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// The least CPU time of a few calls.
template <class Work>
[[nodiscard]] double milliseconds_of(Work work) {
  constexpr int kRepeats = 5;
  double fastest = std::numeric_limits<double>::max();
  for (int repeat = 0; repeat < kRepeats; ++repeat) {
    const double start = cpu_milliseconds();
    work();
    fastest = std::min(fastest, cpu_milliseconds() - start);
  }
  return fastest;
}

[[nodiscard]] inline double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

/// Whether that time for an answer, and the memory of the process so far, are within the limits.
[[nodiscard]] inline bool is_within_limits(double milliseconds) {
  return milliseconds <= kMostMilliseconds && peak_megabytes() <= kMostMegabytes;
}

/// Benchmarks that run once, time themselves, and say whether they met their target.
class Targets {
 public:
  void add(const std::string& name, const std::function<bool(benchmark::State&)>& meets_target) {
    const auto measure = [this, name, meets_target](benchmark::State& state) {
      if (!meets_target(state)) missed_ += ' ' + name;
    };
    benchmark::RegisterBenchmark(name.c_str(), measure)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
  }

  /// Returns the program's exit status.
  [[nodiscard]] int run() {
    benchmark::RunSpecifiedBenchmarks();
    if (!missed_.empty()) std::cout << "Missed a target:" << missed_ << '\n';
    return missed_.empty() ? 0 : 1;
  }

 private:
  std::string missed_;
};

}  // namespace nerode::testing
