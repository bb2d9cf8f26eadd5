#pragma once

#include "host/plugins/registry.h"
#include "host/render/layout.h"
#include "host/system/output_folder.h"
#include "host/workers/pool.h"
#include "schemas/class.pb.h"

namespace nerode::host {

/// What goes to standard output.
enum class Printout { kSummary, kJson };

struct PublishSettings {
  Workforce workforce;
  Printout printout = Printout::kSummary;
};

/// Throws UserError if the folder holds results of a newer format, which grading into it would replace.
void refuse_newer_results(const Path& folder);

/// Turns the verdicts on a whole class into grades, writes every file of the results into `out`, and prints
/// a summary. One run and merged shards both end here, which is why they give the same bytes.
void publish_class(const pb::Shard& graded, Layouts& layouts, const Registry& registry,
                   const PublishSettings& settings, OutputFolder& out);

}  // namespace nerode::host
