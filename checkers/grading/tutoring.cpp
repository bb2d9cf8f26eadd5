#include "checkers/grading/tutoring.h"

#include <map>

#include "checkers/equivalence/phrases.h"
#include "checkers/grading/credit.h"
#include "checkers/grading/nature.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/repair.h"
#include "checkers/support/budgets.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"

namespace nerode {

struct Tutoring {
  /// Of the machine that the problem shows.
  Outline given;
};

namespace {

constexpr std::uint32_t kLongestLookedAt = 20;

/// The same for outlines that differ only in order and names. Each name is replaced by a hash of the facts
/// that it occurs in, until that tells no more names apart (Weisfeiler and Leman, 1968).
std::uint64_t hash_without_names(const Outline& outline, Budget& budget) {
  std::map<std::int64_t, std::uint64_t> colours;
  for (std::size_t classes = 0;;) {
    std::map<std::int64_t, std::uint64_t> next;
    std::uint64_t whole = 0;
    for (const std::vector<std::int64_t>& fact : outline) {
      budget.spend(32 * fact.size());
      std::uint64_t hash = 0;
      for (const std::int64_t entry : fact) {
        hash = scramble(hash + kGoldenRatio + (entry < 0 ? colours[entry] : 1 + entry));
      }
      for (std::size_t at = 0; at < fact.size(); ++at) {
        if (fact[at] < 0) next[fact[at]] += scramble(hash + at);
      }
      whole += hash;
    }
    std::vector<std::uint64_t> distinct;
    distinct.reserve(next.size());
    for (const auto& [name, colour] : next) distinct.push_back(colour);
    sort_unique(distinct);
    if (distinct.size() <= classes) return whole;
    classes = distinct.size();
    colours = std::move(next);
  }
}

bool is_the_given(const LanguageTask& task, const Draft* draft) {
  if (!task.tutoring || draft == nullptr) return false;
  const Outline outline = draft->outline();
  const auto same = [&](Budget& budget) {
    return hash_without_names(outline, budget) == hash_without_names(task.tutoring->given, budget);
  };
  return outline.size() == task.tutoring->given.size() && within_budget(kOutlineBudget, same) == true;
}

void warn_if_trivial(const LanguageTask& task, std::vector<Diagnostic>& warnings) {
  const auto warn = [&](Message message) {
    warnings.emplace_back(warning_at({}, std::move(message))).field = "reference";
  };
  const Algebra algebra(task, task.alphabet.size());
  if (algebra.amount_of(task.reference) == Amount::kNone) {
    // Listing the reference's words may have come upon the same.
    for (Diagnostic& warning : warnings) {
      if (warning.message.code() != say::kNoWordFound.code()) continue;
      warning.message = warning.message.followed_by(say::kNoLongerWordEither());
      return;
    }
    return warn(say::kReferenceHasNoWord());
  }
  const std::string symbols = task.alphabet.show_symbols();
  if (const auto others = algebra.amount_of(algebra.apply(Operator::kComplement, task.reference))) {
    if (others == Amount::kNone) warn(say::kReferenceUniversal(symbols));
    return;
  }
  if (task.slices.size() <= 2) return;
  const auto has_all = [&](Budget& budget) {
    SliceStore store(task.store.get());
    for (std::uint32_t length = task.ignore_empty_word ? 1 : 0; length < task.slices.size(); ++length) {
      if (task.slices[length] != store.all_words(task.alphabet.size(), length, budget)) return false;
    }
    return true;
  };
  if (within_budget(kOutlineBudget, has_all) == true) {
    warn(say::kReferenceSeemsUniversal(symbols, task.slices.size() - 1));
  }
}

/// Everything that is found out about one answer beyond its verdict.
class Lesson {
 public:
  Lesson(const LanguageTask& task, const AnswerForm& form, Judged& judged)
      : task_(task), form_(form), judged_(judged), outcome_(judged.outcome), tutor_(task.topic->tutor) {}

  void give() {
    const bool hints = task_.settings.feedback == Level::kHint;
    const bool credit = task_.settings.scoring == Scoring::kPartial && outcome_.verdict == Verdict::kWrong;
    const bool refuted = outcome_.verdict == Verdict::kWrong && judged_.comparison.refuted();
    if (credit || (refuted && hints)) optionally([&] { make_draft(); });
    if (refuted && (hints || credit)) optionally([&] { look_for_repair(); });
    if (refuted && hints) {
      optionally([&] { tell_nature(); });
      if (repairs_.by_convention) tell_convention(*repairs_.by_convention);
      if (repairs_.by_edits) tell_places(*repairs_.by_edits);
      optionally([&] { tell_insight(); });
    }
    if (hints) tell_idle_parts();
    if (credit) {
      award_credit(task_,
                   {.machine = judged_.machine,
                    .draft = draft_.get(),
                    .comparison = judged_.comparison,
                    .changes = repairs_.changes(),
                    .is_the_given = is_the_given(task_, draft_.get())},
                   outcome_);
    }
  }

 private:
  /// Hints run edited machines that nobody wrote, and no failure there may cost the student the verdict.
  template <class Step>
  static void optionally(const Step& step) {
    try {
      step();
    } catch (const std::exception&) {
      return;
    }
  }

  void hint(Message message, Position position = {}) {
    outcome_.messages.push_back({std::move(message), position, Severity::kNote, Level::kHint});
  }

  void make_draft() {
    if (tutor_ != nullptr && judged_.machine) draft_ = tutor_->draft(*judged_.machine, task_, form_.type);
  }

  void look_for_repair() {
    census_.emplace(task_, *judged_.machine, kLongestLookedAt, kCensusBudget);
    probes_ = census_->probes();
    if (draft_) repairs_ = find_repairs({task_, form_, *draft_, judged_.comparison, outcome_}, probes_);
  }

  void tell_nature() {
    if (!census_) return;
    for (Message& message : describe_error(task_, judged_.machine, judged_.comparison, *census_)) {
      hint(std::move(message));
    }
  }

  static Message with_check(const Message& statement, const Repair& repair) {
    return statement.followed_by(repair.reach.certainty == Certainty::kProved
                                     ? say::kHintRepairProved()
                                     : say::kHintRepairTested(repair.reach.exhaustive_length));
  }

  void tell_convention(const Repair& repair) {
    const ConventionInfo& convention = *repair.convention;
    const Message statement = say::kHintOtherConvention(convention.key, convention.values[repair.value]);
    hint(with_check(statement, repair).followed_by((*convention.summary)()));
  }

  void tell_places(const Repair& repair) {
    SiteName first = draft_->name_of(repair.sites.front());
    if (repair.sites.front() == repair.sites.back()) {
      const Phrase<1>& sentence = repair.sites.size() == 1 ? say::kHintOneEdit : say::kHintTwoEditsHere;
      return hint(with_check(sentence(first.name), repair), first.position);
    }
    SiteName second = draft_->name_of(repair.sites.back());
    if (second.position < first.position) std::swap(first, second);
    hint(say::kHintTwoEdits(first.name), first.position);
    hint(with_check(say::kHintSecondEdit(second.name), repair), second.position);
  }

  void tell_insight() {
    if (!draft_) return;
    std::vector<Probe> probes = probes_from(judged_.comparison);
    append(probes, probes_);
    Budget budget(kInsightBudget);
    if (auto insight = draft_->insight(probes, budget)) hint(std::move(insight->message), insight->position);
  }

  void tell_idle_parts() {
    if (tutor_ == nullptr || !judged_.machine) return;
    if (auto note = tutor_->idle_parts(*judged_.machine)) hint(std::move(note->message), note->position);
  }

  const LanguageTask& task_;
  const AnswerForm& form_;
  const Judged& judged_;
  Outcome& outcome_;
  const Tutor* tutor_;
  std::unique_ptr<Draft> draft_;
  std::optional<Census> census_;
  std::vector<Probe> probes_;
  Repairs repairs_;
};

}  // namespace

void prepare_tutoring(LanguageTask& task, Preparation& preparation) {
  if (preparation.validating) warn_if_trivial(task, preparation.warnings);
  if (!task.given || task.topic->tutor == nullptr || task.settings.scoring != Scoring::kPartial) return;
  if (const std::unique_ptr<Draft> draft = task.topic->tutor->draft(*task.given, task, {})) {
    task.tutoring = std::make_shared<Tutoring>(Tutoring{draft->outline()});
  }
}

void tutor_answer(const LanguageTask& task, const AnswerForm& form, Judged& judged) {
  Lesson(task, form, judged).give();
}

}  // namespace nerode
