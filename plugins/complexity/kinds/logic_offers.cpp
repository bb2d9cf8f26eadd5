#include <algorithm>

#include "checkers/formats/reading.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/logic_tokens.h"
#include "plugins/complexity/kinds/logic.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/problems/problem.h"
#include "plugins/complexity/theory/budgets.h"
#include "plugins/complexity/theory/logic/synthesis.h"
#include "plugins/turing/machines/statements.h"

namespace nerode::complexity::logic {
namespace {

using enum Connective;

constexpr std::uint64_t kTextBytes = 2'000'000;
constexpr std::uint32_t kMostVariablesToSolve = 12;
constexpr std::uint32_t kMostSynthesisVariables = 5;
constexpr std::uint32_t kMostSynthesisGates = 12;
constexpr std::uint32_t kMostShownVariables = 4;
constexpr std::size_t kMostGatesDrawn = 40;

/// The problem's variables, and then names that are none of them.
class Namer {
 public:
  explicit Namer(const NameTable& given) : given_(given) {}

  [[nodiscard]] std::string variable(Variable index) const {
    return index < given_.size() ? given_.name(index) : fresh("h", index - given_.size() + 1);
  }
  [[nodiscard]] std::string fresh(std::string stem, std::size_t number) const {
    const auto begins_alike = [&](const std::string& name) { return name.starts_with(stem); };
    while (std::ranges::any_of(given_.names(), begins_alike)) stem += stem.front();
    return stem + std::to_string(number);
  }

 private:
  const NameTable& given_;
};

/// Requires: a gate with one operand is a negation.
std::string text_of(const Circuit& circuit, const Task& task, Budget& budget) {
  const Namer names(task.variables);
  const std::vector<bool> used = used_gates(circuit);
  std::vector<std::string> texts(used.size());
  std::vector<std::string> lines;
  for (std::uint32_t index = 0; index < used.size(); ++index) {
    if (!used[index]) continue;
    const Gate& gate = circuit.gates[index];
    const std::string sign =
        gate.connective == kVariable ? names.variable(gate.variable) : std::string(sign_of(gate.connective));
    std::vector<std::string_view> operands;
    for (const std::uint32_t operand : gate.operands) {
      operands.emplace_back(texts[operand]);
      budget.spend(texts[operand].size());
    }
    std::string text = operands.size() > 1 ? join(operands, ' ' + sign + ' ') : sign + join(operands, "");
    if (task.notation == Notation::kCircuit && (!operands.empty() || index == circuit.output)) {
      texts[index] = names.fresh("g", lines.size() + 1);
      lines.push_back(texts[index] + " = " + text);
    } else {
      texts[index] = operands.size() > 1 && index != circuit.output ? '(' + text + ')' : text;
    }
  }
  return (lines.empty() ? texts[circuit.output] : join(lines, "\n")) + '\n';
}

Table table_of(const TruthTable& table, const std::vector<std::string>& names) {
  Table shown{.headings = {names.begin(), names.begin() + table.variables}};
  shown.headings.push_back(say::kLogicHeadingValue());
  for (std::size_t row = 0; row < table.values.size(); ++row) {
    std::vector<Table::Cell>& cells = shown.rows.emplace_back();
    for (const bool value : table.assignment(row)) cells.push_back({value ? "1" : "0"});
    cells.push_back({table.values[row] ? "1" : "0"});
  }
  return shown;
}

/// Each time the term that stands in for most of what is left.
Indices greedy_cover(std::vector<Indices> groups, std::size_t terms, Budget& budget) {
  Indices chosen;
  while (!groups.empty()) {
    std::vector<std::size_t> counts(terms);
    for (const Indices& group : groups) {
      budget.spend(group.size());
      for (const std::uint32_t term : group) ++counts[term];
    }
    chosen.push_back(static_cast<std::uint32_t>(std::ranges::max_element(counts) - counts.begin()));
    std::erase_if(groups, [&](const Indices& group) { return has(group, chosen.back()); });
  }
  return chosen;
}

/// Tries constructions until the grader accepts one, and notes on the way why none can succeed.
class AnswerSearch {
 public:
  explicit AnswerSearch(const Task& task) : task_(task), demands_(task.demands) {
    if (task.variables.size() > kMostVariablesToSolve) return;
    table_ = within_budget(kRewritingBudget, [&](Budget& budget) {
      return truth_table(task.reference, task.variables.size(), budget);
    });
  }

  std::optional<std::string> run() {
    if (table_ && !demands_.basis.empty() && is_beyond(*table_, demands_.basis))
      rule_out("require.basis", say::kLogicBeyondBasis());
    if (table_ && demands_.form != Form::kDnf) add_normal_form(kAnd);
    if (table_ && demands_.form != Form::kCnf) add_normal_form(kOr);
    if (task_.allows_helpers && demands_.form != Form::kAny)
      add_terms(defining_clauses(task_.reference), kAnd);
    add(with_binary_gates(task_.reference));
    if (std::optional<std::string> found = best()) return found;
    if (table_ && !obstacle_) add_smallest();
    return best();
  }

  [[nodiscard]] const std::optional<Diagnostic>& obstacle() const { return obstacle_; }
  [[nodiscard]] const std::optional<TruthTable>& table() const { return table_; }

 private:
  /// None of the arguments holds with helpers.
  void rule_out(std::string field, Message reason) {
    if (task_.allows_helpers || obstacle_) return;
    obstacle_ = warning_at({}, std::move(reason));
    obstacle_->field = std::move(field);
  }

  void add_text(const Circuit& circuit) {
    const auto write = [&](Budget& budget) { return text_of(circuit, task_, budget); };
    if (auto text = within_budget(kTextBytes, write)) candidates_.push_back(std::move(*text));
  }

  void add(const Circuit& circuit) {
    add_text(circuit);
    if (demands_.max_fan_in) add_text(with_binary_gates(circuit));
    if (demands_.basis.empty()) return;
    const auto translated = within_budget(
        kRewritingBudget, [&](Budget& budget) { return in_basis(circuit, demands_.basis, budget); });
    if (translated && *translated) add_text(**translated);
  }

  [[nodiscard]] std::size_t widest() const {
    return std::min(demands_.max_clause_size.value_or(UINT32_MAX), demands_.clause_size.value_or(UINT32_MAX));
  }

  void add_terms(std::vector<Term> terms, Connective outer) {
    constexpr std::size_t kWidestFilled = 100;
    for (Term& term : terms) {
      const std::size_t wanted = std::min<std::size_t>(demands_.clause_size.value_or(0), kWidestFilled);
      if (!term.empty() && term.size() < wanted) term.resize(wanted, std::uint32_t{term.back()});
    }
    add(formula_of(terms, outer));
  }

  void add_normal_form(Connective outer) {
    const bool splits = task_.allows_helpers && outer == kAnd && widest() >= 3;
    const auto is_unfit = [&](const Term& term) {
      const auto positive =
          std::ranges::count_if(term, [](std::uint32_t literal) { return literal % 2 == 0; });
      return (term.size() > widest() && !splits) || (demands_.horn && positive > 1);
    };
    within_budget(kRewritingBudget, [&](Budget& budget) {
      const std::vector<Term> canonical = canonical_terms(*table_, outer);
      std::vector<Term> terms = demands_.canonical ? canonical : prime_terms(*table_, outer, budget);
      std::erase_if(terms, is_unfit);
      const std::vector<Indices> groups = stand_ins(canonical, terms, budget);
      if (std::ranges::any_of(groups, &Indices::empty)) {
        rule_out("require", say::kLogicBeyondClauses());
        return;
      }
      std::vector<Term> cover;
      for (const std::uint32_t term : least_cover(groups, count_of(terms), budget))
        cover.push_back(terms[term]);
      std::ranges::sort(cover);
      add_terms(splits ? narrowed(cover, widest(), task_.variables.size()) : cover, outer);
    });
  }

  Indices least_cover(const std::vector<Indices>& groups, std::uint32_t terms, Budget& budget) {
    Indices cover = greedy_cover(groups, terms, budget);
    const auto shrink = [&](Budget& rest) {
      while (!cover.empty() && !demands_.canonical) {
        std::optional<Indices> smaller = find_hitting_set(groups, terms, std::ssize(cover) - 1, rest);
        if (!smaller) break;
        cover = std::move(*smaller);
      }
      return true;
    };
    if (budget.attempt(budget.left(), shrink) && cover.size() > demands_.max_clauses.value_or(UINT32_MAX))
      rule_out("require.max_clauses", say::kLogicNeedsClauses(cover.size()));
    return cover;
  }

  void add_smallest() {
    constexpr std::uint32_t kDeepestBounded = 3;
    if (table_->variables == 0 || table_->variables > kMostSynthesisVariables) return;
    Recipe recipe{demands_.basis, task_.notation == Notation::kFormula,
                  demands_.max_size.value_or(UINT32_MAX), demands_.max_depth.value_or(UINT32_MAX)};
    if (recipe.most_depth <= kDeepestBounded)
      recipe.most_gates = std::min(recipe.most_gates, (1U << recipe.most_depth) - 1);
    if (recipe.basis.empty())
      recipe.basis = {kNot, kAnd, kOr, kXor, kNand, kNor, kIff, kImplies, kFalse, kTrue};
    // Otherwise a gate with one operand, or with many, may do what as many with two cannot.
    const bool binary_gates_suffice =
        demands_.max_fan_in
            ? *demands_.max_fan_in <= 2
            : demands_.basis.empty() || !(has(recipe.basis, kNand) || has(recipe.basis, kNor));
    const bool is_exhaustive = binary_gates_suffice && recipe.most_gates <= kMostSynthesisGates;
    recipe.most_gates = std::min(recipe.most_gates, kMostSynthesisGates);
    const auto found = within_budget(
        kSynthesisBudget, [&](Budget& budget) { return smallest_circuit(*table_, recipe, budget); });
    if (found && *found) add_text(**found);
    if (found && !*found && is_exhaustive) rule_out("require", say::kLogicBeyondSize());
  }

  /// The shortest of the new candidates that is correct.
  std::optional<std::string> best() {
    std::ranges::stable_sort(candidates_, {}, &std::string::size);
    for (std::string& text : std::exchange(candidates_, {})) {
      if (judge(task_, {text}).verdict == Verdict::kCorrect) return std::move(text);
    }
    return std::nullopt;
  }

  const Task& task_;
  const Demands& demands_;
  std::optional<TruthTable> table_;
  std::vector<std::string> candidates_;
  std::optional<Diagnostic> obstacle_;
};

std::optional<Solution> solution_of(const Task& task) {
  AnswerSearch search(task);
  std::optional<std::string> text = search.run();
  if (!text) return std::nullopt;
  Solution solution{std::move(*text)};
  if (const std::optional<TruthTable>& table = search.table();
      table && table->variables <= kMostShownVariables)
    solution.steps.push_back(captioned(say::kLogicWantedTable(), {table_of(*table, task.variables.names())}));
  return solution;
}

Graph graph_of(const Written& answer) {
  const Circuit& circuit = answer.circuit;
  const std::vector<bool> used = used_gates(circuit);
  Graph graph;
  std::vector<std::uint32_t> nodes(used.size());
  std::vector<std::optional<std::uint32_t>> inputs(answer.variables.size());
  for (std::uint32_t index = 0; index < used.size(); ++index) {
    if (!used[index]) continue;
    const Gate& gate = circuit.gates[index];
    const bool is_input = gate.connective == kVariable;
    nodes[index] = count_of(graph.nodes);
    if (is_input && inputs[gate.variable]) {
      nodes[index] = *inputs[gate.variable];
      continue;
    }
    if (is_input) inputs[gate.variable] = nodes[index];
    graph.nodes.push_back(
        {is_input ? answer.variables.name(gate.variable) : std::string(sign_of(gate.connective))});
    for (std::size_t i = 0; i < gate.operands.size(); ++i) {
      const std::string label = gate.connective == kImplies ? std::to_string(i + 1) : "";
      graph.edges.push_back({nodes[gate.operands[i]], nodes[index], label});
    }
  }
  graph.nodes[nodes[circuit.output]].accepting = true;
  return graph;
}

Preview preview_of(const Task& task, const Source& source) {
  const Written answer = first_reading(task, source.text);
  Preview preview{.notes = answer.notes};
  if (Graph graph = graph_of(answer); graph.nodes.size() <= kMostGatesDrawn)
    preview.pictures.push_back(captioned(say::kLogicPicture(), {std::move(graph)}));
  const std::uint32_t shown = task.allows_helpers ? task.variables.size() : answer.variables.size();
  if (shown > kMostShownVariables) return preview;
  const auto tabulate = [&](Budget& budget) { return truth_table(answer.circuit, shown, budget); };
  if (const auto table = within_budget(kRewritingBudget / 20, tabulate))
    preview.pictures.push_back(
        captioned(say::kLogicOwnTable(), {table_of(*table, answer.variables.names())}));
  return preview;
}

void state(const Task& task, Offer& offer) {
  Message variables = say::kLogicStateVariables(join(task.variables.names(), ", "));
  if (task.allows_helpers) variables = variables.followed_by(say::kLogicStateHelpers());
  if (task.variables.size() > 0) offer.statement.push_back(captioned(variables));
  // A constant is in every normal form, so checking one names all the demands.
  Outcome outcome;
  check_demands(task, {.circuit = {{{kTrue}}}, .variables = task.variables}, outcome);
  std::vector<Message> demands;
  demands.reserve(outcome.claims.size());
  for (const Claim& claim : outcome.claims) demands.push_back(claim.subject);
  turing::state_requirements(demands, offer);
}

}  // namespace

void make_offer(const Task& task, Preparation& preparation) {
  state(task, preparation.offer);
  preparation.offer.solve = [task] { return solution_of(task); };
  preparation.offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    return preview_of(task, answer);
  };
  if (!preparation.validating) return;
  AnswerSearch search(task);
  if (search.run()) return;
  Diagnostic finding = note_at({}, say::kLogicNoneFound());
  finding.field = "require";
  preparation.warnings.push_back(search.obstacle().value_or(finding));
}

}  // namespace nerode::complexity::logic
