#include "plugins/pumping/kinds/judge_proof.h"

#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/problems/scrutiny.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

/// No argument is called correct unless it held for this many lengths in a row, the last at least
/// kLeastBound.
constexpr std::size_t kLeastLengths = 3;
constexpr std::uint64_t kLeastBound = 4;
/// Below this, a decomposition has too little room to show what is wrong with an idea.
constexpr std::uint64_t kTellingLength = 3;

std::uint64_t bound_for(Lemma lemma, Effort effort) {
  const std::uint64_t normal = lemma == Lemma::kRegular ? 30 : 10;
  return effort == Effort::kQuick ? normal / 2 : effort == Effort::kNormal ? normal : 2 * normal;
}

/// What trying one length after another found.
struct Findings {
  std::vector<Flaw> flaws;
  /// The lengths since the last flaw, for which every decomposition was tried.
  std::vector<std::uint64_t> sound;
  /// Larger lengths for which some were.
  std::uint32_t sampled = 0;

  [[nodiscard]] bool ends_well() const {
    return sound.size() >= kLeastLengths && sound.back() >= kLeastBound;
  }
};

class ProofJudge {
 public:
  ProofJudge(const ProofTask& task, const Proof& proof)
      : task_(task), subject_(task.subject), proof_(proof), referee_(task.subject, proof) {}

  Outcome judge() && {
    if (const std::optional<Position> bound = proof_.assumption.upper_bound()) {
      outcome_ = inspected();
      outcome_.require(say::kClaimEveryLength(name()), error_at(*bound, say::kLengthNotYours(name())));
      return std::move(outcome_);
    }
    const std::uint64_t last = try_in_turn();
    try_larger(last);
    if (word_is_admissible() && report_excluded()) return std::move(outcome_);
    if (!found_.sound.empty()) far_ = try_far_lengths(subject_, proof_, last);
    if (far_.flaw) record(*far_.flaw);
    const bool only_small =
        !found_.flaws.empty() && found_.ends_well() && 2 * found_.flaws.back().length <= found_.sound.back();
    const bool cut_short = !found_.sound.empty() && !found_.ends_well();
    if (found_.flaws.empty() || (task_.forgive_small_lengths && (only_small || cut_short))) {
      report_success();
    } else {
      report_failure(only_small);
    }
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] const std::string& name() const { return proof_.length_name(); }
  [[nodiscard]] std::string shown(const RunWord& word) const { return word.show(subject_.alphabet); }

  void record(Flaw flaw) {
    found_.flaws.push_back(std::move(flaw));
    found_.sound.clear();
  }

  /// Returns the last length that it finished, or 0.
  std::uint64_t try_in_turn() {
    const Effort effort = subject_.settings.effort;
    Budget guaranteed(kGuaranteedBudget);
    Budget further(scaled(kFurtherBudget, effort));
    std::uint64_t last = 0;
    for (std::size_t tried = 0; const auto length = proof_.assumption.first_from(last + 1); ++tried) {
      // After a flaw, a run of sound lengths is followed until it shows whether only small ones fail.
      const bool needed = tried < kLeastLengths || (!found_.sound.empty() && !found_.ends_well());
      if (!needed && *length > bound_for(task_.lemma, effort)) break;
      Budget& budget = needed ? guaranteed : further;
      const auto flaw =
          budget.attempt(budget.left(), [&](Budget& rest) { return referee_.try_all(*length, rest); });
      if (!flaw) break;
      last = *length;
      word_length_ = referee_.word_length();
      if (*flaw) {
        record(**flaw);
      } else {
        found_.sound.push_back(last);
      }
    }
    return last;
  }

  /// An argument can hold up to the bound by accident, as one does with a long but fixed word.
  void try_larger(std::uint64_t last) {
    constexpr std::size_t kMostConstants = 6;
    if (!found_.flaws.empty() && found_.sound.empty()) return;
    std::vector<std::uint64_t> wanted{last + 1, 2 * last + 1, 101, 1'001};
    if ((proof_.word.uses() & 1U) == 0) wanted.push_back(word_length_ + 1);
    if (subject_.quotient) wanted.push_back(subject_.quotient->size());
    const std::span constants = referee_.constants();
    for (const std::uint64_t constant : constants.last(std::min(constants.size(), kMostConstants)))
      append(wanted, std::array{constant, constant + 1, 2 * constant + 2});
    sort_unique(wanted);
    for (const std::uint64_t from : wanted) {
      const std::optional<std::uint64_t> length = proof_.assumption.first_from(from);
      if (!length || *length <= last) continue;
      last = *length;
      const auto flaw = within_budget(scaled(kSampleBudget, subject_.settings.effort),
                                      [&](Budget& budget) { return referee_.try_some(last, budget); });
      if (flaw && *flaw) return record(**flaw);
      if (flaw) ++found_.sampled;
    }
  }

  [[nodiscard]] bool word_is_admissible() const {
    return std::ranges::none_of(found_.flaws, [](const Flaw& flaw) {
      return flaw.type != Flaw::Type::kSurvivor && flaw.length >= kTellingLength;
    });
  }

  /// Leaves the outcome open if the flaw is too long to replay.
  bool is_replayed(const Flaw& flaw) {
    const std::optional<bool> confirmed = within_budget(
        kFlawReplayBudget, [&](Budget& budget) { return replay(subject_, proof_, flaw, budget); });
    if (confirmed) {
      confirm(*confirmed);
    } else {
      outcome_.leave_open(say::kFlawTooLong(setting(flaw)));
    }
    return confirmed.has_value();
  }

  /// Returns whether the answer has assumed a decomposition away.
  bool report_excluded() {
    const std::optional<Flaw> flaw = find_excluded(subject_, proof_);
    if (!flaw) return false;
    if (!is_replayed(*flaw)) return true;
    outcome_ = inspected();
    outcome_.require(say::kClaimEveryDecomposition(), error_at(flaw->premise, say::kDecompositionNotYours()));
    outcome_.messages.push_back(mistake_at(
        flaw->premise, say::kDecompositionExcluded(setting(*flaw), shown(flaw->word), parts_of(*flaw))));
    add_counterexample(setting(*flaw) + ", " + parts_of(*flaw), "COVERED", "EXCLUDED");
    award(false, flaw->length);
    return true;
  }

  void report_success() {
    if (task_.is_hopeless()) return outcome_.leave_open(say::kProofHopeless());
    if (!found_.ends_well() || !proof_.assumption.is_endless())
      return outcome_.leave_open(say::kProofTooFewLengths(name()));
    if (proof_.unread_assumption) {
      outcome_.leave_open(say::kAssumptionUnread());
      outcome_.messages.back().position = *proof_.unread_assumption;
      return;
    }
    if (far_.unreached) return outcome_.leave_open(say::kConstantUnreached(name(), *far_.unreached));
    if (rests_on_guesses(subject_, proof_, std::max(referee_.most_misses(), far_.most_misses)))
      return outcome_.leave_open(say::kExponentsGuessed());
    const std::uint64_t first = found_.sound.front();
    const std::uint64_t last = found_.sound.back();
    outcome_.reach = {Certainty::kTested,
                      static_cast<std::uint32_t>(std::min<std::uint64_t>(last, UINT32_MAX)), found_.sampled};
    outcome_.claims.push_back({say::kClaimWordAdmissible(name()), true, say::kByDecompositions(),
                               outcome_.reach, say::kWordTested(name(), first, last)});
    outcome_.claims.push_back({say::kClaimPumpsOut(), true, say::kByDecompositions(), outcome_.reach,
                               say::kDecompositionsTested(name(), first, last)});
    if (!found_.flaws.empty())
      outcome_.messages.push_back(warning_at({}, say::kSmallLengthsForgiven(name(), first)));
    if (const std::optional<Flaw>& overlap = referee_.overlap()) {
      outcome_.messages.push_back({say::kCasesOverlap(setting(*overlap), parts_of(*overlap)),
                                   overlap->picks.front().position, Severity::kWarning,
                                   Level::kCounterexample});
    }
  }

  void report_failure(bool only_small) {
    const auto telling =
        std::ranges::find_if(found_.flaws, [](const Flaw& flaw) { return flaw.length >= kTellingLength; });
    const Flaw& flaw = only_small                      ? found_.flaws.front()
                       : telling == found_.flaws.end() ? found_.flaws.back()
                                                       : *telling;
    if (!is_replayed(flaw)) return;
    outcome_ = inspected();
    outcome_.lower_to(Verdict::kWrong);
    const bool in_word = flaw.type != Flaw::Type::kSurvivor;
    outcome_.claims.push_back({in_word ? say::kClaimWordAdmissible(name()) : say::kClaimPumpsOut(), false,
                               say::kByDecompositions(), outcome_.reach});
    if (in_word) {
      report_word(flaw);
    } else {
      report_survivor(flaw);
    }
    if (only_small) {
      outcome_.messages.push_back(
          {say::kOnlySmallLengthsFail(name(), found_.sound.front(), found_.sound.back()),
           {},
           Severity::kNote,
           Level::kCounterexample});
    } else if (!in_word) {
      advise(flaw);
    }
    award(only_small, in_word ? std::nullopt : std::optional(flaw.length));
  }

  /// As in "p = 3".
  [[nodiscard]] std::string setting(const Flaw& flaw) const {
    return name() + " = " + std::to_string(flaw.length);
  }

  /// As in "x = ε, y = a, z = ab".
  [[nodiscard]] std::string parts_of(const Flaw& flaw) const {
    Budget ample(UINT64_MAX);
    std::vector<std::string> parts;
    for (std::uint32_t part = 0; part < parts_in(task_.lemma); ++part) {
      const auto [from, to] = extent_of(part, task_.lemma, flaw.cuts, flaw.word.size());
      RunWord value;
      value.add_part(flaw.word, from, to, ample);
      parts.push_back(proof_.part_name(part) + " = " + shown(value));
    }
    return join(parts, ", ");
  }

  void add_counterexample(std::string instance, std::string expected, std::string actual) {
    outcome_.counterexamples.push_back({std::move(instance), std::move(expected), std::move(actual), false,
                                        Counterexample::Input::kInstance});
  }

  void report_word(const Flaw& flaw) {
    const std::string word = shown(flaw.word);
    Message message = say::kWordUndefined(setting(flaw));
    if (flaw.type == Flaw::Type::kNoWord) {
      add_counterexample(setting(flaw), "WORD", "UNDEFINED");
    } else if (flaw.type == Flaw::Type::kTooShort) {
      message = say::kWordShorterThanLength(setting(flaw), word, name());
      add_counterexample(setting(flaw) + ", " + word, "LONG_ENOUGH", "TOO_SHORT");
    } else {
      message = say::kWordOutsideLanguage(setting(flaw), word);
      add_counterexample(setting(flaw) + ", " + word, "ACCEPT", "REJECT");
    }
    outcome_.messages.push_back(mistake_at(proof_.word.position, message));
  }

  [[nodiscard]] Message fate_of(const Flaw& flaw, const Pick& pick) const {
    if (!pick.value) return say::kExponentUndefined();
    const std::string value = proof_.exponent_name + " = " + abbreviated(pick.value->to_string());
    if (!pick.is_natural()) return say::kExponentNotNatural(value);
    Budget ample(UINT64_MAX);
    return say::kPumpedWordStays(value, shown(pumped(flaw.word, flaw.cuts, pick.times(), ample)));
  }

  void report_survivor(const Flaw& flaw) {
    constexpr std::size_t kMostShown = 3;
    Message message = say::kDecompositionSurvives(setting(flaw), shown(flaw.word), parts_of(flaw));
    std::string instance = setting(flaw) + ", " + parts_of(flaw);
    if (flaw.picks.empty()) {
      add_counterexample(instance, "EXPONENT", "UNDEFINED");
      return outcome_.messages.push_back(
          mistake_at(proof_.cases.back().condition.value_or(proof_.word).position,
                     message.followed_by(say::kNoCaseApplies())));
    }
    for (const Pick& pick : std::span(flaw.picks).first(std::min(flaw.picks.size(), kMostShown)))
      message = message.followed_by(fate_of(flaw, pick));
    const Pick& first = flaw.picks.front();
    if (first.is_natural()) {
      add_counterexample(instance + ", " + proof_.exponent_name + " = " + first.value->to_string(), "REJECT",
                         "ACCEPT");
    } else {
      add_counterexample(instance, "EXPONENT",
                         first.value ? abbreviated(first.value->to_string()) : "UNDEFINED");
    }
    outcome_.messages.push_back(mistake_at(first.position, message));
  }

  void advise(const Flaw& flaw) {
    if (subject_.settings.feedback < Level::kHint) return;
    const std::optional<bool> way_out = within_budget(
        kAdviceBudget, [&](Budget& budget) { return referee_.has_way_out(flaw.word, flaw.cuts, budget); });
    if (!way_out || (*way_out && flaw.picks.empty())) return;
    outcome_.messages.push_back(
        *way_out ? hint_at({}, say::kOtherExponentWorks())
                 : hint_at(proof_.word.position, say::kNoExponentWorks(flaw.word.size() + 1)));
  }

  /// The steps build on each other: an admissible word, a suitable one, the exponents, and the small lengths.
  /// `survivor_at` is the length at which a decomposition survived, if that is the flaw.
  void award(bool only_small, std::optional<std::uint64_t> survivor_at) {
    if (subject_.settings.scoring != Scoring::kPartial) return;
    const bool admissible = survivor_at && word_is_admissible();
    const auto suitable = [&](Budget& budget) {
      const std::uint64_t next = proof_.assumption.first_from(*survivor_at + 1).value_or(*survivor_at);
      return referee_.word_is_suitable(*survivor_at, budget) && referee_.word_is_suitable(next, budget);
    };
    std::size_t right = only_small ? 3 : admissible ? 1 : 0;
    if (right == 1 && within_budget(kAdviceBudget, suitable).value_or(false)) right = 2;
    award_steps(outcome_, subject_.settings,
                StepTally{.steps = 4, .right = right, .remark = say::kProofSteps(name())});
  }

  const ProofTask& task_;
  const Subject& subject_;
  const Proof& proof_;
  Referee referee_;
  Findings found_;
  FarFindings far_;
  std::uint64_t word_length_ = 0;
  Outcome outcome_;
};

}  // namespace

Outcome judge_proof(const ProofTask& task, std::string_view answer) {
  const std::vector<Proof> readings = read_proof(answer, task.lemma, task.notation, task.subject.alphabet);
  std::optional<Outcome> best;
  for (const Proof& proof : readings) {
    Outcome outcome = ProofJudge(task, proof).judge();
    if (readings.size() > 1) outcome.messages.push_back(note_at({}, say::kPartsReadAs(proof.notation())));
    if (!best ||
        std::pair(outcome.verdict, outcome.partial_credit) > std::pair(best->verdict, best->partial_credit))
      best = std::move(outcome);
    if (best->verdict == Verdict::kCorrect) break;
  }
  return std::move(*best);
}

}  // namespace nerode::pumping
