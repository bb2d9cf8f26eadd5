#include "checkers/sets/pattern_slices.h"

#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

constexpr std::uint64_t kCostOfRemembering = 40;

}  // namespace

Interval PatternSlices::lengths(TermId id, Budget& budget) {
  if (closed_lengths_[id]) return *closed_lengths_[id];
  const Interval range = Bounds(terms_, box_, &binding_.values, budget).length(id);
  if (terms_[id].variables == 0) closed_lengths_[id] = range;
  return range;
}

std::uint32_t PatternSlices::count_in(const Term& power, Budget& budget) const {
  return Evaluator(terms_, binding_.values, budget).exponent(power.right).value_or(UINT32_MAX);
}

Slice PatternSlices::of_symbol(Symbol symbol, Budget& budget) {
  while (symbols_.size() <= symbol) symbols_.push_back(store_.of_word(Word{count_of(symbols_)}, budget));
  return symbols_[symbol];
}

Slice PatternSlices::of(TermId id, std::uint32_t length, Budget& budget) {
  budget.spend(4);
  const bool closed = terms_[id].variables == 0;
  if (closed) {
    if (const auto known = closed_.find(id + 1, length)) return *known;
  } else if (const auto known = under_binding_.find({id, length, 0}); known != under_binding_.end()) {
    return known->second;
  }
  budget.spend(kCostOfRemembering);
  const Slice slice = lengths(id, budget).meets(point(length)) ? build(id, length, budget) : kNoWords;
  if (closed) {
    closed_.insert(id + 1, length, slice);
  } else {
    under_binding_[{id, length, 0}] = slice;
  }
  return slice;
}

template <class Rest>
Slice PatternSlices::products(TermId front, Interval front_lengths, std::uint32_t length, Rest rest,
                              Budget& budget) {
  const Interval own = lengths(front, budget);
  const double shortest = std::max({own.low, front_lengths.low, 0.0});
  const double longest = std::min({own.high, front_lengths.high, static_cast<double>(length)});
  Slice all = kNoWords;
  if (shortest > longest) return all;
  for (auto cut = static_cast<std::uint32_t>(shortest); cut <= longest; ++cut) {
    const Slice first = of(front, cut, budget);
    if (first != kNoWords) all = store_.unite(all, store_.concat(first, rest(length - cut), budget), budget);
  }
  return all;
}

Slice PatternSlices::build(TermId id, std::uint32_t length, Budget& budget) {
  const Term& term = terms_[id];
  switch (term.op) {
    case Op::kLiteral:
      return store_.of_word(term.symbols, budget);
    case Op::kAnyOf: {
      std::vector<SliceArc> arcs;
      for (const Symbol symbol : term.symbols) arcs.push_back({symbol, kEmptyWord});
      return store_.node(arcs, budget);
    }
    case Op::kUnion: {
      const Slice left = of(term.left, length, budget);
      return store_.unite(left, of(term.right, length, budget), budget);
    }
    case Op::kConcat:
      return products(
          term.left, point(length) - lengths(term.right, budget), length,
          [&](std::uint32_t rest) { return of(term.right, rest, budget); }, budget);
    case Op::kStar:
      if (length == 0) return kEmptyWord;
      return products(
          term.left, {1, kInfinity}, length, [&](std::uint32_t rest) { return of(id, rest, budget); },
          budget);
    case Op::kPower:
      return of_power(term.left, count_in(term, budget), length, budget);
    default:
      return of_variable(term, budget);
  }
}

Slice PatternSlices::of_variable(const Term& term, Budget& budget) {
  Slice slice = binding_.slices[term.variable()];
  if (slice == kNoWords) slice = store_.of_word(binding_.values.words[term.variable()], budget);
  return term.op == Op::kWordVariable ? slice : store_.reverse(slice, budget);
}

Slice PatternSlices::of_power(TermId id, std::uint32_t count, std::uint32_t length, Budget& budget) {
  // Beyond one for each symbol, further factors can only be ε.
  count = std::min(count, length + 1);
  if (count == 0) return length == 0 ? kEmptyWord : kNoWords;
  const Interval each = lengths(id, budget);
  if (!(each * point(count)).meets(point(length))) return kNoWords;
  if (each.is_point()) return runs_.power(of(id, length / count, budget), count, budget);
  std::map<Key, Slice>& memo = terms_[id].variables == 0 ? powers_of_closed_ : under_binding_;
  budget.spend(kCostOfRemembering);
  if (const auto known = memo.find({id, length, count}); known != memo.end()) return known->second;
  const Slice slice = products(
      id, {}, length, [&](std::uint32_t rest) { return of_power(id, count - 1, rest, budget); }, budget);
  return memo[{id, length, count}] = slice;
}

/// False if the factor has no word of that length.
bool PatternSlices::add_runs(TermId factor, std::uint32_t length, Budget& budget) {
  const Term& term = terms_[factor];
  if (length > 0 && term.is_word_variable() && binding_.slices[term.variable()] == kNoWords) {
    const Word& word = binding_.values.words[term.variable()];
    if (word.size() != length) return false;
    for (std::size_t i = 0; i < length; ++i) {
      runs_.add_run(of_symbol(word[term.op == Op::kWordVariable ? i : length - 1 - i], budget), 1, budget);
    }
    return true;
  }
  std::uint32_t count = 1;
  if (length > 0 && term.op == Op::kPower && lengths(term.left, budget).is_point()) {
    count = count_in(term, budget);
    if (count == 0 || length % count != 0) return false;
    factor = term.left;
  }
  const Slice base = of(factor, length / count, budget);
  if (base != kNoWords) runs_.add_run(base, count, budget);
  return base != kNoWords;
}

void PatternSlices::collect(TermId pattern, std::uint32_t length, Budget& budget) {
  under_binding_.clear();
  for (std::size_t i = 0; i < terms_.variables.size(); ++i)
    box_[i] = point(binding_.values.numbers[i].approximate());
  for (; terms_[pattern].op == Op::kConcat; pattern = terms_[pattern].right) {
    const Interval front = lengths(terms_[pattern].left, budget);
    if (!front.is_point()) break;
    if (front.low > length ||
        !add_runs(terms_[pattern].left, static_cast<std::uint32_t>(front.low), budget)) {
      return runs_.drop_product();
    }
    length -= static_cast<std::uint32_t>(front.low);
  }
  if (!add_runs(pattern, length, budget)) return runs_.drop_product();
  runs_.end_product();
}

}  // namespace nerode::sets
