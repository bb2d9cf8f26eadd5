#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/messages/message.h"
#include "host/system/terminal.h"

namespace nerode::host {

enum class Ink { kPlain, kBold, kFaint, kGood, kBad, kCaution };

struct Span {
  Message text;
  Ink ink = Ink::kPlain;
};

using Row = std::vector<Span>;

/// Plain text in one language, with or without colour. Control characters in what it is given are replaced,
/// so that nothing a student writes can steer a terminal.
class Page {
 public:
  Page(Locale locale, Colour colour) : locale_(locale), colour_(colour) {}

  [[nodiscard]] Locale locale() const { return locale_; }
  [[nodiscard]] const std::string& text() const { return text_; }

  void line(std::size_t indent, const Row& spans);
  void blank_line() { text_ += '\n'; }
  /// Keeps the text's own line breaks.
  void listing(std::size_t indent, std::string_view text);
  /// Lines whose spans are padded into columns.
  void columns(std::size_t indent, const std::vector<Row>& rows);

 private:
  Locale locale_;
  Colour colour_;
  std::string text_;
};

/// Without trailing zeros, as in "4" and "2.5".
[[nodiscard]] std::string points_text(double points, Locale locale = Locale::kEnglish);

}  // namespace nerode::host
