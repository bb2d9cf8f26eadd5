#pragma once

#include "schemas/assignment.pb.h"

/// What a sheet is worth.
namespace nerode::host {

/// Rounds the sum, so that 0.1 + 0.2 points print as 0.3.
[[nodiscard]] double add_points(double sum, double more);

/// Without the bonus problems, and with them.
[[nodiscard]] double regular_points(const pb::Assignment& sheet);
[[nodiscard]] double all_points(const pb::Assignment& sheet);

}  // namespace nerode::host
