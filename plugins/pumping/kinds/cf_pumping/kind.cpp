#include "plugins/pumping/kinds/cf_pumping/phrases.h"
#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/subject_options.h"

namespace nerode::pumping::cf_pumping_kind {
namespace {

Grader prepare(const options::Pumping& options, Preparation& preparation) {
  return prepare_argument(Lemma::kContextFree, options, preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "cf-pumping",
                    .summary = say::kAboutCfPumping(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "assume p >= 2\n"
                                   "z = d^p e^(2p + 1) d^p\n"
                                   "z = uvwxy\n"
                                   "if vx contains d: i = 3\n"
                                   "otherwise: i = p + |vx|\n"},
                   prepare);
}

}  // namespace nerode::pumping::cf_pumping_kind
