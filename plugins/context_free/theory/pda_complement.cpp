#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checkers/formats/spelling.h"
#include "checkers/support/index.h"
#include "plugins/context_free/theory/pda_constructions.h"

namespace nerode::context_free {
namespace {

using Move = Pda::Move;
/// A state with a symbol on top of the stack.
using Head = std::pair<PdaState, StackSymbol>;

constexpr std::uint64_t kCostOfComplementMove = 300;

/// A deterministic PDA whose moves pop one symbol and read at most one, and whose bottom symbol stays.
class SteppingPda {
 public:
  SteppingPda(Pda stepping, Budget& budget) : pda(std::move(stepping)) {
    for (const Move& move : pda.moves) moves_[{move.from, move.pop.front()}].push_back(&move);
    for (const auto& [head, moves] : moves_) follow(head, budget);
  }

  /// Whether the word read so far is accepted here, or in the endless ε-moves that are cut off here.
  [[nodiscard]] bool accepts(Head head) const {
    const bool at_bottom = head.second + 1 == pda.stack_symbols.size();
    return cuts_.contains(head) ? cuts_.at(head)
                                : pda.states[head.first].accepting && (at_bottom || !pda.must_empty_stack());
  }

  /// One ε-move, or moves that read.
  [[nodiscard]] std::span<const Move* const> moves(Head head) const {
    const auto found = moves_.find(head);
    if (found == moves_.end() || cuts_.contains(head)) return {};
    return found->second;
  }

  const Pda pda;

 private:
  /// What the ε-moves from a head do until its symbol is gone.
  struct Passage {
    /// Nothing if they stop before that, or never do.
    std::optional<PdaState> exit;
    bool accepts = false;
  };
  struct Frame {
    Head head;
    const Move* move;
    std::size_t popped;
    Passage so_far;
  };

  /// A head that comes back before its symbol is gone does so for ever.
  void follow(Head first, Budget& budget) {
    std::vector<Frame> frames;
    std::map<Head, std::size_t> open;
    const auto enter = [&](Head head) {
      const std::span<const Move* const> next = moves(head);
      if (next.empty() || !next.front()->read.empty()) {
        passages_[head] = {std::nullopt, accepts(head)};
        return;
      }
      open[head] = frames.size();
      frames.push_back({head, next.front(), 0, {next.front()->to, accepts(head)}});
    };
    if (!passages_.contains(first)) enter(first);
    while (!frames.empty()) {
      budget.spend(kCostOfComplementMove / 10);
      Frame& frame = frames.back();
      if (!frame.so_far.exit || frame.popped == frame.move->push.size()) {
        passages_[frame.head] = frame.so_far;
        open.erase(frame.head);
        frames.pop_back();
        continue;
      }
      const Head next(*frame.so_far.exit, frame.move->push[frame.popped]);
      if (const auto known = passages_.find(next); known != passages_.end()) {
        frame.so_far = {known->second.exit, frame.so_far.accepts || known->second.accepts};
        ++frame.popped;
      } else if (open.contains(next)) {
        cuts_[next] = std::ranges::any_of(std::span(frames).subspan(open[next]),
                                          [](const Frame& inner) { return inner.so_far.accepts; });
        frame.so_far.exit.reset();
      } else {
        enter(next);
      }
    }
  }

  std::map<Head, std::vector<const Move*>> moves_;
  std::map<Head, Passage> passages_;
  std::map<Head, bool> cuts_;
};

class Complement {
 public:
  Complement(const SteppingPda& source, std::uint32_t symbols, Budget& budget)
      : source_(source),
        symbols_(symbols),
        budget_(budget),
        result_{.stack_symbols = source.pda.stack_symbols, .initial_stack = source.pda.initial_stack},
        tops_(possible_tops(source.pda, budget)) {}

  Pda build() {
    result_.start = state(source_.pda.start, Mood::kNotYet);
    for (std::size_t done = 0; done < found_.size();) {
      const auto [from, mood] = found_[done++];
      for (const StackSymbol top : tops_[from]) add_moves({from, top}, mood);
    }
    for (Symbol symbol = 0; symbol < symbols_ && sink_; ++symbol) {
      for (StackSymbol top = 0; top < source_.pda.stack_symbols.size(); ++top)
        add({*sink_, {symbol}, {top}, *sink_, {top}});
    }
    return std::move(result_);
  }

 private:
  /// Whether the source has accepted since it last read a symbol.
  enum class Mood { kNotYet, kHas, kNever };

  /// For each state, at least the symbols that can be on top in it.
  static std::vector<std::set<StackSymbol>> possible_tops(const Pda& pda, Budget& budget) {
    std::vector<std::set<StackSymbol>> tops(pda.states.size());
    std::set<StackSymbol> buried;
    for (const Move& move : pda.moves) {
      if (!move.push.empty()) buried.insert(move.push.begin() + 1, move.push.end());
    }
    tops[pda.start].insert(pda.initial_stack.front());
    for (const Move& move : pda.moves) {
      budget.spend(kCostOfComplementMove + (move.push.empty() ? 4 * buried.size() : 0));
      if (move.push.empty()) tops[move.to].insert(buried.begin(), buried.end());
      if (!move.push.empty()) tops[move.to].insert(move.push.front());
    }
    return tops;
  }

  PdaState add_state(const std::string& name, bool accepting) {
    result_.states.push_back({fresh_name(name, names_), {}, accepting});
    return count_of(result_.states) - 1;
  }

  void add(Move move) {
    budget_.spend(kCostOfComplementMove + move.push.size());
    result_.moves.push_back(std::move(move));
  }

  PdaState state(PdaState source, Mood mood) {
    const auto [entry, is_new] = states_.try_emplace({source, mood});
    if (is_new) {
      const char* suffix = mood == Mood::kNotYet ? "" : mood == Mood::kHas ? "_yes" : "_no";
      entry->second = add_state(source_.pda.states[source].name + suffix, mood == Mood::kNever);
      if (mood != Mood::kNever) found_.emplace_back(source, mood);
    }
    return entry->second;
  }

  void add_moves(Head head, Mood mood) {
    const StackWord top{head.second};
    const std::span<const Move* const> moves = source_.moves(head);
    const bool has_accepted = mood == Mood::kHas || source_.accepts(head);
    PdaState from = state(head.first, mood);
    if (!moves.empty() && moves.front()->read.empty()) {
      const Move& move = *moves.front();
      return add({from, {}, top, state(move.to, has_accepted ? Mood::kHas : Mood::kNotYet), move.push});
    }
    if (!has_accepted) {
      const PdaState accepting = state(head.first, Mood::kNever);
      add({std::exchange(from, accepting), {}, top, accepting, top});
    }
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
      const auto move = std::ranges::find(moves, symbol, [](const Move* one) { return one->read.front(); });
      if (move == moves.end() && !sink_) sink_ = add_state("sink", true);
      if (move == moves.end()) add({from, {symbol}, top, *sink_, top});
      if (move != moves.end()) add({from, {symbol}, top, state((*move)->to, Mood::kNotYet), (*move)->push});
    }
  }

  const SteppingPda& source_;
  std::uint32_t symbols_;
  Budget& budget_;
  Pda result_;
  NameTable names_;
  std::vector<std::set<StackSymbol>> tops_;
  std::map<std::pair<PdaState, Mood>, PdaState> states_;
  std::vector<std::pair<PdaState, Mood>> found_;
  std::optional<PdaState> sink_;
};

}  // namespace

std::optional<Pda> complement_of(const Pda& pda, std::uint32_t symbols, Budget& budget) {
  std::optional<Pda> stepwise = stepwise_deterministic(pda, budget);
  if (!stepwise) return std::nullopt;
  const SteppingPda source(std::move(*stepwise), budget);
  return Complement(source, symbols, budget).build();
}

}  // namespace nerode::context_free
