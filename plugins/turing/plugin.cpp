#include "checkers/plugin/plugin.h"

#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace turing;
  return {
      .rank = 30,
      .kinds =
          {
              tm_kind::define(),
              tm_function_kind::define(),
              tm_run_kind::define(),
              grammar_kind::define(),
              pcp_kind::define(),
          },
      .conventions = conventions(),
      .topic = &topic(),
  };
}
