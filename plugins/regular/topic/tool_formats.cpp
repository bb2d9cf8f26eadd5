#include "plugins/common/formats/tools/tool_formats.h"

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/sketched_grammar.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/transducer_text.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/machines/transducer_machine.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular {
namespace {

using tools::Sketch;
using Type = RegexToken::Type;

MachinePtr build_automaton(const Sketch& sketch, Reading& reading) {
  introduce_symbols(sketch, reading);
  Automaton automaton;
  for (const Sketch::State& state : sketch.states) {
    if (state.start) {
      automaton.starts.push_back(count_of(automaton.states));
      automaton.starts_position = state.position;
    }
    automaton.states.push_back({state.name, state.position, state.accepting});
  }
  for (const Sketch::Move& move : sketch.moves) {
    automaton.transitions.push_back({move.from, input_of(move, reading), move.to, move.position});
  }
  if (std::ranges::none_of(sketch.states, &Sketch::State::accepting)) {
    reading.note(warning_at({}, say::kToolNoAccepting()));
  }
  merge_repeats(automaton);
  return std::make_shared<AutomatonMachine>(std::move(automaton), reading.alphabet());
}

MachinePtr build_transducer(const Sketch& sketch, Reading& reading) {
  introduce_symbols(sketch, reading);
  const auto written = [](const std::string& output) { return names_empty_word(output) ? "" : output; };
  Transducer result{
      .type = sketch.type == Sketch::Type::kMoore ? Transducer::Type::kMoore : Transducer::Type::kMealy,
      .start = sketch.only_start()};
  for (const Sketch::State& state : sketch.states)
    result.states.push_back({state.name, state.position, written(state.output)});
  for (const Sketch::Move& move : sketch.moves) {
    result.transitions.push_back({move.from, single_input(input_of(move, reading), move.position, reading),
                                  move.to, written(join(move.write, "")), move.position});
  }
  merge_repeats(result);
  return make_transducer_machine(std::move(result), reading);
}

std::optional<RegexToken::Type> operator_named(std::string_view text) {
  if (text == "(") return Type::kOpen;
  if (text == ")") return Type::kClose;
  if (text == "|") return Type::kUnion;
  if (text == "*") return Type::kStar;
  return text == "+" ? std::optional(Type::kRepeat) : std::nullopt;
}

MachinePtr build_regex(const Sketch& sketch, Reading& reading) {
  std::vector<RegexToken> tokens;
  // An alternative with nothing in it is the empty word.
  const auto fill_gap = [&](Position position, bool before_bar) {
    const bool after_bar = !tokens.empty() && tokens.back().type == Type::kUnion;
    if (after_bar || (before_bar && (tokens.empty() || tokens.back().type == Type::kOpen))) {
      tokens.push_back({Type::kEmptyWord, "ε", position});
    }
  };
  for (const auto& [text, position] : sketch.expression) {
    const std::optional<Type> type = operator_named(text);
    if (type == Type::kUnion || type == Type::kClose) fill_gap(position, type == Type::kUnion);
    if (type) {
      tokens.push_back({*type, text, position});
    } else if (names_empty_word(text) && !reading.given().contains(text)) {
      tokens.push_back({Type::kEmptyWord, text, position});
    } else {
      tokens.push_back({Type::kWord, text, position, {reading.symbol(text, position)}});
    }
  }
  if (tokens.empty()) fail({1, 1}, say::kNoExpression());
  fill_gap(tokens.back().position, false);
  if (std::ranges::count(tokens, Type::kRepeat, &RegexToken::type) > 0) {
    std::ignore = sketch.convention(kPlus, reading);
  }
  Regex regex = parse_regex(tokens, Plus::kRepeat);
  return std::make_shared<RegexMachine>(WrittenRegex{std::move(regex), std::move(tokens)},
                                        reading.alphabet());
}

MachinePtr build_grammar(const Sketch& sketch, Reading& reading) {
  return machine_of(grammar_in(sketch, reading), reading);
}

}  // namespace

const ToolFormats& tool_formats() {
  static constexpr ToolFormats kAll{.finite = build_automaton,
                                    .transducer = build_transducer,
                                    .regex = build_regex,
                                    .grammar = build_grammar};
  return kAll;
}

}  // namespace nerode::regular
