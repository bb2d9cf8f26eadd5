#include "plugins/turing/formats/machine_text.h"

#include <array>

#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/common/formats/state_names.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/move_fields.h"
#include "plugins/turing/formats/move_habits.h"
#include "plugins/turing/formats/phrases.h"

namespace nerode::turing {
namespace {

constexpr std::array<std::string_view, 16> kKeys{
    "start",       "accept",        "final",          "reject",      "states", "blank",
    "tapes",       "tape_alphabet", "end_marker",     "left_marker", "tape",   "tm_accept",
    "tm_branches", "tm_output",     "tm_output_tape", "lba_end"};
constexpr std::string_view kExample = "q0 a -> q1 b R";

/// A header may end in a semicolon, as a move may.
TextForm without_semicolons(TextForm form) {
  for (Header& header : form.headers) {
    if (header.value.size() > 1 && header.value.back().is(";")) header.value.pop_back();
  }
  return form;
}

class MachineReader {
 public:
  MachineReader(TextForm form, Reading& reading)
      : reading_(reading),
        builder_(reading),
        form_(without_semicolons(std::move(form))),
        moves_(moves_of(form_, kKeys, kExample)) {}

  WrittenProgram read() {
    read_alphabet_header(form_, reading_);
    read_blank();
    builder_.set_end_markers(marker("left_marker"), marker("end_marker"));
    builder_.program().tapes = count_tapes();
    if (const Header* header = form_.header("states")) {
      for (const Part& part : listed_in(*header)) state(part);
      states_declared_ = true;
    }
    std::vector<MoveFields> fields;
    fields.reserve(moves_.size());
    for (const Move& move : moves_) fields.push_back(fields_of(move, builder_.program().tapes));
    put_in_usual_order(fields, reading_);
    if (!blank_) guess_blank(fields);
    for (std::size_t i = 0; i < moves_.size(); ++i) read_move(moves_[i], fields[i]);
    read_start();
    for (const std::string_view key : {"accept", "final"}) read_role(key, Role::kAccepting);
    read_role("reject", Role::kRejecting);
    return builder_.finish(form_);
  }

 private:
  /// The one name that a header gives.
  [[nodiscard]] std::optional<Part> single(std::string_view key) const {
    const Header* header = form_.header(key);
    if (header == nullptr) return std::nullopt;
    const std::vector<Part> parts = parts_of(header->value);
    if (parts.size() != 1) fail(header->position, say::kOneValueOnly(key));
    return parts.front();
  }

  void read_blank() {
    const std::optional<Part> blank = single("blank");
    if (!blank) return;
    if (!reading_.is_open() && reading_.given().contains(blank->text)) {
      fail(blank->position(), say::kInputSymbolReserved(blank->text));
    }
    if (blank->text.empty()) fail(blank->position(), say::kEmptyWordOnTape());
    check_name(blank->text, blank->position());
    blank_ = blank->text;
    builder_.set_blank_name(blank->text);
  }

  void guess_blank(const std::vector<MoveFields>& fields) {
    const bool has_markers = form_.header("left_marker") != nullptr ||
                             form_.header("end_marker") != nullptr || form_.declared(kInputEnd) ||
                             reading_.convention(kInputEnd);
    if (reading_.is_open()) return;
    const std::optional<Part> blank = letter_for_blank(fields, reading_.given());
    // `#` may also mark the end of the input.
    if (!blank || (has_markers && blank->text == "#")) return;
    reading_.note(note_at(blank->position(), say::kReadAsBlank(blank->text)));
    blank_ = blank->text;
    builder_.set_blank_name(blank->text);
  }

  std::optional<Cell> marker(std::string_view key) {
    const std::optional<Part> part = single(key);
    if (!part) return std::nullopt;
    if (reading_.given().contains(part->text)) fail(part->position(), say::kInputSymbolReserved(part->text));
    return symbol(*part);
  }

  [[nodiscard]] std::uint32_t count_tapes() const {
    const std::optional<Part> stated = single("tapes");
    const std::uint64_t tapes = stated ? parse_natural(stated->text).value_or(0) : tapes_in(moves_);
    if (tapes == 0 || tapes > kMostTapes) {
      fail(stated ? stated->position() : moves_.front().position(), say::kTapeCount(kMostTapes));
    }
    return static_cast<std::uint32_t>(tapes);
  }

  State state(const Part& part) {
    if (const auto known = names_.find(part.text)) return *known;
    regular::check_new_state(part, names_, states_declared_);
    names_.add(part.text);
    return builder_.add_state({.name = part.text, .position = part.position()});
  }

  Cell symbol(const Part& part) {
    if (part.text == blank_) return kBlank;
    const bool looks_blank = part.is_quoted() ? part.text == " " : names_blank(part.text);
    if (looks_blank && !reading_.given().contains(part.text)) return kBlank;
    if (part.is_empty_word(reading_.given())) fail(part.position(), say::kEmptyWordOnTape());
    return builder_.symbol(part.text, part.position());
  }

  void read_move(const Move& move, const MoveFields& fields) {
    const std::uint32_t tapes = builder_.program().tapes;
    const State from = state(fields.left.front());
    for (const std::vector<Part>& right : fields.choices) {
      Transition transition{.from = from, .to = state(right.front()), .position = move.position()};
      for (std::uint32_t tape = 1; tape <= tapes; ++tape) {
        const Part& written = right[tapes + tape];
        const std::optional<Direction> direction = direction_named(written.text);
        if (!direction) fail(written.position(), say::kUnknownDirection(abbreviated(written.text)));
        transition.actions.push_back(
            {.read = symbol(fields.left[tape]), .write = symbol(right[tape]), .move = *direction});
      }
      builder_.add(std::move(transition));
    }
  }

  /// A state may be named by a group, as in `[q,a]`. Any other group lists states.
  [[nodiscard]] std::vector<Part> states_in(const Header& header) const {
    std::vector<Part> parts = parts_of(header.value);
    if (parts.size() == 1 && !names_.contains(parts.front().text)) parts = parts.front().members();
    std::erase_if(parts, [&](const Part& part) { return part.text == "∅" && !names_.contains(part.text); });
    return parts;
  }

  void read_start() {
    Program& program = builder_.program();
    const Header* header = form_.header("start");
    if (header == nullptr) {
      if (program.transitions.empty()) fail({1, 1}, say::kNoStartState());
      program.start = program.transitions.front().from;
      reading_.note(note_at(moves_.front().position(), say::kStartAssumed(names_.name(program.start))));
      return;
    }
    const std::vector<Part> parts = states_in(*header);
    if (parts.empty()) fail(header->position, say::kNoStartState());
    if (parts.size() > 1) fail(header->position, say::kOneValueOnly("start"));
    if (!moves_.empty() && !names_.contains(parts.front().text)) {
      reading_.note(warning_at(parts.front().position(), say::kStartWithoutMoves(parts.front().text)));
    }
    program.start = state(parts.front());
  }

  void read_role(std::string_view key, Role role) {
    const Header* header = form_.header(key);
    if (header == nullptr) return;
    for (const Part& part : states_in(*header)) {
      if (role == Role::kAccepting && !names_.contains(part.text) && !states_declared_) {
        reading_.note(warning_at(part.position(), say::kAcceptingStateUnused(abbreviated(part.text))));
      }
      const State named = state(part);
      Role& present = builder_.program().states[named].role;
      if (present != Role::kOrdinary && present != role) fail(part.position(), say::kTwoRoles(part.text));
      present = role;
    }
  }

  Reading& reading_;
  ProgramBuilder builder_;
  TextForm form_;
  std::vector<Move> moves_;
  NameTable names_;
  std::optional<std::string> blank_;
  bool states_declared_ = false;
};

}  // namespace

WrittenProgram read_machine_text(std::string_view text, Reading& reading) {
  const Transcript transcript = transcribe(text, MachineType::kTuring, reading);
  const std::string tidy = tidied_grammar(transcript.text(), reading.given());
  return MachineReader(transcript.scan(tidy, kKeys), reading).read();
}

std::string write_transition(const Program& program, const Transition& transition) {
  const auto name = [&](Cell cell) { return cell == kNoCell ? std::string("*") : program.symbols[cell]; };
  std::string reads;
  std::string writes;
  std::string moves;
  for (const Action& action : transition.actions) {
    reads += (action.negated && action.read != kNoCell ? " !" : " ") + name(action.read);
    writes += ' ' + name(action.write);
    moves += action.move == Direction::kStay ? " N" : action.move == Direction::kLeft ? " L" : " R";
  }
  return program.states[transition.from].name + reads + " → " + program.states[transition.to].name + writes +
         moves;
}

}  // namespace nerode::turing
