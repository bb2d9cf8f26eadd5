#include "checkers/plugin/plugin.h"

#include "plugins/complexity/formulas.h"

namespace nerode {

Plugin define_plugin() {
  Plugin plugin{.rank = 40};
  complexity::add_formula_kinds(plugin);
  return plugin;
}

}  // namespace nerode
