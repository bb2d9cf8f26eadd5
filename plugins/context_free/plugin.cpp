#include "checkers/plugin/plugin.h"

#include "plugins/common/formats/grammar_conventions.h"
#include "plugins/common/formats/tools/conventions.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace context_free;
  return {
      .rank = 20,
      .kinds =
          {
              cfg_kind::define(),
              pda_kind::define(),
              cyk_kind::define(),
              derivation_kind::define(),
              parse_tree_kind::define(),
              ambiguity_kind::define(),
              pda_run_kind::define(),
              variable_sets_kind::define(),
          },
      .conventions = {&kPdaAccept, &kStackBottom, &kEbnf, &kEbnfSigns},
      .topic = &topic(),
  };
}
