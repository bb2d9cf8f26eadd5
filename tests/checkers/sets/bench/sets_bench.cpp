// How far the slices of a set reach at normal effort, and what preparing and searching cost.
#include <benchmark/benchmark.h>

#include <iostream>

#include "checkers/equivalence/bounded.h"
#include "checkers/equivalence/effort.h"
#include "checkers/text/strings.h"
#include "plugins/regular/topic/topic.h"
#include "tests/support/measure.h"
#include "tests/support/tasks.h"

namespace nerode {
namespace {

using testing::cpu_milliseconds;

constexpr double kMostMillisecondsToPrepare = 100;

struct Case {
  std::string_view symbols;
  std::string_view set;
  std::size_t least_length;
};

const std::vector<Case> kCases{
    {"a b", "a^n b^n", 128},
    {"a b c", "a^n b^n c^n | n >= 1", 128},
    {"a b c", "a^i b^j c^k | i = j or j = k", 64},
    {"a b c", "a^i b^j c^k | i != j or j != k", 40},
    {"a b c d", "a^i b^j c^k d^l | i + j = k + l", 32},
    {"a", "a^p | prime(p)", 128},
    {"a b", "w | count(w, a) = count(w, b)", 48},
    {"a b", "w | count(w, a) != 2 count(w, b)", 48},
    {"a b c", "w | count(w, a) = count(w, b) = count(w, c)", 32},
    {"a b", "w | (count(w, a) - count(w, b)) mod 3 = 1", 128},
    {"0 1", "w | binary(w) mod 3 = 0", 128},
    {"a b", "x ab y | len(x) mod 2 = 0", 48},
    {"a b", "w w^R", 22},
    {"a b", "w | w != w^R", 22},
    {"0 1 #", "w # w | w in (0|1)*", 22},
    {"a b", "u v | len(u) = len(v), u != v", 12},
};

bool missed = false;

void measure(benchmark::State& state, const Case& given) {
  LanguageOptions options{.reference = {.source = {.text = std::string(given.set)}, .type = "set"}};
  for (const std::string_view symbol : split_at_spaces(given.symbols)) options.alphabet.emplace_back(symbol);
  LanguageTask task;
  double start = cpu_milliseconds();
  for ([[maybe_unused]] auto round : state) task = testing::prepared_task(regular::topic(), options);
  const double preparing = (cpu_milliseconds() - start) / static_cast<double>(state.iterations());

  // The set against itself, so that both sides of the search are its own.
  Comparison comparison{.reach = {.exhaustive_length = static_cast<std::uint32_t>(task.slices.size() - 1)}};
  Budget budget(allowance_for(Effort::kNormal).search);
  start = cpu_milliseconds();
  search_beyond(task, *task.reference, comparison, budget);
  state.counters["search_ms"] = cpu_milliseconds() - start;
  state.counters["length"] = comparison.reach.exhaustive_length;
  state.counters["samples"] = comparison.reach.samples;
  if (comparison.reach.exhaustive_length < given.least_length || preparing > kMostMillisecondsToPrepare) {
    std::cerr << "Missed a target: " << given.set << '\n';
    missed = true;
  }
}

}  // namespace
}  // namespace nerode

int main(int argc, char** argv) {
  for (const nerode::Case& given : nerode::kCases) {
    benchmark::RegisterBenchmark(std::string(given.set).c_str(), nerode::measure, given)
        ->Unit(benchmark::kMillisecond)
        ->Iterations(5);
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
  return nerode::missed ? 1 : 0;
}
