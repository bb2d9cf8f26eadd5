#include <gtest/gtest.h>

#include <set>
#include <tuple>

#include "checkers/support/index.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/theory/parser.h"
#include "plugins/context_free/theory/pda_constructions.h"
#include "plugins/context_free/theory/pda_grammar.h"
#include "plugins/context_free/theory/pda_search.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::context_free {
namespace {

using nerode::testing::check_property;
using nerode::testing::Draw;
using nerode::testing::kLetters;
using nerode::testing::kPlenty;
using nerode::testing::words_up_to;

std::vector<std::string> moves_of(const Pda& pda, const Alphabet& alphabet) {
  std::vector<std::string> moves;
  moves.reserve(pda.moves.size());
  for (const Pda::Move& move : pda.moves) moves.push_back(PdaWriter(pda, alphabet).move(move));
  return moves;
}

Pda draw_pda(Draw& draw) {
  Pda pda{.stack_symbols = {"X", "Y"}};
  const std::uint32_t states = draw.between(1, 3);
  for (std::uint32_t i = 0; i < states; ++i)
    pda.states.push_back({"q" + std::to_string(i), {}, draw.one_in(2)});
  for (std::uint32_t count = draw.between(1, 7); count > 0; --count) {
    pda.moves.push_back({draw.below(states), draw.word(2, draw.one_in(6) ? 2 : 1),
                         draw.word(2, draw.one_in(4) ? 2 : 1), draw.below(states),
                         draw.word(2, draw.one_in(3) ? 4 : 2)});
  }
  pda.initial_stack = draw.word(2, 2);
  pda.acceptance = static_cast<Acceptance>(draw.below(3));
  for (const std::string& move : moves_of(pda, kLetters)) draw.log(move);
  return pda;
}

/// Plain breadth-first search of configurations, which can only look at runs of up to `most_steps` steps.
struct NaiveRuns {
  std::optional<std::uint64_t> fewest_steps;
  std::size_t most_read = 0;

  NaiveRuns(const Pda& pda, const Word& word, std::uint64_t most_steps) {
    std::set<std::tuple<PdaState, Word, StackWord>> level{{pda.start, word, pda.initial_stack}};
    for (std::uint64_t step = 0; step <= most_steps && !fewest_steps; ++step) {
      decltype(level) next;
      for (const auto& [state, input, stack] : level) {
        const PdaConfiguration now{state, input, stack};
        most_read = std::max(most_read, word.size() - input.size());
        if (is_accepting(pda, now)) fewest_steps = step;
        for (const Pda::Move& move : pda.moves) {
          if (!applies(move, now)) continue;
          PdaConfiguration then = now;
          take(move, then);
          next.emplace(then.state, then.input, then.stack);
        }
      }
      level = std::move(next);
    }
  }
};

bool replays(const Pda& pda, const Word& word, const PdaRun& run) {
  PdaConfiguration now = start_configuration(pda, word);
  for (const std::uint32_t move : run.moves) {
    if (!applies(pda.moves[move], now)) return false;
    take(pda.moves[move], now);
  }
  return run.moves.size() == run.steps && is_accepting(pda, now) == run.accepted &&
         now.input.size() + run.read == word.size();
}

TEST(PdaSearch, FindsARealRunAndMissesNoShorterOrFartherOne) {
  check_property(400, [](Draw& draw) {
    constexpr std::uint64_t kDepth = 5;
    const Pda pda = draw_pda(draw);
    const Word word = draw.word(2, 3);
    Budget budget(kPlenty);
    const PdaRun run = search_runs(pda, word, kPlenty, budget);
    const NaiveRuns naive(pda, word, kDepth);
    const auto within_depth = run.accepted && run.steps <= kDepth ? std::optional(run.steps) : std::nullopt;
    return replays(pda, word, run) && naive.fewest_steps == within_depth && naive.most_read <= run.read;
  });
}

TEST(PdaGrammar, GeneratesWhatThePdaAccepts) {
  const std::vector<Word> words = words_up_to(4, 2);
  check_property(500, [&](Draw& draw) {
    const Pda pda = draw_pda(draw);
    Budget budget(kPlenty);
    const Parser parser(grammar_of(pda, budget));
    return std::ranges::all_of(words, [&](const Word& word) {
      return parser.recognize(word, budget).accepted == search_runs(pda, word, 0, budget).accepted;
    });
  });
}

TEST(PdaConstructions, KeepOrComplementTheLanguage) {
  const std::vector<Word> words = words_up_to(3, 2);
  check_property(300, [&](Draw& draw) {
    const Pda pda = draw_pda(draw);
    Budget budget(kPlenty);
    Pda converted = accepting_in_every_way(pda, budget);
    converted.acceptance = static_cast<Acceptance>(draw.below(3));
    const Parser triples(triple_grammar(suited_to_triples(pda, budget), budget));
    const std::optional<Pda> other = complement_of(pda, 2, budget);
    if (other && !clashing_moves(*other, 1, budget).empty()) return false;
    return std::ranges::all_of(words, [&](const Word& word) {
      const bool accepted = search_runs(pda, word, 0, budget).accepted;
      return search_runs(converted, word, 0, budget).accepted == accepted &&
             triples.recognize(word, budget).accepted == accepted &&
             (!other || search_runs(*other, word, 0, budget).accepted != accepted);
    });
  });
}

TEST(PdaClashes, ExistExactlyIfAConfigurationHasTwoMoves) {
  const std::vector<Word> words = words_up_to(2, 2);
  check_property(300, [&](Draw& draw) {
    const Pda pda = draw_pda(draw);
    bool has_choice = false;
    for (PdaState state = 0; state < pda.states.size(); ++state) {
      for (const Word& input : words) {
        for (const Word& stack : words) {
          const auto fits = [&](const Pda::Move& move) { return applies(move, {state, input, stack}); };
          has_choice = has_choice || std::ranges::count_if(pda.moves, fits) > 1;
        }
      }
    }
    Budget budget(kPlenty);
    return clashing_moves(pda, 1, budget).empty() != has_choice;
  });
}

TEST(PdaDeadState, CanBeRemovedWithoutLosingAWord) {
  const std::vector<Word> words = words_up_to(3, 2);
  check_property(300, [&](Draw& draw) {
    const Pda pda = draw_pda(draw);
    Budget budget(kPlenty);
    bool one_is_spare = false;
    for (PdaState state = 1; state < pda.states.size(); ++state) {
      Pda without = pda;
      std::erase_if(without.moves, [&](const Pda::Move& move) { return move.to == state; });
      one_is_spare |= std::ranges::all_of(words, [&](const Word& word) {
        return search_runs(pda, word, 0, budget).accepted == search_runs(without, word, 0, budget).accepted;
      });
    }
    return one_is_spare || !has_dead_state(pda);
  });
}

Pda read(const std::string& text, const Alphabet& alphabet = kLetters) {
  Reading reading(alphabet, Symbols::kStated, {});
  return read_pda_text(text, reading);
}

TEST(PdaGrammar, GivesBackTheGrammarOfAOneStatePda) {
  const Alphabet digits({"0", "1"});
  Budget budget(kPlenty);
  const Grammar grammar = grammar_of(
      read("start: q\nstack: S\naccept: empty-stack\nq0S → qSES; q0S → qES; q0S → qSE; q0S → qE; q1E → q",
           digits),
      budget);
  EXPECT_EQ(grammar.variables.size(), 1);
  EXPECT_EQ(grammar.rules.size(), 4);
}

TEST(PdaSearch, CountsARunThatIsTooLongToList) {
  std::string text = "start: q\nstack: X0\naccept: empty-stack\nq ε X50 -> q ε\n";
  for (int i = 0; i < 50; ++i) {
    const std::string next = " X" + std::to_string(i + 1);
    text.append("q ε X").append(std::to_string(i)).append(" -> q").append(next).append(next).append("\n");
  }
  Budget budget(1'000'000);
  const PdaRun run = search_runs(read(text), {}, 1'000, budget);
  EXPECT_TRUE(run.accepted);
  EXPECT_EQ(run.steps, (std::uint64_t{1} << 51U) - 1);
  EXPECT_TRUE(run.moves.empty());
}

TEST(PdaText, ReadsWhatTheWriterWrites) {
  check_property(300, [](Draw& draw) {
    Pda pda = draw_pda(draw);
    // A popped string is one symbol unless it has spaces, which the writer sets for long names.
    pda.stack_symbols = {"X", "Z0"};
    merge_repeats(pda);
    std::string text = "start: q0\nstack: X Z0\n";
    for (const std::string& move : moves_of(pda, kLetters)) text += move + '\n';
    return moves_of(read(text), kLetters) == moves_of(pda, kLetters);
  });
}

struct Notation {
  std::string text;
  std::vector<std::string> moves;
  std::vector<std::string> alphabet{"a", "b"};
};

TEST(PdaText, ReadsEachNotation) {
  const std::vector<Notation> notations{
      {"start: q\nδ(q, a, Z) = {(q, AZ), (p, ε)}", {"q a Z → q AZ", "q a Z → p ε"}},
      {"start: q\n(q,a,Z) -> (q,AZ) | (p,eps)", {"q a Z → q AZ", "q a Z → p ε"}},
      {"start: q\nq a Z -> q AZ | p", {"q a Z → q AZ", "q a Z → p ε"}},
      {"start: q\naccept: p\nq a Z -> q AZ, p Z", {"q a Z → q AZ", "q a Z → p Z"}},
      {"start: q\nq a,b λ -> q A\nδ(q, a, A) = {}", {"q a ε → q A", "q b ε → q A"}},
      {"start: q\n[q, a, Z] -> [q, AZ]\nq b A -> q (A Z)", {"q a Z → q AZ", "q b A → q AZ"}},
      {"start: q\nq a Z -> qAZ\nq b A -> qε", {"q a Z → q AZ", "q b A → q ε"}},
      {"start: q\nq a 1 -> q1\nq b 1 -> q '11'", {"q a 1 → q1 ε", "q b 1 → q 11"}},
      {"start: q\nq a S -> q SS | ε\n  | p", {"q a S → q SS", "q a S → q ε", "q a S → p ε"}},
      {"start: q\nδ(q, a, Z) = {(q, AZ),\n  (p, ε)}", {"q a Z → q AZ", "q a Z → p ε"}},
      {"start: q # first\nq a Z -> q AZ # push", {"q a Z → q AZ"}},
      {"start: q\nq a A -> q # A", {"q a A → q #A"}},
      {"start: q\n(q, e, e) -> (one, $)\none a e -> q e", {"q ε ε → one $", "one a ε → q ε"}},
      {"start: 0\nδ(0, a, 1) = {(0, 11), (1, ε)}", {"0 a 1 → 0 11", "0 a 1 → 1 ε"}},
      {"start: q\nq a,ε -> q,$", {"q a ε → q $"}},
      {"start: q\nstack: Z0\nq a Z0 -> q AZ0", {"q a Z0 → q A Z0"}},
      {"start: q\nq a A -> q AAB\nq b AA -> q Top A", {"q a A → q AA B", "q b AA → q Top A"}},
      {"start: q\nq a A B -> q", {"q a AB → q ε"}},
      {"start: q\nstack: #\nqε# → q; qa# → qA; qbA → p; pbA → pε",
       {"q ε # → q ε", "q a # → q A", "q b A → p ε", "p b A → p ε"}},
      {"start: q0\nstack: Z0\nq0aZ0 → q1AZ0; q1bA → q2", {"q0 a Z0 → q1 A Z0", "q1 b A → q2 ε"}},
      {"start: z0\nz00# → z00#; z010 → z1; z1ε# → z1",
       {"z0 0 # → z0 0#", "z0 1 0 → z1 ε", "z1 ε # → z1 ε"},
       {"0", "1"}},
      {"start: q\nq0Z → q0Z; q10 → p", {"q 0 Z → q 0Z", "q 1 0 → p ε"}, {"0", "1"}},
      {"start: q\nqaZ → qA, pZ; pbZ → p; q bA → p AA",
       {"q a Z → q A", "q a Z → p Z", "p b Z → p ε", "q b A → p AA"}},
      {"start: q'\nq'aZ → q''Z'Z; q''bZ' → q'", {"q' a Z → q'' Z' Z", "q'' b Z' → q' ε"}},
      {"start: q\nq ( Z -> q (Z\nq ) ( -> q ε\nq ( ( -> q ((",
       {"q ( Z → q (Z", "q ) ( → q ε", "q ( ( → q (("},
       {"(", ")"}},
      {"start: q\nδ(q, (, Z) = (q, (Z)\nδ(q, ), () = (q, ε)", {"q ( Z → q (Z", "q ) ( → q ε"}, {"(", ")"}},
      {"start: q\nq ( [ -> q ([\nq ] [ -> q ε\nq [ ( -> q [ (",
       {"q ( [ → q ([", "q ] [ → q ε", "q [ ( → q [("},
       {"(", "[", "]"}},
      {"start: (p,q)\n(p,q) a Z -> (p,r) AZ\n(p,r) b A -> (p,q)",
       {"(p,q) a Z → (p,r) AZ", "(p,r) b A → (p,q) ε"}},
      {"start: q\nq if ε -> q if\nq ',' if -> q ','", {"q if ε → q if", "q , if → q ,"}, {"if", ","}},
  };
  for (const Notation& notation : notations) {
    const Alphabet alphabet(notation.alphabet);
    EXPECT_EQ(moves_of(read(notation.text, alphabet), alphabet), notation.moves) << notation.text;
  }
}

TEST(PdaText, ReadsWhatStudentsType) {
  for (const std::string moves :
       {"δ(q, a, Z) = (q, AZ),\nδ(q, ε, A) = {(p, ε)}.", "q a Z --> q AZ\nq ɛ A --> p ɛ",
        "q a Z => q AZ\nq Λ A => p Λ", "1. q a Z -> q AZ\n2. q ε A -> p ε",
        "(1) δ(q, a, Z) = (q, AZ)\n(2) δ(q, ε, A) = (p, ε)", "<q, a, Z> -> <q, AZ>\n<q, ε, A> -> <p, ε>",
        "⟨q,a,Z⟩ → ⟨q,AZ⟩\n⟨q,ε,A⟩ → ⟨p,ε⟩", "δ(q, a, Z) = {[q, AZ], [q, AZ]}\nδ(q, λ, A) = {[p, λ]}",
        "𝛿(q, a, Z) := (q, AZ)\nf(q, ε, A) := (p, ε)"}) {
    EXPECT_EQ(moves_of(read("start: q;\n" + moves), kLetters),
              (std::vector<std::string>{"q a Z → q AZ", "q ε A → p ε"}))
        << moves;
  }
  const Alphabet brackets({"(", ")", "<"});
  EXPECT_EQ(moves_of(read("start: q\n(q, ), () -> (q, ε)\n[q, <, (] -> [q, <(]", brackets), brackets),
            (std::vector<std::string>{"q ) ( → q ε", "q < ( → q <("}));
}

TEST(PdaText, ReadsProseAboutAcceptance) {
  const std::vector<std::pair<std::string, Acceptance>> headers{{"by empty stack", Acceptance::kEmptyStack},
                                                                {"empty", Acceptance::kEmptyStack},
                                                                {"leerer Keller", Acceptance::kEmptyStack},
                                                                {"final state p", Acceptance::kFinalState},
                                                                {"p and empty stack", Acceptance::kBoth}};
  for (const auto& [header, acceptance] : headers) {
    const Pda pda = read("start: q\nq a ε -> p\naccept: " + header);
    EXPECT_EQ(pda.acceptance, acceptance) << header;
    EXPECT_EQ(pda.states.size(), 2) << header;
  }
  EXPECT_EQ(read("start: q\naccept: empty\nq a ε -> empty").acceptance, Acceptance::kFinalState);
}

TEST(PdaText, RefusesToGuess) {
  const std::vector<std::tuple<std::string, std::string, std::uint32_t>> faults{
      {"start: q0\nq0 a -> q1", "pda.left-side", 2},
      {"start: q\nq, a, b, Z -> q", "pda.left-side", 2},
      {"start: q\nq a ε A -> q", "pda.left-side", 2},
      {"start: q\nq a,Z/AZ -> q", "pda.left-side", 2},
      {"start: q\nq a Z -> ZZ q", "pda.state-first", 2},
      {"start: q\nq a Z -> ε", "pda.state-first", 2},
      {"start: q\nqaAB -> q", "pda.left-side", 2},
      {"start: q\n\nq a Z ->", "automaton.no-target", 3},
      {"start: q\nqa1 → q1; q1aA → q", "text.two-splits", 2},
      {"start: p q\nq a Z -> q", "automaton.several-starts", 1},
      {"q a Z -> q", "automaton.no-start", 1},
      {"start: q\naccept: empty-stack\npda_accept: final-state", "pda.two-acceptances", 3},
  };
  for (const auto& [text, code, line] : faults) {
    try {
      read(text);
      ADD_FAILURE() << text;
    } catch (const InputError& error) {
      EXPECT_EQ(error.diagnostic().message.code(), code) << text;
      EXPECT_EQ(error.diagnostic().position.line, line) << text;
    }
  }
}

TEST(PdaText, IsToldFromOtherMachinesByItsContent) {
  for (const std::string moves : {"q a ε -> q A", "δ(q, a, ε) = (q, A)", "q a,ε -> q,A", "qaε → qA",
                                  "q a L -> q R", "q a ε -> q L R"}) {
    EXPECT_TRUE(looks_like_pda("start: q\naccept: q\n" + moves)) << moves;
  }
  for (const std::string moves : {"q a -> q", "q a,b -> q", "q a,b -> p q\np a -> q", "δ(q, a) = {q}",
                                  "q a -> q A R", "q a _ -> q a b R N", "qa → qAR", "q 'a"}) {
    EXPECT_FALSE(looks_like_pda("start: q\naccept: q\n" + moves)) << moves;
  }
  EXPECT_FALSE(looks_like_pda("S -> a S b | ε"));
}

}  // namespace
}  // namespace nerode::context_free
