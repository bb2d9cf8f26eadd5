#pragma once

#include "plugins/complexity/problems/problem.h"

/// What formulas of any shape and circuits share. A formula is a circuit in which no gate is used twice.
namespace nerode::complexity {

struct Gates {
  enum class Op : std::uint8_t { kVariable, kNot, kAnd, kOr, kXor, kImplies, kIff, kTrue, kFalse };
  struct Gate {
    Op op = Op::kVariable;
    /// Earlier gates, from 0.
    Indices inputs;
    int variable = 0;
  };

  int variables = 0;
  std::vector<Gate> gates;
  std::uint32_t output = 0;

  std::uint32_t add(Gate gate);

  [[nodiscard]] Value as_formula() const;
  [[nodiscard]] Value as_circuit() const;
};

[[nodiscard]] std::string_view name_of(Gates::Op op);

[[nodiscard]] Gates read_formula_gates(const Value& value, Budget& budget);
[[nodiscard]] Gates read_circuit_gates(const Value& value, Budget& budget);

}  // namespace nerode::complexity
