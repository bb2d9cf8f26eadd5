#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Encodings go by their names in iconv.
namespace nerode {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

inline constexpr const char* kUtf8 = "UTF-8";
inline constexpr const char* kUtf16Little = "UTF-16LE";
inline constexpr const char* kUtf16Big = "UTF-16BE";
inline constexpr const char* kWindowsLatin = "WINDOWS-1252";
inline constexpr const char* kDosLatin = "IBM850";

/// Nothing if the bytes are not valid in `from`, or cannot be spelt in `to`.
[[nodiscard]] std::optional<std::string> recode(std::string_view bytes, const char* from,
                                                const char* to = kUtf8);

/// UTF-16 in either byte order, UTF-8, or failing those Windows-1252.
[[nodiscard]] const char* encoding_of(std::string_view bytes);

}  // namespace nerode
