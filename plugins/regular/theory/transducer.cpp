#include "plugins/regular/theory/transducer.h"

#include <map>
#include <set>

#include "checkers/support/name_table.h"
#include "checkers/support/sequence_table.h"

namespace nerode::regular {
namespace {

/// For an entry of a map or a set.
constexpr std::uint64_t kCostOfEntry = 64;

/// An edge's origin is its transition's index.
Adjacency moves_of(const Transducer& transducer) {
  return Adjacency(to_nfa(without_outputs(transducer)));
}

/// For each state, a number that it shares with those that answer every further input alike.
std::vector<std::uint32_t> classes_of(const Transducer& transducer, const Adjacency& moves, Budget& budget) {
  NameTable outputs;
  std::vector<std::uint32_t> output_number;
  output_number.reserve(transducer.transitions.size());
  for (const auto& transition : transducer.transitions)
    output_number.push_back(outputs.add(transducer.output_of(transition)));
  std::vector<std::uint32_t> classes(transducer.states.size());
  for (std::uint32_t count = 1;;) {
    SequenceTable signatures;
    std::vector<std::uint32_t> finer;
    for (State state = 0; state < classes.size(); ++state) {
      std::vector<std::uint32_t> signature{classes[state]};
      for (const Edge& edge : moves.from(state))
        signature.insert(signature.end(), {edge.symbol, output_number[edge.origin], classes[edge.to]});
      budget.spend(signature.size() + kCostOfEntry);
      finer.push_back(signatures.intern(signature).id);
    }
    if (signatures.size() == count) return classes;
    count = signatures.size();
    classes = std::move(finer);
  }
}

/// The output that a Moore machine may as well start with: that of some move back into the start's class.
std::string reusable_output(const Transducer& transducer, const std::vector<std::uint32_t>& classes) {
  const std::vector<bool> reachable = reachable_states(to_nfa(without_outputs(transducer)));
  for (const auto& transition : transducer.transitions) {
    if (reachable[transition.from] && classes[transition.to] == classes[transducer.start])
      return transducer.output_of(transition);
  }
  return {};
}

class Matcher {
 public:
  Matcher(const Transducer& answer, const Transducer& reference, FirstOutput first_output)
      : answer_(answer),
        reference_(reference),
        first_output_(first_output),
        own_moves_(moves_of(answer)),
        right_moves_(moves_of(reference)),
        entering_(answer.states.size()),
        matches_(answer.states.size(), kOpen),
        order_{answer.start} {
    for (const auto& move : answer.transitions) entering_[move.to].push_back(&move);
    for (std::size_t at = 0; at < order_.size(); ++at) {
      for (const Edge& edge : own_moves_.from(order_[at])) {
        if (!has(order_, edge.to)) order_.push_back(edge.to);
      }
    }
    reachable_ = order_.size();
    for (State state = 0; state < answer.states.size(); ++state) {
      if (!has(order_, state)) order_.push_back(state);
    }
  }

  /// The depth is the number of the answer's states.
  void search(std::size_t depth, const Mismatch& so_far, Budget& budget) {
    if (depth == order_.size()) {
      finish(so_far);
      return;
    }
    const State state = order_[depth];
    std::vector<std::pair<Mismatch, State>> choices;
    for (State match = 0; match < reference_.states.size(); ++match) {
      if (depth > 0 || match == reference_.start)
        choices.emplace_back(with(so_far, state, match, budget), match);
    }
    if (depth >= reachable_) choices.emplace_back(with(so_far, state, kNone, budget), kNone);
    std::ranges::stable_sort(choices, {}, [](const auto& choice) { return choice.first.count; });
    for (const auto& [mismatch, match] : choices) {
      if (best_ && mismatch.count >= best_->count) break;
      matches_[state] = match;
      search(depth + 1, mismatch, budget);
    }
    matches_[state] = kOpen;
  }

  [[nodiscard]] const std::optional<Mismatch>& best() const { return best_; }

 private:
  static constexpr State kOpen = kNoOrigin;
  static constexpr State kNone = kNoOrigin - 1;

  static const Edge* move_on(const Adjacency& moves, State state, Symbol symbol) {
    const auto found = std::ranges::equal_range(moves.from(state), symbol, {}, &Edge::symbol);
    return found.empty() ? nullptr : &found.front();
  }

  /// A move is judged once both of its ends are settled.
  [[nodiscard]] bool is_wrong(const Transducer::Transition& move) const {
    if (matches_[move.from] >= kNone || matches_[move.to] == kOpen) return false;
    const Edge* right = move_on(right_moves_, matches_[move.from], move.input);
    return right == nullptr || right->to != matches_[move.to] ||
           move.output != reference_.transitions[right->origin].output;
  }

  Mismatch with(Mismatch mismatch, State state, State match, Budget& budget) {
    const auto add = [&](Position place) { mismatch = {mismatch.count + 1, place}; };
    budget.spend(kCostOfEntry * (1 + entering_[state].size() + own_moves_.from(state).size()));
    matches_[state] = match;
    for (const Transducer::Transition* move : entering_[state]) {
      if (move->from != state && is_wrong(*move)) add(move->position);
    }
    if (match == kNone) return mismatch;
    for (const Edge& edge : own_moves_.from(state)) {
      if (is_wrong(answer_.transitions[edge.origin])) add(answer_.transitions[edge.origin].position);
    }
    budget.spend(right_moves_.from(match).size());
    for (const Edge& edge : right_moves_.from(match)) {
      if (move_on(own_moves_, state, edge.symbol) == nullptr) add(answer_.states[state].position);
    }
    const bool is_seen = first_output_ == FirstOutput::kCounts || !entering_[state].empty();
    if (is_seen && answer_.states[state].output != reference_.states[match].output)
      add(answer_.states[state].position);
    return mismatch;
  }

  void finish(Mismatch mismatch) {
    const std::size_t outputs = reference_.type == Transducer::Type::kMoore ? 1 : 0;
    for (State match = 0; match < reference_.states.size(); ++match) {
      if (!has(matches_, match)) mismatch = {mismatch.count + right_moves_.from(match).size() + outputs};
    }
    if (mismatch.count != 1) mismatch.place.reset();
    if (!best_ || mismatch.count < best_->count) best_ = mismatch;
  }

  const Transducer& answer_;
  const Transducer& reference_;
  FirstOutput first_output_;
  Adjacency own_moves_;
  Adjacency right_moves_;
  std::vector<std::vector<const Transducer::Transition*>> entering_;
  std::vector<State> matches_;
  /// Breadth-first, so that each state's likely match is tried first. Unreachable states come last.
  std::vector<State> order_;
  std::size_t reachable_ = 0;
  std::optional<Mismatch> best_;
};

}  // namespace

void merge_repeats(Transducer& transducer) {
  std::set<std::tuple<State, Symbol, State, std::string>> seen;
  std::vector<Transducer::Transition> kept;
  for (Transducer::Transition& move : transducer.transitions) {
    if (seen.emplace(move.from, move.input, move.to, move.output).second) kept.push_back(std::move(move));
  }
  transducer.transitions = std::move(kept);
}

Automaton without_outputs(const Transducer& transducer) {
  Automaton automaton{.starts = {transducer.start}};
  for (const auto& state : transducer.states) automaton.states.push_back({state.name, state.position});
  for (const auto& move : transducer.transitions) {
    automaton.transitions.push_back(
        {move.from, move.input == kEpsilon ? Word{} : Word{move.input}, move.to, move.position});
  }
  return automaton;
}

std::vector<std::uint32_t> path_of(const Transducer& transducer, WordView input, Budget& budget) {
  std::vector<std::vector<std::uint32_t>> leaving(transducer.states.size());
  for (std::uint32_t i = 0; i < transducer.transitions.size(); ++i)
    leaving[transducer.transitions[i].from].push_back(i);
  std::vector<std::uint32_t> path;
  State state = transducer.start;
  for (const Symbol symbol : input) {
    std::vector<std::uint32_t> choices;
    for (const std::uint32_t i : leaving[state]) {
      budget.spend();
      if (transducer.transitions[i].input == kEpsilon) return path;
      if (transducer.transitions[i].input == symbol) choices.push_back(i);
    }
    if (choices.size() != 1) break;
    path.push_back(choices.front());
    state = transducer.transitions[choices.front()].to;
    budget.spend(transducer.output_of(transducer.transitions[choices.front()]).size());
  }
  return path;
}

std::optional<Word> first_difference(const Transducer& left, const Transducer& right,
                                     FirstOutput first_output, Budget& budget) {
  if (first_output == FirstOutput::kCounts && left.first_output() != right.first_output()) return Word{};
  struct Visit {
    State left;
    State right;
    std::size_t parent;
    Symbol symbol;
  };
  const Adjacency left_moves = moves_of(left);
  const Adjacency right_moves = moves_of(right);
  std::vector<Visit> visits{{left.start, right.start, 0, 0}};
  std::set<std::pair<State, State>> seen{{left.start, right.start}};
  const auto input_to = [&](std::size_t visit, Symbol last) {
    Word word{last};
    for (; visit != 0; visit = visits[visit].parent) word.push_back(visits[visit].symbol);
    std::ranges::reverse(word);
    return word;
  };
  for (std::size_t at = 0; at < visits.size(); ++at) {
    const std::span<const Edge> ours = left_moves.from(visits[at].left);
    const std::span<const Edge> theirs = right_moves.from(visits[at].right);
    for (std::size_t i = 0; i < std::max(ours.size(), theirs.size()); ++i) {
      const Symbol our_symbol = i < ours.size() ? ours[i].symbol : kEpsilon;
      const Symbol their_symbol = i < theirs.size() ? theirs[i].symbol : kEpsilon;
      if (our_symbol != their_symbol) return input_to(at, std::min(our_symbol, their_symbol));
      const std::string& output = left.output_of(left.transitions[ours[i].origin]);
      budget.spend(kCostOfEntry + output.size());
      if (output != right.output_of(right.transitions[theirs[i].origin])) return input_to(at, our_symbol);
      if (seen.emplace(ours[i].to, theirs[i].to).second)
        visits.push_back({ours[i].to, theirs[i].to, at, our_symbol});
    }
  }
  return std::nullopt;
}

Transducer smallest_like(const Transducer& transducer, Transducer::Type type, FirstOutput first_output,
                         Budget& budget) {
  const Adjacency moves = moves_of(transducer);
  const std::vector<std::uint32_t> classes = classes_of(transducer, moves, budget);
  const bool moore = type == Transducer::Type::kMoore;
  Transducer result{.type = type};
  std::map<std::pair<std::uint32_t, std::string>, State> numbers;
  std::vector<State> originals;
  // A Moore machine needs a state per class and output with which that class is entered.
  const auto state_for = [&](State original, const std::string& entered_with) {
    const std::string output = moore ? entered_with : std::string();
    budget.spend(kCostOfEntry + output.size());
    const auto [entry, is_new] = numbers.emplace(std::pair(classes[original], output), count_of(originals));
    if (is_new) {
      result.states.push_back({'q' + std::to_string(entry->second), {}, output});
      originals.push_back(original);
    }
    return entry->second;
  };
  state_for(transducer.start, first_output == FirstOutput::kCounts ? transducer.first_output()
                                                                   : reusable_output(transducer, classes));
  for (State state = 0; state < originals.size(); ++state) {
    for (const Edge& edge : moves.from(originals[state])) {
      const std::string& output = transducer.output_of(transducer.transitions[edge.origin]);
      result.transitions.push_back({state, edge.symbol, state_for(edge.to, output), moore ? "" : output});
    }
  }
  return result;
}

std::optional<Mismatch> least_mismatch(const Transducer& answer, const Transducer& reference,
                                       FirstOutput first_output, Budget& budget) {
  Matcher matcher(answer, reference, first_output);
  budget.attempt(budget.left(), [&](Budget& rest) { matcher.search(0, {}, rest); });
  return matcher.best();
}

}  // namespace nerode::regular
