#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "checkers/messages/message.h"

namespace nerode {

/// Turns a file as it was saved into composed UTF-8 with "\n" line ends and no byte-order mark.
/// Reads UTF-8, UTF-16 and, failing those, Windows-1252.
///
/// Throws InputError for a file that is too large or is not text, and says what it is instead.
[[nodiscard]] std::string decode_text(std::string_view bytes);

/// What the file is, such as "a PDF", if it is a document or picture and so no plain text.
[[nodiscard]] std::optional<Message> document_type_of(std::string_view bytes);

/// The same as decode_text for a file name or an argument, which may be in any encoding but is never refused.
[[nodiscard]] std::string decode_name(std::string_view bytes);

}  // namespace nerode
