#include "plugins/turing/machines/language_check.h"

#include "checkers/equivalence/effort.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/grading/judge.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/machines/automaton_check.h"
#include "plugins/turing/machines/inspection.h"
#include "plugins/turing/machines/long_words.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/probes.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/shared_runs.h"

namespace nerode::turing {
namespace {

/// After this many words on which the reference disagreed with its own slices, no more are looked into.
constexpr std::uint32_t kMostDoubts = 3;

/// The words that one run stands for.
struct Group {
  std::size_t length = 0;
  bool has_member = false;
  bool has_other = false;
  /// The first of its members, or of its other words.
  std::function<Word(bool member)> first;
};

/// What a run means for its group.
struct Judgement {
  bool wrongly_accepts = false;
  bool wrongly_rejects = false;
  Lapse lapse = Lapse::kNone;

  [[nodiscard]] bool is_fault() const { return wrongly_accepts || wrongly_rejects || lapse != Lapse::kNone; }
};

class LanguageCheck {
 public:
  LanguageCheck(const LanguageTask& task, const TuringMachine& machine, const Demands& demands)
      : task_(task),
        machine_(machine),
        decides_(demands.mode == Mode::kDecide),
        all_branches_(decides_ &&
                      (machine.is_deterministic() || machine.program().branches == Branches::kAllHalt)),
        store_(task.store.get()),
        inspection_(machine, task.alphabet, demands, task.settings.effort) {}

  Comparison run(Outcome& outcome) {
    Budget guarantee(kGuaranteeBudget);
    Budget budget(scaled(kExhaustiveBudget, task_.settings.effort));
    if (check_lengths(std::max(task_.min_length, kLeastLength), guarantee)) check_lengths(UINT32_MAX, budget);
    found_.reach.exhaustive_length = std::max(lengths_, 1U) - 1;
    found_.method = say::kBySharedRuns(task_.alphabet.show_symbols());
    if (!is_refuted()) check_long_words();
    if (!is_refuted()) check_as_automaton();
    if (!is_refuted() && lengths_ <= kLeastLength) found_.left_open = say::kOutOfBudget();
    if (!is_refuted() && unsettled_) found_.left_open = say::kReferenceUndecided();
    inspection_.conclude(found_, outcome);
    return std::move(found_);
  }

 private:
  [[nodiscard]] bool is_refuted() const { return found_.refuted() || inspection_.is_refuted(); }

  /// False if the budget ran out.
  bool check_lengths(std::uint32_t longest, Budget& budget) {
    const auto work = [&](Budget&) {
      for (; lengths_ <= longest && lengths_ < task_.slices.size(); ++lengths_) {
        if (found_.wrongly_accepted && found_.wrongly_rejected) break;
        if (lengths_ > kLeastLength && inspection_.outgrows_allowance()) break;
        const bool skip = lengths_ == 0 ? task_.ignore_empty_word : task_.alphabet.size() == 0;
        if (!skip) check_length(lengths_, budget);
      }
      return true;
    };
    return budget.attempt(budget.left(), work).has_value();
  }

  void check_length(std::uint32_t length, Budget& budget) {
    while (everything_.size() <= length) {
      const auto next = static_cast<std::uint32_t>(everything_.size());
      everything_.push_back(store_.all_words(task_.alphabet.size(), next, budget));
    }
    SharedRuns runs(machine_.table(), task_.alphabet.size(), length);
    const Word& prefix = runs.prefix();
    // What the reference has after each prefix of the prefix.
    std::vector<Slice> rests(length + 1, task_.slices[length]);
    Group group{.length = length, .first = [&](bool member) {
                  Budget ample(kGuaranteeBudget);
                  const Slice members = rests[prefix.size()];
                  Word word = prefix;
                  append(word, store_.first_word(member ? members
                                                        : store_.subtract(everything_[length - prefix.size()],
                                                                          members, ample)));
                  return word;
                }};
    for (bool more = true; more;) {
      budget.spend(runs.cost_of_move());
      const std::size_t depth = prefix.size();
      if (depth > 0) rests[depth] = store_.after(rests[depth - 1], prefix.back());
      group.has_member = rests[depth] != kNoWords;
      group.has_other = rests[depth] != everything_[length - depth];
      const Findings findings = run_group(runs.configuration(), group, Look::kLast, budget);
      if (findings.needs_input) {
        runs.fork();
      } else {
        record(judge(findings, group), findings, group);
        more = runs.next();
      }
    }
  }

  [[nodiscard]] Inspection::Order order_for(const Group& group, Look look) const {
    const Duty duty = all_branches_ || group.has_member ? Duty::kMustFinish : Duty::kMayRunOn;
    return {group.length, duty, all_branches_, look == Look::kLast};
  }

  Findings run_group(Configuration& configuration, const Group& group, Look look, Budget& budget) {
    Findings findings = inspection_.run(configuration, order_for(group, look), budget);
    if (findings.escaping) inspection_.record_escape(case_for(group, group.has_member), *findings.escaping);
    return findings;
  }

  Judgement judge(const Findings& findings, const Group& group) {
    Judgement judgement{.wrongly_accepts = findings.accepting && group.has_other};
    const Inspection::Order order = order_for(group, Look::kFirst);
    if (order.duty == Duty::kMustFinish) {
      judgement.lapse = inspection_.lapse_in(findings, order);
    } else if (decides_ && !findings.accepting && !findings.rejecting) {
      judgement.lapse = findings.complete ? Lapse::kLoops : Lapse::kUnfinished;
    }
    judgement.wrongly_rejects =
        group.has_member && findings.complete && !findings.accepting && judgement.lapse != Lapse::kLoops;
    if (!judgement.is_fault() && !findings.accepting && (findings.loop || !findings.complete)) {
      inspection_.count_running_on(findings);
    }
    return judgement;
  }

  [[nodiscard]] Case case_for(const Group& group, bool member) const {
    Word word = group.first(member);
    Cells cells = cells_of(word);
    return {std::move(word), std::move(cells), member ? "ACCEPT" : "REJECT", !sampling_};
  }

  void record(const Judgement& judgement, const Findings& findings, const Group& group) {
    if (judgement.wrongly_accepts) record_witness(found_.wrongly_accepted, group, false);
    if (judgement.wrongly_rejects) record_witness(found_.wrongly_rejected, group, true);
    if (inspection_.lacks(judgement.lapse)) {
      inspection_.record(judgement.lapse, case_for(group, group.has_member), findings);
    }
  }

  /// The slices of a reference that may run on are only as good as its budget was, so it is asked again.
  void record_witness(std::optional<Witness>& witness, const Group& group, bool member) {
    if (witness || doubts_ >= kMostDoubts) return;
    Word word = group.first(member);
    const std::optional<bool> truth = within_budget(
        kMembershipBudget, [&](Budget& budget) { return task_.reference->contains(word, budget); });
    if (truth == member) {
      witness = {std::move(word), !sampling_ && doubts_ == 0 && inspection_.is_certain()};
    } else {
      ++doubts_;
      unsettled_ = unsettled_ || !truth || doubts_ == kMostDoubts;
    }
  }

  [[nodiscard]] std::optional<bool> is_member(const Word& word, Budget& budget) const {
    if (word.size() < task_.slices.size()) return task_.store->contains(task_.slices[word.size()], word);
    const auto* machine = dynamic_cast<const TuringMachine*>(task_.reference.get());
    const auto ask = [&](Budget& share) -> std::optional<bool> {
      return machine ? machine->quickly_contains(word, share) : task_.reference->contains(word, share);
    };
    return budget.attempt(budget.left(), ask).value_or(std::nullopt);
  }

  Finding test(const Word& word, Look look, Budget& budget) {
    const std::optional<bool> member = is_member(word, budget);
    if (!member) return Finding::kSkipped;
    const Group group{word.size(), *member, !*member, [&](bool) { return word; }};
    Configuration configuration = start_configuration(machine_.program(), cells_of(word));
    const Findings findings = run_group(configuration, group, look, budget);
    const Judgement judgement = judge(findings, group);
    if (look == Look::kLast) record(judgement, findings, group);
    if (!judgement.is_fault()) return Finding::kPassed;
    const bool only_unfinished = judgement.lapse == Lapse::kUnfinished && !judgement.wrongly_accepts;
    if (!only_unfinished) return Finding::kFailed;
    return inspection_.pursues_unfinished() ? Finding::kUnfinished : Finding::kSkipped;
  }

  void check_long_words() {
    sampling_ = true;
    const Probes probes(task_, machine_.table());
    const WordSearch search{{task_.sampler.get(), &probes}, task_.alphabet.size(), std::max(lengths_, 1U)};
    found_.reach.samples =
        try_long_words(search, task_.settings, std::bind_front(&LanguageCheck::test, this));
  }

  /// A finite control can count further than any of the words that were tried.
  void check_as_automaton() {
    const std::optional<Word> word =
        difference_as_automaton(task_, machine_.program(), std::max(lengths_, 1U));
    if (!word) return;
    Budget budget(kMembershipBudget);
    if (test(*word, Look::kLast, budget) == Finding::kSkipped) unsettled_ = true;
  }

  const LanguageTask& task_;
  const TuringMachine& machine_;
  bool decides_;
  bool all_branches_;
  SliceStore store_;
  Inspection inspection_;
  /// All words, by length.
  std::vector<Slice> everything_;
  /// How many lengths were checked in full.
  std::uint32_t lengths_ = 0;
  bool sampling_ = false;
  std::uint32_t doubts_ = 0;
  /// The answer may be wrong on a word that the reference cannot decide.
  bool unsettled_ = false;
  Comparison found_;
};

}  // namespace

Comparison check_language(const LanguageTask& task, const TuringMachine& machine, const Demands& demands,
                          Outcome& outcome) {
  if (const std::optional<Message>& unknown = machine.written().acceptance_unknown) {
    return {.left_open = unknown->followed_by(say::kToolPersonDecides())};
  }
  return LanguageCheck(task, machine, demands).run(outcome);
}

Outcome judge_machine(const LanguageTask& task, const Source& answer, const Demands& demands,
                      const std::function<void(const TuringMachine&, Outcome&)>& check_more) {
  std::optional<Comparison> comparison;
  const auto check = [&](const Machine& any, Outcome& outcome) {
    const auto* machine = dynamic_cast<const TuringMachine*>(&any);
    comparison.reset();
    if (machine == nullptr) return record_wrong_type(any, say::kATuringMachine(), outcome);
    if (demands.linear_bounded && machine->written().input_end_is_open) {
      throw OpenConvention(kInputEnd, error_at({}, say::kAboutLbaEnd()));
    }
    if (!machine->program().has_accepting_state() && !machine->written().acceptance_unknown)
      outcome.messages.push_back(warning_at({}, say::kNoAcceptHeader()));
    check_form(*machine, demands, outcome);
    comparison = check_language(task, *machine, demands, outcome);
    if (check_more) check_more(*machine, outcome);
  };
  const auto compare = [&](const Machine& any) {
    return comparison ? std::move(*comparison) : task.topic->compare(task, any);
  };
  Outcome outcome = judge_language(task, answer, {"tm", check, compare});
  order_counterexamples(outcome);
  return outcome;
}

}  // namespace nerode::turing
