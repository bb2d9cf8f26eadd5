#pragma once

#include <optional>
#include <vector>

#include "plugins/complexity/theory/logic/circuit.h"

/// The form and size of a formula or circuit. Brackets never matter, and gates are given by index.
namespace nerode::complexity::logic {

/// A clause of a CNF, or a conjunction of a DNF.
struct Clause {
  std::uint32_t gate = 0;
  /// Each is twice a variable, plus 1 if it is negated. A repeated literal is listed again.
  std::vector<std::uint32_t> literals;
};

struct NormalForm {
  std::vector<Clause> clauses;
  /// The gates that are in the way of the form.
  std::vector<std::uint32_t> obstacles;
};

/// Reads a formula as a CNF if `outer` is kAnd, and as a DNF if it is kOr. A constant may stand for the empty
/// clause or for the formula without clauses. Requires: no gate with operands is used twice.
[[nodiscard]] NormalForm normal_form(const Circuit& formula, Connective outer);

/// The gates that are no conjunction, disjunction, constant or literal.
[[nodiscard]] std::vector<std::uint32_t> obstacles_to_nnf(const Circuit& formula);

/// Where the text of a part of a formula begins, on the line of its connective.
[[nodiscard]] Position start_of(const Circuit& circuit, std::uint32_t gate);

struct Size {
  /// Without variables and constants.
  std::uint64_t gates = 0;
  /// The gates on a longest path from a variable or constant to the output.
  std::uint64_t depth = 0;
  /// Occurrences of variables.
  std::uint64_t literals = 0;
};

/// Whether a gate with k operands counts once, or as the flattest tree of k - 1 gates.
enum class WideGates { kAsOne, kAsTree };

/// Gates that the output does not depend on are not counted.
[[nodiscard]] Size size_of(const Circuit& circuit, WideGates wide_gates);

}  // namespace nerode::complexity::logic
