#include "plugins/turing/topic/writers.h"

#include <algorithm>
#include <map>
#include <utility>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/jflap_writer.h"
#include "plugins/turing/formats/builder.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/topic/phrases.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfTransition = 600;
constexpr std::uint32_t kMostJflapTapes = 5;
/// Shorthands, and the blank.
constexpr std::string_view kJflapReserved = "~!}□";

/// Calls `visit` with each row of symbols, one for each tape, that the actions match.
template <class Visit>
void for_each_match(const std::vector<Action>& actions, std::size_t symbols, Budget& budget, Visit visit) {
  Cells row;
  for (const Action& action : actions) row.push_back(action.negated ? kBlank : action.read);
  for (std::size_t tape = 0; tape < row.size();) {
    budget.spend(kCostOfTransition);
    if (std::ranges::equal(actions, row, &Action::matches)) visit(row);
    for (tape = 0; tape < row.size(); ++tape) {
      if (!actions[tape].negated) continue;
      row[tape] = static_cast<Cell>((row[tape] + 1U) % symbols);
      if (row[tape] != kBlank) break;
    }
  }
}

/// Without wildcards and ranks, and without the moves that are never taken because the machine has stopped.
Program written_out(Program program, Budget& budget) {
  std::vector<Transition> source = std::exchange(program.transitions, {});
  std::ranges::stable_sort(source, {},
                           [](const Transition& move) { return std::pair(move.from, move.rank); });
  std::map<std::pair<State, Cells>, std::uint32_t> lowest_rank;
  for (const Transition& move : source) {
    if (program.stops_in(move.from)) continue;
    for_each_match(move.actions, program.symbols.size(), budget, [&](const Cells& row) {
      if (lowest_rank.try_emplace({move.from, row}, move.rank).first->second != move.rank) return;
      Transition plain{move.from, move.to};
      for (std::size_t tape = 0; tape < row.size(); ++tape)
        plain.actions.push_back(
            {row[tape], false, move.actions[tape].written_over(row[tape]), move.actions[tape].move});
      program.transitions.push_back(std::move(plain));
    });
  }
  merge_repeats(program);
  return program;
}

State add_state(Program& program, const std::string& name, Role role) {
  NameTable taken;
  for (const Program::StateInfo& state : program.states) taken.add(state.name);
  program.states.push_back({fresh_name(name, taken), role});
  return count_of(program.states) - 1;
}

std::vector<Action> on_any_symbols(const Program& program, Cell write, Direction move) {
  return std::vector<Action>(program.tapes, {kNoCell, true, write, move});
}

/// Where it would halt in an accepting state, it enters a new one. Requires: it is written out.
void accept_on_entering(Program& program) {
  const State accepting = add_state(program, "accept", Role::kAccepting);
  for (State state = 0; state < accepting; ++state) {
    if (program.states[state].role != Role::kAccepting) continue;
    program.states[state].role = Role::kOrdinary;
    program.transitions.push_back({state, accepting, on_any_symbols(program, kNoCell, Direction::kStay), 1});
  }
  program.acceptance = Acceptance::kOnEntering;
}

/// Writes a wall left of each tape. A head that steps on it steps back. Requires: it is written out.
void build_walls(Program& program, Budget& budget) {
  const auto wall = static_cast<Cell>(program.symbols.size());
  program.symbols.emplace_back("|");
  for (State state = 0; state < program.states.size(); ++state) {
    for_each_match(
        on_any_symbols(program, kNoCell, Direction::kStay), program.symbols.size(), budget,
        [&](const Cells& row) {
          if (!has(row, wall)) return;
          Transition back{state, state};
          for (const Cell cell : row)
            back.actions.push_back({cell, false, cell, cell == wall ? Direction::kRight : Direction::kStay});
          program.transitions.push_back(std::move(back));
        });
  }
  const State first = add_state(program, "begin", Role::kOrdinary);
  const State second = add_state(program, "wall", Role::kOrdinary);
  program.transitions.push_back({first, second, on_any_symbols(program, kNoCell, Direction::kLeft)});
  program.transitions.push_back(
      {second, program.start, std::vector<Action>(program.tapes, {kBlank, false, wall, Direction::kRight})});
  program.start = first;
  program.ends = TapeEnds::kTwoWay;
}

Program as_jflap_runs_it(const Program& source, Budget& budget) {
  if (source.tapes > kMostJflapTapes) fail({}, say::kJflapTooManyTapes(kMostJflapTapes));
  if (source.input_end != InputEnd::kBlankAfter) fail({}, say::kJflapNoEndMarks());
  Program program = written_out(source, budget);
  if (program.acceptance == Acceptance::kOnHalting) {
    accept_on_entering(program);
    program = written_out(std::move(program), budget);
  }
  if (program.ends == TapeEnds::kOneWay) build_walls(program, budget);
  return written_out(std::move(program), budget);
}

template <class Value>
std::string convention_line(const Convention<Value>& convention, Value value) {
  return header_line(convention.key, {std::string(convention.values[static_cast<std::size_t>(value)])});
}

/// The two on which the language most often depends are always stated, and the others if they are unusual.
std::string convention_lines(const Program& program, const std::vector<std::string>& symbols,
                             Headers headers) {
  const Program usual;
  const bool is_file = headers == Headers::kWritten;
  const auto looks_like_marker = [](const std::string& name) {
    return name == "⊣" || name == "◁" || name == "⊢" || name == "▷";
  };
  std::string text;
  if (is_file || program.tapes > 1) text += header_line("tapes", {std::to_string(program.tapes)});
  if (is_file || program.ends != usual.ends) text += convention_line(kTape, program.ends);
  if (is_file || program.acceptance != usual.acceptance) text += convention_line(kAccept, program.acceptance);
  if (program.branches != usual.branches) text += convention_line(kBranches, program.branches);
  if (program.output_place != usual.output_place) text += convention_line(kOutput, program.output_place);
  if (program.output_tape != usual.output_tape) text += convention_line(kOutputTape, program.output_tape);
  if (program.input_end != usual.input_end || std::ranges::any_of(program.symbols, looks_like_marker))
    text += convention_line(kInputEnd, program.input_end);
  if (program.before_input != kBlank) text += header_line("left_marker", {symbols[program.before_input]});
  if (program.after_input != kBlank) text += header_line("end_marker", {symbols[program.after_input]});
  return text;
}

std::vector<std::string> symbol_names(const Program& program) {
  const std::span<const std::string> others = std::span(program.symbols).subspan(1);
  const auto* blank =
      std::ranges::find_if(kBlankNames, [&](std::string_view name) { return !has(others, name); });
  std::vector<std::string> names{std::string(blank == kBlankNames.end() ? "' '" : *blank)};
  for (const std::string& name : others)
    names.push_back(names_blank(name) ? '\'' + name + '\'' : spell_symbol(name));
  return names;
}

const char* letter_of(Direction direction, const char* stay) {
  return direction == Direction::kStay ? stay : direction == Direction::kLeft ? "L" : "R";
}

}  // namespace

std::string write_program(const Program& program, const Alphabet& input, Headers headers, Budget& budget) {
  const std::vector<std::string> symbols = symbol_names(program);
  std::vector<std::string> states;
  states.reserve(program.states.size());
  for (const Program::StateInfo& state : program.states) states.push_back(state.name);
  states = spell_states(states, Alphabet({"∅"}).table());
  std::string text = opening_lines("tm", input, headers) + convention_lines(program, symbols, headers) +
                     header_line("start", {states[program.start]});
  for (const auto& [key, role] : {std::pair("accept", Role::kAccepting), {"reject", Role::kRejecting}}) {
    std::vector<std::string> named;
    for (State state = 0; state < states.size(); ++state) {
      if (program.states[state].role == role) named.push_back(states[state]);
    }
    if (!named.empty()) text += header_line(key, named);
  }
  for (const Transition& move : written_out(program, budget).transitions) {
    text += states[move.from];
    for (const Action& action : move.actions) text += ' ' + symbols[action.read];
    text += " -> " + states[move.to];
    for (const Action& action : move.actions) text += ' ' + symbols[action.write];
    for (const Action& action : move.actions) text.append(" ").append(letter_of(action.move, "N"));
    text += '\n';
  }
  return text;
}

std::string write_jflap(const Program& program, const Alphabet& input, Budget& budget) {
  const Program plain = as_jflap_runs_it(program, budget);
  // The input symbols come first after the blank, and only they must keep their names.
  std::vector<std::string> symbols{""};
  for (const std::string& name : input.names()) symbols.push_back(jflap_symbol(name, kJflapReserved));
  const std::span<const std::string> others = std::span(plain.symbols).subspan(symbols.size());
  append(symbols, jflap_characters({others.begin(), others.end()}, input.table(), [](std::string_view name) {
           return is_jflap_symbol(name, kJflapReserved);
         }));
  JflapDiagram diagram{.type = "turing", .start = plain.start, .tapes = plain.tapes};
  for (const Program::StateInfo& state : plain.states)
    diagram.states.push_back({state.name, state.role == Role::kAccepting});
  for (const Transition& move : plain.transitions) {
    std::vector<JflapField> fields;
    std::uint32_t tape = 0;
    for (const Action& action : move.actions) {
      if (plain.tapes > 1) ++tape;
      fields.insert(fields.end(), {{"read", symbols[action.read], tape},
                                   {"write", symbols[action.write], tape},
                                   {"move", letter_of(action.move, "S"), tape}});
    }
    diagram.transitions.push_back({move.from, move.to, std::move(fields)});
  }
  return write_jflap_diagram(diagram);
}

}  // namespace nerode::turing
