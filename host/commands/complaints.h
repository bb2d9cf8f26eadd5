#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/messages/message.h"

/// What is wrong with a call, in any language. CLI11 says it only in English.
namespace nerode::host {

/// What `--lang` says, in a call that could not be parsed.
[[nodiscard]] Locale locale_asked_for(const std::vector<std::string>& arguments);

/// From the class name and the text of one of CLI11's errors.
[[nodiscard]] Message complaint_for(std::string_view error, std::string_view text);

[[nodiscard]] Message unknown_command(const std::string& name, const std::vector<std::string>& commands);

}  // namespace nerode::host
