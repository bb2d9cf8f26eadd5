#include "checkers/text/retyped.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {

Position Retyped::origin_of(Position position) const {
  if (!is_changed() || position.line == 0 || position.column == 0) return position;
  const std::string_view line = LineIndex(text_).line(position.line);
  if (line.empty()) return position;
  std::string_view rest = line;
  for (std::uint32_t column = 1; column < position.column && !rest.empty(); ++column)
    rest.remove_prefix(first_character(rest).size());
  return LineIndex(original_).position(origins_[rest.data() - text_.data()]);
}

void Retyped::rewrite(const LineTest& concerns, const Rule& rule) {
  std::string result;
  std::vector<std::uint32_t> origins;
  std::size_t copied = 0;
  const auto origin = [&](std::size_t at) {
    return is_changed() ? origins_[at] : static_cast<std::uint32_t>(at);
  };
  const auto copy_up_to = [&](std::size_t end) {
    result.append(text_, copied, end - copied);
    for (; copied < end; ++copied) origins.push_back(origin(copied));
  };
  std::uint32_t number = 0;
  for (const std::string_view line : split_lines(text_)) {
    if (!concerns(line, ++number)) continue;
    for (std::size_t at = 0; at < line.size();) {
      const std::optional<Replacement> found = rule(line, at);
      if (found) {
        copy_up_to(line.data() - text_.data() + at);
        result += found->text;
        origins.insert(origins.end(), found->text.size(), origin(copied));
        copied += found->size;
      }
      at += found ? found->size : first_character(line.substr(at)).size();
    }
  }
  if (copied == 0) return;
  copy_up_to(text_.size());
  origins.push_back(origin(text_.size()));
  if (!is_changed()) original_ = text_;
  text_ = std::move(result);
  origins_ = std::move(origins);
}

void Retyped::blank_out(const LineTest& concerns) {
  rewrite(concerns, [](std::string_view line, std::size_t) { return Replacement{line.size(), ""}; });
}

void Retyped::note(Diagnostic note) {
  constexpr std::size_t kMostNotes = 8;
  if (notes_.size() == kMostNotes) return;
  note.position = origin_of(note.position);
  notes_.push_back(std::move(note));
}

}  // namespace nerode
