#include "checkers/sets/run_matcher.h"

#include <set>

#include "checkers/sets/solver.h"
#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

constexpr std::uint64_t kCostOfWay = 30;
constexpr std::uint64_t kUnmet = UINT64_MAX;

/// What may come next: a bit for the end of the word, and one for each symbol, which several may share.
using Lookahead = std::uint64_t;
constexpr Lookahead kEnd = Lookahead{1} << 63U;
constexpr Lookahead kAnySymbol = ~kEnd;

Lookahead bit_of(Symbol symbol) {
  return Lookahead{1} << (symbol % 63);
}

/// A way of matching a prefix of the word.
struct RunWay {
  std::uint64_t read = 0;
  /// The value of each exponent. Then where each variable starts and ends, which is backwards if reversed.
  std::vector<std::uint64_t> found;

  auto operator<=>(const RunWay&) const = default;
};

using RunWays = std::vector<RunWay>;

class RunMatcher {
 public:
  /// With `values`, variables and exponents are looked up there, and nothing is recorded.
  RunMatcher(const Terms& terms, std::span<const TermId> exponents, const Values* values, const RunWord& word,
             Budget& budget)
      : terms_(terms), exponents_(exponents), values_(values), word_(word), budget_(budget) {
    budget.spend(kCostOfWay + 4 * word.runs().size());
    ends_.reserve(word.runs().size());
    for (const RunWord::Run& run : word.runs())
      ends_.push_back((ends_.empty() ? 0 : ends_.back()) + run.count);
  }

  RunWays advance(TermId id, RunWays ways, Lookahead then) {
    if (ways.empty()) return ways;
    budget_.spend(kCostOfWay);
    const Term& term = terms_[id];
    if (term.op == Op::kConcat)
      return advance(term.right, advance(term.left, std::move(ways), first(term.right, then)), then);
    RunWays next;
    for (const RunWay& way : ways) take(id, way, then, next);
    sort_unique(next);
    return next;
  }

  [[nodiscard]] RunWord part(std::uint64_t from, std::uint64_t to) const {
    RunWord piece;
    piece.add_part(word_, std::min(from, to), std::max(from, to), budget_);
    return from <= to ? piece : piece.reversed();
  }

 private:
  /// What the pattern, and then `then`, can start with. It may say too much.
  [[nodiscard]] Lookahead first(TermId id, Lookahead then) const {
    budget_.spend(2);
    const Term& term = terms_[id];
    switch (term.op) {
      case Op::kLiteral:
        return term.symbols.empty() ? then : bit_of(term.symbols.front());
      case Op::kAnyOf: {
        Lookahead any = 0;
        for (const Symbol symbol : term.symbols) any |= bit_of(symbol);
        return any;
      }
      case Op::kConcat:
        return first(term.left, first(term.right, then));
      case Op::kUnion:
        return first(term.left, then) | first(term.right, then);
      case Op::kStar:
      case Op::kPower:
        return first(term.left, then) | then;
      default:
        return kAnySymbol | then;
    }
  }

  /// The number of runs at the end of the word.
  [[nodiscard]] std::size_t run_at(std::uint64_t place) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(ends_, place) - ends_.begin());
  }

  [[nodiscard]] bool may_stop(std::size_t run, Lookahead then) const {
    return (then & (run == ends_.size() ? kEnd : bit_of(word_.runs()[run].symbol))) != 0;
  }

  void keep(RunWay way, Lookahead then, RunWays& next) const {
    budget_.spend(kCostOfWay + 4 * way.found.size());
    if (may_stop(run_at(way.read), then)) next.push_back(std::move(way));
  }

  /// The places from `from` to `to`, inclusive, at which `then` can follow.
  [[nodiscard]] std::vector<std::uint64_t> stops(std::uint64_t from, std::uint64_t to, Lookahead then) const {
    std::vector<std::uint64_t> places;
    for (std::size_t run = run_at(from); from <= to; ++run) {
      const std::uint64_t end = run == ends_.size() ? to + 1 : std::min(ends_[run], to + 1);
      const bool fits = may_stop(run, then);
      budget_.spend(2 + (fits ? 4 * (end - from) : 0));
      for (; fits && from < end; ++from) places.push_back(from);
      from = end;
    }
    return places;
  }

  /// How far these symbols, which are sorted, go on from the place.
  [[nodiscard]] std::uint64_t reach(std::uint64_t place, const Word& symbols) const {
    for (std::size_t run = run_at(place); run < ends_.size(); place = ends_[run++]) {
      budget_.spend(3);
      if (!std::ranges::binary_search(symbols, word_.runs()[run].symbol)) break;
    }
    return place;
  }

  void read(const RunWord& piece, RunWay way, Lookahead then, RunWays& next) const {
    for (const RunWord::Run& wanted : piece.runs()) {
      budget_.spend(6);
      const std::size_t run = run_at(way.read);
      way.read += wanted.count;
      if (run == ends_.size() || word_.runs()[run].symbol != wanted.symbol || way.read > ends_[run]) return;
    }
    keep(std::move(way), then, next);
  }

  void take(TermId id, const RunWay& way, Lookahead then, RunWays& next) {
    const Term& term = terms_[id];
    if (term.op == Op::kLiteral) {
      read(RunWord(term.symbols), way, then, next);
    } else if (term.op == Op::kAnyOf) {
      const std::size_t run = run_at(way.read);
      if (run < ends_.size() && has(term.symbols, word_.runs()[run].symbol))
        keep({way.read + 1, way.found}, then, next);
    } else if (term.op == Op::kUnion) {
      for (const TermId side : {term.left, term.right}) append(next, advance(side, {way}, then));
    } else if (term.op == Op::kStar) {
      repeat(term.left, way, then, next);
    } else if (term.op == Op::kPower) {
      raise(term, way, then, next);
    } else if (values_ == nullptr) {
      take_variable(term, way, then, next);
    } else if (const std::optional<RunWord> piece = Evaluator(terms_, *values_, budget_).run_word(id)) {
      read(*piece, way, then, next);
    }
  }

  void take_variable(const Term& variable, const RunWay& way, Lookahead then, RunWays& next) const {
    const std::size_t slot = exponents_.size() + std::size_t{2} * variable.variable();
    const std::size_t start = variable.op == Op::kWordVariable ? slot : slot + 1;
    const std::size_t end = variable.op == Op::kWordVariable ? slot + 1 : slot;
    if (way.found[slot] != kUnmet) return read(part(way.found[start], way.found[end]), way, then, next);
    for (const std::uint64_t place : stops(way.read, word_.size(), then)) {
      RunWay bound{place, way.found};
      bound.found[start] = way.read;
      bound.found[end] = place;
      keep(std::move(bound), then, next);
    }
  }

  static bool is_one_symbol(const Term& term) {
    return term.op == Op::kAnyOf || (term.op == Op::kLiteral && term.symbols.size() == 1);
  }

  void repeat(TermId base, const RunWay& start, Lookahead then, RunWays& next) {
    if (is_one_symbol(terms_[base])) {
      for (const std::uint64_t place : stops(start.read, reach(start.read, terms_[base].symbols), then))
        keep({place, start.found}, then, next);
      return;
    }
    std::set<RunWay> seen;
    const Lookahead again = first(base, then) | then;
    for (RunWays ways{start}; !ways.empty(); ways = advance(base, std::move(ways), again)) {
      budget_.spend(ways.size() * 3 * kCostOfWay);
      std::erase_if(ways, [&](const RunWay& way) { return !seen.insert(way).second; });
      for (const RunWay& way : ways) keep(way, then, next);
    }
  }

  [[nodiscard]] std::size_t slot_of(const Term& power) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(exponents_, power.right) - exponents_.begin());
  }

  /// Keeps the way unless it has already met this exponent with another count.
  void keep_counted(const Term& power, RunWay way, std::uint64_t count, Lookahead then, RunWays& next) const {
    if (values_ == nullptr) {
      std::uint64_t& known = way.found[slot_of(power)];
      if (known != kUnmet && known != count) return;
      known = count;
    }
    keep(std::move(way), then, next);
  }

  void raise(const Term& power, const RunWay& start, Lookahead then, RunWays& next) {
    const std::optional<std::uint64_t> wanted =
        values_ == nullptr ? start.found[slot_of(power)]
                           : Evaluator(terms_, *values_, budget_).long_exponent(power.right);
    if (!wanted) return;
    if (!is_one_symbol(terms_[power.left])) return raise_pattern(power, start, *wanted, then, next);
    const std::uint64_t furthest = reach(start.read, terms_[power.left].symbols);
    if (*wanted == kUnmet) {
      for (const std::uint64_t place : stops(start.read, furthest, then))
        keep_counted(power, {place, start.found}, place - start.read, then, next);
    } else if (*wanted <= furthest - start.read) {
      keep({start.read + *wanted, start.found}, then, next);
    }
  }

  void raise_pattern(const Term& power, const RunWay& start, std::uint64_t wanted, Lookahead then,
                     RunWays& next) {
    const Lookahead again = first(power.left, then) | then;
    RunWays ways{start};
    for (std::uint64_t count = 0; !ways.empty(); ++count) {
      if (wanted == kUnmet || count == wanted) {
        for (const RunWay& way : ways) keep_counted(power, way, count, then, next);
      }
      if (count == wanted) break;
      RunWays further = advance(power.left, ways, again);
      if (wanted == kUnmet && further == ways) throw OutOfBudget();
      ways = std::move(further);
    }
  }

  const Terms& terms_;
  std::span<const TermId> exponents_;
  const Values* values_;
  const RunWord& word_;
  Budget& budget_;
  /// Where each run ends.
  std::vector<std::uint64_t> ends_;
};

/// Whether some numbers meet the condition and give the exponents that the match found.
bool can_complete(const SetDefinition& set, const RunMatcher& matcher, const RunWay& way, Budget& budget) {
  budget.spend(4 * kCostOfWay);
  Values values(set.terms);
  values.run_words.resize(values.words.size());
  Box box;
  std::vector<Interval> counts(set.exponents.size());
  for (std::size_t i = 0; i < counts.size(); ++i) {
    if (way.found[i] == kUnmet) continue;
    counts[i] = point(static_cast<double>(way.found[i]));
    const Term& exponent = set.terms[set.exponents[i]];
    if (exponent.op == Op::kNumberVariable) box[exponent.variable()] = counts[i];
  }
  const VariableSet words = set.terms.variables_of(Type::kWord) & set.terms[set.pattern].variables;
  for (std::uint32_t variable = 0; variable < values.words.size(); ++variable) {
    if (!includes(words, variable)) continue;
    const std::size_t slot = counts.size() + std::size_t{2} * variable;
    if (way.found[slot] == kUnmet) throw OutOfBudget();
    values.run_words[variable] = matcher.part(way.found[slot], way.found[slot + 1]);
    box[variable] = point(static_cast<double>(values.run_words[variable].size()));
  }
  return find_numbers(set, box, counts, values, budget);
}

}  // namespace

bool is_member(const SetDefinition& set, const RunWord& word, Budget& budget) {
  if (std::ranges::any_of(word.runs(), [&](RunWord::Run run) { return run.symbol >= set.symbols; }))
    return false;
  RunWay start{0, std::vector(set.exponents.size() + 2 * set.terms.variables.size(), kUnmet)};
  for (std::size_t i = 0; i < set.exponents.size(); ++i) {
    const Term& exponent = set.terms[set.exponents[i]];
    if (exponent.op == Op::kConstant) start.found[i] = static_cast<std::uint64_t>(exponent.value);
  }
  RunMatcher matcher(set.terms, set.exponents, nullptr, word, budget);
  return std::ranges::any_of(matcher.advance(set.pattern, {start}, kEnd),
                             [&](const RunWay& way) { return can_complete(set, matcher, way, budget); });
}

bool matches(const Terms& terms, TermId pattern, const RunWord& word, const Values& values, Budget& budget) {
  return !RunMatcher(terms, {}, &values, word, budget).advance(pattern, {RunWay()}, kEnd).empty();
}

}  // namespace nerode::sets
