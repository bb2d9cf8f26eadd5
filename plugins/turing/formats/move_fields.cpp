#include "plugins/turing/formats/move_fields.h"

#include <algorithm>
#include <array>
#include <map>

#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/formats/phrases.h"

namespace nerode::turing {
namespace {

using Parts = std::vector<Part>;

Part part_of(Atoms atoms) {
  Part part{.atoms = atoms};
  for (const Atom& atom : atoms) part.text += atom.text;
  return part;
}

/// One part for each character or quoted text. A prime or a combining hat stays with its letter.
Parts characters_of(const Part& part) {
  Parts pieces;
  for (std::size_t start = 0, end = 1; start < part.atoms.size(); start = end++) {
    while (end < part.atoms.size() && (part.atoms[end].is("'") || part.atoms[end].is("\u0302"))) ++end;
    pieces.push_back(part_of(part.atoms.subspan(start, end - start)));
  }
  return pieces;
}

bool is_capital_direction(const Part& part) {
  return is_capital(part.text) && direction_named(part.text);
}

bool is_compact(const Move& move) {
  return move.left.size() == 1 && move.right.size() == 1 && !move.right.front().is_group();
}

/// The state, and then what `open` makes of each other part.
template <class Open>
Parts opened(const Parts& parts, Open open) {
  Parts fields{parts.front()};
  for (const Part& part : std::span(parts).subspan(1)) append(fields, open(part));
  return fields;
}

/// A state and `count` more fields, if the parts can be taken so.
std::optional<Parts> spaced_fields(const Parts& parts, std::size_t count) {
  if (parts.empty()) return std::nullopt;
  for (Parts fields : {parts, opened(parts, std::mem_fn(&Part::members)), opened(parts, characters_of)}) {
    if (fields.size() == count + 1) return fields;
  }
  return std::nullopt;
}

std::optional<Parts> compact_fields(const Part& part, std::size_t count) {
  Parts pieces = characters_of(part);
  if (pieces.size() <= count) return std::nullopt;
  const auto rest = pieces.end() - static_cast<std::ptrdiff_t>(count);
  Parts fields{part_of(Atoms(part.atoms.data(), rest->atoms.data()))};
  fields.insert(fields.end(), rest, pieces.end());
  return fields;
}

std::vector<Parts> choices_in(const Move& move) {
  const bool wrapped = move.right.size() == 1 && move.right.front().is_group();
  const Parts parts = wrapped ? move.right.front().members() : move.right;
  const auto is_choice = [](const Part& part) { return part.is_group() && part.members().size() > 2; };
  const bool is_empty_set = wrapped ? parts.empty() : parts.size() == 1 && parts.front().text == "∅";
  if (is_empty_set) return {};
  if (parts.empty() || !std::ranges::all_of(parts, is_choice)) return {parts};
  std::vector<Parts> choices;
  for (const Part& part : parts) choices.push_back(part.members());
  return choices;
}

std::size_t directions_at_end(const Part& part) {
  const Parts pieces = characters_of(part);
  return std::ranges::find_if_not(pieces.rbegin(), pieces.rend(), is_capital_direction) - pieces.rbegin();
}

std::size_t tapes_of(const Move& move) {
  if (is_compact(move)) {
    const std::size_t room = (characters_of(move.right.front()).size() - 1) / 2;
    return std::min(
        {directions_at_end(move.right.front()), room, characters_of(move.left.front()).size() - 1});
  }
  const std::vector<Parts> choices = choices_in(move);
  // Where the sides disagree, as in `q a,b -> p x R`, the right one tells more.
  if (!choices.empty() && choices.front().size() == 3 && direction_named(choices.front().back().text))
    return 1;
  if (move.left.size() != 2) return std::max<std::size_t>(move.left.size(), 1) - 1;
  if (choices.empty() || choices.front().size() < 3) return 1;
  // One part may hold the symbols of all tapes, but then the directions are written in the same way.
  const Parts& right = choices.front();
  const Part& read = move.left.back();
  if (read.is_group()) return right.size() > 3 || right.back().is_group() ? read.members().size() : 1;
  const std::size_t count = characters_of(read).size();
  return right.size() == 3 && directions_at_end(right.back()) == count ? count : 1;
}

[[noreturn]] void fail_shape(const Move& move, std::uint32_t tapes) {
  std::string example = "q0";
  for (std::uint32_t tape = 0; tape < tapes; ++tape) example += " a";
  example += " -> q1";
  for (std::uint32_t field = 0; field < 2 * tapes; ++field) example += field < tapes ? " b" : " R";
  fail(move.position(), say::kMoveShape(tapes, example));
}

}  // namespace

std::optional<Direction> direction_named(std::string_view text) {
  constexpr std::array<std::string_view, 8> kLeft{"l", "left", "links", "<", "←", "<-", "⟵", "-1"};
  constexpr std::array<std::string_view, 5> kRight{"r", "right", "rechts", ">", "+1"};
  constexpr std::array<std::string_view, 5> kStay{"n", "s", "stay", "-", "↓"};
  const std::string name = lowercase(text);
  if (has(kLeft, name)) return Direction::kLeft;
  if (has(kRight, name)) return Direction::kRight;
  return has(kStay, name) ? std::optional(Direction::kStay) : std::nullopt;
}

std::uint32_t tapes_in(const std::vector<Move>& moves) {
  std::map<std::size_t, std::size_t> votes;
  std::size_t winner = 1;
  for (const Move& move : moves) {
    const std::size_t tapes = std::max<std::size_t>(tapes_of(move), 1);
    const std::size_t to_beat = votes[winner];
    if (++votes[tapes] > to_beat) winner = tapes;
  }
  return static_cast<std::uint32_t>(winner);
}

MoveFields fields_of(const Move& move, std::uint32_t tapes) {
  const auto checked = [&](std::optional<Parts> fields) {
    if (!fields) fail_shape(move, tapes);
    return std::move(*fields);
  };
  const std::size_t on_right = std::size_t{2} * tapes;
  if (is_compact(move)) {
    return {checked(compact_fields(move.left.front(), tapes)),
            {checked(compact_fields(move.right.front(), on_right))}};
  }
  MoveFields fields{checked(spaced_fields(move.left, tapes))};
  for (const Parts& choice : choices_in(move)) {
    // The cells of a table may be as short as `pbR`.
    const bool is_joined = choice.size() == 1 && directions_at_end(choice.front()) >= tapes;
    fields.choices.push_back(
        checked(is_joined ? compact_fields(choice.front(), on_right) : spaced_fields(choice, on_right)));
  }
  return fields;
}

}  // namespace nerode::turing
