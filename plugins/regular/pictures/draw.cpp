#include "plugins/regular/topic.h"

namespace nerode::regular {

std::optional<Block> draw(const Machine& /*machine*/, const std::optional<Word>& /*word*/,
                          Budget& /*budget*/) {
  return std::nullopt;
}

}  // namespace nerode::regular
