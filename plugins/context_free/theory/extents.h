#pragma once

#include "plugins/context_free/theory/binary_grammar.h"

namespace nerode::context_free {

/// A number of symbols. Sums stop at kEndless, which stands for any length out of reach and for infinity.
using Length = std::uint32_t;
inline constexpr Length kEndless = Length{1} << 30U;

[[nodiscard]] constexpr Length plus(Length left, Length right) {
  return std::min(left + right, kEndless);
}

/// A word with a gap.
struct Context {
  Word before;
  Word after;

  [[nodiscard]] Word around(WordView middle) const;
};

/// How short and how long the words of each variable are, and the shortest way to reach it.
///
/// Method: Knuth, "A Generalization of Dijkstra's Algorithm", Inf. Proc. Letters 6(1), 1977.
class Extents {
 public:
  /// The last step of the shortest way from the start to a variable.
  struct Approach {
    Variable parent = kNoVariable;
    Alternative alternative;
    /// Which of its parts the variable is.
    std::uint32_t side = 0;
  };

  explicit Extents(const BinaryGrammar& grammar);

  [[nodiscard]] Length shortest(Variable variable) const { return shortest_[variable]; }
  [[nodiscard]] Length longest(Variable variable) const { return longest_[variable]; }
  [[nodiscard]] Length shortest(const Alternative& alternative) const { return sum(shortest_, alternative); }
  [[nodiscard]] Length longest(const Alternative& alternative) const { return sum(longest_, alternative); }
  /// The fewest symbols that stand around the variable in a word of the language.
  [[nodiscard]] Length margin(Variable variable) const { return margin_[variable]; }
  [[nodiscard]] const Approach& approach(Variable variable) const { return approaches_[variable]; }

  void append_shortest(const Alternative& alternative, Word& word, Budget& budget) const;
  [[nodiscard]] Word shortest_word(const Alternative& alternative, Budget& budget) const;
  [[nodiscard]] Context shortest_context(Variable variable, Budget& budget) const;

 private:
  [[nodiscard]] static Length sum(const std::vector<Length>& lengths, const Alternative& alternative) {
    if (alternative.is_letter()) return 1;
    return plus(lengths[alternative.parts[0]], alternative.is_pair() ? lengths[alternative.parts[1]] : 0);
  }
  void find_shortest(const BinaryGrammar& grammar);
  void find_longest(const BinaryGrammar& grammar);
  void find_margins(const BinaryGrammar& grammar);

  std::vector<Length> shortest_;
  std::vector<Length> longest_;
  std::vector<Length> margin_;
  /// For each variable, how its shortest word begins to be derived.
  std::vector<Alternative> quickest_;
  std::vector<Approach> approaches_;
};

}  // namespace nerode::context_free
