#pragma once

#include <optional>
#include <string>

#include "checkers/language/topic.h"
#include "checkers/plugin/offer.h"

namespace nerode {

/// An empty part stays as the file has it.
struct ConversionTarget {
  /// Such as "dfa".
  std::string type;
  /// Such as "jflap".
  std::string format;
};

/// Nothing if the topic does not offer this conversion. Throws InputError if the file cannot be read.
[[nodiscard]] std::optional<Solution> convert_file(const Topic& topic, const Source& file,
                                                   const Conventions& conventions,
                                                   const ConversionTarget& target);

}  // namespace nerode
