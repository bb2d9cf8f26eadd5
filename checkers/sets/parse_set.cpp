#include "checkers/sets/parser.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"

namespace nerode::sets {

SetDefinition Parser::read_set() {
  const TermId condition = whole(&Parser::set_builder);
  SetDefinition set{.pattern = pattern_, .condition = condition, .symbols = alphabet_.size()};
  for (const TermId power : terms_.parts(pattern_, Op::kPower)) set.exponents.push_back(terms_[power].right);
  sort_unique(set.exponents);
  set.terms = terms_;
  return set;
}

/// Sets the pattern and returns the condition, as do the next two.
TermId Parser::set_builder() {
  // A name for the language, as in `L_1 = { … }`.
  const std::size_t start = scanner_.offset();
  if (scanner_.name().starts_with('L') && !alphabet_.contains("L")) {
    scanner_.skip(scanner_.name().size());
    if (!scanner_.take({":=", "="})) scanner_.seek(start);
  }
  const bool braced = take_outer_brace();
  TermId condition = set_body();
  if (braced) expect({"}"});
  expect_end();
  substitute_definitions(condition);
  check_variables(condition);
  check_repetitions();
  replace_numerals(condition);
  return condition;
}

/// In `{a, b}* c` the first brace is part of the pattern.
bool Parser::take_outer_brace() {
  const std::string_view text = trim(scanner_.rest());
  if (!text.starts_with('{')) return false;
  int depth = 0;
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    const bool quoted = i > 0 && (text[i - 1] == '\'' || text[i - 1] == '"') && text[i + 1] == text[i - 1];
    if (!quoted && text[i] == '{') ++depth;
    if (!quoted && text[i] == '}' && --depth == 0) return false;
  }
  return scanner_.take({"{"});
}

TermId Parser::set_body() {
  TermId condition = terms_.add(Op::kTrue);
  pattern_ = scanner_.sees({"}"}) ? terms_.any_of({}) : sequence(Place::kPattern);
  for (;;) {
    if (scanner_.take({"∪"})) {
      pattern_ = terms_.either(pattern_, sequence(Place::kPattern));
    } else if (const std::optional<TermId> more =
                   scanner_.sees({","}) ? attempt(&Parser::further_pattern) : std::nullopt) {
      pattern_ = terms_.either(pattern_, *more);
    } else {
      break;
    }
  }
  if (scanner_.take({"∈", "in"})) {
    if (!terms_[pattern_].single) mismatch(say::kSetNotOneWord());
    condition = terms_.word_test(Op::kIn, pattern_, sequence(Place::kPattern));
  }
  const std::size_t separator = scanner_.offset();
  if (scanner_.sees({"for some"}) ||
      scanner_.take({"|", ":", ",", ";", "where", "with", "such that", "for", "mit"})) {
    return terms_.both(condition, condition_after(separator));
  }
  if (!scanner_.at_end() && !scanner_.sees({"}"})) expected(say::kSetABar());
  return condition;
}

TermId Parser::condition_after(std::size_t separator) {
  if (const std::optional<TermId> read = attempt(&Parser::condition)) return *read;
  if (scanner_.text()[separator] == '|' && attempt(&Parser::only_alternatives)) {
    fail(scanner_.position(separator), say::kSetBarStartsCondition());
  }
  throw Mismatch();
}

TermId Parser::only_alternatives() {
  const TermId pattern = alternatives(Place::kCondition);
  if (!scanner_.at_end() && !scanner_.sees({"}"})) throw Mismatch();
  return pattern;
}

/// After a comma comes either another pattern, as in `{ab, ba}`, or the condition.
TermId Parser::further_pattern() {
  expect({","});
  const TermId pattern = sequence(Place::kPattern);
  if (!scanner_.at_end() && !scanner_.sees({",", "|", ":", "}"})) throw Mismatch();
  return pattern;
}

/// Turns `w | w = x x^R` into `x x^R`, so that all word variables are found by matching the pattern.
void Parser::substitute_definitions(TermId& condition) {
  for (std::size_t round = 0; round < kMostVariables; ++round) {
    const VariableSet in_pattern = terms_[pattern_].variables;
    const auto defines = [&](TermId name, TermId value) {
      return terms_[name].op == Op::kWordVariable && (terms_[name].variables & in_pattern) != 0 &&
             terms_[value].single && (terms_[value].variables & ~in_pattern) != 0 &&
             (terms_[value].variables & terms_[name].variables) == 0;
    };
    for (const TermId conjunct : terms_.conjuncts(condition)) {
      if (terms_[conjunct].op != Op::kSameWord) continue;
      auto [name, value] = std::pair(terms_[conjunct].left, terms_[conjunct].right);
      if (!defines(name, value)) std::swap(name, value);
      // Equal to a bare unknown name, it is far more likely a typing error.
      if (!defines(name, value) || terms_[value].is_word_variable()) continue;
      condition = terms_.replaced(terms_.replaced(condition, conjunct, terms_.add(Op::kTrue)), name, value);
      pattern_ = terms_.replaced(pattern_, name, value);
      break;
    }
  }
}

/// Turns `bin(n)` in the pattern into a word variable with that value.
void Parser::replace_numerals(TermId& condition) {
  for (const TermId id : terms_.parts(pattern_, Op::kNumeral)) {
    const Term numeral = terms_[id];
    const TermId word = variable(' ' + std::to_string(id), Type::kWord);
    const TermId forwards = numeral.value == 1 ? terms_.reversed(word) : word;
    const TermId value = terms_.add({.op = Op::kValue, .left = forwards, .symbols = numeral.symbols});
    const TermId canonical = terms_.add({.op = Op::kNumeral, .left = value, .symbols = numeral.symbols});
    pattern_ = terms_.replaced(pattern_, id, word);
    condition = terms_.both(condition, terms_.both(terms_.add(Op::kSameWord, forwards, canonical),
                                                   terms_.add(Op::kEqual, value, numeral.left)));
  }
}

/// `(a^n b^n)*` is easily taken for the star of a^n b^n.
void Parser::check_repetitions() {
  TermId outside = pattern_;
  for (const TermId star : terms_.parts(pattern_, Op::kStar)) {
    if (terms_[star].variables != 0) outside = terms_.replaced(outside, star, terms_.literal({}));
  }
  for (std::uint32_t index = 0; index < origins_.size(); ++index) {
    if (!includes(terms_[pattern_].variables & ~terms_[outside].variables, index)) continue;
    warn(origins_[index].position, say::kSetSameInEachRepetition(terms_.variables[index].name));
  }
}

void Parser::check_variables(TermId condition) {
  VariableSet bound = terms_[pattern_].variables & terms_.variables_of(Type::kNumber);
  for (const Op op : {Op::kWordVariable, Op::kReversedVariable}) {
    for (const TermId word : terms_.parts(pattern_, op)) bound |= terms_[word].variables;
  }
  std::vector<std::string> bound_names;
  for (std::uint32_t index = 0; index < origins_.size(); ++index) {
    if (includes(bound, index)) bound_names.push_back(terms_.variables[index].name);
  }
  const VariableSet used = terms_[pattern_].variables | terms_[condition].variables;
  for (std::uint32_t index = 0; index < origins_.size(); ++index) {
    const auto& [name, type] = terms_.variables[index];
    if (!includes(used & ~bound, index) || (type == Type::kNumber && origins_[index].introduced)) continue;
    Message complaint = type == Type::kNumber
                            ? say::kSetUnboundNumber(abbreviated(name))
                            : say::kSetUnboundWord(abbreviated(name), alphabet_.show_symbols());
    if (!bound_names.empty()) complaint = complaint.followed_by(say::kSetPatternHas(list_of(bound_names)));
    fail(origins_[index].position, complaint);
  }
}

}  // namespace nerode::sets
