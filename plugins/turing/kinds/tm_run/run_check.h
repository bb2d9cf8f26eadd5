#pragma once

#include <memory>
#include <optional>
#include <string>

#include "checkers/plugin/kind.h"
#include "plugins/turing/machines/turing_machine.h"

/// Judging a written run of a given machine.
namespace nerode::turing {

struct RunTask {
  ProblemSettings settings;
  std::shared_ptr<const TuringMachine> machine;
  std::string word;
  Cells input;
  std::optional<std::uint32_t> steps;
  /// A nondeterministic machine accepts the word, so the run must be one that does.
  bool must_accept = false;
  /// Of a right answer.
  std::uint64_t configurations = 0;
};

[[nodiscard]] Outcome judge_run(const RunTask& task, std::string_view answer);
[[nodiscard]] Preview preview_run(const RunTask& task, std::string_view answer);
[[nodiscard]] std::optional<Solution> solve_run(const RunTask& task);

}  // namespace nerode::turing
