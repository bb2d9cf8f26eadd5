#include "plugins/turing/theory/one_way.h"

#include <map>
#include <set>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfVisit = 40;

/// What can come of entering a cell.
struct CellVisit {
  bool accepts = false;
  /// The states in which the head leaves it to the right.
  std::vector<State> exits;
};

class OneWayBuilder {
 public:
  OneWayBuilder(const Program& program, Budget& budget) : program_(program), budget_(budget) {}

  std::optional<regular::Nfa> build(std::uint32_t symbols) && {
    nfa_.accepting.assign(program_.states.size(), false);
    accepted_ = nfa_.add_state();
    end_ = nfa_.add_state();
    nfa_.accepting[end_] = true;
    CellVisit start{.exits = {program_.start}};
    if (program_.start_place < 0) start = visit(program_.start, program_.before_input);
    nfa_.starts = targets_of(start, start);
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      nfa_.edges.push_back({accepted_, symbol, accepted_});
      nfa_.edges.push_back({accepted_, symbol, end_});
    }
    while (!pending_.empty() && !turns_back_) {
      const State state = pending_.back();
      pending_.pop_back();
      for (Symbol symbol = 0; symbol < symbols; ++symbol) {
        const Cell cell = cell_of(symbol);
        for (const State target : targets_of(visit(state, cell), visit(state, program_.as_last(cell))))
          nfa_.edges.push_back({state, symbol, target});
      }
    }
    if (turns_back_) return std::nullopt;
    return std::move(nfa_);
  }

 private:
  [[nodiscard]] std::span<const Transition> moves_from(State state) const {
    if (program_.stops_in(state)) return {};
    return std::ranges::equal_range(program_.transitions, state, {}, &Transition::from);
  }

  [[nodiscard]] std::vector<const Transition*> applicable(State state, Cell cell) const {
    std::vector<const Transition*> moves;
    for (const Transition& move : moves_from(state)) {
      budget_.spend();
      if (!move.actions.front().matches(cell)) continue;
      if (!moves.empty() && move.rank < moves.front()->rank) moves.clear();
      if (moves.empty() || move.rank == moves.front()->rank) moves.push_back(&move);
    }
    return moves;
  }

  const CellVisit& visit(State entered, Cell first) {
    const auto [known, is_new] = visits_.try_emplace({entered, first});
    CellVisit& found = known->second;
    if (!is_new) return found;
    std::set<std::pair<State, Cell>> seen{{entered, first}};
    for (std::vector<std::pair<State, Cell>> open(seen.begin(), seen.end()); !open.empty();) {
      const auto [state, cell] = open.back();
      open.pop_back();
      const std::vector<const Transition*> moves = applicable(state, cell);
      budget_.spend(kCostOfVisit * (1 + moves.size()));
      if (moves.empty() && program_.states[state].role == Role::kAccepting) found.accepts = true;
      for (const Transition* move : moves) {
        const Action& action = move->actions.front();
        const std::pair next(move->to, action.written_over(cell));
        if (action.move == Direction::kRight) {
          found.exits.push_back(move->to);
        } else if (action.move == Direction::kLeft && !moves_from(move->to).empty()) {
          turns_back_ = true;
        } else if (seen.insert(next).second) {
          open.push_back(next);
        }
      }
    }
    return found;
  }

  /// Whether the machine accepts if it enters the cell after the input in that state.
  bool accepts_past_input(State entered) {
    const CellVisit& first = visit(entered, program_.after_input);
    bool accepts = first.accepts;
    std::set<State> seen(first.exits.begin(), first.exits.end());
    for (std::vector<State> open(seen.begin(), seen.end()); !open.empty();) {
      const CellVisit& next = visit(open.back(), kBlank);
      open.pop_back();
      budget_.spend(kCostOfVisit * (1 + next.exits.size()));
      accepts = accepts || next.accepts;
      for (const State exit : next.exits) {
        if (seen.insert(exit).second) open.push_back(exit);
      }
    }
    return accepts;
  }

  /// Where the automaton goes on a symbol, from the visits to it if more input follows and if it is the last.
  std::vector<State> targets_of(const CellVisit& inner, const CellVisit& last) {
    std::vector<State> targets = inner.exits;
    budget_.spend(kCostOfVisit * (1 + targets.size()));
    for (const State target : targets) {
      if (reached_.insert(target).second) pending_.push_back(target);
    }
    if (inner.accepts) targets.push_back(accepted_);
    bool ends = last.accepts;
    // Each is followed, since any may turn back.
    for (const State exit : last.exits) ends = accepts_past_input(exit) || ends;
    if (ends) targets.push_back(end_);
    sort_unique(targets);
    return targets;
  }

  const Program& program_;
  Budget& budget_;
  regular::Nfa nfa_;
  /// The machine has accepted, and more input follows.
  State accepted_ = 0;
  /// The only accepting state.
  State end_ = 0;
  std::map<std::pair<State, Cell>, CellVisit> visits_;
  std::set<State> reached_;
  std::vector<State> pending_;
  bool turns_back_ = false;
};

}  // namespace

std::optional<regular::Nfa> one_way_automaton(const Program& program, std::uint32_t symbols, Budget& budget) {
  if (program.tapes != 1) return std::nullopt;
  return OneWayBuilder(program, budget).build(symbols);
}

}  // namespace nerode::turing
