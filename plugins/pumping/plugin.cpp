#include "checkers/plugin/plugin.h"

#include "plugins/pumping/kinds/kinds.h"
#include "plugins/turing/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace pumping;
  return {
      .rank = 35,
      .kinds =
          {
              words_kind::define(),
              nerode_classes_kind::define(),
              pumping_kind::define(),
              cf_pumping_kind::define(),
              pumping_number_kind::define(),
          },
      // A reference may be a Turing machine.
      .conventions = turing::conventions(),
  };
}
