#include "checkers/convert/convert.h"

namespace nerode {

std::optional<Solution> convert_file(const Topic& /*topic*/, const Source& /*file*/,
                                     const Conventions& /*conventions*/, const ConversionTarget& /*target*/) {
  return std::nullopt;
}

}  // namespace nerode
