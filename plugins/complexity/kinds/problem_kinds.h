#pragma once

#include "checkers/plugin/kind.h"

/// The kinds about decision problems.
namespace nerode::complexity {

[[nodiscard]] Kind reduction_kind();
[[nodiscard]] Kind verifier_kind();
[[nodiscard]] Kind certificate_kind();

}  // namespace nerode::complexity
