#include "plugins/regular/topic/inference.h"

#include <map>

#include "checkers/equivalence/bounded.h"
#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/budgets.h"

namespace nerode::regular {
namespace {

/// What one search for a counterexample is charged, since it runs on budgets of its own.
constexpr std::uint64_t kCostOfComparing = 2'000'000;

class ObservationTable {
 public:
  ObservationTable(const LanguageTask& task, Budget& budget) : task_(task), budget_(budget) {}

  [[nodiscard]] std::uint32_t classes() const { return count_of(prefixes_); }
  /// Of the longest word that was needed to tell the classes apart.
  [[nodiscard]] std::size_t depth() const {
    return std::ranges::max(prefixes_, {}, &Word::size).size() +
           std::ranges::max(suffixes_, {}, &Word::size).size();
  }

  /// Adds classes until every move leads to one. False if that takes too many.
  bool close(std::uint32_t most) {
    std::map<std::vector<bool>, State> classes_by_row;
    for (State state = 0; state < classes(); ++state) classes_by_row.emplace(row(prefixes_[state]), state);
    dfa_ = {.starts = {0}};
    for (State state = 0; state < classes() && classes() <= most; ++state) {
      dfa_.accepting.push_back(row(prefixes_[state]).front());
      for (Symbol symbol = 0; symbol < task_.alphabet.size(); ++symbol) {
        Word longer = prefixes_[state];
        longer.push_back(symbol);
        const auto [entry, is_new] = classes_by_row.emplace(row(longer), classes());
        if (is_new) prefixes_.push_back(std::move(longer));
        dfa_.edges.push_back({state, symbol, entry->second});
      }
    }
    return classes() <= most;
  }

  [[nodiscard]] const Nfa& dfa() const { return dfa_; }

  /// Somewhere along the word, replacing its beginning by that of its class changes the verdict. The rest of
  /// the word then splits that class. False if the word is no counterexample.
  bool learn_from(WordView word) {
    const bool verdict = contains({}, word);
    for (State state = 0; !word.empty();) {
      state = dfa_.edges[std::size_t{state} * task_.alphabet.size() + word.front()].to;
      word = word.subspan(1);
      if (contains(prefixes_[state], word) == verdict) continue;
      suffixes_.emplace_back(word.begin(), word.end());
      return true;
    }
    return false;
  }

 private:
  bool contains(Word prefix, WordView suffix) {
    append(prefix, suffix);
    budget_.spend(prefix.size() + 1);
    return task_.reference->contains(prefix, budget_);
  }

  const std::vector<bool>& row(const Word& prefix) {
    std::vector<bool>& known = rows_[prefix];
    budget_.spend(prefix.size() + suffixes_.size());
    while (known.size() < suffixes_.size()) known.push_back(contains(prefix, suffixes_[known.size()]));
    return known;
  }

  const LanguageTask& task_;
  Budget& budget_;
  std::vector<Word> prefixes_{Word()};
  std::vector<Word> suffixes_{Word()};
  std::map<Word, std::vector<bool>> rows_;
  Nfa dfa_;
};

}  // namespace

Inference infer_dfa(const LanguageTask& task, std::uint32_t most_states) {
  Budget budget(kInferenceBudget);
  ObservationTable table(task, budget);
  const auto learn = [&](Budget& /*all*/) -> Inference {
    while (table.close(most_states)) {
      budget.spend(kCostOfComparing);
      const Comparison found = compare_bounded(task, RegularMachine(task.alphabet, table.dfa()));
      const auto& witness = found.wrongly_accepted ? found.wrongly_accepted : found.wrongly_rejected;
      if (witness && table.learn_from(witness->word)) continue;
      // The first words of any language fit some DFA, but one about as deep as they are long.
      const std::uint32_t length = found.reach.exhaustive_length;
      if (witness || 3 * table.depth() > 2 * std::size_t{length}) break;
      return {table.dfa(), length};
    }
    return {};
  };
  Inference inference = budget.attempt(kInferenceBudget, learn).value_or(Inference());
  inference.classes = table.classes();
  return inference;
}

}  // namespace nerode::regular
