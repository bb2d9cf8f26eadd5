#include "plugins/regular/formats/transducer_text.h"

#include <map>

#include "checkers/formats/phrases.h"
#include "checkers/formats/spelling.h"
#include "checkers/formats/text_form.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/written_moves.h"

namespace nerode::regular {
namespace {

using Pieces = std::vector<Snippet>;

constexpr std::string_view kMealyExample = "q0 a -> q1 / 0";

std::string output_in(Snippet text) {
  std::string output;
  for (const Snippet& piece : items_of(text)) {
    if (!names_empty_word(piece.text)) output += unquoted(piece.text);
  }
  check_name(output, text.position);
  return output;
}

/// A state or a symbol, and the output that is written next to it.
struct WithOutput {
  Snippet name;
  std::optional<Snippet> output;
};

WithOutput split_off_output(Snippet text) {
  const Pieces pieces = split_at_signs(text, {"/", "|", ":"});
  if (pieces.size() < 2 || pieces.front().empty()) return {text};
  return {pieces.front(), text.from(pieces.front().text.size()).from(1)};
}

bool gives_output(const Snippet& function) {
  return has(Signs{"λ", "lambda", "\\lambda", "out", "output", "o", "ω", "γ", "g", "μ"},
             lowercase(function.text));
}

/// Gives every piece the place where it was typed.
void relocate(WrittenMoves& written, const Transcript& transcript) {
  const auto move_back = [&](Snippet& piece) { piece.position = transcript.origin_of(piece.position); };
  for (WrittenMoves::Move& move : written.moves) {
    for (Snippet* piece : {&move.source, &move.symbol, &move.target}) move_back(*piece);
  }
  for (WrittenMoves::Row& row : written.rows) {
    move_back(row.state);
    std::ranges::for_each(row.before, move_back);
    std::ranges::for_each(row.after, move_back);
  }
  for (KeyedLine& line : written.keyed) {
    move_back(line.key);
    move_back(line.value);
  }
  std::ranges::for_each(written.starts, move_back);
}

class TransducerReader {
 public:
  /// The text has the lines and columns of the transcript.
  TransducerReader(std::string_view text, const Transcript& transcript, Reading& reading)
      : reading_(reading) {
    for (const Snippet& line : content_lines(text)) {
      const std::optional<KeyedLine> keyed = keyed_line(line);
      if (!keyed || !keyed->is({"alphabet"})) continue;
      std::vector<std::string> names;
      for (const Snippet& name : members_of_set(keyed->value)) names.emplace_back(unquoted(name.text));
      reading.declare_alphabet(names, transcript.origin_of(line.position));
    }
    try {
      written_ = read_written_moves(text, reading.is_open() ? no_symbols_ : reading.given(), kMealyExample);
    } catch (const InputError& error) {
      transcript.fail_at_origin(error);
    }
    relocate(written_, transcript);
  }

  Transducer read() {
    for (const KeyedLine& line : written_.keyed) {
      if (!line.is({"type"}) || lowercase(line.value.text) == "transducer") continue;
      declared_ = lowercase(line.value.text) == "moore" ? Transducer::Type::kMoore : Transducer::Type::kMealy;
    }
    for (const WrittenMoves::Move& move : written_.moves)
      sources_.add(split_off_output(move.source).name.text);
    if (written_.starts.empty()) fail({1, 1}, say::kNoStartState());
    result_.start = state(written_.starts.front());
    for (const Snippet& start : written_.starts) {
      if (state(start) != result_.start) fail(start.position, say::kSecondStart(abbreviated(start.text)));
    }
    for (const WrittenMoves::Move& move : written_.moves) read_move(move);
    for (const WrittenMoves::Row& row : written_.rows) {
      const State own = state(row.state);
      for (const Snippet& cell : row.before) set_output(own, cell);
      for (const Snippet& cell : row.after) set_output(own, cell);
    }
    for (const KeyedLine& line : written_.keyed) read_outputs(line);
    result_.type =
        declared_.value_or(state_outputs_.empty() ? Transducer::Type::kMealy : Transducer::Type::kMoore);
    if (result_.type == Transducer::Type::kMoore) finish_moore();
    if (result_.type == Transducer::Type::kMealy) finish_mealy();
    merge_repeats(result_);
    return std::move(result_);
  }

 private:
  /// The state may bring its output along, as in `q/0`.
  State state(Snippet text) {
    const auto [name, output] = split_off_output(text);
    if (items_of(name).size() != 1) fail(text.position, say::kNotOneState(abbreviated(text.text)));
    std::string compact(unquoted(name.text));
    if (inside_brackets(name)) std::erase(compact, ' ');
    check_name(compact, name.position);
    const State found = names_.add(compact);
    if (found == result_.states.size()) result_.states.push_back({compact, name.position});
    if (output) set_output(found, *output);
    return found;
  }

  void set_output(State state, Snippet text) {
    Transducer::NamedState& named = result_.states[state];
    const std::string output = output_in(text);
    if (!state_outputs_.emplace(state, text.position).second && named.output != output)
      fail(text.position, say::kTwoOutputs(named.name));
    named.output = output;
    named.position = state_outputs_.at(state);
  }

  /// `output: p=0, q=1`, `output: p/0 q/1`, or `p: 0` on a line of its own.
  void read_outputs(const KeyedLine& line) {
    if (line.is({"type", "alphabet"})) return;
    if (!line.is({"output", "outputs", "ausgabe", "ausgaben"})) {
      if (!names_.contains(line.key.text))
        fail(line.key.position, say::kUnknownHeader(abbreviated(line.key.text)));
      set_output(state(line.key), line.value);
      return;
    }
    for (const Snippet& item : rejoined(items_of(line.value), "=/:", {})) {
      // Without a state, it only lists the output alphabet.
      const Pieces sides = split_at_signs(item, {"=", "/", ":"});
      if (sides.size() == 2) set_output(state(sides[0]), sides[1]);
    }
  }

  Symbol input(Snippet text) {
    if (names_empty_word(text.text) && !reading_.given().contains(text.text)) return kEpsilon;
    const std::string_view name = unquoted(text.text);
    if (reading_.is_open() && !name.empty()) return reading_.symbol(name, text.position);
    return single_input(reading_.quoted(name, text.position), text.position, reading_);
  }

  /// `q / 0`, `q 0` and `(q, 0)`, where `(p, q)` may also be a state's name.
  [[nodiscard]] WithOutput target_in(Snippet text) const {
    if (sources_.contains(text.text)) return {text};
    if (text.text.starts_with('(')) text = inside_brackets(text).value_or(text);
    const WithOutput split = split_off_output(text);
    const Pieces items = items_of(text);
    if (split.output || items.size() < 2) return split;
    return {items[0], text.from(static_cast<std::size_t>(items[1].text.data() - text.text.data()))};
  }

  void read_move(const WrittenMoves::Move& move) {
    const State from = state(move.source);
    if (move.symbol.empty()) {
      set_output(from, move.target);
      return;
    }
    const WithOutput read = split_off_output(move.symbol);
    const Symbol symbol = input(read.name);
    if (gives_output(move.function)) {
      listed_outputs_[{from, symbol}] = move.target;
      return;
    }
    if (names_empty_set(move.target.text)) return;
    const WithOutput target = target_in(move.target);
    const Position position =
        move.symbol.position.line == move.target.position.line ? move.source.position : move.target.position;
    result_.transitions.push_back({from, symbol, state(target.name), {}, position});
    move_outputs_.push_back(read.output ? read.output : target.output);
  }

  void finish_mealy() {
    if (!state_outputs_.empty()) fail(state_outputs_.begin()->second, say::kStateOutputInMealy());
    for (std::size_t i = 0; i < result_.transitions.size(); ++i) {
      Transducer::Transition& move = result_.transitions[i];
      const auto listed = listed_outputs_.find({move.from, move.input});
      const std::optional<Snippet> output =
          listed == listed_outputs_.end() ? move_outputs_[i] : listed->second;
      if (!output) fail(move.position, say::kMoveNeedsOutput(kMealyExample));
      move.output = output_in(*output);
    }
  }

  /// An output on a move is that of the state that it enters.
  void finish_moore() {
    for (std::size_t i = 0; i < result_.transitions.size(); ++i) {
      if (move_outputs_[i]) set_output(result_.transitions[i].to, *move_outputs_[i]);
    }
    for (const Transducer::Transition& move : result_.transitions) {
      if (!state_outputs_.contains(move.to))
        fail(move.position, say::kStateNeedsOutput(result_.states[move.to].name));
    }
  }

  Reading& reading_;
  Alphabet no_symbols_;
  WrittenMoves written_;
  std::optional<Transducer::Type> declared_;
  NameTable names_;
  NameTable sources_;
  std::map<State, Position> state_outputs_;
  /// One for each transition.
  std::vector<std::optional<Snippet>> move_outputs_;
  std::map<std::pair<State, Symbol>, Snippet> listed_outputs_;
  Transducer result_;
};

std::string spell_output(const std::string& output) {
  return output.empty() ? "ε" : spell_symbol(output, "");
}

}  // namespace

Symbol single_input(const Word& word, Position position, const Reading& reading) {
  if (word.size() > 1) throw WrongForm(error_at(position, say::kInputIsWord(reading.alphabet().show(word))));
  return word.empty() ? kEpsilon : word.front();
}

Transducer read_transducer_text(std::string_view text, Reading& reading) {
  const Transcript transcript = transcribe(text, MachineType::kTransducer, reading);
  const std::string plain = without_markup(transcript.text(), Alphabet({"$", "`", "Ø", "ø", "⇨"}));
  return TransducerReader(plain, transcript, reading).read();
}

Transducer read_jflap_transducer(const JflapFile& file, Reading& reading) {
  const JflapStates states(file, file.automaton(), reading);
  const auto output_of = [&](pugi::xml_node node, const char* field) {
    std::string output = intended_text(jflap_field(node, field), file.position(node), reading);
    check_name(output, file.position(node));
    return output;
  };
  Transducer result{.type = file.type() == "moore" ? Transducer::Type::kMoore : Transducer::Type::kMealy,
                    .start = states.start()};
  const bool moore = result.type == Transducer::Type::kMoore;
  for (const JflapStates::State& state : states.all())
    result.states.push_back({state.name, state.position, moore ? output_of(state.node, "output") : ""});
  for (const pugi::xml_node node : file.automaton().children("transition")) {
    const Position position = file.position(node);
    const State from = states.end_of(node, "from");
    const State to = states.end_of(node, "to");
    const std::string output = output_of(node, "transout");
    // JFLAP lets a Moore transition's copy of the output overwrite the state's own.
    if (moore && node.child("transout")) result.states[to].output = output;
    const std::string label = intended_text(jflap_field(node, "read"), position, reading);
    const bool is_list =
        label.size() > 2 && !reading.given().contains(",") && !reading.given().contains(label);
    const std::vector<std::string_view> inputs =
        is_list ? split(label, ',') : std::vector<std::string_view>{label};
    if (inputs.size() > 1) reading.note(note_at(position, say::kJflapCommaList(abbreviated(label))));
    for (const std::string_view input : inputs) {
      const Symbol symbol = single_input(reading.quoted(input, position), position, reading);
      result.transitions.push_back({from, symbol, to, moore ? "" : output, position});
    }
    if (result.transitions.size() > limits::kTransitions)
      fail(position, say::kTooMany(limits::kTransitions, say::kTransitions()));
  }
  merge_repeats(result);
  return result;
}

bool looks_like_transducer(std::string_view text) {
  const auto has_header = [&](std::string_view key) { return peek_header(text, key).has_value(); };
  if (std::ranges::any_of(Signs{"accept", "stack", "variables"}, has_header) || !has_header("start"))
    return false;
  // A grammar with `/` has one name before its arrow, and the move of a PDA or Turing machine has commas.
  const auto has_output = [](const Snippet& line) {
    const Pieces sides = split_at_signs(line, {"->", "→"});
    return sides.size() == 2 && items_of(sides[0]).size() > 1 && !has(line.text, ',') &&
           (split_off_output(sides[1]).output || split_off_output(items_of(sides[0])[1]).output);
  };
  const auto is_state_with_output = [](const Snippet& line) {
    const Pieces sides = split_at_signs(line, {"/"});
    return sides.size() == 2 && items_of(sides[0]).size() == 1 && items_of(sides[1]).size() == 1 &&
           !contains_arrow(line.text) && !keyed_line(line);
  };
  if (has_header("output")) return true;
  const Pieces lines = has(text, '/') ? content_lines(text) : Pieces();
  return std::ranges::any_of(lines, has_output) || std::ranges::any_of(lines, is_state_with_output);
}

std::string write_transducer(const Transducer& transducer, const Alphabet& alphabet) {
  const bool moore = transducer.type == Transducer::Type::kMoore;
  std::string text = std::string("type: ") + (moore ? "moore" : "mealy") + '\n';
  text += "start: " + transducer.states[transducer.start].name + '\n';
  if (moore) {
    for (const auto& state : transducer.states)
      text += state.name + " / " + spell_output(state.output) + '\n';
  }
  for (const Transducer::Transition& move : transducer.transitions) {
    text += transducer.states[move.from].name + ' ' + spell_symbol(alphabet.name(move.input), "") + " -> " +
            transducer.states[move.to].name + (moore ? "" : " / " + spell_output(move.output)) + '\n';
  }
  return text;
}

}  // namespace nerode::regular
