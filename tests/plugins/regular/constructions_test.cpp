#include <gtest/gtest.h>

#include <set>

#include "plugins/regular/theory/automaton.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/linear_grammar.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/theory/regex.h"
#include "plugins/regular/theory/simulator.h"
#include "plugins/regular/theory/subsets.h"
#include "tests/plugins/regular/naive.h"
#include "tests/support/material.h"
#include "tests/support/rewriting.h"

namespace nerode::regular {
namespace {

using naive::accepts;
using naive::has_language;
using naive::kSymbols;
using naive::random_nfa;
using testing::check_property;
using testing::Draw;
using testing::kPlenty;
using Member = std::function<bool(WordView)>;

Member member_of(const Nfa& nfa) {
  return [&nfa](WordView word) { return accepts(nfa, word); };
}

bool splits_into(WordView word, const Member& first, const Member& second) {
  for (std::size_t cut = 0; cut <= word.size(); ++cut) {
    if (first(word.first(cut)) && second(word.subspan(cut))) return true;
  }
  return false;
}

bool is_repetition(WordView word, const Member& part) {
  return word.empty() || splits_into(
                             word, [&](WordView head) { return !head.empty() && part(head); },
                             [&](WordView tail) { return is_repetition(tail, part); });
}

TEST(Simulator, AgreesWithItsTwinAndShowsARealRun) {
  check_property(500, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 5);
    const Word word = draw.word(kSymbols, 5);
    Budget budget(kPlenty);
    const NfaRun run = Simulator(nfa).run(word, budget);
    if (run.accepted != accepts(nfa, word) || Simulator(nfa).accepts(word, budget) != run.accepted)
      return false;
    if (run.path.empty()) return !run.accepted || word.empty();
    Word read;
    State state = run.path.front().from;
    for (const Edge& edge : run.path) {
      if (edge.from != state || !has(nfa.edges, edge)) return false;
      if (edge.symbol != kEpsilon) read.push_back(edge.symbol);
      state = edge.to;
    }
    return read == word && has(nfa.starts, run.path.front().from) && nfa.accepting[state];
  });
}

TEST(Operations, MeanWhatTheirDefinitionsSay) {
  check_property(100, [](Draw& draw) {
    const Nfa left = random_nfa(draw, 4);
    const Nfa right = random_nfa(draw, 4);
    const Member first = member_of(left);
    const Member second = member_of(right);
    Budget budget(kPlenty);
    return has_language(united(left, right), [&](WordView w) { return first(w) || second(w); }) &&
           has_language(intersected(left, right, budget),
                        [&](WordView w) { return first(w) && second(w); }) &&
           has_language(complemented(left, kSymbols, budget), std::not_fn(first)) &&
           has_language(concatenated(left, right),
                        [&](WordView w) { return splits_into(w, first, second); }) &&
           has_language(starred(left), [&](WordView w) { return is_repetition(w, first); }) &&
           has_language(reversed(left), [&](WordView w) { return first(Word(w.rbegin(), w.rend())); }) &&
           has_language(without_empty_word(left, budget), [&](WordView w) { return !w.empty() && first(w); });
  });
}

TEST(Operations, AnImageHasTheImagesOfTheWords) {
  check_property(100, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 4);
    std::vector<Word> images{draw.word(kSymbols, 2), draw.word(kSymbols, 2)};
    for (Word& image : images) image.push_back(draw.below(kSymbols));
    std::set<Word> expected;
    for (const Word& word : testing::words_up_to(5, kSymbols)) {
      Word image;
      for (const Symbol symbol : word) append(image, images[symbol]);
      if (accepts(nfa, word)) expected.insert(image);
    }
    Budget budget(kPlenty);
    return has_language(mapped(nfa, images, budget), [&](WordView w) {
      return expected.contains({w.begin(), w.end()});
    });
  });
}

Nfa starting_at(Nfa nfa, State state) {
  nfa.starts = {state};
  return nfa;
}

bool has_two_equivalent_states(const Nfa& nfa) {
  for (State first = 0; first < nfa.states(); ++first) {
    for (State second = 0; second < first; ++second) {
      if (naive::equivalent(starting_at(nfa, first), starting_at(nfa, second))) return true;
    }
  }
  return false;
}

TEST(Minimisation, KeepsTheLanguageAndLeavesNoTwoStatesAlike) {
  check_property(200, [](Draw& draw) {
    const Nfa nfa = random_nfa(draw, 5);
    Budget budget(kPlenty);
    const Nfa minimal = minimal_dfa(nfa, budget);
    return naive::equivalent(nfa, minimal) && naive::equivalent(nfa, without_epsilon(nfa, budget)) &&
           naive::equivalent(nfa, trimmed(nfa)) && !has_two_equivalent_states(minimal);
  });
}

TEST(Minimisation, ADfaIsRedundantExactlyIfItIsLargerThanTheMinimalOne) {
  check_property(600, [](Draw& draw) {
    Automaton dfa{.starts = {0}};
    const std::uint32_t states = draw.between(1, 4);
    const bool complete = draw.one_in(2);
    for (State state = 0; state < states; ++state) {
      dfa.states.push_back({.accepting = draw.one_in(2)});
      for (Symbol symbol = 0; symbol < kSymbols; ++symbol) {
        if (complete || !draw.one_in(3)) dfa.transitions.push_back({state, {symbol}, draw.below(states)});
      }
    }
    // The Nerode classes, told apart by all short suffixes. The class of hopeless words may go without a
    // state.
    std::set<std::vector<bool>> classes;
    const std::vector<Word> words = testing::words_up_to(states, kSymbols);
    const Nfa nfa = to_nfa(dfa);
    for (const Word& prefix : words) {
      std::vector<bool> row;
      for (const Word& suffix : words) {
        Word word = prefix;
        append(word, suffix);
        row.push_back(accepts(nfa, word));
      }
      if (complete || has(row, true)) classes.insert(row);
    }
    const DeadState dead_state = complete ? DeadState::kCounts : DeadState::kOneIsFree;
    Budget budget(kPlenty);
    return find_redundancy(dfa, dead_state, budget).has_value() ==
           (counted_states(dfa, dead_state) > classes.size());
  });
}

TEST(Subsets, TheNfaForEndsIn012ReachesFourOfSixteen) {
  const Nfa nfa{
      {false, false, false, true}, {0}, {{0, 0, 0}, {0, 1, 0}, {0, 2, 0}, {0, 0, 1}, {1, 1, 2}, {2, 2, 3}}};
  Budget budget(kPlenty);
  EXPECT_EQ(determinized(nfa, budget).states(), 4);
}

bool matches(const Regex& regex, Regex::Index index, WordView word) {
  const Regex::Node& node = regex.nodes[index];
  const Member first = [&](WordView part) { return matches(regex, node.first, part); };
  const Member second = [&](WordView part) { return matches(regex, node.second, part); };
  switch (node.op) {
    case Regex::Op::kNothing:
      return false;
    case Regex::Op::kEmptyWord:
      return word.empty();
    case Regex::Op::kSymbol:
      return word.size() == 1 && word[0] == node.symbol;
    case Regex::Op::kUnion:
      return first(word) || second(word);
    case Regex::Op::kConcat:
      return splits_into(word, first, second);
    case Regex::Op::kStar:
      return is_repetition(word, first);
    case Regex::Op::kRepeat:
      return word.empty() ? first(word) : is_repetition(word, first);
    case Regex::Op::kOptional:
      break;
  }
  return word.empty() || first(word);
}

TEST(Regex, ItsAutomatonAcceptsWhatItMatches) {
  check_property(200, [](Draw& draw) {
    Regex regex{{{Regex::Op::kSymbol, 0, 0, 0}, {Regex::Op::kSymbol, 0, 0, 1}}};
    for (std::uint32_t more = draw.below(6); more > 0; --more) {
      const std::uint32_t size = count_of(regex.nodes);
      regex.root =
          regex.add({static_cast<Regex::Op>(draw.below(8)), size - 1 - draw.below(2), draw.below(size)});
    }
    return has_language(to_nfa(regex), [&](WordView word) { return matches(regex, regex.root, word); });
  });
}

TEST(LinearGrammar, ItsAutomatonAcceptsWhatItDerives) {
  check_property(200, [](Draw& draw) {
    const Side side = draw.one_in(2) ? Side::kLeft : Side::kRight;
    Grammar grammar{.variables = {"S", "A", "B"}};
    for (std::uint32_t rules = draw.between(1, 7); rules > 0; --rules) {
      Form right;
      for (const Symbol symbol : draw.word(kSymbols, 2)) right.push_back(Item::terminal(symbol));
      if (!draw.one_in(3))
        right.insert(side == Side::kLeft ? right.begin() : right.end(), Item::variable(draw.below(3)));
      grammar.rules.push_back({{Item::variable(draw.below(3))}, right});
    }
    const std::set<Word> words = testing::derived_words(grammar, 6);
    return linear_side(grammar) && variables_deriving(Yield::kAnyWord, grammar)[0] == !words.empty() &&
           variables_deriving(Yield::kEmptyWord, grammar)[0] == words.contains({}) &&
           has_language(to_nfa(grammar, side), [&](WordView w) {
             return words.contains({w.begin(), w.end()});
           });
  });
}

}  // namespace
}  // namespace nerode::regular
