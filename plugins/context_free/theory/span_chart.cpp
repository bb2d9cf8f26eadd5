#include "plugins/context_free/theory/span_chart.h"

namespace nerode::context_free {
namespace {

// In units of the budget.
constexpr std::uint64_t kCellCost = 6;
constexpr std::uint64_t kEntryCost = 8;
constexpr std::uint64_t kBitsPerUnit = 64;

}  // namespace

SpanChart::SpanChart(const BinaryGrammar& grammar)
    : grammar_(grammar), heads_of_unit_(grammar.size()), continuations_(grammar.size()) {
  for (Variable head = 0; head < grammar.size(); ++head) {
    for (const Alternative& alternative : grammar.alternatives[head]) {
      const auto [first, second] = alternative.parts;
      if (alternative.is_pair()) continuations_[first].push_back({second, head});
      if (alternative.is_unit()) heads_of_unit_[first].push_back(head);
      if (!alternative.is_letter()) continue;
      if (first >= heads_of_letter_.size()) heads_of_letter_.resize(first + 1);
      heads_of_letter_[first].push_back(head);
    }
  }
}

bool SpanChart::parse(WordView word, Budget& budget) {
  length_ = count_of(word);
  const std::size_t cells = index(0, length_ + 1);
  budget.spend(cells * (kCellCost + grammar_.size() / kBitsPerUnit));
  cells_.assign(cells, {});
  derives_.assign(bit(cells, 0), false);
  listed_.clear();
  if (ends_.size() < length_) ends_.resize(length_);
  for (Length to = 1; to <= length_; ++to) {
    ends_[to - 1].clear();
    for (Length from = to; from-- > 0;) fill(word, from, to, budget);
  }
  return grammar_.start != kNoVariable && derives_[bit(index(0, length_), grammar_.start)];
}

void SpanChart::add(std::size_t cell, Variable variable) {
  if (derives_[bit(cell, variable)]) return;
  derives_[bit(cell, variable)] = true;
  listed_.push_back(variable);
}

void SpanChart::fill(WordView word, Length from, Length to, Budget& budget) {
  const std::size_t cell = index(from, to);
  const std::uint32_t first = count_of(listed_);
  std::uint64_t work = ends_[from].size();
  if (to == from + 1 && word[from] < heads_of_letter_.size()) {
    for (const Variable head : heads_of_letter_[word[from]]) add(cell, head);
  }
  for (const Length cut : ends_[from]) {
    const std::size_t right_cell = index(cut, to);
    if (cells_[right_cell].count == 0) continue;
    const Cell left = cells_[index(from, cut)];
    for (std::uint32_t entry = left.first; entry < left.first + left.count; ++entry) {
      const std::vector<Continuation>& continuations = continuations_[listed_[entry]];
      work += 2 + continuations.size();
      for (const auto [right, head] : continuations) {
        if (derives_[bit(right_cell, right)]) add(cell, head);
      }
    }
  }
  for (std::size_t entry = first; entry < listed_.size(); ++entry) {
    work += kEntryCost + heads_of_unit_[listed_[entry]].size();
    for (const Variable head : heads_of_unit_[listed_[entry]]) add(cell, head);
  }
  budget.spend(work);
  if (listed_.size() == first) return;
  cells_[cell] = {first, count_of(listed_) - first};
  ends_[from].push_back(to);
}

void SpanChart::mark_trees(Budget& budget) {
  budget.spend(cells_.size() + derives_.size() / kBitsPerUnit + kEntryCost * listed_.size());
  used_.assign(derives_.size(), false);
  used_[bit(index(0, length_), grammar_.start)] = true;
  for (Length to = length_; to > 0; --to) {
    for (Length from = 0; from < to; ++from) {
      // Unit rules lead to lower numbers.
      const Cell cell = cells_[index(from, to)];
      std::ranges::sort(std::span(listed_).subspan(cell.first, cell.count), std::greater());
      for (const Variable head : deriving(from, to)) {
        if (in_some_tree(head, from, to)) mark_parts(head, from, to, budget);
      }
    }
  }
}

void SpanChart::mark_parts(Variable head, Length from, Length to, Budget& budget) {
  for (const Alternative& alternative : grammar_.alternatives[head]) {
    budget.spend(2 + ends_[from].size());
    const auto [first, second] = alternative.parts;
    if (alternative.is_unit() && derives_[bit(index(from, to), first)])
      used_[bit(index(from, to), first)] = true;
    if (!alternative.is_pair()) continue;
    for (const Length cut : ends_[from]) {
      if (cut >= to) break;
      const std::size_t left = bit(index(from, cut), first);
      const std::size_t right = bit(index(cut, to), second);
      if (derives_[left] && derives_[right]) used_[left] = used_[right] = true;
    }
  }
}

}  // namespace nerode::context_free
