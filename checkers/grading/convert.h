#pragma once

#include <optional>
#include <string>

#include "checkers/equivalence/topic.h"
#include "checkers/plugin/offer.h"

namespace nerode {

struct ConversionTarget {
  /// Such as "dfa". Empty: as the file has it.
  std::string type;
  /// "jflap", or else the text form is written.
  std::string format;
};

/// Nothing if the topic converts nothing. Throws InputError if the file cannot be read, the topic does not
/// know the type, or the conversion is not possible. The result has been read back and tried on short words.
[[nodiscard]] std::optional<Solution> convert_file(const Topic& topic, const Source& file,
                                                   const Conventions& conventions,
                                                   const ConversionTarget& target);

}  // namespace nerode
