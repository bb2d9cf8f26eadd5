#include "checkers/plugin/plugin.h"

#include "plugins/complexity/formulas.h"
#include "plugins/complexity/kinds/problem_kinds.h"

namespace nerode {

Plugin define_plugin() {
  using namespace complexity;
  Plugin plugin{.rank = 40, .kinds = {reduction_kind(), certificate_kind(), verifier_kind()}};
  add_formula_kinds(plugin);
  return plugin;
}

}  // namespace nerode
