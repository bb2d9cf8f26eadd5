#include "checkers/plugin/plugin.h"

#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/kinds/kinds.h"

nerode::Plugin nerode::define_plugin() {
  using namespace complexity;
  return {
      .rank = 40,
      .kinds =
          {
              reduction_kind::define(),
              certificate_kind::define(),
              verifier_kind::define(),
              formula_kind::define(),
              circuit_kind::define(),
              asymptotics_kind::define(),
              resource_bound_kind::define(),
          },
      .conventions = {&logic::kCaret, &growth::kLogBase},
  };
}
