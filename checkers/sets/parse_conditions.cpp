#include <array>

#include "checkers/sets/parser.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/phrases.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::sets {
namespace {

constexpr std::array<std::string_view, 4> kOfNumber{"prime", "square", "even", "odd"};
constexpr std::array<std::string_view, 6> kTestsOfWords{"palindrome", "contains",   "starts_with",
                                                        "ends_with",  "startswith", "endswith"};

std::string_view in_english(std::string_view property) {
  if (property == "prim") return "prime";
  if (property == "gerade") return "even";
  return property == "ungerade" ? "odd" : property;
}

}  // namespace

bool Parser::is_predicate(std::string_view name) {
  return has(kOfNumber, name) || has(kTestsOfWords, name);
}

TermId Parser::condition() {
  TermId result = implication();
  while (scanner_.take({",", ";", "where", "with", "mit"}) || scanner_.sees({"for"})) {
    if (!scanner_.sees({"for some", "for all", "for every", "for each", "for any"})) scanner_.take({"for"});
    scanner_.take({"and"});
    result = terms_.both(result, implication());
  }
  return result;
}

/// `for some` is solved for at the top, which is right only where more solutions make more members.
TermId Parser::opposite(TermId condition, std::size_t introduced_before) {
  if (introduced_ != introduced_before) fail(scanner_.position(), say::kSetForAll());
  return terms_.add(Op::kNot, condition);
}

TermId Parser::implication() {
  const Nesting nesting(*this);
  const std::size_t introduced = introduced_;
  const bool with_if = !alphabet_.contains("if") && scanner_.take({"if"});
  const TermId left = disjunction();
  if (with_if) {
    scanner_.take({","});
    expect({"then"});
  }
  if (with_if || scanner_.take({"implies", "=>", "->", "⇒", "→"})) {
    const TermId fails = opposite(left, introduced);
    return terms_.add(Op::kOr, fails, implication());
  }
  const bool exclusive = scanner_.sees({"xor"});
  if (!scanner_.take({"xor", "iff", "<=>", "<->", "⇔", "↔"})) return left;
  const TermId right = disjunction();
  const TermId neither = opposite(terms_.add(Op::kOr, left, right), introduced);
  const TermId same = terms_.add(Op::kOr, terms_.add(Op::kAnd, left, right), neither);
  return exclusive ? terms_.add(Op::kNot, same) : same;
}

TermId Parser::disjunction() {
  TermId result = conjunction();
  while (scanner_.take({"or", ", or", "∨", "||", "\\/", "oder"}))
    result = terms_.add(Op::kOr, result, conjunction());
  return result;
}

TermId Parser::conjunction() {
  TermId result = negation();
  while (scanner_.take({"and", "∧", "&&", "&", "/\\", "und"}) || (prose_ && scanner_.take({"but", "aber"})))
    result = terms_.both(result, negation());
  return result;
}

TermId Parser::negation() {
  const Nesting nesting(*this);
  const std::size_t introduced = introduced_;
  if (scanner_.take({"not", "¬", "!", "nicht"})) return opposite(negation(), introduced);
  if (scanner_.sees({"∀", "forall", "for all", "for every", "for each", "for any"})) {
    fail(scanner_.position(), say::kSetForAll());
  }
  if (scanner_.take({"∃", "exists", "there exists", "there is", "for some"})) return quantified();
  if (scanner_.sees({"if"}) && !alphabet_.contains("if")) return implication();
  if (is_predicate(function_name())) return predicate_call();
  for (const auto read : {&Parser::number_comparison, &Parser::word_comparison}) {
    if (const std::optional<TermId> comparison = attempt(read)) return *comparison;
  }
  expect({"("});
  const TermId inner = condition();
  expect({")"});
  return inner;
}

/// After `exists` or `for some`: names, perhaps the start of a condition on them, and perhaps a colon.
TermId Parser::quantified() {
  const std::size_t start = scanner_.offset();
  do {
    const std::string_view name = scanner_.name();
    if (!is_letter(name) || sees_keyword()) expected(say::kSetAName());
    const std::optional<std::uint32_t> known = names_.variable(name);
    if (known ? terms_.variables[*known].type == Type::kNumber : !NameSplitter::is_usual_word_name(name)) {
      const std::uint32_t index = terms_[variable(name, Type::kNumber)].variable();
      if (std::exchange(origins_[index].introduced, true))
        fail(scanner_.position(), say::kSetIntroducedTwice(name));
    }
    ++introduced_;
    scanner_.skip(name.size());
  } while (scanner_.take({","}));
  TermId result = terms_.add(Op::kTrue);
  if (scanner_.sees({"<", ">", "≤", "≥", "≠", "!=", "∈", "in"})) {
    scanner_.seek(start);
    result = negation();
  }
  return scanner_.take({":", ".", "such that", "with"}) ? terms_.both(result, implication()) : result;
}

TermId Parser::predicate_call() {
  const std::string_view name = function_name();
  scanner_.skip(name.size());
  expect({"("});
  TermId result = has(kOfNumber, name) ? sum() : single_word(Place::kBrackets);
  if (has(kOfNumber, name)) {
    result = number_property(name, result);
  } else if (name == "palindrome") {
    result = terms_.word_test(Op::kSameWord, result, terms_.reversed(result));
  } else {
    expect({","});
    result = has_part(name, result, alternatives(Place::kBrackets));
  }
  expect({")"});
  return result;
}

TermId Parser::divides(TermId divisor, TermId number) {
  const TermId zero = terms_.constant(0);
  const TermId multiple = terms_.add(Op::kEqual, terms_.add(Op::kModulo, number, divisor), zero);
  if (terms_[divisor].op == Op::kConstant && terms_[divisor].value > 0) return multiple;
  return terms_.add(Op::kOr, terms_.add(Op::kEqual, number, zero), multiple);
}

TermId Parser::number_property(std::string_view name, TermId number) {
  if (name == "prime" || name == "square")
    return terms_.add(name == "prime" ? Op::kPrime : Op::kSquare, number);
  return terms_.add(Op::kEqual, terms_.add(Op::kModulo, number, terms_.constant(2)),
                    terms_.constant(name == "odd" ? 1 : 0));
}

/// A list on the left, as in `i, j >= 1`, says the same of each.
TermId Parser::number_comparison() {
  std::vector<TermId> numbers{sum()};
  while (scanner_.take({","})) numbers.push_back(sum());
  const std::size_t start = scanner_.offset();
  TermId result = terms_.add(Op::kTrue);
  for (const TermId number : numbers) {
    scanner_.seek(start);
    result = terms_.both(result, said_of_number(number));
  }
  return result;
}

TermId Parser::said_of_number(TermId number) {
  const bool with_is = scanner_.take({"is", "ist"});
  const bool denied = scanner_.take({"not", "nicht"}) || scanner_.sees({"∉", "∤"});
  if (with_is) scanner_.take({"a"});
  const std::string_view name = in_english(scanner_.name());
  TermId result = kNoTerm;
  if (has(kOfNumber, name)) {
    scanner_.skip(scanner_.name().size());
    result = number_property(name, number);
    if (prose_) scanner_.take({"ist"});
  } else if (scanner_.take({"divisible by", "multiple of"})) {
    result = divides(sum(), number);
  } else if (!scanner_.sees({"||"}) && scanner_.take({"divides", "teilt", "|", "∤"})) {
    result = divides(number, sum());
  } else if (scanner_.take({"in", "∈", "∉"})) {
    result = number_membership(number);
  } else {
    if (with_is || denied) expected(say::kSetAProperty());
    return chain(number);
  }
  return denied ? terms_.add(Op::kNot, result) : result;
}

TermId Parser::number_membership(TermId number) {
  if (!alphabet_.contains("N") && scanner_.take({"ℕ", "N", "Nat", "nat"})) {
    const bool in_pattern =
        pattern_ == kNoTerm || (terms_[number].variables & terms_[pattern_].variables) != 0;
    if (terms_[number].op == Op::kNumberVariable && !in_pattern) {
      origins_[terms_[number].variable()].introduced = true;
      ++introduced_;
    }
    const bool positive = scanner_.take({"+", "^+", "^(+)", "_+", "^{+}"});
    if (!positive) scanner_.take({"_0", "0", "_{0}"});
    const TermId least = terms_.add(Op::kAtMost, terms_.constant(positive ? 1 : 0), number);
    return terms_[number].integral ? least : terms_.both(least, divides(terms_.constant(1), number));
  }
  expect({"{"});
  TermId result = terms_.add(Op::kEqual, number, sum());
  while (scanner_.take({","})) result = terms_.add(Op::kOr, result, terms_.add(Op::kEqual, number, sum()));
  expect({"}"});
  return result;
}

/// As in `0 <= i < j`.
TermId Parser::chain(TermId left) {
  TermId result = terms_.add(Op::kTrue);
  TermId right = kNoTerm;
  for (; const std::optional<TermId> link = number_relation(left, right); left = right) {
    result = terms_.both(result, *link);
  }
  if (right == kNoTerm && scanner_.sees({"=>"})) {
    mismatch(say::kSetExpected(say::kSetAComparison(), "=>").followed_by(say::kDidYouMean(">=")));
  }
  if (right == kNoTerm) expected(say::kSetAComparison());
  check_is_no_shared_range(result);
  return result;
}

/// `1 <= i, j <= 5` may bound both on both sides, or each on one.
void Parser::check_is_no_shared_range(TermId comparison) {
  const Term& term = terms_[comparison];
  const std::size_t comma = scanner_.offset();
  if ((term.op != Op::kLess && term.op != Op::kAtMost) || terms_[term.left].op != Op::kConstant) return;
  if (terms_[term.right].op != Op::kNumberVariable || !scanner_.take({","})) return;
  const bool variable_follows = names_.is_variable(scanner_.name(), Type::kNumber) &&
                                names_.variable(scanner_.name()) != terms_[term.right].variable();
  scanner_.skip(scanner_.name().size());
  if (variable_follows && (scanner_.at_end() || scanner_.sees({"<", "≤", "}", ","}))) {
    fail(scanner_.position(comma), say::kSetSharedRange());
  }
  scanner_.seek(comma);
}

std::optional<TermId> Parser::number_relation(TermId left, TermId& right) {
  if (scanner_.sees({"=>", "<=>", "<->"})) return std::nullopt;
  const auto operand = [&] { return right = sum(); };
  const bool congruent = scanner_.sees({"≡", "≢"});
  const bool differs = scanner_.take({"!=", "≠", "/=", "<>", "≢"});
  if (!differs) {
    if (scanner_.take({"<=", "≤", "=<"})) return terms_.add(Op::kAtMost, left, operand());
    if (scanner_.take({">=", "≥"})) return terms_.add(Op::kAtMost, operand(), left);
    if (scanner_.take({"<"})) return terms_.add(Op::kLess, left, operand());
    if (scanner_.take({">"})) return terms_.add(Op::kLess, operand(), left);
    if (!scanner_.take({"==", "=", "≡"})) return std::nullopt;
  }
  const Position start = scanner_.position();
  TermId same = terms_.add(Op::kEqual, left, operand());
  const Term remainder = terms_[right];
  if (scanner_.take({"(mod", "( mod"})) {
    same = divides(sum(), terms_.add(Op::kSubtract, left, right));
    expect({")"});
  } else if (congruent) {
    if (remainder.op != Op::kModulo) expect({"(mod"});
    same = divides(remainder.right, terms_.add(Op::kSubtract, left, remainder.left));
  } else if (remainder.op == Op::kModulo && terms_[left].op != Op::kModulo &&
             terms_[left].op != Op::kConstant) {
    warn(start, say::kSetModIsOperator());
  }
  return differs ? terms_.add(Op::kNot, same) : same;
}

TermId Parser::word_comparison() {
  std::vector<TermId> words;
  do {
    words.push_back(sequence(Place::kCondition));
    if (!terms_[words.back()].single) mismatch(say::kSetNotOneWord());
  } while (scanner_.take({","}));
  const std::size_t start = scanner_.offset();
  TermId result = terms_.add(Op::kTrue);
  for (const TermId word : words) {
    scanner_.seek(start);
    result = terms_.both(result, said_of_word(word));
  }
  return result;
}

std::optional<TermId> Parser::said_in_prose(TermId word) {
  const TermId empty = terms_.word_test(Op::kSameWord, word, terms_.literal({}));
  if (scanner_.take({"is empty", "ist leer", "leer ist", "leer"})) return empty;
  if (scanner_.take(
          {"is not empty", "is nonempty", "is non-empty", "ist nicht leer", "nicht leer ist", "nicht leer"}))
    return terms_.add(Op::kNot, empty);
  if (scanner_.take({"does not contain"})) return terms_.add(Op::kNot, contains_in_prose(word));
  if (scanner_.take({"contains", "contain", "has", "enthält", "enthaelt", "consists of", "consists",
                     "besteht aus", "besteht"}))
    return contains_in_prose(word);
  // No proof means by `a in vx` that the two are equal.
  if (terms_[word].variables == 0 && scanner_.sees({"in", "∈", "∉", "not in", "nicht in"})) {
    const bool denied = !scanner_.sees({"in", "∈"});
    scanner_.take({"in", "∈", "∉", "not in", "nicht in"});
    const TermId occurs = has_part("contains", single_word(Place::kCondition), word);
    return denied ? terms_.add(Op::kNot, occurs) : occurs;
  }
  return std::nullopt;
}

/// What follows `contains`: perhaps `no` or `only`, and then symbols.
TermId Parser::contains_in_prose(TermId word) {
  if (scanner_.take({"no", "neither", "kein", "keine", "keinen", "weder"}))
    return terms_.add(Op::kNot, symbols_in_prose(Op::kOr, word));
  if (scanner_.take({"only of", "only", "nur aus", "nur"})) return symbols_in_prose(Op::kStar, word);
  scanner_.take({"at least one", "some", "any", "an", "both", "mindestens ein", "mindestens eine", "ein",
                 "eine", "einen"});
  // In `contains a c`, the first is the article.
  const std::size_t start = scanner_.offset();
  if (scanner_.name() == "a" && scanner_.take({"a"}) && !alphabet_.contains(scanner_.next_thing()))
    scanner_.seek(start);
  return symbols_in_prose(Op::kAnd, word);
}

/// A list such as `a's and b's`. With kStar, that the word is made of these. Otherwise that it has them,
/// where `joint` is what `and` means.
TermId Parser::symbols_in_prose(Op joint, TermId word) {
  TermId any = kNoTerm;
  TermId result = kNoTerm;
  for (Op next = joint;;) {
    const std::string_view name = scanner_.name();
    const bool plural = name.ends_with("'s") && alphabet_.read(name.substr(0, name.size() - 2));
    if (plural) scanner_.skip(name.size());
    const TermId part = plural ? terms_.literal(*alphabet_.read(name.substr(0, name.size() - 2)))
                               : sequence(Place::kCondition);
    const TermId occurs = has_part("contains", word, part);
    any = any == kNoTerm ? part : terms_.either(any, part);
    result = result == kNoTerm || joint == Op::kStar ? occurs : terms_.add(next, result, occurs);
    const std::size_t end = scanner_.offset();
    next = scanner_.sees({"and", "und"}) ? joint : Op::kOr;
    const bool joined = scanner_.take({"and", "und", "or", "oder", "nor", "noch"});
    const bool symbol_follows = alphabet_.contains(scanner_.next_thing()) || scanner_.name().ends_with("'s");
    const std::string_view after = trim(scanner_.rest().substr(scanner_.next_thing().size()));
    const bool list_goes_on = after.empty() || after.starts_with(')') || after.starts_with("and ") ||
                              after.starts_with("or ") || after.starts_with("und ") ||
                              after.starts_with("oder ");
    if (joined && symbol_follows && list_goes_on) continue;
    scanner_.seek(end);
    return joint == Op::kStar ? terms_.word_test(Op::kIn, word, terms_.add(Op::kStar, any)) : result;
  }
}

TermId Parser::said_of_word(TermId word) {
  if (const std::optional<TermId> said = prose_ ? said_in_prose(word) : std::nullopt) return *said;
  const bool with_is = scanner_.take({"is"});
  const bool denied = scanner_.take({"not", "does not"}) || scanner_.sees({"∉", "!=", "≠", "<>"});
  if (with_is) scanner_.take({"a"});
  const std::string_view verb = scanner_.name();
  TermId result = kNoTerm;
  if (scanner_.take({"palindrome"})) {
    result = terms_.word_test(Op::kSameWord, word, terms_.reversed(word));
  } else if (scanner_.take({"in", "∈", "∉"})) {
    result = terms_.word_test(Op::kIn, word, alternatives(Place::kCondition));
  } else if (scanner_.take({"contains", "contain", "starts with", "start with", "begins with", "begin with",
                            "ends with", "end with", "ends in", "end in"})) {
    result = has_part(verb, word, sequence(Place::kCondition));
  } else if (scanner_.take({"==", "=", "!=", "≠", "<>"})) {
    result = terms_.word_test(Op::kSameWord, word, sequence(Place::kCondition));
  } else {
    expected(say::kSetAWordComparison());
  }
  return denied ? terms_.add(Op::kNot, result) : result;
}

TermId Parser::has_part(std::string_view verb, TermId word, TermId part) {
  const std::string lower = lowercase(verb);
  const TermId anything = terms_.add(Op::kStar, any_symbol());
  if (lower.starts_with("contain") || lower.starts_with("end"))
    part = terms_.add(Op::kConcat, anything, part);
  if (!lower.starts_with("end")) part = terms_.add(Op::kConcat, part, anything);
  return terms_.word_test(Op::kIn, word, part);
}

}  // namespace nerode::sets
