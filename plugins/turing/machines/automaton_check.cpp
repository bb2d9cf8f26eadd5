#include "plugins/turing/machines/automaton_check.h"

#include "checkers/equivalence/pumping.h"
#include "checkers/equivalence/word_search.h"
#include "checkers/support/index.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/one_way.h"

namespace nerode::turing {
namespace {

using regular::Adjacency;
using regular::Nfa;

/// A shortest word to each state, or nothing for one that is not reached.
std::vector<std::optional<Word>> access_words(const Nfa& nfa, Budget& budget) {
  const Adjacency adjacency(nfa);
  std::vector<std::optional<Word>> words(nfa.states());
  std::vector<State> queue = nfa.starts;
  for (const State start : nfa.starts) words[start].emplace();
  for (std::size_t at = 0; at < queue.size(); ++at) {
    for (const regular::Edge& edge : adjacency.from(queue[at])) {
      if (words[edge.to]) continue;
      budget.spend(4 * words[edge.from]->size() + 20);
      words[edge.to] = words[edge.from];
      if (edge.symbol != regular::kEpsilon) words[edge.to]->push_back(edge.symbol);
      queue.push_back(edge.to);
    }
  }
  return words;
}

/// For each move, a shortest accepted word that takes it. Where a counter wraps around, one of these shows
/// it.
std::vector<Word> words_through_moves(const Nfa& dfa, Budget& budget) {
  const std::vector<std::optional<Word>> fronts = access_words(dfa, budget);
  const std::vector<std::optional<Word>> backs = access_words(regular::reversed(dfa), budget);
  std::vector<Word> words;
  for (const regular::Edge& edge : dfa.edges) {
    const std::optional<Word>& front = fronts[edge.from];
    const std::optional<Word>& back = backs[edge.to];
    if (!front || !back) continue;
    budget.spend(4 * (front->size() + back->size()) + 20);
    Word& word = words.emplace_back(*front);
    word.push_back(edge.symbol);
    word.insert(word.end(), back->rbegin(), back->rend());
  }
  return words;
}

/// Looks for a difference between a DFA and a reference that is not regular in form.
class DfaProbe {
 public:
  DfaProbe(const LanguageTask& task, Nfa dfa, std::size_t known)
      : task_(task), dfa_(std::move(dfa)), adjacency_(dfa_), known_(known) {}

  [[nodiscard]] std::optional<Word> find() const {
    // Every move of so small a DFA was taken by a word that has passed.
    if (2 * std::size_t{dfa_.states()} < known_) return std::nullopt;
    for (const auto method : {&DfaProbe::through_moves, &DfaProbe::among_pumped, &DfaProbe::by_search}) {
      const auto work = [&](Budget& budget) { return (this->*method)(budget); };
      if (auto word = within_budget(kAutomatonProbeBudget, work).value_or(std::nullopt)) return word;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool accepts(WordView word) const {
    State state = dfa_.starts.front();
    for (const Symbol symbol : word) {
      const std::span<const regular::Edge> edges = adjacency_.from(state);
      const auto edge = std::ranges::find(edges, symbol, &regular::Edge::symbol);
      if (edge == edges.end()) return false;
      state = edge->to;
    }
    return dfa_.accepting[state];
  }

  [[nodiscard]] bool differs_on(WordView word, Budget& budget) const {
    budget.spend(word.size());
    return accepts(word) != task_.reference->contains(word, budget);
  }

  [[nodiscard]] std::optional<Word> first_of(std::vector<Word> words, Budget& budget) const {
    sort_unique(words);
    std::ranges::stable_sort(words, {}, &Word::size);
    for (Word& word : words) {
      if (word.size() >= known_ && differs_on(word, budget)) return std::move(word);
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Word> through_moves(Budget& budget) const {
    return first_of(words_through_moves(dfa_, budget), budget);
  }

  /// A counter that stops, or a table of words, gives out on members with more symbols than it has states.
  [[nodiscard]] std::optional<Word> among_pumped(Budget& budget) const {
    constexpr std::size_t kSpan = 12;
    constexpr std::size_t kMostRounds = 4;
    for (std::size_t round = 1; round <= kMostRounds; ++round) {
      const std::size_t length = round * dfa_.states();
      if (auto word = first_of(pumped_members(task_, length, length + kSpan, budget), budget)) return word;
    }
    // The members of a language of lengths, such as the squares, do not come from pumping.
    for (Word word(known_); task_.alphabet.size() == 1 && word.size() <= kMostRounds * dfa_.states();
         word.push_back(0)) {
      if (differs_on(word, budget)) return word;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Word> by_search(Budget& budget) const {
    const WordSearch search{
        {task_.sampler.get()}, task_.alphabet.size(), std::max<std::size_t>(known_, dfa_.states())};
    const auto test = [&](WordView word, Budget& share) {
      return differs_on(word, share) ? Trial::kFailed : Trial::kPassed;
    };
    return search_words(search, task_.settings, test, budget).failure;
  }

  const LanguageTask& task_;
  Nfa dfa_;
  Adjacency adjacency_;
  std::size_t known_;
};

std::optional<Word> exact_difference(const Nfa& answer, const Nfa& reference, Budget& budget) {
  // The empty word has been tried, or does not count.
  const regular::Differences found = regular::compare_languages(
      regular::without_empty_word(answer, budget), regular::without_empty_word(reference, budget), budget);
  const std::optional<Witness>& witness = found.left.witness ? found.left.witness : found.right.witness;
  return witness ? std::optional(witness->word) : std::nullopt;
}

}  // namespace

std::optional<Word> difference_as_automaton(const LanguageTask& task, const Program& program,
                                            std::size_t known) {
  const auto find = [&](Budget& budget) -> std::optional<Word> {
    const std::optional<Nfa> answer = one_way_automaton(program, task.alphabet.size(), budget);
    if (!answer) return std::nullopt;
    if (const std::optional<Nfa> reference = context_free::as_nfa(*task.reference, budget))
      return exact_difference(*answer, *reference, budget);
    return DfaProbe(task, regular::minimal_dfa(*answer, budget), known).find();
  };
  return within_budget(kOneWayBudget, find).value_or(std::nullopt);
}

}  // namespace nerode::turing
