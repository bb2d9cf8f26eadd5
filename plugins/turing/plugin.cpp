#include "checkers/plugin/plugin.h"

#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace turing;
  return {
      .rank = 30,
      .kinds =
          {
              tm_kind(),
              tm_function_kind(),
              tm_run_kind(),
              grammar_kind(),
              pcp_kind(),
          },
      .conventions = conventions(),
      .topic = &topic(),
  };
}
