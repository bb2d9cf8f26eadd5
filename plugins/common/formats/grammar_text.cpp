#include "plugins/common/formats/grammar_text.h"

#include <set>
#include <utility>

#include "checkers/formats/phrases.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"
#include "plugins/common/formats/ebnf.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/grammar_tuple.h"
#include "plugins/common/formats/moves.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/rule_lines.h"
#include "plugins/common/formats/rule_margins.h"
#include "plugins/common/formats/vocabulary.h"

namespace nerode {
namespace {

/// A capital with digits, primes or subscripts, as in `S`, `S1` or `X_a`.
bool is_simple_variable(std::string_view name) {
  if (!is_capital(name)) return false;
  name.remove_prefix(first_character(name).size());
  while (is_digit(name)) name.remove_prefix(1);
  return decoration_size(name) == name.size();
}

std::string name_of(Atoms left) {
  return left.size() == 1 && is_tuple(left.front()) ? tuple_name(left.front()) : spell(left);
}

struct ScannedGrammar {
  TextForm form;
  GrammarDeclarations declared;
  KnownSymbols known;
};

/// The alternatives of a line, cut at each operator of EBNF.
std::vector<Atoms> rows_of_symbols(const RuleLine& line, const EbnfRoles& roles) {
  if (roles.empty()) return line.alternatives();
  std::vector<Atoms> rows;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= roles.size(); ++at) {
    if (at < roles.size() && roles[at] == EbnfRole::kSymbol) continue;
    if (at > start) rows.push_back(Atoms(line.right).subspan(start, at - start));
    start = at + 1;
  }
  return rows;
}

class GrammarReader {
 public:
  GrammarReader(const ScannedGrammar& scanned, LeftSides left_sides, Reading& reading)
      : form_(scanned.form),
        declared_(scanned.declared),
        reading_(reading),
        lines_(rule_lines(form_,
                          left_sides == LeftSides::kNames ? Labels::kOnAnyRule : Labels::kIfFirstRuleHasOne,
                          reading)),
        roles_(ebnf_roles(lines_, scanned.known, reading.convention(kEbnfSigns, form_.declared(kEbnfSigns)),
                          reading)),
        vocabulary_(reading),
        sequences_(left_sides == LeftSides::kSequences ||
                   (left_sides == LeftSides::kEither && has_clear_sequence())) {}

  Grammar read() {
    define_variables();
    if (sequences_) add_markers();
    if (uses_spaces_throughout()) vocabulary_.assume_spaces();
    note_ebnf(lines_, roles_, reading_);
    Grammar grammar{.rules = read_rules()};
    check_declared_terminals(grammar.rules);
    grammar.start = start_of(grammar);
    grammar.variables = vocabulary_.variables().names();
    merge_repeats(grammar);
    return grammar;
  }

  /// Each longest run of small letters that are terminals. Call it after `read`.
  [[nodiscard]] std::set<std::string> letter_runs() const {
    std::set<std::string> runs;
    for (const RuleLine& line : lines_) {
      for (const Atoms alternative : line.alternatives()) {
        for (const Chunk& chunk : vocabulary_.chunks_of(alternative)) add_letter_runs(chunk, runs);
      }
    }
    return runs;
  }

 private:
  void add_letter_runs(const Chunk& chunk, std::set<std::string>& runs) const {
    if (chunk.type == Chunk::Type::kQuoted && character_count(chunk.text) == 1) runs.insert(chunk.text);
    if (vocabulary_.knows(chunk)) return;
    std::string run;
    for (const std::string_view part : segment(chunk.text, vocabulary_.variables()).parts) {
      if (is_small_letter(part) && reading_.alphabet().contains(part)) {
        run += part;
      } else if (!run.empty()) {
        runs.insert(std::exchange(run, {}));
      }
    }
    if (!run.empty()) runs.insert(run);
  }

  std::vector<Rule> read_rules() {
    std::vector<Rule> rules;
    EbnfExpander expander(vocabulary_, reading_);
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      const RuleLine& line = lines_[i];
      const Form left = read_left(line.left);
      if (!roles_[i].empty()) {
        expander.expand(left, line, roles_[i], rules);
        continue;
      }
      const std::vector<Atoms> alternatives = line.alternatives();
      for (std::size_t j = 0; j < alternatives.size(); ++j) {
        const Position position = line.position_of(j);
        rules.push_back({left, vocabulary_.split_alternative(alternatives[j], position), position});
      }
    }
    append(rules, expander.helper_rules());
    if (rules.size() > limits::kRules)
      fail(rules.back().position, say::kTooMany(limits::kRules, say::kRules()));
    return rules;
  }

  void add_markers() {
    for (const RuleLine& line : lines_) {
      for (const Atom& atom : line.left) {
        if (atom.is_character() && !is_letter(atom.text)) vocabulary_.add_marker(atom.text);
      }
    }
  }

  void check_declared_variables() const {
    for (const RuleLine& line : lines_) {
      const std::string name = name_of(line.left);
      const bool is_one_name = sequences_ ? is_simple_variable(name) : !starts_sequence(line.left);
      if (is_one_name && !vocabulary_.variables().contains(name) && !reading_.given().contains(name)) {
        fail(line.left.front().position, say::kUndeclaredInGrammar(abbreviated(name)));
      }
    }
  }

  /// Symbols that are foreign to the problem too are reported as that.
  void check_declared_terminals(const std::vector<Rule>& rules) const {
    if (!declared_.terminals) return;
    NameTable declared;
    for (const DeclaredName& name : *declared_.terminals) declared.add(name.text);
    for (const Rule& rule : rules) {
      for (const Item item : rule.right) {
        if (item.is_variable() || item.index() >= reading_.given().size()) continue;
        const std::string& name = reading_.given().name(item.index());
        if (!declared.contains(name)) fail(rule.position, say::kUndeclaredInGrammar(name));
      }
    }
  }

  void define_variables() {
    if (const Header* header = form_.header("variables")) {
      for (const Part& part : listed_in(*header)) vocabulary_.define(part.text, part.position());
      vocabulary_.close();
      return;
    }
    if (declared_.variables) {
      for (const DeclaredName& name : *declared_.variables) {
        // It may be the set of all symbols.
        if (!reading_.given().contains(name.text)) vocabulary_.define(name.text, name.position);
      }
      check_declared_variables();
      return;
    }
    for (const RuleLine& line : lines_) {
      if (starts_sequence(line.left)) continue;
      const std::string name = name_of(line.left);
      const bool is_lone_sign = line.left.size() == 1 && !reading_.given().contains(name);
      if (!sequences_ || is_lone_sign || is_angled(line.left) || is_tuple(line.left.front()) ||
          is_simple_variable(name) || is_word(name)) {
        vocabulary_.define(name, line.left.front().position);
      }
    }
  }

  static bool is_angled(Atoms left) {
    return left.size() > 2 && left.front().is("<") &&
           std::ranges::find_if(left, [](const Atom& atom) { return atom.is(">"); }) == left.end() - 1;
  }

  /// Whether a name has small letters that cannot be terminals, as `Expr` has.
  [[nodiscard]] bool is_word(std::string_view name) const {
    const auto foreign = std::ranges::count_if(characters(name), [&](std::string_view character) {
      return is_small_letter(character) && !reading_.given().contains(character);
    });
    return foreign >= (reading_.is_open() ? 3 : 1);
  }

  /// Whether a left side cannot be one name: it has spaces or quotes, or a variable follows terminals.
  [[nodiscard]] bool starts_sequence(Atoms left) const {
    if (is_angled(left)) return false;
    const auto apart = [](const Atom& atom) {
      return atom.after_space || !atom.is_character() || atom.is("<");
    };
    if (!left.front().is_character() || std::ranges::any_of(left.subspan(1), apart)) return true;
    const auto capital = std::ranges::find_if(left, [&](const Atom& atom) {
      return is_capital(atom.text) && !reading_.given().contains(atom.text);
    });
    if (capital == left.begin() || capital == left.end()) return false;
    const std::string before = spell(Atoms(left.begin(), capital));
    return reading_.is_open() ? !is_word(spell(left)) : reading_.given().read(before).has_value();
  }

  /// Whether some left side starts a sequence, or consists of other left sides, as `AB` does beside `A` and
  /// `B`.
  [[nodiscard]] bool has_clear_sequence() const {
    NameTable simple;
    for (const RuleLine& line : lines_) {
      if (starts_sequence(line.left)) return true;
      if (is_simple_variable(spell(line.left))) simple.add(spell(line.left));
    }
    return std::ranges::any_of(lines_, [&](const RuleLine& line) {
      const std::string name = spell(line.left);
      const auto known = [&](std::string_view part) { return simple.contains(part); };
      return !known(name) && std::ranges::all_of(segment(name, simple).parts, known);
    });
  }

  [[nodiscard]] bool uses_spaces_throughout() const {
    bool has_space = false;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      for (const Atoms row : rows_of_symbols(lines_[i], roles_[i])) {
        const std::vector<Chunk> chunks = vocabulary_.chunks_of(row);
        has_space = has_space || chunks.size() > 1;
        for (const Chunk& chunk : chunks) {
          if (!vocabulary_.knows(chunk) && character_count(chunk.text) > 1) return false;
        }
      }
    }
    return has_space;
  }

  Form read_left(Atoms atoms) {
    if (const auto name = vocabulary_.variables().find(name_of(atoms))) return {Item::variable(*name)};
    Form left = vocabulary_.split(atoms);
    if (left.empty() || (!sequences_ && std::ranges::none_of(left, &Item::is_variable))) {
      fail(atoms.front().position, say::kNoVariableOnLeft(abbreviated(spell(atoms))));
    }
    return left;
  }

  [[nodiscard]] Variable start_of(const Grammar& grammar) const {
    const NameTable& variables = vocabulary_.variables();
    if (const Header* header = form_.header("start")) {
      const std::string name = spell(header->value);
      if (const auto start = variables.find(name)) return *start;
      fail(header->position,
           say::kUnknownValue(abbreviated(name), "start").followed_by(suggestion(name, variables.names())));
    }
    if (const std::optional<DeclaredName>& name = declared_.start) {
      if (const auto start = variables.find(name->text)) return *start;
      fail(name->position, say::kStartIsNoVariable(abbreviated(name->text)));
    }
    if (!grammar.rules.front().is_context_free())
      fail(lines_.front().left.front().position, say::kNoStartVariable());
    return grammar.rules.front().head();
  }

  const TextForm& form_;
  const GrammarDeclarations& declared_;
  Reading& reading_;
  std::vector<RuleLine> lines_;
  std::vector<EbnfRoles> roles_;
  Vocabulary vocabulary_;
  bool sequences_;
};

ScannedGrammar scan_with_names(std::string_view tidy, Reading& reading) {
  ScannedGrammar scanned{.form = scan_grammar(tidy),
                         .known = reading.is_open() ? KnownSymbols::kNone : KnownSymbols::kAll};
  read_alphabet_header(scanned.form, reading);
  if (!reading.is_open() && !reading.given().table().has_prefix("\\")) split_at_row_ends(scanned.form);
  scanned.declared = take_declarations(scanned.form, reading);
  if (const auto& terminals = scanned.declared.terminals; terminals && !terminals->empty()) {
    std::vector<std::string> names;
    for (const DeclaredName& name : *terminals) {
      if (!names_empty_word(name.text)) names.push_back(name.text);
    }
    reading.declare_alphabet(names, terminals->front().position);
  }
  drop_margin_notes(scanned.form, reading);
  join_compound_names(scanned.form, reading.given());
  return scanned;
}

/// Textbooks take one-letter terminals from the ends of the alphabet, so `id` is a word and `fa` is not.
bool looks_like_word(std::string_view run) {
  const auto from_the_middle = [](char letter) { return letter >= 'i' && letter <= 't'; };
  return run.find_first_not_of(run.front()) != std::string_view::npos &&
         run.find_first_of("aeiou") != std::string_view::npos && std::ranges::any_of(run, from_the_middle);
}

}  // namespace

Grammar read_grammar_text(std::string_view text, LeftSides left_sides, Reading& reading) {
  const std::string tidy = with_arrows_for_equals(tidied_grammar(text, reading.given()), reading.given());
  ScannedGrammar scanned = scan_with_names(tidy, reading);
  // An unrestricted grammar may use # as a marker.
  if (left_sides == LeftSides::kNames) drop_hash_comments(scanned.form, reading);
  return GrammarReader(scanned, left_sides, reading).read();
}

std::vector<std::string> alphabet_with_words(std::string_view text) {
  Reading reading({}, Symbols::kOpen, {});
  const std::string tidy = tidied_grammar(text, {});
  const ScannedGrammar scanned = scan_with_names(tidy, reading);
  GrammarReader reader(scanned, LeftSides::kNames, reading);
  reader.read();
  const std::set<std::string> runs = reader.letter_runs();
  const auto stands_alone = [&](std::string_view letter) { return runs.contains(std::string(letter)); };
  std::vector<std::string> names;
  for (const std::string& run : runs) {
    if (!std::ranges::all_of(characters(run), stands_alone)) names.push_back(run);
  }
  if (!reading.is_open() || std::ranges::none_of(names, looks_like_word)) return {};
  for (const std::string& name : reading.alphabet().names()) {
    if (!is_small_letter(name) || character_count(name) > 1 || stands_alone(name)) names.push_back(name);
  }
  sort_unique(names);
  return names;
}

bool looks_like_grammar(std::string_view text) {
  return contains_arrow(text) && !peek_header(text, "accept");
}

void note_unfinished_variables(const Grammar& grammar, Reading& reading) {
  std::vector<std::optional<Position>> defined_at(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    if (!defined_at[rule.head()]) defined_at[rule.head()] = rule.position;
  }
  bool all_defined = true;
  for (const Rule& rule : grammar.rules) {
    for (const Item item : rule.right) {
      if (item.is_terminal() || defined_at[item.index()]) continue;
      reading.note(warning_at(rule.position, say::kUndefinedVariable(grammar.variables[item.index()])));
      all_defined = false;
    }
  }
  const std::vector<bool> finishes = variables_deriving(Yield::kAnyWord, grammar);
  for (Variable variable = 0; variable < grammar.variables.size(); ++variable) {
    // Beside an undefined variable, those that depend on it are mostly noise.
    if (!finishes[variable] && defined_at[variable] && (all_defined || variable == grammar.start)) {
      reading.note(
          warning_at(*defined_at[variable], say::kVariableNeverFinishes(grammar.variables[variable])));
    }
  }
}

GrammarWriter::GrammarWriter(const Grammar& grammar, const Alphabet& alphabet)
    : grammar_(grammar),
      alphabet_(alphabet),
      spaced_(alphabet.has_long_symbols() || Alphabet(grammar.variables).has_long_symbols()) {}

const std::string& GrammarWriter::name(Item item) const {
  return item.is_variable() ? grammar_.variables[item.index()] : alphabet_.name(item.index());
}

std::string GrammarWriter::form(std::span<const Item> items) const {
  std::string text;
  for (const Item item : items) {
    if (spaced_ && !text.empty()) text += ' ';
    text += name(item);
  }
  return items.empty() ? "ε" : abbreviated(text, 200);
}

std::string GrammarWriter::rule(const Rule& rule) const {
  return form(rule.left) + " → " + form(rule.right);
}

}  // namespace nerode
