#include "checkers/hints/tutor.h"

#include "plugins/turing/topic.h"

namespace nerode::turing {

const Tutor& tutor() {
  static const Tutor all;
  return all;
}

}  // namespace nerode::turing
