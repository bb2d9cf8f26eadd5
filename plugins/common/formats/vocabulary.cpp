#include "plugins/common/formats/vocabulary.h"

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/shorthands.h"

namespace nerode {
namespace {

bool is_subscript_or_prime(std::string_view character) {
  return usual_sign(character) == "'" || subscript_digit(character);
}

}  // namespace

bool is_small_letter(std::string_view character) {
  return is_letter(character) && !is_capital(character);
}

std::size_t decoration_size(std::string_view text) {
  std::size_t size = 0;
  for (;;) {
    const std::string_view rest = text.substr(size, limits::kNameBytes);
    if (rest.starts_with("_{") && rest.find('}') != std::string_view::npos) {
      size += rest.find('}') + 1;
    } else if (rest.starts_with('_') && is_letter_or_digit(rest.substr(1))) {
      size += 1 + first_character(rest.substr(1)).size();
    } else if (is_subscript_or_prime(rest)) {
      size += first_character(rest).size();
    } else {
      return size;
    }
  }
}

bool is_tuple(const Atom& atom) {
  return atom.is_character() && first_character(atom.text) != atom.text && !atom.text.starts_with('{');
}

std::string tuple_name(const Atom& atom) {
  return join(split_at_spaces(atom.text), "");
}

Variable Vocabulary::define(std::string_view name, Position position) {
  if (reading_.given().contains(name)) fail(position, say::kTerminalAsVariable(name));
  const Variable defined = variable(name, position);
  names_.add(name);
  if (is_capital(name) && std::ranges::count_if(characters(name), is_small_letter) >= 2 && !has(name, '_')) {
    wordy_ = true;
  }
  return defined;
}

Variable Vocabulary::variable(std::string_view name, Position position) {
  check_name(name, position);
  if (variables_.size() > limits::kRules) fail(position, say::kTooMany(limits::kRules, say::kVariables()));
  return variables_.add(name);
}

bool Vocabulary::knows(const Chunk& chunk) const {
  return chunk.type != Chunk::Type::kRun || names_.contains(chunk.text) || names_empty_word(chunk.text);
}

/// The number of atoms in a variable such as `<expr>` at the start, or 0.
std::size_t Vocabulary::angled_length(Atoms atoms) const {
  if (!atoms.front().is("<")) return 0;
  std::size_t close = 1;
  const auto belongs_to_name = [](const Atom& atom) {
    return atom.is_character() && !atom.is("<") && !atom.is(">");
  };
  while (close < std::min(atoms.size(), limits::kNameBytes) && belongs_to_name(atoms[close])) ++close;
  if (close == 1 || close == atoms.size() || !atoms[close].is(">")) return 0;
  if (variables_.contains(spell(atoms.first(close + 1)))) return close + 1;
  // The brackets may be terminals, as in `E -> E < E > E`.
  const bool snug = !atoms[1].after_space && !atoms[close].after_space && is_letter(atoms[1].text);
  const bool around_variable = variables_.contains(spell(atoms.subspan(1, close - 1)));
  return snug && !around_variable && !closed_ && !reading_.given().contains("<") ? close + 1 : 0;
}

std::vector<Chunk> Vocabulary::chunks_of(Atoms atoms) const {
  std::vector<Chunk> chunks;
  while (!atoms.empty()) {
    const Atom& atom = atoms.front();
    const std::size_t angled = angled_length(atoms);
    if (angled > 0) {
      chunks.push_back({Chunk::Type::kAngled, spell(atoms.first(angled)), atom.position});
    } else if (is_tuple(atom)) {
      chunks.push_back({Chunk::Type::kAngled, tuple_name(atom), atom.position});
    } else if (atom.is_quoted()) {
      chunks.push_back({Chunk::Type::kQuoted, std::string(atom.text), atom.position});
    } else if (chunks.empty() || atom.after_space || chunks.back().type != Chunk::Type::kRun) {
      chunks.push_back({Chunk::Type::kRun, std::string(atom.text), atom.position});
    } else {
      chunks.back().text += atom.text;
    }
    atoms = atoms.subspan(std::max<std::size_t>(angled, 1));
  }
  return chunks;
}

Form Vocabulary::split(Atoms atoms) {
  const std::vector<Chunk> chunks = chunks_of(atoms);
  const bool spaced =
      spaced_ ||
      (chunks.size() > 1 && std::ranges::all_of(chunks, [&](const Chunk& chunk) { return knows(chunk); }));
  Form form;
  for (const Chunk& chunk : chunks) {
    if (chunk.type == Chunk::Type::kQuoted) {
      for (const Symbol symbol : reading_.quoted(chunk.text, chunk.position))
        form.push_back(Item::terminal(symbol));
    } else if (chunk.type == Chunk::Type::kAngled) {
      form.push_back(Item::variable(variable(chunk.text, chunk.position)));
    } else if (reading_.given().contains(chunk.text) || (spaced && names_.contains(chunk.text))) {
      add_name(chunk.text, chunk.position, form);
    } else {
      split_run(chunk, form);
    }
  }
  return form;
}

Form Vocabulary::split_alternative(Atoms atoms, Position position) {
  if (atoms.empty()) reading_.note(note_at(position, say::kEmptyAlternative()));
  const std::string text = spell(atoms);
  if (reading_.is_open() || !stands_in_for_empty_word(text) || reading_.given().read(text) ||
      variables_.contains(text) || markers_.contains(text)) {
    return split(atoms);
  }
  reading_.note(warning_at(position, say::kReadAsEmptyWord(text)));
  return {};
}

/// Whether a run such as `Term` is a variable that has no rule, and not `T` followed by three terminals.
bool Vocabulary::is_undefined_word(std::string_view run, const std::vector<std::string_view>& parts) const {
  if (closed_ || !is_capital(run) || !std::ranges::all_of(characters(run), is_letter_or_digit)) return false;
  const auto unexplained = std::ranges::count_if(
      parts, [&](std::string_view part) { return is_small_letter(part) && !names_.contains(part); });
  if (reading_.is_open()) return wordy_ && unexplained >= 2 && !names_.contains(parts.front());
  return unexplained >= 2 || (wordy_ && unexplained == 1);
}

/// The size of the variable without a rule that starts at `part`, such as `T`, `S'` or `X_a`; or 0.
std::size_t Vocabulary::undefined_variable_size(std::string_view rest, std::string_view part) const {
  if (closed_ || !is_capital(part) || reading_.given().contains(part)) return 0;
  const std::string_view after = rest.substr(part.size());
  std::size_t size = 0;
  if (!reading_.is_open()) {
    while (is_digit(after.substr(size)) && !names_.has_prefix(after.substr(size, 1))) ++size;
  }
  if (!names_.has_prefix(first_character(after.substr(size)))) size += decoration_size(after.substr(size));
  return size > 0 || !names_.contains(part) ? part.size() + size : 0;
}

void Vocabulary::split_run(const Chunk& run, Form& form) {
  const std::string_view text = run.text;
  const Segmentation split = segment(text, names_);
  const bool explained =
      std::ranges::all_of(split.parts, [&](std::string_view part) { return names_.contains(part); });
  if (!explained && names_empty_word(text)) return;
  if (!explained && is_undefined_word(text, split.parts)) {
    form.push_back(Item::variable(variable(text, run.position)));
    return;
  }
  if (split.ambiguous()) fail_two_splits(text, split.parts, split.rival, run.position);

  Position position = run.position;
  const char* done = text.data();
  for (const std::string_view part : split.parts) {
    const std::string_view rest = text.substr(part.data() - text.data());
    if (part.data() >= done) {
      const std::size_t undefined = explained ? 0 : undefined_variable_size(rest, part);
      const std::size_t latex_name = part == "\\" && !names_.contains(part) ? empty_word_prefix(rest) : 0;
      if (undefined > 0) form.push_back(Item::variable(variable(rest.substr(0, undefined), position)));
      if (undefined + latex_name == 0) add_name(part, position, form);
      done = part.data() + undefined + latex_name;
    }
    position.column += static_cast<std::uint32_t>(character_count(part));
  }
}

void Vocabulary::add_name(std::string_view name, Position position, Form& form) {
  if (const auto known = variables_.find(name)) {
    form.push_back(Item::variable(*known));
  } else if (reading_.given().contains(name) || !names_empty_word(name)) {
    form.push_back(Item::terminal(reading_.symbol(name, position)));
  }
}

}  // namespace nerode
