#pragma once

#include "host/render/page.h"
#include "schemas/report.pb.h"

namespace nerode::host {

/// One student's feedback.
void render_report(const pb::Report& report, Page& page);
/// The result of `compare`, which has no id and no points.
void render_comparison(const pb::ProblemResult& result, Page& page);
/// How the class did on each problem, and who needs review.
void render_summary(const pb::Results& results, Page& page);
void render_runs(const pb::Runs& runs, Page& page);

}  // namespace nerode::host
