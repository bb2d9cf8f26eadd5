#include "plugins/context_free/theory/closure.h"

#include <map>

#include "plugins/context_free/theory/binary_grammar.h"
#include "plugins/context_free/theory/reduction.h"
#include "plugins/regular/theory/subsets.h"

namespace nerode::context_free {
namespace {

using regular::Edge;
using regular::Nfa;
using regular::State;

/// With a start variable, and no rule yet.
Grammar blank_grammar() {
  return {.variables = {""}};
}

class Product {
 public:
  /// Requires: the automaton has no ε-moves.
  Product(const BinaryGrammar& binary, const Nfa& nfa, Budget& budget)
      : uses_(binary.size()), budget_(budget) {
    for (Variable head = 0; head < binary.size(); ++head) {
      for (const Alternative& alternative : binary.alternatives[head]) index(head, alternative, nfa);
    }
    const auto accepts = [&](State state) { return nfa.accepting[state]; };
    if (binary.has_empty_word && std::ranges::any_of(nfa.starts, accepts)) add_rule(result_, 0, {}, budget_);
    while (!pending_.empty()) {
      const Triple triple = pending_.back();
      pending_.pop_back();
      combine(triple);
      if (triple.variable == binary.start && accepts(triple.to) && has(nfa.starts, triple.from)) {
        add_rule(result_, 0, {item_of(triple)}, budget_);
      }
    }
  }

  [[nodiscard]] const Grammar& result() const { return result_; }

 private:
  struct Triple {
    State from;
    Variable variable;
    State to;
    auto operator<=>(const Triple&) const = default;
  };
  struct Use {
    Variable head;
    Alternative alternative;
    std::size_t side;
  };
  using Ends = std::map<std::pair<Variable, State>, std::vector<Triple>>;

  static constexpr std::uint64_t kLookUpCost = 32;

  void index(Variable head, const Alternative& alternative, const Nfa& nfa) {
    for (std::size_t side = 0; side < alternative.variables().size(); ++side) {
      uses_[alternative.parts[side]].push_back({head, alternative, side});
    }
    if (!alternative.is_letter()) return;
    budget_.spend(nfa.edges.size());
    for (const Edge& edge : nfa.edges) {
      if (edge.symbol == alternative.parts[0]) add({edge.from, head, edge.to}, form_of(alternative));
    }
  }

  /// With each triple that was combined before it, and with itself, so that no rule is made twice.
  void combine(const Triple& triple) {
    starting_[{triple.variable, triple.from}].push_back(triple);
    for (const auto& [head, alternative, side] : uses_[triple.variable]) {
      budget_.spend(kLookUpCost);
      if (alternative.is_unit()) {
        add({triple.from, head, triple.to}, {item_of(triple)});
      } else if (side == 0) {
        for (const Triple& right : found_in(starting_, alternative.parts[1], triple.to))
          join(head, triple, right);
      } else {
        for (const Triple& left : found_in(ending_, alternative.parts[0], triple.from))
          join(head, left, triple);
      }
    }
    ending_[{triple.variable, triple.to}].push_back(triple);
  }

  static std::span<const Triple> found_in(const Ends& ends, Variable variable, State state) {
    const auto found = ends.find({variable, state});
    return found == ends.end() ? std::span<const Triple>() : found->second;
  }

  void join(Variable head, const Triple& left, const Triple& right) {
    add({left.from, head, right.to}, {item_of(left), item_of(right)});
  }

  void add(const Triple& triple, Form right) {
    budget_.spend(4 * kLookUpCost);
    const auto [entry, is_new] = variables_.emplace(triple, count_of(result_.variables));
    if (is_new) {
      add_variable(result_);
      pending_.push_back(triple);
    }
    add_rule(result_, entry->second, std::move(right), budget_);
  }

  [[nodiscard]] Item item_of(const Triple& triple) const { return Item::variable(variables_.at(triple)); }

  std::vector<std::vector<Use>> uses_;
  Budget& budget_;
  Grammar result_ = blank_grammar();
  std::map<Triple, Variable> variables_;
  std::vector<Triple> pending_;
  Ends starting_;
  Ends ending_;
};

}  // namespace

Grammar grammar_of(const Nfa& nfa, Budget& budget) {
  budget.spend(nfa.size());
  Grammar grammar{.variables = std::vector<std::string>(nfa.states() + 1), .start = nfa.states()};
  for (const State start : nfa.starts) add_rule(grammar, grammar.start, {Item::variable(start)}, budget);
  for (State state = 0; state < nfa.states(); ++state) {
    if (nfa.accepting[state]) add_rule(grammar, state, {}, budget);
  }
  for (const Edge& edge : nfa.edges) {
    Form right{Item::variable(edge.to)};
    if (edge.symbol != regular::kEpsilon) right.insert(right.begin(), Item::terminal(edge.symbol));
    add_rule(grammar, edge.from, std::move(right), budget);
  }
  return grammar;
}

Grammar united(const Grammar& left, const Grammar& right, Budget& budget) {
  Grammar result = blank_grammar();
  for (const Grammar* operand : {&left, &right})
    add_rule(result, 0, {add_copy(result, *operand, budget)}, budget);
  return result;
}

Grammar concatenated(const Grammar& left, const Grammar& right, Budget& budget) {
  Grammar result = blank_grammar();
  add_rule(result, 0, {add_copy(result, left, budget), add_copy(result, right, budget)}, budget);
  return result;
}

Grammar starred(const Grammar& grammar, Budget& budget) {
  Grammar result = blank_grammar();
  add_rule(result, 0, {add_copy(result, grammar, budget), Item::variable(0)}, budget);
  add_rule(result, 0, {}, budget);
  return result;
}

Grammar reversed(const Grammar& grammar, Budget& budget) {
  Grammar result = without_useless_rules(grammar, budget);
  for (Rule& rule : result.rules) std::ranges::reverse(rule.right);
  return result;
}

Grammar mapped(const Grammar& grammar, const std::vector<Word>& images, Budget& budget) {
  Grammar result = without_useless_rules(grammar, budget);
  for (Rule& rule : result.rules) {
    Form right;
    for (const Item item : rule.right) {
      if (item.is_variable()) {
        right.push_back(item);
        continue;
      }
      budget.spend(4 * images[item.index()].size());
      for (const Symbol symbol : images[item.index()]) right.push_back(Item::terminal(symbol));
    }
    rule.right = std::move(right);
  }
  return result;
}

Grammar substituted(const Grammar& grammar, const std::vector<Grammar>& substitutes, Budget& budget) {
  Grammar result = without_useless_rules(grammar, budget);
  const std::size_t own_rules = result.rules.size();
  Form starts;
  for (const Grammar& substitute : substitutes) starts.push_back(add_copy(result, substitute, budget));
  for (Rule& rule : std::span(result.rules).first(own_rules)) {
    for (Item& item : rule.right) item = item.is_variable() ? item : starts[item.index()];
  }
  return result;
}

/// Scatters the new symbols over the grammar's words, keeps those in which each stands before its image, and
/// erases the images.
Grammar mapped_back(const Grammar& grammar, std::uint32_t symbols, const std::vector<Word>& images,
                    Budget& budget) {
  Nfa annotated{.accepting = {true}, .starts = {0}};
  Grammar any_marks = blank_grammar();
  add_rule(any_marks, 0, {}, budget);
  std::vector<Word> marks_alone(symbols);
  for (Symbol symbol = 0; symbol < images.size(); ++symbol) {
    Word marked{symbols + symbol};
    append(marked, images[symbol]);
    annotated.add_path(0, marked, 0);
    add_rule(any_marks, 0, {Item::terminal(marked.front()), Item::variable(0)}, budget);
    marks_alone.push_back({symbol});
  }
  std::vector<Grammar> after_marks(symbols, blank_grammar());
  for (Symbol symbol = 0; symbol < symbols; ++symbol) {
    Grammar& one = after_marks[symbol];
    add_rule(one, 0, {add_copy(one, any_marks, budget), Item::terminal(symbol)}, budget);
  }
  const Grammar scattered = concatenated(substituted(grammar, after_marks, budget), any_marks, budget);
  return mapped(intersected(scattered, annotated, budget), marks_alone, budget);
}

Grammar intersected(const Grammar& grammar, const Nfa& nfa, Budget& budget) {
  const Product product(to_binary(grammar, budget), regular::trimmed(regular::without_epsilon(nfa, budget)),
                        budget);
  return without_useless_rules(product.result(), budget);
}

}  // namespace nerode::context_free
