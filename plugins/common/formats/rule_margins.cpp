#include "plugins/common/formats/rule_margins.h"

#include <set>

#include "checkers/formats/other_readings.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/shorthands.h"
#include "plugins/common/formats/vocabulary.h"

namespace nerode {
namespace {

/// A pair of brackets at the end of an alternative.
struct Margin {
  std::size_t line;
  std::size_t open;
  std::size_t end;
};

bool ends_alternative(Atoms line, std::size_t at) {
  return at == line.size() || line[at].is("|") || line[at].is(";") || line[at].is(",") ||
         (line[at].is(".") && at + 1 == line.size());
}

void find_margins(Atoms line, std::size_t number, std::vector<Margin>& margins) {
  std::size_t depth = 0;
  std::size_t open = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at].is("(") || line[at].is("[")) {
      // A bracket that is a terminal may never close.
      if (depth == 0 || (line[at].after_space && at >= 2 && line[at - 2].is("|"))) open = at;
      depth = open == at ? 1 : depth + 1;
    } else if ((line[at].is(")") || line[at].is("]")) && depth > 0) {
      --depth;
      const bool follows_symbol = open > 0 && !line[open - 1].is("|") && !line[open - 1].is_arrow();
      if (depth == 0 && follows_symbol && ends_alternative(line, at + 1)) {
        margins.push_back({number, open, at + 1});
      }
    }
  }
}

class MarginReader {
 public:
  MarginReader(const TextForm& form, const Alphabet& alphabet) : form_(form) {
    for (const std::string& name : alphabet.names()) {
      for (const std::string_view character : characters(name)) in_terminals_.insert(character);
    }
    for (const Atoms line : form.lines) {
      const auto arrow = std::ranges::find_if(line, &Atom::is_arrow);
      const Atoms left(line.begin(), arrow == line.end() ? line.begin() : arrow);
      for (const Atom& atom : left) in_variables_.insert(atom.text);
      if (!left.empty()) left_sides_.insert(spell(left));
    }
  }

  [[nodiscard]] Atoms inside(const Margin& margin) const {
    return Atoms(form_.lines[margin.line]).subspan(margin.open + 1, margin.end - margin.open - 2);
  }

  [[nodiscard]] bool is_terminal(const Atom& atom) const { return in_terminals_.contains(atom.text); }

  [[nodiscard]] bool is_foreign(const Atom& atom) const {
    return !is_terminal(atom) && !in_variables_.contains(atom.text);
  }

  /// As `(3)`, `(R3)` and `(3, 4)`, if a digit is no terminal.
  [[nodiscard]] bool is_foreign_number(Atoms atoms) const {
    if (atoms.empty() || left_sides_.contains(spell(atoms)) || !is_digit(atoms.back().text)) return false;
    const bool is_lettered = is_among(atoms.front().text, "R r P p") && is_foreign(atoms.front());
    const Atoms number = atoms.subspan(is_lettered ? 1 : 0);
    const auto belongs = [](const Atom& atom) {
      return atom.is_character() && (is_digit(atom.text) || is_among(atom.text, ", - _ ."));
    };
    const auto is_digit_terminal = [&](const Atom& atom) { return is_digit(atom.text) && is_terminal(atom); };
    return std::ranges::all_of(number, belongs) &&
           (is_lettered || std::ranges::none_of(number, is_digit_terminal));
  }

  /// One foreign letter may be a slip, and must count as one.
  [[nodiscard]] bool is_remark(Atoms atoms) const {
    for (std::size_t at = 0; at < atoms.size();) {
      if (atoms[at].is_character() && is_among(atoms[at].text, "≥ ≤ ≠ =") && is_foreign(atoms[at]))
        return true;
      std::size_t end = at + 1;
      while (end < atoms.size() && is_word_letter(atoms[at]) && is_word_letter(atoms[end]) &&
             !atoms[end].after_space) {
        ++end;
      }
      if (is_foreign_word(atoms.subspan(at, end - at))) return true;
      at = end;
    }
    return false;
  }

 private:
  static bool is_word_letter(const Atom& atom) { return atom.is_character() && is_letter(atom.text); }

  [[nodiscard]] bool is_foreign_word(Atoms word) const {
    if (word.size() < 3) return false;
    const std::string text = spell(word);
    if (names_empty_word(text) || stands_in_for_empty_word(lowercase(text))) return false;
    std::set<std::string_view> foreign;
    for (const Atom& atom : word) {
      if (is_small_letter(atom.text) && is_foreign(atom) && !names_empty_word(atom.text))
        foreign.insert(atom.text);
    }
    return foreign.size() >= 2;
  }

  const TextForm& form_;
  std::set<std::string_view> in_terminals_;
  std::set<std::string_view> in_variables_;
  std::set<std::string> left_sides_;
};

/// In digits, or in Roman numerals that are no symbols.
std::optional<std::uint64_t> number_in(Atoms atoms, const MarginReader& reader) {
  static const std::vector<std::string_view> numerals =
      split_at_spaces("i ii iii iv v vi vii viii ix x xi xii");
  const std::string text = spell(atoms);
  const auto numeral = std::ranges::find(numerals, text);
  if (numeral == numerals.end() || !reader.is_foreign(atoms.front())) return parse_natural(text);
  return numeral - numerals.begin() + 1;
}

/// Cuts off words behind a sign that starts a comment in some other notation.
void drop_comment(std::vector<Atom>& line, const MarginReader& reader, Reading& reading) {
  for (std::size_t at = 1; at + 1 < line.size(); ++at) {
    const Atom& sign = line[at];
    const bool starts = sign.is("%") || sign.is("←") || (sign.is("-") && line[at + 1].is("-")) ||
                        (sign.is("/") && line[at + 1].is("*"));
    if (!starts || !sign.after_space || line[at - 1].is_arrow() || line[at - 1].is("|") ||
        !reader.is_foreign(sign))
      continue;
    const Atoms comment = Atoms(line).subspan(at);
    // Rules may follow a comment that has an end.
    const bool runs_to_end = !sign.is("/") || std::none_of(comment.begin() + 1, comment.end() - 1,
                                                           [](const Atom& atom) { return atom.is("/"); });
    if (runs_to_end && reader.is_remark(comment)) {
      reading.note(note_at(sign.position, say::kRemarkSkipped(abbreviated(spell(comment), 40))));
      line.resize(at);
    }
    return;
  }
}

/// Digits that are terminals are rule numbers only if there are several, and they count up from 0 or 1.
bool counts_up(const std::vector<Margin>& margins, const MarginReader& reader) {
  std::vector<std::uint64_t> numbers;
  for (const Margin& margin : margins) {
    if (const auto number = number_in(reader.inside(margin), reader)) numbers.push_back(*number);
  }
  const auto jumps = [](std::uint64_t one, std::uint64_t next) { return next != one + 1; };
  return numbers.size() > 1 && numbers.front() <= 1 &&
         std::ranges::adjacent_find(numbers, jumps) == numbers.end();
}

/// As `3`, `R3`, `Rule 3`, `r_3`, `iv` or `b`.
bool is_label_text(Atoms atoms) {
  const std::string text = spell(atoms);
  const std::size_t digits = text.find_first_of("0123456789");
  if (digits == std::string::npos) {
    return !text.empty() && (text.find_first_not_of("ivx") == std::string::npos ||
                             (text.size() == 1 && is_small_letter(text)));
  }
  const std::string word = lowercase(trim(std::string_view(text).substr(0, digits)));
  return text.find_first_not_of("0123456789.", digits) == std::string::npos &&
         (word.empty() || is_among(word, "r r_ p p_ rule regel"));
}

}  // namespace

void split_at_row_ends(TextForm& form) {
  const auto end_row = [](const Atom& one, const Atom& next) { return one.is("\\") && next.is("\\"); };
  const auto has_rows = [&](Atoms line) { return std::ranges::adjacent_find(line, end_row) != line.end(); };
  if (std::ranges::none_of(form.lines, has_rows)) return;
  std::vector<std::vector<Atom>> rows;
  for (Atoms rest : form.lines) {
    while (!rest.empty()) {
      const Atoms row(rest.begin(), std::ranges::adjacent_find(rest, end_row));
      if (!row.empty()) rows.emplace_back(row.begin(), row.end());
      rest = rest.subspan(std::min(row.size() + 2, rest.size()));
    }
  }
  form.lines = std::move(rows);
}

void drop_margin_notes(TextForm& form, Reading& reading) {
  if (reading.is_open()) return;
  const MarginReader reader(form, reading.given());
  std::vector<Margin> margins;
  for (std::size_t i = 0; i < form.lines.size(); ++i) {
    drop_comment(form.lines[i], reader, reading);
    find_margins(form.lines[i], i, margins);
  }
  if (margins.empty()) return;
  const bool is_numbered = counts_up(margins, reader);
  std::vector<Margin> dropped;
  for (const Margin& margin : margins) {
    const Atoms inside = reader.inside(margin);
    const Atom& bracket = form.lines[margin.line][margin.open];
    const bool may_be_number =
        !reader.is_terminal(bracket) || (is_answer(reading) && margins.size() >= form.lines.size());
    const bool is_counted = is_numbered && may_be_number && number_in(inside, reader);
    if (is_counted || (bracket.after_space && reader.is_foreign_number(inside))) {
      reading.note(note_at(bracket.position, say::kRuleNumberSkipped()));
    } else if (bracket.after_space && reader.is_remark(inside)) {
      reading.note(note_at(bracket.position, say::kRemarkSkipped(abbreviated(spell(inside), 40))));
    } else {
      continue;
    }
    dropped.push_back(margin);
  }
  for (const Margin& margin : dropped) {
    for (Atom& atom : std::span(form.lines[margin.line]).subspan(margin.open, margin.end - margin.open))
      atom = {};
  }
  for (std::vector<Atom>& line : form.lines)
    std::erase_if(line, [](const Atom& atom) { return atom.is(""); });
}

std::size_t rule_label_length(Atoms left, const Reading& reading) {
  constexpr std::size_t kLongestLabel = 12;
  const auto is_terminal = [&](const Atom& atom) { return reading.given().contains(atom.text); };
  const std::size_t first = left.front().is("(") || left.front().is("[") ? 1 : 0;
  for (std::size_t end = std::min(left.size() - 1, kLongestLabel); end > first; --end) {
    std::size_t text_end = end;
    while (text_end > first && is_among(left[text_end - 1].text, ". : ) ]")) --text_end;
    const Atoms text = left.subspan(first, text_end - first);
    const bool is_bare_number = !reading.is_open() && first == 0 && left[end].after_space &&
                                parse_natural(spell(text)) && std::ranges::none_of(text, is_terminal);
    // Without a space, `a.b` is one name.
    const bool stands_apart = left[end].after_space || !left[end - 1].is(".") || is_digit(left[first].text);
    if ((text_end < end || is_bare_number) && stands_apart && is_label_text(text) &&
        !std::ranges::all_of(left.first(end), is_terminal)) {
      return end;
    }
  }
  return 0;
}

}  // namespace nerode
