#include "plugins/context_free/prover/grammar_pair.h"

#include <numeric>

#include "checkers/support/sequence_table.h"
#include "plugins/context_free/theory/reduction.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kAlternativeCost = 16;

using Alternatives = std::vector<std::vector<Alternative>>;

/// Each round splits the classes of the one before, so they have settled once their number stays the same.
std::vector<Variable> classes_of(const Alternatives& alternatives, Budget& budget) {
  std::vector<Variable> classes(alternatives.size(), 0);
  std::vector<Alternative> renamed;
  std::vector<std::uint32_t> signature;
  for (std::uint32_t count = 1;;) {
    SequenceTable signatures;
    std::vector<Variable> refined;
    for (const std::vector<Alternative>& own : alternatives) {
      budget.spend(kAlternativeCost * (1 + own.size()));
      renamed.clear();
      for (const Alternative& alternative : own) renamed.push_back(alternative.renamed(classes));
      sort_unique(renamed);
      signature.clear();
      for (const auto& [shape, parts] : renamed) {
        signature.insert(signature.end(), {static_cast<std::uint32_t>(shape), parts[0], parts[1]});
      }
      refined.push_back(signatures.intern(signature).id);
    }
    if (signatures.size() <= count) return refined;
    count = signatures.size();
    classes = std::move(refined);
  }
}

GrammarPair normalized(Grammar grammar, std::array<Variable, 2> starts, Budget& budget) {
  grammar.start = add_variable(grammar);
  for (const Variable start : starts) {
    if (start != kNoVariable) add_rule(grammar, grammar.start, {Item::variable(start)}, budget);
  }
  GrammarPair pair{to_binary(grammar, budget), starts};
  for (Variable& start : pair.starts) {
    if (start != kNoVariable) start = pair.grammar.of_source[start];
  }
  return pair;
}

/// Adds rules for `goal`, one of several variables that are each other's left corners. For each of these
/// there is a new variable, which derives what is left of the goal once that one has been read.
void add_from_corners(const BinaryGrammar& source, Variable goal, const std::vector<Variable>& corners,
                      Grammar& result, Budget& budget) {
  const Variable first_new = count_of(result.variables);
  result.variables.resize(first_new + corners.size());
  const auto rest_after = [&](Variable corner) {
    return first_new + static_cast<Variable>(std::ranges::lower_bound(corners, corner) - corners.begin());
  };
  add_rule(result, rest_after(goal), {}, budget);
  for (const Variable head : corners) {
    for (const Alternative& alternative : source.alternatives[head]) {
      Form right = form_of(alternative);
      right.push_back(Item::variable(rest_after(head)));
      const bool recurs =
          !alternative.is_letter() && std::ranges::binary_search(corners, alternative.parts[0]);
      if (recurs) right.erase(right.begin());
      add_rule(result, recurs ? rest_after(alternative.parts[0]) : goal, std::move(right), budget);
    }
  }
}

}  // namespace

GrammarPair merge_grammars(const BinaryGrammar& left, const BinaryGrammar& right, Budget& budget) {
  Alternatives both = left.alternatives;
  std::vector<Variable> shifted(right.size());
  std::iota(shifted.begin(), shifted.end(), left.size());
  for (const std::vector<Alternative>& own : right.alternatives) {
    both.emplace_back();
    for (const Alternative& alternative : own) both.back().push_back(alternative.renamed(shifted));
  }
  const std::vector<Variable> classes = classes_of(both, budget);

  // Classes are numbered in the order of their first members.
  Grammar merged;
  for (Variable variable = 0; variable < both.size(); ++variable) {
    if (classes[variable] < merged.variables.size()) continue;
    const Variable head = add_variable(merged);
    for (const Alternative& alternative : both[variable]) {
      add_rule(merged, head, form_of(alternative.renamed(classes)), budget);
    }
  }
  return normalized(std::move(merged),
                    {left.start == kNoVariable ? kNoVariable : classes[left.start],
                     right.start == kNoVariable ? kNoVariable : classes[shifted[right.start]]},
                    budget);
}

Dependencies left_corners_in(const BinaryGrammar& grammar) {
  Dependencies corners;
  for (Variable head = 0; head < grammar.size(); ++head) {
    for (const Alternative& alternative : grammar.alternatives[head]) {
      if (!alternative.is_letter()) corners.emplace_back(head, alternative.parts[0]);
    }
  }
  return corners;
}

GrammarPair without_left_recursion(const GrammarPair& pair, Budget& budget) {
  const BinaryGrammar& source = pair.grammar;
  Grammar result{.variables = std::vector<std::string>(source.size())};
  for (const std::vector<Variable>& corners :
       members_of(components_of(source.size(), left_corners_in(source)))) {
    const Variable first = corners.front();
    const auto starts_with_itself = [&](const Alternative& own) {
      return own.is_pair() && own.parts[0] == first;
    };
    if (corners.size() > 1 || std::ranges::any_of(source.alternatives[first], starts_with_itself)) {
      for (const Variable goal : corners) add_from_corners(source, goal, corners, result, budget);
    } else {
      for (const Alternative& own : source.alternatives[first]) add_rule(result, first, form_of(own), budget);
    }
  }
  return normalized(std::move(result), pair.starts, budget);
}

}  // namespace nerode::context_free
