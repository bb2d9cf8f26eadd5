// The LaTeX that students wrap around an answer. Tables keep their `&` and rules, which their readers know.

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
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

constexpr auto kFrames = std::to_array<std::string_view>({"{align", "{equation", "{eqnarray", "{gather",
                                                          "{displaymath", "{verbatim", "{lstlisting",
                                                          "{center", "{document", "{itemize", "{split"});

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
    if (next.empty() || is_control(next)) return true;
  }
  return false;
}

bool is_frame(std::string_view line, std::uint32_t /*number*/) {
  line = trim(line);
  const std::string_view command = command_name(line);
  if (command == "documentclass" || command == "usepackage" || line == "$$") return true;
  if ((command != "begin" && command != "end") || line.find('}') + 1 != line.size()) return false;
  return std::ranges::any_of(kFrames,
                             [&](auto frame) { return line.substr(command.size() + 1).starts_with(frame); });
}

/// A `$` is also the bottom of many a stack, so the pairs must hug something that looks like mathematics.
bool has_math_dollars(std::string_view line, std::string_view problem) {
  std::vector<std::size_t> dollars;
  for (std::size_t at = line.find('$'); at != kNowhere; at = line.find('$', at + 1)) {
    if (at == 0 || line[at - 1] != '\\') dollars.push_back(at);
  }
  if (dollars.empty() || dollars.size() % 2 != 0) return false;
  const bool has_command = has(line, '\\');
  const bool whole_line = trim(line).starts_with('$') && trim(line).ends_with('$');
  if (whole_line && (has_command || !has(problem, '$'))) return true;
  for (std::size_t i = 0; i < dollars.size(); i += 2) {
    const bool opens = dollars[i] == 0 || !is_letter_or_digit(line.substr(dollars[i] - 1));
    if (!opens || line[dollars[i] + 1] == ' ' || line[dollars[i + 1] - 1] == ' ') return false;
  }
  return has_command || !has(problem, '$');
}

void drop_dollars(Retyped& text, std::string_view problem) {
  const std::string_view dollar = has(problem, '$') ? "$" : "";
  text.rewrite([&](std::string_view line, std::uint32_t) { return has_math_dollars(line, dollar); },
               [](std::string_view line, std::size_t at) -> std::optional<Replacement> {
                 if (line[at] != '$' || line.substr(0, at).ends_with('\\')) return std::nullopt;
                 return Replacement{1, ""};
               });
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
    const std::optional<std::string_view> printed = sign_spelled(command_at(rest));
    if (!printed) return std::nullopt;
    return Replacement{name.size() + (after.starts_with("{}") ? 3 : 1), std::string(*printed)};
  }

  static std::optional<Replacement> escaped(std::string_view rest) {
    if (rest.size() < 2) return std::nullopt;
    const char sign = rest[1];
    // In the middle of a line it ends a row of a table.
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
  const bool lines_up = std::ranges::any_of(std::array{"→", "⇒", "⊢", "=", "|", ":"}, touches);
  return lines_up || before.empty() ? std::optional(Replacement{1, " "}) : std::nullopt;
}

}  // namespace

void undo_latex(Retyped& text, std::string_view problem) {
  if (text.text().find_first_of("\\$_") == kNowhere || has_plain_backslash(problem)) return;
  const bool is_table = text.text().find("{tabular") != kNowhere || text.text().find("\\hline") != kNowhere;
  const bool aligned = !is_table && has(text.text(), '\\') && !has(problem, '&');
  text.blank_out(is_frame);
  drop_dollars(text, problem);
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
