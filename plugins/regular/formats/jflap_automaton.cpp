#include "checkers/formats/phrases.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/regular/formats/conventions.h"
#include "plugins/regular/formats/jflap.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

/// Turns one label into the words that it stands for.
class LabelReader {
 public:
  LabelReader(Reading& reading, Position position) : reading_(reading), position_(position) {}

  std::vector<Word> read(std::string_view label) {
    const std::vector<std::string_view> pieces = alternatives_in(label);
    for (const std::string_view piece : pieces) read_piece(intended_text(piece, position_, reading_));
    return std::move(words_);
  }

 private:
  std::vector<std::string_view> alternatives_in(std::string_view label) {
    if (reading_.convention(kCommas) == Commas::kLiteral || reading_.given().contains(",")) return {label};
    std::vector<std::string_view> pieces = split(without_brackets(label), ',');
    if (pieces.size() == 1 || std::ranges::any_of(pieces, [](auto piece) { return trim(piece).empty(); })) {
      return {label};
    }
    reading_.note(note_at(position_, say::kJflapCommaList(abbreviated(label))));
    for (std::string_view& piece : pieces) piece = trim(piece);
    return pieces;
  }

  /// `{a,b}` is the list `a,b`. So is `[a,b]`, which JFLAP happens to run as a range.
  [[nodiscard]] std::string_view without_brackets(std::string_view label) const {
    const std::string_view text = trim(label);
    if (text.size() < 2 || reading_.given().contains(text.substr(0, 1))) return label;
    const std::string ends{text.front(), text.back()};
    const std::string_view inner = text.substr(1, text.size() - 2);
    const auto is_symbol = [](std::string_view piece) { return character_count(trim(piece)) == 1; };
    const bool is_list =
        (ends == "{}" || ends == "[]" || ends == "()") && std::ranges::all_of(split(inner, ','), is_symbol);
    return is_list ? inner : label;
  }

  void read_piece(std::string_view text) {
    if (!reading_.is_open() && names_empty_word(text) && reading_.given().read(text) == Word{}) {
      reading_.note(note_at(position_, say::kJflapTypedEmptyWord(text)));
      words_.emplace_back();
      return;
    }
    const std::size_t bracket = text.find('[');
    if (bracket != std::string_view::npos && !reading_.given().contains(text)) {
      const std::vector<std::string_view> after = characters(text.substr(bracket + 1, 12));
      if (after.size() >= 3) return read_range(text, code_point(after[0]), code_point(after[2]));
    }
    const auto is_stray_operator = [&](std::string_view character) {
      return (character == "+" || character == "|" || character == "*") &&
             !reading_.given().contains(character);
    };
    if (text.size() > 1 && std::ranges::any_of(characters(text), is_stray_operator)) {
      reading_.note(warning_at(position_, say::kJflapLabelIsNoRegex(abbreviated(text))));
    }
    words_.push_back(reading_.word(text, position_));
  }

  /// Against a stated alphabet, a range means those of its symbols that lie in it.
  void read_range(std::string_view text, char32_t first, char32_t last) {
    if (reading_.is_open()) {
      for (char32_t code = first; code <= last; ++code) reading_.symbol(to_utf8(code), position_);
    }
    const Alphabet& alphabet = reading_.is_open() ? reading_.alphabet() : reading_.given();
    const std::size_t before = words_.size();
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
      const std::string& name = alphabet.name(symbol);
      const char32_t code = code_point(name);
      if (character_count(name) == 1 && code >= first && code <= last) words_.push_back({symbol});
      check_count(words_.size());
    }
    if (words_.size() == before)
      reading_.note(warning_at(position_, say::kJflapEmptyRange(abbreviated(text))));
  }

  void check_count(std::size_t count) const {
    if (count > limits::kTransitions)
      fail(position_, say::kTooMany(limits::kTransitions, say::kTransitions()));
  }

  Reading& reading_;
  Position position_;
  std::vector<Word> words_;
};

}  // namespace

Automaton read_jflap_automaton(const JflapFile& file, Reading& reading) {
  const JflapStates states(file, file.automaton(), reading);
  Automaton automaton;
  for (const JflapStates::State& state : states.all()) {
    automaton.states.push_back({state.name, state.position, state.accepting});
  }
  for (const pugi::xml_node node : file.automaton().children("transition")) {
    const Position position = file.position(node);
    const State from = states.end_of(node, "from");
    const State to = states.end_of(node, "to");
    for (Word& label : LabelReader(reading, position).read(jflap_field(node, "read"))) {
      automaton.transitions.push_back({from, std::move(label), to, position});
    }
    if (automaton.transitions.size() > limits::kTransitions) {
      fail(position, say::kTooMany(limits::kTransitions, say::kTransitions()));
    }
  }
  automaton.starts = {states.start()};
  automaton.starts_position = automaton.states[states.start()].position;
  merge_repeats(automaton);
  return automaton;
}

}  // namespace nerode::regular
