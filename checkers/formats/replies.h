#pragma once

#include <string_view>

/// The one vocabulary for yes, no and none. A reader adds what only its question makes a reply, such as
/// `accept`.
namespace nerode {

// In lower case, and separated by spaces.
inline constexpr std::string_view kWordsForYes = "yes ja true wahr";
inline constexpr std::string_view kWordsForNo = "no nein false falsch";
inline constexpr std::string_view kWordsForNone = "none nothing keine keins keines nichts";

// Each of these takes capitals too.
[[nodiscard]] bool means_yes(std::string_view word);
[[nodiscard]] bool means_no(std::string_view word);
[[nodiscard]] bool means_none(std::string_view word);
/// A whole answer that says that there is no solution.
[[nodiscard]] bool denies_solution(std::string_view answer);

/// ∅ or a dash, in any spelling: what stands in a cell that has nothing.
[[nodiscard]] bool is_empty_mark(std::string_view text);

}  // namespace nerode
