#pragma once

#include <string_view>

namespace nerode {

/// What a search in a text gives if it finds nothing.
inline constexpr std::size_t kNowhere = std::string_view::npos;

}  // namespace nerode
