#include "checkers/convert/converter.h"

#include "plugins/context_free/topic.h"

namespace nerode::context_free {

const Converter& converter() {
  static const Converter all;
  return all;
}

}  // namespace nerode::context_free
