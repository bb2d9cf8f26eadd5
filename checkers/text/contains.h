#pragma once

#include <string_view>

#include "checkers/text/nowhere.h"

namespace nerode {

[[nodiscard]] inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != kNowhere;
}

}  // namespace nerode
