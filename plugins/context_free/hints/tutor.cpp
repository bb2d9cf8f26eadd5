#include "checkers/hints/tutor.h"

#include "plugins/context_free/topic.h"

namespace nerode::context_free {

const Tutor& tutor() {
  static const Tutor all;
  return all;
}

}  // namespace nerode::context_free
