#include "plugins/context_free/formats/sets_text.h"

#include <array>

#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/rule_lines.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/step_text.h"

namespace nerode::context_free {
namespace {

/// In the order of SetType.
constexpr std::array<std::string_view, 7> kNames{"nullable",   "generating", "reachable", "useless",
                                                 "unit pairs", "FIRST",      "FOLLOW"};
constexpr std::array<std::string_view, 7> kExamples{
    "nullable: {S, A}",           "generating: {S, A}", "reachable: {S, A}", "useless: {A, B}",
    "unit pairs: (S, A), (A, B)", "FIRST(S) = {a, ε}",  "FOLLOW(S) = {b, $}"};

/// How a name starts, in English and German, in small letters and without separators.
constexpr std::array<std::pair<std::string_view, SetType>, 15> kStems{{
    {"null", SetType::kNullable},
    {"generating", SetType::kGenerating},
    {"productive", SetType::kGenerating},
    {"erzeugend", SetType::kGenerating},
    {"produktiv", SetType::kGenerating},
    {"terminierend", SetType::kGenerating},
    {"reachable", SetType::kReachable},
    {"erreichbar", SetType::kReachable},
    {"useless", SetType::kUseless},
    {"nutzlos", SetType::kUseless},
    {"unit", SetType::kUnitPairs},
    {"ketten", SetType::kUnitPairs},
    {"einheitspaar", SetType::kUnitPairs},
    {"first", SetType::kFirst},
    {"follow", SetType::kFollow},
}};

std::optional<SetType> type_at(Atoms atoms) {
  constexpr std::size_t kLongestStem = 12;
  const std::string text = lowercase(spell(atoms.first(std::min(atoms.size(), kLongestStem))));
  const auto* stem =
      std::ranges::find_if(kStems, [&](const auto& entry) { return text.starts_with(entry.first); });
  return stem == kStems.end() ? std::nullopt : std::optional(stem->second);
}

/// The number of atoms before the first `:` or `=`, or all.
std::size_t label_length(Atoms atoms) {
  return std::ranges::find_if(atoms, [](const Atom& atom) { return atom.is(":") || atom.is("="); }) -
         atoms.begin();
}

bool is_punctuation(const Atom& atom) {
  return atom.is(",") || atom.is(";") || atom.is(".");
}

/// Splits a line behind each `}` that only punctuation keeps from its end, or from the name of another set.
std::vector<Atoms> entries_of(Atoms line) {
  std::vector<Atoms> entries;
  for (std::size_t at = 0; at < line.size();) {
    if (!line[at++].is("}")) continue;
    const std::size_t next = at < line.size() && is_punctuation(line[at]) ? at + 1 : at;
    if (next < line.size() && !type_at(line.subspan(next))) continue;
    entries.push_back(line.first(at));
    line = line.subspan(next);
    at = 0;
  }
  if (!line.empty()) entries.push_back(line);
  return entries;
}

class SetsReader {
 public:
  SetsReader(const Grammar& grammar, const Alphabet& alphabet, const std::vector<SetType>& asked)
      : grammar_(grammar), alphabet_(alphabet), asked_(asked), names_(grammar, alphabet) {
    if (asked.size() == 1) current_ = asked.front();
  }

  std::map<SetName, WrittenSet> read(std::string_view text) {
    StepText scanned(text, names_in(grammar_, alphabet_));
    for (const std::vector<Atom>& line : scanned.form().lines) {
      for (const Atoms entry : entries_of(line)) read_entry(entry);
    }
    for (auto& [name, set] : sets_) sort_unique(set.members);
    return std::move(sets_);
  }

 private:
  void read_entry(Atoms entry) {
    const Position position = entry.front().position;
    std::vector<Atoms> labels;
    // `FIRST(E) = FIRST(T) = {a}` names two sets.
    for (std::size_t length = 0;
         (labels.empty() || type_at(entry)) && (length = label_length(entry)) < entry.size();) {
      if (length == 0 || labels.size() > 2 * grammar_.variables.size()) fail_unknown(position);
      labels.push_back(entry.first(length));
      entry = entry.subspan(length + 1);
    }
    if (labels.empty() && is_heading(entry)) {
      current_ = type_at(entry);
    } else if (labels.empty()) {
      if (!current_ || is_per_variable(*current_)) fail_unknown(position);
      append(set_for({*current_}, position).members, members_in(entry, *current_));
    } else if (entry.empty() && is_heading(labels.front()) && is_per_variable(*type_at(labels.front()))) {
      current_ = type_at(labels.front());
    } else {
      for (const Atoms label : labels) read_set(label, entry);
    }
  }

  /// The name of a type of set with no variable in it, as in `FIRST sets`.
  [[nodiscard]] bool is_heading(Atoms atoms) const {
    if (!type_at(atoms) || has_sign(atoms, "(") || has_sign(atoms, "{") || has_sign(atoms, "[")) return false;
    const std::string text = spell(atoms);
    return !has(grammar_.variables, split_at_spaces(text).back());
  }

  void read_set(Atoms label, Atoms value) {
    const Position position = label.front().position;
    const std::optional<SetType> named = type_at(label);
    if (named) current_ = named;
    if (!current_) fail_unknown(position);
    const std::optional<Variable> owner = owner_in(label);
    const bool needs_owner = is_per_variable(*current_);
    if (owner && *current_ == SetType::kUnitPairs) return add_pairs(*owner, value, position);
    // A set that is the only one asked for may go by a letter, as in `N = {S}`.
    const bool is_letter_name = asked_.size() == 1 && (label.size() == 1 || label[1].is("_"));
    if (needs_owner ? !owner : !named && !is_letter_name) fail_unknown(position);
    const SetName name{*current_, needs_owner ? *owner : 0};
    if (!sets_.emplace(name, WrittenSet{members_in(value, name.type), position}).second) {
      fail(position, say::kSetTwice(show_set_name(name, grammar_)));
    }
  }

  /// The variable in a label such as `FIRST(S)`, `FOLLOW S`, `unit(S)` or, under a heading, `S`.
  std::optional<Variable> owner_in(Atoms label) {
    const auto itself = std::ranges::find(grammar_.variables, spell(label));
    if (itself != grammar_.variables.end()) return static_cast<Variable>(itself - grammar_.variables.begin());
    const std::optional<SetType> type = type_at(label);
    const bool lists_pairs = type == SetType::kUnitPairs && has_sign(label, "(");
    if (!type || (!is_per_variable(*type) && !lists_pairs)) return std::nullopt;
    const auto opening = std::ranges::find_if(label.subspan(1), [&](const Atom& atom) {
      return atom.is("(") || atom.is("[") || (atom.after_space && is_per_variable(*type));
    });
    const std::vector<Variable> variables = names_.variables(unwrapped({opening, label.end()}, "[", "]"));
    return variables.size() == 1 ? std::optional(variables.front()) : std::nullopt;
  }

  WrittenSet& set_for(SetName name, Position position) {
    return sets_.try_emplace(name, WrittenSet{{}, position}).first->second;
  }

  void add_pairs(Variable from, Atoms targets, Position position) {
    WrittenSet& pairs = set_for({SetType::kUnitPairs}, position);
    for (const Member& target : members_in(targets, SetType::kReachable)) {
      if (target.first != from) pairs.members.emplace_back(from, target.first);
    }
  }

  [[noreturn]] void fail_unknown(Position position) const {
    std::vector<std::string> names;
    names.reserve(asked_.size());
    for (const SetType type : asked_) names.push_back(show_set_type(type));
    fail(position, say::kUnknownSet(list_of(names)));
  }

  std::vector<Member> members_in(Atoms value, SetType type) {
    if (!value.empty() && value.front().is("{") && !value.back().is("}")) {
      fail(value.front().position, say::kNeverClosed("{"));
    }
    const std::string text = spell(value);
    const bool is_nothing = means_none(text) || is_empty_mark(text) || text == "empty" || text == "leer";
    if (is_nothing && !alphabet_.contains(text) && !has(grammar_.variables, text)) return {};
    const bool in_square_brackets = !names_in_brackets_ && is_wrapped(value, "[", "]");
    const Atoms listed = in_square_brackets ? unwrapped(value, "[", "]") : unwrapped(value, "{", "}");
    if (is_per_variable(type)) return lookaheads_in(listed, type);
    const std::vector<Variable> variables = names_.variables(listed);
    const bool paired = type == SetType::kUnitPairs;
    if (paired && variables.size() % 2 == 1) fail(value.front().position, say::kHalfAPair());
    std::vector<Member> members;
    for (std::size_t i = 0; i < variables.size(); i += paired ? 2 : 1) {
      if (!paired || variables[i] != variables[i + 1])
        members.emplace_back(variables[i], paired ? variables[i + 1] : 0);
    }
    return members;
  }

  [[nodiscard]] std::vector<Member> lookaheads_in(Atoms listed, SetType type) const {
    std::vector<Member> members;
    // A comma is a terminal where no member stands before it, as in `{a, ,}`.
    for (bool after_member = false; !listed.empty();) {
      std::size_t length = 1;
      const bool is_comma = listed.front().is(",");
      while (!is_comma && length < listed.size() && !listed[length].after_space && !listed[length].is(","))
        ++length;
      after_member = !is_comma || (!after_member && alphabet_.contains(","));
      if (after_member && !listed.front().is("∅"))
        members.emplace_back(lookahead(listed.first(length), type), 0);
      listed = listed.subspan(length);
    }
    return members;
  }

  [[nodiscard]] Symbol lookahead(Atoms atoms, SetType type) const {
    constexpr std::array<std::string_view, 6> kEndMarks{"$", "#", "⊣", "eof", "EOF", "\\$"};
    std::string text;
    for (const Atom& atom : atoms) text += atom.text;
    if (const auto symbol = alphabet_.find(text)) return *symbol;
    if (!names_empty_word(text) && !has(kEndMarks, text)) {
      fail(atoms.front().position, say::kNotALookahead(abbreviated(text), alphabet_.show_symbols()));
    }
    return names_empty_word(text) == (type == SetType::kFirst) ? kNoSymbol : kMisplacedMark;
  }

  const Grammar& grammar_;
  const Alphabet& alphabet_;
  const std::vector<SetType>& asked_;
  FormReader names_;
  bool names_in_brackets_ = names_in(grammar_, alphabet_).table().has_prefix("[");
  /// What a line without the name of a set belongs to.
  std::optional<SetType> current_;
  std::map<SetName, WrittenSet> sets_;
};

}  // namespace

std::map<SetName, WrittenSet> read_sets_text(std::string_view text, const Grammar& grammar,
                                             const Alphabet& alphabet, const std::vector<SetType>& asked) {
  std::vector<std::string_view> examples;
  examples.reserve(asked.size());
  for (const SetType type : asked) examples.push_back(kExamples[static_cast<std::size_t>(type)]);
  return expecting(join(examples, "`, `"), [&] { return SetsReader(grammar, alphabet, asked).read(text); });
}

std::string show_set_type(SetType type) {
  return std::string(kNames[static_cast<std::size_t>(type)]);
}

std::string show_set_name(SetName name, const Grammar& grammar) {
  return show_set_type(name.type) +
         (is_per_variable(name.type) ? '(' + grammar.variables[name.variable] + ')' : "");
}

std::string show_member(Member member, SetType type, const Grammar& grammar, const Alphabet& alphabet) {
  const auto [first, second] = member;
  if (type == SetType::kUnitPairs)
    return '(' + grammar.variables[first] + ", " + grammar.variables[second] + ')';
  if (!is_per_variable(type)) return grammar.variables[first];
  if (first < alphabet.size()) return alphabet.name(first);
  return (first == kNoSymbol) == (type == SetType::kFirst) ? "ε" : "$";
}

}  // namespace nerode::context_free
