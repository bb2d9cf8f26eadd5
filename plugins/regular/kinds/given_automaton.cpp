#include "plugins/regular/kinds/given_automaton.h"

#include <numeric>

#include "checkers/formats/text_form.h"
#include "checkers/text/strings.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/table_views.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular {
namespace {

/// So that q2 comes before q10.
auto natural_key(std::string_view name) {
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  return std::tuple(name.substr(0, stem), name.size(), name);
}

std::vector<State> order_of(const Automaton& automaton, const Reference& given, const GivenLimits& limits) {
  std::vector<State> order(automaton.states.size());
  std::iota(order.begin(), order.end(), 0);
  const auto name_of = [&](State state) -> const std::string& { return automaton.states[state].name; };
  if (limits.order.empty()) {
    if (!peek_header(given.source.text, "states"))
      std::ranges::sort(order, {}, [&](State state) { return natural_key(name_of(state)); });
    return order;
  }
  std::vector<std::string> names;
  names.reserve(order.size());
  for (const State state : order) names.push_back(name_of(state));
  if (!std::ranges::is_permutation(names, limits.order))
    fail_option("order", say::kOrderOfStates(list_of(names)));
  std::ranges::sort(order, {}, [&](State state) { return std::ranges::find(limits.order, name_of(state)); });
  return order;
}

Automaton reordered(const Automaton& automaton, const std::vector<State>& order) {
  Automaton result = automaton;
  std::vector<State> number(order.size());
  for (State state = 0; state < order.size(); ++state) {
    result.states[state] = automaton.states[order[state]];
    number[order[state]] = state;
  }
  for (State& start : result.starts) start = number[start];
  sort_unique(result.starts);
  for (Automaton::Transition& move : result.transitions) {
    move.from = number[move.from];
    move.to = number[move.to];
  }
  return result;
}

Table moves_table(const GivenAutomaton& given) {
  Word columns(given.alphabet.size());
  std::iota(columns.begin(), columns.end(), 0);
  if (std::ranges::count(given.nfa.edges, kEpsilon, &Edge::symbol) > 0) columns.push_back(kEpsilon);
  const bool has_choices = has(columns, kEpsilon) || !clashing_transitions(given.automaton).empty();
  Table table{.headings = {"δ"}};
  for (const Symbol symbol : columns)
    table.headings.emplace_back(symbol == kEpsilon ? "ε" : given.alphabet.name(symbol));
  const SubsetSteps steps(given.nfa);
  for (State state = 0; state < given.nfa.states(); ++state) {
    const std::string start = has(given.nfa.starts, state) ? "→ " : "";
    table.rows.push_back({{start + (given.nfa.accepting[state] ? "* " : "") + given.name(state)}});
    for (const Symbol symbol : columns) {
      const StateSet targets = steps.moved({state}, symbol);
      table.rows.back().push_back({has_choices       ? given.show(targets)
                                   : targets.empty() ? "–"
                                                     : given.name(targets.front())});
    }
  }
  return table;
}

}  // namespace

std::string GivenAutomaton::show(const StateSet& subset) const {
  return subset_name(subset, names());
}

GivenPtr read_given_automaton(const Reference& given, const std::vector<std::string>& alphabet,
                              const GivenLimits& limits, Preparation& preparation) {
  const MachinePtr machine = read_given_machine(topic(), given, alphabet, preparation);
  const auto* written = dynamic_cast<const AutomatonMachine*>(machine.get());
  if (written == nullptr)
    fail_option(given.field, say::kGivenOtherType(say::kAFiniteAutomaton(), machine->noun()));
  if (written->automaton().states.size() > limits.most_states)
    fail_option(given.field, say::kGivenTooManyStates(limits.most_states));
  if (machine->alphabet().size() == 0) fail_option(given.field, say::kGivenWithoutSymbols());
  for (const Automaton::Transition& move : written->automaton().transitions) {
    if (move.label.size() < 2) continue;
    reading_option(given.field,
                   [&] { fail(move.position, say::kInputIsWord(machine->alphabet().show(move.label))); });
  }
  const Automaton automaton = reordered(written->automaton(), order_of(written->automaton(), given, limits));
  std::vector<std::string> names;
  names.reserve(automaton.states.size());
  for (const Automaton::NamedState& state : automaton.states) names.push_back(state.name);
  auto result = std::make_shared<const GivenAutomaton>(
      GivenAutomaton{given.field, machine->alphabet(), automaton, to_nfa(automaton), StateFinder(names)});

  std::vector<Block> blocks;
  if (auto picture =
          prepared(given.field, [&](Budget& budget) { return topic().draw(*machine, {}, budget); }))
    blocks.push_back(std::move(*picture));
  blocks.emplace_back(moves_table(*result));
  preparation.offer.statement.push_back(captioned(say::kTheGivenAutomaton(), std::move(blocks)));
  return result;
}

}  // namespace nerode::regular
