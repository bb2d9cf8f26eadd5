#include "plugins/turing/machines/turing_machine.h"

#include <algorithm>

#include "checkers/equivalence/effort.h"
#include "checkers/words/slice_store.h"
#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/run_report.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/examiner.h"
#include "plugins/turing/theory/shared_runs.h"

namespace nerode::turing {
namespace {

/// What `run` may spend on one step of one branch.
constexpr std::uint64_t kWorkPerStep = 100;

class MachineSlicer : public Slicer {
 public:
  MachineSlicer(const MoveTable& table, SliceStore& store, std::uint32_t symbols)
      : table_(table), store_(store), symbols_(symbols), examiner_(table, Effort::kNormal) {}

  Slice next(Budget& budget) override {
    const std::uint32_t length = length_++;
    if (length > 0 && symbols_ == 0) return kNoWords;
    if (length > kLeastLength && examiner_.outgrows_allowance()) throw OutOfBudget();
    examiner_.come_to_length(length);
    SharedRuns runs(table_, symbols_, length);
    // For each place, the arcs that are finished for the current prefix.
    std::vector<std::vector<SliceArc>> finished(length);
    for (;;) {
      budget.spend(runs.cost_of_move());
      const Findings findings = run(runs.configuration(), budget);
      if (findings.needs_input) {
        runs.fork();
        continue;
      }
      std::size_t place = runs.prefix().size();
      const auto open = static_cast<std::uint32_t>(length - place);
      Slice rest = findings.accepting ? store_.all_words(symbols_, open, budget) : kNoWords;
      for (; place > 0; --place) {
        std::vector<SliceArc>& arcs = finished[place - 1];
        arcs.push_back({runs.prefix()[place - 1], rest});
        if (arcs.size() < symbols_) break;
        rest = store_.node(arcs, budget);
        arcs.clear();
      }
      if (!runs.next()) return rest;
    }
  }

 private:
  /// The first run that does not finish shows whether the machine runs on or is only slow. A slow one uses up
  /// the budget, so its slices end there.
  Findings run(Configuration& configuration, Budget& budget) {
    const auto is_settled = [](const Findings& found) {
      return found.accepting || found.complete || found.needs_input;
    };
    Findings findings = examiner_.attempt(configuration, {}, Duty::kMustFinish, budget);
    if (is_settled(findings) || examiner_.has_given_up()) return findings;
    findings = examiner_.insist(configuration, {}, budget);
    if (!is_settled(findings)) examiner_.give_up();
    return findings;
  }

  const MoveTable& table_;
  SliceStore& store_;
  std::uint32_t symbols_;
  Examiner examiner_;
  std::uint32_t length_ = 0;
};

RunResult result_of(const Findings& findings, Branches branches) {
  if (findings.accepting) return RunResult::kAccept;
  if (!findings.complete) return RunResult::kUnknown;
  const bool halts = !findings.loop || (findings.rejecting && branches == Branches::kOneHalts);
  return halts ? RunResult::kReject : RunResult::kLoop;
}

/// The branch that stands for the run.
const Branch& branch_for(RunResult result, const Findings& findings) {
  if (result == RunResult::kAccept) return *findings.accepting;
  if (!findings.loop) return findings.longest;
  return result == RunResult::kReject ? *findings.rejecting : findings.loop->branch;
}

}  // namespace

TuringMachine::TuringMachine(WrittenProgram written)
    : Machine(written.with_blanks),
      written_(std::move(written)),
      deterministic_(rank_if_deterministic(written_.program)),
      table_(written_.program) {}

bool TuringMachine::knows(WordView word) const {
  return std::ranges::all_of(word, [&](Symbol symbol) { return symbol < written_.alphabet.size(); });
}

Cells TuringMachine::cells_for(WordView word) const {
  Cells cells;
  for (const Symbol symbol : word)
    cells.push_back(symbol < written_.alphabet.size() ? cell_of(symbol) : kBlank);
  return cells;
}

bool TuringMachine::contains(WordView word, Budget& budget) const {
  if (!knows(word)) return false;
  // The fast simulator only says where to look: which choices lead to acceptance, and which periods repeat.
  const Cells input = cells_of(word);
  Configuration configuration = start_configuration(program(), input);
  const Findings hints = *budget.attempt(
      budget.left() / 8, [&](Budget& share) { return Executor(table_).run(configuration, {}, share); });
  if (!hints.accepting && !hints.complete) throw OutOfBudget();
  if (hints.accepting) {
    Replay replay(program(), input, hints.accepting->choices);
    replay.run_to(hints.accepting->steps, budget);
    if (replay.halted() && program().states[replay.now().state].role == Role::kAccepting) return true;
  }
  return plainly_accepts(program(), input, hints.periods, budget);
}

std::optional<bool> TuringMachine::quickly_contains(WordView word, Budget& budget) const {
  if (!knows(word)) return false;
  Configuration configuration = start_configuration(program(), cells_of(word));
  const Findings findings = Executor(table_).run(configuration, {}, budget);
  if (!findings.accepting && !findings.complete) return std::nullopt;
  return findings.accepting.has_value();
}

std::unique_ptr<Slicer> TuringMachine::slicer(SliceStore& store, std::uint32_t symbols,
                                              Budget& /*budget*/) const {
  if (written_.acceptance_unknown) fail({}, *written_.acceptance_unknown);
  return std::make_unique<MachineSlicer>(table_, store, symbols);
}

Run TuringMachine::run(WordView word, const RunOptions& options, Budget& /*budget*/) const {
  const Cells input = cells_for(word);
  const std::uint64_t most =
      std::min(options.max_steps.value_or(kDefaultSteps), UINT64_MAX / kWorkPerStep / 2);
  Budget own(kBranchSearchBudget + most * (deterministic_ ? kWorkPerStep : program().tapes));
  Executor executor(table_);
  Configuration configuration = start_configuration(program(), input);
  const Findings findings = executor.run(configuration, {.step_limit = most}, own);

  const RunResult result = result_of(findings, program().branches);
  const Branch& branch = branch_for(result, findings);
  Run run{.result = result, .steps = branch.steps};
  if (result == RunResult::kAccept || (result == RunResult::kReject && deterministic_)) {
    executor.follow(branch, configuration);
    run.output = ConfigurationWriter(program()).cells(output_of(program(), configuration));
  }
  if (!options.explain) return run;
  if (result == RunResult::kLoop) {
    run.explanation = explain_loop(program(), input, *findings.loop);
  } else if (result == RunResult::kUnknown) {
    run.explanation = explain_branch(program(), input, branch, say::kStoppedUndecided(branch.steps));
  } else {
    run.explanation = explain_halt(program(), input, branch);
  }
  if (!run.explanation) return run;
  run.explanation->severity = Severity::kNote;
  if (!deterministic_ && (result == RunResult::kReject || result == RunResult::kLoop)) {
    run.explanation->message = say::kNoBranchAccepts().followed_by(run.explanation->message);
  }
  return run;
}

Message TuringMachine::noun() const {
  return say::kATuringMachine();
}

}  // namespace nerode::turing
