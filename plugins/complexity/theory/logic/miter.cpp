#include "plugins/complexity/theory/logic/equivalence.h"
#include "plugins/complexity/theory/sat.h"

namespace nerode::complexity::logic {
namespace {

/// Tseitin's encoding. The shared variable v is the solver's variable v + 1.
class Encoding {
 public:
  Encoding(std::uint32_t shared, Budget& budget)
      : cnf_(budget, static_cast<int>(shared)), true_(cnf_.new_variable()), shared_(shared) {
    cnf_.add({true_});
  }

  [[nodiscard]] const Cnf& cnf() const { return cnf_; }

  /// Returns the literals of the circuit's helpers.
  std::vector<Literal> require(const Circuit& circuit) {
    std::vector<Literal> helpers;
    for (Variable helper = shared_; helper < circuit.variables; ++helper)
      helpers.push_back(cnf_.new_variable());
    cnf_.add({output_of(circuit, helpers)});
    return helpers;
  }

  void forbid(const Circuit& circuit, const Assignment& helper_values) {
    std::vector<Literal> helpers;
    for (const bool value : helper_values) helpers.push_back(value ? true_ : -true_);
    cnf_.add({-output_of(circuit, helpers)});
  }

 private:
  Literal conjunction(std::vector<Literal> operands) {
    std::erase(operands, true_);
    if (std::ranges::count(operands, -true_) > 0) return -true_;
    if (operands.size() <= 1) return operands.empty() ? true_ : operands.front();
    const Literal result = cnf_.new_variable();
    for (Literal& operand : operands) {
      cnf_.add({-result, operand});
      operand = -operand;
    }
    operands.push_back(result);
    cnf_.add(operands);
    return result;
  }

  Literal disjunction(std::vector<Literal> operands) {
    for (Literal& operand : operands) operand = -operand;
    return -conjunction(std::move(operands));
  }

  Literal parity(const std::vector<Literal>& operands) {
    Literal sum = -true_;
    for (const Literal next : operands)
      sum = disjunction({conjunction({sum, -next}), conjunction({-sum, next})});
    return sum;
  }

  Literal literal_of(Connective connective, const std::vector<Literal>& operands) {
    switch (connective) {
      case Connective::kTrue:
      case Connective::kAnd:
        return conjunction(operands);
      case Connective::kNot:
      case Connective::kNand:
        return -conjunction(operands);
      case Connective::kNor:
        return -disjunction(operands);
      case Connective::kXor:
        return parity(operands);
      case Connective::kIff:
        return -parity(operands);
      case Connective::kImplies:
        return disjunction({-operands[0], operands[1]});
      default:
        return disjunction(operands);
    }
  }

  Literal output_of(const Circuit& circuit, const std::vector<Literal>& helpers) {
    std::vector<Literal> literals;
    for (const Gate& gate : circuit.gates) {
      std::vector<Literal> operands;
      operands.reserve(gate.operands.size());
      for (const std::uint32_t operand : gate.operands) operands.push_back(literals[operand]);
      if (gate.connective != Connective::kVariable) {
        literals.push_back(literal_of(gate.connective, operands));
      } else {
        const bool is_shared = gate.variable < shared_;
        literals.push_back(is_shared ? static_cast<Literal>(gate.variable + 1)
                                     : helpers[gate.variable - shared_]);
      }
    }
    return literals[circuit.output];
  }

  Cnf cnf_;
  Literal true_;
  std::uint32_t shared_;
};

/// Looks for assignments under which one circuit holds and the other does not.
class Miter {
 public:
  Miter(const Circuit& holding, const Circuit& failing, std::uint32_t shared, Budget& budget)
      : failing_(failing),
        shared_(shared),
        budget_(budget),
        candidates_(shared, budget),
        explanations_(shared, budget),
        candidate_solver_(candidates_.cnf()),
        explanation_solver_(explanations_.cnf()) {
    candidates_.require(holding);
    helpers_ = explanations_.require(failing);
    if (helpers_.empty()) candidates_.forbid(failing, {});
  }

  std::optional<Assignment> least() {
    std::optional<std::vector<Literal>> best = find({});
    if (!best) return std::nullopt;
    Assignment least;
    for (std::size_t fixed = 0; fixed < shared_; ++fixed) {
      if ((*best)[fixed] > 0) {
        std::vector<Literal> start(best->begin(), best->begin() + static_cast<std::ptrdiff_t>(fixed + 1));
        start.back() = -start.back();
        if (auto smaller = find(start)) best = std::move(smaller);
      }
      least.push_back((*best)[fixed] > 0);
    }
    return least;
  }

 private:
  /// A true literal for each shared variable, beginning with `start`.
  std::optional<std::vector<Literal>> find(const std::vector<Literal>& start) {
    while (const std::optional<Model> candidate = candidate_solver_.solve(budget_, start)) {
      std::vector<Literal> literals;
      for (Literal variable = 1; literals.size() < shared_; ++variable) {
        literals.push_back(candidate->holds(variable) ? variable : -variable);
      }
      const auto explanation = helpers_.empty() ? std::nullopt : explanation_solver_.solve(budget_, literals);
      if (!explanation) return literals;
      Assignment values;
      for (const Literal helper : helpers_) values.push_back(explanation->holds(helper));
      budget_.spend(failing_.gates.size() * kGateCost);
      candidates_.forbid(failing_, values);
    }
    return std::nullopt;
  }

  static constexpr std::uint64_t kGateCost = 30;

  const Circuit& failing_;
  std::uint32_t shared_;
  Budget& budget_;
  Encoding candidates_;
  Encoding explanations_;
  Solver candidate_solver_;
  Solver explanation_solver_;
  std::vector<Literal> helpers_;
};

}  // namespace

std::optional<Assignment> difference_by_solver(const Circuit& holding, const Circuit& failing,
                                               std::uint32_t shared, Budget& budget) {
  return Miter(holding, failing, shared, budget).least();
}

}  // namespace nerode::complexity::logic
