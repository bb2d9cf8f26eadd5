#pragma once

#include <string>

#include "host/submissions/submission.h"

namespace nerode::host {

/// Adds the files of a zip, as `name/path`. Nothing is written to disk, and a zip inside it stays closed.
/// Throws UserError if the archive is damaged.
void read_zip(const Path& file, const std::string& name, Submission& submission);

}  // namespace nerode::host
