#include "checkers/equivalence/effort.h"
#include "checkers/grading/options.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/machine_options.h"
#include "plugins/turing/kinds/tm/options.pb.h"
#include "plugins/turing/kinds/tm/phrases.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/topic/phrases.h"
#include "plugins/turing/topic/solver.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing::tm_kind {
namespace {

/// A reference machine is checked like an answer against its own words, which leaves only how it runs.
void validate_reference(const LanguageTask& task, const Demands& demands, Preparation& preparation) {
  const auto* machine = dynamic_cast<const TuringMachine*>(task.reference.get());
  if (machine == nullptr) return;
  Outcome outcome;
  const Comparison found = check_language(task, *machine, {.mode = demands.mode}, outcome);
  if (!found.refutations.empty()) {
    fail_option("reference", say::kReferenceLoops(task.alphabet.show(found.refutations.front().word)));
  }
  if (found.left_open && !found.notes.empty()) {
    fail_option("reference", say::kReferenceUnfinished().followed_by(found.notes.front().message));
  }
  if (!found.claims.empty()) {
    preparation.warnings.push_back(note_at({}, say::kReferenceRunsOn()));
    preparation.warnings.back().field = "reference";
  }
}

Grader prepare(const options::Tm& options, Preparation& preparation) {
  Demands demands = demands_from(options.require());
  if (options.mode() == options::Tm::MODE_RECOGNIZE) demands.mode = Mode::kRecognize;
  LanguageTask task = prepare_language_task(topic(), language_options(options.language()), preparation);
  if (task.slices.size() <= kLeastLength) fail_option("reference", say::kReferenceNotListable());
  if (task.alphabet.size() == 0) fail_option("reference", say::kAlphabetNeeded());
  if (options.language().alphabet().empty() &&
      std::dynamic_pointer_cast<const TuringMachine>(task.reference)) {
    note_guessed_alphabet(task.alphabet, preparation);
  }
  if (preparation.validating) {
    validate_reference(task, demands, preparation);
    validate_demands(&task, demands, preparation);
  }
  const bool must_halt = demands.mode == Mode::kDecide;
  preparation.offer.statement.push_back(
      captioned(must_halt ? say::kStateDecides() : say::kStateRecognizes()));
  state_requirements(requirements_of(demands), preparation.offer);
  const auto shared = std::make_shared<const LanguageTask>(std::move(task));
  Grader grader = [shared, demands](const Source& answer) { return judge_machine(*shared, answer, demands); };
  offer_solution(preparation, grader, [shared] { return machine_attempts(*shared); });
  return grader;
}

}  // namespace

Kind define() {
  return make_kind({.name = "tm",
                    .summary = say::kAboutTm(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "tm",
                    .answer_form = kMachineForm},
                   prepare);
}

}  // namespace nerode::turing::tm_kind
