#include "host/submissions/text_field.h"

#include <libxml/HTMLparser.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <memory>

#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

constexpr std::array<std::string_view, 13> kBlocks{"p",  "div", "li", "tr", "pre", "blockquote", "h1",
                                                   "h2", "h3",  "h4", "h5", "h6",  "table"};

std::string_view view(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

/// The parser refuses more than 256 levels, which bounds the recursion.
class TextCollector {
 public:
  void visit(const xmlNode* first, bool keeps_lines) {
    for (const xmlNode* node = first; node != nullptr; node = node->next) {
      if (node->type == XML_TEXT_NODE) add(view(node->content), keeps_lines);
      if (node->type == XML_ELEMENT_NODE) visit_element(*node, keeps_lines);
    }
  }

  [[nodiscard]] std::string text() const { return std::string(trim(text_)); }

 private:
  void visit_element(const xmlNode& node, bool keeps_lines) {
    const std::string_view tag = view(node.name);
    if (tag == "script" || tag == "style") return;
    if (tag == "br") text_ += '\n';
    if (tag == "td" || tag == "th") text_ += ' ';
    if (tag == "sup") text_ += '^';
    if (has(kBlocks, tag)) end_line();
    const std::size_t start = text_.size();
    visit(node.children, keeps_lines || tag == "pre");
    if (tag == "title") title_ = trim(std::string_view(text_).substr(start));
    // Canvas repeats the title as a heading above what was typed.
    if (tag == "title" || (tag == "h1" && trim(std::string_view(text_).substr(start)) == title_))
      text_.resize(start);
    if (tag == "sup") end_exponent(start);
    if (has(kBlocks, tag)) end_line();
  }

  void end_exponent(std::size_t start) {
    const std::string_view inner = trim(std::string_view(text_).substr(start));
    // A star or plus that is set high is the operator itself.
    if (inner == "*" || inner == "+" || inner.empty()) {
      text_.erase(start - 1, 1);
    } else if (inner.size() > 1 && inner.find_first_not_of("0123456789") != std::string_view::npos) {
      text_.insert(start, "(") += ')';
    }
  }

  void add(std::string_view words, bool keeps_lines) {
    const bool is_layout = trim(words).empty();
    for (const std::string_view character : characters(words)) {
      if (character == "\r") continue;
      const bool is_break = character == "\n";
      // Between tags a line break is layout. Within text it was typed, in an editor that adds no tags.
      if (is_break && (keeps_lines || !is_layout)) {
        if (keeps_lines || !text_.ends_with('\n')) text_ += '\n';
      } else if (!is_space(character)) {
        text_ += character;
      } else if (keeps_lines || !(text_.empty() || text_.ends_with('\n'))) {
        text_ += ' ';
      }
    }
  }

  void end_line() {
    if (!text_.empty() && !text_.ends_with('\n')) text_ += '\n';
  }

  std::string text_;
  std::string title_;
};

/// None is needed, and the parser takes quadratic time in their number.
std::string without_attributes(std::string_view html) {
  std::string bare;
  for (std::size_t i = 0; i < html.size();) {
    bare += html[i++];
    if (bare.back() != '<' || i == html.size() || std::isalpha(static_cast<unsigned char>(html[i])) == 0)
      continue;
    while (i < html.size() && std::isalnum(static_cast<unsigned char>(html[i])) != 0) bare += html[i++];
    for (; i < html.size() && html[i] != '>'; ++i) {
      if (html[i - 1] == '=' && (html[i] == '"' || html[i] == '\''))
        i = std::min(html.find(html[i], i + 1), html.size());
    }
  }
  return bare;
}

std::string without_yaml_marks(std::string_view answer) {
  answer = trim(answer);
  if (answer.starts_with("|\n")) return std::string(answer.substr(2));
  const bool in_quotes = answer.size() >= 2 && has(std::string_view("'\""), answer.front()) &&
                         answer.find(answer.front(), 1) == answer.size() - 1;
  return std::string(in_quotes ? answer.substr(1, answer.size() - 2) : answer);
}

}  // namespace

std::optional<std::string> text_of_html(std::string_view html) {
  // The parser gives up silently, for instance where elements are nested too deeply. Then this is missing.
  constexpr std::string_view kEnd = "\uE000";
  const std::string utf8 = without_attributes(decode_name(html)).append("<p>").append(kEnd);
  const std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> page(
      htmlReadMemory(utf8.data(), static_cast<int>(utf8.size()), nullptr, "UTF-8",
                     HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET |
                         HTML_PARSE_IGNORE_ENC),
      xmlFreeDoc);
  TextCollector collector;
  if (page) collector.visit(page->children, false);
  const std::string text = collector.text();
  if (!text.ends_with(kEnd)) return std::nullopt;
  return std::string(trim(std::string_view(text).substr(0, text.size() - kEnd.size())));
}

TypedText split_by_ids(std::string_view text, const std::vector<std::string>& ids) {
  std::vector<std::string> names(ids.size());
  std::ranges::transform(ids, names.begin(), comparable_name);
  std::string preface;
  std::vector<TypedAnswer> answers;
  for (std::string_view line : split_lines(text)) {
    const std::size_t colon = line.find(':');
    const bool is_heading = colon != std::string_view::npos && !line.substr(colon).starts_with("::=");
    const auto named =
        is_heading ? std::ranges::find(names, comparable_name(line.substr(0, colon))) : names.end();
    if (named != names.end()) {
      if (answers.size() == limits::kFilesPerStudent) return {std::string(text), {}};
      answers.push_back({static_cast<std::size_t>(named - names.begin()), {}});
      line = trim(line.substr(colon + 1));
    }
    (answers.empty() ? preface : answers.back().text).append(line) += '\n';
  }
  for (TypedAnswer& answer : answers) answer.text = without_yaml_marks(answer.text);
  std::erase_if(answers, [](const TypedAnswer& answer) { return answer.text.empty(); });
  return {std::string(trim(preface)), std::move(answers)};
}

}  // namespace nerode::host
