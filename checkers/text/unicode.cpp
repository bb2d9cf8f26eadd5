#include "checkers/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace nerode {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

struct Decoded {
  utf8proc_int32_t code = kReplacement;
  std::size_t size = 0;
  bool valid = false;
};

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80;
}

Decoded decode_first(std::string_view text) {
  if (text.empty()) return {};
  if (is_ascii(text.front())) return {text.front(), 1, true};
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
  if (size <= 0) return {.size = 1};
  return {code, static_cast<std::size_t>(size), true};
}

utf8proc_category_t category(std::string_view text) {
  return utf8proc_category(decode_first(text).code);
}

}  // namespace

bool is_valid_utf8(std::string_view text) {
  while (!text.empty()) {
    const Decoded first = decode_first(text);
    if (!first.valid) return false;
    text.remove_prefix(first.size);
  }
  return true;
}

std::string_view first_character(std::string_view text) {
  return text.substr(0, decode_first(text).size);
}

std::string_view last_character(std::string_view text) {
  for (std::size_t size = std::min<std::size_t>(text.size(), 4); size > 1; --size) {
    const std::string_view tail = text.substr(text.size() - size);
    if (decode_first(tail).size == size) return tail;
  }
  return text.substr(text.empty() ? 0 : text.size() - 1);
}

std::vector<std::string_view> characters(std::string_view text) {
  std::vector<std::string_view> all;
  for (; !text.empty(); text.remove_prefix(all.back().size())) all.push_back(first_character(text));
  return all;
}

std::size_t character_count(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(decode_first(text).size);
  return count;
}

char32_t code_point(std::string_view text) {
  return static_cast<char32_t>(decode_first(text).code);
}

std::string to_utf8(char32_t code) {
  auto value = static_cast<utf8proc_int32_t>(code);
  if (!utf8proc_codepoint_valid(value)) value = kReplacement;
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(), bytes.begin() + utf8proc_encode_char(value, bytes.data())};
}

bool is_space(std::string_view text) {
  const char32_t code = code_point(text);
  if (code < 0x80) return code == ' ' || (code >= '\t' && code <= '\r');
  const utf8proc_category_t kind = category(text);
  return (kind >= UTF8PROC_CATEGORY_ZS && kind <= UTF8PROC_CATEGORY_ZP) || code == 0x200B || code == 0xFEFF;
}

bool is_control(std::string_view text) {
  return category(text) == UTF8PROC_CATEGORY_CC;
}

bool is_capital(std::string_view text) {
  return category(text) == UTF8PROC_CATEGORY_LU;
}

bool is_letter(std::string_view text) {
  const utf8proc_category_t kind = category(text);
  return kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO;
}

bool is_digit(std::string_view text) {
  return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

bool is_letter_or_digit(std::string_view text) {
  return is_letter(text) || is_digit(text);
}

std::string composed(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return std::string(text);
  utf8proc_uint8_t* result = nullptr;
  const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE);
  const utf8proc_ssize_t size = utf8proc_map(bytes_of(text), std::ssize(text), &result, options);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, &std::free);
  return size < 0 ? std::string(text) : std::string(result, result + size);
}

std::string lowercase(std::string_view text) {
  std::string result;
  for (const std::string_view character : characters(text)) {
    result += to_utf8(static_cast<char32_t>(utf8proc_tolower(decode_first(character).code)));
  }
  return result;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Decoded first = decode_first(text);
    width += utf8proc_charwidth(first.code);
    text.remove_prefix(first.size);
  }
  return width;
}

}  // namespace nerode
