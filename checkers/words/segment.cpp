#include "checkers/words/segment.h"

#include <limits>

#include "checkers/text/unicode.h"

namespace nerode {
namespace {

/// The best ways to reach one offset of the text.
struct Arrival {
  std::uint32_t unexplained = std::numeric_limits<std::uint32_t>::max();
  std::size_t from = 0;
  std::optional<std::size_t> rival_from;

  void offer(std::size_t start, std::uint32_t cost) {
    if (cost < unexplained) {
      *this = {cost, start, std::nullopt};
    } else if (cost == unexplained) {
      rival_from = start;
    }
  }
};

std::vector<Arrival> best_arrivals(std::string_view text, const NameTable& names) {
  std::vector<Arrival> best(text.size() + 1);
  best[0].unexplained = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t next = start + first_character(text.substr(start)).size();
    const std::uint32_t cost = best[start].unexplained;
    best[next].offer(start, cost + (names.contains(text.substr(start, next - start)) ? 0 : 1));
    for (std::size_t end = next; end < text.size() && names.has_prefix(text.substr(start, end - start));) {
      end += first_character(text.substr(end)).size();
      if (names.contains(text.substr(start, end - start))) best[end].offer(start, cost);
    }
    start = next;
  }
  return best;
}

enum class Path { kBest, kRival };

/// Empty if a rival is asked for and there is none.
std::vector<std::string_view> walk_back(std::string_view text, const std::vector<Arrival>& best, Path path) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.size(); end > 0;) {
    std::size_t start = best[end].from;
    if (path == Path::kRival && best[end].rival_from) {
      start = *best[end].rival_from;
      path = Path::kBest;
    }
    parts.push_back(text.substr(start, end - start));
    end = start;
  }
  if (path == Path::kRival) return {};
  return {parts.rbegin(), parts.rend()};
}

}  // namespace

Segmentation segment(std::string_view text, const NameTable& names) {
  const std::vector<Arrival> best = best_arrivals(text, names);
  return {walk_back(text, best, Path::kBest), walk_back(text, best, Path::kRival)};
}

}  // namespace nerode
