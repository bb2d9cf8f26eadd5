#include "checkers/text/decode.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "checkers/feedback/diagnostic.h"
#include "checkers/messages/catalogue.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  const Phrase<0>* name;
};

constexpr std::array kSignatures{
    Signature{"%PDF-", &say::kAPdf},
    Signature{"\x89PNG", &say::kAPicture},
    Signature{"\xFF\xD8\xFF", &say::kAPicture},
    Signature{"GIF8", &say::kAPicture},
    Signature{"PK\x03\x04", &say::kAnOfficeFileOrArchive},
    Signature{"\xD0\xCF\x11\xE0", &say::kAnOfficeFileOrArchive},
    Signature{"{\\rtf", &say::kAnOfficeFileOrArchive},
};

std::optional<std::string> convert(std::string_view bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(bytes);
  std::string output(bytes.size() * 3, '\0');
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

/// Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
const char* utf16_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  return nullptr;
}

std::string from_legacy(std::string_view bytes) {
  if (auto text = convert(bytes, "WINDOWS-1252")) return *text;
  std::string latin1;
  for (const char byte : bytes) latin1 += to_utf8(static_cast<unsigned char>(byte));
  return latin1;
}

std::optional<std::string> to_unicode(std::string_view bytes) {
  if (const char* encoding = utf16_encoding(bytes)) return convert(bytes, encoding);
  return is_valid_utf8(bytes) ? std::string(bytes) : from_legacy(bytes);
}

std::string with_plain_line_ends(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.substr(i).starts_with("\r\n")) continue;
    result += text[i] == '\r' ? '\n' : text[i];
  }
  return result;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  for (const Signature& signature : kSignatures) {
    if (bytes.starts_with(signature.start)) fail({}, say::kNotText((*signature.name)()));
  }
  if (bytes.size() > limits::kFileBytes) fail({}, say::kFileTooLarge(limits::kFileBytes >> 20U));
  const std::optional<std::string> text = to_unicode(bytes);
  if (!text || has(*text, '\0')) fail({}, say::kNotText(say::kABinaryFile()));
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF"sv;
  const std::size_t start = text->starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0;
  return composed(with_plain_line_ends(std::string_view(*text).substr(start)));
}

std::string decode_name(std::string_view bytes) {
  return composed(is_valid_utf8(bytes) ? std::string(bytes) : from_legacy(bytes));
}

}  // namespace nerode
