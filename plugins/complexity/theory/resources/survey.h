#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "checkers/equivalence/task.h"
#include "plugins/complexity/theory/resources/meter.h"

/// The search for the inputs on which a machine needs most.
namespace nerode::complexity::resources {

inline constexpr std::size_t kLongestInput = 4'096;

/// Members of the reference, from the shortest to the longest. A machine rejects most other words early, so
/// in a sparse language only these and their neighbours make it work.
[[nodiscard]] std::vector<Word> promising_words(const LanguageTask& task);

struct Case {
  Word word;
  Usage usage;
};

struct Survey {
  /// For the lengths up to 1, 2, 4, 8 and so on, the worst case, unless it is no worse than a shorter one.
  /// Only where the search was finished.
  std::vector<Case> worst;
  /// The run at which the search ended, because it broke the limit, looped or was given up.
  std::optional<Case> last;
  /// So many lengths, from 0 on, were tried in full, and `samples` longer words.
  std::uint32_t full_lengths = 0;
  std::uint32_t samples = 0;
};

struct SurveyPlan {
  std::uint32_t symbols = 0;
  std::size_t shortest = 0;
  std::uint64_t seed = 0;
  Effort effort = Effort::kNormal;
  /// The most that is allowed at a length.
  std::function<std::uint64_t(std::size_t length)> limit;
};

/// Tries all short words. Then, for each doubling of the length, it tries the promising words, plain
/// patterns, random words and the last worst case stretched, and climbs from the worst of them by small
/// edits.
[[nodiscard]] Survey survey(Meter& meter, const std::vector<Word>& promising, const SurveyPlan& plan);

/// Whether ratios of usage to bound, one for each doubling of the length, clearly level off: they no longer
/// rise, or rise by ever less, as they do when only a smaller term fades. A factor log n does neither.
/// Requires: there are at least kLeastRatios.
[[nodiscard]] bool levels_off(const std::vector<long double>& ratios);

inline constexpr std::size_t kLeastRatios = 4;

}  // namespace nerode::complexity::resources
