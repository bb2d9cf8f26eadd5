#include "checkers/grading/options.h"
#include "checkers/support/budgets.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/pda/options.pb.h"
#include "plugins/context_free/kinds/pda/phrases.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/topic/solver.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::context_free::pda_kind {
namespace {

/// One more than feedback shows, so that it can say that there are more.
constexpr std::size_t kMostViolations = 4;

void require_determinism(const Pda& pda, const PdaWriter& writer, Outcome& outcome) {
  Budget budget(kClashBudget);
  std::vector<Diagnostic> violations;
  for (const auto& [earlier, later] : clashing_moves(pda, kMostViolations, budget)) {
    const Pda::Move& first = pda.moves[earlier];
    const Pda::Move& second = pda.moves[later];
    Message message = say::kPdaMovesClash(writer.move(first), writer.move(second));
    if (first.read.empty() != second.read.empty()) message = message.followed_by(say::kEpsilonMoveCompetes());
    if (first.pop.empty() != second.pop.empty()) message = message.followed_by(say::kPopNothingCompetes());
    violations.push_back(error_at(second.position, message));
  }
  outcome.require(say::kClaimDeterministic(), std::move(violations));
}

void require_no_epsilon_moves(const Pda& pda, const PdaWriter& writer, Outcome& outcome) {
  std::vector<Diagnostic> violations;
  for (const Pda::Move& move : pda.moves) {
    if (!move.read.empty() || violations.size() == kMostViolations) continue;
    violations.push_back(
        error_at(move.position, say::kEpsilonMove(writer.state(move.from), writer.state(move.to))));
  }
  outcome.require(say::kClaimNoEpsilonMoves(), std::move(violations));
}

void check_pda(const options::Pda::Require& require, const WrittenPda& machine, const LanguageTask& /*task*/,
               Outcome& outcome) {
  const Pda& pda = machine.pda;
  const PdaWriter writer(pda, machine.input_symbols);
  if (require.deterministic()) require_determinism(pda, writer, outcome);
  if (require.epsilon_free()) require_no_epsilon_moves(pda, writer, outcome);
  if (require.has_max_states()) {
    const std::uint32_t most = require.max_states();
    const bool one_is_free = has_dead_state(pda);
    const std::size_t counted = pda.states.size() - (one_is_free ? 1 : 0);
    const Message excess = say::kTooManyStates(counted, most);
    outcome.require_at_most(counted, most, say::kClaimMaxStates(most),
                            one_is_free ? excess.followed_by(say::kDeadStateNotCounted()) : excess);
  }
}

/// The language that the reference is the complement of, or null.
LanguagePtr complemented_in(const options::Pda& options, const LanguageTask& task) {
  const Reference reference = language_options(options.language()).reference;
  if (reference.operands.empty() || reference.op != Operator::kComplement) return nullptr;
  std::vector<Diagnostic> said_before;
  Budget budget(kConstructionBudget);
  return ReferenceReader(topic(), task.settings.conventions, said_before)
      .read(reference.operands.front(), task.alphabet, budget);
}

void add_extras(const options::Pda& options, const LanguageTask& task, const Grader& grader,
                Preparation& preparation) {
  offer_solution(preparation, grader,
                 [task, options] { return pda_attempts(task, complemented_in(options, task)); });
  if (preparation.validating && options.require().has_max_states() && options.require().max_states() == 0)
    warn_of_option("require.max_states", say::kPdaNeedsState(), preparation);
}

Grader prepare(const options::Pda& options, Preparation& preparation) {
  return language_grader(topic(), options, preparation, "pda", say::kAPda(), check_pda, add_extras);
}

}  // namespace

Kind define() {
  return make_kind({.name = "pda",
                    .summary = say::kAboutPda(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "pda",
                    .answer_form = "// state read pop -> state push (top first)\n"
                                   "start: p\n"
                                   "stack: Z      // without it the stack starts empty\n"
                                   "accept: q     // or: empty-stack\n"
                                   "p x Z -> p AZ\n"
                                   "p y A -> q ε\n"
                                   "q ε Z -> q Z\n"},
                   prepare);
}

}  // namespace nerode::context_free::pda_kind
