#include "checkers/grading/repair.h"

#include <array>
#include <utility>

#include "checkers/grading/census.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

constexpr std::uint64_t kThoroughFactor = 5;

constexpr std::uint32_t kScreenedLength = 16;

// These steps have budgets of their own, so it is their number that is limited.
constexpr std::uint32_t kMostFormChecks = 16;
constexpr std::uint32_t kMostComparisons = 4;
/// Such a check has used up all that an answer may cost.
constexpr std::uint32_t kMostUndecided = 2;

/// First edits are ranked by this many words on which the answer is wrong, and by as many others.
constexpr std::size_t kRankingProbes = 8;
constexpr std::size_t kMostFirstEdits = 200;

/// Ends a walk over edits.
class SearchOver : public std::exception {};

class RepairSearch {
 public:
  RepairSearch(const Patient& patient, std::vector<Probe> probes)
      : patient_(patient), root_(patient.draft), probes_(std::move(probes)) {}

  Repairs run() {
    learn(probes_from(patient_.comparison));
    stage(kSingleEditBudget, [&](Budget& budget) {
      choose_failure(budget);
      try_conventions(budget);
    });
    Repairs repairs{std::exchange(found_, std::nullopt)};
    stage(kSingleEditBudget, [&](Budget& budget) { try_single_edits(Edits::kLikely, budget); });
    stage(kNumerousEditBudget, [&](Budget& budget) { try_single_edits(Edits::kNumerous, budget); });
    if (!repairs.by_convention) stage(kEditPairBudget, [&](Budget& budget) { try_pairs(budget); });
    repairs.by_edits = std::move(found_);
    return repairs;
  }

 private:
  struct FirstEdit {
    std::unique_ptr<Draft> draft;
    Site site;
    std::size_t failures = 0;
  };

  template <class Work>
  void stage(std::uint64_t units, const Work& work) {
    if (found_ || given_up_) return;
    if (patient_.task.settings.effort == Effort::kThorough) units *= kThoroughFactor;
    try {
      within_budget(units, work);
    } catch (const SearchOver&) {
      return;
    }
  }

  /// New probes go to the front, since the next candidates tend to fail alike.
  void learn(const std::vector<Probe>& more) {
    std::erase_if(probes_, [&](const Probe& probe) { return has(more, probe); });
    probes_.insert(probes_.begin(), more.begin(), more.end());
  }

  static Reaction reaction(const Draft& draft, const Probe& probe, Budget& budget) {
    budget.spend(probe.word.size() + 8);
    return budget.attempt(kProbeBudget, [&](Budget& share) { return draft.react_to(probe.word, share); })
        .value_or(Reaction::kUnknown);
  }

  [[nodiscard]] bool is_wrong(Reaction seen, const Probe& probe) const {
    if (seen == Reaction::kUnknown) return false;
    if (seen == Reaction::kRunsOn) return probe.member || must_halt_;
    return (seen == Reaction::kAccepts) != probe.member;
  }

  bool fails(const Draft& draft, const Probe& probe, Budget& budget) const {
    return is_wrong(reaction(draft, probe, budget), probe);
  }

  /// An edit that only makes the word too hard to test is no step forward, unless the word was so before.
  bool puts_right(const Draft& draft, const Probe& probe, Budget& budget) const {
    const Reaction seen = reaction(draft, probe, budget);
    return seen == Reaction::kUnknown ? is_hard_ : !is_wrong(seen, probe);
  }

  void note_loops(const Comparison& comparison) {
    for (const Comparison::Refutation& refutation : comparison.refutations) {
      must_halt_ = must_halt_ || refutation.example.expected != "ACCEPT";
    }
  }

  /// A word too many is the better start: no new rule can help there, and only few old ones matter.
  static bool tells_more(const Probe& left, const Probe& right) {
    return std::pair(left.member, left.word.size()) < std::pair(right.member, right.word.size());
  }

  void choose_failure(Budget& budget) {
    failure_ = std::ranges::min(probes_from(patient_.comparison), tells_more);
    is_hard_ = reaction(root_, failure_, budget) == Reaction::kUnknown;
    // An answer that runs on, and was not blamed for it, may be a recogniser.
    must_halt_ = std::ranges::none_of(probes_, [&](const Probe& probe) {
      return !probe.member && reaction(root_, probe, budget) == Reaction::kRunsOn;
    });
    note_loops(patient_.comparison);
  }

  void try_conventions(Budget& budget) {
    root_.for_each_reading([&](const Draft& reread, const ConventionInfo& convention, std::size_t value) {
      consider(reread, {.convention = &convention, .value = value}, budget);
    });
  }

  void try_single_edits(Edits edits, Budget& budget) {
    const auto visit = [&](const Draft& edited, Site site) {
      if (!puts_right(edited, failure_, budget)) return;
      consider(edited, {.sites = {site}}, budget);
      if (first_edits_.size() < kMostFirstEdits) first_edits_.push_back({edited.copy(), site});
    };
    root_.for_each_edit(failure_, edits, visit, budget);
  }

  /// First come the pairs whose first edit is a step forward, the best first. The others help only together.
  void try_pairs(Budget& budget) {
    budget.attempt(budget.left() / 4 * 3, [&](Budget& share) {
      rank_first_edits(share);
      for (const FirstEdit& first : first_edits_) try_second_edits(*first.draft, first.site, share);
    });
    const auto visit = [&](const Draft& edited, Site site) {
      if (fails(edited, failure_, budget)) try_second_edits(edited, site, budget);
    };
    root_.for_each_edit(failure_, Edits::kLikely, visit, budget);
  }

  void rank_first_edits(Budget& budget) {
    std::vector<Probe> ranking;
    std::vector<Probe> by_length = probes_;
    std::ranges::stable_sort(by_length, {}, [](const Probe& probe) { return probe.word.size(); });
    // By whether the answer is wrong on the word, and whether it is a member.
    std::array<std::array<std::size_t, 2>, 2> taken{};
    for (const Probe& probe : by_length) {
      const bool wrong = fails(root_, probe, budget);
      if (taken[wrong ? 1 : 0][probe.member ? 1 : 0]++ < kRankingProbes) ranking.push_back(probe);
    }
    for (FirstEdit& first : first_edits_) first.failures = ranking.size();
    budget.attempt(budget.left() / 3, [&](Budget& share) {
      for (FirstEdit& first : first_edits_) {
        first.failures = std::ranges::count_if(
            ranking, [&](const Probe& probe) { return fails(*first.draft, probe, share); });
      }
    });
    std::ranges::stable_sort(first_edits_, {}, &FirstEdit::failures);
  }

  void try_second_edits(const Draft& draft, Site first, Budget& budget) {
    std::optional<Probe> failure;
    for (const Probe& probe : probes_) {
      if ((!failure || tells_more(probe, *failure)) && fails(draft, probe, budget)) failure = probe;
    }
    if (!failure) return;
    const auto visit = [&](const Draft& edited, Site second) {
      if (puts_right(edited, *failure, budget)) consider(edited, {.sites = {first, second}}, budget);
    };
    draft.for_each_edit(*failure, Edits::kLikely, visit, budget);
  }

  void consider(const Draft& candidate, Repair repair, Budget& budget) {
    for (auto probe = probes_.begin(); probe != probes_.end(); ++probe) {
      if (!fails(candidate, *probe, budget)) continue;
      std::rotate(probes_.begin(), probe, probe + 1);
      return;
    }
    budget.spend(kScreeningBudget);
    const MachinePtr machine = candidate.machine();
    std::vector<Probe> mistakes =
        Census(patient_.task, *machine, kScreenedLength, kScreeningBudget).mistakes();
    if (mistakes.empty()) return judge(*machine, std::move(repair));
    mistakes.resize(1);
    learn(mistakes);
  }

  [[nodiscard]] bool breaks_more(const Outcome& outcome) const {
    return std::ranges::any_of(outcome.claims, [&](const Claim& claim) {
      const auto was_broken = [&](const Claim& old) {
        return !old.holds && old.subject.code() == claim.subject.code();
      };
      return !claim.holds && std::ranges::none_of(patient_.outcome.claims, was_broken);
    });
  }

  [[noreturn]] void give_up() {
    given_up_ = true;
    throw SearchOver();
  }

  /// A repair that leaves an old requirement broken is kept in case no better one turns up.
  void judge(const Machine& machine, Repair repair) {
    if (form_checks_++ == kMostFormChecks) give_up();
    const LanguageTask& task = patient_.task;
    Outcome outcome;
    if (patient_.form.check) patient_.form.check(machine, outcome);
    const bool in_form = outcome.verdict != Verdict::kWrong;
    if (breaks_more(outcome) || (found_ && !in_form)) return;
    const Comparison comparison =
        patient_.form.compare ? patient_.form.compare(machine) : task.topic->compare(task, machine);
    if (comparison.refuted()) {
      learn(probes_from(comparison));
      note_loops(comparison);
      if (++comparisons_ == kMostComparisons) give_up();
      return;
    }
    const bool far_enough = comparison.reach.certainty == Certainty::kProved ||
                            comparison.reach.exhaustive_length >= task.min_length;
    if (comparison.left_open || !far_enough || outcome.verdict == Verdict::kUndecided) {
      if (++undecided_ == kMostUndecided) give_up();
      return;
    }
    repair.reach = comparison.reach;
    found_ = std::move(repair);
    if (in_form) throw SearchOver();
  }

  const Patient& patient_;
  const Draft& root_;
  std::vector<Probe> probes_;
  /// The word that every first edit must bear on.
  Probe failure_;
  /// The quick test cannot tell what the answer does with it.
  bool is_hard_ = false;
  bool must_halt_ = false;
  /// Those that put `failure_` right.
  std::vector<FirstEdit> first_edits_;
  std::uint32_t form_checks_ = 0;
  std::uint32_t comparisons_ = 0;
  std::uint32_t undecided_ = 0;
  bool given_up_ = false;
  std::optional<Repair> found_;
};

}  // namespace

Repairs find_repairs(const Patient& patient, std::vector<Probe> probes) {
  return RepairSearch(patient, std::move(probes)).run();
}

std::vector<Probe> probes_from(const Comparison& comparison) {
  std::vector<Probe> probes;
  if (comparison.wrongly_accepted) probes.push_back({comparison.wrongly_accepted->word, false});
  if (comparison.wrongly_rejected) probes.push_back({comparison.wrongly_rejected->word, true});
  for (const Comparison::Refutation& refutation : comparison.refutations) {
    probes.push_back({refutation.word, refutation.example.expected == "ACCEPT"});
  }
  std::ranges::stable_sort(probes, comes_before, &Probe::word);
  return probes;
}

}  // namespace nerode
