#include "plugins/context_free/machines/pda_machine.h"

#include "checkers/text/strings.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/pda_grammar.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kLongestRunTraced = 20'000;

/// Tells a run in words and as a trace.
class RunStory {
 public:
  RunStory(const WrittenPda& machine, WordView word, const PdaRun& run, Budget& budget)
      : pda_(machine.pda),
        writer_(pda_, machine.input_symbols),
        word_(word),
        run_(run),
        budget_(budget),
        now_(start_configuration(pda_, word)) {}

  Diagnostic tell() {
    if (run_.moves.size() < run_.steps) {
      return note_at({}, run_.accepted ? say::kPdaRunTooLong(run_.steps) : why_no_run_accepts());
    }
    Trace trace =
        make_trace({say::kHeadingMove(), say::kHeadingState(), say::kHeadingUnread(), say::kHeadingStack()},
                   run_.moves.size() + 1, [&](std::uint64_t step) { return row(step); });
    const Message message =
        run_.accepted ? how_it_accepts() : why_no_run_accepts().followed_by(how_it_ends());
    return {.message = message, .severity = Severity::kNote, .blocks = {std::move(trace)}};
  }

 private:
  std::vector<Message> row(std::uint64_t step) {
    for (; taken_ < step; ++taken_) {
      const Pda::Move& move = pda_.moves[run_.moves[taken_]];
      constexpr std::size_t kSymbolsMovedPerUnit = 16;
      budget_.spend(move.push.size() + (now_.input.size() + now_.stack.size()) / kSymbolsMovedPerUnit);
      take(move, now_);
    }
    return {step == 0 ? "" : writer_.move(pda_.moves[run_.moves[step - 1]]), writer_.state(now_.state),
            writer_.input(now_.input), writer_.stack(now_.stack)};
  }

  [[nodiscard]] Message how_it_accepts() const {
    if (pda_.acceptance == Acceptance::kEmptyStack) return say::kPdaEndsEmpty();
    const std::string& state = writer_.state(now_.state);
    return pda_.acceptance == Acceptance::kBoth ? say::kPdaEndsAcceptingAndEmpty(state)
                                                : say::kEndsAccepting(state);
  }

  [[nodiscard]] Message why_no_run_accepts() const {
    if (run_.read < word_.size()) {
      const std::string next = writer_.input(word_.subspan(run_.read, 1));
      return run_.read == 0 ? say::kPdaCannotReadFirst(next)
                            : say::kPdaCannotReadOn(writer_.input(word_.first(run_.read)), next);
    }
    if (std::ranges::any_of(run_.last_states, [&](PdaState state) { return pda_.may_end_in(state); })) {
      return pda_.acceptance == Acceptance::kBoth ? say::kPdaNeverBoth() : say::kPdaNeverEmpty();
    }
    std::vector<std::string> names;
    names.reserve(run_.last_states.size());
    for (const PdaState state : run_.last_states) names.push_back(writer_.state(state));
    return names.size() == 1 ? say::kPdaEndsRejecting(names.front())
                             : say::kAllRunsEndRejecting('{' + list_of(names, 12) + '}');
  }

  [[nodiscard]] Message how_it_ends() const {
    if (now_.input.empty() && now_.stack.empty() && run_.steps > 0) return say::kPdaEmptyStackIsNotEnough();
    if (now_.input.empty() || !is_stuck(pda_, now_)) return say::kPdaFarthestRun();
    const std::string& state = writer_.state(now_.state);
    return now_.stack.empty() ? say::kPdaStuckWithEmptyStack(state)
                              : say::kPdaStuck(state, writer_.stack({now_.stack.front()}));
  }

  const Pda& pda_;
  PdaWriter writer_;
  WordView word_;
  const PdaRun& run_;
  Budget& budget_;
  PdaConfiguration now_;
  std::size_t taken_ = 0;
};

template <class Base>
class PdaMachine : public Base, public WrittenPda {
 public:
  template <class... Arguments>
  explicit PdaMachine(WrittenPda written, Arguments... for_base)
      : Base(written.input_symbols, std::move(for_base)...), WrittenPda(std::move(written)) {}

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override {
    return search_runs(pda, word, 0, budget).accepted;
  }

  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override {
    const PdaRun found = search_runs(pda, word, options.explain ? kLongestRunTraced : 0, budget);
    Run result{.result = found.accepted ? RunResult::kAccept : RunResult::kReject, .steps = found.steps};
    if (options.explain) {
      result.explanation = budget.attempt(
          budget.left() / 4, [&](Budget& part) { return RunStory(*this, word, found, part).tell(); });
    }
    return result;
  }

  [[nodiscard]] Message noun() const override { return say::kAPda(); }
  [[nodiscard]] Verb verb() const override { return Verb::kAccepts; }
};

}  // namespace

MachinePtr make_pda_machine(Pda pda, const Alphabet& alphabet) {
  auto grammar = within_budget(kPdaGrammarBudget, [&](Budget& budget) { return grammar_of(pda, budget); });
  WrittenPda written{std::move(pda), alphabet};
  if (!grammar) return std::make_shared<PdaMachine<Machine>>(std::move(written));
  return std::make_shared<PdaMachine<ContextFreeMachine>>(std::move(written), std::move(*grammar));
}

}  // namespace nerode::context_free
