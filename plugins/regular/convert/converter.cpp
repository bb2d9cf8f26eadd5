#include "checkers/convert/converter.h"

#include "plugins/regular/topic.h"

namespace nerode::regular {

const Converter& converter() {
  static const Converter all;
  return all;
}

}  // namespace nerode::regular
