#include "plugins/context_free/formats/step_text.h"

#include <utility>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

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

std::size_t arrow_length(Atoms atoms, std::span<const std::string_view> arrows, const Alphabet& symbols) {
  std::size_t length = atoms.front().is_arrow() ? 1 : 0;
  for (const std::string_view arrow : arrows) length = std::max(length, spelled_length(atoms, arrow));
  if (length == 0 || length == atoms.size() || !atoms[length].is("_") || symbols.contains("_")) return length;
  while (length < atoms.size() && !atoms[length].after_space) ++length;
  return length;
}

}  // namespace

TextForm scan_steps(std::string_view text, std::span<const std::string_view> keys) {
  TextForm form = scan_text_form(text, keys);
  if (form.lines.empty()) fail({1, 1}, say::kEmptyFile());
  return form;
}

bool is_wrapped(Atoms atoms, std::string_view open, std::string_view close) {
  return atoms.size() >= 2 && atoms.front().is(open) && atoms.back().is(close);
}

Atoms unwrapped(Atoms atoms, std::string_view open, std::string_view close) {
  return is_wrapped(atoms, open, close) ? atoms.subspan(1, atoms.size() - 2) : atoms;
}

Atoms without_label(Atoms line, const Alphabet& symbols) {
  bool all_digits = true;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const Atom& atom = line[at];
    const bool ends_label = atom.is(":") || (all_digits && (atom.is(".") || atom.is(")")));
    // After a number that cannot be part of a word, even a symbol ends the label.
    const bool is_clear = !symbols.contains(atom.text) || (all_digits && !symbols.contains(line[0].text));
    if (at > 0 && ends_label && is_clear) return line.subspan(at + 1);
    if (!atom.is_character() || !is_letter_or_digit(atom.text)) break;
    all_digits = all_digits && is_digit(atom.text);
  }
  return line;
}

std::vector<Stage> stages_of(const TextForm& form, std::span<const std::string_view> arrows,
                             const Alphabet& symbols) {
  std::vector<Stage> stages;
  const Atom* open_arrow = nullptr;
  for (const std::vector<Atom>& whole : form.lines) {
    for (Atoms line = without_label(whole, symbols); !line.empty();) {
      if (const std::size_t arrow = arrow_length(line, arrows, symbols)) {
        // An arrow at the end of one line may be repeated at the start of the next.
        const bool doubled = open_arrow != nullptr && open_arrow->position.line == line[0].position.line;
        if (stages.empty() || doubled) fail(line[0].position, say::kNothingBesideArrow());
        open_arrow = line.data();
        line = line.subspan(arrow);
        continue;
      }
      std::size_t length = 1;
      while (length < line.size() && arrow_length(line.subspan(length), arrows, symbols) == 0) ++length;
      stages.push_back({line.first(length), open_arrow != nullptr});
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
