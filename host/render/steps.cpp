#include "host/render/steps.h"

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/render/messages.h"

namespace nerode::host {

void add_wrapped(const std::string& label, std::string_view text, std::size_t indent, Page& page) {
  constexpr std::size_t kWidth = 96;
  std::string line = label;
  for (const std::string_view word : split_at_spaces(text)) {
    if (line.size() > label.size() && display_width(line) + display_width(word) >= kWidth) {
      page.line(indent, {{line}});
      line.assign(label.size(), ' ');
    }
    line.append(line.empty() ? "" : " ").append(word);
  }
  page.line(indent, {{line}});
}

void render_steps(const Steps& steps, std::size_t indent, Page& page) {
  for (int i = 0; i < steps.size(); ++i) {
    add_wrapped(steps.size() > 1 ? std::to_string(i + 1) + '.' : "", steps[i].text(), indent, page);
    for (int block = 0; block < steps[i].blocks_size(); ++block) {
      if (block > 0) page.blank_line();
      render_block(steps[i].blocks(block), indent + 5, page);
    }
  }
}

std::string as_comments(const Steps& steps, std::string_view sign, Locale locale) {
  Page page(locale, Colour::kOff);
  render_steps(steps, 1, page);
  std::string text;
  for (const std::string_view line : split_lines(page.text())) text.append(sign).append(line).append("\n");
  return text.empty() ? text : text + '\n';
}

}  // namespace nerode::host
