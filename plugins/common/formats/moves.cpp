#include "plugins/common/formats/moves.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {
namespace {

bool opens(const Atom& atom) {
  return atom.is("(") || atom.is("{") || atom.is("[");
}

bool closes(const Atom& atom) {
  return atom.is(")") || atom.is("}") || atom.is("]");
}

/// The length of the bracket group at the start, or 0. Brackets can be symbols too, so `(`, `()` and `(,)`
/// are no groups; `{}` is the empty set.
std::size_t group_length(Atoms atoms) {
  if (atoms.empty() || !opens(atoms.front())) return 0;
  if (atoms.size() > 1 && atoms[0].is("{") && atoms[1].is("}") && !atoms[1].after_space) return 2;
  constexpr std::size_t kLongestGroup = 10'000;
  std::size_t depth = 0;
  bool has_content = false;
  for (std::size_t i = 0; i < std::min(atoms.size(), kLongestGroup) && depth <= limits::kNesting; ++i) {
    if (opens(atoms[i])) {
      ++depth;
    } else if (closes(atoms[i])) {
      if (--depth == 0) return has_content ? i + 1 : 0;
    } else if (!atoms[i].is(",")) {
      has_content = true;
    }
  }
  return 0;
}

bool ends_part(Atoms atoms, std::size_t at) {
  return at == atoms.size() || atoms[at].after_space || atoms[at].is(",");
}

std::size_t part_length(Atoms atoms) {
  const std::size_t group = group_length(atoms);
  if (group > 0 && ends_part(atoms, group)) return group;
  std::size_t length = 1;
  while (!ends_part(atoms, length)) {
    // The comma in q_{0,1} belongs to the name.
    const bool subscript = atoms[length - 1].is("_") && atoms[length].is("{");
    length += subscript ? std::max<std::size_t>(group_length(atoms.subspan(length)), 1) : 1;
  }
  return length;
}

/// Strips `δ(…)`, `delta(…)` or plain `(…)` from around a whole left side.
Atoms without_call(Atoms left) {
  constexpr std::array<std::string_view, 6> kFunctionNames{"", "δ", "Δ", "d", "delta", "\\delta"};
  const auto open = std::ranges::find_if(left, [](const Atom& atom) { return atom.is("("); });
  if (open == left.end() || !left.back().is(")")) return left;
  const auto name_length = static_cast<std::size_t>(open - left.begin());
  const Atoms call = left.subspan(name_length);
  const std::size_t group = group_length(call);
  if (!has(kFunctionNames, spell(left.first(name_length)))) {
    // Any other name will do where nothing else can be meant, as in `f(q, a)`.
    const auto is_comma = [](const Atom& atom) { return atom.is(","); };
    const bool one_name = part_length(left) > name_length;
    return one_name && group == call.size() && std::ranges::any_of(call, is_comma)
               ? call.subspan(1, group - 2)
               : left;
  }
  // In `(p,q) (a)` the first bracket closes early; in `δ(q, ))` too, but on a symbol.
  const bool wraps = group == 0 || group == call.size() || (name_length > 0 && !call.back().after_space) ||
                     group + 1 == call.size();
  return wraps ? call.subspan(1, call.size() - 2) : left;
}

std::vector<std::size_t> arrows_in(Atoms line) {
  std::vector<std::size_t> arrows;
  std::vector<std::size_t> equals;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i].is_arrow()) arrows.push_back(i);
    if (line[i].is("=")) equals.push_back(i);
  }
  return arrows.empty() ? equals : arrows;
}

void split_line(Atoms line, const std::vector<std::size_t>& arrows, std::vector<Move>& moves) {
  if (line.back().is(";")) line = line.first(line.size() - 1);
  std::size_t start = 0;
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    std::size_t end = line.size();
    if (i + 1 < arrows.size()) {
      for (end = arrows[i]; end < arrows[i + 1] && !line[end].is(";");) ++end;
      if (end == arrows[i + 1])
        fail(line[end].position, line[end].is_arrow() ? say::kTwoArrows() : say::kSecondEquals());
    }
    moves.push_back({parts_of(without_call(line.subspan(start, arrows[i] - start))),
                     parts_of(line.subspan(arrows[i] + 1, end - arrows[i] - 1)),
                     line.subspan(start, end - start)});
    start = end + 1;
  }
}

/// It starts with the mark of a start state, or has bars and no arrow.
bool is_stray_row(Atoms line, const std::vector<std::size_t>& arrows) {
  const auto separates = [](const Atom& atom) { return atom.is("|") || atom.is("&"); };
  if (arrows.empty()) return std::ranges::count_if(line, separates) > 1;
  const auto is_mark = [&](const Atom& atom) { return separates(atom) || atom.is("*"); };
  return line[arrows.front()].is_arrow() && std::ranges::all_of(line.first(arrows.front()), is_mark) &&
         parts_of(line.subspan(arrows.front() + 1)).size() > 1;
}

}  // namespace

bool Part::is_group() const {
  return group_length(atoms) == atoms.size();
}

std::vector<Part> Part::members() const {
  if (!is_group()) return {*this};
  return parts_of(atoms.subspan(1, atoms.size() - 2));
}

bool Part::is_empty_word(const Alphabet& symbols) const {
  if (is_quoted()) return text.empty();
  return names_empty_word(text) && !symbols.contains(text);
}

std::vector<Part> parts_of(Atoms atoms) {
  std::vector<Part> parts;
  bool after_comma = false;
  while (!atoms.empty()) {
    if (atoms.front().is(",")) {
      after_comma = true;
      atoms = atoms.subspan(1);
      continue;
    }
    Part part{.atoms = atoms.first(part_length(atoms)), .after_comma = after_comma};
    for (const Atom& atom : part.atoms) part.text += atom.text;
    atoms = atoms.subspan(part.atoms.size());
    after_comma = false;
    parts.push_back(std::move(part));
  }
  return parts;
}

std::vector<Move> moves_of(const TextForm& form, std::span<const std::string_view> keys,
                           std::string_view example) {
  std::vector<Move> moves;
  for (const std::vector<Atom>& line : form.lines) {
    const std::vector<std::size_t> arrows = arrows_in(line);
    if (is_stray_row(line, arrows)) fail(line.front().position, say::kRowWithoutTable());
    if (arrows.empty()) {
      reject_unknown_header(line, keys);
      fail(line.front().position, say::kNoArrowInMove(example));
    }
    split_line(line, arrows, moves);
  }
  return moves;
}

std::vector<Part> listed_in(const Header& header) {
  std::vector<Part> parts = parts_of(header.value);
  return parts.size() == 1 ? parts.front().members() : parts;
}

void read_alphabet_header(const TextForm& form, Reading& reading) {
  const Header* header = form.header("alphabet");
  if (header == nullptr) return;
  std::vector<std::string> names;
  for (const Part& part : listed_in(*header)) {
    if (!part.is_empty_word({})) names.push_back(part.text);
  }
  reading.declare_alphabet(names, header->position);
}

}  // namespace nerode
