#include <array>
#include <unordered_map>

#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/complexity/theory/logic/equivalence.h"

namespace nerode::complexity::logic {
namespace {

constexpr std::uint32_t kUnplaced = UINT32_MAX;
constexpr std::uint64_t kMemoCost = 30;

/// The place of each variable in the words that stand for assignments. The helpers of the two circuits have
/// different places, even where their numbers are the same.
struct Layout {
  std::array<std::vector<std::uint32_t>, 2> places;
  std::uint32_t length = 0;
};

/// Variables that occur together must lie close together, so a circuit with helpers goes first.
Layout lay_out(const std::array<const Circuit*, 2>& circuits, std::uint32_t shared) {
  Layout layout;
  for (const std::size_t side : {0, 1}) {
    layout.places[side].assign(std::max(shared, circuits[side]->variables), kUnplaced);
  }
  const auto place = [&](std::size_t side, Variable variable) {
    if (layout.places[side][variable] != kUnplaced) return;
    if (variable < shared) layout.places[1 - side][variable] = layout.length;
    layout.places[side][variable] = layout.length++;
  };
  const std::size_t first = circuits[1]->variables > std::max(shared, circuits[0]->variables) ? 1 : 0;
  for (const std::size_t side : {first, 1 - first}) {
    for (const Gate& gate : circuits[side]->gates) {
      if (gate.connective == Connective::kVariable) place(side, gate.variable);
    }
  }
  for (Variable variable = 0; variable < shared; ++variable) place(0, variable);
  return layout;
}

/// The parts of the outermost conjunction, in the order in which they were written.
std::vector<std::uint32_t> conjuncts(const Circuit& circuit) {
  std::vector<bool> required(circuit.gates.size());
  required[circuit.output] = true;
  std::vector<std::uint32_t> parts;
  for (std::uint32_t index = circuit.output + 1; index-- > 0;) {
    if (!required[index]) continue;
    if (circuit.gates[index].connective != Connective::kAnd) {
      parts.push_back(index);
      continue;
    }
    for (const std::uint32_t operand : circuit.gates[index].operands) required[operand] = true;
  }
  return {parts.rbegin(), parts.rend()};
}

/// For each of the parts, the helpers that no later one depends on.
std::vector<std::vector<Variable>> finished_helpers(const Circuit& circuit, std::uint32_t shared,
                                                    const std::vector<std::uint32_t>& parts) {
  std::vector<std::size_t> last_of_gate(circuit.gates.size());
  std::vector<std::size_t> last_of_variable(circuit.variables);
  for (std::size_t part = 0; part < parts.size(); ++part) last_of_gate[parts[part]] = part;
  for (std::size_t index = circuit.gates.size(); index-- > 0;) {
    const Gate& gate = circuit.gates[index];
    const auto raise = [&](std::size_t& last) { last = std::max(last, last_of_gate[index]); };
    for (const std::uint32_t operand : gate.operands) raise(last_of_gate[operand]);
    if (gate.connective == Connective::kVariable) raise(last_of_variable[gate.variable]);
  }
  std::vector<std::vector<Variable>> finished(parts.size());
  for (Variable helper = shared; helper < circuit.variables; ++helper) {
    finished[last_of_variable[helper]].push_back(helper);
  }
  return finished;
}

/// Sets of assignments, as slices of words over 0 and 1.
class Diagrams {
 public:
  Diagrams(std::uint32_t length, Budget& budget)
      : budget_(budget), length_(length), all_(store_.all_words(2, length, budget)) {}

  /// The set does not depend on the places of the helpers.
  Slice models(const Circuit& circuit, std::uint32_t shared, const std::vector<std::uint32_t>& places) {
    const std::vector<std::uint32_t> parts = conjuncts(circuit);
    const std::vector<std::vector<Variable>> finished = finished_helpers(circuit, shared, parts);
    const std::vector<Slice> values = gate_values(circuit, parts, places);
    Slice result = all_;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      result = store_.intersect(result, values[parts[part]], budget_);
      for (const Variable helper : finished[part]) {
        std::unordered_map<Slice, Slice> memo;
        if (places[helper] != kUnplaced) result = freed(result, places[helper], memo);
      }
    }
    return result;
  }

  std::optional<Assignment> least_difference(Slice left, Slice right, std::span<const std::uint32_t> places) {
    Slice rest = store_.subtract(left, right, budget_);
    if (rest == kNoWords) return std::nullopt;
    Assignment least;
    for (const std::uint32_t place : places) {
      const Slice with_zero = store_.subtract(rest, ones_at(place), budget_);
      least.push_back(with_zero == kNoWords);
      if (with_zero != kNoWords) rest = with_zero;
    }
    return least;
  }

 private:
  Slice branch(Slice zero, Slice one) {
    return store_.node(std::array<SliceArc, 2>{{{0, zero}, {1, one}}}, budget_);
  }

  Slice ones_at(std::uint32_t place) {
    auto [entry, is_new] = ones_.try_emplace(place);
    if (is_new) {
      Slice slice = branch(kNoWords, store_.all_words(2, length_ - place - 1, budget_));
      for (std::uint32_t before = 0; before < place; ++before) slice = branch(slice, slice);
      entry->second = slice;
    }
    return entry->second;
  }

  Slice negated(Slice slice) { return store_.subtract(all_, slice, budget_); }

  Slice combined(Connective connective, Slice left, Slice right) {
    budget_.spend();
    if (connective == Connective::kAnd || connective == Connective::kNand) {
      return store_.intersect(left, right, budget_);
    }
    if (connective == Connective::kImplies) return store_.unite(negated(left), right, budget_);
    const Slice either = store_.unite(left, right, budget_);
    if (connective == Connective::kOr || connective == Connective::kNor) return either;
    return store_.subtract(either, store_.intersect(left, right, budget_), budget_);
  }

  Slice value_of(const Gate& gate, const std::vector<Slice>& values) {
    if (gate.operands.empty()) return gate.connective == Connective::kTrue ? all_ : kNoWords;
    Slice result = values[gate.operands.front()];
    for (std::size_t i = 1; i < gate.operands.size(); ++i) {
      result = combined(gate.connective, result, values[gate.operands[i]]);
    }
    constexpr std::array kNegating{Connective::kNot, Connective::kNand, Connective::kNor, Connective::kIff};
    return has(kNegating, gate.connective) ? negated(result) : result;
  }

  /// Only of the parts and the gates below them.
  std::vector<Slice> gate_values(Circuit circuit, const std::vector<std::uint32_t>& parts,
                                 const std::vector<std::uint32_t>& places) {
    circuit.output = count_of(circuit.gates);
    circuit.gates.push_back({Connective::kAnd, parts});
    const std::vector<bool> used = used_gates(circuit);
    std::vector<Slice> values(circuit.output);
    for (std::size_t index = 0; index < values.size(); ++index) {
      const Gate& gate = circuit.gates[index];
      if (!used[index]) continue;
      values[index] =
          gate.connective == Connective::kVariable ? ones_at(places[gate.variable]) : value_of(gate, values);
    }
    return values;
  }

  /// The words that differ from one of the slice at most at that place. Recurses once for each place before.
  Slice freed(Slice slice, std::uint32_t place, std::unordered_map<Slice, Slice>& memo) {
    if (slice == kNoWords) return slice;
    if (const auto known = memo.find(slice); known != memo.end()) return known->second;
    budget_.spend(kMemoCost);
    const Slice zero = store_.after(slice, 0);
    const Slice one = store_.after(slice, 1);
    const Slice first = place == 0 ? store_.unite(zero, one, budget_) : freed(zero, place - 1, memo);
    const Slice result = branch(first, place == 0 ? first : freed(one, place - 1, memo));
    memo.emplace(slice, result);
    return result;
  }

  Budget& budget_;
  SliceStore store_;
  std::uint32_t length_;
  Slice all_;
  std::unordered_map<std::uint32_t, Slice> ones_;
};

}  // namespace

Differences differences_by_diagrams(const Circuit& left, const Circuit& right, std::uint32_t shared,
                                    Budget& budget) {
  const Layout layout = lay_out({&left, &right}, shared);
  Diagrams diagrams(layout.length, budget);
  const Slice of_left = diagrams.models(left, shared, layout.places[0]);
  const Slice of_right = diagrams.models(right, shared, layout.places[1]);
  const std::span places = std::span(layout.places[0]).first(shared);
  return {diagrams.least_difference(of_left, of_right, places),
          diagrams.least_difference(of_right, of_left, places)};
}

}  // namespace nerode::complexity::logic
