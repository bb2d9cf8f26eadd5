#include "plugins/regular/topic/automaton_work.h"

#include <algorithm>
#include <utility>

#include "checkers/grading/phrases.h"
#include "checkers/text/strings.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/machines/table_views.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/writers.h"

namespace nerode::regular {
namespace {

/// Past these sizes, sets make no readable names and tables say nothing.
constexpr std::size_t kLongestSetName = 60;
constexpr std::size_t kLargestMarkingTable = 16;
constexpr std::size_t kLongestLabelShown = 200;
constexpr std::size_t kMostArrowsShown = 100;
constexpr std::uint64_t kCostOfTransition = 150;

/// The variables keep their names, and the other states follow.
Automaton automaton_of(const LinearGrammarMachine& machine) {
  const Grammar& grammar = machine.grammar();
  const Side side = *linear_side(grammar);
  const Nfa nfa = to_nfa(grammar, side);
  Automaton automaton{.starts = nfa.starts};
  NameTable taken;
  for (State state = 0; state < nfa.states(); ++state) {
    const std::size_t variables = grammar.variables.size();
    const std::string name =
        state < variables ? grammar.variables[state] : 'q' + std::to_string(state - variables);
    automaton.states.push_back({fresh_name(name, taken), {}, nfa.accepting[state]});
  }
  for (const Edge& edge : nfa.edges)
    automaton.transitions.push_back(
        {edge.from, edge.symbol == kEpsilon ? Word{} : Word{edge.symbol}, edge.to});
  return automaton;
}

Automaton automaton_of(const SubsetTable& table, const std::vector<std::string>& names) {
  Automaton dfa{.starts = {0}};
  for (State subset = 0; subset < table.subsets.size(); ++subset) {
    std::vector<std::string_view> members;
    for (const State state : table.subsets[subset]) members.emplace_back(names[state]);
    dfa.states.push_back(
        {members.empty() ? "∅" : '{' + join(members, ",") + '}', {}, table.accepting[subset]});
    for (Symbol symbol = 0; symbol < table.next[subset].size(); ++symbol)
      dfa.transitions.push_back({subset, {symbol}, table.next[subset][symbol]});
  }
  return dfa;
}

/// The first state of each class stands for it.
Automaton merged(const Automaton& dfa, const std::vector<StateSet>& classes) {
  Automaton result;
  std::vector<State> class_of(dfa.states.size());
  for (const StateSet& members : classes) {
    for (const State state : members) class_of[state] = count_of(result.states);
    result.states.push_back(dfa.states[members.front()]);
  }
  result.starts = {class_of[dfa.starts.front()]};
  for (const Automaton::Transition& move : dfa.transitions) {
    if (classes[class_of[move.from]].front() == move.from)
      result.transitions.push_back({class_of[move.from], move.label, class_of[move.to]});
  }
  return result;
}

}  // namespace

AutomatonWork::AutomatonWork(Automaton automaton, Steps steps, Alphabet alphabet, Budget& budget)
    : automaton_(std::move(automaton)),
      steps_(std::move(steps)),
      alphabet_(std::move(alphabet)),
      budget_(&budget) {}

std::optional<AutomatonWork> AutomatonWork::start(const Language& language, const Alphabet& alphabet,
                                                  Budget& budget) {
  const auto* machine = dynamic_cast<const RegularMachine*>(&language);
  if (machine == nullptr) return std::nullopt;
  budget.spend(machine->nfa().size() * kCostOfTransition);
  AutomatonWork work({}, {}, alphabet, budget);
  if (const auto* written = dynamic_cast<const AutomatonMachine*>(machine)) {
    work.replace(spelled_out(written->automaton()), say::kStepStart());
  } else if (const auto* regex = dynamic_cast<const RegexMachine*>(machine)) {
    work.steps_.show(say::kStepStart(), write_regex(regex->written().regex, alphabet));
    work.replace(named_automaton(machine->nfa()), say::kStepFromRegex());
  } else if (const auto* grammar = dynamic_cast<const LinearGrammarMachine*>(machine)) {
    work.steps_.show(say::kStepStart(), write_grammar(grammar->grammar(), alphabet));
    work.replace(automaton_of(*grammar), say::kStepFromLinearGrammar());
  } else {
    work.replace(named_automaton(machine->nfa()), say::kStepFromOperations());
  }
  return work;
}

void AutomatonWork::replace(Automaton automaton, Message caption) {
  automaton_ = std::move(automaton);
  steps_.show(std::move(caption), write_automaton(automaton_, alphabet_));
}

std::vector<std::string> AutomatonWork::names() const {
  std::vector<std::string> names;
  names.reserve(automaton_.states.size());
  for (const Automaton::NamedState& state : automaton_.states) names.push_back(state.name);
  return names;
}

void AutomatonWork::shorten_names() {
  Table table{{say::kHeadingState(), say::kSolveHeadingStandsFor()}};
  for (Automaton::NamedState& state : automaton_.states) {
    const std::string name = 'p' + std::to_string(table.rows.size());
    table.rows.push_back({{name}, {abbreviated(std::exchange(state.name, name))}});
  }
  steps_.show(say::kStepRenamed(), std::move(table));
}

void AutomatonWork::remove_epsilon_moves() {
  if (!has_epsilon_moves(automaton_)) return;
  const std::vector<std::string> all = names();
  Table table{{say::kHeadingState(), say::kSolveHeadingClosure()}};
  for (const StateSet& closure : epsilon_closures(automaton_, *budget_))
    table.rows.push_back({{all[table.rows.size()]}, {abbreviated(subset_name(closure, all))}});
  steps_.show(say::kStepClosures(), std::move(table));
  replace(without_epsilon_moves(automaton_, *budget_), say::kStepWithoutEpsilon());
}

void AutomatonWork::determinize() {
  if (is_deterministic(automaton_)) return;
  const SubsetTable table = subset_table(to_nfa(automaton_), alphabet_.size(), *budget_);
  budget_->spend(table.subsets.size() * (alphabet_.size() + 1) * kCostOfTransition);
  const std::vector<std::string> all = names();
  automaton_ = automaton_of(table, all);
  steps_.show(say::kStepSubsets(), subset_view(table, all, alphabet_));
  const auto is_long = [](const Automaton::NamedState& state) { return state.name.size() > kLongestSetName; };
  if (std::ranges::any_of(automaton_.states, is_long) || !std::ranges::all_of(all, is_plain_name))
    shorten_names();
}

void AutomatonWork::complete() {
  if (!missing_moves(automaton_, alphabet_.size(), 1).empty())
    replace(completed(automaton_, alphabet_.size(), *budget_), say::kStepCompleted());
}

void AutomatonWork::minimize() {
  determinize();
  if (Automaton reachable = reachable_part(automaton_); reachable.states.size() < automaton_.states.size())
    replace(std::move(reachable), say::kStepReachable());
  complete();
  if (!std::ranges::all_of(names(), is_plain_name)) shorten_names();
  const Nfa dfa = to_nfa(automaton_);
  const std::vector<std::string> all = names();
  if (all.size() > 1 && all.size() <= kLargestMarkingTable)
    steps_.show(say::kStepMarking(),
                marking_view(MarkingTable(dfa, alphabet_.size(), *budget_), all, alphabet_));
  const Partition partition = bisimilar_states(dfa, *budget_);
  if (partition.classes == all.size()) return steps_.tell(say::kStepIsMinimal());
  std::vector<StateSet> classes(partition.classes);
  for (State state = 0; state < all.size(); ++state) classes[partition.class_of[state]].push_back(state);
  std::ranges::sort(classes);
  Table table{{say::kHeadingState(), say::kSolveHeadingStandsFor()}};
  for (const StateSet& members : classes)
    table.rows.push_back({{all[members.front()]}, {abbreviated(subset_name(members, all))}});
  automaton_ = merged(automaton_, classes);
  steps_.show(say::kStepMerged(), std::move(table));
  steps_.also_show(write_automaton(automaton_, alphabet_));
}

void AutomatonWork::reduce() {
  Automaton reduced = named_automaton(reduced_nfa(to_nfa(automaton_), *budget_));
  if (has_epsilon_moves(automaton_) || reduced.states.size() < automaton_.states.size())
    replace(std::move(reduced), say::kStepReducedNfa());
}

void AutomatonWork::determinize_backwards() {
  replace(named_automaton(reversed(minimal_dfa(reversed(to_nfa(automaton_)), *budget_))),
          say::kStepBackwards());
}

void AutomatonWork::unite_starts() {
  if (automaton_.starts.size() > 1) replace(with_single_start(automaton_), say::kStepSingleStart());
}

void AutomatonWork::toggle_empty_word() {
  const Nfa nfa = to_nfa(automaton_);
  const SubsetSteps subsets(nfa);
  Nfa other = without_empty_word(nfa, *budget_);
  other.accepting[other.starts.front()] = !subsets.accepts(subsets.closed(automaton_.starts));
  replace(named_automaton(other), say::kStepOtherEmptyWord());
}

RegexBuilder::Term AutomatonWork::expression(RegexBuilder& builder) {
  std::vector<std::string> all = names();
  NameTable taken = Alphabet(all).table();
  const std::string first = all.emplace_back(fresh_name("s", taken));
  const std::string last = all.emplace_back(fresh_name("f", taken));
  Table table{{say::kSolveHeadingRemoved(), say::kSolveHeadingArrow(), say::kSolveHeadingLabel()}};
  const RegexBuilder::Term term =
      eliminate_states(automaton_, builder, *budget_, [&](State removed, const std::vector<Arrow>& arrows) {
        for (const Arrow& arrow : arrows) {
          if (table.rows.size() == kMostArrowsShown) return;
          const bool is_long = builder.size(arrow.label) > kLongestLabelShown;
          table.rows.push_back({{&arrow == arrows.data() ? all[removed] : ""},
                                {all[arrow.from] + " → " + all[arrow.to]},
                                {is_long ? "…" : write_regex(builder.regex(arrow.label), alphabet_)}});
        }
      });
  steps_.show(say::kStepEliminate(first, last), std::move(table));
  return term;
}

Grammar AutomatonWork::grammar(Side side, Endings endings) {
  remove_epsilon_moves();
  StateGrammar made = grammar_of(automaton_, side, endings);
  made.grammar.variables = distinct_names(made.grammar.variables, alphabet_.table(), is_plain_name,
                                          [](std::string_view name) { return std::string(name); });
  Table table{{say::kSolveHeadingVariable(), say::kHeadingState()}};
  for (Variable variable = 0; variable < made.states.size(); ++variable)
    table.rows.push_back(
        {{made.grammar.variables[variable]}, {made.states[variable].empty() ? "–" : made.states[variable]}});
  steps_.show(side == Side::kRight ? say::kStepRightLinear() : say::kStepLeftLinear(), std::move(table));
  steps_.also_show(write_grammar(made.grammar, alphabet_));
  return std::move(made.grammar);
}

Solution AutomatonWork::solution(FileFormat format) const {
  const std::string listing = write_automaton(automaton_, alphabet_);
  if (format == FileFormat::kJflap)
    return steps_.finish(write_jflap(automaton_, alphabet_, *budget_), listing, "jff");
  return steps_.finish(write_automaton(automaton_, alphabet_, Headers::kWritten), listing,
                       is_deterministic(automaton_) ? "dfa" : "nfa");
}

Solution solution_from(const Regex& regex, const Alphabet& alphabet, const Steps& steps, FileFormat format,
                       Budget& budget) {
  if (format == FileFormat::kJflap) return steps.finish(write_jflap(regex, alphabet, budget), "", "jff");
  return steps.finish(write_regex(regex, alphabet, Headers::kWritten), write_regex(regex, alphabet), "regex");
}

Solution solution_from(const Grammar& grammar, const Alphabet& alphabet, const Steps& steps,
                       FileFormat format, Budget& budget) {
  const std::string listing = write_grammar(grammar, alphabet);
  if (format == FileFormat::kJflap)
    return steps.finish(write_jflap(grammar, alphabet, budget), listing, "jff");
  return steps.finish(write_grammar(grammar, alphabet, Headers::kWritten), listing,
                      std::ranges::all_of(grammar.rules, &Rule::is_context_free) ? "cfg" : "grammar");
}

}  // namespace nerode::regular
