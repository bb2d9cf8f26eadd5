#include "plugins/context_free/theory/ambiguity_search.h"

#include <stdexcept>

#include "plugins/context_free/theory/grammar_sampler.h"
#include "plugins/context_free/theory/grammar_slicer.h"
#include "plugins/context_free/theory/reduction.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kRowCost = 32;

/// Goes through the lengths, and for each looks at every place where two trees of a word can part.
class OverlapSearch {
 public:
  OverlapSearch(const Grammar& grammar, Budget& budget)
      : reduced_(without_useless_rules(grammar, budget)),
        nullable_(variables_deriving(Yield::kEmptyWord, reduced_)),
        slicer_(to_binary(reduced_, budget), store_),
        rules_of_(reduced_.variables.size()),
        words_(reduced_.variables.size()),
        budget_(budget) {
    empty_word_.push(kEmptyWord);
    for (const Rule& rule : reduced_.rules) add(rule);
    find_twofold_blanks();
  }

  /// A word of the next length with two trees, if there is one. Does not look at the start's ε.
  std::optional<Word> next() {
    const Length total = slicer_.lengths_done();
    if (slicer_.next(budget_) != kNoWords) met_a_word_ = true;
    budget_.spend(words_.size());
    for (Variable variable = 0; variable < words_.size(); ++variable) {
      if (!is_blank(variable)) copy_words(variable);
    }
    for (Variable variable = 0; variable < words_.size(); ++variable) {
      if (is_blank(variable)) continue;
      const Length margin = slicer_.extents().margin(binary(variable));
      if (margin > total) continue;
      if (const auto middle = overlap_at(variable, total - margin)) {
        return slicer_.extents().shortest_context(binary(variable), budget_).around(*middle);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool met_a_word() const { return met_a_word_; }
  [[nodiscard]] bool past_all_words() const {
    const Variable start = slicer_.grammar().start;
    return start == kNoVariable || slicer_.extents().longest(start) < slicer_.lengths_done();
  }

 private:
  struct RuleRows {
    const Form* right;
    /// For each item, the words of the rule from there on, and the fewest symbols before it.
    std::vector<SliceRow> tails;
    std::vector<Length> offsets;
  };

  [[nodiscard]] Variable binary(Variable variable) const { return slicer_.grammar().of_source[variable]; }
  /// Whether it derives no word but ε.
  [[nodiscard]] bool is_blank(Variable variable) const { return binary(variable) == kNoVariable; }

  [[nodiscard]] Length shortest(Item item) const {
    if (item.is_terminal()) return 1;
    return nullable_[item.index()] ? 0 : slicer_.extents().shortest(binary(item.index()));
  }

  void add(const Rule& rule) {
    budget_.spend(kRowCost * rule.right.size());
    RuleRows rows{.right = &rule.right, .tails = std::vector<SliceRow>(rule.right.size())};
    Length offset = 0;
    for (const Item item : rule.right) {
      rows.offsets.push_back(offset);
      offset = plus(offset, shortest(item));
    }
    rules_of_[rule.head()].push_back(std::move(rows));
  }

  /// The variables that derive only ε, but in several ways. The normal form has no place for them.
  void find_twofold_blanks() {
    std::vector<std::vector<Variable>> users(words_.size());
    std::vector<Variable> pending;
    for (const Rule& rule : reduced_.rules) {
      if (!is_blank(rule.head())) continue;
      if (rules_of_[rule.head()].size() > 1) pending.push_back(rule.head());
      for (const Item item : rule.right) users[item.index()].push_back(rule.head());
    }
    twofold_blank_.resize(words_.size());
    while (!pending.empty()) {
      const Variable variable = pending.back();
      pending.pop_back();
      if (!twofold_blank_[variable]) append(pending, users[variable]);
      twofold_blank_[variable] = true;
    }
  }

  void copy_words(Variable variable) {
    SliceRow& own = words_[variable];
    const SliceRow& found = slicer_.row(binary(variable));
    if (own.size() < found.size())
      own.push(own.size() == 0 && nullable_[variable] ? kEmptyWord : found[own.size()]);
  }

  const SliceRow& words_of(Item item) {
    if (item.is_variable()) return is_blank(item.index()) ? empty_word_ : words_[item.index()];
    const Symbol symbol = item.index();
    if (symbol >= letters_.size()) letters_.resize(symbol + 1);
    if (letters_[symbol].size() == 0) {
      letters_[symbol].push(kNoWords);
      letters_[symbol].push(store_.of_word({&symbol, 1}, budget_));
    }
    return letters_[symbol];
  }

  /// Adds `more` to `all`. Returns the words that were there before.
  Slice add_words(Slice more, Slice& all) {
    const Slice shared = store_.intersect(all, more, budget_);
    all = store_.unite(all, more, budget_);
    return shared;
  }

  std::optional<Word> overlap_at(Variable variable, Length length) {
    const auto is_twofold = [&](Item item) { return item.is_variable() && twofold_blank_[item.index()]; };
    Slice all = kNoWords;
    for (RuleRows& rule : rules_of_[variable]) {
      budget_.spend(1 + 4 * rule.tails.size());
      if (auto word = extend(rule, length)) return word;
      const Slice words = (rule.tails.empty() ? empty_word_ : rule.tails.front())[length];
      const Slice shared = std::ranges::any_of(*rule.right, is_twofold) ? words : add_words(words, all);
      if (shared != kNoWords) return store_.first_word(shared);
    }
    return std::nullopt;
  }

  /// Brings the rule up to `length`. Returns a word that it splits in two ways.
  std::optional<Word> extend(RuleRows& rule, Length length) {
    for (std::size_t at = rule.tails.size(); at-- > 0;) {
      if (rule.offsets[at] > length) continue;
      const SliceRow& rest = at + 1 < rule.tails.size() ? rule.tails[at + 1] : empty_word_;
      std::vector<Slice> splits;
      append_products(words_of((*rule.right)[at]), rest, length - rule.offsets[at], store_, splits, budget_);
      Slice all = kNoWords;
      for (const Slice split : splits) {
        const Slice shared = add_words(split, all);
        if (shared != kNoWords) return after_shortest(std::span(*rule.right).first(at), shared);
      }
      rule.tails[at].push(all);
    }
    return std::nullopt;
  }

  Word after_shortest(std::span<const Item> front, Slice back) {
    Word word;
    for (const Item item : front) {
      if (shortest(item) == 0) continue;
      const Alternative source =
          item.is_terminal() ? Alternative::letter(item.index()) : Alternative::unit(binary(item.index()));
      slicer_.extents().append_shortest(source, word, budget_);
    }
    append(word, store_.first_word(back));
    return word;
  }

  Grammar reduced_;
  std::vector<bool> nullable_;
  SliceStore store_;
  GrammarSlicer slicer_;
  std::vector<std::vector<RuleRows>> rules_of_;
  std::vector<SliceRow> words_;
  std::vector<SliceRow> letters_;
  SliceRow empty_word_;
  std::vector<bool> twofold_blank_;
  bool met_a_word_ = false;
  Budget& budget_;
};

/// Returns the shortest word with two trees. Keeps `search` up to date, in case the budget runs out.
std::optional<Word> search_all_words(const Grammar& grammar, std::uint32_t longest, AmbiguitySearch& search,
                                     Budget& budget) {
  OverlapSearch overlaps(grammar, budget);
  for (Length length = 0; length <= longest && !search.proved_unambiguous; ++length) {
    if (auto word = overlaps.next()) return word;
    search.exhaustive_length = length;
    search.proved_unambiguous = overlaps.past_all_words();
    search.inconclusive = !overlaps.met_a_word() && !search.proved_unambiguous;
  }
  return std::nullopt;
}

/// Returns whether the word has two trees.
bool try_word(const Parser& parser, const Word& word, AmbiguitySearch& search, Budget& budget) {
  auto both = parser.derive_twice(word, budget);
  if (both) search.found = {word, std::move(both->first), std::move(both->second)};
  return both.has_value();
}

void search_longer_words(const Grammar& grammar, const Parser& parser, AmbiguitySearch& search,
                         Budget& budget) {
  const GrammarSampler sampler(to_binary(grammar, budget));
  std::vector<Word> words =
      *budget.attempt(budget.left() / 4, [&](Budget& share) { return sampler.covering_words(share); });
  sort_unique(words);
  std::ranges::sort(words, comes_before);
  for (const Word& word : words) {
    if (word.size() <= search.exhaustive_length || !parser.recognize(word, budget).accepted) continue;
    if (try_word(parser, word, search, budget)) return;
    ++search.samples;
    search.inconclusive = false;
  }
}

}  // namespace

AmbiguitySearch search_ambiguity(const Grammar& grammar, Budget& budget, std::uint32_t longest) {
  AmbiguitySearch search{.inconclusive = true};
  const Parser parser(grammar);
  const bool finished = budget.attempt(budget.left(), [&](Budget&) {
    const auto shortest = [&](Budget& share) { return search_all_words(grammar, longest, search, share); };
    if (!try_word(parser, {}, search, budget)) {
      const std::optional<Word> word = budget.attempt(budget.left() / 3 * 2, shortest).value_or(std::nullopt);
      if (!word) return;
      if (!try_word(parser, *word, search, budget)) throw std::logic_error("an ambiguity did not replay");
    }
    search.found->shortest = true;
  });
  if (!finished) return {.inconclusive = true};
  if (!search.found && !search.proved_unambiguous) {
    budget.attempt(budget.left(),
                   [&](Budget& share) { search_longer_words(grammar, parser, search, share); });
  }
  if (search.found) search.inconclusive = false;
  return search;
}

}  // namespace nerode::context_free
