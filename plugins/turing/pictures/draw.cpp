#include "plugins/turing/topic.h"

namespace nerode::turing {

std::optional<Block> draw(const Machine& /*machine*/, const std::optional<Word>& /*word*/,
                          Budget& /*budget*/) {
  return std::nullopt;
}

}  // namespace nerode::turing
