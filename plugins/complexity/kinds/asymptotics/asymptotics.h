#pragma once

#include <string>
#include <vector>

#include "checkers/plugin/kind.h"

/// Grading questions about growth. Each function reads its options, throws InputError for a fault in
/// them, and fills in the preparation's offer.
namespace nerode::complexity::growth {

/// The text of an option, and its path in the assignment.
struct OptionText {
  std::string text;
  std::string field;
};

inline constexpr std::size_t kMostEntries = 50;

[[nodiscard]] Grader statements_grader(const std::vector<OptionText>& statements, Preparation& preparation);

/// Whether a class may be left out if it follows from those that are named.
enum class Implied { kMayBeLeftOut, kMustBeNamed };

/// `among` names the classes that are asked about, or is empty for all.
[[nodiscard]] Grader pairs_grader(const std::vector<std::pair<OptionText, OptionText>>& pairs,
                                  const std::vector<OptionText>& among, Implied implied,
                                  Preparation& preparation);

enum class Ties { kMayBeUnmarked, kMustBeMarked };

[[nodiscard]] Grader order_grader(const std::vector<OptionText>& functions, Ties ties,
                                  Preparation& preparation);

enum class Simplicity { kAny, kSimplified };

/// The answer is a function in all of the classes. A function without a class around it stands for its Θ.
[[nodiscard]] Grader function_grader(const std::vector<OptionText>& classes, Simplicity simplicity,
                                     Preparation& preparation);

}  // namespace nerode::complexity::growth
