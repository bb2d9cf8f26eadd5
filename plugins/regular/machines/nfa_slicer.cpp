#include "plugins/regular/machines/nfa_slicer.h"

#include "checkers/words/slice_store.h"
#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

/// A state that is first reached after d symbols matters to length n only with its words of length n - d. So
/// each call adds one layer of states, and one length to every state, from the farthest layer to the start.
class NfaSlicer : public Slicer {
 public:
  NfaSlicer(Nfa nfa, SliceStore& store)
      : nfa_(std::move(nfa)), adjacency_(nfa_), store_(store), slices_(nfa_.states()) {}

  Slice next(Budget& budget) override {
    const std::size_t known = reached_.size();
    if (length_ == 0) {
      for (const State start : nfa_.starts) reach(start);
    }
    for (; expanded_ < known; ++expanded_) {
      for (const Edge& edge : adjacency_.from(reached_[expanded_])) reach(edge.to);
    }
    for (std::size_t i = known; i > 0; --i) lengthen(reached_[i - 1], budget);
    Slice all = kNoWords;
    for (const State start : nfa_.starts) all = store_.unite(all, slices_[start][length_], budget);
    ++length_;
    return all;
  }

 private:
  void reach(State state) {
    if (!slices_[state].empty()) return;
    slices_[state].push_back(nfa_.accepting[state] ? kEmptyWord : kNoWords);
    reached_.push_back(state);
  }

  void lengthen(State state, Budget& budget) {
    const std::size_t shorter = slices_[state].size() - 1;
    budget.spend(4 + 2 * adjacency_.from(state).size());
    arcs_.clear();
    for (const Edge& edge : adjacency_.from(state)) {
      const Slice rest = slices_[edge.to][shorter];
      if (rest == kNoWords) continue;
      if (arcs_.empty() || arcs_.back().symbol != edge.symbol) arcs_.push_back({edge.symbol, kNoWords});
      arcs_.back().rest = store_.unite(arcs_.back().rest, rest, budget);
    }
    slices_[state].push_back(arcs_.empty() ? kNoWords : store_.node(arcs_, budget));
  }

  Nfa nfa_;
  Adjacency adjacency_;
  SliceStore& store_;
  /// By state and length.
  std::vector<std::vector<Slice>> slices_;
  /// In breadth-first order.
  std::vector<State> reached_;
  std::size_t expanded_ = 0;
  std::size_t length_ = 0;
  std::vector<SliceArc> arcs_;
};

}  // namespace

std::unique_ptr<Slicer> nfa_slicer(const Nfa& nfa, SliceStore& store, Budget& budget) {
  return std::make_unique<NfaSlicer>(trimmed(without_epsilon(nfa, budget)), store);
}

}  // namespace nerode::regular
