#pragma once

#include <optional>
#include <vector>

#include "plugins/complexity/theory/logic/circuit.h"

/// From a Boolean function to formulas and circuits of a wanted shape.
namespace nerode::complexity::logic {

/// Rows are numbered as binary numbers, with variable 0 first.
struct TruthTable {
  std::uint32_t variables = 0;
  std::vector<bool> values;

  [[nodiscard]] Assignment assignment(std::size_t row) const;
};

/// Over the first `variables`; the others are helpers. Requires: at most 16 variables.
[[nodiscard]] TruthTable truth_table(const Circuit& circuit, std::uint32_t variables, Budget& budget);

/// Literals, each twice a variable plus 1 if it is negated.
using Term = std::vector<std::uint32_t>;

/// The clauses of the canonical CNF if `outer` is kAnd, and the conjunctions of the DNF if it is kOr.
[[nodiscard]] std::vector<Term> canonical_terms(const TruthTable& table, Connective outer);
/// The prime implicates if `outer` is kAnd, and the prime implicants if it is kOr. Cost: O(n 3^n).
[[nodiscard]] std::vector<Term> prime_terms(const TruthTable& table, Connective outer, Budget& budget);
/// For each canonical term, which of `terms` can stand in for it.
[[nodiscard]] std::vector<std::vector<std::uint32_t>> stand_ins(const std::vector<Term>& canonical,
                                                                const std::vector<Term>& terms,
                                                                Budget& budget);
[[nodiscard]] Circuit formula_of(const std::vector<Term>& terms, Connective outer);

/// Clauses of at most three literals, with a helper for each gate. Tseitin's transformation.
[[nodiscard]] std::vector<Term> defining_clauses(const Circuit& circuit);
/// Splits longer clauses with helpers from `first_helper` on. Requires: `width` is at least 3.
[[nodiscard]] std::vector<Term> narrowed(const std::vector<Term>& clauses, std::size_t width,
                                         Variable first_helper);

/// The same function without gates that have more than two operands.
[[nodiscard]] Circuit with_binary_gates(const Circuit& circuit);

struct Recipe {
  /// Connectives and constants.
  std::vector<Connective> basis;
  /// No gate is used twice.
  bool is_formula = false;
  std::uint32_t most_gates = 0;
  std::uint32_t most_depth = UINT32_MAX;
};

/// A circuit with the fewest gates of at most two operands, or nothing if the recipe allows none.
/// Requires: at least one variable. Method: a SAT instance for each size, as in Knuth, TAOCP 7.2.2.2.
[[nodiscard]] std::optional<Circuit> smallest_circuit(const TruthTable& table, const Recipe& recipe,
                                                      Budget& budget);

/// Replaces each gate by a few from the basis. Nothing if the basis cannot express one of them.
[[nodiscard]] std::optional<Circuit> in_basis(const Circuit& circuit, const std::vector<Connective>& basis,
                                              Budget& budget);

/// Whether the whole basis preserves 0, preserves 1, is monotone or is affine, and the function is not.
/// These are four of Post's five classes; no connective here but negation is in the fifth.
[[nodiscard]] bool is_beyond(const TruthTable& table, const std::vector<Connective>& basis);

}  // namespace nerode::complexity::logic
