#include "host/render/page.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::host {
namespace {

/// In the order of Ink.
constexpr std::array<std::string_view, 6> kEscapes{"",           "\x1b[1m",    "\x1b[2m",
                                                   "\x1b[1;32m", "\x1b[1;31m", "\x1b[1;33m"};

std::string harmless(std::string_view text) {
  std::string shown;
  shown.reserve(text.size());
  while (!text.empty()) {
    const std::string_view character = first_character(text);
    shown += !is_control(character) ? character : is_space(character) ? " " : "\uFFFD";
    text.remove_prefix(character.size());
  }
  return shown;
}

}  // namespace

void Page::line(std::size_t indent, const Row& spans) {
  text_.append(indent, ' ');
  for (const Span& span : spans) {
    const bool inked = colour_ == Colour::kOn && span.ink != Ink::kPlain && !span.text.empty();
    if (inked) text_ += kEscapes[static_cast<std::size_t>(span.ink)];
    text_ += harmless(span.text.text(locale_));
    if (inked) text_ += "\x1b[0m";
  }
  while (text_.ends_with(' ')) text_.pop_back();
  text_ += '\n';
}

void Page::listing(std::size_t indent, std::string_view text) {
  for (const std::string_view one : split_lines(text)) line(indent, {{one}});
}

void Page::columns(std::size_t indent, const std::vector<Row>& rows) {
  const auto width_of = [&](const Span& span) { return display_width(harmless(span.text.text(locale_))); };
  std::vector<std::size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  for (const Row& row : rows) {
    Row padded;
    for (std::size_t i = 0; i < row.size(); ++i) {
      padded.push_back(row[i]);
      padded.push_back({std::string(widths[i] - width_of(row[i]) + 2, ' ')});
    }
    line(indent, padded);
  }
}

std::string points_text(double points, Locale locale) {
  std::string text = fmt::format("{}", points);
  if (locale == Locale::kGerman) std::ranges::replace(text, '.', ',');
  return text;
}

}  // namespace nerode::host
