#include "checkers/text/retyping.h"

#include <utf8proc.h>

#include <array>
#include <set>
#include <span>
#include <unordered_set>

#include "checkers/support/index.h"
#include "checkers/text/markdown.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/phrases.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using Replacement = Retyped::Replacement;

constexpr auto kSignsInPrograms =
    std::to_array<Respelling>({{"—", "--"}, {"…", "..."}, {"≤", "<="}, {"≥", ">="}, {"≠", "~="}});

bool is_all_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

/// Ligatures, full-width signs and the italic letters of equation editors.
std::optional<std::string> plain_letters(char32_t code) {
  const bool styled = (code >= 0x1D400 && code <= 0x1D7FF) || code == U'ℎ' ||
                      (code >= 0xFB00 && code <= 0xFB04) || (code >= 0xFF01 && code <= 0xFF5E);
  if (!styled) return std::nullopt;
  std::array<utf8proc_int32_t, 4> parts{};
  const auto count =
      utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), parts.data(), parts.size(),
                              static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), nullptr);
  std::string plain;
  for (const auto part : std::span(parts).first(std::clamp<std::ptrdiff_t>(count, 0, parts.size())))
    plain += to_utf8(static_cast<char32_t>(part));
  return plain;
}

std::optional<std::string> plain_sign(std::string_view line, std::size_t at, Syntax syntax) {
  const std::string_view character = first_character(line.substr(at));
  const char32_t code = code_point(character);
  if (syntax == Syntax::kProgram) {
    // Word makes one dash of a minus and of the two that start a comment.
    if (code == U'–' && at < 200 && trim(line.substr(0, at)).empty()) return "--";
    const auto* found = std::ranges::find(kSignsInPrograms, character, &Respelling::typed);
    if (found != kSignsInPrograms.end()) return std::string(found->meant);
  }
  if (const auto meant = sign_behind_typography(character)) return std::string(*meant);
  return is_space(line.substr(at)) ? " " : plain_letters(code);
}

bool starts_line(std::string_view line, std::size_t at) {
  return line.find_first_not_of(" \t") == at;
}

bool is_name_character(std::string_view text) {
  return is_letter_or_digit(text) || text.starts_with('_') || subscript_digit(text);
}

/// The name that starts here, or nothing in the middle of one.
std::string_view name_at(std::string_view line, std::size_t at) {
  if (is_name_character(last_character(line.substr(0, at)))) return {};
  std::size_t end = at;
  while (is_name_character(line.substr(end))) end += first_character(line.substr(end)).size();
  return line.substr(at, end - at);
}

/// Word starts each line with a capital.
void lower_keywords(Retyped& text) {
  constexpr auto kKeywords =
      std::to_array<std::string_view>({"function", "local", "return", "end", "for", "if", "else", "elseif",
                                       "while", "do", "then", "repeat", "until"});
  text.rewrite([](std::string_view line, std::uint32_t) { return is_capital(trim(line)); },
               [&](std::string_view line, std::size_t at) -> std::optional<Replacement> {
                 const std::string_view name = name_at(line, at);
                 const bool assigned = trim(line.substr(at + name.size())).starts_with('=');
                 if (assigned || !has(kKeywords, lowercase(name)) || !starts_line(line, at))
                   return std::nullopt;
                 return Replacement{name.size(), lowercase(name)};
               });
}

/// `q1` for `q₁` and `q_1`.
std::string without_subscript(std::string_view name) {
  std::string plain;
  for (std::string_view rest = name; !rest.empty(); rest.remove_prefix(first_character(rest).size())) {
    if (const auto digit = subscript_digit(rest)) {
      plain += *digit;
    } else if (rest.front() != '_' || !is_digit(rest.substr(1)) || !is_letter(last_character(plain))) {
      plain += first_character(rest);
    }
  }
  return plain;
}

using Names = std::unordered_set<std::string_view>;

/// The names that stand anywhere but at the start of a line.
Names inner_names(std::string_view text) {
  Names inner;
  for (const std::string_view line : split_lines(text)) {
    for (const std::string_view name : names_in(line)) {
      if (name.data() != trim(line).data() || trim(line).substr(name.size()).starts_with(" ->"))
        inner.insert(name);
    }
  }
  return inner;
}

bool may_have_other_spelling(std::string_view line, std::uint32_t /*number*/) {
  const std::string_view content = trim(line);
  return has(line, '_') || !is_all_ascii(line) || (is_capital(content) && is_digit(content.substr(1)));
}

bool is_markup(std::string_view text) {
  return text.find("<?xml") != kNowhere || text.find("<structure") != kNowhere;
}

/// Other tools' files, in which a backslash or a subscript has a meaning of its own.
bool has_own_escapes(std::string_view text) {
  const std::string_view content = trim(text);
  const bool is_json = content.starts_with('{') && trim(content.substr(1)).starts_with('"');
  return is_json || std::ranges::any_of(std::array{"\\node", "tikzpicture", "digraph"},
                                        [&](const char* mark) { return text.find(mark) != kNowhere; });
}

}  // namespace

std::vector<std::string_view> names_in(std::string_view text) {
  std::vector<std::string_view> names;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view name = name_at(text.substr(at), 0);
    if (!name.empty()) names.push_back(name);
    at += name.empty() ? first_character(text.substr(at)).size() : name.size();
  }
  return names;
}

void undo_typography(Retyped& text, std::string_view problem, Syntax syntax) {
  std::set<char32_t> meant;
  std::set<char32_t> not_meant;
  const auto is_meant = [&](std::string_view sign) {
    const char32_t code = code_point(sign);
    if (!meant.contains(code) && !not_meant.contains(code))
      (problem.find(sign) != kNowhere && !is_space(sign) ? meant : not_meant).insert(code);
    return meant.contains(code);
  };
  text.rewrite([](std::string_view line, std::uint32_t) { return !is_all_ascii(line); },
               [&](std::string_view line, std::size_t at) -> std::optional<Replacement> {
                 const std::string_view sign = first_character(line.substr(at));
                 const std::optional<std::string> plain =
                     sign.size() > 1 ? plain_sign(line, at, syntax) : std::nullopt;
                 const bool quoted =
                     line.substr(0, at).ends_with('\'') && line.substr(at + sign.size()).starts_with('\'');
                 if (!plain || quoted || is_meant(sign)) return std::nullopt;
                 return Replacement{sign.size(), *plain};
               });
}

void unify_names(Retyped& text, std::string_view problem) {
  const std::string before = text.text();
  if (std::ranges::none_of(split_lines(before), [](auto line) { return may_have_other_spelling(line, 0); }))
    return;
  const std::vector<std::string_view> given = names_in(problem);
  const std::vector<std::string_view> own = names_in(before);
  const Names meant(given.begin(), given.end());
  const Names used(own.begin(), own.end());
  const Names inner = inner_names(before);
  std::optional<Message> first_change;
  text.rewrite(may_have_other_spelling,
               [&](std::string_view line, std::size_t at) -> std::optional<Replacement> {
                 const std::string_view name = name_at(line, at);
                 if (!is_letter(name) || meant.contains(name)) return std::nullopt;
                 std::string plain = without_subscript(name);
                 const bool is_left_side = trim(line.substr(at + name.size())).starts_with("→");
                 if (!inner.contains(name) && !is_left_side && is_digit(plain.substr(1)) &&
                     inner.contains(lowercase(plain)))
                   plain = lowercase(plain);
                 if (plain == name || !(used.contains(plain) || meant.contains(plain))) return std::nullopt;
                 if (!first_change && used.contains(plain))
                   first_change = say::kSameName(abbreviated(name), abbreviated(plain));
                 return Replacement{name.size(), plain};
               });
  if (first_change) text.note(note_at({}, *first_change));
}

Retyped retype(std::string text, std::string_view problem, Syntax syntax, Spellings spellings) {
  Retyped result(std::move(text));
  drop_fences(result);
  if (!is_markup(result.text())) undo_typography(result, problem, syntax);
  const bool is_mathematics =
      syntax == Syntax::kMathematics && !is_markup(result.text()) && !has_own_escapes(result.text());
  // The options of a problem were never Markdown, and may well describe HTML.
  if (is_mathematics && spellings == Spellings::kUnify) undo_markdown(result, problem);
  if (is_mathematics) undo_latex(result, problem);
  drop_headings(result, problem);
  if (is_mathematics && spellings == Spellings::kUnify) unify_names(result, problem);
  if (syntax == Syntax::kProgram) lower_keywords(result);
  return result;
}

}  // namespace nerode
