#include "checkers/grading/solving.h"

#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

constexpr std::size_t kMostRows = 80;
constexpr std::size_t kWidestLine = 400;

std::string cut_short(const std::string& listing) {
  std::string text;
  const std::vector<std::string_view> lines = split_lines(listing);
  for (std::size_t i = 0; i < std::min(lines.size(), kMostRows); ++i)
    text += abbreviated(lines[i], kWidestLine) + '\n';
  return lines.size() > kMostRows ? text + "⋮\n" : text;
}

/// Why the grader does not take an answer, and how many of its claims fail.
struct Objection {
  Message reason;
  std::size_t broken = SIZE_MAX;
};

Objection objection_in(const Outcome& outcome) {
  const auto broken = std::ranges::find(outcome.claims, false, &Claim::holds);
  if (broken != outcome.claims.end()) {
    return {say::kNoConstructionMeets(broken->subject),
            static_cast<std::size_t>(std::ranges::count(outcome.claims, false, &Claim::holds))};
  }
  return {say::kConstructionNotAccepted().followed_by(
              outcome.messages.empty() ? Message() : outcome.messages.back().message),
          0};
}

Solution first_correct(const Grader& grader, const std::vector<Attempt>& attempts) {
  std::optional<Objection> mildest;
  bool too_large = false;
  for (const Attempt& attempt : attempts) {
    Objection objection;
    try {
      Budget budget(kConstructionBudget);
      std::optional<Solution> solution = attempt(budget);
      if (!solution) continue;
      if (solution->text.size() > limits::kFileBytes) throw OutOfBudget();
      const Outcome outcome = grader({solution->text, solution->extension});
      if (outcome.verdict == Verdict::kCorrect) return std::move(*solution);
      objection = objection_in(outcome);
    } catch (const OutOfBudget&) {
      too_large = true;
      continue;
    } catch (const InputError& error) {
      objection.reason = say::kConstructionNotAccepted().followed_by(error.diagnostic().message);
    }
    if (!mildest || objection.broken < mildest->broken) mildest = std::move(objection);
  }
  if (too_large && !mildest) throw OutOfBudget();
  fail({}, mildest ? mildest->reason : say::kNothingToStartFrom());
}

}  // namespace

void Steps::tell(Message caption) {
  steps_.push_back(captioned(std::move(caption)));
}

void Steps::show(Message caption, const std::string& listing) {
  tell(std::move(caption));
  also_show(listing);
}

void Steps::show(Message caption, Table table) {
  if (table.rows.size() > kMostRows) {
    table.rows.resize(kMostRows);
    table.rows.push_back({{"⋮"}});
  }
  tell(std::move(caption));
  steps_.back().blocks.emplace_back(std::move(table));
}

void Steps::also_show(const std::string& listing) {
  steps_.back().blocks.emplace_back(Listing{cut_short(listing)});
}

Solution Steps::finish(std::string text, const std::string& listing, std::string extension) const {
  Solution solution{std::move(text), steps_, std::move(extension)};
  std::vector<Diagnostic>& steps = solution.steps;
  const Listing* last = steps.empty() || steps.back().blocks.empty()
                            ? nullptr
                            : std::get_if<Listing>(&steps.back().blocks.back());
  if (last != nullptr && last->text == cut_short(listing)) steps.back().blocks.pop_back();
  if (steps.empty() || (steps.back().message.code() == say::kStepStart.code() && steps.back().blocks.empty()))
    steps = {captioned(say::kStepIsReference())};
  return solution;
}

void offer_solution(Preparation& preparation, Grader grader, std::function<std::vector<Attempt>()> attempts) {
  preparation.offer.solve = [grader = std::move(grader), attempts = std::move(attempts)] {
    return first_correct(grader, attempts());
  };
}

}  // namespace nerode
