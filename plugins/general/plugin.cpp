#include "checkers/plugin/plugin.h"

#include "plugins/general/kinds/kinds.h"

nerode::Plugin nerode::define_plugin() {
  using namespace general;
  return {
      .rank = 60,
      .kinds =
          {
              manual_kind::define(),
          },
  };
}
