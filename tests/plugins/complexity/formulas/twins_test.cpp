#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "checkers/support/index.h"
#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/formats/logic_text.h"
#include "plugins/complexity/theory/budgets.h"
#include "plugins/complexity/theory/logic/equivalence.h"
#include "plugins/complexity/theory/logic/shape.h"
#include "plugins/complexity/theory/logic/synthesis.h"
#include "plugins/complexity/theory/resources/survey.h"
#include "plugins/turing/theory/replay.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::complexity {
namespace {

using testing::check_property;
using testing::Draw;
using testing::kPlenty;

// Formulas. The twin is a truth table, built together with the text.

/// Bit r is the value in the row r, in which x0 is the highest of six binary digits.
struct Tabulated {
  std::string text;
  std::uint64_t rows = 0;
};

constexpr std::uint32_t kVariables = 6;

Tabulated draw_formula(Draw& draw, int depth) {
  if (depth == 0 || draw.one_in(6)) {
    const std::uint32_t variable = draw.below(kVariables + 1);
    if (variable == kVariables) return draw.one_in(2) ? Tabulated{"1", UINT64_MAX} : Tabulated{"0", 0};
    Tabulated atom{"x" + std::to_string(variable)};
    for (std::uint64_t row = 0; row < 64; ++row) atom.rows |= (row >> (kVariables - 1 - variable)) % 2 << row;
    return atom;
  }
  const Tabulated left = draw_formula(draw, depth - 1);
  if (draw.one_in(6)) return {"!" + left.text, ~left.rows};
  const Tabulated right = draw_formula(draw, depth - 1);
  const std::uint64_t a = left.rows;
  const std::uint64_t b = right.rows;
  const std::vector<Tabulated> options{{"&", a & b},      {"|", a | b},   {"xor", a ^ b}, {"nand", ~(a & b)},
                                       {"nor", ~(a | b)}, {"->", ~a | b}, {"<-", a | ~b}, {"<->", ~(a ^ b)}};
  const Tabulated& chosen = draw.pick(options);
  return {"(" + left.text + " " + chosen.text + " " + right.text + ")", chosen.rows};
}

Tabulated draw_conjunction(Draw& draw) {
  Tabulated all = draw_formula(draw, 3);
  for (std::uint32_t more = draw.below(3); more > 0; --more) {
    const Tabulated part = draw_formula(draw, 2);
    all = {all.text + " & " + part.text, all.rows & part.rows};
  }
  draw.log(all.text);
  return all;
}

logic::Circuit circuit_of(const Tabulated& formula) {
  logic::Context context;
  for (std::uint32_t variable = 0; variable < kVariables; ++variable) {
    context.variables.add("x" + std::to_string(variable));
  }
  return logic::read_formula(formula.text, context).circuit;
}

bool has_model(const Tabulated& formula, std::uint32_t start, std::uint32_t shared) {
  const std::uint32_t helpers = kVariables - shared;
  for (std::uint32_t rest = 0; rest < 1U << helpers; ++rest) {
    if ((formula.rows >> (start << helpers | rest)) % 2 == 1) return true;
  }
  return false;
}

logic::Assignment assignment_of(std::uint32_t row, std::uint32_t variables) {
  logic::Assignment values;
  for (std::uint32_t bit = variables; bit-- > 0;) values.push_back((row >> bit) % 2 == 1);
  return values;
}

std::optional<logic::Assignment> first_row(const Tabulated& holding, const Tabulated& failing,
                                           std::uint32_t shared) {
  for (std::uint32_t row = 0; row < 1U << shared; ++row) {
    if (has_model(holding, row, shared) && !has_model(failing, row, shared))
      return assignment_of(row, shared);
  }
  return std::nullopt;
}

// Synthesis. The twin tries every circuit; a function of three variables is a byte.

using logic::Connective;

unsigned apply(Connective connective, unsigned a, unsigned b) {
  const std::array<unsigned, 8> results{~a, a & b, a | b, a ^ b, ~(a & b), ~(a | b), ~(a ^ b), ~a | b};
  return results.at(static_cast<std::size_t>(connective) - static_cast<std::size_t>(Connective::kNot)) & 255U;
}

bool is_reached(unsigned wanted, const std::vector<unsigned>& known, const std::vector<Connective>& basis,
                std::uint32_t gates) {
  if (has(known, wanted) || gates == 0) return has(known, wanted);
  for (const Connective connective : basis) {
    for (std::size_t pair = 0; pair < known.size() * known.size(); ++pair) {
      std::vector<unsigned> more = known;
      more.push_back(apply(connective, known[pair / known.size()], known[pair % known.size()]));
      if (is_reached(wanted, more, basis, gates - 1)) return true;
    }
  }
  return false;
}

TEST(Synthesis, FindsACircuitExactlyIfThereIsOne) {
  check_property(60, [](Draw& draw) {
    constexpr std::uint32_t kGates = 3;
    const auto any_connective = [&] { return static_cast<Connective>(draw.between(3, 10)); };
    const std::vector<Connective> basis{any_connective(), any_connective()};
    const std::vector<unsigned> inputs{0xF0, 0xCC, 0xAA};
    unsigned wanted = inputs[draw.below(3)];
    for (int i = 0; i < 2; ++i)
      wanted = apply(draw.one_in(2) ? basis[i] : any_connective(), wanted, inputs[i]);
    logic::TruthTable table{3};
    for (unsigned row = 0; row < 8; ++row) table.values.push_back((wanted >> row) % 2 == 1);
    Budget budget(kPlenty);
    const auto found = logic::smallest_circuit(table, {basis, false, kGates}, budget);
    if (!found) return !is_reached(wanted, inputs, basis, kGates);
    const auto size = static_cast<std::uint32_t>(logic::size_of(*found, logic::WideGates::kAsOne).gates);
    return logic::truth_table(*found, 3, budget).values == table.values && !logic::is_beyond(table, basis) &&
           (size == 0 || !is_reached(wanted, inputs, basis, size - 1));
  });
}

TEST(Synthesis, EveryConstructionKeepsTheFunction) {
  check_property(40, [](Draw& draw) {
    const Tabulated formula = draw_conjunction(draw);
    const logic::Circuit circuit = circuit_of(formula);
    Budget budget(kPlenty);
    const logic::TruthTable table = logic::truth_table(circuit, kVariables, budget);
    const auto clauses = logic::prime_terms(table, Connective::kAnd, budget);
    const std::vector<logic::Circuit> made{
        logic::formula_of(clauses, Connective::kAnd),
        logic::formula_of(logic::prime_terms(table, Connective::kOr, budget), Connective::kOr),
        logic::formula_of(logic::narrowed(clauses, 3, kVariables), Connective::kAnd),
        logic::formula_of(logic::defining_clauses(circuit), Connective::kAnd),
        logic::in_basis(circuit, {Connective::kNor}, budget).value()};
    return std::ranges::all_of(made, [&](logic::Circuit other) {
      other.variables = std::max(other.variables, kVariables);
      return logic::differences_by_diagrams(circuit, other, kVariables, budget) == logic::Differences();
    });
  });
}

TEST(Formulas, BothMethodsAndTheReplayAgreeWithTruthTables) {
  check_property(400, [](Draw& draw) {
    const Tabulated left = draw_conjunction(draw);
    const Tabulated right = draw_conjunction(draw);
    const std::uint32_t shared = kVariables - draw.below(kVariables + 1);
    const std::uint32_t row = draw.below(1U << shared);
    const logic::Differences expected{first_row(left, right, shared), first_row(right, left, shared)};
    const logic::Circuit one = circuit_of(left);
    const logic::Circuit other = circuit_of(right);
    Budget budget(kPlenty);
    return differences_by_diagrams(one, other, shared, budget) == expected &&
           difference_by_solver(one, other, shared, budget) == expected.only_left &&
           difference_by_solver(other, one, shared, budget) == expected.only_right &&
           satisfying_extension(one, assignment_of(row, shared), budget).has_value() ==
               has_model(left, row, shared);
  });
}

// Growth. The twin compares exponents one after the other, from that of n! down to that of log log n.

growth::Function function_of(const std::string& text) {
  growth::GrowthParser parser(text, {});
  growth::Function function = parser.function();
  parser.finish();
  return function;
}

growth::Pace pace(const std::string& f, const std::string& g) {
  Budget budget(kGrowthBudget);
  return pace_of(order_of(function_of(f), budget).value(), order_of(function_of(g), budget).value(), budget);
}

struct Scaled {
  std::string text;
  /// Of n!, then the base of the exponential, then twice the exponents of n, log n and log log n.
  std::array<int, 5> exponents{};
};

/// Each factor is spelled in one of several ways that grow alike.
Scaled draw_product(Draw& draw) {
  const auto either = [&](const std::vector<std::string>& ways) { return draw.pick(ways); };
  const auto halves = [&] { return static_cast<int>(draw.below(4)) - 1; };
  const Scaled plain{"",
                     {draw.one_in(4) ? 1 : 0, draw.one_in(3) ? static_cast<int>(draw.between(2, 4)) : 1,
                      halves(), halves(), halves()}};
  const std::string base = std::to_string(plain.exponents[1]);
  const std::array factors{
      plain.exponents[0] == 0 ? "7" : either({"n!", "n (n-1)!", "(n/e)^n sqrt(n)", "((n+1)!/n)"}),
      either({base + "^n", base + "^(n+3)", "2^(n log " + base + ")", "(" + base + "^2)^(n/2)"}),
      either({"n", "(3n + sqrt n)", "2^(log n)", "((n+1)^2 - n^2)", "(binom(n, 2)/n)", "floor(n/2)"}),
      either({"(log n)", "(ln(n^3 + n))", "(log(n!)/n)", "(log_10 n + 5)"}),
      either({"(log log n)", "(ln ln(n^2))", "(log log(n!) - log n)"})};
  std::string text = factors[0] + " * " + factors[1];
  for (std::size_t i = 2; i < factors.size(); ++i) {
    text += " * (" + factors[i] + ")^(" + std::to_string(plain.exponents[i]) + "/2)";
  }
  return {text, plain.exponents};
}

Scaled draw_sum(Draw& draw) {
  Scaled sum = draw_product(draw);
  for (std::uint32_t more = draw.below(2); more > 0; --more) {
    const Scaled term = draw_product(draw);
    const bool subtracts = term.exponents < sum.exponents && draw.one_in(2);
    sum = {sum.text + (subtracts ? " - " : " + ") + term.text, std::max(sum.exponents, term.exponents)};
  }
  draw.log(sum.text);
  return sum;
}

TEST(Growth, AgreesWithComparingExponents) {
  check_property(300, [](Draw& draw) {
    const Scaled f = draw_sum(draw);
    const Scaled g = draw_sum(draw);
    const growth::Pace unequal = f.exponents < g.exponents ? growth::Pace::kSlower : growth::Pace::kFaster;
    return pace(f.text, g.text) == (f.exponents == g.exponents ? growth::Pace::kSame : unequal);
  });
}

TEST(Growth, ConstantsAgreeWithFloatingPoint) {
  check_property(200, [](Draw& draw) {
    const auto constant = [&] {
      const std::string a = std::to_string(draw.between(2, 9));
      const std::string b = std::to_string(draw.between(2, 9));
      const std::array<std::string, 6> ways{"log_" + a + "(" + b + ")", a + "/" + b,
                                            "sqrt(" + a + ")",          "ln(" + a + ")",
                                            "e^(1/" + a + ")",          "pi/" + a};
      return draw.pick(ways);
    };
    const std::string left = constant();
    const std::string right = constant();
    draw.log(left + " against " + right);
    const long double gap = approximate(function_of(left), 0) - approximate(function_of(right), 0);
    const growth::Pace unequal = gap < 0 ? growth::Pace::kSlower : growth::Pace::kFaster;
    return pace("n^(" + left + ")", "n^(" + right + ")") ==
           (std::abs(gap) < 1e-12L ? growth::Pace::kSame : unequal);
  });
}

TEST(Growth, OrdersTheClassicLadder) {
  const std::vector<std::vector<std::string>> rungs{
      {"1/n"},
      {"1", "n^(1/log n)", "(1 + 1/n)^n", "10^100", "log(n+1)/log n"},
      {"ln ln n"},
      {"sqrt(log n)"},
      {"ln n", "log(n^100)"},
      {"log^2 n"},
      {"2^sqrt(2 log n)"},
      {"n^0.001"},
      {"sqrt(2)^(log n)", "√n"},
      {"n", "2^(log n)", "sqrt(n^4 + n^3) - n^2"},
      {"n log n", "log(n!)", "nlogn"},
      {"n^1.58"},
      {"n^(log 3)", "3^(log n)"},
      {"n^1.585"},
      {"n²", "4^(log n)", "binom(n, 2)"},
      {"(log n)!"},
      {"(log n)^(log n)", "n^(log log n)"},
      {"n^(log n)"},
      {"2^sqrt(n)"},
      {"1.0001^n"},
      {"binom(n, n/2)", "2^n / sqrt n"},
      {"2^n", "2^(n+3)"},
      {"n 2^n"},
      {"2.718^n"},
      {"e^n"},
      {"2^(2n)", "4^n"},
      {"n!"},
      {"(n+1)!"},
      {"n^n", "(n+1)^n", "2^(n log n)"},
      {"(n!)^2"},
      {"(2n)!"},
      {"2^(n^2)"},
      {"2^2^n"},
      {"2^2^(n+1)"},
      {"(2^n)!"}};
  for (std::size_t i = 0; i < rungs.size(); ++i) {
    for (const std::string& f : rungs[i]) {
      EXPECT_EQ(pace(f, rungs[i].front()), growth::Pace::kSame) << f;
      for (std::size_t j = i + 1; j < rungs.size(); ++j) {
        EXPECT_EQ(pace(f, rungs[j].back()), growth::Pace::kSlower) << f << " against " << rungs[j].back();
      }
    }
  }
}

TEST(Growth, RefusesRatherThanGuesses) {
  for (const char* text :
       {"(-1)^n + 2", "2^floor(n/2)", "1/(n - n)", "log(1 - n)", "n - floor(n)", "(1/n)!"}) {
    EXPECT_THROW(std::ignore = pace(text, "n"), growth::OutsideClass) << text;
  }
}

// Time and space. The twin walks the whole tree of branches on the plain simulator.

/// No transition leads to an earlier state, and one that keeps its state runs right over the input, so every
/// branch halts.
turing::Program draw_program(Draw& draw) {
  constexpr std::uint32_t kStates = 6;
  turing::Program program{.states = std::vector<turing::Program::StateInfo>(kStates),
                          .symbols = {"_", "a", "b"},
                          .tapes = draw.between(1, 2),
                          .ends = draw.one_in(3) ? turing::TapeEnds::kOneWay : turing::TapeEnds::kTwoWay};
  for (std::uint32_t count = draw.between(8, 24); count > 0; --count) {
    turing::Transition& move = program.transitions.emplace_back();
    move.from = draw.below(kStates - 1);
    move.to = std::min(move.from + draw.below(3), kStates - 1);
    for (std::uint32_t tape = 0; tape < program.tapes; ++tape) {
      move.actions.push_back({static_cast<turing::Cell>(draw.below(3)), draw.one_in(2),
                              static_cast<turing::Cell>(draw.below(3)),
                              static_cast<turing::Direction>(static_cast<int>(draw.below(3)) - 1)});
    }
    if (move.from == move.to) move.actions.front() = {turing::kBlank, true, 1, turing::Direction::kRight};
  }
  merge_repeats(program);
  return program;
}

using Visited = std::set<std::pair<std::size_t, std::int64_t>>;

/// The most steps and the most cells of any branch.
std::pair<std::uint64_t, std::uint64_t> plain_usage(const turing::Program& program,
                                                    const turing::PlainConfiguration& now, Visited visited) {
  for (std::size_t tape = 0; tape < program.tapes; ++tape) visited.emplace(tape, now.tapes[tape].head);
  std::pair<std::uint64_t, std::uint64_t> most{0, visited.size()};
  for (const std::uint32_t option : plain_options(program, now)) {
    turing::PlainConfiguration next = now;
    plain_step(program, option, next);
    const auto [steps, cells] = plain_usage(program, next, visited);
    most = {std::max(most.first, steps + 1), std::max(most.second, cells)};
  }
  return most;
}

TEST(Resources, TheMeterAgreesWithWalkingEveryBranch) {
  using resources::Resource;
  check_property(300, [](Draw& draw) {
    const turing::Program program = draw_program(draw);
    const turing::MoveTable table(program);
    const Word word = draw.word(2, 3);
    Visited free;
    for (std::int64_t place = -1; place <= std::ssize(word); ++place) free.emplace(0, place);
    const auto [steps, cells] = plain_usage(program, plain_start(program, turing::cells_of(word)), free);
    const auto agrees = [&](Resource resource, std::uint64_t expected) {
      Budget budget(kPlenty);
      resources::Meter meter(table, resource);
      const resources::Usage within = meter.measure(word, expected, budget);
      if (within.amount != expected || within.end != resources::Usage::End::kComplete) return false;
      if (step_over_limit(program, word, within.branch, resource, expected, budget)) return false;
      if (expected == 0) return true;
      const resources::Usage over = meter.measure(word, expected - 1, budget);
      return over.end == resources::Usage::End::kOverLimit &&
             step_over_limit(program, word, over.branch, resource, expected - 1, budget).has_value();
    };
    return agrees(Resource::kTime, steps) && agrees(Resource::kSpace, cells - 2) &&
           agrees(Resource::kWorkSpace, cells - free.size());
  });
}

TEST(Resources, RatiosLevelOffOnlyWithinTheBound) {
  const auto fits = [](const std::string& usage, const std::string& bound, int top) {
    std::vector<long double> ratios;
    for (int n = 4; n <= top; n *= 2) {
      ratios.push_back(approximate(function_of(usage), n) / approximate(function_of(bound), n));
    }
    return resources::levels_off(ratios);
  };
  EXPECT_TRUE(fits("3n + 100", "n", 4096));
  EXPECT_TRUE(fits("n", "n^2", 4096));
  EXPECT_TRUE(fits("n^3 - 3n^2", "n^3", 64));
  EXPECT_TRUE(fits("2n log n - 3n", "n log n", 4096));
  EXPECT_FALSE(fits("n log n + 10n", "n", 4096));
  EXPECT_FALSE(fits("n^2/100 + 20n", "n log n", 1024));
  EXPECT_FALSE(fits("log n + 3", "1", 4096));
  EXPECT_FALSE(fits("n^1.1", "n", 4096));
}

}  // namespace
}  // namespace nerode::complexity
