#include "plugins/turing/formats/move_habits.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/turing/formats/builder.h"

namespace nerode::turing {
namespace {

/// How often one place on the right sides holds each sort of thing.
struct PlaceTally {
  std::ptrdiff_t directions = 0;
  /// States that a move leaves count for this, and symbols that a move reads count against it.
  std::ptrdiff_t states = 0;
};

std::array<PlaceTally, 3> tally_places(const std::vector<MoveFields>& moves) {
  std::set<std::string_view> sources;
  std::set<std::string_view> symbols;
  for (const MoveFields& move : moves) {
    sources.insert(move.left[0].text);
    symbols.insert(move.left[1].text);
  }
  std::array<PlaceTally, 3> places;
  for (const MoveFields& move : moves) {
    for (const std::vector<Part>& choice : move.choices) {
      for (std::size_t i = 0; i < places.size(); ++i) {
        const std::string& text = choice[i].text;
        if (direction_named(text)) ++places[i].directions;
        if (sources.contains(text)) ++places[i].states;
        if (symbols.contains(text) || names_blank(text)) --places[i].states;
      }
    }
  }
  return places;
}

/// The places of the state, the symbol and the direction.
std::array<std::size_t, 3> order_of(const std::vector<MoveFields>& moves) {
  const std::array<PlaceTally, 3> places = tally_places(moves);
  std::size_t direction = 2;
  for (const std::size_t other : {1U, 0U}) {
    if (places[other].directions > places[direction].directions) direction = other;
  }
  const std::size_t first = direction == 0 ? 1 : 0;
  const std::size_t second = direction == 2 ? 1 : 2;
  // The usual order holds unless all speaks against it, and `b R p` is the usual one of the others.
  const bool state_is_second = direction == 2 ? places[first].states < 0 && places[second].states > 0
                                              : places[second].states >= places[first].states;
  if (state_is_second) return {second, first, direction};
  return {first, second, direction};
}

std::string spelled_fields(const std::vector<Part>& parts) {
  std::vector<std::string> texts;
  texts.reserve(parts.size());
  for (const Part& part : parts) texts.push_back(part.text);
  return abbreviated(join(texts, " "));
}

}  // namespace

void put_in_usual_order(std::vector<MoveFields>& moves, Reading& reading) {
  if (moves.empty() || moves.front().left.size() != 2) return;
  const std::array<std::size_t, 3> order = order_of(moves);
  if (std::ranges::is_sorted(order)) return;
  bool is_noted = false;
  for (MoveFields& move : moves) {
    for (std::vector<Part>& choice : move.choices) {
      std::vector<Part> usual{choice[order[0]], choice[order[1]], choice[order[2]]};
      if (!is_noted) {
        const std::string left = spelled_fields(move.left);
        reading.note(note_at(
            move.left[0].position(),
            say::kMoveReadAs(left + ' ' + spelled_fields(choice), left + " -> " + spelled_fields(usual))));
        is_noted = true;
      }
      choice = std::move(usual);
    }
  }
}

std::optional<Part> letter_for_blank(const std::vector<MoveFields>& moves, const Alphabet& input) {
  std::map<std::string_view, const Part*> read;
  std::set<std::string_view> written_over_others;
  for (const MoveFields& move : moves) {
    for (std::size_t tape = 1; tape < move.left.size(); ++tape) {
      const Part& symbol = move.left[tape];
      read.emplace(symbol.text, &symbol);
      for (const std::vector<Part>& choice : move.choices) {
        if (choice[tape].text != symbol.text) written_over_others.insert(choice[tape].text);
      }
    }
  }
  const auto is_blank = [&](std::string_view name) {
    return (names_blank(name) || name == " ") && !input.contains(name);
  };
  if (std::ranges::any_of(read, [&](const auto& entry) { return is_blank(entry.first); }) ||
      std::ranges::any_of(written_over_others, is_blank)) {
    return std::nullopt;
  }
  for (const std::string_view name : {"B", "β", "Δ", "♭", "Blank", "BLANK", "b", "#"}) {
    if (!read.contains(name) || input.contains(name)) continue;
    // A machine that marks symbols as `A` and `B`, or strikes them out with `#`, has these as work symbols.
    const bool is_doubtful = name == "#" || name == "b" || (name == "B" && written_over_others.contains("A"));
    if (!is_doubtful || !written_over_others.contains(name)) return *read.at(name);
  }
  return std::nullopt;
}

}  // namespace nerode::turing
