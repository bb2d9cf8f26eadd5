#include "checkers/text/position.h"

#include <algorithm>

namespace nerode {
namespace {

constexpr std::size_t kBlock = 128;

bool starts_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

}  // namespace

LineIndex::LineIndex(std::string_view text) : text_(text), line_starts_{0}, block_counts_{0} {
  std::size_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\n') line_starts_.push_back(i + 1);
    if (starts_character(text[i])) ++count;
    if ((i + 1) % kBlock == 0) block_counts_.push_back(count);
  }
}

std::size_t LineIndex::characters_before(std::size_t offset) const {
  const std::string_view rest = text_.substr(offset - offset % kBlock, offset % kBlock);
  return block_counts_[offset / kBlock] + std::ranges::count_if(rest, starts_character);
}

Position LineIndex::position(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const auto next = std::ranges::upper_bound(line_starts_, offset);
  const std::size_t column = characters_before(offset) - characters_before(*(next - 1)) + 1;
  return {static_cast<std::uint32_t>(next - line_starts_.begin()), static_cast<std::uint32_t>(column)};
}

std::string_view LineIndex::line(std::uint32_t number) const {
  if (number == 0 || number > line_starts_.size()) return {};
  const std::string_view rest = text_.substr(line_starts_[number - 1]);
  return rest.substr(0, rest.find('\n'));
}

}  // namespace nerode
