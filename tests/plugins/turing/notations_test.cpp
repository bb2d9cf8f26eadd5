// Random machines of every type are printed in each notation, and must be read as their plain text is.

#include "plugins/common/formats/notations/notations.h"

#include <gtest/gtest.h>

#include <array>
#include <set>

#include "checkers/text/strings.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/regular/formats/automaton_text.h"
#include "plugins/regular/formats/transducer_text.h"
#include "plugins/turing/formats/machine_text.h"
#include "tests/support/property.h"

namespace nerode::notations_test {
namespace {

using testing::Draw;
using Names = std::vector<std::string>;
using Facts = std::set<std::string>;

/// A machine as its table. The first state is the start.
struct Sample {
  MachineType type;
  Names states;
  Names accepting;
  Names symbols;
  /// What a move reads in each column.
  std::vector<Names> columns;
  /// By state and column. Empty where there is no move.
  std::vector<std::vector<Names>> cells;
};

Names draw_right_side(Draw& draw, const Sample& sample) {
  Names right{draw.pick(sample.states)};
  if (sample.type == MachineType::kTransducer) right.push_back(draw.pick(Names{"x", "y"}));
  if (sample.type == MachineType::kPushdown) right.push_back(draw.pick(Names{"ε", "X", "XZ"}));
  if (sample.type == MachineType::kTuring) {
    right.push_back(draw.pick(sample.columns).front());
    right.push_back(draw.pick(Names{"L", "R", "N"}));
  }
  return right;
}

Sample draw_sample(Draw& draw) {
  Sample sample{static_cast<MachineType>(draw.below(4))};
  const std::string stem = draw.pick(Names{"q", "z_", "even"});
  for (std::uint32_t i = 0, count = draw.between(1, 4); i < count; ++i) {
    sample.states.push_back(stem + std::to_string(i));
    if (sample.type != MachineType::kTransducer && draw.one_in(2))
      sample.accepting.push_back(sample.states.back());
  }
  sample.symbols = draw.pick(std::vector<Names>{{"a", "b"}, {"0", "1"}, {"a", "b", "c"}});
  for (const std::string& symbol : sample.symbols) {
    sample.columns.push_back({symbol});
    if (sample.type == MachineType::kPushdown) sample.columns.back().push_back(draw.pick(Names{"X", "Z"}));
  }
  if (sample.type == MachineType::kTuring) sample.columns.push_back({"□"});
  if (sample.type == MachineType::kFinite && draw.one_in(2)) sample.columns.push_back({"ε"});
  for (std::size_t state = 0; state < sample.states.size(); ++state) {
    sample.cells.emplace_back();
    for (std::size_t column = 0; column < sample.columns.size(); ++column)
      sample.cells.back().push_back(state + column > 0 && draw.one_in(4) ? Names()
                                                                         : draw_right_side(draw, sample));
  }
  return sample;
}

std::string braced(const Names& names) {
  return '{' + join(names, ", ") + '}';
}

std::string bracketed(const Names& names) {
  return names.size() == 1 ? names.front() : '(' + join(names, ", ") + ')';
}

enum class MoveStyle : std::uint8_t { kArrows, kEquations, kPairs, kFlatTuples, kNumbered };

std::string printed_move(Names left, const Names& right, MoveStyle style, std::size_t number) {
  if (style == MoveStyle::kArrows) return join(left, " ") + " -> " + join(right, " ");
  if (style == MoveStyle::kPairs) return bracketed({bracketed(left), bracketed(right)});
  if (style == MoveStyle::kFlatTuples) {
    left.insert(left.end(), right.begin(), right.end());
    return bracketed(left);
  }
  const std::string equation = "δ" + bracketed(left) + " = " + bracketed(right);
  return style == MoveStyle::kNumbered ? equation + "  (" + std::to_string(number) + ')' : equation;
}

Names printed_moves(const Sample& sample, MoveStyle style) {
  Names moves;
  for (std::size_t state = 0; state < sample.states.size(); ++state) {
    for (std::size_t column = 0; column < sample.columns.size(); ++column) {
      Names left = sample.columns[column];
      left.insert(left.begin(), sample.states[state]);
      const Names& right = sample.cells[state][column];
      if (!right.empty()) moves.push_back(printed_move(left, right, style, moves.size() + 1));
    }
  }
  return moves;
}

/// The keys are those of the start, the accepting states and the bottom of the stack.
std::string printed_headers(const Sample& sample, const Names& keys) {
  std::string text = keys[0] + sample.states.front() + '\n';
  if (sample.type != MachineType::kTransducer) text += keys[1] + braced(sample.accepting) + '\n';
  return sample.type == MachineType::kPushdown ? text + keys[2] + "Z\n" : text;
}

std::string printed_tuple(const Sample& sample, bool names_sets) {
  std::string definitions;
  const auto set = [&](const std::string& name, const Names& elements) {
    if (names_sets) definitions += name + " = " + braced(elements) + '\n';
    return names_sets ? name : braced(elements);
  };
  Names parts{set("Q", sample.states), set("Σ", sample.symbols)};
  if (sample.type == MachineType::kTransducer) parts.push_back(set("Γ", {"x", "y"}));
  if (sample.type == MachineType::kPushdown) parts.push_back(set("Γ", {"X", "Z"}));
  if (sample.type == MachineType::kTuring) parts.push_back(set("Γ", {join(sample.symbols, ", "), "□"}));
  parts.emplace_back(sample.type == MachineType::kTransducer ? "δ, λ" : "δ");
  parts.push_back(sample.states.front());
  if (sample.type == MachineType::kPushdown) parts.emplace_back("Z");
  if (sample.type == MachineType::kTuring) parts.emplace_back("□");
  if (sample.type != MachineType::kTransducer) parts.push_back(set("F", sample.accepting));
  return "M = " + bracketed(parts) + '\n' + definitions;
}

std::string printed_list(Draw& draw, const Sample& sample) {
  const std::vector<Names> keys{{"Start state: ", "Final states: ", "Initial stack symbol: "},
                                {"Startzustand = ", "Endzustände = ", "Kellerboden = "},
                                {"initial: ", "F = ", "Z0 = "}};
  const std::string head =
      draw.one_in(2) ? printed_tuple(sample, draw.one_in(2)) : printed_headers(sample, draw.pick(keys));
  const std::string moves = join(printed_moves(sample, static_cast<MoveStyle>(draw.below(5))),
                                 draw.pick(Names{"\n", ", ", "; ", ",\n"}));
  return head + (draw.one_in(3) ? "δ = {" + moves + '}' : moves);
}

std::string printed_table(Draw& draw, const Sample& sample) {
  std::vector<Names> grid{{"δ"}};
  for (const Names& column : sample.columns) grid.front().push_back(bracketed(column));
  for (std::size_t state = 0; state < sample.states.size(); ++state) {
    const std::string& name = sample.states[state];
    std::string label = state == 0 ? draw.pick(Names{"->", "→", "→ "}) : "";
    if (std::ranges::count(sample.accepting, name) > 0) label += '*';
    grid.push_back({label + name});
    for (const Names& cell : sample.cells[state]) grid.back().push_back(cell.empty() ? "-" : bracketed(cell));
  }
  // Before a row, between its cells, and after it.
  const Names frame = draw.pick(std::vector<Names>{
      {"", "  ", ""}, {"", "\t", ""}, {"", " | ", ""}, {"| ", " | ", " |"}, {"", " & ", R"( \\ \hline)"}});
  std::vector<Names> turned(grid.front().size());
  for (const Names& row : grid) {
    for (std::size_t i = 0; i < row.size(); ++i) turned[i].push_back(row[i]);
  }
  std::string text = sample.type == MachineType::kPushdown ? "stack: Z\n" : "";
  // A transducer's reader has its own test for tables that are turned.
  const bool is_turned = sample.type != MachineType::kTransducer && draw.one_in(2);
  for (const Names& row : is_turned ? turned : grid) text += frame[0] + join(row, frame[1]) + frame[2] + '\n';
  return text;
}

Facts facts_of(const regular::Automaton& automaton, const Alphabet& alphabet) {
  Facts facts;
  for (const auto start : automaton.starts) facts.insert("start " + automaton.states[start].name);
  for (const auto& state : automaton.states) facts.insert(state.accepting ? "accept " + state.name : "");
  for (const auto& move : automaton.transitions) {
    facts.insert(bracketed(
        {automaton.states[move.from].name, alphabet.show(move.label), automaton.states[move.to].name}));
  }
  return facts;
}

Facts facts_of(const regular::Transducer& machine, const Alphabet& alphabet) {
  Facts facts{"start " + machine.states[machine.start].name};
  for (const auto& move : machine.transitions) {
    facts.insert(bracketed({machine.states[move.from].name, alphabet.name(move.input),
                            machine.states[move.to].name, move.output}));
  }
  return facts;
}

Facts facts_of(const context_free::Pda& pda, const Alphabet& alphabet) {
  const auto spelled = [&](const context_free::StackWord& word) {
    std::string text;
    for (const auto symbol : word) text += pda.stack_symbols[symbol] + ' ';
    return text;
  };
  Facts facts{"start " + pda.states[pda.start].name, "stack " + spelled(pda.initial_stack)};
  for (const auto& state : pda.states) facts.insert(state.accepting ? "accept " + state.name : "");
  for (const auto& move : pda.moves) {
    facts.insert(bracketed({pda.states[move.from].name, alphabet.show(move.read), spelled(move.pop),
                            pda.states[move.to].name, spelled(move.push)}));
  }
  return facts;
}

Facts facts_of(const turing::Program& program) {
  Facts facts{"start " + program.states[program.start].name};
  for (const auto& state : program.states)
    facts.insert(state.role == turing::Role::kAccepting ? "accept " + state.name : "");
  turing::Program renamed = program;
  renamed.symbols.front() = "_";
  for (const auto& move : program.transitions) facts.insert(turing::write_transition(renamed, move));
  return facts;
}

Facts read_back(const Sample& sample, const std::string& text) {
  const Alphabet alphabet(sample.symbols);
  Reading reading(alphabet, Symbols::kStated, {});
  Facts facts;
  if (sample.type == MachineType::kFinite)
    facts = facts_of(regular::read_automaton_text(text, reading), alphabet);
  if (sample.type == MachineType::kTransducer)
    facts = facts_of(regular::read_transducer_text(text, reading), alphabet);
  if (sample.type == MachineType::kPushdown)
    facts = facts_of(context_free::read_pda_text(text, reading), alphabet);
  if (sample.type == MachineType::kTuring) facts = facts_of(turing::read_machine_text(text, reading).program);
  facts.erase("");
  return facts;
}

void check_notation(std::string (*print)(Draw&, const Sample&)) {
  testing::check_property(2'000, [&](Draw& draw) {
    const Sample sample = draw_sample(draw);
    const std::string plain = printed_headers(sample, {"start: ", "accept: ", "stack: "}) +
                              join(printed_moves(sample, MoveStyle::kArrows), "\n");
    const std::string text = print(draw, sample);
    draw.log(text);
    return read_back(sample, text) == read_back(sample, plain);
  });
}

TEST(Notations, TuplesHeadersEquationsAndRelationsAreReadBack) {
  check_notation(printed_list);
}

TEST(Notations, TablesAreReadBack) {
  check_notation(printed_table);
}

TEST(Notations, PlainTextIsLeftAlone) {
  Reading reading(Alphabet({"a", "|"}), Symbols::kStated, {});
  for (const char* text :
       {"start: F; accept: F\nF a = F", "start: q0\nq0: a -> q0\nq0 | -> q0", "final a -> start"})
    EXPECT_FALSE(transcribe(text, MachineType::kFinite, reading).is_rewritten()) << text;
}

}  // namespace
}  // namespace nerode::notations_test
