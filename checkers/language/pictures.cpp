#include "checkers/language/pictures.h"

namespace nerode {

std::optional<Block> draw_file(const Topic& /*topic*/, const Source& /*file*/,
                               const Conventions& /*conventions*/,
                               const std::optional<std::string>& /*word*/) {
  return std::nullopt;
}

void draw_answer(const LanguageTask& /*task*/, const Machine& /*answer*/, Outcome& /*outcome*/) {}

void offer_preview(const Topic& /*topic*/, const Alphabet& /*alphabet*/, Preparation& /*preparation*/) {}

}  // namespace nerode
