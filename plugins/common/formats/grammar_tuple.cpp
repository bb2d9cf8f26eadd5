#include "plugins/common/formats/grammar_tuple.h"

#include <set>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/shorthands.h"

namespace nerode {
namespace {

// The names that mean a part even if no tuple lists them, in lower case and without subscript marks.
constexpr std::string_view kNamesOfRules =
    "p r g grammar grammatik rules productions productionrules regeln produktionen produktionsregeln";
constexpr std::string_view kNamesOfSets =
    "v n t σ vn vt sigma variables variablen nonterminals non-terminals nichtterminale nichtterminalsymbole "
    "terminals terminale terminalsymbole alphabet";
constexpr std::string_view kNamesOfStart = "s start startsymbol startvariable axiom";
constexpr std::string_view kConnectives = "with where and mit wobei und";

constexpr std::size_t kLongestLabel = 60;
/// Each may look ahead to the end of the file for its closing bracket.
constexpr std::size_t kMostDeclarations = 16;

std::string plain_name(Atoms atoms) {
  std::string name;
  for (const Atom& atom : atoms) {
    if (!is_among(atom.text, "_ { }")) name += atom.text;
  }
  return name;
}

bool has_rule(Atoms atoms) {
  return std::ranges::any_of(atoms, &Atom::is_arrow);
}

/// The number of atoms up to and with the brace that closes the first, or 0.
std::size_t braced_length(Atoms atoms) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < atoms.size() && atoms.front().is("{"); ++at) {
    if (atoms[at].is("{")) ++depth;
    if (atoms[at].is("}")) --depth;
    if (depth == 0) return at + 1;
  }
  return 0;
}

std::size_t line_length(Atoms atoms) {
  const auto is_later = [&](const Atom& atom) { return atom.position.line != atoms.front().position.line; };
  return std::ranges::find_if(atoms, is_later) - atoms.begin();
}

/// The number of atoms in the words before a `=` or `:`, or 0.
std::size_t label_length(Atoms atoms) {
  for (std::size_t at = 0; at < std::min(atoms.size(), kLongestLabel); ++at) {
    const Atom& atom = atoms[at];
    if (atom.position.line != atoms.front().position.line || !atom.is_character()) break;
    if (atom.is("=") || atom.is(":")) return at;
    const bool in_subscript = at > 0 && (atom.is("}") || (atom.is("{") && atoms[at - 1].is("_")));
    if (!is_letter_or_digit(atom.text) && !is_among(atom.text, "_ ' -") && !subscript_digit(atom.text) &&
        !in_subscript) {
      break;
    }
  }
  return 0;
}

/// The last word, so that `with P` is `P`; but the whole of `Start symbol`.
std::string label_name(Atoms label) {
  std::string whole = plain_name(label);
  for (const std::string_view names : {kNamesOfRules, kNamesOfSets, kNamesOfStart}) {
    if (is_among(lowercase(whole), names)) return whole;
  }
  std::size_t first = label.size() - 1;
  while (first > 0 && !label[first].after_space) --first;
  return plain_name(label.subspan(first));
}

/// All of a line of words, or those before its first rule. None if the line defines something.
Atoms leading_words(Atoms line) {
  const auto is_formal = [](const Atom& atom) { return atom.is_arrow() || is_among(atom.text, "= { |"); };
  std::size_t end = std::ranges::find_if(line, is_formal) - line.begin();
  if (!is_letter(line.front().text)) return {};
  if (end == line.size()) return line;
  if (!line[end].is_arrow()) return {};
  --end;
  while (end > 0 && !line[end].after_space) --end;
  return line.first(end);
}

/// Members stand between commas, or else between spaces. Nothing if dots leave out some that cannot be told.
std::optional<std::vector<DeclaredName>> members_of(Atoms list) {
  const bool has_commas = std::ranges::any_of(list, [](const Atom& atom) { return atom.is(","); });
  std::vector<DeclaredName> members;
  bool is_new = true;
  std::size_t depth = 0;
  for (std::size_t at = 0; at < list.size(); ++at) {
    const Atom& atom = list[at];
    if (ellipsis_length(list.subspan(at)) > 0 || (atom.is("-") && !is_new && is_digit(list[at - 1].text))) {
      return std::nullopt;
    }
    if (atom.is(",") && !is_new && depth == 0) {
      is_new = true;
      continue;
    }
    if (is_new || (!has_commas && atom.after_space)) members.push_back({{}, atom.position});
    members.back().text += atom.text;
    is_new = false;
    // The commas in `[p,A,q]` and `X_{p,q}` split nothing; a bracket that is a member itself opens nothing.
    const bool opens = (atom.is("[") || atom.is("{")) && at + 1 < list.size() && !list[at + 1].is(",");
    if (opens) ++depth;
    if ((atom.is("]") || atom.is("}")) && depth > 0) --depth;
  }
  return members;
}

class DeclarationReader {
 public:
  explicit DeclarationReader(Reading& reading) : reading_(reading) {}

  /// Returns the lines that are left.
  std::vector<std::vector<Atom>> scan(Atoms rest) {
    while (!rest.empty()) {
      const bool continues =
          !lines_.empty() && (lines_.back().back().is("|") || lines_.back().back().is_arrow());
      const std::size_t length = continues ? 0 : take_declaration(rest);
      if (length > 0) {
        rest = after_declaration(rest[length - 1], rest.subspan(length));
      } else {
        const Atoms line = rest.first(line_length(rest));
        add_lines(line);
        rest = rest.subspan(line.size());
      }
    }
    return lines_;
  }

  [[nodiscard]] GrammarDeclarations declarations() const {
    GrammarDeclarations result{.start = start()};
    const std::set<std::string> left_sides = all_left_sides();
    const auto is_left_side = [&](const DeclaredName& name) { return left_sides.contains(name.text); };
    for (const Definition& set : definitions_) {
      if (set.type != Type::kSet) continue;
      if (!set.name.empty() && !is_in_tuple(set.name) && !is_among(lowercase(set.name), kNamesOfSets)) {
        fail(set.position, say::kNoArrowInRule());
      }
      auto members = members_of(set.value);
      if (!members) continue;
      auto& part = std::ranges::any_of(*members, is_left_side) ? result.variables : result.terminals;
      if (!part) part.emplace();
      append(*part, *members);
    }
    // Some books have one set of all symbols, with the terminals as a subset.
    if (result.variables) {
      std::set<std::string> terminals;
      for (const DeclaredName& name : result.terminals.value_or(std::vector<DeclaredName>()))
        terminals.insert(name.text);
      std::erase_if(*result.variables,
                    [&](const DeclaredName& name) { return terminals.contains(name.text); });
    }
    return result;
  }

 private:
  enum class Type { kSet, kRules, kName };
  struct Definition {
    /// Empty for a set that stands in the tuple.
    std::string name;
    Position position;
    Type type;
    Atoms value;
  };

  void add_lines(Atoms atoms) {
    while (!atoms.empty()) {
      const Atoms line = atoms.first(line_length(atoms));
      lines_.emplace_back(line.begin(), line.end());
      lines_.back().front().after_space = true;
      atoms = atoms.subspan(line.size());
    }
  }

  void define_set(std::string name, Position position, Atoms braced) {
    const Atoms inside = braced.subspan(1, braced.size() - 2);
    Type type = is_among(lowercase(name), kNamesOfStart) && !inside.empty() ? Type::kName : Type::kSet;
    if (has_rule(inside)) {
      type = Type::kRules;
      add_lines(inside);
    }
    definitions_.push_back({std::move(name), position, type, inside});
  }

  /// Whether the line of a closing bracket goes on as no left side would.
  static bool may_end_declaration(Atoms atoms, std::size_t length) {
    return length > 0 && (length == atoms.size() || !atoms[length].is_arrow()) &&
           (line_length(atoms.subspan(length - 1)) == 1 || atoms[length].after_space ||
            is_among(atoms[length].text, ", ; . :"));
  }

  /// Each of these returns how many atoms it used.
  std::size_t take_declaration(Atoms atoms) {
    const std::size_t label = label_length(atoms);
    if (attempts_ >= kMostDeclarations) return 0;
    const bool follows_rules = !definitions_.empty() && definitions_.back().type == Type::kRules;
    if (follows_rules && atoms.size() > 1 && atoms[0].is("∪") && atoms[1].is("{")) {
      const std::size_t length = take_set(definitions_.back().name, atoms.front().position, atoms.subspan(1));
      return length > 0 ? length + 1 : 0;
    }
    if (label == 0) return tuple_.empty() && lines_.empty() && !atoms.front().is("{") ? take_tuple(atoms) : 0;
    std::size_t head = label + 1;
    if (head < atoms.size() && atoms[label].is(":") && atoms[head].is("=")) ++head;
    const std::string name = label_name(atoms.first(label));
    const Atoms value = atoms.subspan(head);
    const bool is_braced = !value.empty() && value.front().is("{");
    const bool may_be_tuple = tuple_.empty() && (!is_braced || name.starts_with('G'));
    if (const std::size_t length = may_be_tuple ? take_tuple(value) : 0) return head + length;
    if (is_braced) {
      const std::size_t length = take_set(name, atoms.front().position, value);
      return length > 0 ? head + length : 0;
    }
    if (is_among(lowercase(name), kNamesOfRules)) {
      ++attempts_;
      return head;
    }
    const Atoms line = atoms.first(line_length(atoms)).subspan(std::min(head, line_length(atoms)));
    const std::size_t length = take_plain_value(name, atoms.front().position, line);
    return length > 0 ? head + length : 0;
  }

  std::size_t take_set(std::string name, Position position, Atoms atoms) {
    ++attempts_;
    const std::size_t length = braced_length(atoms);
    if (!may_end_declaration(atoms, length)) return 0;
    define_set(std::move(name), position, atoms.first(length));
    return length;
  }

  /// As in `Start symbol: E` and `Terminals: a, b`.
  std::size_t take_plain_value(const std::string& name, Position position, Atoms line) {
    if (line.empty() || has_rule(line)) return 0;
    if (name.size() > 2 && is_among(lowercase(name), kNamesOfSets)) {
      definitions_.push_back({name, position, Type::kSet, line});
      ++attempts_;
      return line.size();
    }
    const auto end =
        std::ranges::find_if(line, [](const Atom& atom) { return is_among(atom.text, ", ; ."); });
    const Atoms value(line.begin(), end);
    const bool is_one_name = !value.empty() && std::ranges::none_of(value.subspan(1), &Atom::after_space) &&
                             std::ranges::none_of(value, [](const Atom& atom) { return atom.is("|"); });
    // Without a tuple, `S = a` is more likely a rule with the wrong arrow.
    const bool names_start = is_among(lowercase(name), kNamesOfStart) &&
                             (name.size() > 1 || !definitions_.empty() || !tuple_.empty());
    if (!is_one_name || !names_start) return 0;
    definitions_.push_back({name, position, Type::kName, value});
    ++attempts_;
    return value.size();
  }

  std::size_t take_tuple(Atoms atoms) {
    if (atoms.empty() || !atoms.front().is_character() || !is_among(atoms.front().text, "( ⟨ < {")) return 0;
    ++attempts_;
    std::vector<Atoms> parts;
    std::size_t start = 1;
    std::size_t at = 1;
    for (; at < atoms.size() && parts.size() < 4 && !atoms[at].is_arrow(); ++at) {
      if (atoms[at].is("{")) {
        const std::size_t length = braced_length(atoms.subspan(at));
        if (length == 0) return 0;
        at += length - 1;
        continue;
      }
      const bool closes = is_among(atoms[at].text, ") ⟩ }") || (atoms[at].is(">") && !atoms[start].is("<"));
      const bool ends = parts.size() == 3 ? closes : is_among(atoms[at].text, ", ;");
      if (!ends || !atoms[at].is_character() || at == start) continue;
      parts.push_back(atoms.subspan(start, at - start));
      start = at + 1;
    }
    const auto is_one_part = [](Atoms part) {
      return braced_length(part) == part.size() ||
             std::ranges::none_of(part, [](const Atom& atom) { return atom.is(","); });
    };
    if (parts.size() < 4 || !std::ranges::all_of(parts, is_one_part) || !may_end_declaration(atoms, at))
      return 0;
    tuple_ = parts;
    for (const Atoms part : parts) {
      if (braced_length(part) == part.size()) define_set({}, part.front().position, part);
    }
    return at;
  }

  /// Skips the punctuation, and words such as `with these rules:`, after a declaration's last atom.
  Atoms after_declaration(const Atom& last, Atoms rest) {
    const auto in_line = [&] { return !rest.empty() && rest.front().position.line == last.position.line; };
    while (in_line() && rest.front().is_character() && is_among(rest.front().text, ", ; . :"))
      rest = rest.subspan(1);
    if (rest.empty()) return rest;
    const Atoms words = leading_words(rest.first(line_length(rest)));
    const bool is_connective =
        !words.empty() && is_among(lowercase(split_at_spaces(spell(words)).front()), kConnectives);
    const bool ends_line = words.size() == line_length(rest);
    if (!is_connective && !(in_line() && ends_line)) return rest;
    reading_.note(note_at(words.front().position, say::kRemarkSkipped(abbreviated(spell(words), 40))));
    return rest.subspan(words.size());
  }

  [[nodiscard]] bool is_in_tuple(const std::string& name) const {
    return std::ranges::any_of(tuple_, [&](Atoms part) { return plain_name(part) == name; });
  }

  [[nodiscard]] bool is_rules(Atoms part) const {
    const std::string name = plain_name(part);
    return has_rule(part) || std::ranges::any_of(definitions_, [&](const Definition& one) {
             return one.type == Type::kRules && one.name == name;
           });
  }

  /// The last word before each arrow, which leaves out the rule's number.
  [[nodiscard]] std::set<std::string> all_left_sides() const {
    std::set<std::string> names;
    for (const Atoms line : lines_) {
      for (std::size_t at = 1; at < line.size(); ++at) {
        if (!line[at].is_arrow()) continue;
        std::size_t first = at - 1;
        while (first > 0 && !line[first].after_space && !line[first - 1].is_arrow() &&
               !is_among(line[first - 1].text, ", ;")) {
          --first;
        }
        names.insert(spell(line.subspan(first, at - first)));
      }
    }
    return names;
  }

  [[nodiscard]] std::optional<DeclaredName> start() const {
    const auto named = std::ranges::find(definitions_, Type::kName, &Definition::type);
    if (named != definitions_.end()) return DeclaredName{spell(named->value), named->value.front().position};
    if (tuple_.empty()) return std::nullopt;
    const std::set<std::string> left_sides = all_left_sides();
    const bool only_third_has_rules =
        left_sides.contains(spell(tuple_[2])) && !left_sides.contains(spell(tuple_[3]));
    const bool rules_come_last =
        is_rules(tuple_[3]) || (only_third_has_rules && !is_rules(tuple_[2]) &&
                                is_among(lowercase(spell(tuple_[3])), kNamesOfRules));
    Atoms part = tuple_[rules_come_last ? 2 : 3];
    if (part.size() > 2 && braced_length(part) == part.size()) part = part.subspan(1, part.size() - 2);
    return DeclaredName{spell(part), part.front().position};
  }

  Reading& reading_;
  std::vector<std::vector<Atom>> lines_;
  std::vector<Atoms> tuple_;
  std::vector<Definition> definitions_;
  std::size_t attempts_ = 0;
};

bool may_declare(Atoms line) {
  return label_length(line) > 0 ||
         (is_among(line.front().text, "( ⟨ <") && line.size() > 1 && (line[1].is("{") || !has_rule(line)));
}

}  // namespace

GrammarDeclarations take_declarations(TextForm& form, Reading& reading) {
  if (std::ranges::none_of(form.lines, may_declare)) return {};
  std::vector<Atom> all;
  for (const std::vector<Atom>& line : form.lines) append(all, line);
  DeclarationReader reader(reading);
  form.lines = reader.scan(all);
  return reader.declarations();
}

}  // namespace nerode
