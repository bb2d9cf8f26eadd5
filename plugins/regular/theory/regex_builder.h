#pragma once

#include <map>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/regex.h"

namespace nerode::regular {

/// Builds expressions and simplifies them as one would by hand: ∅ and ε vanish where they can, equal
/// alternatives merge, common beginnings and ends are factored out, and `ε|xx*` becomes `x*`.
/// Results use only union, concatenation and star, and ∅ is never part of a larger one.
class RegexBuilder {
 public:
  /// Equal terms have equal numbers.
  using Term = std::uint32_t;
  static constexpr Term kNothing = 0;
  static constexpr Term kEmptyWord = 1;

  /// The budget must outlive it.
  explicit RegexBuilder(Budget& budget);

  Term symbol(Symbol symbol);
  Term either(Term left, Term right);
  Term concat(Term left, Term right);
  Term star(Term term);
  Term add(const Regex& regex);

  /// The same language with no ε in the expression. Where nothing else can stand for it, `∅*` does.
  [[nodiscard]] Regex without_epsilon(Term term);
  [[nodiscard]] Regex regex(Term term) const;
  /// The occurrences of symbols. It stops growing far above any limit.
  [[nodiscard]] std::uint64_t size(Term term) const { return nodes_[term].size; }

 private:
  using Terms = std::vector<Term>;
  struct Node {
    Regex::Op op;
    /// The operands, or else the symbol.
    Terms parts;
    bool nullable = false;
    std::uint64_t size = 0;
  };

  Term united(Term left, Term right);
  /// A concatenation without ε, given in `bare` what each of its parts is without it.
  Term bare_concat(const Terms& parts, const Terms& bare);
  Term intern(Regex::Op op, Terms parts);
  /// The operands if the term has that operator, and otherwise the term itself.
  [[nodiscard]] Terms operands(Term term, Regex::Op op) const;
  [[nodiscard]] std::vector<bool> parts_of(Term term) const;
  Term sequence(const Terms& factors);
  Term choice(Terms alternatives);
  Term without_empty_alternative(Term term);
  /// `x*` if the term is `xx*` or `x*x`, and otherwise the term.
  [[nodiscard]] Term star_if_repetition(Term term) const;
  /// One term for both, if it is shorter than their union. Otherwise kNothing.
  Term merged(Term left, Term right, std::uint32_t depth);
  Term either(Term left, Term right, std::uint32_t depth);

  Budget& budget_;
  std::vector<Node> nodes_;
  std::map<std::pair<Regex::Op, Terms>, Term> known_;
};

}  // namespace nerode::regular
