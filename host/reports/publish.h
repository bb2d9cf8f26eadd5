#pragma once

#include "host/commands/invocation.h"
#include "host/render/layout.h"
#include "host/plugins/registry.h"
#include "host/system/output_folder.h"
#include "schemas/class.pb.h"

namespace nerode::host {

/// Throws UserError if the folder holds results of a newer format, which grading into it would replace.
void refuse_newer_results(const Path& folder);

/// Turns the verdicts on a whole class into grades, writes every file of the results into `out`, and prints
/// a summary. One run and merged shards both end here, which is why they give the same bytes.
void publish_class(const pb::Shard& graded, Layouts& layouts, const Registry& registry,
                   const CommonFlags& flags, OutputFolder& out);

}  // namespace nerode::host
