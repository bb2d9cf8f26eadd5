#include "plugins/common/formats/rule_lines.h"

#include <array>
#include <set>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/rule_margins.h"

namespace nerode {
namespace {

constexpr std::array<std::string_view, 3> kKeys{"variables", "start", "ebnf_signs"};

/// The last character of the text that is no apostrophe, with the apostrophes after it.
std::string_view primed_tail(std::string_view text) {
  text = text.substr(text.size() - std::min(text.size(), limits::kNameBytes));
  const std::string_view stem = text.substr(0, text.find_last_not_of('\'') + 1);
  return text.substr(stem.size() - last_character(stem).size());
}

/// The ends of the primed names that stand before an arrow.
std::set<std::string, std::less<>> defined_primes(std::string_view text) {
  std::set<std::string, std::less<>> tails;
  for (std::size_t at = text.find('\''); at != std::string_view::npos; at = text.find('\'', at + 1)) {
    const std::string_view after = trim(text.substr(at + 1, limits::kNameBytes));
    if (!starts_with_arrow(after)) continue;
    for (std::string_view tail = primed_tail(text.substr(0, at + 1)); tail.ends_with('\'');
         tail.remove_suffix(1)) {
      tails.emplace(tail);
    }
  }
  return tails;
}

/// Whether the text goes on like the inside and end of a quote, as `+'` does and ` | bS'` does not.
bool completes_quote(std::string_view after) {
  const std::size_t close = after.substr(0, limits::kNameBytes).find('\'');
  if (close == 0 || close == std::string_view::npos) return false;
  const std::string_view inside = after.substr(0, close);
  return inside.find(' ') == std::string_view::npos && !is_capital(last_character(inside));
}

/// Where the rule before `arrow` ends: at the last semicolon, or else the last comma, since `from`.
std::size_t separator_before(Atoms line, std::size_t from, std::size_t arrow) {
  for (const std::string_view separator : {";", ","}) {
    for (std::size_t at = arrow; at-- > from;) {
      if (line[at].is(separator)) return at;
    }
  }
  fail(line[arrow].position, say::kTwoArrows());
}

void split_statements(Atoms line, std::vector<RuleLine>& statements) {
  std::vector<std::size_t> arrows;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i].is_arrow()) arrows.push_back(i);
  }
  std::size_t start = 0;
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    const std::size_t arrow = arrows[i];
    if (arrow == start) fail(line[arrow].position, say::kNoLeftSide());
    const std::size_t end =
        i + 1 < arrows.size() ? separator_before(line, arrow, arrows[i + 1]) : line.size();
    const Atoms left = line.subspan(start, arrow - start);
    const Atoms right = line.subspan(arrow + 1, end - arrow - 1);
    statements.push_back(
        {{left.begin(), left.end()}, {right.begin(), right.end()}, {}, end_of(line.first(arrow + 1))});
    start = end + 1;
  }
}

/// A semicolon, comma or full stop at the end of a line closes its rule, unless it may be a symbol.
bool is_terminator(std::string_view mark, const TextForm& form, const Reading& reading) {
  if (reading.given().contains(mark)) return false;
  if (!reading.is_open()) return true;
  const auto all_but_last = std::span(form.lines).first(std::max<std::size_t>(form.lines.size(), 2) - 1);
  return std::ranges::all_of(all_but_last,
                             [&](Atoms line) { return line.back().is(mark) && !line.back().after_space; });
}

std::vector<RuleLine> statements_of(const TextForm& form, const Reading& reading) {
  const bool semicolon_ends = is_terminator(";", form, reading);
  const bool comma_ends = is_terminator(",", form, reading);
  const bool stop_ends = !reading.is_open() && is_terminator(".", form, reading);
  std::vector<RuleLine> statements;
  bool expects_more = false;
  for (Atoms line : form.lines) {
    if ((semicolon_ends && line.back().is(";")) || (comma_ends && line.back().is(",")) ||
        (stop_ends && line.back().is("."))) {
      line = line.first(line.size() - 1);
    }
    if (line.empty()) continue;
    if (std::ranges::any_of(line, &Atom::is_arrow)) {
      split_statements(line, statements);
    } else if (!statements.empty() && (expects_more || line.front().is("|"))) {
      const bool bar_twice = line.front().is("|") && !statements.back().right.empty() && expects_more;
      append(statements.back().right, line.subspan(bar_twice ? 1 : 0));
    } else {
      reject_unknown_header(line, kKeys);
      fail(line.front().position, say::kNoArrowInRule());
    }
    expects_more = line.back().is("|") || line.back().is_arrow();
  }
  return statements;
}

void drop_labels(std::vector<RuleLine>& lines, Labels labels, Reading& reading) {
  if (labels == Labels::kIfFirstRuleHasOne && rule_label_length(lines.front().left, reading) == 0) return;
  for (RuleLine& line : lines) {
    const auto length = static_cast<std::ptrdiff_t>(rule_label_length(line.left, reading));
    if (length > 0) reading.note(note_at(line.left.front().position, say::kRuleNumberSkipped()));
    line.left.erase(line.left.begin(), line.left.begin() + length);
  }
}

/// Whether the grammar has no bar, one line per variable, and its commas set as in prose.
bool is_written_as_lists(const std::vector<RuleLine>& statements) {
  std::set<std::string> left_sides;
  for (const RuleLine& statement : statements) {
    const std::vector<Atom>& right = statement.right;
    if (!left_sides.insert(spell(statement.left)).second) return false;
    for (std::size_t i = 0; i < right.size(); ++i) {
      const bool as_in_prose = !right[i].after_space && i + 1 < right.size() && right[i + 1].after_space;
      if (right[i].is("|") || (right[i].is(",") && !as_in_prose)) return false;
    }
  }
  return true;
}

/// The bar, and each other sign that splits alternatives because it can be part of no symbol or name.
std::vector<std::string_view> separators_of(const std::vector<RuleLine>& statements, const Reading& reading) {
  const auto is_free = [&](std::string_view sign) {
    const auto in_name = [&](const RuleLine& statement) { return has_sign(statement.left, sign); };
    const auto in_symbol = [&](const std::string& name) { return name.find(sign) != std::string::npos; };
    return std::ranges::none_of(reading.given().names(), in_symbol) &&
           std::ranges::none_of(statements, in_name);
  };
  std::vector<std::string_view> separators{"|"};
  // With no alphabet to go by, a comma separates only in a grammar that is laid out for it.
  if (is_free(",") && (!reading.is_open() || is_written_as_lists(statements))) separators.emplace_back(",");
  if (is_free("/") && !reading.is_open()) separators.emplace_back("/");
  return separators;
}

/// The number of atoms up to and with the bracket that closes the first, or 0 if they make no name.
std::size_t bracketed_length(Atoms atoms, std::string_view closing) {
  for (std::size_t i = 1; i < std::min(atoms.size(), limits::kNameBytes); ++i) {
    if (atoms[i].is(closing)) return i + 1;
    if (!atoms[i].is_character() || atoms[i].is("|") || atoms[i].is(atoms.front().text)) break;
  }
  return 0;
}

struct Brackets {
  std::string_view open;
  std::string_view close;
};

/// A tuple has at least three characters in its brackets, since `[S]` is more likely three symbols.
std::size_t tuple_length(Atoms atoms, Brackets brackets) {
  const std::size_t length = atoms.front().is(brackets.open) ? bracketed_length(atoms, brackets.close) : 0;
  return length >= 5 ? length : 0;
}

/// The brackets of a tuple that is some rule's left side.
std::optional<Brackets> tuple_brackets(const TextForm& form, const Alphabet& alphabet) {
  for (const Brackets brackets : {Brackets{"[", "]"}, {"(", ")"}, {"⟨", "⟩"}}) {
    const auto defines_tuple = [&](Atoms line) {
      const std::size_t length = tuple_length(line, brackets);
      return length > 0 && length < line.size() && line[length].is_arrow() &&
             (brackets.open == "[" || has_sign(line.first(length), ","));
    };
    if (!alphabet.contains(brackets.open) && std::ranges::any_of(form.lines, defines_tuple)) return brackets;
  }
  return std::nullopt;
}

}  // namespace

bool has_sign(Atoms atoms, std::string_view sign) {
  return std::ranges::any_of(atoms, [&](const Atom& atom) { return atom.is(sign); });
}

void join_compound_names(TextForm& form, const Alphabet& alphabet) {
  const std::optional<Brackets> tuples = tuple_brackets(form, alphabet);
  for (std::vector<Atom>& line : form.lines) {
    std::vector<Atom> joined;
    for (Atoms rest = line; !rest.empty();) {
      const bool subscript =
          rest.front().is("{") && !joined.empty() && joined.back().is("_") && !alphabet.contains("{");
      const std::size_t length = std::max<std::size_t>(1, subscript ? bracketed_length(rest, "}")
                                                          : tuples  ? tuple_length(rest, *tuples)
                                                                    : 0);
      const std::string_view last = rest[length - 1].text;
      joined.emplace_back(rest.front()).text = {rest.front().text.begin(), last.end()};
      rest = rest.subspan(length);
    }
    line = std::move(joined);
  }
}

TextForm scan_grammar(std::string_view text) {
  const auto primes = defined_primes(text);
  return scan_text_form(text, kKeys, [&](std::string_view before, std::string_view after) {
    if (!follows_name(before, after)) return false;
    return primes.contains(std::string(primed_tail(before)) + '\'') || !completes_quote(after);
  });
}

std::vector<Atoms> RuleLine::alternatives() const {
  std::vector<Atoms> all;
  std::size_t start = 0;
  for (const std::size_t bar : bars) {
    all.push_back(Atoms(right).subspan(start, bar - start));
    start = bar + 1;
  }
  all.push_back(Atoms(right).subspan(start));
  return all;
}

Position RuleLine::position_of(std::size_t alternative) const {
  const std::size_t start = alternative == 0 ? 0 : bars[alternative - 1] + 1;
  const std::size_t end = alternative < bars.size() ? bars[alternative] : right.size();
  if (start < end) return right[start].position;
  return alternative == 0 ? after_arrow : right[start - 1].position;
}

std::vector<RuleLine> rule_lines(const TextForm& form, Labels labels, Reading& reading) {
  if (form.lines.empty()) fail({1, 1}, say::kNoRules());
  std::vector<RuleLine> lines = statements_of(form, reading);
  if (lines.empty()) fail({1, 1}, say::kNoRules());
  drop_labels(lines, labels, reading);
  const std::vector<std::string_view> separators = separators_of(lines, reading);
  std::size_t rules = 0;
  for (RuleLine& line : lines) {
    ++rules;
    for (std::size_t at = 0; at < line.right.size(); ++at) {
      const Atom& atom = line.right[at];
      if (atom.is_character() && has(separators, atom.text)) line.bars.push_back(at);
      if (rules + line.bars.size() > limits::kRules) {
        fail(atom.position, say::kTooMany(limits::kRules, say::kRules()));
      }
    }
    rules += line.bars.size();
  }
  return lines;
}

}  // namespace nerode
