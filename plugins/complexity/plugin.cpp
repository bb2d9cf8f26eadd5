#include "checkers/plugin/plugin.h"

#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/formats/logic_tokens.h"

nerode::Plugin nerode::define_plugin() {
  using namespace complexity;
  return {
      .rank = 40,
      .kinds =
          {
              reduction_kind(),
              certificate_kind(),
              verifier_kind(),
              formula_kind(),
              circuit_kind(),
              asymptotics_kind(),
              resource_bound_kind(),
          },
      .conventions = {&logic::kCaret, &growth::kLogBase},
  };
}
