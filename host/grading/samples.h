#pragma once

#include <cstddef>

#include "host/assignment/assignment.h"
#include "host/workers/guard.h"

namespace nerode::host {

/// Grades the sample answers, and returns how many there are. Throws UserError with all the assignment's
/// remarks if any gets another verdict than it should.
std::size_t check_samples(const Assignment& assignment, const GuardLimits& limits);

}  // namespace nerode::host
