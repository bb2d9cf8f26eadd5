#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/text/position.h"

namespace nerode::complexity::logic {

enum class Connective { kVariable, kFalse, kTrue, kNot, kAnd, kOr, kXor, kNand, kNor, kIff, kImplies };

using Variable = std::uint32_t;
/// By variable.
using Assignment = std::vector<bool>;

struct Gate {
  Connective connective = Connective::kFalse;
  /// Earlier gates. kNot has one, kIff and kImplies have two, and the other connectives one or more.
  std::vector<std::uint32_t> operands;
  /// Only for kVariable.
  Variable variable = 0;
  Position position;
};

/// A Boolean circuit with one output. A formula is a circuit in which no gate is used twice.
struct Circuit {
  std::vector<Gate> gates;
  std::uint32_t output = 0;
  /// All variables are below this number.
  std::uint32_t variables = 0;
};

/// For each gate, whether the output depends on it.
[[nodiscard]] std::vector<bool> used_gates(const Circuit& circuit);

// The plain evaluator confirms each counterexample, and shares no code with the search for them.

/// The value of each gate. Requires: every variable has a value.
[[nodiscard]] std::vector<bool> evaluate(const Circuit& circuit, const Assignment& assignment);

/// The least assignment that begins with `start` and makes the circuit true.
[[nodiscard]] std::optional<Assignment> satisfying_extension(const Circuit& circuit, const Assignment& start,
                                                             Budget& budget);

}  // namespace nerode::complexity::logic
