#pragma once

#include <string>

#include "host/plugins/registry.h"

namespace nerode::host {

/// A JSON Schema of assignments, with the kinds and conventions of these plugins.
[[nodiscard]] std::string assignment_schema(const Registry& registry);

}  // namespace nerode::host
