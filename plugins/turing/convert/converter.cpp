#include "checkers/convert/converter.h"

#include "plugins/turing/topic.h"

namespace nerode::turing {

const Converter& converter() {
  static const Converter all;
  return all;
}

}  // namespace nerode::turing
