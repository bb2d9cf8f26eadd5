#include "checkers/plugin/plugin.h"

#include "plugins/context_free/kinds/kinds.h"
#include "plugins/common/formats/tools/conventions.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace context_free;
  return {
      .rank = 20,
      .kinds =
          {
              cfg_kind(),
              pda_kind(),
              cyk_kind(),
              derivation_kind(),
              parse_tree_kind(),
              ambiguity_kind(),
              pda_run_kind(),
              variable_sets_kind(),
          },
      .conventions = {&kPdaAccept, &kStackBottom},
      .topic = &topic(),
  };
}
