#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/kinds/logic.h"
#include "plugins/complexity/kinds/phrases.h"

namespace nerode::complexity::logic {
namespace {

/// One more than feedback shows, so that it can say that there are more.
constexpr std::size_t kMostViolations = 4;

std::vector<Diagnostic> at_gates(const Circuit& circuit, const std::vector<std::uint32_t>& gates,
                                 const std::function<Message(const Gate&)>& complaint) {
  std::vector<Diagnostic> found;
  for (std::size_t i = 0; i < std::min(gates.size(), kMostViolations); ++i) {
    const Gate& gate = circuit.gates[gates[i]];
    found.push_back(error_at(gate.position, complaint(gate)));
  }
  return found;
}

std::vector<Diagnostic> misplaced(const Circuit& circuit, const std::vector<std::uint32_t>& gates,
                                  const Phrase<1>& complaint) {
  return at_gates(circuit, gates, [&](const Gate& gate) { return complaint(sign_of(gate.connective)); });
}

/// Gates that the output does not depend on break no rule.
std::vector<std::uint32_t> gates_where(const Circuit& circuit, const std::function<bool(const Gate&)>& test) {
  const std::vector<bool> used = used_gates(circuit);
  std::vector<std::uint32_t> gates;
  for (std::uint32_t index = 0; index < used.size(); ++index) {
    if (used[index] && test(circuit.gates[index])) gates.push_back(index);
  }
  return gates;
}

std::vector<std::uint32_t> distinct_literals(const Clause& clause) {
  std::vector<std::uint32_t> literals = clause.literals;
  sort_unique(literals);
  return literals;
}

Message uneven_variable(const Clause& clause, const Task& task, const Written& answer) {
  std::vector<std::size_t> counts(task.variables.size());
  for (const std::uint32_t literal : clause.literals) {
    if (literal / 2 < counts.size()) ++counts[literal / 2];
  }
  const auto uneven = std::ranges::find_if(counts, [](std::size_t count) { return count != 1; });
  if (uneven == counts.end()) return {};
  return say::kLogicNotCanonical(answer.variables.name(static_cast<Variable>(uneven - counts.begin())),
                                 *uneven);
}

void check_clauses(const Task& task, const Written& answer, const std::vector<Clause>& clauses,
                   Outcome& outcome) {
  // An empty message finds no fault.
  const auto require_of_each = [&](Message subject, const std::function<Message(const Clause&)>& fault_of) {
    std::vector<Diagnostic> found;
    for (auto clause = clauses.begin(); clause != clauses.end() && found.size() < kMostViolations; ++clause) {
      Message fault = fault_of(*clause);
      if (!fault.empty()) found.push_back(error_at(start_of(answer.circuit, clause->gate), std::move(fault)));
    }
    outcome.require(std::move(subject), std::move(found));
  };
  const Demands& demands = task.demands;
  if (demands.horn) {
    require_of_each(say::kLogicClaimHorn(), [](const Clause& clause) {
      const auto positive =
          std::ranges::count_if(distinct_literals(clause), [](auto l) { return l % 2 == 0; });
      return positive > 1 ? say::kLogicNotHorn(positive) : Message();
    });
  }
  if (demands.canonical) {
    require_of_each(say::kLogicClaimCanonical(),
                    [&](const Clause& clause) { return uneven_variable(clause, task, answer); });
  }
  if (const auto most = demands.max_clause_size) {
    require_of_each(say::kLogicClaimMaxClauseSize(*most), [&](const Clause& clause) {
      const std::size_t size = distinct_literals(clause).size();
      return size > *most ? say::kLogicClauseTooLong(size, *most) : Message();
    });
  }
  if (const auto wanted = demands.clause_size) {
    require_of_each(say::kLogicClaimClauseSize(*wanted), [&](const Clause& clause) {
      const std::size_t size = clause.literals.size();
      return size != *wanted ? say::kLogicClauseSize(size, *wanted) : Message();
    });
  }
  if (const auto most = demands.max_clauses) {
    outcome.require_at_most(clauses.size(), *most, say::kLogicClaimClauses(*most),
                            say::kLogicTooManyClauses(clauses.size(), *most));
  }
}

void check_form(const Task& task, const Written& answer, Outcome& outcome) {
  const Circuit& formula = answer.circuit;
  if (task.demands.form == Form::kNnf) {
    outcome.require(say::kLogicClaimNnf(), misplaced(formula, obstacles_to_nnf(formula), say::kLogicNotNnf));
    return;
  }
  const bool is_cnf = task.demands.form == Form::kCnf;
  const NormalForm form = normal_form(formula, is_cnf ? Connective::kAnd : Connective::kOr);
  outcome.require(is_cnf ? say::kLogicClaimCnf() : say::kLogicClaimDnf(),
                  misplaced(formula, form.obstacles, is_cnf ? say::kLogicNotCnf : say::kLogicNotDnf));
  if (form.obstacles.empty()) check_clauses(task, answer, form.clauses, outcome);
}

void check_basis(const std::vector<Connective>& basis, const Circuit& circuit, Outcome& outcome) {
  std::vector<std::string_view> signs(basis.size());
  std::ranges::transform(basis, signs.begin(), sign_of);
  const std::string allowed = join(signs, " ");
  const std::vector<std::uint32_t> foreign = gates_where(circuit, [&](const Gate& gate) {
    return gate.connective != Connective::kVariable && !has(basis, gate.connective);
  });
  outcome.require(say::kLogicClaimBasis(allowed), at_gates(circuit, foreign, [&](const Gate& gate) {
                    return say::kLogicOutsideBasis(sign_of(gate.connective), allowed);
                  }));
}

void check_fan_in(std::uint32_t most, const Circuit& circuit, Outcome& outcome) {
  const auto wide = gates_where(circuit, [&](const Gate& gate) { return gate.operands.size() > most; });
  outcome.require(say::kLogicClaimFanIn(most), at_gates(circuit, wide, [&](const Gate& gate) {
                    return say::kLogicFanIn(gate.operands.size(), most);
                  }));
}

}  // namespace

void check_demands(const Task& task, const Written& answer, Outcome& outcome) {
  const Demands& demands = task.demands;
  if (demands.form != Form::kAny) check_form(task, answer, outcome);
  if (!demands.basis.empty()) check_basis(demands.basis, answer.circuit, outcome);
  if (demands.max_fan_in) check_fan_in(*demands.max_fan_in, answer.circuit, outcome);

  const auto limit = [&](std::uint64_t count, Demands::Limit most, const Phrase<1>& subject,
                         const Phrase<2>& complaint) {
    if (most) outcome.require_at_most(count, *most, subject(*most), complaint(count, *most));
  };
  const Size size = size_of(answer.circuit, demands.max_fan_in ? WideGates::kAsOne : WideGates::kAsTree);
  limit(size.literals, demands.max_literals, say::kLogicClaimLiterals, say::kLogicTooManyLiterals);
  limit(size.gates, demands.max_size, say::kLogicClaimSize,
        task.notation == Notation::kFormula ? say::kLogicTooManyConnectives : say::kLogicTooManyGates);
  limit(size.depth, demands.max_depth, say::kLogicClaimDepth, say::kLogicTooDeep);
  limit(answer.variables.size() - task.variables.size(), demands.max_helpers, say::kLogicClaimHelpers,
        say::kLogicTooManyHelpers);
}

}  // namespace nerode::complexity::logic
