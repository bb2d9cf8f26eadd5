#include "plugins/pumping/kinds/kinds.h"
#include "plugins/pumping/kinds/pumping_number/options.pb.h"
#include "plugins/pumping/kinds/subject_options.h"
#include "plugins/pumping/kinds/pumpability.h"

namespace nerode::pumping {
namespace {

Grader prepare_number(const options::PumpingNumber& options, Preparation& preparation) {
  const NumberDemands demands{options.least(),
                                       options.has_number() ? std::optional(options.number()) : std::nullopt};
  return prepare_pumping_number(classified(subject_of(options.language(), preparation)), demands, preparation);
}

}  // namespace

Kind pumping_number_kind() {
  return make_kind({.name = "pumping-number",
                    .summary = say::kAboutPumpingNumber(),
                    .example_problem = kPumpingNumberExample.problem,
                    .example_answer = kPumpingNumberExample.answer,
                    .answer_form = "p = 123\n"},
                   prepare_number);
}

}  // namespace nerode::pumping
