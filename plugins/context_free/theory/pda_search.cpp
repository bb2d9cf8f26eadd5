#include "plugins/context_free/theory/pda_search.h"

#include <array>
#include <limits>
#include <queue>

#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"

namespace nerode::context_free {
namespace {

constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
constexpr std::uint64_t kMostSteps = std::uint64_t{1} << 62U;
/// In budget units.
constexpr std::uint64_t kCostOfFact = 30;
constexpr std::uint64_t kCostOfOffer = 10;
/// About 300 MB. A fact takes more memory than its time would pay for.
constexpr std::size_t kMostFacts = 2'000'000;

bool starts_with(std::span<const std::uint32_t> whole, std::span<const std::uint32_t> start) {
  return whole.size() >= start.size() && std::equal(start.begin(), start.end(), whole.begin());
}

/// The moves as chains of single pushes and pops. A point is a state or, numbered after the states, a link.
class Program {
 public:
  struct Link {
    bool pushes;
    StackSymbol symbol;
    std::uint32_t next;
  };

  Program(const Pda& pda, Budget& budget) : states_(count_of(pda.states)), moves_from_(states_) {
    budget.spend(states_);
    for (const Pda::Move& move : pda.moves) {
      budget.spend(4 + move.pop.size() + move.push.size());
      moves_from_[move.from].push_back(count_of(first_points_));
      first_points_.push_back(chain(move.pop, move.push, move.to));
    }
    begin_ = chain({}, pda.initial_stack, pda.start);
  }

  [[nodiscard]] std::uint32_t begin() const { return begin_; }
  [[nodiscard]] bool is_state(std::uint32_t point) const { return point < states_; }
  [[nodiscard]] const Link& link(std::uint32_t point) const { return links_[point - states_]; }
  [[nodiscard]] const std::vector<std::uint32_t>& moves_from(PdaState state) const {
    return moves_from_[state];
  }
  [[nodiscard]] std::uint32_t first_point(std::uint32_t move) const { return first_points_[move]; }

 private:
  /// Built from its end, where the new top is pushed.
  std::uint32_t chain(const StackWord& pop, const StackWord& push, std::uint32_t point) {
    const auto prepend = [&](bool pushes, StackSymbol symbol) {
      links_.push_back({pushes, symbol, point});
      point = states_ + count_of(links_) - 1;
    };
    for (const StackSymbol symbol : push) prepend(true, symbol);
    for (std::size_t i = pop.size(); i > 0; --i) prepend(false, pop[i - 1]);
    return point;
  }

  std::uint32_t states_;
  std::vector<std::vector<std::uint32_t>> moves_from_;
  std::vector<std::uint32_t> first_points_;
  std::vector<Link> links_;
  std::uint32_t begin_ = 0;
};

class RunSearch {
 public:
  RunSearch(const Pda& pda, WordView word, Budget& budget)
      : pda_(pda), word_(word), budget_(budget), program_(pda, budget) {}

  PdaRun run(std::uint64_t most_moves_listed) {
    cells_.emplace_back();
    offer({.cell = kEmptyStack, .point = program_.begin()});
    while (!queue_.empty() && !run_.accepted) {
      const auto [steps, id] = queue_.top();
      queue_.pop();
      if (steps == facts_[id].steps) settle(id);
    }
    run_.steps = facts_[last_].steps;
    if (run_.steps <= most_moves_listed) run_.moves = moves_to(last_);
    sort_unique(run_.last_states);
    return std::move(run_);
  }

 private:
  static constexpr std::uint32_t kEmptyStack = 0;

  /// A symbol on the stack, shared by all runs that push it at the same point and place in the word.
  struct Cell {
    StackSymbol symbol = kNone;
    /// Of the shortest run that pushes it.
    std::uint64_t steps = 0;
    /// The facts just before it is pushed, the one of the shortest run first; and just before it is popped.
    std::vector<std::uint32_t> pushes;
    std::vector<std::uint32_t> pops;
  };
  /// Some run gets to this point, having read that much, with this cell on top.
  struct Fact {
    std::uint32_t cell = 0;
    std::uint32_t point = 0;
    std::uint32_t read = 0;
    std::uint64_t steps = 0;
    // How the shortest such run gets here: from the fact `before`, which has the same cell and is missing for
    // the cell's first fact, either by starting `move` or by pushing a cell that is popped at the fact `pop`.
    std::uint32_t before = kNone;
    std::uint32_t move = kNone;
    std::uint32_t pop = kNone;
  };

  void offer(const Fact& fact) {
    budget_.spend(kCostOfOffer);
    const auto [id, is_new] = fact_ids_.intern(std::array{fact.cell, fact.point, fact.read});
    if (!is_new && facts_[id].steps <= fact.steps) return;
    budget_.spend(kCostOfFact);
    if (id >= kMostFacts) throw OutOfBudget();
    if (is_new) facts_.emplace_back();
    facts_[id] = fact;
    queue_.emplace(fact.steps, id);
  }

  void settle(std::uint32_t id) {
    const Fact fact = facts_[id];
    if (program_.is_state(fact.point)) {
      record(id);
      start_moves(id, fact);
    } else if (program_.link(fact.point).pushes) {
      push(id, fact);
    } else if (program_.link(fact.point).symbol == cells_[fact.cell].symbol) {
      cells_[fact.cell].pops.push_back(id);
      for (const std::uint32_t pushed : cells_[fact.cell].pushes) resume(pushed, id);
    }
  }

  void record(std::uint32_t id) {
    const Fact& fact = facts_[id];
    if (fact.read < run_.read) return;
    if (fact.read > run_.read) run_.last_states.clear();
    run_.read = fact.read;
    run_.last_states.push_back(fact.point);
    run_.accepted = fact.read == word_.size() && pda_.may_end_in(fact.point) &&
                    (!pda_.must_empty_stack() || fact.cell == kEmptyStack);
    last_ = id;
  }

  void start_moves(std::uint32_t id, const Fact& fact) {
    for (const std::uint32_t index : program_.moves_from(fact.point)) {
      const Pda::Move& move = pda_.moves[index];
      budget_.spend(1 + move.read.size());
      if (!move.pop.empty() && move.pop.front() != cells_[fact.cell].symbol) continue;
      if (!starts_with(word_.subspan(fact.read), move.read)) continue;
      offer({fact.cell, program_.first_point(index), fact.read + count_of(move.read),
             std::min(fact.steps + 1, kMostSteps), id, index});
    }
  }

  void push(std::uint32_t id, const Fact& fact) {
    const Program::Link& link = program_.link(fact.point);
    const auto [number, is_new] = cell_ids_.intern(std::array{link.next, link.symbol, fact.read});
    const std::uint32_t cell = number + 1;
    if (is_new) {
      budget_.spend(kCostOfFact);
      cells_.push_back({link.symbol, fact.steps});
      offer({cell, link.next, fact.read, fact.steps});
    }
    cells_[cell].pushes.push_back(id);
    for (const std::uint32_t popped : cells_[cell].pops) resume(id, popped);
  }

  /// What happens above a cell does not depend on what lies below it, so any push goes on after any pop.
  void resume(std::uint32_t pushed, std::uint32_t popped) {
    const Fact& before = facts_[pushed];
    const Fact& pop = facts_[popped];
    const std::uint64_t steps = std::min(before.steps + pop.steps - cells_[pop.cell].steps, kMostSteps);
    offer({before.cell, program_.link(pop.point).next, pop.read, steps, pushed, kNone, popped});
  }

  [[nodiscard]] std::vector<std::uint32_t> moves_to(std::uint32_t id) const {
    std::vector<std::uint32_t> backwards;
    // The pushes to go on from, once the walk back has come to the start of a cell that was popped again.
    std::vector<std::uint32_t> returns;
    while (id != kNone) {
      budget_.spend(4);
      const Fact& fact = facts_[id];
      if (fact.move != kNone) backwards.push_back(fact.move);
      if (fact.pop != kNone) {
        returns.push_back(fact.before);
        id = fact.pop;
      } else if (fact.before != kNone) {
        id = fact.before;
      } else if (!returns.empty()) {
        id = returns.back();
        returns.pop_back();
      } else {
        id = fact.cell == kEmptyStack ? kNone : cells_[fact.cell].pushes.front();
      }
    }
    return {backwards.rbegin(), backwards.rend()};
  }

  using Queued = std::pair<std::uint64_t, std::uint32_t>;

  const Pda& pda_;
  WordView word_;
  Budget& budget_;
  Program program_;
  SequenceTable cell_ids_;
  std::vector<Cell> cells_;
  SequenceTable fact_ids_;
  std::vector<Fact> facts_;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
  std::uint32_t last_ = 0;
  PdaRun run_;
};

}  // namespace

PdaRun search_runs(const Pda& pda, WordView word, std::uint64_t most_moves_listed, Budget& budget) {
  return RunSearch(pda, word, budget).run(most_moves_listed);
}

PdaConfiguration start_configuration(const Pda& pda, WordView word) {
  return {pda.start, {word.begin(), word.end()}, pda.initial_stack};
}

bool applies(const Pda::Move& move, const PdaConfiguration& configuration) {
  return move.from == configuration.state && starts_with(configuration.input, move.read) &&
         starts_with(configuration.stack, move.pop);
}

void take(const Pda::Move& move, PdaConfiguration& configuration) {
  auto& [state, input, stack] = configuration;
  state = move.to;
  input.erase(input.begin(), input.begin() + std::ssize(move.read));
  stack.erase(stack.begin(), stack.begin() + std::ssize(move.pop));
  stack.insert(stack.begin(), move.push.begin(), move.push.end());
}

bool is_accepting(const Pda& pda, const PdaConfiguration& configuration) {
  return configuration.input.empty() && pda.may_end_in(configuration.state) &&
         (!pda.must_empty_stack() || configuration.stack.empty());
}

bool is_stuck(const Pda& pda, const PdaConfiguration& configuration) {
  return std::ranges::none_of(pda.moves, [&](const Pda::Move& move) { return applies(move, configuration); });
}

}  // namespace nerode::context_free
