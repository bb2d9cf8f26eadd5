#pragma once

#include "schemas/plugin_abi.h"

namespace nerode::host {

/// What the host offers to plugins. RapidCheck is behind it, because its archive links only into executables.
[[nodiscard]] const NerodeHost& host_services();

}  // namespace nerode::host
