// What Markdown needs around an answer to show it as it is meant: escapes, and a little HTML.

#include "checkers/text/markdown.h"

#include <array>
#include <charconv>

#include "checkers/support/index.h"
#include "checkers/text/contains.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/problem_text.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using Replacement = Retyped::Replacement;

constexpr auto kEntities = std::to_array<Respelling>(
    {{"nbsp", " "},    {"ensp", " "},  {"emsp", " "},   {"thinsp", " "},     {"lt", "<"},
     {"gt", ">"},      {"amp", "&"},   {"quot", "\""},  {"apos", "'"},       {"vert", "|"},
     {"mid", "|"},     {"ast", "*"},   {"rarr", "→"},   {"rightarrow", "→"}, {"rArr", "⇒"},
     {"epsilon", "ε"}, {"epsi", "ε"},  {"lambda", "λ"}, {"varepsilon", "ε"}, {"delta", "δ"},
     {"Sigma", "Σ"},   {"Gamma", "Γ"}, {"empty", "∅"},  {"cup", "∪"},        {"hellip", "…"},
     {"middot", "·"},  {"vdash", "⊢"}});

/// They only shape the print. Each may also be a variable, so it counts as a tag only if it is closed.
constexpr auto kTags = std::to_array<std::string_view>(
    {"p", "pre", "code", "b", "i", "em", "strong", "tt", "div", "span", "center", "ul", "ol", "li"});

/// Enough for any entity, tag or subscript here.
constexpr std::size_t kLongestHtml = 24;

std::optional<Replacement> entity_at(std::string_view rest) {
  const std::size_t end = rest.find(';');
  if (!rest.starts_with('&') || end == kNowhere) return std::nullopt;
  std::string_view name = rest.substr(1, end - 1);
  const auto* named = std::ranges::find(kEntities, name, &Respelling::typed);
  if (named != kEntities.end()) return Replacement{end + 1, std::string(named->meant)};
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hexadecimal = name.starts_with("#x");
  name.remove_prefix(is_hexadecimal ? 2 : 1);
  std::uint16_t code = 0;
  const auto parsed = std::from_chars(name.begin(), name.end(), code, is_hexadecimal ? 16 : 10);
  constexpr std::uint16_t kFirstSurrogate = 0xD800;
  if (parsed.ptr != name.end() || code >= kFirstSurrogate) return std::nullopt;
  const std::string character = to_utf8(code);
  if (code < ' ') return std::nullopt;
  return Replacement{end + 1, is_space(character) ? " " : character};
}

/// Where the last arrow of the line starts, or 0.
std::size_t last_arrow_in(std::string_view line) {
  std::size_t last = 0;
  for (const std::string_view arrow :
       {"->", "→", "::=", "&rarr;", "-&gt;", "-\\>", "\\to", "\\rightarrow", "δ(", "\\delta"}) {
    const std::size_t at = line.rfind(arrow);
    if (at != kNowhere) last = std::max(last, at);
  }
  return last;
}

/// As in a grammar for HTML.
bool is_quoted_markup(std::string_view line, std::size_t at) {
  if (at == 0 || (line[at - 1] != '"' && line[at - 1] != '\'')) return false;
  const std::string_view rest = line.substr(at, kLongestHtml);
  const std::size_t end = rest.find_first_of(">;");
  return end != kNowhere && rest.substr(end + 1).starts_with(line[at - 1]);
}

class HtmlRemover {
 public:
  HtmlRemover(std::string_view text, std::string_view problem) {
    for (const std::string_view name : kTags) {
      const std::string opening = '<' + std::string(name) + '>';
      const std::string closing = "</" + std::string(name) + '>';
      if (!contains(text, closing) || contains(problem, closing) || has_as_symbol(problem, '<')) continue;
      tags_.push_back(opening);
      tags_.push_back(closing);
    }
    const auto defines_break = [](std::string_view line) {
      return trim(line).starts_with("<br>") && longest_prefix(trim(trim(line).substr(4)), "-> → ::=") > 0;
    };
    has_breaks_ = !contains(problem, "<br") && std::ranges::none_of(split_lines(text), defines_break);
    has_entities_ = !has_anywhere(problem, '&') || !has_anywhere(problem, ';');
    has_scripts_ = !contains(problem, "<su");
  }

  bool start(std::string_view line) {
    if (line.find_first_of("&<") == kNowhere) return false;
    last_arrow_ = last_arrow_in(line);
    content_start_ = line.find_first_not_of(" \t");
    return true;
  }

  [[nodiscard]] std::optional<Replacement> next(std::string_view line, std::size_t at) const {
    const std::string_view rest = line.substr(at, kLongestHtml);
    if (is_quoted_markup(line, at)) return std::nullopt;
    if (rest.starts_with('&') && has_entities_) return entity_at(rest);
    if (!rest.starts_with('<')) return std::nullopt;
    for (const std::string_view tag : {"<br>", "<br/>", "<br />", "</br>", "<BR>"}) {
      if (!has_breaks_ || !rest.starts_with(tag)) continue;
      // Lines keep their numbers, so a rule or move that follows gets the separator that every reader knows.
      const bool separates =
          at > content_start_ && at < last_arrow_ && !trim(rest.substr(tag.size())).starts_with('|');
      return Replacement{tag.size(), separates ? "; " : " "};
    }
    for (const std::string& tag : tags_) {
      if (rest.starts_with(tag)) return Replacement{tag.size(), ""};
    }
    return has_scripts_ ? script_at(rest) : std::nullopt;
  }

 private:
  static std::optional<Replacement> script_at(std::string_view rest) {
    const bool is_low = rest.starts_with("<sub>");
    const std::size_t end = rest.find(is_low ? "</sub>" : "</sup>");
    if ((!is_low && !rest.starts_with("<sup>")) || end == kNowhere) return std::nullopt;
    const std::string inside(rest.substr(5, end - 5));
    return Replacement{end + 6, (is_low ? "_{" : "^{") + inside + '}'};
  }

  std::vector<std::string> tags_;
  bool has_breaks_ = false;
  bool has_entities_ = false;
  bool has_scripts_ = false;
  std::size_t last_arrow_ = 0;
  std::size_t content_start_ = 0;
};

bool has_latex_command(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != kNowhere; at = text.find('\\', at + 1)) {
    if (is_letter(text.substr(at + 1))) return true;
  }
  return false;
}

/// The signs that a backslash only protects from Markdown. LaTeX's own escapes are undone with the rest of
/// it.
std::string escaped_signs(std::string_view text, std::string_view problem) {
  if (has_as_symbol(problem, '\\')) return {};
  const bool has_rules = last_arrow_in(text) > 0;
  std::string signs = "<>-.=`~^";
  // In an expression, `\*` more likely is the symbol, if there is one.
  for (const char sign : {'*', '+', '?'}) {
    if (has_rules || !has_as_symbol(problem, sign)) signs += sign;
  }
  std::erase_if(signs, [&](char sign) { return contains(problem, std::string{'\\', sign}); });
  return signs;
}

void undo_escapes(Retyped& text, std::string_view problem) {
  const std::string signs = escaped_signs(text.text(), problem);
  if (signs.empty()) return;
  const bool is_latex = has_latex_command(text.text());
  std::string brackets;
  text.rewrite(
      [&](std::string_view line, std::uint32_t) {
        // In LaTeX these open and close a formula, which does not start in the middle of a rule.
        const std::size_t bracket = line.find("\\[");
        const bool is_in_rule = bracket != kNowhere && last_arrow_in(line.substr(0, bracket)) > 0;
        const bool beside_escapes = contains(line, "\\*") || contains(line, "\\+");
        brackets = !is_latex && (is_in_rule || beside_escapes) ? "[]()" : "";
        return has(line, '\\');
      },
      [&](std::string_view line, std::size_t at) -> std::optional<Replacement> {
        if (line[at] != '\\') return std::nullopt;
        // At the end of a line it is a line break.
        if (at + 1 == line.size())
          return last_arrow_in(line) > 0 ? std::optional(Replacement{1, ""}) : std::nullopt;
        const char sign = line[at + 1];
        if (sign == '\\') return Replacement{2, "\\\\"};
        const bool is_escape = has(signs, sign) || has(brackets, sign);
        return is_escape ? std::optional(Replacement{2, {sign}}) : std::nullopt;
      });
}

/// No expression or rule starts with two stars.
void undo_bold(Retyped& text) {
  std::size_t opening = 0;
  std::size_t closing = 0;
  bool is_rule = false;
  text.rewrite(
      [&](std::string_view line, std::uint32_t) {
        const std::string_view content = trim(line);
        if (!content.starts_with("**") || content.find_first_not_of("* ") != 2) return false;
        opening = line.find("**");
        closing = line.rfind("**");
        is_rule = last_arrow_in(line) > 0;
        return closing > opening && (is_rule || content.ends_with("**"));
      },
      [&](std::string_view line, std::size_t at) {
        const bool is_inner =
            is_rule && line.substr(at).starts_with("**") && !line.substr(at).starts_with("***");
        return at == opening || at == closing || is_inner ? std::optional(Replacement{2, ""}) : std::nullopt;
      });
}

/// Symbols of a rule may be set as code.
void undo_code_spans(Retyped& text) {
  text.rewrite(
      [](std::string_view line, std::uint32_t) {
        return has(line, '`') && std::ranges::count(line, '`') % 2 == 0 && last_arrow_in(line) > 0;
      },
      [](std::string_view line, std::size_t at) {
        return line[at] == '`' ? std::optional(Replacement{1, ""}) : std::nullopt;
      });
}

/// A `>` also marks a start state, but not on every line.
void undo_block_quote(Retyped& text) {
  const auto is_quoted = [](std::string_view line) {
    return line.starts_with("> ") || line == ">" || trim(line).empty();
  };
  if (!std::ranges::all_of(split_lines(text.text()), is_quoted) || last_arrow_in(text.text()) == 0) return;
  text.rewrite([](std::string_view line, std::uint32_t) { return line.starts_with('>'); },
               [](std::string_view, std::size_t at) {
                 return at == 0 ? std::optional(Replacement{1, ""}) : std::nullopt;
               });
}

}  // namespace

void undo_markdown(Retyped& text, std::string_view problem) {
  if (trim(text.text()).starts_with("> ")) undo_block_quote(text);
  if (has(text.text(), '`') && !has_anywhere(problem, '`')) undo_code_spans(text);
  if (contains(text.text(), "**")) undo_bold(text);
  if (has(text.text(), '\\')) undo_escapes(text, problem);
  if (text.text().find_first_of("&<") == kNowhere) return;
  HtmlRemover remover(text.text(), problem);
  text.rewrite([&](std::string_view line, std::uint32_t) { return remover.start(line); },
               [&](std::string_view line, std::size_t at) { return remover.next(line, at); });
}

}  // namespace nerode
