#include "checkers/plugin/plugin.h"

#include "plugins/common/formats/tools/conventions.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/topic/topic.h"

namespace nerode {

Plugin define_plugin() {
  using namespace turing;
  return {
      .rank = 30,
      .kinds = {tm_kind(), tm_function_kind(), tm_run_kind(), grammar_kind(), pcp_kind(), words_kind(),
                nerode_classes_kind(), pumping_kind(), cf_pumping_kind(), pumping_number_kind()},
      .conventions = {&kTape, &kAccept, &kBranches, &kOutput, &kOutputTape, &kInputEnd, &kAcceptStates,
                      &kRejectStates, &kStartState},
      .topic = &topic(),
  };
}

}  // namespace nerode
