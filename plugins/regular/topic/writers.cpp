#include "plugins/regular/topic/writers.h"

#include <algorithm>
#include <map>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"
#include "plugins/common/formats/jflap_writer.h"
#include "plugins/regular/theory/constructions.h"
#include "plugins/regular/theory/regex_builder.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular {
namespace {

using Op = Regex::Op;

/// Such as `{p,q}`, `{}` or `∅`.
bool is_set_name(std::string_view name) {
  if (name == "∅" || name == "{}") return true;
  return name.size() <= limits::kNameBytes && name.starts_with('{') && name.ends_with('}') &&
         std::ranges::all_of(split(name.substr(1, name.size() - 2), ','), is_plain_name);
}

/// Sets need no quotes once every state has a move, since that shows them to be names.
std::vector<std::string> state_names(const Automaton& automaton) {
  std::vector<bool> has_move(automaton.states.size());
  for (const Automaton::Transition& move : automaton.transitions) has_move[move.from] = true;
  NameTable names;
  std::vector<std::string> listed;
  for (const Automaton::NamedState& state : automaton.states) names.add(listed.emplace_back(state.name));
  const bool are_sets =
      !has(has_move, false) && names.size() == listed.size() && std::ranges::all_of(listed, is_set_name);
  return are_sets ? listed : spell_states(listed);
}

/// How one notation writes expressions.
struct RegexSigns {
  std::string either;
  std::string between;
  std::string empty_word;
  std::string nothing;
  std::function<std::string(const std::string&)> symbol;
};

int binding_of(Op op) {
  return op == Op::kUnion ? 0 : op == Op::kConcat ? 1 : 2;
}

std::string spell_regex(const Regex& regex, const Alphabet& alphabet, const RegexSigns& signs) {
  if (measure(regex).nodes > limits::kTransitions) throw OutOfBudget();
  /// A node that needs brackets if it binds more loosely than `binding`, or else a sign.
  struct Piece {
    Regex::Index node = 0;
    int binding = 0;
    std::optional<std::string_view> sign;
  };
  std::string text;
  for (std::vector<Piece> pending{{regex.root}}; !pending.empty();) {
    const Piece piece = pending.back();
    pending.pop_back();
    const Regex::Node& node = regex.nodes[piece.node];
    const int binding = binding_of(node.op);
    if (piece.sign) {
      text += *piece.sign;
    } else if (binding < piece.binding) {
      pending.insert(pending.end(), {{.sign = ")"}, {piece.node}, {.sign = "("}});
    } else if (node.op == Op::kUnion || node.op == Op::kConcat) {
      const std::string& sign = node.op == Op::kUnion ? signs.either : signs.between;
      pending.insert(pending.end(), {{node.second, binding}, {.sign = sign}, {node.first, binding}});
    } else if (node.op == Op::kSymbol) {
      text += signs.symbol(alphabet.name(node.symbol));
    } else if (node.op == Op::kEmptyWord || node.op == Op::kNothing) {
      text += node.op == Op::kNothing ? signs.nothing : signs.empty_word;
    } else {
      const char* sign = node.op == Op::kStar ? "*" : node.op == Op::kRepeat ? "⁺" : "?";
      pending.insert(pending.end(), {{.sign = sign}, {node.first, binding}});
    }
  }
  return text;
}

/// The start's rules come first. If it has none, it gets one that never finishes, since a grammar needs one.
std::vector<Rule> rules_in_order(const Grammar& grammar, const Alphabet& alphabet) {
  const Item start = Item::variable(grammar.start);
  std::map<Form, std::size_t> rank{{{start}, 0}};
  for (const Rule& rule : grammar.rules) rank.try_emplace(rule.left, rank.size());
  std::vector<Rule> rules = grammar.rules;
  std::ranges::stable_sort(rules, {}, [&](const Rule& rule) { return rank[rule.left]; });
  if (rules.empty() || rules.front().left != Form{start})
    rules.insert(rules.begin(),
                 {{start}, alphabet.size() > 0 ? Form{Item::terminal(0), start} : Form{start}});
  return rules;
}

/// The variables that the rules mention, and no others.
std::vector<Variable> variables_in(const std::vector<Rule>& rules) {
  std::vector<Variable> used;
  for (const Rule& rule : rules) {
    for (const Form* side : {&rule.left, &rule.right}) {
      for (const Item item : *side) {
        if (item.is_variable()) used.push_back(item.index());
      }
    }
  }
  sort_unique(used);
  return used;
}

class GrammarText {
 public:
  GrammarText(const Grammar& grammar, const Alphabet& alphabet)
      : alphabet_(alphabet),
        rules_(rules_in_order(grammar, alphabet)),
        used_(variables_in(rules_)),
        context_free_(std::ranges::all_of(rules_, &Rule::is_context_free)) {
    name_variables(grammar);
    spaced_ = alphabet.has_long_symbols() || Alphabet(names_).has_long_symbols() ||
              std::ranges::any_of(rules_, [&](const Rule& rule) { return needs_spaces(rule); });
  }

  [[nodiscard]] std::string text(Headers headers) const {
    std::string text = opening_lines(context_free_ ? "cfg" : "unrestricted-grammar", alphabet_, headers);
    if (headers == Headers::kWritten && (!context_free_ || has_undefined_variable()))
      text += header_line("variables", names_);
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      const bool goes_on = i > 0 && rules_[i].left == rules_[i - 1].left;
      text += goes_on ? " | " : (i > 0 ? "\n" : "") + form(rules_[i].left) + " -> ";
      text += form(rules_[i].right);
    }
    return text + '\n';
  }

 private:
  void name_variables(const Grammar& grammar) {
    for (const Variable variable : used_) names_.push_back(grammar.variables[variable]);
    NameTable all = alphabet_.table();
    for (const std::string& name : names_) all.add(name);
    // Where no right side has a space, nothing shows that `AB` is not `A` and `B`.
    const bool has_spaces =
        std::ranges::any_of(rules_, [](const Rule& rule) { return rule.right.size() > 1; });
    const auto splits = [&](std::string_view name) { return !has_spaces && segment(name, all).ambiguous(); };
    names_ = distinct_names(
        names_, alphabet_.table(),
        [&](std::string_view name) { return is_variable_name(name) && !splits(name); },
        [&](std::string_view name) {
          const std::string plain = plain_name(name);
          if (plain.empty() || splits(name)) return std::string("X");
          return is_capital(plain) ? plain : "X_" + plain;
        });
  }

  /// Such as `S'`, `<expr>` or `[p,A,q]`.
  [[nodiscard]] bool is_variable_name(std::string_view name) const {
    if (is_plain_name(name)) return is_capital(name);
    if (!context_free_ || name.size() < 3 || name.size() > limits::kNameBytes / 2) return false;
    const std::string_view inner = name.substr(1, name.size() - 2);
    if (alphabet_.table().has_prefix(name.substr(0, 1))) return false;
    if (name.starts_with('<') && name.ends_with('>'))
      return is_letter(inner) && !has(inner, '\'') && std::ranges::all_of(split(inner, '-'), is_plain_name);
    const auto is_part = [](std::string_view part) {
      return (is_plain_name(part) && !has(part, '\'')) || part == "#" || part == "$";
    };
    const std::vector<std::string_view> parts = split(inner, ',');
    return name.starts_with('[') && name.ends_with(']') && parts.size() > 1 &&
           std::ranges::all_of(parts, is_part);
  }

  [[nodiscard]] bool has_undefined_variable() const {
    std::vector<Variable> heads;
    heads.reserve(rules_.size());
    for (const Rule& rule : rules_) heads.push_back(rule.head());
    sort_unique(heads);
    return heads != used_;
  }

  [[nodiscard]] bool needs_spaces(const Rule& rule) const {
    const auto is_quoted = [&](Item item) { return character_count(name(item)) > 1; };
    return !rule.is_context_free() || std::ranges::any_of(rule.right, is_quoted);
  }

  [[nodiscard]] std::string name(Item item) const {
    if (item.is_variable()) return names_[std::ranges::lower_bound(used_, item.index()) - used_.begin()];
    // At the start of a line, some signs would pass for a comment or a bullet.
    return spell_symbol(alphabet_.name(item.index()), context_free_ ? "()[]+*-=#$%@&!" : "");
  }

  [[nodiscard]] std::string form(const Form& items) const {
    std::vector<std::string> names;
    for (const Item item : items) names.push_back(name(item));
    return items.empty() ? spell_empty_word(alphabet_) : join(names, spaced_ ? " " : "");
  }

  const Alphabet& alphabet_;
  std::vector<Rule> rules_;
  std::vector<Variable> used_;
  /// Of the used variables.
  std::vector<std::string> names_;
  bool context_free_;
  bool spaced_ = false;
};

}  // namespace

std::string write_automaton(const Automaton& automaton, const Alphabet& alphabet, Headers headers) {
  const std::vector<std::string> names = state_names(automaton);
  std::vector<std::string> starts;
  std::vector<std::string> accepting;
  std::vector<bool> in_moves(names.size());
  std::map<State, std::vector<const Automaton::Transition*>> moves_from;
  for (const Automaton::Transition& move : automaton.transitions) {
    moves_from[move.from].push_back(&move);
    in_moves[move.from] = in_moves[move.to] = true;
  }
  for (const State start : automaton.starts) starts.push_back(names[start]);
  for (State state = 0; state < names.size(); ++state) {
    if (automaton.states[state].accepting) accepting.push_back(names[state]);
  }
  std::string text = opening_lines(is_deterministic(automaton) ? "dfa" : "nfa", alphabet, headers);
  if (has(in_moves, false)) text += header_line("states", names);
  text += header_line("start", starts) + header_line("accept", accepting);
  for (const auto& [state, moves] : moves_from) {
    for (const Automaton::Transition* move : moves) {
      const std::string label =
          move->label.empty() ? spell_empty_word(alphabet) : spell_symbol(alphabet.name(move->label.front()));
      text += names[state] + ' ' + label + " -> " + names[move->to] + '\n';
    }
  }
  return text;
}

std::string write_regex(const Regex& regex, const Alphabet& alphabet, Headers headers) {
  const std::string text =
      spell_regex(regex, alphabet,
                  {"|", alphabet.has_long_symbols() ? " " : "", alphabet.contains("ε") ? "()" : "ε",
                   alphabet.contains("∅") ? "\\emptyset" : "∅",
                   [](const std::string& name) { return spell_symbol(name, ""); }});
  return headers == Headers::kOmitted ? text : opening_lines("regex", alphabet, headers) + text + '\n';
}

std::string write_grammar(const Grammar& grammar, const Alphabet& alphabet, Headers headers) {
  return GrammarText(grammar, alphabet).text(headers);
}

std::string write_jflap(const Automaton& automaton, const Alphabet& alphabet, Budget& budget) {
  // A `[` starts a range, so it is written as one. JFLAP misses a λ-move that follows a range.
  const Automaton plain =
      with_single_start(alphabet.contains("[") ? without_epsilon_moves(automaton, budget) : automaton);
  JflapDiagram diagram{.type = "fa", .start = plain.starts.front()};
  for (const Automaton::NamedState& state : plain.states)
    diagram.states.push_back({state.name, state.accepting});
  for (const Automaton::Transition& move : plain.transitions) {
    const std::string label = move.label.empty() ? "" : jflap_symbol(alphabet.name(move.label.front()));
    diagram.transitions.push_back({move.from, move.to, {{"read", label == "[" ? "[[-[]" : label}}});
  }
  return write_jflap_diagram(diagram);
}

std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget) {
  // Simplifying leaves ε only in unions, where JFLAP allows it, and no ∅ unless that is all.
  RegexBuilder builder(budget);
  const RegexBuilder::Term term = builder.add(regex);
  if (term == RegexBuilder::kNothing) fail({}, say::kJflapNoEmptyLanguage());
  const auto symbol = [](const std::string& name) { return jflap_symbol(name, "()+*!["); };
  return write_jflap_expression(spell_regex(builder.regex(term), alphabet, {"+", "", "!", "", symbol}));
}

std::string write_jflap(const Grammar& grammar, const Alphabet& alphabet, Budget& /*budget*/) {
  const std::vector<Rule> rules = rules_in_order(grammar, {});
  const std::vector<Variable> used = variables_in(rules);
  std::vector<std::string> names;
  names.reserve(used.size());
  for (const Variable variable : used) names.push_back(grammar.variables[variable]);
  names = jflap_characters(names, alphabet.table(),
                           [](std::string_view name) { return is_jflap_symbol(name) && is_capital(name); });
  const auto spell = [&](const Form& form) {
    std::string text;
    for (const Item item : form) {
      if (item.is_terminal() && is_capital(jflap_symbol(alphabet.name(item.index()))))
        fail({}, say::kJflapCapitalTerminal(alphabet.name(item.index())));
      text += item.is_terminal() ? alphabet.name(item.index())
                                 : names[std::ranges::lower_bound(used, item.index()) - used.begin()];
    }
    return text;
  };
  std::vector<std::pair<std::string, std::string>> productions;
  productions.reserve(rules.size());
  for (const Rule& rule : rules) productions.emplace_back(spell(rule.left), spell(rule.right));
  return write_jflap_productions(productions);
}

}  // namespace nerode::regular
