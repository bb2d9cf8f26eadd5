#include "plugins/context_free/prover/form_algebra.h"

#include <numeric>

#include "plugins/context_free/prover/grammar_pair.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kFormCost = 24;
/// How many lengths past its shortest word a guess about a form looks at.
constexpr Length kLookAhead = 4;
constexpr std::uint32_t kLongestExpansion = 8;
/// `words` recurses once for each variable of a form.
constexpr std::size_t kLongestForm = 500;

}  // namespace

FormAlgebra::FormAlgebra(const BinaryGrammar& grammar, Budget& budget)
    : budget_(budget), slicer_(grammar, store_, GrammarSlicer::Depth::kAllAlike), moves_(grammar.size()) {
  words_[intern({})].push(kEmptyWord);
  find_expansions();
  find_moves();
}

FormId FormAlgebra::intern(const std::vector<Variable>& variables) {
  if (variables.size() > kLongestForm) throw OutOfBudget();
  budget_.spend(kFormCost + 2 * variables.size());
  const SequenceTable::Entry entry = forms_.intern(variables);
  if (entry.is_new) words_.emplace_back();
  return entry.id;
}

FormId FormAlgebra::expansion(const Alternative& alternative) {
  FormId form = kEmptyForm;
  for (const Variable part : alternative.variables()) form = joined(form, of(part));
  return form;
}

void FormAlgebra::find_expansions() {
  const BinaryGrammar& grammar = slicer_.grammar();
  std::vector<Variable> order(grammar.size());
  std::iota(order.begin(), order.end(), 0);
  for (const Variable variable : order) expansions_.push_back(intern({variable}));
  // The parts of an only rule have shorter words than its head, or a lower number.
  std::ranges::stable_sort(order, {},
                           [&](Variable variable) { return slicer_.extents().shortest(variable); });
  for (const Variable variable : order) {
    const std::vector<Alternative>& alternatives = grammar.alternatives[variable];
    if (alternatives.size() > 1 || alternatives.front().is_letter()) continue;
    const FormId form = expansion(alternatives.front());
    if (size(form) <= kLongestExpansion) expansions_[variable] = form;
  }
}

void FormAlgebra::find_moves() {
  const BinaryGrammar& grammar = slicer_.grammar();
  for (const std::vector<Variable>& single :
       members_of(components_of(grammar.size(), left_corners_in(grammar)))) {
    std::vector<Move>& own = moves_[single.front()];
    for (const Alternative& alternative : grammar.alternatives[single.front()]) {
      const auto [first, second] = alternative.parts;
      if (alternative.is_letter()) {
        own.push_back({first, kEmptyForm});
        continue;
      }
      const FormId tail = alternative.is_pair() ? of(second) : kEmptyForm;
      for (const Move& move : moves_[first]) own.push_back({move.symbol, joined(move.rest, tail)});
    }
    sort_unique(own);
  }
}

FormId FormAlgebra::joined(FormId front, FormId back) {
  std::vector<Variable> variables;
  variables.reserve(size(front) + size(back));
  append(variables, forms_[front]);
  append(variables, forms_[back]);
  return intern(variables);
}

std::pair<FormId, FormId> FormAlgebra::cut(FormId form, std::uint32_t at) {
  const std::span<const Variable> all = forms_[form];
  const std::vector<Variable> front(all.begin(), all.begin() + at);
  const std::vector<Variable> back(all.begin() + at, all.end());
  return {intern(front), intern(back)};
}

std::vector<FormAlgebra::Move> FormAlgebra::moves(FormId form) {
  if (form == kEmptyForm) return {};
  std::vector<Move> all = moves_[forms_[form].front()];
  const FormId tail = cut(form, 1).second;
  for (Move& move : all) move.rest = joined(move.rest, tail);
  sort_unique(all);
  return all;
}

FormSet FormAlgebra::after(const FormSet& forms, Symbol symbol) {
  FormSet rests;
  for (const FormId form : forms) {
    if (form == kEmptyForm) continue;
    const FormId tail = cut(form, 1).second;
    for (const Move& move :
         std::ranges::equal_range(moves_[forms_[form].front()], symbol, {}, &Move::symbol)) {
      rests.push_back(joined(move.rest, tail));
    }
  }
  sort_unique(rests);
  return rests;
}

Length FormAlgebra::shortest(FormId form) const {
  Length length = 0;
  for (const Variable variable : forms_[form]) length = plus(length, slicer_.extents().shortest(variable));
  return length;
}

Word FormAlgebra::shortest_word(FormId form) {
  Word word;
  for (const Variable variable : forms_[form]) {
    slicer_.extents().append_shortest(Alternative::unit(variable), word, budget_);
  }
  return word;
}

const SliceRow& FormAlgebra::words(FormId form, Length longest) {
  budget_.spend(4);
  SliceRow& row = words_[form];
  if (form == kEmptyForm || row.size() > longest) return row;
  const Variable first = forms_[form].front();
  const FormId tail = cut(form, 1).second;
  const SliceRow& rest = words(tail, longest - std::min(longest, slicer_.extents().shortest(first)));
  while (plus(slicer_.lengths_done(), shortest(tail)) <= longest) std::ignore = slicer_.next(budget_);
  std::vector<Slice> products;
  while (row.size() <= longest) {
    budget_.spend(4);
    append_products(slicer_.row(first), rest, row.size(), store_, products, budget_);
    row.push(unite_all(products, store_, budget_));
  }
  return row;
}

bool FormAlgebra::seems_within(FormId form, const FormSet& others) {
  const Length least = shortest(form);
  for (Length length = least; length <= least + kLookAhead; ++length) {
    Slice left_over = words(form, length)[length];
    for (std::size_t i = 0; i < others.size() && left_over != kNoWords; ++i) {
      left_over = store_.subtract(left_over, words(others[i], length)[length], budget_);
    }
    if (left_over != kNoWords) return false;
  }
  return true;
}

bool FormAlgebra::seems_to_meet(FormId form, FormId other) {
  const Length least = std::max(shortest(form), shortest(other));
  for (Length length = least; length <= least + kLookAhead; ++length) {
    const Slice own = words(form, length)[length];
    if (store_.intersect(own, words(other, length)[length], budget_) != kNoWords) return true;
  }
  return false;
}

}  // namespace nerode::context_free
