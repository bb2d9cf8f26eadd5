#include "plugins/context_free/topic.h"

namespace nerode::context_free {

std::optional<Block> draw(const Machine& /*machine*/, const std::optional<Word>& /*word*/,
                          Budget& /*budget*/) {
  return std::nullopt;
}

}  // namespace nerode::context_free
