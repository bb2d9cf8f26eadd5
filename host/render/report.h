#pragma once

#include <array>

#include "host/render/page.h"
#include "schemas/report.pb.h"

namespace nerode::host {

inline constexpr std::array kVerdicts{pb::CORRECT, pb::WRONG, pb::INVALID, pb::MISSING, pb::UNDECIDED};

[[nodiscard]] Span verdict_label(pb::Verdict verdict);
/// The sum, and whether it is final and passes.
[[nodiscard]] Message total_of(const pb::Report& report, Locale locale);
/// The id, and the title if there is one.
[[nodiscard]] std::string heading_of(const pb::ProblemResult& result);
[[nodiscard]] std::string heading_of(const std::string& id, const std::string& title);
/// As in "2 of 4 points".
[[nodiscard]] Message points_of(const pb::ProblemResult& result, Locale locale);
/// Whether a person has decided what the checker left open. Its messages would only promise that review.
[[nodiscard]] bool is_settled_by_review(const pb::ProblemResult& result);

void render_problem(const pb::ProblemResult& result, Page& page);
/// One student's feedback.
void render_report(const pb::Report& report, Page& page);
/// The result of `compare`, which has no id and no points.
void render_comparison(const pb::ProblemResult& result, Page& page);
void render_runs(const pb::Runs& runs, Page& page);

}  // namespace nerode::host
