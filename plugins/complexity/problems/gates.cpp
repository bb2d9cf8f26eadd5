#include "plugins/complexity/problems/gates.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/complexity/problems/phrases.h"

// The recursion here follows the nesting of a value, which is limited where values are made.
namespace nerode::complexity {
namespace {

using Op = Gates::Op;

struct Operator {
  /// The first is the one that is written.
  std::array<std::string_view, 3> names;
  /// Negative for any number.
  int arity;
};

/// In the order of Op.
constexpr std::array<Operator, 9> kOperators{{{{"var", "input", "x"}, 1},
                                              {{"not", "¬", "!"}, 1},
                                              {{"and", "∧", "&"}, -1},
                                              {{"or", "∨", "|"}, -1},
                                              {{"xor", "⊕", "^"}, 2},
                                              {{"implies", "→", "->"}, 2},
                                              {{"iff", "↔", "<->"}, 2},
                                              {{"true", "1", "⊤"}, 0},
                                              {{"false", "0", "⊥"}, 0}}};

/// Reads the operator of a list such as {"and", 1, 2}, and checks the number of its operands.
Op operator_of(const Value& node) {
  const auto* list = node.as<Value::List>();
  const auto* name = list == nullptr || list->empty() ? nullptr : list->front().as<std::string>();
  const std::string word = name == nullptr ? "" : lowercase(printable(*name));
  const auto* found =
      std::ranges::find_if(kOperators, [&](const Operator& op) { return has(op.names, word); });
  if (found == kOperators.end()) throw BadInstance(say::kInstanceNotGate(abbreviated(to_lua(node))));
  if (found->arity >= 0 && found->arity != std::ssize(*list) - 1)
    throw BadInstance(say::kInstanceOperands(abbreviated(to_lua(node)), word, found->arity));
  return static_cast<Op>(found - kOperators.begin());
}

std::uint32_t add_literal(Gates& gates, int literal) {
  gates.variables = std::max(gates.variables, std::abs(literal));
  const std::uint32_t variable = gates.add({.variable = std::abs(literal)});
  return literal > 0 ? variable : gates.add({Op::kNot, {variable}});
}

std::uint32_t add_formula(Gates& gates, const Value& node, const Value& parent) {
  if (const auto* truth = node.as<Value::Truth>())
    return gates.add({*truth == Value::Truth::kTrue ? Op::kTrue : Op::kFalse});
  if (node.as<std::int64_t>() != nullptr) return add_literal(gates, as_literal(node, parent));
  Gates::Gate gate{operator_of(node)};
  const Value::List& list = *node.as<Value::List>();
  if (gate.op == Op::kVariable) return add_literal(gates, as_literal(list[1], node));
  for (std::size_t i = 1; i < list.size(); ++i) gate.inputs.push_back(add_formula(gates, list[i], node));
  return gates.add(std::move(gate));
}

std::uint32_t add_clauses(Gates& gates, const Value::List& rows) {
  Gates::Gate all{Op::kAnd};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Gates::Gate some{Op::kOr};
    for (const Value& entry : row_of(rows, i, "clauses"))
      some.inputs.push_back(add_literal(gates, as_literal(entry, rows[i])));
    all.inputs.push_back(gates.add(std::move(some)));
  }
  return gates.add(std::move(all));
}

Value formula_at(const Gates& gates, std::uint32_t index) {
  const Gates::Gate& gate = gates.gates[index];
  if (gate.op == Op::kVariable) return gate.variable;
  Value::List node{std::string(name_of(gate.op))};
  for (const std::uint32_t input : gate.inputs) node.push_back(formula_at(gates, input));
  return node;
}

}  // namespace

std::string_view name_of(Op op) {
  return kOperators[static_cast<std::size_t>(op)].names[0];
}

std::uint32_t Gates::add(Gate gate) {
  gates.push_back(std::move(gate));
  return output = count_of(gates) - 1;
}

Value Gates::as_formula() const {
  return Value::Record{{"variables", variables}, {"formula", formula_at(*this, output)}};
}

Value Gates::as_circuit() const {
  Value::List rows;
  for (const Gate& gate : gates) {
    Value::List row{std::string(name_of(gate.op))};
    if (gate.op == Op::kVariable) row.emplace_back(gate.variable);
    for (const std::uint32_t input : gate.inputs) row.emplace_back(input + 1);
    rows.emplace_back(std::move(row));
  }
  return Value::Record{{"variables", variables}, {"gates", std::move(rows)}, {"output", output + 1}};
}

Gates read_formula_gates(const Value& value, Budget& budget) {
  Gates gates;
  if (value.find("formula") == nullptr && value.find("clauses") != nullptr) {
    add_clauses(gates, list_field(value, "clauses"));
  } else {
    add_formula(gates, field(value, "formula"), field(value, "formula"));
  }
  gates.variables = variables_field(value, gates.variables, budget);
  return gates;
}

Gates read_circuit_gates(const Value& value, Budget& budget) {
  Gates gates;
  for (const Value& row : list_field(value, "gates")) {
    Gates::Gate gate{operator_of(row)};
    for (const Value& operand : std::span(*row.as<Value::List>()).subspan(1)) {
      const auto* number = operand.as<std::int64_t>();
      if (number == nullptr || *number < 1 ||
          (gate.op != Op::kVariable && *number > std::ssize(gates.gates))) {
        throw BadInstance((gate.op == Op::kVariable ? say::kInstanceNotVariable : say::kInstanceLaterGate)(
            gates.gates.size() + 1, abbreviated(to_lua(row)), label_of(operand)));
      }
      if (gate.op == Op::kVariable) {
        gate.variable = as_literal(operand, row);
      } else {
        gate.inputs.push_back(static_cast<std::uint32_t>(*number - 1));
      }
    }
    gates.variables = std::max(gates.variables, gate.variable);
    gates.add(std::move(gate));
  }
  const std::int64_t count = std::ssize(gates.gates);
  const std::int64_t output = value.find("output") != nullptr ? integer_field(value, "output") : count;
  if (output < 1 || output > count) throw BadInstance(say::kInstanceNoOutput(output, count));
  gates.output = static_cast<std::uint32_t>(output - 1);
  gates.variables = variables_field(value, gates.variables, budget);
  return gates;
}

}  // namespace nerode::complexity
