// FLACI, automatonsimulator.com and Evan Wallace's designer, which all save JSON.
#include <array>
#include <charconv>

#include "checkers/formats/yaml_json.h"
#include "checkers/language/formats.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/drawing.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

using Type = Sketch::Type;

constexpr std::string_view kText = "\"a\"";
constexpr std::string_view kTexts = R"(["a", "b"])";
constexpr std::string_view kObjects = "[{…}, {…}]";

struct NamedType {
  std::string_view name;
  Type type;
};

Type type_named(const YamlNode& name, std::span<const NamedType> types) {
  std::vector<std::string> names;
  for (const NamedType& known : types) {
    if (lowercase(known.name) == lowercase(name.text)) return known.type;
    names.emplace_back(known.name);
  }
  const std::string shown = abbreviated(name.text);
  fail(name.position, say::kUnknownValue(shown, "type").followed_by(suggestion(shown, names)));
}

bool is_set(const YamlNode& object, std::string_view key) {
  const std::string value = lowercase(object.text_at(key));
  return value == "true" || value == "1";
}

/// Both tools accept by final state only. A machine without one was surely built for the problem's way.
void declare_final_states(Sketch& sketch) {
  const bool has_final = std::ranges::any_of(sketch.states, &Sketch::State::accepting);
  sketch.habits.push_back({"pda_accept", "final-state", has_final});
}

// FLACI.

void read_flaci_label(const YamlNode& label, Sketch::Move& move, const Sketch& sketch) {
  if (sketch.type == Type::kFinite || sketch.type == Type::kMoore) {
    move.read = {label.as_text(kText)};
    return;
  }
  const std::string_view example = sketch.type == Type::kMealy    ? R"(["a", "x"])"
                                   : sketch.type == Type::kTuring ? R"(["a", "b", "R"])"
                                                                  : R"(["Z", "a", ["A", "Z"]])";
  const std::vector<YamlNode>& parts = label.as_list(example);
  if (parts.size() != (sketch.type == Type::kMealy ? 2U : 3U)) label.reject(example);
  const std::string& first = parts[0].as_text(example);
  if (sketch.type == Type::kMealy) {
    move.read = {first};
    move.write = {join(parts[1].as_texts(example), "")};
  } else if (sketch.type == Type::kPushdown) {
    move.pop = first;
    move.read = {parts[1].as_text(example)};
    move.write = parts[2].as_texts(example);
  } else {
    const auto cell = [&](const std::string& name) {
      return name == sketch.blank ? std::string(kBlankCell) : name;
    };
    move.read = {cell(first)};
    move.write = {cell(parts[1].as_text(example))};
    move.directions = parts[2].text;
    if (move.directions != "L" && move.directions != "R" && move.directions != "N") label.reject(example);
  }
}

void read_flaci_moves(const YamlNode& state, Sketch& sketch) {
  const YamlNode* transitions = state.find("Transitions");
  if (transitions == nullptr) return;
  const auto state_at = [&](const YamlNode& id) { return sketch.known_state(id.as_text("1"), id.position); };
  // `Source` only repeats whose list a transition stands in.
  const std::uint32_t from = state_at(state.at("ID"));
  for (const YamlNode& transition : transitions->as_list(kObjects)) {
    Sketch::Move move{from, state_at(transition.at("Target"))};
    for (const YamlNode& label : transition.at("Labels").as_list(kTexts)) {
      move.position = label.position;
      read_flaci_label(label, move, sketch);
      sketch.add(move);
    }
  }
}

Sketch read_flaci_automaton(const YamlNode& file) {
  constexpr auto kTypes = std::to_array<NamedType>({{"DEA", Type::kFinite},
                                                    {"NEA", Type::kFinite},
                                                    {"MEALY", Type::kMealy},
                                                    {"MOORE", Type::kMoore},
                                                    {"DKA", Type::kPushdown},
                                                    {"NKA", Type::kPushdown},
                                                    {"TM", Type::kTuring}});
  Sketch sketch{
      .tool = "FLACI", .type = type_named(file.at("type"), kTypes), .start_example = "\"Start\": true"};
  const YamlNode& automaton = file.at("automaton");
  if (const YamlNode* alphabet = automaton.find("Alphabet")) sketch.alphabet = alphabet->as_texts(kTexts);
  if (sketch.type == Type::kPushdown || sketch.type == Type::kTuring) {
    const YamlNode& symbols = automaton.at("StackAlphabet");
    if (symbols.as_list(kTexts).empty()) symbols.reject(kTexts);
    sketch.stack_bottom = sketch.blank = symbols.items.front().as_text(kText);
  }
  const std::vector<YamlNode>& states = automaton.at("States").as_list(kObjects);
  for (const YamlNode& state : states) {
    sketch.new_state(state.at("ID").as_text("1"), state.position);
    sketch.states.back() = {state.text_at("Name"), state.position, is_set(state, "Start"),
                            is_set(state, "Final")};
    if (const YamlNode* output = state.find("Output"))
      sketch.states.back().output = join(output->as_texts(kText), "");
  }
  for (const YamlNode& state : states) read_flaci_moves(state, sketch);
  declare_final_states(sketch);
  append(sketch.habits, std::to_array<Sketch::Habit>({{"tape", "two-way"}, {"tm_accept", "halt"}}));
  return sketch;
}

Sketch read_flaci_grammar(const YamlNode& file) {
  const YamlNode& grammar = file.at("grammar");
  const YamlNode* rules = grammar.find("inputText");
  if (rules == nullptr) rules = grammar.text.find("->") == kNowhere ? &file.at("text") : &grammar;
  return read_flaci_rules(rules->as_text("\"S -> a S b | EPSILON\""), rules->position);
}

// automatonsimulator.com.

void read_stack_moves(const YamlNode& by_top, Sketch::Move move, Sketch& sketch) {
  constexpr std::string_view kExample = R"({"Z": [{"state": "s0", "stackPushChars": "A"}]})";
  for (const auto& [top, outcomes] : by_top.as_map(kExample)) {
    move.pop = top.text;
    for (const YamlNode& outcome : outcomes.as_list(kExample)) {
      // Older files have the key in the singular.
      const YamlNode* older = outcome.find("stackPushChar");
      const bool is_old = older != nullptr && outcome.find("stackPushChars") == nullptr;
      const YamlNode& pushed = is_old ? *older : outcome.at("stackPushChars");
      check_name(pushed.as_text(kText), pushed.position);
      move.position = outcome.position;
      move.to = sketch.state(outcome.at("state").as_text(kText), outcome.position);
      // The first character ends up on top.
      const std::vector<std::string_view> symbols = characters(pushed.text);
      move.write.assign(symbols.begin(), symbols.end());
      sketch.add(move);
    }
  }
}

Sketch read_automatonsimulator(const YamlNode& file) {
  constexpr auto kTypes =
      std::to_array<NamedType>({{"DFA", Type::kFinite}, {"NFA", Type::kFinite}, {"PDA", Type::kPushdown}});
  Sketch sketch{.tool = "automatonsimulator.com", .type = type_named(file.at("type"), kTypes)};
  const YamlNode& machine = file.at(lowercase(file.text_at("type")));
  const YamlNode& start = machine.at("startState");
  sketch.state(start.as_text(kText), start.position);
  sketch.states.front().start = true;
  for (const auto& [from, by_symbol] : machine.at("transitions").as_map(R"({"start": {…}})")) {
    for (const auto& [symbol, targets] : by_symbol.as_map(R"({"a": …})")) {
      Sketch::Move move{sketch.state(from.text, from.position), 0, symbol.position, {symbol.text}};
      if (sketch.type == Type::kPushdown) {
        read_stack_moves(targets, move, sketch);
        continue;
      }
      for (const std::string& target : targets.as_texts(kTexts)) {
        move.to = sketch.state(target, targets.position);
        sketch.add(move);
      }
    }
  }
  const YamlNode& accepting = machine.at("acceptStates");
  for (const std::string& id : accepting.as_texts(kTexts)) {
    const std::uint32_t state = sketch.state(id, accepting.position);
    sketch.states[state].accepting = true;
  }
  if (const YamlNode* shown = file.find("states")) {
    for (const auto& [id, looks] : shown->entries) {
      const std::uint32_t state = sketch.state(id.text, id.position);
      if (looks.find("displayId") != nullptr) sketch.states[state].name = looks.text_at("displayId");
    }
  }
  declare_final_states(sketch);
  return sketch;
}

/// The site shares a machine as an address with the JSON after its `#`.
std::string json_in_link(std::string_view link) {
  link = trim(link.substr(link.find('#') + 1));
  std::string bytes;
  for (std::size_t at = 0; at < link.size(); ++at) {
    unsigned byte = 0;
    const char* digits = link.data() + at + 1;
    const bool escaped = link[at] == '%' && at + 2 < link.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    bytes += escaped ? static_cast<char>(byte) : link[at];
    if (escaped) at += 2;
  }
  return decode_name(bytes);
}

// Evan Wallace's designer.

Drawing read_wallace_state(const YamlNode& file) {
  Drawing drawing{say::kToolWallacesDesigner(), "→ ○"};
  const auto label_of = [](const YamlNode& part) {
    return plain_text(part.text_at("text"), Markup::kCommands);
  };
  for (const YamlNode& node : file.at("nodes").as_list(kObjects)) {
    drawing.nodes.push_back({.id = std::to_string(drawing.nodes.size()),
                             .label = label_of(node),
                             .position = node.position,
                             .accepting = is_set(node, "isAcceptState")});
  }
  const auto node_at = [&](const YamlNode& index) {
    const std::uint64_t number = parse_natural(index.text).value_or(drawing.nodes.size());
    if (number >= drawing.nodes.size())
      fail(index.position, say::kToolUndeclaredState(abbreviated(index.text)));
    return static_cast<std::uint32_t>(number);
  };
  for (const YamlNode& link : file.at("links").as_list(kObjects)) {
    const std::string type = link.text_at("type");
    if (type == "StartLink") {
      drawing.nodes[node_at(link.at("node"))].start = true;
      continue;
    }
    const bool is_loop = type == "SelfLink";
    drawing.edges.push_back({node_at(link.at(is_loop ? "node" : "nodeA")),
                             node_at(link.at(is_loop ? "node" : "nodeB")), label_of(link), link.position});
  }
  return drawing;
}

bool is_link(std::string_view line) {
  return line.starts_with("http") && (line.find("#%7B") != kNowhere || line.find("#{") != kNowhere);
}

/// A key and its colon tell JSON from a set such as `{"a", "b"}`.
bool starts_with_key(std::string_view text) {
  text = trim(text.substr(1));
  const std::size_t close = text.starts_with('"') ? text.find('"', 1) : kNowhere;
  return close != kNowhere && trim(text.substr(close + 1)).starts_with(':');
}

}  // namespace

Likeness like_json(const Glance& glance) {
  const auto first =
      std::ranges::find_if(glance.lines, [](std::string_view line) { return !line.starts_with("//"); });
  if (first == glance.lines.end()) return Likeness::kNone;
  const std::string_view rest =
      glance.text.substr(static_cast<std::size_t>(first->data() - glance.text.data()));
  return is_link(*first) || (rest.starts_with('{') && starts_with_key(rest)) ? Likeness::kSure
                                                                             : Likeness::kNone;
}

Sketch read_json(const Input& input, Reading& reading) {
  const std::string_view text = input.text();
  const YamlNode file = is_link(trim(text)) ? parse_json(json_in_link(text)) : parse_json(text);
  const auto has_key = [&](std::string_view key) { return file.find(key) != nullptr; };
  if (has_key("automaton")) return read_flaci_automaton(file);
  if (has_key("grammar")) return read_flaci_grammar(file);
  if (has_key("dfa") || has_key("nfa") || has_key("pda")) return read_automatonsimulator(file);
  if (has_key("nodes") && has_key("links"))
    return sketch_of(read_wallace_state(file), input.expected_type(), reading);
  throw ForeignFormat(error_at(file.position, say::kToolUnknownJson()));
}

}  // namespace nerode::tools
