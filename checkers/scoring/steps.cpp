#include "checkers/scoring/steps.h"

#include <cmath>

#include "checkers/feedback/phrases.h"
#include "checkers/scoring/phrases.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

Message account_of(const StepTally& part, unsigned all_weights) {
  const Message subject = part.subject.empty() ? say::kTallySteps() : part.subject;
  const std::size_t counted = part.right + part.follow_ups;
  Message account = part.weight == all_weights
                        ? say::kTallyCount(subject, counted, part.steps)
                        : say::kTallyWeighted(subject, counted, part.steps, part.weight, all_weights);
  if (part.follow_ups > 0) account = account.followed_by(say::kTallyFollowUps(part.follow_ups));
  if (!part.halved_because.empty() && counted > 0) account = account.followed_by(part.halved_because);
  if (!part.remark.empty()) account = account.followed_by(part.remark);
  return account;
}

}  // namespace

void record_slips(Outcome& outcome, Message claim, const std::vector<Slip>& slips) {
  constexpr std::size_t kMostShown = 3;
  outcome.claims.push_back({std::move(claim), slips.empty(), say::kByInspection(), {Certainty::kProved}});
  if (!slips.empty()) outcome.lower_to(Verdict::kWrong);
  for (std::size_t i = 0; i < std::min(slips.size(), kMostShown); ++i) {
    Diagnostic mistake = slips[i].mistake;
    if (i + 1 == kMostShown && i + 1 < slips.size())
      mistake.message = mistake.message.followed_by(say::kThereAreMore());
    outcome.messages.push_back(mistake);
    if (!slips[i].reason.empty()) outcome.messages.push_back(hint_at(mistake.position, slips[i].reason));
  }
}

double StepTally::share() const {
  if (steps == 0) return 0;
  const double counted = static_cast<double>(right + follow_ups) / static_cast<double>(steps);
  return halved_because.empty() ? counted : counted / 2;
}

void award_steps(Outcome& outcome, const ProblemSettings& settings, const std::vector<StepTally>& parts) {
  if (outcome.verdict != Verdict::kWrong || settings.scoring != Scoring::kPartial || parts.empty()) return;
  unsigned weights = 0;
  std::size_t steps = 0;
  double earned = 0;
  for (const StepTally& part : parts) {
    weights += part.weight;
    steps += part.steps;
    earned += part.weight * part.share();
  }
  const bool all_count = earned >= weights;
  outcome.partial_credit = all_count ? 1 - 1 / static_cast<double>(steps) : earned / weights;
  constexpr long kMostPercent = 99;
  Message account = say::kStepCredit(std::min(std::lround(100 * outcome.partial_credit), kMostPercent));
  // The number of steps can be part of the solution, as that of a language's classes is.
  for (const StepTally& part : parts) {
    if (settings.feedback >= Level::kCounterexample) account = account.followed_by(account_of(part, weights));
  }
  if (all_count) account = account.followed_by(say::kTallyNeverFull());
  outcome.messages.push_back(note_at({}, account));
}

void award_steps(Outcome& outcome, const ProblemSettings& settings, const StepTally& tally) {
  award_steps(outcome, settings, std::vector{tally});
}

StepTally ChainCheck::tally(Message subject) const {
  return {.steps = steps,
          .right = sound_steps,
          .subject = std::move(subject),
          .halved_because = ends_right ? Message() : say::kTallyWrongEnds()};
}

void ChainCheck::record(Message claim, Outcome& outcome) const {
  outcome.require(std::move(claim), mistake);
  append(outcome.messages, hints);
}

}  // namespace nerode
