#include "checkers/grading/census.h"

#include "checkers/support/budgets.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

constexpr std::size_t kShortProbes = 40;
/// Members are drawn from the first lengths that have any.
constexpr std::size_t kLengthsToProbe = 8;
constexpr std::size_t kMembersPerLength = 4;

class Dice {
 public:
  std::size_t below(std::size_t bound) { return scramble(state_ += kGoldenRatio) % bound; }

 private:
  std::uint64_t state_ = 0;
};

Word draw_member(const SliceStore& store, Slice slice, Dice& dice) {
  Word word;
  while (slice != kEmptyWord) {
    const std::span<const SliceArc> arcs = store.arcs(slice);
    const SliceArc& arc = arcs[dice.below(arcs.size())];
    word.push_back(arc.symbol);
    slice = arc.rest;
  }
  return word;
}

void add_neighbours(const Word& word, std::uint32_t symbols, Dice& dice, std::vector<Word>& words) {
  if (word.empty()) return;
  const auto place = [&] { return static_cast<std::ptrdiff_t>(dice.below(word.size())); };
  const auto symbol = [&] { return static_cast<Symbol>(dice.below(symbols)); };
  Word& shorter = words.emplace_back(word);
  shorter.erase(shorter.begin() + place());
  const Symbol inserted = symbol();
  Word& longer = words.emplace_back(word);
  longer.insert(longer.begin() + place() + 1, inserted);
  const Symbol other = symbol();
  words.emplace_back(word)[place()] = other;
}

std::vector<Word> shortest_words(std::uint32_t symbols) {
  std::vector<Word> words(1);
  constexpr std::size_t kLongest = 8;
  for (std::size_t done = 0; done < words.size() && words.size() < kShortProbes; ++done) {
    for (Symbol symbol = 0; symbol < symbols && words[done].size() < kLongest; ++symbol) {
      Word longer = words[done];
      longer.push_back(symbol);
      words.push_back(std::move(longer));
    }
  }
  return words;
}

}  // namespace

Census::Census(const LanguageTask& task, const Language& answer, std::uint32_t longest, std::uint64_t units)
    : task_(task), store_(task.store ? SliceStore(task.store.get()) : SliceStore()) {
  std::vector<Slice> wanted = task.slices;
  if (!task.store) list_reference(longest, units, wanted);
  within_budget(units, [&](Budget& budget) {
    const std::unique_ptr<Slicer> slicer = answer.slicer(store_, task.alphabet.size(), budget);
    while (rows_.size() <= longest && rows_.size() < wanted.size()) {
      Row row{wanted[rows_.size()], slicer->next(budget)};
      if (rows_.size() < first_length()) row.given = row.wanted;
      row.missing = store_.subtract(row.wanted, row.given, budget);
      row.surplus = store_.subtract(row.given, row.wanted, budget);
      rows_.push_back(row);
    }
  });
}

void Census::list_reference(std::uint32_t longest, std::uint64_t units, std::vector<Slice>& slices) {
  within_budget(units, [&](Budget& budget) {
    const std::unique_ptr<Slicer> slicer = task_.reference->slicer(store_, task_.alphabet.size(), budget);
    while (slices.size() <= longest) slices.push_back(slicer->next(budget));
  });
}

std::vector<Probe> Census::mistakes() const {
  std::vector<Probe> found;
  for (const Row& row : rows_) {
    if (row.surplus != kNoWords) found.push_back({store_.first_word(row.surplus), false});
    if (row.missing != kNoWords) found.push_back({store_.first_word(row.missing), true});
  }
  return found;
}

std::vector<Probe> Census::probes() const {
  // The reference's own slices may go further than the answer's did.
  std::vector<Slice> wanted = task_.slices;
  for (std::size_t length = wanted.size(); length < rows_.size(); ++length) {
    wanted.push_back(rows_[length].wanted);
  }
  Dice dice;
  std::vector<Word> words = shortest_words(task_.alphabet.size());
  std::size_t lengths = 0;
  for (const Slice slice : wanted) {
    if (slice == kNoWords || lengths++ >= kLengthsToProbe) continue;
    for (std::size_t drawn = 0; drawn < kMembersPerLength; ++drawn) {
      Word member = draw_member(store_, slice, dice);
      if (drawn < 2) add_neighbours(member, task_.alphabet.size(), dice, words);
      words.push_back(std::move(member));
    }
  }
  sort_unique(words);
  std::ranges::sort(words, comes_before);
  std::vector<Probe> probes;
  for (Word& word : words) {
    if (word.size() < first_length() || word.size() >= wanted.size()) continue;
    const bool member = store_.contains(wanted[word.size()], word);
    probes.push_back({std::move(word), member});
  }
  return probes;
}

LanguagePtr Algebra::construct(const Operation& operation) const {
  if (task_.topic->construct == nullptr) return nullptr;
  const auto build = [&](Budget& budget) { return task_.topic->construct(operation, budget); };
  return within_budget(kDifferenceBudget, build).value_or(nullptr);
}

LanguagePtr Algebra::apply(Operator op, const LanguagePtr& first) const {
  return first ? construct({.op = op, .first = first, .symbols = symbols_}) : nullptr;
}

LanguagePtr Algebra::apply(Operator op, const LanguagePtr& first, const LanguagePtr& second) const {
  return first && second ? construct({.op = op, .first = first, .second = second, .symbols = symbols_})
                         : nullptr;
}

std::optional<Amount> Algebra::amount_of(const LanguagePtr& language) const {
  if (!language || task_.topic->tutor == nullptr) return std::nullopt;
  const auto measure = [&](Budget& budget) { return task_.topic->tutor->amount_of(*language, budget); };
  const std::optional<Amount> amount = within_budget(kDifferenceBudget, measure).value_or(std::nullopt);
  return amount == Amount::kOnlyEmptyWord && task_.ignore_empty_word ? Amount::kNone : amount;
}

}  // namespace nerode
