#include "checkers/feedback/outcome.h"

#include "checkers/feedback/phrases.h"

namespace nerode {

void Outcome::require(Message subject, std::vector<Diagnostic> violations) {
  // A few examples teach as much as a long list of the same mistake.
  constexpr std::size_t kMostShown = 3;
  claims.push_back({std::move(subject), violations.empty(), say::kByInspection(), {Certainty::kProved}});
  if (violations.empty()) return;
  lower_to(Verdict::kWrong);
  if (violations.size() > kMostShown) {
    Message& last = violations[kMostShown - 1].message;
    last = last.followed_by(say::kThereAreMore());
    violations.resize(kMostShown);
  }
  for (Diagnostic& violation : violations) messages.push_back(std::move(violation));
}

void Outcome::require(Message subject, std::optional<Diagnostic> violation) {
  std::vector<Diagnostic> violations;
  if (violation) violations.push_back(std::move(*violation));
  require(std::move(subject), std::move(violations));
}

void Outcome::require_at_most(std::uint64_t count, std::uint64_t most, Message subject, Message complaint) {
  require(std::move(subject),
          count <= most ? std::nullopt : std::optional(error_at({}, std::move(complaint))));
}

void Outcome::leave_open(Message reason) {
  lower_to(Verdict::kUndecided);
  messages.push_back(warning_at({}, std::move(reason)));
}

Message describe(const Claim& claim) {
  const Reach& reach = claim.reach;
  if (!claim.text.empty()) return claim.text;
  if (!claim.holds) return say::kClaimRefuted(claim.subject);
  if (claim.method.code() == say::kByInspection.code()) return say::kClaimMet(claim.subject);
  if (reach.certainty == Certainty::kProved) return say::kClaimProved(claim.subject, claim.method);
  if (reach.samples == 0) return say::kClaimTested(claim.subject, reach.exhaustive_length, claim.method);
  return say::kClaimSampled(claim.subject, reach.exhaustive_length, reach.samples, claim.method);
}

}  // namespace nerode
