#include <algorithm>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/gates.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {
namespace {

using Op = Gates::Op;
using Gate = Gates::Gate;

Literal encode(Cnf& cnf, const Gate& gate, const Literals& in) {
  switch (gate.op) {
    case Op::kVariable:
      return gate.variable;
    case Op::kNot:
      return -in[0];
    case Op::kXor:
      return define_xor(cnf, in[0], in[1]);
    case Op::kIff:
      return -define_xor(cnf, in[0], in[1]);
    case Op::kImplies:
      return define_or(cnf, Literals{-in[0], in[1]});
    case Op::kAnd:
    case Op::kTrue:
      return define_and(cnf, in);
    default:
      return define_or(cnf, in);
  }
}

bool evaluate(const Gate& gate, const std::vector<bool>& earlier, const Certificate& values) {
  const auto held = std::ranges::count_if(gate.inputs, [&](std::uint32_t input) { return earlier[input]; });
  switch (gate.op) {
    case Op::kVariable:
      return values[gate.variable - 1] != 0;
    case Op::kNot:
      return held == 0;
    case Op::kXor:
      return held == 1;
    case Op::kIff:
      return held != 1;
    case Op::kImplies:
      return !earlier[gate.inputs[0]] || earlier[gate.inputs[1]];
    case Op::kAnd:
    case Op::kTrue:
      return held == std::ssize(gate.inputs);
    default:
      return held > 0;
  }
}

std::vector<bool> evaluate(const Gates& gates, const Certificate& values) {
  std::vector<bool> results;
  results.reserve(gates.gates.size());
  for (const Gate& gate : gates.gates) results.push_back(evaluate(gate, results, values));
  return results;
}

/// Whatever used the gate `gone` uses the earlier gate `heir` instead.
Gates bypass(Gates gates, std::uint32_t gone, std::uint32_t heir) {
  const auto renumber = [&](std::uint32_t& index) {
    index = index == gone ? heir : index - (index > gone ? 1 : 0);
  };
  gates.gates = without(std::move(gates.gates), gone);
  for (Gate& gate : gates.gates) std::ranges::for_each(gate.inputs, renumber);
  renumber(gates.output);
  return gates;
}

/// Lets the last variable stand for an earlier one.
Gates merge_last_variable(Gates gates, int earlier) {
  for (Gate& gate : gates.gates) {
    if (gate.variable == gates.variables) gate.variable = earlier;
  }
  --gates.variables;
  return gates;
}

class GateInstance : public Instance {
 public:
  explicit GateInstance(Gates read) : gates_(std::move(read)) {}

  [[nodiscard]] Counts counts() const override { return {variables(), gates_.gates.size()}; }
  [[nodiscard]] CertificateForm form() const override { return assignment_form(gates_.variables); }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    Cnf cnf(budget, gates_.variables);
    Literals results;
    for (const Gate& gate : gates_.gates) {
      Literals inputs;
      inputs.reserve(gate.inputs.size());
      for (const std::uint32_t input : gate.inputs) inputs.push_back(results[input]);
      results.push_back(encode(cnf, gate, inputs));
    }
    cnf.add({results[gates_.output]});
    return find_assignment(cnf, variables(), budget);
  }

 protected:
  [[nodiscard]] const Gates& gates() const { return gates_; }
  [[nodiscard]] std::uint32_t variables() const { return gates_.variables; }

  [[nodiscard]] std::vector<Gates> bypasses() const {
    // Each is a whole copy. The last gates come first, since they cut off the most.
    constexpr std::size_t kMostCopies = 200;
    std::vector<Gates> all;
    for (std::uint32_t i = count_of(gates_.gates); i-- > 0 && all.size() < kMostCopies;) {
      for (const std::uint32_t input : gates_.gates[i].inputs) all.push_back(bypass(gates_, i, input));
    }
    return all;
  }

 private:
  Gates gates_;
};

class Sat final : public GateInstance {
 public:
  Sat(const Value& value, const Variant& /*variant*/, Budget& budget)
      : GateInstance(read_formula_gates(value, budget)) {}

  [[nodiscard]] std::optional<Message> flaw(const Certificate& values) const override {
    const std::vector<bool> results = evaluate(gates(), values);
    Gates part = gates();
    if (results[part.output]) return std::nullopt;
    while (part.gates[part.output].op == Op::kAnd) {
      part.output = *std::ranges::find_if(part.gates[part.output].inputs,
                                          [&](std::uint32_t input) { return !results[input]; });
    }
    return say::kFlawFalseFormula(label_of(*part.as_formula().find("formula")));
  }

  [[nodiscard]] std::vector<Value> smaller() const override {
    std::vector<Value> all;
    for (const Gates& other : bypasses()) all.push_back(other.as_formula());
    for (int earlier = 1; earlier < gates().variables; ++earlier)
      all.push_back(merge_last_variable(gates(), earlier).as_formula());
    return all;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& /*values*/) const override {
    if (gates().gates.size() > kMostDrawn) return std::nullopt;
    Tree tree;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> open{{gates().output, 0}};
    while (!open.empty()) {
      const auto [index, depth] = open.back();
      open.pop_back();
      const Gate& gate = gates().gates[index];
      const bool is_leaf = gate.op == Op::kVariable;
      tree.nodes.push_back(
          {is_leaf ? 'x' + std::to_string(gate.variable) : std::string(name_of(gate.op)), depth});
      for (std::size_t i = gate.inputs.size(); i-- > 0;) open.emplace_back(gate.inputs[i], depth + 1);
    }
    return tree;
  }
};

class CircuitSat final : public GateInstance {
 public:
  CircuitSat(const Value& value, const Variant& /*variant*/, Budget& budget)
      : GateInstance(read_circuit_gates(value, budget)) {}

  [[nodiscard]] std::optional<Message> flaw(const Certificate& values) const override {
    if (evaluate(gates(), values)[gates().output]) return std::nullopt;
    return say::kFlawFalseOutput(gates().output + 1);
  }

  /// Keeps the promise that gate i is variable i, and that the output comes last.
  [[nodiscard]] std::vector<Value> smaller() const override {
    std::vector<Value> all;
    for (Gates& other : bypasses()) {
      other.gates.resize(other.output + 1);
      if (other.output + 1 >= variables()) all.push_back(other.as_circuit());
    }
    for (std::uint32_t earlier = 0; earlier + 1 < variables() && gates().output >= variables(); ++earlier) {
      Gates merged = bypass(gates(), variables() - 1, earlier);
      --merged.variables;
      all.push_back(merged.as_circuit());
    }
    return all;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& values) const override {
    if (gates().gates.size() > kMostDrawn) return std::nullopt;
    const std::vector<bool> results = values ? evaluate(gates(), *values) : std::vector<bool>();
    Graph graph;
    for (std::uint32_t i = 0; i < gates().gates.size(); ++i) {
      const Gate& gate = gates().gates[i];
      const std::string name =
          gate.op == Op::kVariable ? 'x' + std::to_string(gate.variable) : std::string(name_of(gate.op));
      graph.nodes.push_back({.label = std::to_string(i + 1) + ':' + name,
                             .accepting = i == gates().output,
                             .marked = values && results[i]});
      for (const std::uint32_t input : gate.inputs) graph.edges.push_back({input, i});
    }
    return graph;
  }
};

/// A formula with `size` operators, whose variables come in the order of their first occurrence.
std::uint32_t add_listed_formula(Gates& gates, Dice& dice, std::uint32_t size) {
  if (size == 0) {
    const int variable = static_cast<int>(dice.between(1, gates.variables + 1));
    gates.variables = std::max(gates.variables, variable);
    return gates.add({.variable = variable});
  }
  const auto op = static_cast<Op>(dice.between(1, 3));
  const std::uint32_t first = op == Op::kNot ? size - 1 : dice.below(size);
  Indices inputs{add_listed_formula(gates, dice, first)};
  if (op != Op::kNot) inputs.push_back(add_listed_formula(gates, dice, size - 1 - first));
  return gates.add({op, inputs});
}

Value list_formulas(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  Gates gates;
  add_listed_formula(gates, dice, level - 1);
  return gates.as_formula();
}

Gates with_inputs(std::uint32_t count) {
  Gates gates{.variables = static_cast<int>(count)};
  for (int variable = 1; variable <= gates.variables; ++variable) gates.add({.variable = variable});
  return gates;
}

Gate any_gate(Dice& dice, std::size_t earlier) {
  Gate gate{static_cast<Op>(dice.between(1, 3)), {dice.below(earlier)}};
  if (gate.op != Op::kNot) gate.inputs.push_back(dice.below(earlier));
  return gate;
}

Value list_circuits(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  Gates gates = with_inputs(dice.between(1, level));
  while (gates.gates.size() < level) gates.add(any_gate(dice, gates.gates.size()));
  return gates.as_circuit();
}

/// Requires that many small subformulas hold, each of which is written in one of two ways.
class GateGenerator {
 public:
  /// With `share`, a gate may be used twice, as only a circuit can.
  GateGenerator(Dice& dice, const Aim& aim, bool share)
      : dice_(dice), aim_(aim), share_(share), gates_(with_inputs(aim.scale)) {
    for (std::uint32_t i = 0; i < aim.scale; ++i) hidden_.push_back(dice.below(2));
  }

  Gates generate() {
    const std::uint32_t parts = aim_.hard ? 5 * aim_.scale : aim_.scale + dice_.below(aim_.scale + 1);
    std::uint32_t all = part();
    for (std::uint32_t made = 1; made < parts; ++made) all = combine(Op::kAnd, all, part());
    if (aim_.hard) combine(Op::kAnd, all, explosive_part());
    return gates_;
  }

 private:
  std::uint32_t negate(std::uint32_t input) { return gates_.add({Op::kNot, {input}}); }

  std::uint32_t operand() {
    const std::uint32_t input = dice_.below(share_ && dice_.one_in(4) ? gates_.gates.size() : aim_.scale);
    return dice_.one_in(2) ? negate(input) : input;
  }

  std::uint32_t combine(Op op, std::uint32_t left, std::uint32_t right) {
    if (dice_.one_in(2)) std::swap(left, right);
    if (!dice_.one_in(5)) return gates_.add({op, {left, right}});
    return negate(gates_.add({op == Op::kAnd ? Op::kOr : Op::kAnd, {negate(left), negate(right)}}));
  }

  std::uint32_t part() {
    std::uint32_t result = operand();
    for (std::uint32_t more = aim_.hard ? 2 : dice_.between(1, 2); more > 0; --more) {
      const Op op = !aim_.hard && dice_.one_in(3) ? Op::kAnd : Op::kOr;
      result = combine(op, result, operand());
    }
    return aim_.planted && !evaluate(gates_, hidden_)[result] ? negate(result) : result;
  }

  /// True under the hidden values. It grows exponentially if it is multiplied out into clauses, and so does
  /// a circuit's if it is unfolded into a formula.
  std::uint32_t explosive_part() {
    std::uint32_t result = hidden_.front() != 0 ? 0 : negate(0);
    for (std::uint32_t i = 0; i < 2 * aim_.scale; ++i) {
      const std::uint32_t left = dice_.below(aim_.scale);
      const std::uint32_t right = dice_.below(aim_.scale);
      const std::uint32_t term = combine(Op::kAnd, left, share_ && i % 2 == 0 ? result : right);
      result = combine(Op::kOr, result, term);
    }
    return result;
  }

  Dice& dice_;
  Aim aim_;
  bool share_;
  Gates gates_;
  Certificate hidden_;
};

}  // namespace

std::vector<Problem> gate_problems() {
  return {
      {.name = "sat",
       .family = Family::kGates,
       .fields = {"variables", "formula", "clauses"},
       .read = read_as<Sat>,
       .list = list_formulas,
       .generate = [](Dice& dice, const Aim& aim,
                      const Variant&) { return GateGenerator(dice, aim, false).generate().as_formula(); }},
      {.name = "circuit-sat",
       .family = Family::kGates,
       .fields = {"variables", "gates", "output"},
       .read = read_as<CircuitSat>,
       .list = list_circuits,
       .generate = [](Dice& dice, const Aim& aim, const Variant&) {
         return GateGenerator(dice, aim, true).generate().as_circuit();
       }}};
}

}  // namespace nerode::complexity
