#include "checkers/sets/traits.h"

#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

class TraitFinder {
 public:
  TraitFinder(const Terms& terms, std::uint32_t variable) : terms_(terms), variable_(variable) {}

  Traits find(const SetDefinition& set) {
    traits_.individual = occurrences(set.pattern) > 1;
    for (const TermId exponent : set.exponents) visit(exponent, 0);
    visit(set.condition, 0);
    sort_unique(traits_.tallies);
    sort_unique(traits_.tests);
    for (const TermId conjunct : terms_.conjuncts(set.condition)) {
      if (has(traits_.tests, conjunct)) traits_.required.push_back(conjunct);
    }
    return std::move(traits_);
  }

 private:
  [[nodiscard]] bool mentions(TermId id) const {
    return id != kNoTerm && includes(terms_[id].variables, variable_);
  }

  /// Under a repetition, one counts as two.
  [[nodiscard]] std::uint32_t occurrences(TermId id) const {
    if (!mentions(id)) return 0;
    const Term& term = terms_[id];
    if (term.is_word_variable()) return 1;
    if (term.op == Op::kStar || term.op == Op::kPower) return occurrences(term.left) > 0 ? 2 : 0;
    return occurrences(term.left) + occurrences(term.right);
  }

  /// Of the term's value only the remainder matters, unless `modulus` is 0.
  void visit(TermId id, std::uint32_t modulus) {
    if (!mentions(id)) return;
    const Term& term = terms_[id];
    if (term.op == Op::kLength) return visit_exponents(term.left);
    if (term.op == Op::kCount) return visit_count(term, modulus);
    if (term.op == Op::kValue) return visit_value(term, modulus);
    if (term.op == Op::kSameWord || term.op == Op::kIn) return visit_test(id);
    if (term.op == Op::kModulo) {
      const Term& divisor = terms_[term.right];
      const bool usable = divisor.op == Op::kConstant && divisor.value < INT32_MAX;
      modulus = usable ? static_cast<std::uint32_t>(divisor.value) : 0;
    } else if (term.op != Op::kAdd && term.op != Op::kSubtract && term.op != Op::kMultiply) {
      modulus = 0;
    }
    // A factor of 1/2 would bring the rest of the other factor back into play.
    if (term.op == Op::kMultiply && (may_be_fraction(term.left) || may_be_fraction(term.right))) modulus = 0;
    visit(term.left, modulus);
    visit(term.right, modulus);
  }

  [[nodiscard]] bool may_be_fraction(TermId id) const {
    return !terms_[id].integral && terms_[id].op != Op::kValue;
  }

  void visit_exponents(TermId word) {
    for (const TermId power : terms_.parts(word, Op::kPower)) visit(terms_[power].right, 0);
    for (const TermId numeral : terms_.parts(word, Op::kNumeral)) traits_.individual |= mentions(numeral);
  }

  void visit_count(const Term& count, std::uint32_t modulus) {
    const Term& counted = terms_[count.right];
    if (counted.op == Op::kAnyOf || (counted.op == Op::kLiteral && counted.symbols.size() == 1)) {
      traits_.tallies.push_back({Tally::Kind::kSymbols, counted.symbols, modulus});
      visit_exponents(count.left);
    } else if (counted.op == Op::kLiteral && !counted.symbols.empty() &&
               terms_[count.left].op == Op::kWordVariable) {
      traits_.tallies.push_back({Tally::Kind::kFactor, counted.symbols, modulus});
    } else {
      traits_.individual = true;
    }
  }

  void visit_value(const Term& value, std::uint32_t modulus) {
    const Term& numeral = terms_[value.left];
    if (modulus == 0 || !numeral.is_word_variable()) {
      traits_.individual = true;
      return;
    }
    const bool backwards = numeral.op == Op::kReversedVariable;
    traits_.tallies.push_back(
        {backwards ? Tally::Kind::kValueBackwards : Tally::Kind::kValue, value.symbols, modulus});
  }

  void visit_test(TermId id) {
    const Term& test = terms_[id];
    const Term& left = terms_[test.left];
    const Term& right = terms_[test.right];
    const bool palindrome = right.op == Op::kReversedVariable && right.value == left.value;
    if (left.op == Op::kWordVariable && (palindrome || right.variables == 0)) {
      traits_.tests.push_back(id);
    } else {
      traits_.individual = true;
    }
  }

  const Terms& terms_;
  std::uint32_t variable_;
  Traits traits_;
};

}  // namespace

Traits traits_of(const SetDefinition& set, std::uint32_t variable) {
  return TraitFinder(set.terms, variable).find(set);
}

}  // namespace nerode::sets
