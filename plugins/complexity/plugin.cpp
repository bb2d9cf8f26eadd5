#include "checkers/plugin/plugin.h"

namespace nerode {

Plugin define_plugin() {
  return {.rank = 40};
}

}  // namespace nerode
