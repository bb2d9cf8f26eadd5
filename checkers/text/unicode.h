#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// Text is UTF-8 everywhere, and a character is one code point. A stray byte counts as a character of its
/// own.
namespace nerode {

[[nodiscard]] bool is_valid_utf8(std::string_view text);

/// Empty if `text` is.
[[nodiscard]] std::string_view first_character(std::string_view text);
[[nodiscard]] std::string_view last_character(std::string_view text);
[[nodiscard]] std::vector<std::string_view> characters(std::string_view text);
[[nodiscard]] std::size_t character_count(std::string_view text);

/// Of the first character; U+FFFD if there is none.
[[nodiscard]] char32_t code_point(std::string_view text);
[[nodiscard]] std::string to_utf8(char32_t code);

// Each of these looks at the first character, and is false for empty text.
/// Includes no-break and zero-width spaces, which look like a space or like nothing.
[[nodiscard]] bool is_space(std::string_view text);
[[nodiscard]] bool is_control(std::string_view text);
[[nodiscard]] bool is_capital(std::string_view text);
[[nodiscard]] bool is_letter(std::string_view text);
[[nodiscard]] bool is_digit(std::string_view text);
[[nodiscard]] bool is_letter_or_digit(std::string_view text);

/// Normalisation form C, so that an accent typed in two ways is one symbol.
[[nodiscard]] std::string composed(std::string_view text);
[[nodiscard]] std::string lowercase(std::string_view text);

/// The columns that the text takes in a terminal.
[[nodiscard]] std::size_t display_width(std::string_view text);

}  // namespace nerode
