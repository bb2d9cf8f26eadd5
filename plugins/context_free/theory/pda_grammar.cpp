#include "plugins/context_free/theory/pda_grammar.h"

#include <map>
#include <tuple>

#include "checkers/support/index.h"
#include "plugins/context_free/theory/shrink.h"

namespace nerode::context_free {
namespace {

/// In budget units, for the memory that a rule or a table entry takes.
constexpr std::uint64_t kCostOfKeeping = 100;

/// A PDA whose moves pop at most one symbol, and which accepts by popping `bottom` into the state `end`.
struct PlainPda {
  std::vector<std::vector<Pda::Move>> moves_from;
  PdaState begin = 0;
  PdaState end = 0;
  StackSymbol bottom = 0;

  PdaState add_state() {
    moves_from.emplace_back();
    return count_of(moves_from) - 1;
  }

  void add(const Pda::Move& move) {
    PdaState from = move.from;
    for (std::size_t i = 0; i + 1 < move.pop.size(); ++i) {
      const PdaState between = add_state();
      moves_from[from].push_back({.from = from, .pop = {move.pop[i]}, .to = between});
      from = between;
    }
    const StackWord last = move.pop.empty() ? StackWord{} : StackWord{move.pop.back()};
    moves_from[from].push_back({from, move.read, last, move.to, move.push});
  }
};

PlainPda plain_form_of(const Pda& pda, Budget& budget) {
  PlainPda plain{.moves_from = std::vector<std::vector<Pda::Move>>(pda.states.size())};
  plain.begin = plain.add_state();
  plain.end = plain.add_state();
  plain.bottom = count_of(pda.stack_symbols);
  for (const Pda::Move& move : pda.moves) {
    budget.spend(kCostOfKeeping * (1 + move.pop.size()));
    plain.add(move);
  }
  plain.add({.from = plain.begin, .to = pda.start, .push = pda.initial_stack});
  const StackWord last_pop = pda.must_empty_stack() ? StackWord{plain.bottom} : StackWord{};
  for (PdaState state = 0; state < pda.states.size(); ++state) {
    if (pda.may_end_in(state)) plain.add({.from = state, .pop = last_pop, .to = plain.end});
  }
  for (StackSymbol symbol = 0; symbol <= plain.bottom; ++symbol) {
    plain.add({.from = plain.end, .pop = {symbol}, .to = plain.end});
  }
  return plain;
}

class TripleBuilder {
 public:
  TripleBuilder(const PlainPda& pda, Budget& budget) : pda_(pda), budget_(budget) {}

  Grammar build() {
    const std::uint32_t first = head(pda_.begin, pda_.bottom);
    while (!pending_.empty() || opened_ < heads_.size()) {
      if (opened_ < heads_.size()) {
        open(opened_++);
      } else {
        const Meeting meeting = pending_.back();
        pending_.pop_back();
        advance(meeting);
      }
    }
    const auto start = heads_[first].exits.find(pda_.end);
    grammar_.start = start == heads_[first].exits.end() ? new_variable() : start->second;
    return std::move(grammar_);
  }

 private:
  /// A state with a symbol on top.
  struct Head {
    PdaState state;
    StackSymbol top;
    /// The triple for each state in which the symbol can be gone.
    std::map<PdaState, Variable> exits;
    /// The unfinished rules that go on with one of these triples.
    std::vector<std::uint32_t> waiting;
  };
  /// A move as it applies to one head, with the symbols that take the place of the top.
  struct Firing {
    std::uint32_t head;
    StackWord push;
  };
  /// The start of a rule: `prefix` derives what is read until `popped` of the pushed symbols are gone again.
  struct Unfinished {
    std::uint32_t firing;
    std::uint32_t popped;
    Form prefix;
  };
  struct Meeting {
    std::uint32_t unfinished;
    PdaState exit;
    Variable triple;
  };

  Variable new_variable() {
    grammar_.variables.emplace_back();
    return count_of(grammar_.variables) - 1;
  }

  std::uint32_t head(PdaState state, StackSymbol top) {
    const auto [entry, is_new] = head_ids_.try_emplace({state, top}, count_of(heads_));
    if (is_new) heads_.push_back({state, top});
    return entry->second;
  }

  void open(std::uint32_t id) {
    const StackSymbol top = heads_[id].top;
    for (const Pda::Move& move : pda_.moves_from[heads_[id].state]) {
      budget_.spend();
      if (!move.pop.empty() && move.pop.front() != top) continue;
      budget_.spend(kCostOfKeeping + 2 * move.push.size());
      firings_.push_back({id, move.push});
      if (move.pop.empty()) firings_.back().push.push_back(top);
      Form read;
      for (const Symbol symbol : move.read) read.push_back(Item::terminal(symbol));
      arrive({count_of(firings_) - 1, 0, std::move(read)}, move.to);
    }
  }

  void advance(const Meeting& meeting) {
    Unfinished next = unfinished_[meeting.unfinished];
    ++next.popped;
    next.prefix.push_back(Item::variable(meeting.triple));
    arrive(std::move(next), meeting.exit);
  }

  void arrive(Unfinished rule, PdaState state) {
    budget_.spend(kCostOfKeeping + 2 * rule.prefix.size());
    const Firing& firing = firings_[rule.firing];
    if (rule.popped == firing.push.size())
      return add_rule(triple(firing.head, state), std::move(rule.prefix));
    if (rule.popped >= 2) {
      // One variable for all the ways to get here, or a push of k symbols would make n^k rules.
      const auto [shared, is_new] = prefixes_.try_emplace({rule.firing, rule.popped, state});
      if (is_new) shared->second = new_variable();
      add_rule(shared->second, std::move(rule.prefix));
      if (!is_new) return;
      rule.prefix = {Item::variable(shared->second)};
    }
    Head& awaited = heads_[head(state, firing.push[rule.popped])];
    budget_.spend(awaited.exits.size() * kCostOfMeeting);
    for (const auto& [exit, variable] : awaited.exits)
      pending_.push_back({count_of(unfinished_), exit, variable});
    awaited.waiting.push_back(count_of(unfinished_));
    unfinished_.push_back(std::move(rule));
  }

  Variable triple(std::uint32_t id, PdaState exit) {
    const auto [entry, is_new] = heads_[id].exits.try_emplace(exit);
    if (is_new) {
      entry->second = new_variable();
      budget_.spend(heads_[id].waiting.size() * kCostOfMeeting);
      for (const std::uint32_t rule : heads_[id].waiting) pending_.push_back({rule, exit, entry->second});
    }
    return entry->second;
  }

  void add_rule(Variable left, Form right) {
    grammar_.rules.push_back({{Item::variable(left)}, std::move(right)});
  }

  static constexpr std::uint64_t kCostOfMeeting = 8;

  const PlainPda& pda_;
  Budget& budget_;
  std::vector<Head> heads_;
  std::uint32_t opened_ = 0;
  std::map<std::pair<PdaState, StackSymbol>, std::uint32_t> head_ids_;
  std::vector<Firing> firings_;
  std::vector<Unfinished> unfinished_;
  std::map<std::tuple<std::uint32_t, std::uint32_t, PdaState>, Variable> prefixes_;
  std::vector<Meeting> pending_;
  Grammar grammar_;
};

}  // namespace

Grammar grammar_of(const Pda& pda, Budget& budget) {
  const PlainPda plain = plain_form_of(pda, budget);
  return shrunk(TripleBuilder(plain, budget).build(), budget);
}

}  // namespace nerode::context_free
