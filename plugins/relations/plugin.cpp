#include "checkers/plugin/plugin.h"

#include "plugins/relations/kinds/kinds.h"
#include "plugins/relations/formats/conventions.h"

nerode::Plugin nerode::define_plugin() {
  using namespace relations;
  return {
      .rank = 50,
      .kinds =
          {
              relation_kind(),
              order_kind(),
              isomorphism_kind(),
          },
      .conventions = {&kComposition},
  };
}
