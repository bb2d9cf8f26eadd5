#include "checkers/plugin/plugin.h"

#include "plugins/pumping/kinds/kinds.h"
#include "plugins/turing/topic/topic.h"

nerode::Plugin nerode::define_plugin() {
  using namespace pumping;
  return {
      .rank = 35,
      .kinds =
          {
              words_kind(),
              nerode_classes_kind(),
              pumping_kind(),
              cf_pumping_kind(),
              pumping_number_kind(),
          },
      // A reference may be a Turing machine.
      .conventions = turing::conventions(),
  };
}
