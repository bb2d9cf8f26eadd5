#include "plugins/complexity/theory/logic/circuit.h"

#include <algorithm>

namespace nerode::complexity::logic {
namespace {

/// Nothing stands for a value that depends on a variable without one.
using Truth = std::optional<bool>;

Truth negated(Truth value) {
  return value ? Truth(!*value) : std::nullopt;
}

/// Of a conjunction if `decisive` is false, and of a disjunction otherwise.
Truth decided_by(bool decisive, const std::vector<Truth>& operands) {
  if (std::ranges::count(operands, Truth(decisive)) > 0) return decisive;
  return std::ranges::count(operands, Truth()) > 0 ? std::nullopt : Truth(!decisive);
}

Truth parity(const std::vector<Truth>& operands) {
  if (std::ranges::count(operands, Truth()) > 0) return std::nullopt;
  return std::ranges::count(operands, Truth(true)) % 2 == 1;
}

Truth value_of(const Gate& gate, const std::vector<Truth>& operands, const std::vector<Truth>& known) {
  switch (gate.connective) {
    case Connective::kVariable:
      return known[gate.variable];
    case Connective::kFalse:
      return false;
    case Connective::kTrue:
      return true;
    case Connective::kAnd:
      return decided_by(false, operands);
    case Connective::kOr:
      return decided_by(true, operands);
    case Connective::kXor:
      return parity(operands);
    case Connective::kNot:
    case Connective::kNand:
      return negated(decided_by(false, operands));
    case Connective::kNor:
      return negated(decided_by(true, operands));
    case Connective::kIff:
      return negated(parity(operands));
    case Connective::kImplies:
      break;
  }
  return decided_by(true, {negated(operands[0]), operands[1]});
}

std::vector<Truth> values_under(const Circuit& circuit, const std::vector<Truth>& known) {
  std::vector<Truth> values;
  std::vector<Truth> operands;
  for (const Gate& gate : circuit.gates) {
    operands.clear();
    for (const std::uint32_t operand : gate.operands) operands.push_back(values[operand]);
    values.push_back(value_of(gate, operands, known));
  }
  return values;
}

/// Backtracking. Before each choice it sets all variables for which one value makes the circuit false, which
/// settles helpers that name gates without any choice. It recurses at most once for each variable.
class Extender {
 public:
  Extender(const Circuit& circuit, Budget& budget) : circuit_(circuit), budget_(budget) {
    for (const Gate& gate : circuit.gates) cost_ += 3 + gate.operands.size();
  }

  std::optional<Assignment> extend(std::vector<Truth> known) {
    while (!output(known).has_value() && set_forced(known)) {
    }
    if (const Truth value = output(known); value.has_value()) {
      Assignment assignment(known.size());
      for (std::size_t i = 0; i < known.size(); ++i) assignment[i] = known[i].value_or(false);
      return *value ? std::optional(assignment) : std::nullopt;
    }
    const auto open = std::ranges::find(known, Truth());
    for (const bool value : {false, true}) {
      *open = value;
      if (std::optional<Assignment> found = extend(known)) return found;
    }
    return std::nullopt;
  }

 private:
  Truth output(const std::vector<Truth>& known) {
    budget_.spend(cost_);
    return values_under(circuit_, known)[circuit_.output];
  }

  /// Returns whether there were any.
  bool set_forced(std::vector<Truth>& known) {
    bool any = false;
    for (Truth& variable : known) {
      for (const bool value : {false, true}) {
        if (variable.has_value()) break;
        variable = value;
        variable = output(known) == false ? Truth(!value) : Truth();
        any = any || variable.has_value();
      }
    }
    return any;
  }

  const Circuit& circuit_;
  Budget& budget_;
  std::uint64_t cost_ = 20;
};

}  // namespace

std::vector<bool> used_gates(const Circuit& circuit) {
  std::vector<bool> used(circuit.gates.size());
  used[circuit.output] = true;
  for (std::size_t index = circuit.output; index > 0; --index) {
    if (!used[index]) continue;
    for (const std::uint32_t operand : circuit.gates[index].operands) used[operand] = true;
  }
  return used;
}

std::vector<bool> evaluate(const Circuit& circuit, const Assignment& assignment) {
  std::vector<bool> values;
  for (const Truth value : values_under(circuit, {assignment.begin(), assignment.end()}))
    values.push_back(value.value());
  return values;
}

std::optional<Assignment> satisfying_extension(const Circuit& circuit, const Assignment& start,
                                               Budget& budget) {
  std::vector<Truth> known(start.begin(), start.end());
  known.resize(std::max<std::size_t>(start.size(), circuit.variables));
  return Extender(circuit, budget).extend(std::move(known));
}

}  // namespace nerode::complexity::logic
