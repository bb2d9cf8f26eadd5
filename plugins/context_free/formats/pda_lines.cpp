#include "plugins/context_free/formats/pda_lines.h"

#include "checkers/formats/turing_look.h"
#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/context_free/formats/step_text.h"
#include "plugins/regular/formats/automaton_text.h"

namespace nerode::context_free {
namespace {

/// The number of atoms in a `), (` at the start that leads to another pair, or 0.
std::size_t pair_break_length(Atoms atoms) {
  constexpr std::size_t kShortestPair = 3;
  if (atoms.size() < kShortestPair + 2 || !atoms[0].is(")")) return 0;
  const std::size_t open = atoms[1].is(",") || atoms[1].is("|") ? 2 : 1;
  const bool apart = open == 2 || atoms[1].after_space;
  return apart && atoms[open].is("(") && is_letter_or_digit(atoms[open + 1].text) ? open + 1 : 0;
}

/// With commas alone, `q, a, b -> p, r` may also be a finite automaton's choice of symbols and of states.
bool has_pushdown_shape(const Move& move, const NameTable& states) {
  if (move.left.size() == 1)
    return character_count(move.left[0].text) >= 3 && has(characters(move.left[0].text), "ε");
  if (move.left.size() < 3) return false;
  if (!move.left.back().after_comma) return true;
  return std::ranges::any_of(bracketed_outcomes(move), [&](const std::vector<Part>& parts) {
    return parts.size() >= 2 && !states.contains(parts[1].text);
  });
}

bool has_pushdown_moves(std::string_view text) {
  const TextForm form = scan_text_form(text, kPdaKeys);
  NameTable states;
  if (const Header* accept = form.header("accept")) {
    std::vector<Part> listed = listed_in(*accept);
    if (take_empty_stack(listed)) return true;
    for (const Part& part : listed) states.add(part.text);
  }
  if (const Header* declared = form.header("states")) {
    for (const Part& part : listed_in(*declared)) states.add(part.text);
  }
  const std::vector<Move> moves = moves_of(form, kPdaKeys, kPdaMoveExample);
  for (const Move& move : moves) {
    if (!move.left.empty()) states.add(move.left.front().text);
  }
  const auto pushdown =
      std::ranges::count_if(moves, [&](const Move& move) { return has_pushdown_shape(move, states); });
  const bool each_has_three =
      std::ranges::none_of(moves, [](const Move& move) { return move.left.size() == 2; });
  return pushdown > 0 && (each_has_three || 2 * pushdown > std::ssize(moves));
}

}  // namespace

std::vector<std::vector<Part>> bracketed_outcomes(const Move& move) {
  const Atom* end = move.atoms.data() + move.atoms.size();
  Atoms atoms(move.right.empty() ? end : move.right.front().atoms.data(), end);
  if (atoms.size() == 1 && atoms.front().is("∅")) return {};
  if (atoms.size() == 2 && is_wrapped(atoms, "{", "}")) return {};
  atoms = unwrapped(atoms, "{", "}");
  if (!is_wrapped(atoms, "(", ")")) return {parts_of(unwrapped(atoms, "[", "]"))};
  atoms = unwrapped(atoms, "(", ")");
  std::vector<std::vector<Part>> outcomes;
  std::size_t start = 0;
  for (std::size_t at = 0; at < atoms.size(); ++at) {
    const std::size_t length = at < start ? 0 : pair_break_length(atoms.subspan(at));
    if (length == 0) continue;
    outcomes.push_back(parts_of(atoms.subspan(start, at - start)));
    start = at + length;
  }
  outcomes.push_back(parts_of(atoms.subspan(start)));
  return outcomes;
}

bool take_empty_stack(std::vector<Part>& parts) {
  constexpr std::array<std::string_view, 3> kSpellings{"empty-stack", "empty_stack", "emptystack"};
  for (auto part = parts.begin(); part != parts.end(); ++part) {
    const std::string text = lowercase(part->text);
    const bool in_two_words =
        text == "empty" && part + 1 != parts.end() && lowercase(part[1].text) == "stack";
    if (!in_two_words && !has(kSpellings, text)) continue;
    parts.erase(part, part + (in_two_words ? 2 : 1));
    return true;
  }
  return false;
}

bool looks_like_pda(std::string_view text) {
  if (peek_header(text, "stack") || peek_header(text, "pda_accept")) return true;
  if (!regular::looks_like_machine(text) || looks_like_turing_machine(text)) return false;
  try {
    return has_pushdown_moves(text);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace nerode::context_free
