// The LaTeX that students wrap around an answer. Tables keep their `&` and rules, which their readers know.

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/problem_text.h"
#include "checkers/text/retyping.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using Replacement = Retyped::Replacement;

constexpr auto kFonts = std::to_array<std::string_view>(
    {"text", "texttt", "textrm", "textit", "textbf", "textsf", "emph", "mbox", "mathrm", "mathit", "mathtt",
     "mathbf", "mathsf", "mathcal", "operatorname"});

constexpr auto kFrames = std::to_array<std::string_view>(
    {"{align", "{equation", "{eqnarray", "{gather", "{displaymath", "{verbatim", "{lstlisting", "{center",
     "{document", "{itemize", "{split", "{enumerate", "{flalign", "{flushleft", "{multline", "{math}",
     "{quote"});

/// The letters after the backslash at the start.
std::string_view command_name(std::string_view text) {
  if (!text.starts_with('\\')) return {};
  const std::string_view name = command_at(text).substr(1);
  return is_letter(name) && code_point(name) < 0x80 ? name : std::string_view();
}

/// Whether a backslash stands where it can only be a symbol.
bool has_plain_backslash(std::string_view problem) {
  for (std::size_t at = problem.find('\\'); at != kNowhere; at = problem.find('\\', at + 1)) {
    const std::string_view next = problem.substr(at + 1, 1);
    if (!is_field_length(problem, at) && (next.empty() || is_control(next))) return true;
  }
  return false;
}

bool is_preamble(std::string_view line, std::uint32_t /*number*/) {
  line = trim(line);
  const std::string_view command = command_name(line);
  return command == "documentclass" || command == "usepackage" || line == "$$";
}

/// The size of a short argument in these brackets at the start, or 0.
std::size_t argument_size(std::string_view text, char open, char close) {
  constexpr std::size_t kLongestArgument = 60;
  const std::size_t end = text.substr(0, kLongestArgument).find(close);
  return text.starts_with(open) && end != kNowhere ? end + 1 : 0;
}

/// An array is a table, unless its columns only line up the arrows of rules.
bool lines_up_rules(std::string_view text) {
  for (std::size_t at = text.find('&'); at != kNowhere; at = text.find('&', at + 1)) {
    constexpr std::size_t kWidestCell = 32;
    const std::string_view cell = trim(text.substr(at + 1, kWidestCell));
    const std::size_t arrow = longest_prefix(cell, "→ ::= ->");
    if (arrow > 0 && trim(cell.substr(arrow)).starts_with('&')) return true;
  }
  return false;
}

/// The size of a `\begin{…}` or `\end{…}` at the start that only frames the answer, with its arguments, or 0.
std::size_t frame_size(std::string_view text, bool with_arrays) {
  const std::string_view command = command_name(text);
  if (command != "begin" && command != "end") return 0;
  std::size_t size = command.size() + 1;
  const std::string_view name = text.substr(size, argument_size(text.substr(size), '{', '}'));
  const bool is_array = with_arrays && name == "{array}";
  if (!is_array && std::ranges::none_of(kFrames, [&](auto frame) { return name.starts_with(frame); }))
    return 0;
  size += name.size();
  if (command == "end") return size;
  if (is_array || name.starts_with("{alignat") || name.starts_with("{alignedat"))
    return size + argument_size(text.substr(size), '{', '}');
  const bool has_options = name == "{enumerate}" || name == "{itemize}" || name == "{lstlisting}";
  return size + (has_options ? argument_size(text.substr(size), '[', ']') : 0);
}

/// Also drops the dollars that open or close a formula around a frame.
void drop_frames(Retyped& text, bool with_arrays) {
  text.rewrite([](std::string_view line, std::uint32_t) { return has(line, '\\') && has(line, '{'); },
               [&](std::string_view line, std::size_t at) -> std::optional<Replacement> {
                 const std::string_view rest = line.substr(at);
                 const std::size_t before = std::min(rest.substr(0, 3).find_first_not_of("$ "), rest.size());
                 const std::size_t size = frame_size(rest.substr(before), with_arrays);
                 const bool is_end = rest.substr(before).starts_with("\\end");
                 if (size == 0 || (is_end && before > 0)) return std::nullopt;
                 const std::string_view after = rest.substr(before + size, 4);
                 const std::size_t dollars =
                     is_end ? std::min(after.find_first_not_of("$ "), after.size()) : 0;
                 return Replacement{before + size + dollars, ""};
               });
}

std::vector<std::size_t> dollars_in(std::string_view line) {
  std::vector<std::size_t> dollars;
  for (std::size_t at = line.find('$'); at != kNowhere; at = line.find('$', at + 1)) {
    if (at == 0 || line[at - 1] != '\\') dollars.push_back(at);
  }
  return dollars;
}

/// Between the stand-ins for ε in `(a+$)(b+$)`, a bracket closes that has not opened.
bool closes_outer_bracket(std::string_view inside) {
  const std::size_t first = inside.find_first_of("()");
  return inside.size() > 1 && first != kNowhere && inside[first] == ')';
}

/// Whether these dollars enclose a whole cell of a table, as in `| $\emptyset $ |`.
bool fills_cell(std::string_view line, std::size_t open, std::size_t close) {
  return line.substr(0, open).ends_with("| ") && line.substr(close + 1).starts_with(" |") &&
         line.find('|', open) > close;
}

/// A `$` is also the bottom of many a stack, so the pairs must hug something that looks like mathematics.
bool has_math_dollars(std::string_view line, std::string_view problem) {
  const std::vector<std::size_t> dollars = dollars_in(line);
  if (dollars.empty() || dollars.size() % 2 != 0) return false;
  const bool has_command = has(line, '\\');
  const std::string_view after = trim(line.substr(dollars.back() + 1));
  const bool whole_line = trim(line).starts_with('$') && (after.empty() || after == "\\\\");
  if (whole_line && (has_command || !has_anywhere(problem, '$'))) return true;
  for (std::size_t i = 0; i < dollars.size(); i += 2) {
    const bool opens = dollars[i] == 0 || !is_letter_or_digit(line.substr(dollars[i] - 1));
    const bool hugs = line[dollars[i] + 1] != ' ' && line[dollars[i + 1] - 1] != ' ';
    if (!opens || !(hugs || fills_cell(line, dollars[i], dollars[i + 1]))) return false;
    if (closes_outer_bracket(line.substr(dollars[i] + 1, dollars[i + 1] - dollars[i] - 1))) return false;
  }
  return has_command || !has_anywhere(problem, '$');
}

std::optional<Replacement> without_dollar(std::string_view line, std::size_t at) {
  if (line[at] != '$' || line.substr(0, at).ends_with('\\')) return std::nullopt;
  return Replacement{1, ""};
}

void drop_dollars(Retyped& text, std::string_view problem) {
  const std::string_view dollar = has_anywhere(problem, '$') ? "$" : "";
  text.rewrite([&](std::string_view line, std::uint32_t) { return has_math_dollars(line, dollar); },
               without_dollar);
}

/// A formula may span lines, from a `$` that starts one to a `$` that ends another. Without a command it
/// must have both to itself, since `$` is also a marker and a stand-in for ε.
void drop_dollars_around_lines(Retyped& text) {
  const std::vector<std::string_view> lines = split_lines(text.text());
  std::vector<bool> opens(lines.size());
  std::vector<bool> closes(lines.size());
  std::size_t first = kNowhere;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = trim(lines[i]);
    const std::size_t count = dollars_in(line).size();
    const bool is_alone = line == "$";
    const std::string_view bare = line.substr(0, line.find_last_not_of('$') + 1);
    const bool has_only_closer = count > 0 && count == line.size() - bare.size();
    const bool has_only_opener = count > 0 && count == line.find_first_not_of('$');
    if (first != kNowhere &&
        (is_alone || (has_only_closer && has(line, '\\') && trim(lines[first]) != "$"))) {
      opens[first] = true;
      closes[i] = true;
      first = kNowhere;
    } else if (first == kNowhere && (is_alone || (has_only_opener && has(line, '\\')))) {
      first = i;
    }
  }
  // One that is never closed counts if it is all there is.
  if (first != kNowhere && trim(lines[first]) != "$" && dollars_in(text.text()).size() == 1)
    opens[first] = true;
  text.rewrite(
      [&](std::string_view, std::uint32_t number) { return opens[number - 1] || closes[number - 1]; },
      without_dollar);
}

/// As in `S -> a | $\epsilon`. Beside other commands, it may be the bottom of a stack.
std::optional<Replacement> without_unpaired_dollar(std::string_view line, std::size_t at) {
  if (line[at] != '$') return std::nullopt;
  const std::string_view before = line.substr(0, at);
  const std::string_view after = line.substr(at + 1);
  const auto touches = [&](std::string_view command) {
    return before.ends_with(command) || after.starts_with(command);
  };
  const bool hugs_empty_word =
      std::ranges::any_of(std::array{"\\epsilon", "\\varepsilon", "\\lambda"}, touches);
  return hugs_empty_word ? without_dollar(line, at) : std::nullopt;
}

/// Follows the braces of one line, to drop those that belong to a font or a subscript.
class Typesetter {
 public:
  bool start(std::string_view line) {
    dropped_.clear();
    return has(line, '\\') || line.find("_{") != kNowhere;
  }

  std::optional<Replacement> next(std::string_view line, std::size_t at) {
    const std::string_view rest = line.substr(at);
    if (rest.starts_with("^{\\prime}")) return Replacement{9, "'"};
    if (rest.starts_with("^\\prime")) return Replacement{7, "'"};
    // These spaces only end a command, and would split the name in the brackets.
    if (rest.starts_with("\\langle ")) return Replacement{8, "⟨"};
    if (rest.starts_with(" \\rangle")) return Replacement{1, ""};
    if (rest.starts_with('\\')) return command(rest);
    if (rest.starts_with("_{")) {
      const std::size_t end = rest.find_first_not_of("0123456789", 2);
      if (end > 2 && end != kNowhere && rest[end] == '}' && !is_digit(rest.substr(end + 1)))
        return Replacement{end + 1, '_' + std::string(rest.substr(2, end - 2))};
    }
    if (rest.starts_with('{')) dropped_.push_back(false);
    if (!rest.starts_with('}') || dropped_.empty()) return std::nullopt;
    const bool drop = dropped_.back();
    dropped_.pop_back();
    return drop ? std::optional(Replacement{1, ""}) : std::nullopt;
  }

 private:
  std::optional<Replacement> command(std::string_view rest) {
    const std::string_view name = command_name(rest);
    if (name.empty()) return escaped(rest);
    const std::string_view after = rest.substr(name.size() + 1);
    if (has(kFonts, name) && after.starts_with('{')) {
      dropped_.push_back(true);
      return Replacement{name.size() + 2, ""};
    }
    if (const std::size_t size = layout_argument_size(name, after))
      return Replacement{name.size() + 1 + size, " "};
    const std::optional<std::string_view> printed = sign_spelled(command_at(rest));
    if (!printed) return std::nullopt;
    return Replacement{name.size() + (after.starts_with("{}") ? 3 : 1), std::string(*printed)};
  }

  /// The label of an item, the number of an equation, or the width of a gap.
  static std::size_t layout_argument_size(std::string_view name, std::string_view after) {
    if (name == "item") return argument_size(after, '[', ']');
    return is_among(name, "hspace vspace tag label") ? argument_size(after, '{', '}') : 0;
  }

  static std::optional<Replacement> escaped(std::string_view rest) {
    if (rest.size() < 2) return std::nullopt;
    const char sign = rest[1];
    // In the middle of a line it ends a row of a table.
    const std::size_t gap = sign == '\\' ? argument_size(rest.substr(2), '[', ']') : 0;
    if (gap > 0 && trim(rest.substr(2 + gap)).empty()) return Replacement{2 + gap, ""};
    if (sign == '\\') return Replacement{2, trim(rest.substr(2)).empty() ? "" : "\\\\"};
    if (has(std::string_view("{}#$_%|"), sign)) return Replacement{2, {sign}};
    if (has(std::string_view(",;: "), sign)) return Replacement{2, " "};
    if (has(std::string_view("!()[]"), sign)) return Replacement{2, ""};
    return std::nullopt;
  }

  std::vector<bool> dropped_;
};

/// The `&` that lines up the arrows of several rules.
std::optional<Replacement> alignment(std::string_view line, std::size_t at) {
  if (line[at] != '&') return std::nullopt;
  const std::string_view before = trim(line.substr(0, at));
  const std::string_view after = trim(line.substr(at + 1));
  const auto touches = [&](std::string_view sign) {
    return before.ends_with(sign) || after.starts_with(sign);
  };
  const bool lines_up = std::ranges::any_of(std::array{"→", "->", "⇒", "⊢", "=", "|", ":"}, touches);
  return lines_up || before.empty() ? std::optional(Replacement{1, " "}) : std::nullopt;
}

}  // namespace

void undo_latex(Retyped& text, std::string_view problem) {
  if (text.text().find_first_of("\\$_") == kNowhere || has_plain_backslash(problem)) return;
  const bool is_table = text.text().find("{tabular") != kNowhere || text.text().find("\\hline") != kNowhere;
  const bool aligned = !is_table && has(text.text(), '\\') && !has_anywhere(problem, '&');
  text.blank_out(is_preamble);
  drop_frames(text, !is_table && lines_up_rules(text.text()));
  drop_dollars(text, problem);
  if (has(text.text(), '$')) drop_dollars_around_lines(text);
  const auto has_one_dollar = [](std::string_view line, std::uint32_t) {
    return dollars_in(line).size() == 1;
  };
  if (!has_anywhere(problem, '$')) text.rewrite(has_one_dollar, without_unpaired_dollar);
  Typesetter typesetter;
  text.rewrite([&](std::string_view line, std::uint32_t) { return typesetter.start(line); },
               [&](std::string_view line, std::size_t at) { return typesetter.next(line, at); });
  constexpr std::ptrdiff_t kMostPerRule = 2;
  const auto is_rule = [](std::string_view line, std::uint32_t) {
    return std::ranges::count(line, '&') <= kMostPerRule;
  };
  if (aligned) text.rewrite(is_rule, alignment);
}

}  // namespace nerode
