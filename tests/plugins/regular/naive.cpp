#include "tests/plugins/regular/naive.h"

#include <deque>
#include <set>

namespace nerode::regular::naive {
namespace {

using States = std::set<State>;

States closed(const Nfa& nfa, States states) {
  for (std::size_t before = 0; before != states.size();) {
    before = states.size();
    for (const Edge& edge : nfa.edges) {
      if (edge.symbol == kEpsilon && states.contains(edge.from)) states.insert(edge.to);
    }
  }
  return states;
}

States after(const Nfa& nfa, WordView word) {
  States states = closed(nfa, {nfa.starts.begin(), nfa.starts.end()});
  for (const Symbol symbol : word) {
    States next;
    for (const Edge& edge : nfa.edges) {
      if (edge.symbol == symbol && states.contains(edge.from)) next.insert(edge.to);
    }
    states = closed(nfa, next);
  }
  return states;
}

}  // namespace

Nfa random_nfa(testing::Draw& draw, std::uint32_t most_states) {
  Nfa nfa;
  const std::uint32_t states = draw.between(1, most_states);
  std::string text;
  for (State state = 0; state < states; ++state) {
    nfa.accepting.push_back(draw.one_in(3));
    if (state == 0 || draw.one_in(5)) nfa.starts.push_back(state);
    text += (has(nfa.starts, state) ? "→" : "") + std::to_string(state) + (nfa.accepting.back() ? "* " : " ");
  }
  for (std::uint32_t edges = draw.between(0, 3 * states); edges > 0; --edges) {
    const Edge edge{draw.below(states), draw.one_in(6) ? kEpsilon : draw.below(kSymbols), draw.below(states)};
    nfa.edges.push_back(edge);
    const std::string label = edge.symbol == kEpsilon ? "ε" : std::string(1, "ab"[edge.symbol]);
    text += std::to_string(edge.from) + label + std::to_string(edge.to) + ' ';
  }
  draw.log(text);
  return nfa;
}

bool accepts(const Nfa& nfa, WordView word) {
  return std::ranges::any_of(after(nfa, word), [&](State state) { return nfa.accepting[state]; });
}

std::optional<Word> first_surplus(const Nfa& left, const Nfa& right) {
  std::set<std::pair<States, States>> seen;
  for (std::deque<Word> words{{}}; !words.empty(); words.pop_front()) {
    Word word = words.front();
    if (!seen.emplace(after(left, word), after(right, word)).second) continue;
    if (accepts(left, word) && !accepts(right, word)) return word;
    for (Symbol symbol = 0; symbol < kSymbols; ++symbol) words.emplace_back(word).push_back(symbol);
  }
  return std::nullopt;
}

bool equivalent(const Nfa& left, const Nfa& right) {
  return !first_surplus(left, right) && !first_surplus(right, left);
}

bool has_language(const Nfa& nfa, const std::function<bool(WordView)>& member) {
  static const std::vector<Word> words = testing::words_up_to(5, kSymbols);
  return std::ranges::all_of(words, [&](const Word& word) { return accepts(nfa, word) == member(word); });
}

}  // namespace nerode::regular::naive
