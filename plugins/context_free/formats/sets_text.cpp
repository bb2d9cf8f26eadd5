#include "plugins/context_free/formats/sets_text.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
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

class SetsReader {
 public:
  SetsReader(const Grammar& grammar, const Alphabet& alphabet, const std::vector<SetType>& asked)
      : grammar_(grammar), alphabet_(alphabet), asked_(asked), names_(grammar, alphabet) {}

  std::map<SetName, WrittenSet> read(std::string_view text) {
    const TextForm form = scan_steps(text);
    for (const std::vector<Atom>& line : form.lines) read_line(line);
    for (auto& [name, set] : sets_) sort_unique(set.members);
    return std::move(sets_);
  }

 private:
  void read_line(Atoms line) {
    const Position position = line.front().position;
    const auto sign =
        std::ranges::find_if(line, [](const Atom& atom) { return atom.is(":") || atom.is("="); });
    if (sign == line.end()) {
      if (asked_.size() > 1 || is_per_variable(asked_.front())) fail_unknown(position);
      WrittenSet& set = sets_.try_emplace({asked_.front()}, WrittenSet{{}, position}).first->second;
      return append(set.members, members_in(line, asked_.front()));
    }
    const SetName name = name_in({line.begin(), sign}, position);
    if (!sets_.emplace(name, WrittenSet{members_in({sign + 1, line.end()}, name.type), position}).second) {
      fail(position, say::kSetTwice(show_set_name(name, grammar_)));
    }
  }

  SetName name_in(Atoms label, Position position) {
    const std::string text = lowercase(spell(label));
    const auto* stem =
        std::ranges::find_if(kStems, [&](const auto& entry) { return text.starts_with(entry.first); });
    if (stem == kStems.end()) fail_unknown(position);
    if (!is_per_variable(stem->second)) return {stem->second};
    const auto opening = std::ranges::find_if(
        label.subspan(1), [](const Atom& atom) { return atom.is("(") || atom.after_space; });
    const std::vector<Variable> variables = names_.variables({opening, label.end()});
    if (variables.size() != 1) fail_unknown(position);
    return {stem->second, variables.front()};
  }

  [[noreturn]] void fail_unknown(Position position) const {
    std::vector<std::string> names;
    for (const SetType type : asked_) names.push_back(show_set_type(type));
    fail(position, say::kUnknownSet(list_of(names)));
  }

  std::vector<Member> members_in(Atoms value, SetType type) {
    if (!value.empty() && value.front().is("{") && !value.back().is("}")) {
      fail(value.front().position, say::kNeverClosed("{"));
    }
    const Atoms listed = unwrapped(value, "{", "}");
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
