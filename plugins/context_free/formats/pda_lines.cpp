#include "plugins/context_free/formats/pda_lines.h"

#include <functional>
#include <map>

#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/turing_look.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/context_free/formats/step_text.h"
#include "plugins/regular/formats/automaton_text.h"

namespace nerode::context_free {
namespace {

/// The number of atoms in a `), (` at the start that leads to another pair, or 0.
std::size_t pair_break_length(Atoms atoms, std::string_view opening, std::string_view closing) {
  constexpr std::size_t kShortestPair = 3;
  if (atoms.size() < kShortestPair + 2 || !atoms[0].is(closing)) return 0;
  const std::size_t open = atoms[1].is(",") || atoms[1].is("|") || atoms[1].is(";") ? 2 : 1;
  const bool apart = open == 2 || atoms[1].after_space;
  return apart && atoms[open].is(opening) && is_letter_or_digit(atoms[open + 1].text) ? open + 1 : 0;
}

bool ends_left_side(const Atom& atom) {
  return atom.is_arrow() || atom.is("=");
}

/// Angle brackets are symbols unless a line starts with one.
void round_off_brackets(TextForm& form, std::string_view open, std::string_view close) {
  if (std::ranges::none_of(form.lines, [&](Atoms line) { return line.front().is(open); })) return;
  const auto round_off = [&](std::vector<Atom>& atoms) {
    for (Atom& atom : atoms) {
      if (atom.is(open) || atom.is(close)) atom.text = atom.is(open) ? "(" : ")";
    }
  };
  for (std::vector<Atom>& line : form.lines) round_off(line);
  for (Header& header : form.headers) round_off(header.value);
}

/// A set of pairs may go on in the next line.
void join_continued_lines(TextForm& form) {
  std::vector<std::vector<Atom>> joined;
  for (std::vector<Atom>& line : form.lines) {
    const bool goes_on = !joined.empty() && (joined.back().back().is(",") || line.front().is("|"));
    if (goes_on && std::ranges::none_of(line, ends_left_side)) {
      append(joined.back(), line);
    } else {
      joined.push_back(std::move(line));
    }
  }
  form.lines = std::move(joined);
}

/// Some books write `e` for ε. That shows where a move reads it though it is no symbol.
void read_e_as_empty_word(TextForm& form, Reading& reading) {
  if (reading.is_open() || reading.given().contains("e")) return;
  const std::vector<Move> moves = moves_of(form, kPdaKeys, kPdaMoveExample);
  const auto has_e_at = [](std::size_t index) {
    return [index](const Move& move) { return move.left.size() == 3 && move.left[index].text == "e"; };
  };
  const auto reader = std::ranges::find_if(moves, has_e_at(1));
  if (reader == moves.end() || std::ranges::any_of(moves, has_e_at(0))) return;
  reading.note(warning_at(reader->left[1].position(), say::kReadAsEmptyWord("e")));
  const auto is_gap = [](const Atom& atom) { return !is_letter_or_digit(atom.text) && !atom.is("_"); };
  for (std::vector<Atom>& line : form.lines) {
    for (std::size_t at = 1; at < line.size(); ++at) {
      const bool ends = at + 1 == line.size() || line[at + 1].after_space || is_gap(line[at + 1]);
      if (line[at].is("e") && ends && (line[at].after_space || is_gap(line[at - 1]))) line[at].text = "ε";
    }
  }
}

/// The parts of a move that are no states.
std::vector<Part> symbols_of(const Move& move) {
  if (move.left.size() != 3) return {};
  std::vector<Part> symbols{move.left[1], move.left[2]};
  for (const std::vector<Part>& outcome : bracketed_outcomes(move)) {
    if (outcome.size() == 2) symbols.push_back(outcome.back());
  }
  return symbols;
}

/// How a machine uses a sign that may stand for ε.
struct StandIn {
  std::vector<Part> places;
  bool is_read = false;
  bool is_popped = false;
};

/// The signs that may stand for ε. None, if the file has a usual spelling of it.
std::map<std::string, StandIn> stand_ins_of(const TextForm& form, const Alphabet& alphabet) {
  std::map<std::string, StandIn> signs;
  for (const Move& move : moves_of(form, kPdaKeys, kPdaMoveExample)) {
    const std::vector<Part> symbols = symbols_of(move);
    for (std::size_t i = 0; i < symbols.size(); ++i) {
      if (symbols[i].is_empty_word(alphabet)) return {};
      if (symbols[i].is_quoted() || !may_stand_for_empty_word(symbols[i].text)) continue;
      StandIn& sign = signs[symbols[i].text];
      sign.places.push_back(symbols[i]);
      sign.is_read = sign.is_read || i == 0;
      sign.is_popped = sign.is_popped || i == 1;
    }
  }
  return signs;
}

/// `$` and `^` are often a stack's bottom. So a sign is ε only in a file that has no other spelling of it and
/// does not start with it on the stack, and only if it is read though it is no input, or is never popped.
void read_stand_ins(TextForm& form, Reading& reading) {
  if (reading.is_open()) return;
  const std::map<std::string, StandIn> signs = stand_ins_of(form, reading.given());
  if (signs.empty()) return;
  const Header* stack = form.header("stack");
  std::map<const Atom*, std::string_view> respelled;
  for (const auto& [name, sign] : signs) {
    const bool is_bottom = stack != nullptr && spell(stack->value).find(name) != std::string::npos;
    const bool may_be_symbol = sign.is_popped && !sign.is_read && name.size() == 1;
    if (is_bottom || may_be_symbol || reading.given().contains(name)) continue;
    reading.note(warning_at(sign.places.front().position(), say::kReadAsEmptyWord(name)));
    for (const Part& place : sign.places) {
      for (const Atom& atom : place.atoms) respelled[&atom] = &atom == place.atoms.data() ? "ε" : "";
    }
  }
  for (std::vector<Atom>& line : form.lines) {
    for (Atom& atom : line) {
      if (const auto found = respelled.find(&atom); found != respelled.end()) atom.text = found->second;
    }
  }
}

/// Spells a left side such as `f(q, a, Z)` or `[q, a, Z]` with δ. That also shows where `(q, ), ()` ends.
void call_it_delta(std::vector<Atom>& line) {
  const auto arrow = std::ranges::find_if(line, ends_left_side);
  const auto comma = std::find_if(line.begin(), arrow, [](const Atom& atom) { return atom.is(","); });
  const auto open =
      std::find_if(line.begin(), comma, [](const Atom& atom) { return atom.is("(") || atom.is("["); });
  if (open == comma || arrow - comma < 4 || !comma[2].is(",")) return;
  Atom& close = arrow[-1];
  if (!close.is(open->is("(") ? ")" : "]")) return;
  if (std::any_of(line.begin() + 1, open + 1, std::mem_fn(&Atom::after_space))) return;
  const Atom name{"δ", line.front().position, Atom::Type::kCharacter, true};
  *open = {"(", open->position};
  close.text = ")";
  line.insert(line.erase(line.begin(), open), name);
}

/// Whether the words "empty stack" are there, in any spelling. Removes them.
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
  Reading reading({}, Symbols::kOpen, {});
  const TextForm form = evened_out_pda(scan_text_form(text, kPdaKeys), reading);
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

TextForm evened_out_pda(TextForm form, Reading& reading) {
  read_alphabet_header(form, reading);
  drop_hash_comments(form, reading);
  join_continued_lines(form);
  round_off_brackets(form, "<", ">");
  round_off_brackets(form, "⟨", "⟩");
  for (Header& header : form.headers) {
    if (header.value.size() > 1 && header.value.back().is(";") && header.key != "alphabet")
      header.value.pop_back();
  }
  for (std::vector<Atom>& line : form.lines) {
    call_it_delta(line);
    if (line.size() < 2) continue;
    const Atom& before = line[line.size() - 2];
    const bool after_pair = before.is(")") || before.is("}") || before.is("]");
    if (after_pair && (line.back().is(",") || line.back().is("."))) line.pop_back();
  }
  read_e_as_empty_word(form, reading);
  read_stand_ins(form, reading);
  return form;
}

std::vector<std::vector<Part>> bracketed_outcomes(const Move& move) {
  const Atom* end = move.atoms.data() + move.atoms.size();
  Atoms atoms(move.right.empty() ? end : move.right.front().atoms.data(), end);
  if (atoms.size() == 1 && atoms.front().is("∅")) return {};
  if (atoms.size() == 2 && is_wrapped(atoms, "{", "}")) return {};
  atoms = unwrapped(atoms, "{", "}");
  const std::string_view open = is_wrapped(atoms, "[", "]") ? "[" : "(";
  const std::string_view close = open == "[" ? "]" : ")";
  if (!is_wrapped(atoms, open, close)) return {parts_of(atoms)};
  atoms = unwrapped(atoms, open, close);
  std::vector<std::vector<Part>> outcomes;
  std::size_t start = 0;
  for (std::size_t at = 0; at < atoms.size(); ++at) {
    const std::size_t length = at < start ? 0 : pair_break_length(atoms.subspan(at), open, close);
    if (length == 0) continue;
    outcomes.push_back(parts_of(atoms.subspan(start, at - start)));
    start = at + length;
  }
  outcomes.push_back(parts_of(atoms.subspan(start)));
  return outcomes;
}

bool take_prose(std::vector<Part>& parts, const std::vector<Move>& moves) {
  constexpr auto kStackWords =
      std::to_array<std::string_view>({"empty", "both", "leer", "leerer", "leerem", "leerer-keller"});
  constexpr auto kFillers =
      std::to_array<std::string_view>({"by", "with", "and", "final", "state", "states", "final-state",
                                       "final_state", "mit", "durch", "und", "keller", "endzustand"});
  std::string written;
  for (const Move& move : moves) written += spell(move.atoms) + '\n';
  bool by_empty_stack = take_empty_stack(parts);
  std::map<std::string, bool> is_prose;
  std::erase_if(parts, [&](const Part& part) {
    const std::string word = lowercase(part.text);
    if (!has(kStackWords, word) && !(has(kFillers, word) || means_none(word) || is_empty_mark(word)))
      return false;
    const auto [entry, is_new] = is_prose.try_emplace(word);
    if (is_new) entry->second = !is_letter(word) || written.find(part.text) == std::string::npos;
    by_empty_stack = by_empty_stack || (entry->second && has(kStackWords, word));
    return entry->second;
  });
  return by_empty_stack;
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
