#include "plugins/context_free/formats/step_text.h"

#include <array>
#include <utility>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/rule_lines.h"
#include "plugins/context_free/formats/phrases.h"

namespace nerode::context_free {
namespace {

/// The number of atoms at the start that spell the text without a space, or 0.
std::size_t spelled_length(Atoms atoms, std::string_view text) {
  std::size_t length = 0;
  for (; !text.empty(); ++length) {
    if (length == atoms.size() || atoms[length].is_quoted() || (length > 0 && atoms[length].after_space) ||
        !text.starts_with(atoms[length].text)) {
      return 0;
    }
    text.remove_prefix(atoms[length].text.size());
  }
  return length;
}

std::size_t piece_length(Atoms atoms) {
  constexpr std::size_t kLongestPiece = 32;
  std::size_t length = 0;
  while (length < std::min(atoms.size(), kLongestPiece) && !atoms[length].after_space) ++length;
  return length;
}

/// The number of atoms in what clings to an arrow, as `_G`, `lm` and `2` do.
std::size_t index_length(Atoms after, const Alphabet& symbols) {
  constexpr auto kIndices =
      std::to_array<std::string_view>({"lm", "rm", "l", "r", "L", "R", "G", "M", "ₗ", "ᵣ", "ₗₘ", "ᵣₘ"});
  const Atoms piece = after.first(piece_length(after));
  if (piece.empty() || symbols.table().has_prefix(piece.front().text)) return 0;
  const bool is_script = piece.front().is("_") || piece.front().is("^");
  if (piece.front().is("*") || piece.front().is("+") || (is_script && has_sign(piece, "*"))) {
    fail(piece.front().position, say::kSeveralStepsAtOnce());
  }
  const std::string text = spell(piece);
  return is_script || has(kIndices, text) || parse_natural(text) ? piece.size() : 0;
}

std::size_t named_arrow_length(Atoms atoms, std::span<const std::string_view> arrows) {
  std::size_t length = 0;
  for (const std::string_view arrow : arrows) length = std::max(length, spelled_length(atoms, arrow));
  return length;
}

std::size_t arrow_length(Atoms atoms, std::span<const std::string_view> arrows, const Alphabet& symbols) {
  static const std::vector<std::string_view> other_arrows = spellings_of("→ -->");
  const bool is_single =
      atoms.front().is_arrow() || (atoms.front().is("=") && !symbols.table().has_prefix("="));
  const bool is_symbol = symbols.contains(atoms.front().text);
  std::size_t length = named_arrow_length(atoms, arrows);
  if (length == 1 && is_symbol && usual_sign(atoms.front().text) != atoms.front().text) length = 0;
  if (is_single) length = std::max<std::size_t>(length, 1);
  if (!is_symbol) length = std::max(length, named_arrow_length(atoms, other_arrows));
  return length == 0 ? 0 : length + index_length(atoms.subspan(length), symbols);
}

/// The number of atoms up to and with the bracket that closes the first, or 0.
std::size_t group_length(Atoms atoms) {
  constexpr std::size_t kLongestRemark = 100;
  if (!atoms.front().is("(") && !atoms.front().is("[")) return 0;
  const std::string_view close = atoms.front().is("(") ? ")" : "]";
  for (std::size_t at = 1, depth = 1; at < std::min(atoms.size(), kLongestRemark); ++at) {
    if (atoms[at].is(atoms.front().text)) ++depth;
    if (atoms[at].is(close) && --depth == 0) return at + 1;
  }
  return 0;
}

/// What `->` does in an answer.
enum class PlainArrows { kSeparateSteps, kCiteRules };

/// The number of atoms in a remark at the start: a rule in brackets, or its number, as in `(2)` or `[rule
/// 2]`.
std::size_t remark_length(Atoms atoms, const Alphabet& symbols, PlainArrows plain_arrows) {
  const Atoms group = atoms.first(group_length(atoms));
  if (group.size() < 3) return 0;
  const bool may_be_symbols = symbols.table().has_prefix(group.front().text);
  if (std::ranges::any_of(group, &Atom::is_arrow)) {
    return !may_be_symbols || plain_arrows == PlainArrows::kCiteRules ? group.size() : 0;
  }
  const std::string inside = lowercase(spell(group.subspan(1, group.size() - 2)));
  const std::size_t digits = std::min(inside.find_first_of("0123456789"), inside.size());
  constexpr auto kWords = std::to_array<std::string_view>({"", "rule ", "regel ", "r", "p"});
  const bool is_number = has(kWords, inside.substr(0, digits)) && parse_natural(inside.substr(digits));
  return is_number && !may_be_symbols ? group.size() : 0;
}

std::vector<Atom> without_remarks(Atoms line, const Alphabet& symbols, PlainArrows plain_arrows) {
  const auto is_bullet = [&](const Atom& atom) {
    return (atom.is("-") || atom.is("•")) && !symbols.contains(atom.text);
  };
  if (std::ranges::all_of(line, is_bullet)) return {};
  if (is_bullet(line.front()) && line[1].after_space) line = line.subspan(1);
  std::vector<Atom> kept;
  for (line = without_label(line, symbols); !line.empty();) {
    const std::size_t remark = remark_length(line, symbols, plain_arrows);
    if (remark == 0) kept.push_back(line.front());
    line = line.subspan(std::max<std::size_t>(remark, 1));
  }
  if (kept.size() < 2 || symbols.contains(kept.back().text)) return kept;
  // In `q, ab,` the last comma comes before an empty stack.
  const Atoms before = Atoms(kept).first(kept.size() - 1);
  const bool comma_closes = before.back().is(")") || !has_sign(before, ",");
  if (kept.back().is(".") || kept.back().is(";") || (kept.back().is(",") && comma_closes)) kept.pop_back();
  return kept;
}

void drop_remarks(TextForm& form, std::span<const std::string_view> arrows, const Alphabet& symbols) {
  PlainArrows plain_arrows = PlainArrows::kSeparateSteps;
  for (const Atoms line : form.lines) {
    for (std::size_t at = 0; at < line.size(); ++at) {
      if (named_arrow_length(line.subspan(at), arrows) > 0) plain_arrows = PlainArrows::kCiteRules;
    }
  }
  for (std::vector<Atom>& line : form.lines) line = without_remarks(line, symbols, plain_arrows);
  std::erase_if(form.lines, [](Atoms line) { return line.empty(); });
}

}  // namespace

StepText::StepText(std::string_view text, const Alphabet& names, std::span<const std::string_view> keys)
    : text_(with_usual_signs(text, names)), form_(scan_text_form(text_, keys)) {
  if (form_.lines.empty()) fail({1, 1}, say::kEmptyFile());
}

Alphabet names_in(const Grammar& grammar, const Alphabet& alphabet) {
  Alphabet names = alphabet;
  for (const std::string& name : grammar.variables) names.add(name);
  return names;
}

bool is_wrapped(Atoms atoms, std::string_view open, std::string_view close) {
  return atoms.size() >= 2 && atoms.front().is(open) && atoms.back().is(close);
}

Atoms unwrapped(Atoms atoms, std::string_view open, std::string_view close) {
  return is_wrapped(atoms, open, close) ? atoms.subspan(1, atoms.size() - 2) : atoms;
}

Atoms without_label(Atoms line, const Alphabet& symbols) {
  constexpr std::array<std::string_view, 3> kWordLabels{"w", "word", "Wort"};
  bool all_digits = true;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const Atom& atom = line[at];
    const bool names_word =
        atom.is("=") && has(kWordLabels, spell(line.first(at))) && !symbols.contains(line[0].text);
    const bool ends_label = atom.is(":") || names_word || (all_digits && (atom.is(".") || atom.is(")")));
    // After a number that cannot be part of a word, even a symbol ends the label.
    const bool is_clear = !symbols.contains(atom.text) || (all_digits && !symbols.contains(line[0].text));
    if (at > 0 && ends_label && is_clear) return line.subspan(at + 1);
    if (!atom.is_character() || !is_letter_or_digit(atom.text)) break;
    all_digits = all_digits && is_digit(atom.text);
  }
  return line;
}

std::vector<Stage> stages_of(TextForm& form, std::span<const std::string_view> arrows,
                             const Alphabet& symbols) {
  std::vector<Stage> stages;
  const Atom* open_arrow = nullptr;
  bool after_equals = false;
  drop_remarks(form, arrows, symbols);
  for (Atoms line : form.lines) {
    while (!line.empty()) {
      if (const std::size_t arrow = arrow_length(line, arrows, symbols)) {
        // An arrow at the end of one line may be repeated at the start of the next.
        const bool doubled = open_arrow != nullptr && open_arrow->position.line == line[0].position.line;
        if (stages.empty() || doubled) fail(line[0].position, say::kNothingBesideArrow());
        open_arrow = line.data();
        after_equals = arrow == 1 && open_arrow->is("=");
        line = line.subspan(arrow);
        continue;
      }
      std::size_t length = 1;
      while (length < line.size() && arrow_length(line.subspan(length), arrows, symbols) == 0) ++length;
      const bool after_arrow = open_arrow != nullptr;
      stages.push_back({line.first(length), after_arrow, after_arrow ? after_equals : length < line.size()});
      open_arrow = nullptr;
      line = line.subspan(length);
    }
  }
  if (open_arrow != nullptr) fail(open_arrow->position, say::kNothingBesideArrow());
  if (stages.empty()) fail({1, 1}, say::kEmptyFile());
  return stages;
}

FormReader::FormReader(const Grammar& grammar, const Alphabet& alphabet)
    : reading_(alphabet, Symbols::kStated, {}), vocabulary_(reading_) {
  for (const std::string& name : grammar.variables) vocabulary_.define(name, {});
  vocabulary_.close();
  vocabulary_.assume_spaces();
}

Form FormReader::form(Atoms atoms) {
  Form form = vocabulary_.split(atoms);
  if (!reading_.foreign_symbols().empty()) {
    const Reading::ForeignSymbol& foreign = reading_.foreign_symbols().front();
    fail(foreign.position, say::kNotInGrammar(reading_.alphabet().name(foreign.symbol)));
  }
  return form;
}

std::vector<Variable> FormReader::variables(Atoms atoms) {
  std::vector<Atom> names;
  bool in_index = false;
  bool separated = false;
  for (const Atom& atom : atoms) {
    // The commas in X_{p,q} and [p, A, q] belong to the name.
    in_index = atom.is("{") || atom.is("[") || (in_index && !atom.is("}") && !atom.is("]"));
    if (!in_index && (atom.is(",") || atom.is("(") || atom.is(")") || atom.is("∅"))) {
      separated = true;
      continue;
    }
    names.push_back(atom);
    names.back().after_space |= std::exchange(separated, false);
  }
  std::vector<Variable> variables;
  for (const Item item : vocabulary_.split(names)) {
    if (item.is_terminal()) {
      fail(names.front().position, say::kNotAVariable(reading_.alphabet().name(item.index()),
                                                      list_of(vocabulary_.variables().names())));
    }
    variables.push_back(item.index());
  }
  return variables;
}

}  // namespace nerode::context_free
