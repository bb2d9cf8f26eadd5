#include "checkers/plugin/plugin.h"

#include "plugins/relations/formats/conventions.h"
#include "plugins/relations/kinds/kinds.h"

nerode::Plugin nerode::define_plugin() {
  using namespace relations;
  return {
      .rank = 50,
      .kinds =
          {
              relation_kind::define(),
              order_kind::define(),
              isomorphism_kind::define(),
          },
      .conventions = {&kComposition},
  };
}
