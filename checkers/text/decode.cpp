#include "checkers/text/decode.h"

#include <algorithm>
#include <array>
#include <optional>

#include "checkers/feedback/diagnostic.h"
#include "checkers/messages/catalogue.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/encoding.h"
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

std::string from_legacy(std::string_view bytes) {
  if (auto text = recode(bytes, kWindowsLatin)) return *text;
  std::string latin1;
  for (const char byte : bytes) latin1 += to_utf8(static_cast<unsigned char>(byte));
  return latin1;
}

std::optional<std::string> to_unicode(std::string_view bytes) {
  const char* encoding = encoding_of(bytes);
  return std::string_view(encoding) == kWindowsLatin ? from_legacy(bytes) : recode(bytes, encoding);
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
