#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

/// The one table of how signs are spelled: arrows, ε, quotes, bars, operators and LaTeX.
/// A reader names the signs of its notation in their usual spelling, and gets the others from here.
namespace nerode {

/// The arrows of a rule or a move, in every text form.
inline constexpr std::array<std::string_view, 4> kRuleArrows{"->", "→", "::=", "⟶"};

/// One of a sign's other spellings, and its usual one.
struct Respelling {
  std::string_view typed;
  /// Empty for what only shapes the print.
  std::string_view meant;
};

/// The sign that a word processor has turned into this character. Only those that cannot be meant otherwise.
[[nodiscard]] std::optional<std::string_view> sign_behind_typography(std::string_view character);

/// The sign for any other spelling: a character, or a LaTeX command with its backslash.
[[nodiscard]] std::optional<std::string_view> sign_spelled(std::string_view typed);

/// The same, or else the text itself.
[[nodiscard]] inline std::string_view usual_sign(std::string_view typed) {
  return sign_spelled(typed).value_or(typed);
}

/// The other spellings of these signs, which are separated by spaces. The longest come first.
[[nodiscard]] std::vector<Respelling> respellings_of(std::string_view signs);

/// These signs and their other spellings. The longest come first.
[[nodiscard]] std::vector<std::string_view> spellings_of(std::string_view signs);

/// The size of the longest of the signs that the text begins with, in any spelling, or 0. They are separated
/// by spaces. A LaTeX command must end there.
[[nodiscard]] std::size_t longest_prefix(std::string_view text, std::string_view signs);

/// Whether the whole text is one of them.
[[nodiscard]] bool is_among(std::string_view text, std::string_view signs);

/// The LaTeX command that the text begins with, or else its first character. A backslash and the character
/// after it count as a command, as in `\{`.
[[nodiscard]] std::string_view command_at(std::string_view text);

/// The first character as it would stand on the line, if it is set low (only digits are) or high.
[[nodiscard]] std::optional<char> subscript_digit(std::string_view text);
[[nodiscard]] std::optional<char> superscript(std::string_view text);
[[nodiscard]] std::optional<char> superscript_digit(std::string_view text);

}  // namespace nerode
