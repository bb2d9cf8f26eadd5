#pragma once

#include "host/assignment/assignment.h"
#include "host/grading/class_inputs.h"
#include "host/submissions/download.h"

namespace nerode::host {

/// All that is known of a class before any answer is read. Throws UserError for a fault in the roster or the
/// overrides, so that nobody is graded in vain. The hand-ins start with the download's authors, in their
/// order.
[[nodiscard]] pb::ClassSetup set_up_class(const ClassInputs& inputs, const Assignment& assignment,
                                          Download& download);

[[nodiscard]] Download open_download(const ClassInputs& inputs);

/// A table that the user named.
[[nodiscard]] pb::File table_file(const std::string& path);

}  // namespace nerode::host
