#include "checkers/plugin/plugin.h"

#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/formats/conventions.h"
#include "plugins/regular/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace regular;
  return {
      .rank = 10,
      .kinds =
          {
              dfa_kind(),
              nfa_kind(),
              regex_kind(),
              regular_grammar_kind(),
              subset_construction_kind(),
              minimization_kind(),
              kleene_table_kind(),
              transducer_kind(),
          },
      .conventions = {&kPlus, &kCommas},
      .topic = &topic(),
  };
}
