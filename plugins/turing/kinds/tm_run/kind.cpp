#include <algorithm>

#include "checkers/grading/language_task.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/machine_options.h"
#include "plugins/turing/kinds/tm_run/options.pb.h"
#include "plugins/turing/kinds/tm_run/phrases.h"
#include "plugins/turing/kinds/tm_run/run_check.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing::tm_run_kind {
namespace {

/// Nobody writes out a longer run.
constexpr std::uint64_t kLongestRun = 5'000;

/// The source is shown only as the machine that was read, since it may be a JFLAP file or have comments.
std::string listing_of(const Program& program) {
  std::string text = "start: " + program.states[program.start].name + '\n';
  for (const auto& [role, header] : {std::pair{Role::kAccepting, "accept:"}, {Role::kRejecting, "reject:"}}) {
    std::string names;
    for (const Program::StateInfo& state : program.states)
      names += state.role == role ? ' ' + state.name : "";
    if (!names.empty()) text += header + names + '\n';
  }
  for (const Transition& transition : program.transitions)
    text += write_transition(program, transition) + '\n';
  return text;
}

void make_offer(const RunTask& task, Offer& offer) {
  constexpr std::uint64_t kMostPartsDrawn = 200;
  const TuringMachine& machine = *task.machine;
  std::vector<Block> blocks{Listing{listing_of(machine.program())}};
  const auto draw = [&](Budget& budget) { return topic().draw(machine, std::nullopt, budget); };
  if (auto drawing = within_budget(kMostPartsDrawn, draw).value_or(std::nullopt)) blocks.push_back(*drawing);
  const std::string word = task.word.empty() ? "ε" : task.word;
  Message request = task.steps ? say::kStateSomeSteps(word, *task.steps) : say::kStateWholeRun(word);
  if (!machine.is_deterministic() && !task.steps) request = request.followed_by(say::kStateAcceptingRun());
  offer.statement = {captioned(say::kStateMachine(), std::move(blocks)), captioned(request)};
  offer.solve = [task] { return solve_run(task); };
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    return preview_run(task, answer.text);
  };
}

Grader prepare(const options::TmRun& options, Preparation& preparation) {
  const GivenMachine given = given_machine(options.machine(), "machine");
  const Alphabet alphabet =
      options.alphabet().empty()
          ? given.input_symbols(preparation.settings.conventions)
          : read_alphabet_option({options.alphabet().begin(), options.alphabet().end()});
  RunTask task{.settings = preparation.settings, .machine = given.read(alphabet, preparation)};
  const Word word = read_word_option(options.word(), task.machine->alphabet(), "word");
  task.word = task.machine->alphabet().write(word);
  task.input = task.machine->cells_for(word);

  Budget unused(0);
  const Run run = task.machine->run(word, {.max_steps = kLongestRun}, unused);
  const bool halts = run.result == RunResult::kAccept || run.result == RunResult::kReject;
  if (options.has_steps()) task.steps = options.steps();
  if (task.steps ? *task.steps > kLongestRun : !halts) {
    fail_option(task.steps ? "steps" : "word", say::kRunTooLong(kLongestRun));
  }
  task.must_accept = run.result == RunResult::kAccept && !task.steps;
  task.configurations =
      1 + std::min<std::uint64_t>(halts ? run.steps : kLongestRun, task.steps.value_or(kLongestRun));
  make_offer(task, preparation.offer);
  return [task](const Source& answer) { return judge_run(task, answer.text); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "tm-run",
                    .summary = say::kAboutTmRun(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "// left of the head, state, rest of the tape\n"
                                   "q0 xyz\n"
                                   "X q1 yz\n"},
                   prepare);
}

}  // namespace nerode::turing::tm_run_kind
