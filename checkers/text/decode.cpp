#include "checkers/text/decode.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/encoding.h"
#include "checkers/text/phrases.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::size_t offset;
  std::string_view start;
  const Phrase<0>* name;
  /// Must occur anywhere.
  std::string_view mark = {};
};

constexpr std::string_view kZip = "PK\x03\x04";
constexpr std::string_view kOldOffice = "\xD0\xCF\x11\xE0";

constexpr std::array kSignatures{
    Signature{0, "%PDF-", &say::kAPdf},
    Signature{0, "\x89PNG", &say::kAPicture},
    Signature{0, "\xFF\xD8\xFF", &say::kAPicture},
    Signature{0, "GIF8", &say::kAPicture},
    Signature{0, "II*\0"sv, &say::kAPicture},
    Signature{0, "MM\0*"sv, &say::kAPicture},
    Signature{0, "BM", &say::kAPicture, "\0\0\0\0"sv},
    Signature{8, "WEBPVP8", &say::kAPicture},
    Signature{4, "ftyphei", &say::kAPicture},
    Signature{4, "ftypmif1", &say::kAPicture},
    Signature{4, "ftypavif", &say::kAPicture},
    Signature{0, "<svg ", &say::kAPicture, "</svg>"},
    Signature{0, "<?xml", &say::kAPicture, "</svg>"},
    Signature{0, kZip, &say::kAWordFile, "word/"},
    Signature{0, kZip, &say::kAWorkbook, "xl/workbook"},
    Signature{0, kZip, &say::kAnOpenDocument, "opendocument"},
    Signature{0, kZip, &say::kAnOfficeFileOrArchive},
    Signature{0, kOldOffice, &say::kAWordFile, "W\0o\0r\0d\0D\0o\0c"sv},
    Signature{0, kOldOffice, &say::kAnOfficeFileOrArchive},
    Signature{0, "{\\rtf", &say::kARichText},
};

std::string from_legacy(std::string_view bytes) {
  if (auto text = recode(bytes, kWindowsLatin)) return *text;
  std::string latin1;
  for (const char byte : bytes) latin1 += to_utf8(static_cast<unsigned char>(byte));
  return latin1;
}

/// A line from one editor may have been pasted into a file from another.
std::string from_mixed(std::string_view bytes) {
  std::string text;
  std::string legacy;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::string_view line = bytes.substr(at, std::min(bytes.find('\n', at), bytes.size()) + 1 - at);
    const bool is_ascii =
        std::ranges::all_of(line, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    if (is_ascii || !is_valid_utf8(line)) {
      legacy += line;
    } else {
      text += from_legacy(std::exchange(legacy, {}));
      text += line;
    }
    at += line.size();
  }
  return text + from_legacy(legacy);
}

std::optional<std::string> to_unicode(std::string_view bytes) {
  const char* encoding = encoding_of(bytes);
  return std::string_view(encoding) == kWindowsLatin ? from_mixed(bytes) : recode(bytes, encoding);
}

/// UTF-8 that an editor took for Windows-1252 and saved again, so that `ε` became `Îµ`. No real text has only
/// such pairs.
std::string without_double_encoding(std::string text) {
  const auto has_part = [&](const char* part) { return text.find(part) != std::string::npos; };
  if (std::ranges::none_of(std::array{"Ã", "Î", "â", "Â", "Ï", "ï»¿"}, has_part)) return text;
  std::optional<std::string> bytes = recode(text, kUtf8, kWindowsLatin);
  return bytes && is_valid_utf8(*bytes) ? std::move(*bytes) : text;
}

/// The vertical tab is Word's line break within a paragraph.
std::size_t line_end_size(std::string_view text) {
  constexpr std::array kLineEnds{"\r\r\n"sv, "\r\n"sv, "\r"sv, "\v"sv, "\u0085"sv, "\u2028"sv, "\u2029"sv};
  if (text.front() >= ' ' && text.front() <= '~') return 0;
  const auto* found =
      std::ranges::find_if(kLineEnds, [&](std::string_view end) { return text.starts_with(end); });
  return found == kLineEnds.end() ? 0 : found->size();
}

std::string with_plain_line_ends(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const std::size_t size = line_end_size(text);
    result += size > 0 ? '\n' : text.front();
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return result;
}

}  // namespace

std::optional<Message> document_type_of(std::string_view bytes) {
  for (const auto& [offset, start, name, mark] : kSignatures) {
    if (bytes.substr(std::min(offset, bytes.size())).starts_with(start) &&
        bytes.find(mark) != std::string_view::npos)
      return (*name)();
  }
  return std::nullopt;
}

std::string decode_text(std::string_view bytes) {
  if (const std::optional<Message> type = document_type_of(bytes)) fail({}, say::kNotText(*type));
  if (bytes.size() > limits::kFileBytes) fail({}, say::kFileTooLarge(limits::kFileBytes >> 20U));
  std::optional<std::string> text = to_unicode(bytes);
  // DOS ended a file with Control-Z, and some editors pad it with zeros.
  if (text) text->erase(text->find_last_not_of("\x1A\0"sv) + 1);
  if (!text || has(*text, '\0') || (text->empty() && bytes.size() > 4))
    fail({}, say::kNotText(say::kABinaryFile()));
  const std::string repaired = without_double_encoding(std::move(*text));
  std::string_view content = repaired;
  while (content.starts_with(kByteOrderMark)) content.remove_prefix(kByteOrderMark.size());
  return composed(with_plain_line_ends(content));
}

std::string decode_name(std::string_view bytes) {
  return composed(is_valid_utf8(bytes) ? std::string(bytes) : from_legacy(bytes));
}

}  // namespace nerode
