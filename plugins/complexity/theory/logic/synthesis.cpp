#include "plugins/complexity/theory/logic/synthesis.h"

#include <algorithm>
#include <array>
#include <map>

#include "checkers/support/index.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity::logic {
namespace {

using enum Connective;

std::uint32_t add_gate(Circuit& circuit, Gate gate) {
  if (gate.connective == kVariable) circuit.variables = std::max(circuit.variables, gate.variable + 1);
  circuit.gates.push_back(std::move(gate));
  return circuit.output = count_of(circuit.gates) - 1;
}

bool is_constant(Connective connective) {
  return connective == kFalse || connective == kTrue;
}

/// As a function of two variables, of which it may ignore some.
TruthTable table_of(Connective connective) {
  Circuit circuit{{{kVariable, {}, 0}, {kVariable, {}, 1}, {connective, {0, 1}}}, 2, 2};
  circuit.gates.back().operands.resize(is_constant(connective) ? 0 : connective == kNot ? 1 : 2);
  TruthTable table{2};
  for (std::size_t row = 0; row < 4; ++row)
    table.values.push_back(evaluate(circuit, table.assignment(row))[2]);
  return table;
}

/// Preserves 0, preserves 1, monotone, affine.
std::array<bool, 4> classes_of(const TruthTable& table) {
  const std::vector<bool>& values = table.values;
  std::array<bool, 4> classes{!values.front(), values.back(), true, true};
  for (std::size_t row = 0; row < values.size(); ++row) {
    for (std::size_t bit = 1; bit < values.size(); bit *= 2) {
      if ((row & bit) != 0) continue;
      if (values[row] && !values[row | bit]) classes[2] = false;
      if ((values[row] != values[row | bit]) != (values[0] != values[bit])) classes[3] = false;
    }
  }
  return classes;
}

/// The circuits with a fixed number of gates, all of them used, as a SAT instance.
class Blueprint {
 public:
  Blueprint(const TruthTable& table, const Recipe& recipe, Budget& budget)
      : table_(table), recipe_(recipe), cnf_(budget) {
    for (Variable variable = 0; variable < table.variables; ++variable) add_input({kVariable, {}, variable});
    for (const Connective connective : recipe.basis) {
      if (is_constant(connective)) {
        add_input({connective});
      } else {
        connectives_.push_back(connective);
      }
    }
  }

  std::optional<Circuit> find(std::uint32_t gates, Budget& budget) {
    if (gates == 0) return matching_input();
    if (connectives_.empty()) return std::nullopt;
    while (slots_.size() < gates) add_slot();
    for (std::size_t row = 0; row < table_.values.size(); ++row)
      cnf_.add({table_.values[row] ? values_.back()[row] : -values_.back()[row]});
    constrain_uses();
    if (recipe_.most_depth < gates) constrain_depth();
    const std::optional<Model> model = find_model(cnf_, budget);
    return model ? std::optional(circuit_in(*model)) : std::nullopt;
  }

 private:
  using Choice = std::vector<Literal>;
  struct Slot {
    Choice connective;
    std::array<Choice, 2> operands;
  };

  void add_input(const Gate& gate) {
    add_gate(inputs_, gate);
    const Choice& values = values_.emplace_back(new_variables(cnf_, table_.values.size()));
    for (std::size_t row = 0; row < values.size(); ++row)
      cnf_.add({evaluate(inputs_, table_.assignment(row)).back() ? values[row] : -values[row]});
  }

  [[nodiscard]] std::optional<Circuit> matching_input() const {
    for (Circuit circuit = inputs_; circuit.output < circuit.gates.size(); --circuit.output) {
      Budget plenty(UINT64_MAX);
      if (truth_table(circuit, table_.variables, plenty).values == table_.values) return circuit;
    }
    return std::nullopt;
  }

  Choice one_of(std::size_t count) {
    Choice choice = new_variables(cnf_, count);
    add_exactly_one(cnf_, choice);
    return choice;
  }

  /// The values of whichever gate is chosen.
  Choice values_through(const Choice& choice) {
    Choice values = new_variables(cnf_, table_.values.size());
    for (std::size_t gate = 0; gate < choice.size(); ++gate) {
      for (std::size_t row = 0; row < values.size(); ++row) {
        cnf_.add({-choice[gate], -values_[gate][row], values[row]});
        cnf_.add({-choice[gate], values_[gate][row], -values[row]});
      }
    }
    return values;
  }

  void add_slot() {
    const Slot slot{one_of(connectives_.size()), {one_of(values_.size()), one_of(values_.size())}};
    const Choice left = values_through(slot.operands[0]);
    const Choice right = values_through(slot.operands[1]);
    const Choice& own = values_.emplace_back(new_variables(cnf_, left.size()));
    for (std::size_t i = 0; i < connectives_.size(); ++i) {
      const std::vector<bool> results = table_of(connectives_[i]).values;
      const auto sign = [](bool value) { return value ? 1 : -1; };
      for (std::size_t row = 0; row < own.size(); ++row) {
        for (std::size_t both = 0; both < results.size(); ++both) {
          cnf_.add({-slot.connective[i], -sign(both >= 2) * left[row], -sign(both % 2 == 1) * right[row],
                    sign(results[both]) * own[row]});
        }
      }
      // Its second operand is then an input, and so counts neither as a use nor towards depth.
      if (connectives_[i] == kNot) cnf_.add({-slot.connective[i], slot.operands[1].front()});
      if (connectives_[i] != kNot && connectives_[i] != kImplies) order_operands(slot, slot.connective[i]);
    }
    slots_.push_back(slot);
  }

  void order_operands(const Slot& slot, Literal is_symmetric) {
    for (std::size_t left = 0; left < slot.operands[0].size(); ++left) {
      for (std::size_t right = 0; right < left; ++right)
        cnf_.add({-is_symmetric, -slot.operands[0][left], -slot.operands[1][right]});
    }
  }

  void constrain_uses() {
    for (std::size_t used = 0; used + 1 < slots_.size(); ++used) {
      Choice uses;
      for (std::size_t user = used + 1; user < slots_.size(); ++user) {
        for (const Choice& operand : slots_[user].operands)
          uses.push_back(operand[inputs_.gates.size() + used]);
      }
      cnf_.add(uses);
      if (recipe_.is_formula) add_at_most_one(cnf_, uses);
    }
  }

  void constrain_depth() {
    // By slot and d: the gate lies deeper than d.
    std::vector<Choice> deeper;
    for (const Slot& slot : slots_) {
      const Choice own = new_variables(cnf_, recipe_.most_depth + 1);
      cnf_.add({own.front()});
      cnf_.add({-own.back()});
      for (std::size_t used = 0; used < deeper.size(); ++used) {
        for (std::size_t depth = 1; depth < own.size(); ++depth) {
          for (const Choice& operand : slot.operands)
            cnf_.add({-operand[inputs_.gates.size() + used], -deeper[used][depth - 1], own[depth]});
        }
      }
      deeper.push_back(own);
    }
  }

  [[nodiscard]] Circuit circuit_in(const Model& model) const {
    const auto chosen = [&](const Choice& choice) {
      const auto found = std::ranges::find_if(choice, [&](Literal literal) { return model.holds(literal); });
      return static_cast<std::uint32_t>(found - choice.begin());
    };
    Circuit circuit = inputs_;
    for (const Slot& slot : slots_) {
      Gate gate{connectives_[chosen(slot.connective)], {chosen(slot.operands[0])}};
      if (gate.connective != kNot) gate.operands.push_back(chosen(slot.operands[1]));
      add_gate(circuit, std::move(gate));
    }
    return circuit;
  }

  const TruthTable& table_;
  const Recipe& recipe_;
  Cnf cnf_;
  std::vector<Connective> connectives_;
  Circuit inputs_;
  std::vector<Slot> slots_;
  /// By gate and row.
  std::vector<Choice> values_;
};

/// Adds a balanced tree for the gate, whose operands are in the circuit already.
std::uint32_t add_binary(Circuit& circuit, Gate gate) {
  const bool negates = gate.connective == kNand || gate.connective == kNor;
  const Connective inner = gate.connective == kNand ? kAnd : gate.connective == kNor ? kOr : gate.connective;
  std::vector<std::uint32_t>& open = gate.operands;
  if (open.size() == 1 && gate.connective != kNot) return negates ? add_gate(circuit, {kNot, open}) : open[0];
  std::size_t next = 0;
  for (; open.size() - next > 2; next += 2)
    open.push_back(add_gate(circuit, {inner, {open[next], open[next + 1]}}));
  open.erase(open.begin(), open.begin() + static_cast<std::ptrdiff_t>(next));
  return add_gate(circuit, std::move(gate));
}

/// Copies the gates that the output depends on. `place` adds what stands for one, and returns its index.
template <class Place>
std::uint32_t copy_gates(const Circuit& from, Place place) {
  const std::vector<bool> used = used_gates(from);
  std::vector<std::uint32_t> places(used.size());
  for (std::size_t index = 0; index < used.size(); ++index) {
    if (!used[index]) continue;
    Gate gate = from.gates[index];
    for (std::uint32_t& operand : gate.operands) operand = places[operand];
    places[index] = place(std::move(gate));
  }
  return places[from.output];
}

}  // namespace

Assignment TruthTable::assignment(std::size_t row) const {
  Assignment result;
  for (std::uint32_t bit = variables; bit-- > 0;) result.push_back((row >> bit) % 2 == 1);
  return result;
}

TruthTable truth_table(const Circuit& circuit, std::uint32_t variables, Budget& budget) {
  TruthTable table{variables};
  for (std::size_t row = 0; row < std::size_t{1} << variables; ++row)
    table.values.push_back(satisfying_extension(circuit, table.assignment(row), budget).has_value());
  return table;
}

std::vector<Term> canonical_terms(const TruthTable& table, Connective outer) {
  const bool wanted = outer == kOr;
  std::vector<Term> terms;
  for (std::size_t row = 0; row < table.values.size(); ++row) {
    if (table.values[row] != wanted) continue;
    Term& term = terms.emplace_back();
    for (const bool value : table.assignment(row))
      term.push_back(2 * count_of(term) + (value == wanted ? 0 : 1));
  }
  return terms;
}

std::vector<Term> prime_terms(const TruthTable& table, Connective outer, Budget& budget) {
  // A term has a ternary digit for each variable: 0 if it is plain, 1 if negated, and 2 if left out.
  std::vector<std::size_t> weights{1};
  while (weights.size() <= table.variables) weights.push_back(3 * weights.back());
  budget.spend(weights.back() * weights.size());
  std::vector<bool> sound(weights.back());
  weights.pop_back();
  for (const Term& term : canonical_terms(table, outer)) {
    std::size_t code = 0;
    for (const std::uint32_t literal : term) code += literal % 2 * weights[literal / 2];
    sound[code] = true;
  }
  for (std::size_t code = 0; code < sound.size(); ++code) {
    const auto free =
        std::ranges::find_if(weights, [&](std::size_t weight) { return code / weight % 3 == 2; });
    if (free != weights.end()) sound[code] = sound[code - *free] && sound[code - 2 * *free];
  }
  std::vector<Term> primes;
  for (std::size_t code = 0; code < sound.size(); ++code) {
    bool is_prime = sound[code];
    Term term;
    for (Variable variable = 0; variable < table.variables && is_prime; ++variable) {
      const auto digit = static_cast<std::uint32_t>(code / weights[variable] % 3);
      if (digit == 2) continue;
      term.push_back(2 * variable + digit);
      is_prime = !sound[code + (2 - digit) * weights[variable]];
    }
    if (is_prime) primes.push_back(std::move(term));
  }
  return primes;
}

std::vector<std::vector<std::uint32_t>> stand_ins(const std::vector<Term>& canonical,
                                                  const std::vector<Term>& terms, Budget& budget) {
  std::vector<std::vector<std::uint32_t>> groups;
  for (const Term& full : canonical) {
    budget.spend(terms.size() * full.size());
    std::vector<std::uint32_t>& group = groups.emplace_back();
    for (std::uint32_t term = 0; term < terms.size(); ++term) {
      if (std::ranges::includes(full, terms[term])) group.push_back(term);
    }
  }
  return groups;
}

Circuit formula_of(const std::vector<Term>& terms, Connective outer) {
  Circuit circuit;
  const auto joined = [&](Connective connective, std::vector<std::uint32_t> operands) {
    if (operands.empty()) return add_gate(circuit, {connective == kAnd ? kTrue : kFalse});
    return operands.size() == 1 ? operands.front() : add_gate(circuit, {connective, std::move(operands)});
  };
  std::map<std::uint32_t, std::uint32_t> gate_of;
  for (const Term& term : terms) {
    for (const std::uint32_t literal : term) {
      const std::uint32_t plain = literal - literal % 2;
      if (!gate_of.contains(plain)) gate_of[plain] = add_gate(circuit, {kVariable, {}, literal / 2});
      if (!gate_of.contains(literal)) gate_of.emplace(literal, add_gate(circuit, {kNot, {gate_of[plain]}}));
    }
  }
  std::vector<std::uint32_t> parts;
  for (Term term : terms) {
    for (std::uint32_t& literal : term) literal = gate_of[literal];
    parts.push_back(joined(outer == kAnd ? kOr : kAnd, std::move(term)));
  }
  circuit.output = joined(outer, std::move(parts));
  return circuit;
}

std::vector<Term> defining_clauses(const Circuit& circuit) {
  std::vector<Term> clauses;
  Variable helper = circuit.variables;
  const std::uint32_t output = copy_gates(with_binary_gates(circuit), [&](const Gate& gate) {
    if (gate.connective == kVariable) return 2 * gate.variable;
    if (gate.connective == kNot) return gate.operands.front() ^ 1U;
    const std::uint32_t own = 2 * helper++;
    const std::vector<bool> results = table_of(gate.connective).values;
    for (std::uint32_t both = 0; both < (gate.operands.empty() ? 1U : 4U); ++both) {
      Term& clause = clauses.emplace_back();
      if (!gate.operands.empty()) clause = {gate.operands[0] ^ (both / 2), gate.operands[1] ^ (both % 2)};
      clause.push_back(own + (results[both] ? 0 : 1));
    }
    return own;
  });
  clauses.push_back({output});
  return clauses;
}

std::vector<Term> narrowed(const std::vector<Term>& clauses, std::size_t width, Variable first_helper) {
  std::vector<Term> result;
  for (Term rest : clauses) {
    while (rest.size() > width) {
      const auto cut = rest.begin() + static_cast<std::ptrdiff_t>(width) - 1;
      result.emplace_back(rest.begin(), cut).push_back(2 * first_helper);
      *rest.erase(rest.begin(), cut - 1) = 2 * first_helper++ + 1;
    }
    result.push_back(std::move(rest));
  }
  return result;
}

Circuit with_binary_gates(const Circuit& circuit) {
  Circuit result{.variables = circuit.variables};
  result.output = copy_gates(circuit, [&](Gate gate) { return add_binary(result, std::move(gate)); });
  return result;
}

std::optional<Circuit> smallest_circuit(const TruthTable& table, const Recipe& recipe, Budget& budget) {
  for (std::uint32_t gates = 0; gates <= recipe.most_gates; ++gates) {
    if (auto circuit = Blueprint(table, recipe, budget).find(gates, budget)) return circuit;
  }
  return std::nullopt;
}

std::optional<Circuit> in_basis(const Circuit& circuit, const std::vector<Connective>& basis,
                                Budget& budget) {
  constexpr std::uint32_t kLargestPattern = 7;
  const Circuit binary = with_binary_gates(circuit);
  std::map<Connective, Circuit> patterns;
  for (const Gate& gate : binary.gates) {
    if (gate.connective == kVariable || patterns.contains(gate.connective)) continue;
    const TruthTable table = table_of(gate.connective);
    if (is_beyond(table, basis)) return std::nullopt;
    std::optional<Circuit> pattern = smallest_circuit(table, {basis, false, kLargestPattern}, budget);
    if (!pattern) return std::nullopt;
    patterns[gate.connective] = std::move(*pattern);
  }
  Circuit result{.variables = circuit.variables};
  result.output = copy_gates(binary, [&](Gate gate) {
    if (gate.connective == kVariable) return add_gate(result, std::move(gate));
    // Any value will do for an operand that the gate does not have.
    if (gate.operands.empty()) gate.operands.push_back(add_gate(result, {kVariable}));
    return copy_gates(patterns[gate.connective], [&](Gate part) {
      if (part.connective != kVariable) return add_gate(result, std::move(part));
      return part.variable == 0 ? gate.operands.front() : gate.operands.back();
    });
  });
  return result;
}

bool is_beyond(const TruthTable& table, const std::vector<Connective>& basis) {
  const std::array<bool, 4> own = classes_of(table);
  for (std::size_t sort = 0; sort < own.size(); ++sort) {
    const auto is_within = [&](Connective connective) { return classes_of(table_of(connective))[sort]; };
    if (!own[sort] && std::ranges::all_of(basis, is_within)) return true;
  }
  return false;
}

}  // namespace nerode::complexity::logic
