#include "plugins/regular/theory/constructions.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checkers/formats/spelling.h"
#include "plugins/regular/theory/bisimulation.h"

namespace nerode::regular {
namespace {

using Term = RegexBuilder::Term;
using Transition = Automaton::Transition;

constexpr std::uint64_t kCostOfTransition = 100;

NameTable names_in(const Automaton& automaton) {
  NameTable names;
  for (const Automaton::NamedState& state : automaton.states) names.add(state.name);
  return names;
}

State add_state(Automaton& automaton, const std::string& name, NameTable& taken) {
  automaton.states.push_back({fresh_name(name, taken)});
  return count_of(automaton.states) - 1;
}

Automaton only(const Automaton& automaton, const std::vector<bool>& kept) {
  Automaton result;
  std::vector<State> renumbered(automaton.states.size());
  for (State state = 0; state < automaton.states.size(); ++state) {
    renumbered[state] = count_of(result.states);
    if (kept[state]) result.states.push_back(automaton.states[state]);
  }
  for (const State start : automaton.starts) {
    if (kept[start]) result.starts.push_back(renumbered[start]);
  }
  for (const Transition& move : automaton.transitions) {
    if (kept[move.from] && kept[move.to])
      result.transitions.push_back({renumbered[move.from], move.label, renumbered[move.to]});
  }
  return result;
}

/// The states that some accepting run visits.
Automaton useful_part(const Automaton& automaton) {
  const Automaton reachable = reachable_part(automaton);
  return only(reachable, live_states(to_nfa(reachable)));
}

Automaton backwards(Automaton automaton) {
  StateSet starts;
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (automaton.states[state].accepting) starts.push_back(state);
    automaton.states[state].accepting = std::ranges::binary_search(automaton.starts, state);
  }
  automaton.starts = std::move(starts);
  for (Transition& move : automaton.transitions) std::swap(move.from, move.to);
  return automaton;
}

Automaton with_new_start(Automaton automaton) {
  NameTable taken = names_in(automaton);
  const StateSet starts = automaton.starts;
  const State start = add_state(automaton, "s", taken);
  automaton.starts = {start};
  automaton.states[start].accepting =
      std::ranges::any_of(starts, [&](State state) { return automaton.states[state].accepting; });
  for (std::size_t i = 0, count = automaton.transitions.size(); i < count; ++i) {
    const Transition move = automaton.transitions[i];
    if (std::ranges::binary_search(starts, move.from))
      automaton.transitions.push_back({start, move.label, move.to});
  }
  merge_repeats(automaton);
  return automaton;
}

/// A variable for each state, the start's first.
StateGrammar right_linear(const Automaton& automaton, Endings endings) {
  const State start = automaton.starts.front();
  std::vector<bool> goes_on(automaton.states.size(), endings == Endings::kEmptyRules);
  for (const Transition& move : automaton.transitions) goes_on[move.from] = true;
  StateGrammar result{{.variables = {variable_name(0)}}, {automaton.states[start].name}};
  std::vector<Variable> variable_of(automaton.states.size());
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (state == start || !goes_on[state]) continue;
    variable_of[state] = count_of(result.states);
    result.grammar.variables.push_back(variable_name(variable_of[state]));
    result.states.push_back(automaton.states[state].name);
  }
  const auto add = [&](State state, Form right) {
    result.grammar.rules.push_back({{Item::variable(variable_of[state])}, std::move(right)});
  };
  for (const Transition& move : automaton.transitions) {
    const Item symbol = Item::terminal(move.label.front());
    if (goes_on[move.to]) add(move.from, {symbol, Item::variable(variable_of[move.to])});
    if (endings == Endings::kTerminalRules && automaton.states[move.to].accepting) add(move.from, {symbol});
  }
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (automaton.states[state].accepting && (endings == Endings::kEmptyRules || state == start))
      add(state, {});
  }
  merge_repeats(result.grammar);
  std::ranges::stable_sort(result.grammar.rules, {}, &Rule::head);
  return result;
}

/// An automaton whose labels are expressions, with one arrow at most from one state to another.
class Elimination {
 public:
  Elimination(std::size_t states, RegexBuilder& builder) : builder_(builder), out_(states), in_(states) {}

  Term add(State from, State to, Term label) {
    in_[to].insert(from);
    Term& present = out_[from][to];
    return present = builder_.either(present, label);
  }

  [[nodiscard]] Term label(State from, State to) const {
    const auto found = out_[from].find(to);
    return found == out_[from].end() ? RegexBuilder::kNothing : found->second;
  }

  /// The symbols that removing the state would write.
  [[nodiscard]] double weight(State state, Budget& budget) const {
    budget.spend(1 + in_[state].size() + out_[state].size());
    const auto size = [&](Term term) { return static_cast<double>(builder_.size(term)); };
    const double loops = in_[state].contains(state) ? 1 : 0;
    const double sources = static_cast<double>(in_[state].size()) - loops;
    const double targets = static_cast<double>(out_[state].size()) - loops;
    double weight = size(label(state, state)) * (sources * targets - 1);
    for (const State from : in_[state])
      weight += from == state ? 0 : size(label(from, state)) * (targets - 1);
    for (const auto& [to, term] : out_[state]) weight += to == state ? 0 : size(term) * (sources - 1);
    return weight;
  }

  std::vector<Arrow> remove(State state) {
    const Term loop = builder_.star(label(state, state));
    out_[state].erase(state);
    in_[state].erase(state);
    std::vector<Arrow> changed;
    for (const State from : in_[state]) {
      const Term entry = builder_.concat(label(from, state), loop);
      for (const auto& [to, exit] : out_[state])
        changed.push_back({from, to, add(from, to, builder_.concat(entry, exit))});
      out_[from].erase(state);
    }
    for (const auto& [to, exit] : out_[state]) in_[to].erase(state);
    return changed;
  }

 private:
  RegexBuilder& builder_;
  std::vector<std::map<State, Term>> out_;
  std::vector<std::set<State>> in_;
};

}  // namespace

Automaton named_automaton(const Nfa& nfa) {
  constexpr State kUnseen = UINT32_MAX;
  Automaton result;
  std::vector<State> renumbered(nfa.states(), kUnseen);
  std::vector<State> order;
  const auto number_of = [&](State state) {
    if (renumbered[state] == kUnseen) {
      renumbered[state] = count_of(order);
      result.states.push_back({'q' + std::to_string(order.size()), {}, nfa.accepting[state]});
      order.push_back(state);
    }
    return renumbered[state];
  };
  for (const State start : nfa.starts) result.starts.push_back(number_of(start));
  sort_unique(result.starts);
  const Adjacency adjacency(nfa);
  for (State from = 0; from < order.size(); ++from) {
    for (const Edge& edge : adjacency.from(order[from]))
      result.transitions.push_back(
          {from, edge.symbol == kEpsilon ? Word{} : Word{edge.symbol}, number_of(edge.to)});
  }
  merge_repeats(result);
  return result.states.empty() ? Automaton{.states = {{"q0"}}, .starts = {0}} : result;
}

Automaton spelled_out(const Automaton& automaton) {
  Automaton result{.states = automaton.states, .starts = automaton.starts};
  NameTable taken = names_in(automaton);
  for (const Transition& move : automaton.transitions) {
    State from = move.from;
    WordView rest = move.label;
    for (; rest.size() > 1; rest = rest.subspan(1)) {
      const State inner = add_state(result, 'q' + std::to_string(result.states.size()), taken);
      result.transitions.push_back({std::exchange(from, inner), {rest.front()}, inner});
    }
    result.transitions.push_back({from, {rest.begin(), rest.end()}, move.to});
  }
  return result;
}

bool has_epsilon_moves(const Automaton& automaton) {
  return std::ranges::any_of(automaton.transitions, &Word::empty, &Transition::label);
}

bool is_deterministic(const Automaton& automaton) {
  return automaton.starts.size() == 1 && !has_epsilon_moves(automaton) &&
         clashing_transitions(automaton).empty();
}

Automaton reachable_part(const Automaton& automaton) {
  return only(automaton, reachable_states(to_nfa(automaton)));
}

std::vector<StateSet> epsilon_closures(const Automaton& automaton, Budget& budget) {
  std::vector<StateSet> next(automaton.states.size());
  for (const Transition& move : automaton.transitions) {
    if (move.label.empty()) next[move.from].push_back(move.to);
  }
  std::vector<StateSet> closures(next.size());
  std::vector<State> seen_from(next.size(), UINT32_MAX);
  for (State state = 0; state < next.size(); ++state) {
    for (StateSet pending{state}; !pending.empty();) {
      budget.spend(4);
      const State reached = pending.back();
      pending.pop_back();
      if (std::exchange(seen_from[reached], state) == state) continue;
      closures[state].push_back(reached);
      append(pending, next[reached]);
    }
    sort_unique(closures[state]);
  }
  return closures;
}

Automaton without_epsilon_moves(const Automaton& automaton, Budget& budget) {
  const std::vector<StateSet> closures = epsilon_closures(automaton, budget);
  const Adjacency adjacency(to_nfa(automaton));
  Automaton result{.states = automaton.states, .starts = automaton.starts};
  for (State state = 0; state < closures.size(); ++state) {
    std::vector<std::pair<Symbol, State>> moves;
    for (const State reached : closures[state]) {
      if (automaton.states[reached].accepting) result.states[state].accepting = true;
      for (const Edge& edge : adjacency.from(reached)) {
        budget.spend(edge.symbol == kEpsilon ? 1 : kCostOfTransition);
        if (edge.symbol != kEpsilon) moves.emplace_back(edge.symbol, edge.to);
      }
    }
    sort_unique(moves);
    for (const auto& [symbol, to] : moves) result.transitions.push_back({state, {symbol}, to});
  }
  return reachable_part(result);
}

Automaton with_single_start(Automaton automaton) {
  return automaton.starts.size() == 1 ? automaton : reachable_part(with_new_start(std::move(automaton)));
}

Automaton completed(Automaton automaton, std::uint32_t symbols, Budget& budget) {
  budget.spend((automaton.states.size() + 1) * symbols * kCostOfTransition);
  const auto missing = missing_moves(automaton, symbols, SIZE_MAX);
  if (missing.empty()) return automaton;
  NameTable taken = names_in(automaton);
  // A lone state that rejects is a dead state already.
  const bool is_dead = automaton.states.size() == 1 && !automaton.states.front().accepting;
  const State dead = is_dead ? 0 : add_state(automaton, "dead", taken);
  for (const auto& [state, symbol] : missing) automaton.transitions.push_back({state, {symbol}, dead});
  for (Symbol symbol = 0; symbol < symbols && !is_dead; ++symbol)
    automaton.transitions.push_back({dead, {symbol}, dead});
  std::ranges::stable_sort(automaton.transitions, {},
                           [](const Transition& move) { return std::tie(move.from, move.label); });
  return automaton;
}

Nfa reduced_nfa(const Nfa& nfa, Budget& budget) {
  Nfa result = to_nfa(useful_part(without_epsilon_moves(named_automaton(nfa), budget)));
  for (std::uint32_t before = UINT32_MAX; result.states() < before && result.states() > 0;) {
    before = result.states();
    for (int direction = 0; direction < 2; ++direction)
      result = reversed(quotient(result, bisimilar_states(result, budget)));
  }
  return result;
}

std::string variable_name(std::uint32_t index) {
  constexpr std::string_view kLetters = "ABCDEFGHIJKLMNOPQRTUVWXYZ";
  if (index == 0) return "S";
  const std::size_t round = (index - 1) / kLetters.size();
  return kLetters[(index - 1) % kLetters.size()] + (round == 0 ? "" : std::to_string(round));
}

StateGrammar grammar_of(const Automaton& automaton, Side side, Endings endings) {
  const Automaton useful = useful_part(side == Side::kRight ? automaton : backwards(automaton));
  if (useful.starts.empty()) {
    // The empty language: with symbols, the writer adds a rule that never finishes.
    return {{.variables = {variable_name(0)}}, {""}};
  }
  const State start = useful.starts.front();
  const bool is_entered =
      std::ranges::find(useful.transitions, start, &Transition::to) != useful.transitions.end();
  const bool needs_start = useful.starts.size() > 1 || (endings == Endings::kTerminalRules &&
                                                        useful.states[start].accepting && is_entered);
  StateGrammar result = right_linear(needs_start ? reachable_part(with_new_start(useful)) : useful, endings);
  if (needs_start) result.states.front().clear();
  if (side == Side::kLeft) {
    for (Rule& rule : result.grammar.rules) std::ranges::reverse(rule.right);
  }
  return result;
}

Term eliminate_states(const Automaton& automaton, RegexBuilder& builder, Budget& budget,
                      const std::function<void(State, const std::vector<Arrow>&)>& report) {
  const State first = count_of(automaton.states);
  const State last = first + 1;
  const Nfa nfa = trimmed(to_nfa(automaton));
  const std::vector<bool> reachable = reachable_states(nfa);
  Elimination graph(last + 1, builder);
  for (const State start : nfa.starts) graph.add(first, start, RegexBuilder::kEmptyWord);
  for (const Edge& edge : nfa.edges)
    graph.add(edge.from, edge.to,
              edge.symbol == kEpsilon ? RegexBuilder::kEmptyWord : builder.symbol(edge.symbol));
  StateSet left;
  for (State state = 0; state < first; ++state) {
    if (reachable[state]) left.push_back(state);
    if (reachable[state] && nfa.accepting[state]) graph.add(state, last, RegexBuilder::kEmptyWord);
  }
  while (!left.empty()) {
    const auto lightest =
        std::ranges::min_element(left, {}, [&](State state) { return graph.weight(state, budget); });
    report(*lightest, graph.remove(*lightest));
    left.erase(lightest);
  }
  return graph.label(first, last);
}

}  // namespace nerode::regular
