#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/pumping/phrases.h"
#include "plugins/pumping/kinds/subject_options.h"

namespace nerode::pumping::pumping_kind {
namespace {

Grader prepare(const options::Pumping& options, Preparation& preparation) {
  return prepare_argument(Lemma::kRegular, options, preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "pumping",
                    .summary = say::kAboutPumping(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "assume p >= 2\n"
                                   "w = d^p e d^(2p + 1)\n"
                                   "w = xyz\n"
                                   "if |y| = 1: i = 3\n"
                                   "otherwise: i = p + |y|\n"},
                   prepare);
}

}  // namespace nerode::pumping::pumping_kind
