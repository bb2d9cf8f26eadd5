#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/pumpability.h"
#include "plugins/pumping/kinds/pumping_number/options.pb.h"
#include "plugins/pumping/kinds/pumping_number/phrases.h"
#include "plugins/pumping/kinds/subject_options.h"

namespace nerode::pumping::pumping_number_kind {
namespace {

Grader prepare(const options::PumpingNumber& options, Preparation& preparation) {
  const NumberDemands demands{options.least(),
                              options.has_number() ? std::optional(options.number()) : std::nullopt};
  return prepare_pumping_number(classified(subject_of(options.language(), preparation)), demands,
                                preparation);
}

}  // namespace

Kind define() {
  return make_kind({.name = "pumping-number",
                    .summary = say::kAboutPumpingNumber(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .answer_form = "p = 123\n"},
                   prepare);
}

}  // namespace nerode::pumping::pumping_number_kind
