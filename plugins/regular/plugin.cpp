#include "checkers/plugin/plugin.h"

#include "plugins/common/formats/grammar_conventions.h"
#include "plugins/regular/formats/conventions.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace regular;
  return {
      .rank = 10,
      .kinds =
          {
              dfa_kind::define(),
              nfa_kind::define(),
              regex_kind::define(),
              regular_grammar_kind::define(),
              subset_construction_kind::define(),
              minimization_kind::define(),
              kleene_table_kind::define(),
              transducer_kind::define(),
          },
      .conventions = {&kPlus, &kCommas, &kEbnf, &kEbnfSigns},
      .topic = &topic(),
  };
}
