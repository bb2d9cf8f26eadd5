#include "plugins/common/formats/notations/draft.h"

#include <algorithm>
#include <array>
#include <functional>

#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

/// No more than could have been typed, so the readers behind this stage meet nothing larger than before.
constexpr std::size_t kMostWrittenBytes = limits::kFileBytes;

bool lies_in(Text piece, Text whole) {
  const std::less_equal<const char*> in_order;
  return in_order(whole.data(), piece.data()) &&
         in_order(piece.data() + piece.size(), whole.data() + whole.size());
}

}  // namespace

Text key_of(Field field) {
  constexpr std::array<Text, 8> kHeaderKeys{"states", "alphabet", "",      "start",
                                            "accept", "reject",   "stack", "blank"};
  return kHeaderKeys[static_cast<std::size_t>(field)];
}

Draft::Draft(Text text, MachineType type, Reading& reading)
    : text_(text), index_(text), type_(type), reading_(reading), symbols_(reading.given().table()) {}

Text Draft::example() const {
  if (type_ == MachineType::kTransducer) return "q0 a -> q1 / 0";
  if (type_ == MachineType::kPushdown) return "q a Z -> q AZ";
  return type_ == MachineType::kTuring ? "q0 a -> q1 b R" : "q0 a -> q1";
}

void Draft::keep(Text statement) {
  lines_.push_back({statement, {}});
}

void Draft::write(Text source, const Texts& pieces) {
  for (const Text piece : pieces) spend(source, piece.size());
  lines_.push_back({source, pieces});
  mark_rewritten();
}

void Draft::spend(Text source, std::size_t bytes) {
  bytes_ += bytes;
  if (bytes_ > kMostWrittenBytes) fail_at(source, say::kWrittenOutTooLong(kMostWrittenBytes >> 20U));
}

void Draft::learn(Field field, Text value) {
  std::set<Text>& elements = fields_[field];
  const bool adds_symbols = field == Field::kAlphabet && reading_.is_open();
  elements.insert(value);
  for (const Text element : elements_of(value)) {
    elements.insert(element);
    if (adds_symbols && !names_empty_word(element)) symbols_.add(unquoted(element));
  }
  if (field == Field::kOtherSymbols) define("Γ", value);
  if (field == Field::kStates) define("Q", value);
}

void Draft::set(Field field, Text source, Text value) {
  mark_rewritten();
  // As when a tuple and a line below it say the same.
  if (lists(field, value)) return;
  if (field == Field::kStates && has_ellipsis(value)) {
    note(source, say::kStatesElided());
    return;
  }
  learn(field, value);
  if (key_of(field).empty() || (field == Field::kAlphabet && !reading_.is_open())) return;
  if (has_ellipsis(value)) fail_at(source, say::kListElided());
  // Only the states of a finite automaton are named by sets, and its reader knows which braces are which.
  if (type_ != MachineType::kFinite) value = inside_braces(value).value_or(value);
  for (const Text names : cut_at(value, {" and ", " und "})) write(source, {key_of(field), ": ", names});
}

void Draft::add_state(Field field, Text state) {
  if (fields_[field].insert(state).second) write(state, {key_of(field), ": ", state});
}

bool Draft::lists(Field field, Text element) const {
  return has_field(field) && fields_.at(field).contains(element);
}

std::optional<Text> Draft::definition_of(Text name) const {
  const auto found = definitions_.find(name);
  return found == definitions_.end() ? std::nullopt : std::optional(found->second);
}

Position Draft::position_of(Text piece) const {
  return lies_in(piece, text_) ? index_.position(piece.data() - text_.data()) : Position();
}

void Draft::note(Text piece, Message message) {
  reading_.note(note_at(position_of(piece), std::move(message)));
}

void Draft::fail_at(Text piece, Message message) const {
  fail(position_of(piece), std::move(message));
}

Transcript Draft::finish(Text typed) const {
  if (!is_rewritten_) return Transcript(std::string(typed));
  std::string text;
  std::vector<Transcript::Piece> places;
  Position place{1, 1};
  for (const Line& line : lines_) {
    const Position start = position_of(line.source);
    for (const Text piece : line.pieces.empty() ? Texts{line.source} : line.pieces) {
      const bool is_copy = lies_in(piece, line.source);
      if (is_copy || place.column == 1 || places.back().is_copy)
        places.push_back({place, is_copy ? position_of(piece) : start, is_copy});
      std::ranges::replace_copy(piece, std::back_inserter(text), '\n', ' ');
      place.column += static_cast<std::uint32_t>(character_count(piece));
    }
    text += '\n';
    place = {place.line + 1, 1};
  }
  return Transcript(std::move(text), std::move(places));
}

}  // namespace nerode::notations
