#pragma once

#include <string>

#include "checkers/plugin/kind.h"

namespace nerode {

inline void warn_of_option(const std::string& field, Message message, Preparation& preparation) {
  preparation.warnings.emplace_back(warning_at({}, std::move(message))).field = field;
}

}  // namespace nerode
