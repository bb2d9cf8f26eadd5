#include "checkers/text/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <cstdint>

#include "checkers/text/unicode.h"

namespace nerode {

std::optional<std::string> recode(std::string_view bytes, const char* from, const char* to) {
  if (std::string_view(from) == to) return std::string(bytes);
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(bytes);
  std::string output(bytes.size() * 4, '\0');
  char* in = input.data();
  char* out = output.data();
  std::size_t in_left = input.size();
  std::size_t out_left = output.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  output.resize(output.size() - out_left);
  return output;
}

const char* encoding_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.size() >= 2) {
    // Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return kUtf16Little;
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return kUtf16Big;
  }
  // Where the first character is no ASCII, a later space or line end shows it.
  if (const std::size_t zero = bytes.substr(0, 16).find('\0');
      zero != std::string_view::npos && bytes.size() % 2 == 0 && !is_letter_or_digit(bytes.substr(1, 1)) &&
      std::ranges::count(bytes, '\0') * 4 >= std::ssize(bytes) &&
      bytes.find("\0\0\0"sv) == std::string_view::npos) {
    return zero % 2 == 1 ? kUtf16Little : kUtf16Big;
  }
  return is_valid_utf8(bytes) ? kUtf8 : kWindowsLatin;
}

}  // namespace nerode
