#pragma once

#include <string>
#include <vector>

#include "checkers/plugin/kind.h"

/// Grading questions about growth. Each function reads its options, and throws InputError for a fault in
/// them.
namespace nerode::complexity::growth {

/// The text of an option, and its path in the assignment.
struct OptionText {
  std::string text;
  std::string field;
};

inline constexpr std::size_t kMostEntries = 50;

[[nodiscard]] Grader statements_grader(const std::vector<OptionText>& statements,
                                       const Conventions& conventions);

/// Whether a class may be left out if it follows from those that are named.
enum class Implied { kMayBeLeftOut, kMustBeNamed };

/// `among` names the classes that are asked about, or is empty for all.
[[nodiscard]] Grader pairs_grader(const std::vector<std::pair<OptionText, OptionText>>& pairs,
                                  const std::vector<OptionText>& among, Implied implied,
                                  const Conventions& conventions);

enum class Ties { kMayBeUnmarked, kMustBeMarked };

[[nodiscard]] Grader order_grader(const std::vector<OptionText>& functions, Ties ties,
                                  const Conventions& conventions);

enum class Simplicity { kAny, kSimplified };

/// The answer is a function in all of the classes. A function without a class around it stands for its Θ.
[[nodiscard]] Grader function_grader(const std::vector<OptionText>& classes, Simplicity simplicity,
                                     const Conventions& conventions);

}  // namespace nerode::complexity::growth
