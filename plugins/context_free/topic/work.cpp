#include "plugins/context_free/topic/work.h"

#include <algorithm>

#include "checkers/grading/phrases.h"
#include "checkers/text/strings.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/normal_forms.h"
#include "plugins/context_free/theory/pda_constructions.h"
#include "plugins/context_free/theory/shrink.h"
#include "plugins/context_free/theory/variable_sets.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/context_free/topic/writers.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/topic/writers.h"

namespace nerode::context_free {
namespace {

constexpr std::ptrdiff_t kMostNullableInRule = 6;

bool has_same_rules(const Grammar& one, const Grammar& other, const Alphabet& alphabet) {
  return one.rules.size() == other.rules.size() &&
         regular::write_grammar(one, alphabet) == regular::write_grammar(other, alphabet);
}

bool is_epsilon_free(const Grammar& grammar) {
  const bool exempt = start_may_be_empty(grammar);
  return std::ranges::all_of(grammar.rules, [&](const Rule& rule) {
    return !rule.right.empty() || (exempt && rule.head() == grammar.start);
  });
}

/// The automaton of an expression has many states that nobody would want to see again.
std::optional<regular::AutomatonWork> tidy_automaton(const Language& language, const Alphabet& alphabet,
                                                     Budget& budget) {
  std::optional<regular::AutomatonWork> work = regular::AutomatonWork::start(language, alphabet, budget);
  if (work && dynamic_cast<const regular::AutomatonMachine*>(&language) == nullptr) work->reduce();
  return work;
}

}  // namespace

GrammarWork::GrammarWork(regular::AutomatonWork automaton, Alphabet alphabet, Budget& budget)
    : grammar_(automaton.grammar(regular::Side::kRight, regular::Endings::kEmptyRules)),
      steps_(automaton.steps()),
      alphabet_(std::move(alphabet)),
      budget_(&budget) {}

std::optional<GrammarWork> GrammarWork::start(const Language& language, const Alphabet& alphabet,
                                              Budget& budget, Triples triples) {
  if (auto automaton = tidy_automaton(language, alphabet, budget))
    return GrammarWork(std::move(*automaton), alphabet, budget);
  GrammarWork work(alphabet, budget);
  if (const auto* written = dynamic_cast<const WrittenPda*>(&language)) {
    work.start_from_pda(written->pda, language, triples);
    return work;
  }
  const auto* machine = dynamic_cast<const ContextFreeMachine*>(&language);
  if (machine == nullptr) return std::nullopt;
  const bool is_written = dynamic_cast<const GrammarMachine*>(machine) != nullptr;
  work.grammar_ =
      is_written ? machine->grammar() : with_names(shrunk(reduced(machine->grammar()), budget), alphabet);
  work.steps_.show(is_written ? say::kStepStart() : say::kStepGrammarFromOperations(),
                   regular::write_grammar(work.grammar_, alphabet));
  return work;
}

void GrammarWork::start_from_pda(const Pda& pda, const Language& language, Triples triples) {
  steps_.show(say::kStepStart(), write_pda(pda, alphabet_));
  const auto by_the_book = [&](Budget& share) {
    const Pda suited = suits_triples(pda) ? pda : suited_to_triples(pda, share);
    grammar_ = with_names(reduced(triple_grammar(suited, share)), alphabet_);
    if (!suits_triples(pda)) steps_.show(say::kStepForTriples(), write_pda(suited, alphabet_));
    return true;
  };
  const bool is_textbook =
      triples == Triples::kAsInTextbooks && budget_->attempt(kTextbookBudget, by_the_book);
  if (!is_textbook) {
    const auto* machine = dynamic_cast<const ContextFreeMachine*>(&language);
    if (machine == nullptr) throw OutOfBudget();
    grammar_ = with_names(machine->grammar(), alphabet_);
  }
  steps_.show(is_textbook ? say::kStepTriples() : say::kStepShortTriples(),
              regular::write_grammar(grammar_, alphabet_));
}

void GrammarWork::replace(Grammar grammar, Message caption) {
  const bool changed = !has_same_rules(grammar, grammar_, alphabet_);
  grammar_ = std::move(grammar);
  if (changed) steps_.show(std::move(caption), regular::write_grammar(grammar_, alphabet_));
}

std::string GrammarWork::show_variables(const std::vector<bool>& chosen) const {
  std::vector<std::string> names;
  for (Variable variable = 0; variable < chosen.size(); ++variable) {
    if (chosen[variable]) names.push_back(grammar_.variables[variable]);
  }
  return '{' + list_of(names) + '}';
}

void GrammarWork::reduce() {
  std::vector<bool> useless = useful_variables(grammar_);
  useless.flip();
  replace(reduced(grammar_), say::kStepUseless(show_variables(useless)));
}

void GrammarWork::shrink() {
  reduce();
  Grammar smaller = with_names(shrunk(grammar_, *budget_), alphabet_);
  if (smaller.rules.size() < grammar_.rules.size()) replace(std::move(smaller), say::kStepShrunk());
}

void GrammarWork::left_factor() {
  reduce();
  replace(left_factored(grammar_, alphabet_, *budget_), say::kStepLeftFactoring());
}

void GrammarWork::remove_empty_rules() {
  std::vector<bool> nullable = variables_deriving(Yield::kEmptyWord, grammar_);
  if (!has(nullable, true)) return;
  const auto explodes = [&](const Rule& rule) {
    return std::ranges::count_if(rule.right, [&](Item item) {
             return item.is_variable() && nullable[item.index()];
           }) > kMostNullableInRule;
  };
  if (std::ranges::any_of(grammar_.rules, explodes)) {
    replace(with_short_rules(grammar_, alphabet_, *budget_), say::kStepShortRules());
    nullable = variables_deriving(Yield::kEmptyWord, grammar_);
  }
  replace(without_empty_rules(grammar_, *budget_), say::kStepEmptyRules(show_variables(nullable)));
}

void GrammarWork::remove_unit_rules() {
  if (std::ranges::none_of(grammar_.rules, is_unit_rule)) return;
  std::vector<std::string> pairs;
  for (const auto& [first, second] : unit_pairs(grammar_, *budget_))
    pairs.push_back('(' + grammar_.variables[first] + ", " + grammar_.variables[second] + ')');
  replace(without_unit_rules(grammar_, *budget_), say::kStepUnitRules('{' + list_of(pairs) + '}'));
}

void GrammarWork::lead_with_terminals() {
  const auto by_the_book = budget_->attempt(kTextbookBudget, [&](Budget& share) {
    Grammar unrolled = without_left_recursion(grammar_, alphabet_, share);
    Grammar leading = with_leading_terminals(unrolled, share);
    return std::pair(std::move(unrolled), std::move(leading));
  });
  if (by_the_book) {
    replace(by_the_book->first, say::kStepLeftRecursion());
    replace(by_the_book->second, say::kStepLeadingTerminals());
  } else {
    replace(by_left_corners(grammar_, alphabet_, *budget_), say::kStepLeftCorners());
    replace(with_leading_terminals(grammar_, *budget_), say::kStepLeadingTerminals());
  }
  reduce();
}

void GrammarWork::bring_to(const GrammarGoal& goal) {
  const bool is_normal_form = goal.chomsky || goal.greibach;
  const bool had_empty_word = variables_deriving(Yield::kEmptyWord, grammar_)[grammar_.start];
  const bool drops_empty_rules = is_normal_form || (goal.epsilon_free && !is_epsilon_free(grammar_));
  if (drops_empty_rules) remove_empty_rules();
  if (is_normal_form || goal.unit_free) remove_unit_rules();
  // Removing rules can leave variables without any.
  if (goal.reduced || goal.unit_free || drops_empty_rules) reduce();
  if (goal.greibach) lead_with_terminals();
  if (is_normal_form) {
    replace(with_terminal_variables(grammar_, goal.greibach ? 1 : 0, alphabet_, *budget_),
            goal.greibach ? say::kStepLaterTerminals() : say::kStepTerminalVariables());
  }
  if (goal.chomsky) replace(with_short_rules(grammar_, alphabet_, *budget_), say::kStepShortRules());
  // A reduced grammar needs a word, even if only one that does not matter.
  const bool needs_word = goal.reduced && goal.ignore_empty_word && grammar_.rules.empty();
  if ((drops_empty_rules && had_empty_word && !goal.ignore_empty_word) || needs_word)
    replace(with_empty_word(grammar_, alphabet_, *budget_), say::kStepEmptyWordBack());
  if (grammar_.rules.empty() && (goal.chomsky || alphabet_.size() == 0)) {
    const Item start = Item::variable(grammar_.start);
    grammar_.rules.push_back({{start}, {start, start}});
  }
}

Solution GrammarWork::solution(FileFormat format) const {
  return regular::solution_from(grammar_, alphabet_, steps_, format, *budget_);
}

PdaWork::PdaWork(Pda pda, Steps steps, const Message& caption, const Alphabet& alphabet, Budget& budget)
    : pda_(std::move(pda)), steps_(std::move(steps)), alphabet_(alphabet), budget_(&budget) {
  steps_.show(caption, write_pda(pda_, alphabet_));
}

std::optional<PdaWork> PdaWork::start(const Language& language, const Alphabet& alphabet, Budget& budget) {
  if (const auto* written = dynamic_cast<const WrittenPda*>(&language))
    return PdaWork(written->pda, {}, say::kStepStart(), alphabet, budget);
  if (auto automaton = tidy_automaton(language, alphabet, budget))
    return from(std::move(*automaton), alphabet, budget);
  const std::optional<GrammarWork> work = GrammarWork::start(language, alphabet, budget);
  if (!work) return std::nullopt;
  return PdaWork(top_down_pda(work->grammar(), alphabet), work->steps(), say::kStepTopDown(), alphabet,
                 budget);
}

PdaWork PdaWork::from(regular::AutomatonWork automaton, const Alphabet& alphabet, Budget& budget) {
  automaton.unite_starts();
  return {pda_of(automaton.automaton()), automaton.steps(), say::kStepIgnoreStack(), alphabet, budget};
}

bool PdaWork::complement() {
  std::optional<Pda> other = complement_of(pda_, alphabet_.size(), *budget_);
  if (other) *this = {std::move(*other), steps_, say::kStepComplement(), alphabet_, *budget_};
  return other.has_value();
}

void PdaWork::stop_at_accepting_states() {
  if (pda_.acceptance != Acceptance::kFinalState) return;
  if (std::erase_if(pda_.moves, [&](const Pda::Move& move) { return pda_.states[move.from].accepting; }) > 0)
    steps_.show(say::kStepStopAtAccepting(), write_pda(pda_, alphabet_));
}

void PdaWork::accept_in_every_way(Acceptance declared) {
  const Message caption = pda_.must_empty_stack() ? say::kStepToFinalState() : say::kStepToEmptyStack();
  pda_ = accepting_in_every_way(pda_, *budget_);
  pda_.acceptance = declared;
  steps_.show(caption, write_pda(pda_, alphabet_));
}

void PdaWork::accept_by(Acceptance acceptance) {
  if (pda_.acceptance == Acceptance::kEmptyStack && acceptance == Acceptance::kBoth) {
    for (Pda::State& state : pda_.states) state.accepting = true;
    pda_.acceptance = acceptance;
  }
  if (pda_.acceptance != acceptance) accept_in_every_way(acceptance);
}

Solution PdaWork::solution(FileFormat format, Acceptance reader) const {
  if (format == FileFormat::kText)
    return steps_.finish(write_pda(pda_, alphabet_, Headers::kWritten), write_pda(pda_, alphabet_), "pda");
  PdaWork work = *this;
  if (pda_.must_empty_stack() || reader != Acceptance::kFinalState)
    work.accept_in_every_way(Acceptance::kFinalState);
  return work.steps_.finish(write_jflap(work.pda_, alphabet_), "", "jff");
}

}  // namespace nerode::context_free
