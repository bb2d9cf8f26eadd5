#include "plugins/context_free/theory/pda_constructions.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checkers/formats/spelling.h"
#include "checkers/support/index.h"
#include "plugins/context_free/theory/reduction.h"

namespace nerode::context_free {
namespace {

using Move = Pda::Move;
/// A state with a symbol on top of the stack.
using Head = std::pair<PdaState, StackSymbol>;

constexpr std::uint64_t kCostOfMove = 300;

/// Adds to a PDA, and pays for it.
class Extension {
 public:
  Extension(Pda base, Budget& budget) : pda(std::move(base)), budget_(budget) {
    for (const Pda::State& state : pda.states) names_.add(state.name);
  }

  PdaState add_state(const std::string& name, bool accepting = false) {
    budget_.spend(kCostOfMove);
    pda.states.push_back({fresh_name(name, names_), {}, accepting});
    return count_of(pda.states) - 1;
  }

  /// Called after another one.
  PdaState add_relative(PdaState state) {
    const std::string name = plain_name(pda.states[state].name);
    return add_state(name.empty() ? "q" : name);
  }

  void add(Move move) {
    budget_.spend(kCostOfMove + move.push.size());
    pda.moves.push_back(std::move(move));
  }

  Pda pda;

 private:
  NameTable names_;
  Budget& budget_;
};

/// A new start state puts the initial stack on a new bottom symbol, which is the last stack symbol. The
/// accepting states are those in which a run may end.
Pda with_bottom(const Pda& source, Budget& budget) {
  Extension result(source, budget);
  Pda& pda = result.pda;
  for (PdaState state = 0; state < source.states.size(); ++state)
    pda.states[state].accepting = source.may_end_in(state);
  NameTable symbols = Alphabet(source.stack_symbols).table();
  const StackSymbol bottom = count_of(pda.stack_symbols);
  pda.stack_symbols.push_back(fresh_name(symbols.contains("#") ? "Z" : "#", symbols));
  pda.initial_stack.push_back(bottom);
  pda.start = result.add_state("s");
  pda.moves.insert(pda.moves.begin(),
                   {pda.start, {}, {bottom}, source.start, std::exchange(pda.initial_stack, {bottom})});
  return std::move(pda);
}

Pda with_single_reads(const Pda& source, Budget& budget) {
  Extension result(source, budget);
  for (Move move : std::exchange(result.pda.moves, {})) {
    const Word read = move.read;
    const PdaState target = move.to;
    for (std::size_t i = 0; i + 1 < read.size(); ++i) {
      const PdaState inner = result.add_relative(target);
      result.add({move.from, {read[i]}, move.pop, inner, move.push});
      move = {inner, {read[i + 1]}, {}, target};
    }
    result.add(std::move(move));
  }
  return std::move(result.pda);
}

bool is_prefix(const StackWord& front, const StackWord& word) {
  return std::ranges::mismatch(front, word).in1 == front.end();
}

/// A state looks as deep into the stack as any of its moves does, and only then chooses one. That keeps a
/// PDA deterministic. Requires: the stack is not empty while a move applies.
Pda with_single_pops(const Pda& source, Budget& budget) {
  Extension result(source, budget);
  std::vector<std::vector<Move>> moves_from(source.states.size());
  for (Move& move : std::exchange(result.pda.moves, {})) moves_from[move.from].push_back(std::move(move));
  struct Look {
    PdaState source;
    PdaState state;
    StackWord held;
  };
  std::vector<Look> looks;
  looks.reserve(moves_from.size());
  for (PdaState state = 0; state < moves_from.size(); ++state) looks.push_back({state, state});
  for (std::size_t i = 0; i < looks.size(); ++i) {
    const Look look = looks[i];
    for (StackSymbol top = 0; top < source.stack_symbols.size(); ++top) {
      StackWord seen = look.held;
      seen.push_back(top);
      const std::vector<Move>& moves = moves_from[look.source];
      budget.spend((moves.size() + 1) * seen.size());
      if (std::ranges::any_of(
              moves, [&](const Move& move) { return move.pop != seen && is_prefix(seen, move.pop); })) {
        looks.push_back({look.source, result.add_relative(look.source), seen});
        result.add({look.state, {}, {top}, looks.back().state});
        continue;
      }
      for (const Move& move : moves) {
        if (!is_prefix(move.pop, seen)) continue;
        StackWord push = move.push;
        append(push, std::span(seen).subspan(move.pop.size()));
        result.add({look.state, move.read, {top}, move.to, std::move(push)});
      }
    }
  }
  return std::move(result.pda);
}

class Triples {
 public:
  Triples(const Pda& pda, Budget& budget) : pda_(pda), budget_(budget) {
    for (const Move& move : pda.moves) moves_[{move.from, move.pop.front()}].push_back(&move);
    for (bool grew = true; grew;) {
      grew = false;
      for (const Move& move : pda.moves) {
        for (const PdaState exit : exits_after(move))
          grew = exits_[{move.from, move.pop.front()}].insert(exit).second || grew;
      }
    }
  }

  Grammar build() {
    const Head first(pda_.start, pda_.initial_stack.front());
    for (const PdaState exit : exits_[first]) add_rule(grammar_, 0, {triple(first, exit)}, budget_);
    for (std::size_t i = 0; i < found_.size(); ++i) {
      const auto [head, exit] = found_[i];
      for (const Move* move : moves_[head]) add_rules(static_cast<Variable>(i + 1), *move, exit);
    }
    return std::move(grammar_);
  }

 private:
  /// The states in which all that the move pushes can be gone again.
  std::set<PdaState> exits_after(const Move& move) {
    std::set<PdaState> states{move.to};
    budget_.spend(kCostOfMove / 10);
    for (const StackSymbol symbol : move.push) {
      for (const PdaState state : std::exchange(states, {})) {
        const std::set<PdaState>& exits = exits_[{state, symbol}];
        budget_.spend(kCostOfMove / 10 * (exits.size() + 1));
        states.insert(exits.begin(), exits.end());
      }
    }
    return states;
  }

  Item triple(Head head, PdaState exit) {
    const auto [entry, is_new] = variables_.try_emplace({head, exit}, count_of(grammar_.variables));
    if (is_new) {
      found_.emplace_back(head, exit);
      grammar_.variables.push_back('[' + pda_.states[head.first].name + ',' +
                                   pda_.stack_symbols[head.second] + ',' + pda_.states[exit].name + ']');
    }
    return Item::variable(entry->second);
  }

  /// One for each row of states between the pushed symbols.
  void add_rules(Variable left, const Move& move, PdaState exit) {
    std::vector<std::vector<PdaState>> paths{{move.to}};
    for (const StackSymbol symbol : move.push) {
      for (const std::vector<PdaState>& path : std::exchange(paths, {})) {
        for (const PdaState next : exits_[{path.back(), symbol}]) {
          budget_.spend(kCostOfMove + 4 * path.size());
          paths.emplace_back(path).push_back(next);
        }
      }
    }
    for (const std::vector<PdaState>& path : paths) {
      if (path.back() != exit) continue;
      Form right;
      for (const Symbol symbol : move.read) right.push_back(Item::terminal(symbol));
      for (std::size_t i = 0; i < move.push.size(); ++i)
        right.push_back(triple({path[i], move.push[i]}, path[i + 1]));
      add_rule(grammar_, left, std::move(right), budget_);
    }
  }

  const Pda& pda_;
  Budget& budget_;
  std::map<Head, std::vector<const Move*>> moves_;
  std::map<Head, std::set<PdaState>> exits_;
  std::map<std::pair<Head, PdaState>, Variable> variables_;
  std::vector<std::pair<Head, PdaState>> found_;
  Grammar grammar_{.variables = {"S"}};
};

}  // namespace

std::optional<Pda> stepwise_deterministic(const Pda& pda, Budget& budget) {
  const Pda stepwise = with_single_reads(with_bottom(pda, budget), budget);
  if (!clashing_moves(stepwise, 1, budget).empty()) return std::nullopt;
  return with_single_pops(stepwise, budget);
}

Pda top_down_pda(const Grammar& grammar, const Alphabet& alphabet) {
  Pda pda{.states = {{"q"}},
          .stack_symbols = grammar.variables,
          .initial_stack = {grammar.start},
          .acceptance = Acceptance::kEmptyStack};
  const auto starts_with_variable = [](const Rule& rule) {
    return !rule.right.empty() && rule.right.front().is_variable();
  };
  const bool reads_at_once = std::ranges::none_of(grammar.rules, starts_with_variable);
  std::map<Symbol, StackSymbol> on_stack;
  const auto stack_symbol = [&](Item item) {
    if (item.is_variable()) return item.index();
    const auto [entry, is_new] = on_stack.try_emplace(item.index(), count_of(pda.stack_symbols));
    if (is_new) pda.stack_symbols.push_back(alphabet.name(item.index()));
    return entry->second;
  };
  for (const Rule& rule : grammar.rules) {
    Move move{.pop = {rule.head()}};
    if (reads_at_once && !rule.right.empty()) move.read = {rule.right.front().index()};
    for (const Item item : std::span(rule.right).subspan(move.read.size()))
      move.push.push_back(stack_symbol(item));
    pda.moves.push_back(std::move(move));
  }
  for (const auto& [symbol, top] : on_stack) pda.moves.push_back({.read = {symbol}, .pop = {top}});
  return pda;
}

Pda real_time_pda(const Grammar& grammar) {
  constexpr PdaState kStart = 0;
  constexpr PdaState kRunning = 1;
  constexpr PdaState kDone = 2;
  Pda pda{.states = {{"s"}, {"q"}, {"f", {}, true}}, .stack_symbols = grammar.variables};
  // The lowest symbol on the stack is a marked copy, so that the move which removes it can accept.
  const StackSymbol marked = count_of(grammar.variables);
  NameTable taken = Alphabet(grammar.variables).table();
  for (const std::string& name : grammar.variables) pda.stack_symbols.push_back(fresh_name(name, taken));
  for (const Rule& rule : grammar.rules) {
    if (rule.right.empty()) {
      pda.states[kStart].accepting = true;
      continue;
    }
    const Word read{rule.right.front().index()};
    StackWord push;
    for (const Item item : std::span(rule.right).subspan(1)) push.push_back(item.index());
    pda.moves.push_back({kRunning, read, {rule.head()}, kRunning, push});
    if (!push.empty()) push.back() += marked;
    const PdaState next = push.empty() ? kDone : kRunning;
    pda.moves.push_back({kRunning, read, {rule.head() + marked}, next, push});
    if (rule.head() == grammar.start) pda.moves.push_back({kStart, read, {}, next, push});
  }
  for (std::size_t before = SIZE_MAX; pda.moves.size() < before;) {
    before = pda.moves.size();
    std::vector<bool> pushed(pda.stack_symbols.size());
    for (const Move& move : pda.moves)
      std::ranges::for_each(move.push, [&](StackSymbol symbol) { pushed[symbol] = true; });
    std::erase_if(pda.moves,
                  [&](const Move& move) { return !move.pop.empty() && !pushed[move.pop.front()]; });
  }
  std::ranges::stable_sort(pda.moves, {}, &Move::from);
  return pda;
}

Pda pda_of(const regular::Automaton& automaton) {
  Pda pda{.start = automaton.starts.front()};
  for (const auto& state : automaton.states) pda.states.push_back({state.name, {}, state.accepting});
  for (const auto& move : automaton.transitions)
    pda.moves.push_back({.from = move.from, .read = move.label, .to = move.to});
  return pda;
}

Pda accepting_in_every_way(const Pda& pda, Budget& budget) {
  Extension result(with_bottom(pda, budget), budget);
  const StackSymbol bottom = count_of(pda.stack_symbols);
  const PdaState last = result.add_state("f", true);
  for (PdaState state = 0; state < pda.states.size(); ++state) {
    if (!std::exchange(result.pda.states[state].accepting, false)) continue;
    for (StackSymbol top = pda.must_empty_stack() ? bottom : 0; top <= bottom; ++top)
      result.add({state, {}, {top}, last});
  }
  for (StackSymbol top = 0; top <= bottom && !pda.must_empty_stack(); ++top)
    result.add({last, {}, {top}, last});
  result.pda.acceptance = Acceptance::kFinalState;
  return std::move(result.pda);
}

bool suits_triples(const Pda& pda) {
  return pda.acceptance == Acceptance::kEmptyStack && pda.initial_stack.size() == 1 &&
         std::ranges::all_of(pda.moves, [](const Move& move) { return move.pop.size() == 1; });
}

Pda suited_to_triples(const Pda& pda, Budget& budget) {
  Pda result = with_single_pops(accepting_in_every_way(pda, budget), budget);
  result.acceptance = Acceptance::kEmptyStack;
  return result;
}

Grammar triple_grammar(const Pda& pda, Budget& budget) {
  return Triples(pda, budget).build();
}

}  // namespace nerode::context_free
