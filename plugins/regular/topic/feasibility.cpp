#include "plugins/regular/topic/feasibility.h"

#include <algorithm>
#include <bit>

#include "checkers/grading/solving.h"
#include "checkers/sets/parser.h"
#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/budgets.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/topic/inference.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular {
namespace {

using sets::TermId;

constexpr std::uint32_t kLargestFoolingSearch = 200;
constexpr std::uint32_t kMostClassesSought = 128;

/// For each state of a trimmed DFA, a shortest word that it accepts.
std::vector<Word> shortest_endings(const Nfa& dfa) {
  const Nfa backwards = reversed(dfa);
  const Adjacency sources(backwards);
  std::vector<Word> endings(dfa.states());
  std::vector<bool> seen = dfa.accepting;
  std::vector<State> order = backwards.starts;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Edge& edge : sources.from(order[i])) {
      if (seen[edge.to]) continue;
      seen[edge.to] = true;
      endings[edge.to] = {edge.symbol};
      append(endings[edge.to], endings[edge.from]);
      order.push_back(edge.to);
    }
  }
  return endings;
}

/// States with an ending each, such that of any two, one rejects the other's ending. An NFA needs as many
/// states (Birget, "Intersection and Union of Regular Languages and State Complexity", 1992).
std::uint32_t fooling_set_size(const Nfa& dfa) {
  const Adjacency moves(dfa);
  const std::vector<Word> endings = shortest_endings(dfa);
  const auto accepts_ending_of = [&](State state, State other) -> bool {
    for (const Symbol symbol : endings[other]) {
      const auto move = std::ranges::find(moves.from(state), symbol, &Edge::symbol);
      if (move == moves.from(state).end()) return false;
      state = move->to;
    }
    return dfa.accepting[state];
  };
  std::vector<State> chosen;
  for (State state = 0; state < dfa.states(); ++state) {
    const auto is_alike = [&](State other) {
      return accepts_ending_of(state, other) && accepts_ending_of(other, state);
    };
    if (std::ranges::none_of(chosen, is_alike)) chosen.push_back(state);
  }
  return count_of(chosen);
}

/// Whether removing states that nothing leads to leaves any.
bool has_loop(const Nfa& dfa) {
  const Adjacency moves(dfa);
  std::vector<std::uint32_t> arrivals(dfa.states());
  for (const Edge& edge : dfa.edges) ++arrivals[edge.to];
  std::vector<State> removed;
  for (State state = 0; state < dfa.states(); ++state) {
    if (arrivals[state] == 0) removed.push_back(state);
  }
  for (std::size_t i = 0; i < removed.size(); ++i) {
    for (const Edge& edge : moves.from(removed[i])) {
      if (--arrivals[edge.to] == 0) removed.push_back(edge.to);
    }
  }
  return removed.size() < dfa.states();
}

LowerBounds bounds_of(const Nfa& nfa, std::uint32_t symbols, Budget& budget) {
  const Nfa dfa = minimal_dfa(nfa, budget);
  if (!has(dfa.accepting, true)) return {.dfa_states = 1};
  Word used;
  for (const Edge& edge : dfa.edges) used.push_back(edge.symbol);
  sort_unique(used);
  const bool is_complete = dfa.edges.size() == std::size_t{dfa.states()} * symbols;
  // n states have 2^n - 1 subsets that are not empty.
  const auto by_subsets = static_cast<std::uint32_t>(std::bit_width(dfa.states()));
  return {dfa.states() + (is_complete ? 0 : 1), dfa.states(),
          std::max(by_subsets, dfa.states() <= kLargestFoolingSearch ? fooling_set_size(dfa) : 0),
          count_of(used), has_loop(dfa)};
}

LowerBounds weaker(const LowerBounds& one, const LowerBounds& other) {
  return {std::min(one.dfa_states, other.dfa_states), std::min(one.live_dfa_states, other.live_dfa_states),
          std::min(one.nfa_states, other.nfa_states), one.symbols, one.infinite};
}

/// The shapes of sets that are known not to be regular.
class SetShape {
 public:
  explicit SetShape(const sets::SetDefinition& set) : set_(set), terms_(set.terms) {
    TermId rest = set.pattern;
    for (; terms_[rest].op == sets::Op::kConcat; rest = terms_[rest].right)
      factors_.push_back(terms_[rest].left);
    factors_.push_back(rest);
    if (set.condition != sets::kNoTerm) conditions_ = terms_.conjuncts(set.condition);
    std::erase_if(conditions_, [&](TermId id) { return is_lower_bound(terms_[id]); });
  }

  [[nodiscard]] bool is_not_regular() const {
    return conditions_.size() <= 1 &&
           (is_sparse() || has_linked_runs() || repeats_word() || compares_in_word());
  }

 private:
  /// A longest run of one symbol, with the variables that its length grows with.
  struct SymbolRun {
    Symbol symbol;
    sets::VariableSet variables;
  };

  [[nodiscard]] bool is(TermId id, sets::Op op) const { return id != sets::kNoTerm && terms_[id].op == op; }
  [[nodiscard]] bool is_at_least(TermId id, std::int64_t least) const {
    return is(id, sets::Op::kConstant) && terms_[id].value >= least;
  }
  [[nodiscard]] bool is_symbol(TermId id) const {
    return (is(id, sets::Op::kLiteral) || is(id, sets::Op::kAnyOf)) && terms_[id].symbols.size() == 1;
  }

  /// Such a condition leaves all large values possible.
  [[nodiscard]] bool is_lower_bound(const sets::Term& term) const {
    return term.op == sets::Op::kTrue ||
           ((term.op == sets::Op::kLess || term.op == sets::Op::kAtMost) &&
            is(term.left, sets::Op::kConstant) && is(term.right, sets::Op::kNumberVariable));
  }

  /// The one condition left, or what it negates, if that has one of these operators.
  [[nodiscard]] const sets::Term* condition(std::initializer_list<sets::Op> operators) const {
    if (conditions_.empty()) return nullptr;
    const sets::Term& whole = terms_[conditions_.front()];
    const sets::Term& term = whole.op == sets::Op::kNot ? terms_[whole.left] : whole;
    return has(operators, term.op) ? &term : nullptr;
  }

  /// Whether a number grows without bound with each of its variables, and is positive for large values.
  [[nodiscard]] bool grows(TermId id) const {
    const sets::Term& term = terms_[id];
    // In a product of two variables, one could be 0.
    const bool is_multiple = term.op == sets::Op::kMultiply && std::has_single_bit(term.variables);
    if (term.op == sets::Op::kAdd || is_multiple) return grows(term.left) && grows(term.right);
    return term.op == sets::Op::kNumberVariable || is_at_least(id, 1);
  }

  /// Empty unless the pattern is symbols with such exponents.
  [[nodiscard]] std::vector<SymbolRun> runs() const {
    std::vector<SymbolRun> runs;
    for (const TermId id : factors_) {
      const sets::Term& term = terms_[id];
      const bool is_power = term.op == sets::Op::kPower && is_symbol(term.left) && grows(term.right);
      if (!is_power && term.op != sets::Op::kLiteral) return {};
      for (const Symbol symbol : is_power ? terms_[term.left].symbols : term.symbols) {
        if (runs.empty() || runs.back().symbol != symbol) runs.push_back({symbol, 0});
        runs.back().variables |= term.variables;
      }
    }
    return runs;
  }

  /// Among the words in which no run is empty, a regular language allows infinitely many lengths of one run
  /// with the same length of another, and the same lengths of the other with all of those.
  [[nodiscard]] bool has_linked_runs() const {
    const std::vector<SymbolRun> all = runs();
    if (conditions_.empty()) {
      const auto is_linked = [&](const SymbolRun& run) {
        const auto shares = [&](const SymbolRun& other) { return (other.variables & run.variables) != 0; };
        return std::has_single_bit(run.variables) && std::ranges::count_if(all, shares) > 1;
      };
      return std::ranges::any_of(all, is_linked);
    }
    const sets::Term* compared = condition({sets::Op::kEqual, sets::Op::kLess, sets::Op::kAtMost});
    const auto has_own_run = [&](TermId id) {
      return is(id, sets::Op::kNumberVariable) &&
             std::ranges::count(all, terms_[id].variables, &SymbolRun::variables) > 0;
    };
    return compared != nullptr && compared->left != compared->right && has_own_run(compared->left) &&
           has_own_run(compared->right);
  }

  /// The lengths in a regular language are ultimately periodic.
  [[nodiscard]] bool is_sparse() const {
    const sets::Term& power = terms_[set_.pattern];
    if (power.op != sets::Op::kPower || !is_symbol(power.left)) return false;
    if (const sets::Term* test = condition({sets::Op::kPrime, sets::Op::kSquare}))
      return test->left == power.right && is(test->left, sets::Op::kNumberVariable);
    const sets::Term& exponent = terms_[power.right];
    const bool left_varies = is(exponent.left, sets::Op::kNumberVariable);
    const bool is_raised = (left_varies && is_at_least(exponent.right, 2)) ||
                           (is_at_least(exponent.left, 2) && is(exponent.right, sets::Op::kNumberVariable));
    return conditions_.empty() &&
           ((exponent.op == sets::Op::kRaise && is_raised) ||
            (exponent.op == sets::Op::kFactorial && left_varies) ||
            (exponent.op == sets::Op::kMultiply && left_varies && exponent.left == exponent.right));
  }

  /// `w w`, `w w^R` and `w # w`, where w is any word over at least two symbols.
  [[nodiscard]] bool repeats_word() const {
    const sets::Term& first = terms_[factors_.front()];
    const sets::Term& last = terms_[factors_.back()];
    const bool is_pair =
        factors_.size() == 2 || (factors_.size() == 3 && is(factors_[1], sets::Op::kLiteral));
    if (!is_pair || !first.is_word_variable() || !last.is_word_variable() ||
        first.variables != last.variables)
      return false;
    if (conditions_.empty()) return set_.symbols > 1;
    const sets::Term& range = terms_[conditions_.front()];
    if (range.op != sets::Op::kIn || !terms_[range.left].is_word_variable() ||
        !is(range.right, sets::Op::kStar))
      return false;
    const sets::Term& letters = terms_[terms_[range.right].left];
    return terms_[range.left].variables == first.variables && letters.op == sets::Op::kAnyOf &&
           letters.symbols.size() > 1;
  }

  /// Palindromes, and words in which the counts of two symbols are compared.
  [[nodiscard]] bool compares_in_word() const {
    const sets::Term& word = terms_[set_.pattern];
    if (!word.is_word_variable() || set_.symbols < 2) return false;
    const auto is_word = [&](TermId id) {
      return terms_[id].is_word_variable() && terms_[id].variables == word.variables;
    };
    if (const sets::Term* same = condition({sets::Op::kSameWord}))
      return is_word(same->left) && is_word(same->right) && same->left != same->right;
    const auto is_count = [&](TermId id) {
      return is(id, sets::Op::kCount) && is_word(terms_[id].left) && is_symbol(terms_[id].right);
    };
    const sets::Term* compared = condition({sets::Op::kEqual, sets::Op::kLess, sets::Op::kAtMost});
    return compared != nullptr && is_count(compared->left) && is_count(compared->right) &&
           terms_[terms_[compared->left].right].symbols != terms_[terms_[compared->right].right].symbols;
  }

  const sets::SetDefinition& set_;
  const sets::Terms& terms_;
  std::vector<TermId> factors_;
  /// Without the lower bounds.
  std::vector<TermId> conditions_;
};

}  // namespace

LowerBounds lower_bounds(const LanguageTask& task, std::uint32_t enough) {
  const auto* machine = dynamic_cast<const RegularMachine*>(task.reference.get());
  if (machine == nullptr) {
    if (task.ignore_empty_word) return {};
    const std::uint32_t classes = infer_dfa(task, std::min(enough, kMostClassesSought) + 1).classes;
    return {classes, classes - 1, static_cast<std::uint32_t>(std::bit_width(classes - 1))};
  }
  const auto bounds = within_budget(kLowerBoundBudget, [&](Budget& budget) {
    const std::uint32_t symbols = task.alphabet.size();
    if (!task.ignore_empty_word) return bounds_of(machine->nfa(), symbols, budget);
    Nfa either = without_empty_word(machine->nfa(), budget);
    const LowerBounds without = bounds_of(either, symbols, budget);
    either.accepting[either.starts.front()] = true;
    return weaker(without, bounds_of(either, symbols, budget));
  });
  return bounds.value_or(LowerBounds());
}

bool is_provably_not_regular(const Reference& reference, const LanguageTask& task) {
  const Reference* inner = &reference;
  while (inner->operands.size() == 1 &&
         (inner->op == Operator::kComplement || inner->op == Operator::kReverse))
    inner = &inner->operands.front();
  if (!inner->operands.empty() || inner->type != "set") return false;
  sets::Parser parser(inner->source.text, task.alphabet, task.settings.conventions.find("plus"));
  return SetShape(parser.read_set()).is_not_regular();
}

bool warn_if_not_regular(const Reference& reference, const LanguageTask& task, Preparation& preparation) {
  const bool not_regular = is_provably_not_regular(reference, task);
  if (not_regular) warn_of_option(reference.field, say::kReferenceNotRegular(), preparation);
  return not_regular;
}

}  // namespace nerode::regular
