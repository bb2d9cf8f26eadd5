#include "checkers/hints/tutor.h"

#include "plugins/regular/topic.h"

namespace nerode::regular {

const Tutor& tutor() {
  static const Tutor all;
  return all;
}

}  // namespace nerode::regular
