#include "plugins/context_free/topic/solver.h"

#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/theory/pda_constructions.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/regular/topic/topic.h"
#include "plugins/regular/topic/writers.h"

namespace nerode::context_free {
namespace {

using regular::AutomatonWork;
using Triples = GrammarWork::Triples;

std::optional<GrammarWork> grammar_for(const LanguageTask& task, Triples triples, Budget& budget) {
  return GrammarWork::start(*task.reference, task.alphabet, budget, triples);
}

Acceptance acceptance_in(const Conventions& conventions) {
  return conventions.get(kPdaAccept).value_or(Acceptance::kFinalState);
}

/// By way of Greibach form, so that every move reads a symbol.
std::optional<PdaWork> real_time_pda_for(const LanguageTask& task, Budget& budget) {
  std::optional<GrammarWork> work = grammar_for(task, Triples::kSimplified, budget);
  if (!work) return std::nullopt;
  work->bring_to({.greibach = true, .ignore_empty_word = task.ignore_empty_word});
  const Acceptance acceptance = task.settings.conventions.get(kPdaAccept).value_or(Acceptance::kEmptyStack);
  const bool has_empty_word = variables_deriving(Yield::kEmptyWord, work->grammar())[work->grammar().start];
  if (acceptance != Acceptance::kFinalState && !has_empty_word)
    return PdaWork(top_down_pda(work->grammar(), task.alphabet), work->steps(), say::kStepTopDown(),
                   task.alphabet, budget);
  Pda pda = real_time_pda(work->grammar());
  // With an empty stack at the start, acceptance by empty stack always takes the empty word.
  if (has_empty_word) pda.acceptance = acceptance;
  return PdaWork(std::move(pda), work->steps(), say::kStepRealTime(), task.alphabet, budget);
}

Solution convert_to_pda(const Conversion& conversion, Budget& budget) {
  std::optional<PdaWork> work = PdaWork::start(*conversion.machine, conversion.alphabet, budget);
  if (!work) fail({}, say::kNoConversion(conversion.machine->noun(), conversion.type));
  if (conversion.type == "pda-final-state") work->accept_by(Acceptance::kFinalState);
  if (conversion.type == "pda-empty-stack") work->accept_by(Acceptance::kEmptyStack);
  return work->solution(conversion.format, acceptance_in(conversion.conventions));
}

Solution convert_to_grammar(const Conversion& conversion, Budget& budget) {
  const std::string_view type = conversion.type;
  const GrammarGoal goal{type == "reduced", type == "epsilon-free", type == "unit-free", type == "cnf",
                         type == "gnf"};
  const Triples triples = goal.chomsky || goal.greibach ? Triples::kSimplified : Triples::kAsInTextbooks;
  std::optional<GrammarWork> work =
      GrammarWork::start(*conversion.machine, conversion.alphabet, budget, triples);
  if (!work) fail({}, say::kNoConversion(conversion.machine->noun(), type));
  work->bring_to(goal);
  return work->solution(conversion.format);
}

Solution convert(const Conversion& conversion, Budget& budget) {
  const Machine& machine = *conversion.machine;
  const std::string_view type = conversion.type;
  const bool is_pda = dynamic_cast<const WrittenPda*>(&machine) != nullptr;
  if (type.starts_with("pda") || (type.empty() && is_pda)) return convert_to_pda(conversion, budget);
  const bool is_context_free = is_pda || machine.verb() == Verb::kGenerates;
  const Converter& lower = regular::converter();
  if (!type.empty() && !has(lower.types, type)) return convert_to_grammar(conversion, budget);
  if (!is_context_free) return lower.convert(conversion, budget);
  if (type.empty()) return convert_to_grammar(conversion, budget);
  std::optional<AutomatonWork> work = automaton_for(machine, conversion.alphabet, budget);
  if (!work) fail({}, say::kNotRegularInForm(machine.noun(), type));
  return regular::convert_automaton(std::move(*work), conversion, budget);
}

}  // namespace

std::optional<AutomatonWork> automaton_for(const Language& language, const Alphabet& alphabet,
                                           Budget& budget) {
  if (auto work = AutomatonWork::start(language, alphabet, budget)) return work;
  const std::optional<regular::Nfa> nfa = as_nfa(language, budget);
  if (!nfa) return std::nullopt;
  Steps steps = GrammarWork::start(language, alphabet, budget, Triples::kSimplified)->steps();
  regular::Automaton automaton = regular::named_automaton(regular::reduced_nfa(*nfa, budget));
  steps.show(say::kStepRegularInForm(), regular::write_automaton(automaton, alphabet));
  return AutomatonWork(std::move(automaton), std::move(steps), alphabet, budget);
}

std::optional<AutomatonWork> dfa_for(const LanguageTask& task, Budget& budget) {
  std::optional<AutomatonWork> work;
  if (dynamic_cast<const Machine*>(task.reference.get()) != nullptr) {
    work = automaton_for(*task.reference, task.alphabet, budget);
  } else {
    work = regular::origin_of(task)(budget);
  }
  if (work) work->remove_epsilon_moves();
  if (work) work->minimize();
  return work;
}

std::vector<Attempt> grammar_attempts(const LanguageTask& task, const GrammarGoal& goal) {
  using Start = std::function<std::optional<GrammarWork>(Budget&)>;
  const auto changed_by = [&](void (GrammarWork::*change)()) -> Start {
    return [task, change](Budget& budget) {
      std::optional<GrammarWork> work = grammar_for(task, Triples::kSimplified, budget);
      if (work) std::invoke(change, *work);
      return work;
    };
  };
  const Start as_it_is = [task](Budget& budget) {
    return grammar_for(task, Triples::kAsInTextbooks, budget);
  };
  const Start from_dfa = [task](Budget& budget) -> std::optional<GrammarWork> {
    std::optional<AutomatonWork> dfa = dfa_for(task, budget);
    if (!dfa) return std::nullopt;
    return GrammarWork(std::move(*dfa), task.alphabet, budget);
  };
  std::vector<Attempt> attempts;
  for (const Start& start :
       {as_it_is, changed_by(&GrammarWork::shrink), changed_by(&GrammarWork::left_factor), from_dfa}) {
    attempts.emplace_back([start, goal](Budget& budget) -> std::optional<Solution> {
      std::optional<GrammarWork> work = start(budget);
      if (!work) return std::nullopt;
      work->bring_to(goal);
      return work->solution(FileFormat::kText);
    });
  }
  return attempts;
}

std::vector<Attempt> pda_attempts(const LanguageTask& task, const LanguagePtr& complemented) {
  using Start = std::function<std::optional<PdaWork>(Budget&)>;
  const Start as_complement = [task, complemented](Budget& budget) -> std::optional<PdaWork> {
    if (dynamic_cast<const WrittenPda*>(complemented.get()) == nullptr) return std::nullopt;
    std::optional<PdaWork> work = PdaWork::start(*complemented, task.alphabet, budget);
    return work->complement() ? work : std::nullopt;
  };
  const Start as_it_is = [task](Budget& budget) {
    return PdaWork::start(*task.reference, task.alphabet, budget);
  };
  const Start from_dfa = [task](Budget& budget) -> std::optional<PdaWork> {
    std::optional<AutomatonWork> dfa = dfa_for(task, budget);
    if (!dfa) return std::nullopt;
    return PdaWork::from(std::move(*dfa), task.alphabet, budget);
  };
  const Start real_time = [task](Budget& budget) { return real_time_pda_for(task, budget); };
  const Start prefix_free = [as_it_is](Budget& budget) {
    std::optional<PdaWork> work = as_it_is(budget);
    if (work) work->stop_at_accepting_states();
    return work;
  };
  std::vector<Start> starts{as_complement, as_it_is, from_dfa, real_time};
  const std::optional<Acceptance> acceptance = task.settings.conventions.get(kPdaAccept);
  if (acceptance && acceptance != Acceptance::kFinalState) starts.push_back(prefix_free);
  std::vector<Attempt> attempts;
  attempts.reserve(starts.size());
  for (const Start& start : starts) {
    attempts.emplace_back([start, acceptance](Budget& budget) -> std::optional<Solution> {
      std::optional<PdaWork> work = start(budget);
      if (!work) return std::nullopt;
      if (acceptance) work->accept_by(*acceptance);
      return work->solution(FileFormat::kText);
    });
  }
  return attempts;
}

const Converter& converter() {
  static const Converter all = [] {
    Converter result{regular::converter().types, convert};
    result.types.insert(result.types.end(), {"cfg", "reduced", "epsilon-free", "unit-free", "cnf", "gnf",
                                             "pda", "pda-final-state", "pda-empty-stack"});
    return result;
  }();
  return all;
}

}  // namespace nerode::context_free
