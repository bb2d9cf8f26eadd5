#include "plugins/complexity/theory/logic/shape.h"

#include <algorithm>
#include <queue>

namespace nerode::complexity::logic {
namespace {

/// The operands of a gate and of all gates of that connective directly below it, from left to right.
std::vector<std::uint32_t> flattened(const Circuit& formula, std::uint32_t root, Connective connective) {
  std::vector<std::uint32_t> parts;
  std::vector<std::uint32_t> open{root};
  while (!open.empty()) {
    const std::uint32_t index = open.back();
    const Gate& gate = formula.gates[index];
    open.pop_back();
    if (gate.connective == connective) {
      open.insert(open.end(), gate.operands.rbegin(), gate.operands.rend());
    } else {
      parts.push_back(index);
    }
  }
  return parts;
}

std::optional<std::uint32_t> literal_of(const Circuit& formula, const Gate& gate) {
  const bool negated = gate.connective == Connective::kNot;
  const Gate& inner = negated ? formula.gates[gate.operands.front()] : gate;
  if (inner.connective != Connective::kVariable) return std::nullopt;
  return inner.variable * 2 + (negated ? 1 : 0);
}

Connective neutral_of(Connective connective) {
  return connective == Connective::kAnd ? Connective::kTrue : Connective::kFalse;
}

/// Joining the two shallowest operands first gives the flattest tree.
std::uint64_t depth_of_tree(const std::vector<std::uint64_t>& operands) {
  std::priority_queue open(operands.begin(), operands.end(), std::greater<>());
  while (open.size() > 1) {
    open.pop();
    const std::uint64_t joined = open.top() + 1;
    open.pop();
    open.push(joined);
  }
  return open.top();
}

}  // namespace

NormalForm normal_form(const Circuit& formula, Connective outer) {
  const Connective inner = outer == Connective::kAnd ? Connective::kOr : Connective::kAnd;
  NormalForm form;
  for (const std::uint32_t part : flattened(formula, formula.output, outer)) {
    if (formula.gates[part].connective == neutral_of(outer)) continue;
    Clause& clause = form.clauses.emplace_back(Clause{part});
    if (formula.gates[part].connective == neutral_of(inner)) continue;
    for (const std::uint32_t member : flattened(formula, part, inner)) {
      if (const auto literal = literal_of(formula, formula.gates[member])) {
        clause.literals.push_back(*literal);
      } else {
        form.obstacles.push_back(member);
      }
    }
  }
  return form;
}

std::vector<std::uint32_t> obstacles_to_nnf(const Circuit& formula) {
  std::vector<std::uint32_t> obstacles;
  for (std::uint32_t index = 0; index < formula.gates.size(); ++index) {
    const Gate& gate = formula.gates[index];
    const bool is_junction = gate.connective == Connective::kAnd || gate.connective == Connective::kOr;
    if (!is_junction && !gate.operands.empty() && !literal_of(formula, gate)) obstacles.push_back(index);
  }
  return obstacles;
}

Position start_of(const Circuit& circuit, std::uint32_t gate) {
  Position start = circuit.gates[gate].position;
  while (!circuit.gates[gate].operands.empty()) {
    gate = circuit.gates[gate].operands.front();
    if (circuit.gates[gate].position.line != start.line) break;
    start = std::min(start, circuit.gates[gate].position);
  }
  return start;
}

Size size_of(const Circuit& circuit, WideGates wide_gates) {
  const std::vector<bool> used = used_gates(circuit);
  std::vector<std::uint64_t> depths(circuit.gates.size());
  Size size;
  for (std::size_t index = 0; index < circuit.gates.size(); ++index) {
    const Gate& gate = circuit.gates[index];
    if (used[index] && gate.connective == Connective::kVariable) ++size.literals;
    if (!used[index] || gate.operands.empty()) continue;
    const bool as_tree = wide_gates == WideGates::kAsTree && gate.operands.size() > 1;
    std::vector<std::uint64_t> below(gate.operands.size());
    std::ranges::transform(gate.operands, below.begin(),
                           [&](std::uint32_t operand) { return depths[operand]; });
    depths[index] = as_tree ? depth_of_tree(below) : std::ranges::max(below) + 1;
    size.gates += as_tree ? gate.operands.size() - 1 : 1;
  }
  size.depth = depths[circuit.output];
  return size;
}

}  // namespace nerode::complexity::logic
