#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"

namespace nerode::relations {

struct Token {
  enum class Type : std::uint8_t {
    kWord,
    kOpen,
    kClose,
    /// A comma or a semicolon.
    kComma,
    /// From the first of a pair to the second: `->`, `↦`, `<`, `≤`.
    kArrow,
    kBackArrow,
    /// `-` or `<->`.
    kDash,
    /// `:` or `=`.
    kDefines,
    kLineEnd,
    kOther,
  };

  Type type = Type::kOther;
  /// One spelling stands for all: `∪` for `\cup`, `(` for `⟨`, `^` and `2` for `²`.
  std::string text;
  Position position;
  /// The number of brackets around it.
  std::uint32_t depth = 0;

  [[nodiscard]] bool is(Type wanted) const { return type == wanted; }
  [[nodiscard]] bool is(std::string_view wanted) const { return text == wanted; }
};

using Tokens = std::span<const Token>;

/// Leaves out comments, Markdown's fences and emphasis, and the LaTeX that only sets type.
/// Brackets are not matched here.
[[nodiscard]] std::vector<Token> tokenize(std::string_view text);

/// Those that are not empty. A line break within brackets ends no line.
[[nodiscard]] std::vector<Tokens> lines_of(Tokens tokens);

/// For a message.
[[nodiscard]] std::string spell(Tokens tokens);

/// The letters and digits in lower case and without umlauts, so that `Hülle` and `huelle` are the same.
[[nodiscard]] std::string folded(std::string_view text);

/// How many tokens at the start spell one of the names, which `|` separates; the longest wins, and 0 is none.
/// Case, umlauts, spaces and hyphens do not matter.
[[nodiscard]] std::size_t name_length(Tokens tokens, std::string_view names);

/// Words of the common vocabulary and further names, as one list of names.
[[nodiscard]] std::string names_from(std::string_view words, std::string_view more_names);

/// Removes one of the names from the start, if it is there.
bool take_name(Tokens& tokens, std::string_view names);

/// Removes the longest of the `names` of the entries from the start, and returns its entry, or null.
template <class Entries>
[[nodiscard]] auto take_entry(Tokens& tokens, const Entries& entries) {
  const typename Entries::value_type* best = nullptr;
  std::size_t longest = 0;
  for (const auto& entry : entries) {
    const std::size_t length = name_length(tokens, entry.names);
    if (length <= longest) continue;
    best = &entry;
    longest = length;
  }
  tokens = tokens.subspan(longest);
  return best;
}

/// The first of the `names` of each entry.
template <class Entries>
[[nodiscard]] std::vector<std::string> first_names(const Entries& entries) {
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const auto& entry : entries) names.emplace_back(entry.names.substr(0, entry.names.find('|')));
  return names;
}

inline constexpr std::string_view kReasonWords =
    "because|since|as|counterexample|e g|da|weil|denn|wegen|gegenbeispiel|z b";

/// Whether all that the tokens say is that there is no such thing: `none`, `existiert nicht`, `-`.
[[nodiscard]] bool says_none(Tokens tokens);

}  // namespace nerode::relations
