#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/messages/message.h"

namespace nerode {

/// The candidate that `typed` most likely misspells, if any is near enough to be worth suggesting.
[[nodiscard]] std::optional<std::string> nearest(std::string_view typed,
                                                 const std::vector<std::string>& candidates);

/// "Did you mean …?" if a candidate is near, and otherwise the list of candidates.
[[nodiscard]] Message suggestion(std::string_view typed, const std::vector<std::string>& candidates);

}  // namespace nerode
