#include "plugins/common/formats/tools/sketch.h"

#include <map>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

void make_names_unique(Sketch& sketch) {
  std::map<std::string, std::size_t> uses;
  for (Sketch::State& state : sketch.states) ++uses[state.name = abbreviated(trim(state.name))];
  for (std::uint32_t i = 0; i < sketch.states.size(); ++i) {
    std::string& name = sketch.states[i].name;
    const std::string& id = sketch.ids.name(i);
    if (name.empty()) {
      name = uses.contains(id) ? "(id " + id + ')' : id;
    } else if (uses[name] > 1) {
      name += " (id " + id + ')';
    }
  }
}

}  // namespace

std::uint32_t Sketch::state(std::string_view id, Position position) {
  if (const auto known = ids.find(id)) return *known;
  check_name(id, position);
  if (states.size() >= limits::kStates) fail(position, say::kTooMany(limits::kStates, say::kStates()));
  states.push_back({std::string(id), position});
  return ids.add(id);
}

std::uint32_t Sketch::new_state(std::string_view id, Position position) {
  if (const auto known = ids.find(id)) fail(position, say::kToolRepeated(id, states[*known].position.line));
  return state(id, position);
}

std::uint32_t Sketch::known_state(std::string_view id, Position position) const {
  if (const auto known = ids.find(id)) return *known;
  const std::string shown = abbreviated(id);
  const Message unknown = say::kToolUndeclaredState(shown);
  const std::optional<std::string> near = nearest(shown, ids.names());
  fail(position, near ? unknown.followed_by(say::kDidYouMean(*near)) : unknown);
}

void Sketch::add(Move move) {
  constexpr std::size_t kMostMoves = limits::kTransitions / 4;
  if (moves.size() >= kMostMoves) fail(move.position, say::kTooMany(kMostMoves, say::kTransitions()));
  for (const std::string& text : move.read) check_name(text, move.position);
  for (const std::string& text : move.write) check_name(text, move.position);
  check_name(move.pop, move.position);
  moves.push_back(std::move(move));
}

void Sketch::add(Rule rule) {
  if (rules.size() >= limits::kRules) fail(rule.left.position, say::kTooMany(limits::kRules, say::kRules()));
  check_name(rule.left.text, rule.left.position);
  for (const Rule::Part& part : rule.right) rule_bytes += part.text.size() + 1;
  if (rule_bytes > limits::kFileBytes)
    fail(rule.left.position, say::kTooMany(limits::kFileBytes / 2, say::kSymbols()));
  rules.push_back(std::move(rule));
}

std::vector<std::uint32_t> Sketch::named_by(const NamingConvention& convention, Reading& reading) const {
  const std::string_view stated = trim(reading.convention(convention).value_or(""));
  // A name may have spaces or commas in it, so the text counts whole as well as in pieces.
  NameTable wanted;
  wanted.add(stated);
  const bool bracketed = stated.size() > 1 && (stated.front() == '[' || stated.front() == '{');
  for (const std::string_view piece : split(bracketed ? stated.substr(1, stated.size() - 2) : stated, ',')) {
    wanted.add(trim(piece));
    if (ids.contains(trim(piece))) continue;
    for (const std::string_view name : split_at_spaces(piece)) wanted.add(name);
  }
  std::vector<std::uint32_t> by_name;
  std::vector<std::uint32_t> by_id;
  for (std::uint32_t i = 0; i < states.size() && !stated.empty(); ++i) {
    if (wanted.contains(states[i].name)) by_name.push_back(i);
    if (wanted.contains(ids.name(i))) by_id.push_back(i);
  }
  return by_name.empty() ? by_id : by_name;
}

std::uint32_t Sketch::only_start() const {
  const auto first = std::ranges::find_if(states, &State::start);
  const auto second = std::ranges::find_if(first + 1, states.end(), &State::start);
  if (second != states.end()) fail(second->position, say::kToolSeveralStarts(second->name));
  return static_cast<std::uint32_t>(first - states.begin());
}

void Sketch::note_conflict(const Habit& habit, std::string_view stated, Reading& reading) const {
  reading.note(note_at({}, habit.declared ? say::kToolDeclares(tool, habit.key, habit.value)
                                          : say::kToolRunsOtherwise(habit.key, stated, tool)));
}

void complete(Sketch& sketch, Reading& reading) {
  if (sketch.type == Sketch::Type::kRegex || sketch.type == Sketch::Type::kGrammar) return;
  make_names_unique(sketch);
  for (const Sketch::State& state : sketch.states) check_name(state.output, state.position);
  const auto mark = [&](const NamingConvention& convention, bool Sketch::State::*role) {
    for (const std::uint32_t state : sketch.named_by(convention, reading)) sketch.states[state].*role = true;
  };
  if (std::ranges::none_of(sketch.states, &Sketch::State::start)) mark(kStartState, &Sketch::State::start);
  if (std::ranges::none_of(sketch.states, &Sketch::State::start)) {
    fail(sketch.states.empty() ? Position{} : sketch.states.front().position,
         say::kToolNoStart(sketch.start_example));
  }
  if (sketch.marks_accepting) return;
  mark(kAcceptStates, &Sketch::State::accepting);
  mark(kRejectStates, &Sketch::State::rejecting);
}

void introduce_symbols(const Sketch& sketch, Reading& reading) {
  if (sketch.alphabet) {
    std::vector<std::string> names = *sketch.alphabet;
    std::erase_if(names, [](const std::string& name) { return name.empty() || names_empty_word(name); });
    reading.declare_alphabet(names, {});
  }
  if (!reading.is_open()) return;
  // Single characters go first, so that `ab` is read as two symbols wherever it stands.
  for (const Sketch::Move& move : sketch.moves) {
    const std::string& text = move.read.front();
    if (character_count(text) == 1 && !names_empty_word(text)) reading.symbol(text, move.position);
  }
}

Word input_of(const Sketch::Move& move, Reading& reading) {
  const std::string& text = move.read.front();
  if (text.empty() || (names_empty_word(text) && !reading.given().contains(text))) return {};
  return reading.unit(text, move.position);
}

std::string bare_name(std::string_view name) {
  std::string bare = lowercase(name);
  std::erase_if(bare, [](char byte) { return has(std::string_view("_-{}. "), byte); });
  return bare;
}

}  // namespace nerode::tools
