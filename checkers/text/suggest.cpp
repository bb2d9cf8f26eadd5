#include "checkers/text/suggest.h"

#include <algorithm>

#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

constexpr std::size_t kLongestCompared = 64;

/// Edit distance in which swapping two neighbours is one edit.
std::size_t typing_distance(std::string_view left, std::string_view right) {
  std::vector distance(left.size() + 1, std::vector<std::size_t>(right.size() + 1));
  for (std::size_t i = 0; i <= left.size(); ++i) distance[i][0] = i;
  for (std::size_t j = 0; j <= right.size(); ++j) distance[0][j] = j;
  for (std::size_t i = 1; i <= left.size(); ++i) {
    for (std::size_t j = 1; j <= right.size(); ++j) {
      const std::size_t replace = distance[i - 1][j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
      distance[i][j] = std::min({distance[i - 1][j] + 1, distance[i][j - 1] + 1, replace});
      if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
        distance[i][j] = std::min(distance[i][j], distance[i - 2][j - 2] + 1);
      }
    }
  }
  return distance.back().back();
}

}  // namespace

std::optional<std::string> nearest(std::string_view typed, const std::vector<std::string>& candidates) {
  if (typed.size() > kLongestCompared) return std::nullopt;
  const std::string wanted = lowercase(typed);
  std::optional<std::string> best;
  std::size_t best_distance = (wanted.size() + 1) / 3 + 1;
  for (const std::string& candidate : candidates) {
    if (candidate.size() > kLongestCompared) continue;
    const std::size_t distance = typing_distance(wanted, lowercase(candidate));
    if (distance < best_distance) {
      best = candidate;
      best_distance = distance;
    }
  }
  return best;
}

Message suggestion(std::string_view typed, const std::vector<std::string>& candidates) {
  if (const auto near = nearest(typed, candidates)) return say::kDidYouMean(*near);
  return say::kChoicesAre(list_of(candidates, 40));
}

}  // namespace nerode
