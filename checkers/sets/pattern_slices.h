#pragma once

#include <map>

#include "checkers/sets/bounds.h"
#include "checkers/sets/runs.h"
#include "checkers/words/pair_memo.h"

namespace nerode::sets {

/// Values for all variables, where a word variable may stand for a whole slice of words that the condition
/// cannot tell apart.
struct Binding {
  explicit Binding(const Terms& terms) : values(terms), slices(terms.variables.size()) {}

  /// For such a variable, one of its words.
  Values values;
  /// kNoWords for a variable that stands for just its value.
  std::vector<Slice> slices;
};

/// The words of patterns, by length.
class PatternSlices {
 public:
  /// All arguments must outlive it.
  PatternSlices(const Terms& terms, const Binding& binding, SliceStore& store)
      : terms_(terms), binding_(binding), store_(store), runs_(store), closed_lengths_(terms.size()) {}

  /// Under the binding that `collect` last saw. Patterns without variables may be asked for at any time.
  [[nodiscard]] Slice of(TermId id, std::uint32_t length, Budget& budget);

  /// Adds the pattern's words of that length under the binding as it is now.
  /// Requires: it makes every exponent a natural number.
  void collect(TermId pattern, std::uint32_t length, Budget& budget);
  /// All that was collected since the last call.
  [[nodiscard]] Slice take_collected(Budget& budget) { return runs_.take_union(budget); }

 private:
  [[nodiscard]] Interval lengths(TermId id, Budget& budget);
  [[nodiscard]] std::uint32_t count_in(const Term& power, Budget& budget) const;
  [[nodiscard]] Slice build(TermId id, std::uint32_t length, Budget& budget);
  [[nodiscard]] Slice of_variable(const Term& term, Budget& budget);
  [[nodiscard]] Slice of_power(TermId id, std::uint32_t count, std::uint32_t length, Budget& budget);
  template <class Rest>
  [[nodiscard]] Slice products(TermId front, Interval front_lengths, std::uint32_t length, Rest rest,
                               Budget& budget);
  [[nodiscard]] bool add_runs(TermId factor, std::uint32_t length, Budget& budget);
  [[nodiscard]] Slice of_symbol(Symbol symbol, Budget& budget);

  /// A term, a length, and for a power the count.
  using Key = std::array<std::uint32_t, 3>;

  const Terms& terms_;
  const Binding& binding_;
  SliceStore& store_;
  RunUnion runs_;
  Box box_;
  std::vector<std::optional<Interval>> closed_lengths_;
  std::vector<Slice> symbols_;
  PairMemo closed_;
  std::map<Key, Slice> powers_of_closed_;
  std::map<Key, Slice> under_binding_;
};

}  // namespace nerode::sets
