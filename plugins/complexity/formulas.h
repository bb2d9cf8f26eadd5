#pragma once

#include "checkers/plugin/plugin.h"

namespace nerode::complexity {

/// Adds `formula`, `circuit`, `asymptotics` and `resource-bound`, with their conventions.
void add_formula_kinds(Plugin& plugin);

}  // namespace nerode::complexity
