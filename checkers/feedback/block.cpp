#include "checkers/feedback/block.h"

namespace nerode {

Trace make_trace(std::vector<Message> headings, std::uint64_t rows,
                 const std::function<std::vector<Message>(std::uint64_t)>& cells_of) {
  constexpr std::uint64_t kLongestWhole = 40;
  constexpr std::uint64_t kKeptAtEachEnd = 12;
  Trace trace{.headings = std::move(headings)};
  for (std::uint64_t row = 0; row < rows; ++row) {
    if (rows > kLongestWhole && row == kKeptAtEachEnd) row = rows - kKeptAtEachEnd;
    trace.steps.push_back({row, cells_of(row)});
  }
  return trace;
}

}  // namespace nerode
