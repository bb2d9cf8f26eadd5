#include <gtest/gtest.h>

#include <set>

#include "plugins/regular/theory/constructions.h"
#include "plugins/regular/theory/transducer.h"
#include "plugins/regular/theory/worked_tables.h"
#include "tests/plugins/regular/naive.h"
#include "tests/support/material.h"

namespace nerode::regular {
namespace {

using naive::accepts;
using naive::kSymbols;
using naive::random_nfa;
using testing::check_property;
using testing::Draw;
using testing::kPlenty;
using testing::words_up_to;

Nfa between(Nfa nfa, const StateSet& starts, State end) {
  nfa.starts = starts;
  nfa.accepting.assign(nfa.states(), false);
  nfa.accepting[end] = true;
  return nfa;
}

TEST(SubsetTable, HoldsTheStatesThatEachWordReaches) {
  check_property(150, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 4);
    Budget budget(kPlenty);
    const SubsetTable table = subset_table(nfa, kSymbols, budget);
    const Word word = draw.word(kSymbols, 5);
    std::uint32_t row = 0;
    for (const Symbol symbol : word) row = table.next[row][symbol];
    StateSet reached;
    for (State state = 0; state < nfa.states(); ++state) {
      if (accepts(between(nfa, nfa.starts, state), word)) reached.push_back(state);
    }
    return table.subsets[row] == reached && table.accepting[row] == accepts(nfa, word);
  });
}

TEST(MarkingTable, HoldsTheFirstSeparatingWord) {
  check_property(150, [](Draw& draw) {
    Nfa dfa;
    const std::uint32_t states = draw.between(2, 5);
    for (State state = 0; state < states; ++state) {
      dfa.accepting.push_back(draw.one_in(2));
      for (Symbol symbol = 0; symbol < kSymbols; ++symbol) {
        if (!draw.one_in(6)) dfa.edges.push_back({state, symbol, draw.below(states)});
      }
    }
    Nfa first = dfa;
    Nfa second = dfa;
    first.starts = {draw.below(states)};
    second.starts = {draw.below(states)};
    const std::vector<Word> words = words_up_to(states, kSymbols);
    const auto found = std::ranges::find_if(
        words, [&](const Word& word) { return accepts(first, word) != accepts(second, word); });
    Budget budget(kPlenty);
    const std::optional<Word> word =
        MarkingTable(dfa, kSymbols, budget).word(first.starts[0], second.starts[0]);
    return found == words.end() ? !word : word == *found;
  });
}

bool has_path(const Nfa& nfa, KleeneCell cell, WordView word) {
  std::set<std::pair<State, std::size_t>> seen;
  std::vector<std::pair<State, std::size_t>> pending{{cell.from, 0}};
  bool arrives = cell.from == cell.to && word.empty();
  while (!pending.empty()) {
    const auto [state, read] = pending.back();
    pending.pop_back();
    for (const Edge& edge : nfa.edges) {
      const bool reads = read < word.size() && edge.symbol == word[read];
      if (edge.from != state || (!reads && edge.symbol != kEpsilon)) continue;
      const std::pair next(edge.to, read + (reads ? 1 : 0));
      arrives = arrives || (edge.to == cell.to && next.second == word.size());
      if (edge.to < cell.level && seen.insert(next).second) pending.push_back(next);
    }
  }
  return arrives;
}

TEST(KleeneCell, HasTheWordsOfItsPaths) {
  check_property(150, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 4);
    const KleeneCell cell{draw.between(0, nfa.states()), draw.below(nfa.states()), draw.below(nfa.states())};
    return naive::has_language(language_of(cell, nfa),
                               [&](WordView word) { return has_path(nfa, cell, word); });
  });
}

TEST(Conversions, KeepTheLanguage) {
  check_property(100, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 4);
    Budget budget(kPlenty);
    const Automaton automaton = named_automaton(nfa);
    const Automaton plain = without_epsilon_moves(automaton, budget);
    RegexBuilder builder(budget);
    const RegexBuilder::Term term = eliminate_states(automaton, builder, budget, [](State, const auto&) {});
    const std::vector<Nfa> results{to_nfa(plain),
                                   to_nfa(with_single_start(plain)),
                                   to_nfa(completed(plain, kSymbols, budget)),
                                   reduced_nfa(nfa, budget),
                                   to_nfa(builder.regex(term)),
                                   to_nfa(builder.without_epsilon(term))};
    return !has_epsilon_moves(plain) && std::ranges::all_of(results, [&](const Nfa& result) {
      return naive::has_language(result, [&](WordView word) { return accepts(nfa, word); });
    });
  });
}

Transducer random_transducer(Draw& draw) {
  Transducer machine{.type = draw.one_in(2) ? Transducer::Type::kMoore : Transducer::Type::kMealy};
  const bool is_moore = machine.type == Transducer::Type::kMoore;
  const auto output = [&](bool has_one) { return !has_one ? "" : draw.one_in(4) ? "y" : "x"; };
  const std::uint32_t states = draw.between(1, 3);
  for (State state = 0; state < states; ++state) {
    machine.states.push_back({.name = std::to_string(state), .output = output(is_moore)});
    for (Symbol symbol = 0; symbol < kSymbols; ++symbol) {
      if (!draw.one_in(12))
        machine.transitions.push_back({state, symbol, draw.below(states), output(!is_moore)});
    }
  }
  return machine;
}

/// Nothing if it gets stuck.
std::optional<std::string> output_for(const Transducer& machine, WordView input) {
  std::string output;
  State state = machine.start;
  for (const Symbol symbol : input) {
    const auto move = std::ranges::find_if(machine.transitions, [&](const Transducer::Transition& one) {
      return one.from == state && one.input == symbol;
    });
    if (move == machine.transitions.end()) return std::nullopt;
    output += move->output + machine.states[move->to].output;
    state = move->to;
  }
  return output;
}

std::optional<Word> naive_difference(const Transducer& left, const Transducer& right) {
  for (const Word& word : words_up_to(count_of(left.states) + count_of(right.states) + 1, kSymbols)) {
    if (output_for(left, word) != output_for(right, word)) return word;
  }
  return std::nullopt;
}

TEST(Transducers, DifferFirstWhereTheirOutputsDo) {
  check_property(300, [](Draw& draw) {
    const Transducer left = random_transducer(draw);
    const Transducer right = random_transducer(draw);
    Budget budget(kPlenty);
    return first_difference(left, right, FirstOutput::kIgnored, budget) == naive_difference(left, right);
  });
}

TEST(Transducers, NoneIsSmallerThanTheSmallest) {
  check_property(300, [](Draw& draw) {
    const Transducer machine = random_transducer(draw);
    const Transducer other = random_transducer(draw);
    Budget budget(kPlenty);
    const Transducer smallest = smallest_like(machine, other.type, FirstOutput::kIgnored, budget);
    return smallest.type == other.type && !naive_difference(machine, smallest) &&
           (naive_difference(machine, other) || smallest.states.size() <= other.states.size());
  });
}

}  // namespace
}  // namespace nerode::regular
