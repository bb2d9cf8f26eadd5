#pragma once

#include <optional>
#include <string>

#include "checkers/equivalence/task.h"
#include "plugins/turing/machines/demands.h"

/// Grading a Turing machine that must stay within bounds on time and space.
namespace nerode::complexity::resources {

enum class InputTape {
  /// The input counts as space only if the machine can change its first tape.
  kFreeIfUnchanged,
  kReadOnly,
  kCounted,
};

struct Bounds {
  /// Each is explicit, as in `3n^2 + 5`, or asymptotic, as in `O(n^2)`.
  std::optional<std::string> time;
  std::optional<std::string> space;
  InputTape input_tape = InputTape::kFreeIfUnchanged;
  /// Shorter inputs are exempt.
  std::uint32_t from_length = 0;
};

/// Throws InputError for a fault in the bounds.
[[nodiscard]] Grader resource_grader(LanguageTask task, const turing::Demands& demands, const Bounds& bounds,
                                     Preparation& preparation);

}  // namespace nerode::complexity::resources
