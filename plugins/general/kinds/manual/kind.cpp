#include "plugins/general/kinds/kinds.h"
#include "plugins/general/kinds/manual/options.pb.h"

namespace nerode::general::manual_kind {
namespace {

/// The host sends no answer here, since the kind is marked by hand.
Grader prepare(const options::Manual& /*options*/, Preparation& /*preparation*/) {
  return [](const Source& /*answer*/) { return Outcome{.verdict = Verdict::kUndecided}; };
}

}  // namespace

Kind define() {
  return make_kind({.name = "manual",
                    .summary = "Hand in anything, such as a proof in prose, for a person to mark.",
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .is_marked_by_hand = true},
                   prepare);
}

}  // namespace nerode::general::manual_kind
