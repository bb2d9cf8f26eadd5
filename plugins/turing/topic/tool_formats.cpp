#include "plugins/common/formats/tools/tool_formats.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/machines/turing_machine.h"
#include "plugins/turing/topic/phrases.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

using tools::Sketch;
using Names = std::span<const std::string_view>;

constexpr auto kAccepting = std::to_array<std::string_view>({"accept", "akzeptier"});
constexpr auto kShortAccepting = std::to_array<std::string_view>({"acc", "yes", "ja"});
constexpr auto kRejecting = std::to_array<std::string_view>({"reject", "verwerf", "verwirf", "ablehn"});
constexpr auto kShortRejecting = std::to_array<std::string_view>({"rej", "no", "nein"});

/// Whether the name is one of the words or starts with one of the stems, with or without `halt` or `q`
/// before.
bool is_called(std::string_view name, Names stems, Names words) {
  const std::string bare = tools::bare_name(name);
  std::string_view rest = bare;
  for (const std::string_view prefix : {"halt", "q", "z"}) {
    if (rest.starts_with(prefix)) rest.remove_prefix(prefix.size());
  }
  return has(words, rest) ||
         std::ranges::any_of(stems, [&](std::string_view stem) { return rest.starts_with(stem); });
}

class MachineBuilder {
 public:
  MachineBuilder(const Sketch& sketch, Reading& reading)
      : sketch_(sketch), reading_(reading), builder_(reading) {}

  WrittenProgram build() {
    introduce_input();
    choose_blank();
    add_states();
    add_moves();
    Program& program = builder_.program();
    const auto set = [&](auto& value, const auto& convention) {
      value = sketch_.convention(convention, reading_).value_or(value);
    };
    set(program.ends, kTape);
    set(program.acceptance, kAccept);
    set(program.output_place, kOutput);
    set(program.output_tape, kOutputTape);
    // Finishing applies the problem's conventions, but a declared tape goes before them.
    const TapeEnds ends = program.ends;
    WrittenProgram written = builder_.finish();
    written.program.ends = ends;
    written.acceptance_unknown = std::move(acceptance_unknown_);
    return written;
  }

 private:
  void introduce_input() {
    if (sketch_.alphabet) {
      std::vector<std::string> names = *sketch_.alphabet;
      std::erase_if(names, [&](const std::string& name) { return name.empty() || name == sketch_.blank; });
      reading_.declare_alphabet(names, {});
    }
    if (!reading_.is_open()) return;
    for (const std::string_view symbol : characters(sketch_.sample_input)) {
      if (symbol != sketch_.blank && !is_space(symbol)) reading_.symbol(symbol, {});
    }
  }

  void choose_blank() {
    if (sketch_.drawn) return choose_drawn_blank();
    if (!reading_.is_open() && reading_.given().contains(sketch_.blank)) {
      fail({}, say::kInputSymbolReserved(sketch_.blank));
    }
    if (!trim(sketch_.blank).empty() && sketch_.blank != "_") builder_.set_blank_name(sketch_.blank);
  }

  /// Books that have no sign for the blank use a letter, which the machine must read to find the input's end.
  void choose_drawn_blank() {
    const auto reads = [&](auto fits) {
      return std::ranges::find_if(sketch_.moves, [&](const Sketch::Move& move) {
        return fits(move.read.front()) && !reading_.given().contains(move.read.front());
      });
    };
    if (reads(names_blank) != sketch_.moves.end()) return;
    for (const std::string_view letter : {"Δ", "B", "#", "β"}) {
      const auto move = reads([&](std::string_view symbol) { return symbol == letter; });
      if (move == sketch_.moves.end()) continue;
      drawn_blank_ = letter;
      builder_.set_blank_name(drawn_blank_);
      return reading_.note(warning_at(move->position, say::kToolBlankAssumed(letter)));
    }
  }

  void add_states() {
    std::vector<bool> halts(sketch_.states.size(), true);
    for (const Sketch::Move& move : sketch_.moves) halts[move.from] = false;
    const bool by_name =
        !sketch_.marks_accepting && std::ranges::none_of(sketch_.states, &Sketch::State::accepting);
    std::vector<std::string> assumed;
    for (std::size_t i = 0; i < sketch_.states.size(); ++i) {
      const Sketch::State& state = sketch_.states[i];
      if (state.accepting && state.rejecting) fail(state.position, say::kTwoRoles(state.name));
      Role role = state.accepting ? Role::kAccepting : state.rejecting ? Role::kRejecting : Role::kOrdinary;
      if (role == Role::kOrdinary && halts[i]) {
        if (is_called(state.name, kRejecting, kShortRejecting)) role = Role::kRejecting;
        if (by_name && is_called(state.name, kAccepting, kShortAccepting)) {
          role = Role::kAccepting;
          assumed.push_back('`' + state.name + '`');
        }
      }
      builder_.add_state({state.name, role, state.position});
    }
    builder_.program().start = sketch_.only_start();
    if (by_name) explain_acceptance(assumed);
  }

  void explain_acceptance(const std::vector<std::string>& assumed) {
    const std::optional<std::string_view> stated = reading_.convention(kAcceptStates);
    const auto is_usual = [](const std::string& name) {
      return name == "`accept`" || name == "`halt-accept`";
    };
    if (assumed.empty()) {
      const std::string_view usual = sketch_.habits.empty() && !sketch_.drawn ? "halt-accept" : "accept";
      acceptance_unknown_ =
          stated ? say::kToolAcceptingAbsent(abbreviated(*stated)) : say::kToolAcceptingUnknown(usual);
      if (sketch_.stands_alone) reading_.note(note_at({}, *acceptance_unknown_));
    } else if (stated || !std::ranges::all_of(assumed, is_usual)) {
      reading_.note(note_at({}, say::kToolAcceptingAssumed(list_of(assumed))));
    }
  }

  Cell cell(const std::string& name, Position position) {
    if (name == tools::kAnyCell) return kNoCell;
    if (name == tools::kBlankCell || name == drawn_blank_) return kBlank;
    if (sketch_.drawn && !reading_.given().contains(name)) {
      if (names_blank(name)) return kBlank;
      if (names_empty_word(name)) fail(position, say::kEmptyWordOnTape());
    }
    return builder_.symbol(name, position);
  }

  void add_moves() {
    for (const Sketch::Move& move : sketch_.moves) {
      if (move.read.size() > kMostTapes) fail(move.position, say::kTapeCount(kMostTapes));
      builder_.program().tapes = count_of(move.read);
      Transition transition{.from = move.from, .to = move.to, .rank = move.rank, .position = move.position};
      for (std::size_t tape = 0; tape < move.read.size(); ++tape) {
        const char direction = move.directions[tape];
        const Cell read = cell(move.read[tape], move.position);
        transition.actions.push_back({.read = read,
                                      .negated = read == kNoCell,
                                      .write = cell(move.write[tape], move.position),
                                      .move = direction == 'L'   ? Direction::kLeft
                                              : direction == 'R' ? Direction::kRight
                                                                 : Direction::kStay});
      }
      builder_.add(std::move(transition));
    }
  }

  const Sketch& sketch_;
  Reading& reading_;
  ProgramBuilder builder_;
  std::string drawn_blank_;
  std::optional<Message> acceptance_unknown_;
};

MachinePtr build_machine(const Sketch& sketch, Reading& reading) {
  return std::make_shared<TuringMachine>(MachineBuilder(sketch, reading).build());
}

}  // namespace

const ToolFormats& tool_formats() {
  static const ToolFormats all = [] {
    ToolFormats formats = context_free::tool_formats();
    formats.turing = build_machine;
    return formats;
  }();
  return all;
}

}  // namespace nerode::turing
