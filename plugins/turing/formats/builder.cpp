#include "plugins/turing/formats/builder.h"

#include <array>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/input_symbols.h"
#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/theory/table.h"

namespace nerode::turing {
namespace {

constexpr std::array<std::string_view, 6> kRightMarkers{"⊣", "◁", "$", "]", ">", "#"};
constexpr std::array<std::string_view, 6> kLeftMarkers{"⊢", "▷", "¢", "[", "<", "^"};
constexpr std::uint64_t kLargestTable = 3'000'000;

}  // namespace

bool names_blank(std::string_view text) {
  return has(kBlankNames, text);
}

ProgramBuilder::ProgramBuilder(Reading& reading) : reading_(reading), was_open_(reading.is_open()) {
  symbol("", {});
}

Cell ProgramBuilder::symbol(std::string_view name, Position position) {
  if (!names_.contains(name)) {
    check_name(name, position);
    if (names_.size() > limits::kSymbols) fail(position, say::kTooMany(limits::kSymbols, say::kSymbols()));
    uses_.push_back({position});
  }
  return static_cast<Cell>(names_.add(name));
}

State ProgramBuilder::add_state(Program::StateInfo state) {
  if (program_.states.size() >= limits::kStates) {
    fail(state.position, say::kTooMany(limits::kStates, say::kStates()));
  }
  program_.states.push_back(std::move(state));
  return count_of(program_.states) - 1;
}

void ProgramBuilder::add(Transition transition) {
  constexpr std::size_t kMostTransitions = limits::kTransitions / 4;
  if (program_.transitions.size() >= kMostTransitions) {
    fail(transition.position, say::kTooMany(kMostTransitions, say::kTransitions()));
  }
  const Action& action = transition.actions.front();
  if (action.read != kNoCell) uses_[action.read].read = true;
  if (action.write != kNoCell && (action.negated || action.write != action.read)) {
    uses_[action.write].written = true;
  }
  program_.transitions.push_back(std::move(transition));
}

void ProgramBuilder::set_end_markers(std::optional<Cell> before, std::optional<Cell> after) {
  program_.before_input = before.value_or(kBlank);
  program_.after_input = after.value_or(kBlank);
}

WrittenProgram ProgramBuilder::finish(const TextForm& form) {
  apply_conventions(form);
  if (program_.input_end == InputEnd::kEndMarker) choose_end_markers();
  if (reading_.is_open()) guess_input_symbols();
  const bool reads_marks = mark_last_symbols();
  const bool end_is_open = !input_end_ && (reads_marks || marker_among(kRightMarkers));
  warn_of_oddities();
  warn_of_unknown_end(reads_marks);
  Alphabet alphabet = renumber();
  Alphabet with_blanks = alphabet;
  for (const std::string& name : {program_.symbols[kBlank], std::string(kBlankName), std::string("_")}) {
    const bool is_taken = has(std::span(program_.symbols).subspan(1), name);
    if (!was_open_ && !is_taken && character_count(name) == 1) with_blanks.add(name);
  }
  merge_repeats(program_);
  if (table_size(program_) > kLargestTable) fail({}, say::kTableTooLarge(kLargestTable));
  const std::size_t states = program_.states.size();
  return {std::move(program_), std::move(alphabet), std::move(with_blanks), states, end_is_open};
}

void ProgramBuilder::apply_conventions(const TextForm& form) {
  const auto set = [&](auto& value, const auto& convention) {
    value = reading_.convention(convention, form.declared(convention)).value_or(value);
  };
  set(program_.ends, kTape);
  set(program_.acceptance, kAccept);
  set(program_.branches, kBranches);
  set(program_.output_place, kOutput);
  set(program_.output_tape, kOutputTape);

  std::optional<Reading::Declared> declared = form.declared(kInputEnd);
  if (!declared && (program_.before_input != kBlank || program_.after_input != kBlank)) {
    declared = {"end-marker", uses_[std::max(program_.before_input, program_.after_input)].position};
  }
  input_end_ = reading_.convention(kInputEnd, declared);
  // These signs mean nothing else, so they need no header.
  const bool reads_marker =
      marker_among(std::span(kRightMarkers).first(2)) || marker_among(std::span(kLeftMarkers).first(2));
  if (!input_end_ && reads_marker) input_end_ = InputEnd::kEndMarker;
  program_.input_end = input_end_.value_or(InputEnd::kBlankAfter);
  if (program_.input_end != InputEnd::kEndMarker) set_end_markers({}, {});
}

/// The first that the machine reads, though it is no input symbol and nothing puts it on the tape.
std::optional<Cell> ProgramBuilder::marker_among(std::span<const std::string_view> names) const {
  for (const std::string_view name : names) {
    const std::optional<std::uint32_t> cell = names_.find(name);
    if (cell && uses_[*cell].read && !uses_[*cell].written && !reading_.given().contains(name)) return *cell;
  }
  return std::nullopt;
}

std::optional<Cell> ProgramBuilder::marked_form_of(std::string_view name) const {
  const std::string plain(name);
  for (const std::string& form :
       {composed(plain + "\u0302"), plain + '^', '^' + plain, "\\hat{" + plain + '}', plain + '\''}) {
    const std::optional<std::uint32_t> cell = names_.find(form);
    if (cell && !reading_.given().contains(form)) return *cell;
  }
  return std::nullopt;
}

void ProgramBuilder::choose_end_markers() {
  if (program_.before_input == kBlank) program_.before_input = marker_among(kLeftMarkers).value_or(kBlank);
  // Some books start the head on the left marker. Such a machine has no other move out of its start state.
  const auto starts_by_reading = [&](bool marker) {
    return std::ranges::any_of(program_.transitions, [&](const Transition& transition) {
      const Action& action = transition.actions.front();
      return transition.from == program_.start &&
             (!action.negated && action.read == program_.before_input) == marker;
    });
  };
  if (program_.before_input != kBlank && starts_by_reading(true) && !starts_by_reading(false))
    program_.start_place = -1;
  if (program_.after_input != kBlank) return;
  const std::optional<Cell> found = marker_among(kRightMarkers);
  // A machine that declares only a left marker finds a blank on the right.
  if (found || program_.before_input == kBlank) program_.after_input = found ? *found : symbol("⊣", {});
}

void ProgramBuilder::guess_input_symbols() {
  Cells excluded{program_.before_input, program_.after_input};
  for (const std::string& name : names_.names()) {
    if (program_.input_end == InputEnd::kMarkedSymbol && !name.empty()) {
      excluded.push_back(marked_form_of(name).value_or(kBlank));
    }
  }
  for (const Cell cell : likely_input_symbols(program_, names_, reading_.given(), excluded)) {
    reading_.symbol(names_.name(cell), uses_[cell].position);
  }
}

/// Returns whether the machine knows a marked form of some input symbol.
bool ProgramBuilder::mark_last_symbols() {
  bool found = false;
  const bool in_use = program_.input_end == InputEnd::kMarkedSymbol;
  if (in_use) program_.marked = {kBlank};
  for (const std::string& name : reading_.alphabet().names()) {
    const std::optional<Cell> form = marked_form_of(name);
    found = found || form;
    // It is on the tape without being written, so reading it is no oddity.
    if (form) uses_[*form].written = true;
    if (in_use) program_.marked.push_back(form ? *form : symbol(composed(name + "\u0302"), {}));
  }
  return found;
}

void ProgramBuilder::warn_of_oddities() {
  for (const Transition& transition : program_.transitions) {
    const Program::StateInfo& state = program_.states[transition.from];
    if (state.role == Role::kOrdinary || reading_.notes().size() > limits::kNesting) continue;
    const bool ignored = program_.stops_in(transition.from);
    reading_.note(warning_at(transition.position, ignored ? say::kMoveAfterHalt(state.name)
                                                          : say::kMoveFromAccepting(state.name)));
  }
  for (std::uint32_t cell = 1; cell < names_.size(); ++cell) {
    const std::string& name = names_.name(cell);
    const bool is_marker = cell == program_.before_input || cell == program_.after_input;
    if (uses_[cell].read && !uses_[cell].written && !is_marker && !reading_.alphabet().contains(name)) {
      reading_.note(warning_at(uses_[cell].position, say::kSymbolNeverOnTape(name)));
    }
  }
}

/// A machine that waits for a blank after its input would otherwise just seem to reject everything.
void ProgramBuilder::warn_of_unknown_end(bool reads_marks) {
  const Cell marker = program_.after_input;
  if (marker != kBlank && !uses_[marker].read) {
    reading_.note(warning_at({}, say::kEndMarkerUnread(name(marker))));
  } else if (program_.marked.size() > 1 && !reads_marks) {
    reading_.note(
        warning_at({}, say::kMarkedSymbolUnread(reading_.alphabet().name(0), name(program_.marked[1]))));
  }
}

Alphabet ProgramBuilder::renumber() {
  Alphabet alphabet = reading_.alphabet();
  const std::span<const std::string> used = std::span(names_.names()).subspan(1);
  for (const std::string& name : used) {
    if (!was_open_ && character_count(name) == 1) alphabet.add(name);
  }
  NameTable all = alphabet.table();
  Cells renumbered{kBlank};
  for (const std::string& name : used) renumbered.push_back(cell_of(all.add(name)));
  program_.symbols = {all.contains(blank_name_) ? "□" : blank_name_};
  append(program_.symbols, all.names());

  const auto update = [&](Cell& cell) { cell = cell == kNoCell ? cell : renumbered[cell]; };
  for (Transition& transition : program_.transitions) {
    for (Action& action : transition.actions) {
      update(action.read);
      update(action.write);
    }
  }
  update(program_.before_input);
  update(program_.after_input);
  std::ranges::for_each(program_.marked, update);
  return alphabet;
}

}  // namespace nerode::turing
