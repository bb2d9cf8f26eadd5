#include <array>

#include "checkers/sets/parser.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"

namespace nerode::sets {
namespace {

struct Function {
  std::string_view name;
  Op op;
};

constexpr std::array kOfOneNumber{Function{"floor", Op::kFloor}, Function{"nextprime", Op::kNextPrime},
                                  Function{"log", Op::kLogarithm}, Function{"log2", Op::kLogarithm},
                                  Function{"factorial", Op::kFactorial}};
constexpr std::array kOfSeveralNumbers{Function{"min", Op::kMinimum}, Function{"max", Op::kMaximum},
                                       Function{"gcd", Op::kGcd}};
constexpr std::array<std::string_view, 2> kDerived{"abs", "ceil"};
constexpr std::array<std::string_view, 6> kMeasuresOfWords{"len",    "length",  "count",
                                                           "binary", "ternary", "decimal"};

std::optional<Op> find_in(std::span<const Function> functions, std::string_view name) {
  const auto found = std::ranges::find(functions, name, &Function::name);
  return found == functions.end() ? std::nullopt : std::optional(found->op);
}

}  // namespace

TermId Parser::negated(TermId number) {
  return terms_.add(Op::kSubtract, terms_.constant(0), number);
}

TermId Parser::sum() {
  TermId result = product();
  while (scanner_.sees({"+", "-"}) && !scanner_.sees({"->"})) {
    const Op op = scanner_.sees({"+"}) ? Op::kAdd : Op::kSubtract;
    scanner_.skip(1);
    const Position start = scanner_.position();
    const bool bracketed = scanner_.sees({"("});
    const TermId next = product();
    if (!bracketed && terms_[next].op == Op::kModulo) warn(start, say::kSetModBindsTightly());
    result = terms_.add(op, result, next);
  }
  return result;
}

TermId Parser::product() {
  for (TermId result = signed_power();;) {
    if (scanner_.take({"*", "·", "×"})) {
      result = terms_.add(Op::kMultiply, result, signed_power());
    } else if (!scanner_.sees({"/=", "/\\"}) && scanner_.take({"/"})) {
      result = terms_.add(Op::kDivide, result, signed_power());
    } else if (scanner_.take({"div"})) {
      result = terms_.add(Op::kFloor, terms_.add(Op::kDivide, result, signed_power()));
    } else if (scanner_.take({"mod", "%"})) {
      result = terms_.add(Op::kModulo, result, signed_power());
    } else if (const std::optional<TermId> factor = implicit_factor(result)) {
      result = terms_.add(Op::kMultiply, result, *factor);
    } else {
      return result;
    }
  }
}

/// As in `2n`, `n(n + 1)`, `n log n` and `2|w|`.
std::optional<TermId> Parser::implicit_factor(TermId before) {
  if (scanner_.sees({"|"})) {
    if (in_bars_ || terms_[before].op != Op::kConstant || scanner_.sees({"||", "| "})) return std::nullopt;
    return attempt(&Parser::number_in_bars);
  }
  const std::string_view name = scanner_.name();
  const bool named = is_letter(name) && !sees_keyword() &&
                     (!scanner_.after_space() || names_.is_variable(name, Type::kNumber) ||
                      pattern_ == kNoTerm || starts_number_function());
  if (named || (scanner_.sees({"(", "#"}) && !scanner_.sees({"(mod", "( mod"}))) return signed_power();
  return std::nullopt;
}

TermId Parser::signed_power() {
  const Nesting nesting(*this);
  if (scanner_.take({"-"})) return negated(signed_power());
  // In `nm^2` the exponent belongs to the m alone.
  std::optional<TermId> front;
  if (is_letter(scanner_.name()) && !starts_number_function() && !sees_keyword()) {
    const std::vector<std::string_view> names = names_.number_names(scanner_.name());
    for (const std::string_view name : std::span(names).first(names.size() - 1)) {
      const TermId factor = variable(name, Type::kNumber);
      front = front ? terms_.add(Op::kMultiply, *front, factor) : factor;
      scanner_.skip(name.size());
    }
  }
  TermId result = primary();
  while (!scanner_.sees({"!="}) && scanner_.take({"!"})) result = terms_.add(Op::kFactorial, result);
  if (scanner_.take({"^", "**"})) result = terms_.add(Op::kRaise, result, signed_power());
  return front ? terms_.add(Op::kMultiply, *front, result) : result;
}

TermId Parser::primary() {
  if (!scanner_.digits().empty()) return constant();
  if (scanner_.sees({"|"})) return number_in_bars();
  if (scanner_.take({"#"})) return count_after_hash();
  if (scanner_.sees({"(", "{"})) {
    const std::string_view closing = scanner_.sees({"("}) ? ")" : "}";
    scanner_.skip(1);
    const bool in_bars = std::exchange(in_bars_, false);
    const TermId inner = sum();
    in_bars_ = in_bars;
    expect({closing});
    return inner;
  }
  if (starts_number_function()) return number_function();
  const std::string_view name = scanner_.name();
  if (name.empty() || sees_keyword()) expected(say::kSetANumber());
  check_is_no_function();
  const TermId number = variable(name, Type::kNumber);
  scanner_.skip(name.size());
  return number;
}

/// A name of several letters before a bracket is meant as a function.
void Parser::check_is_no_function() {
  const std::string_view name = function_name();
  if (name.size() < 3 || alphabet_.read(name) || names_.word_names(name).size() > 1) return;
  if (name == "reverse" || name == "rev" || name == "bin") expected(say::kSetANumber());
  std::vector<std::string> known{"prime",       "square",    "even",       "odd",     "contains",
                                 "starts_with", "ends_with", "palindrome", "reverse", "bin"};
  for (const Function& function : kOfOneNumber) known.emplace_back(function.name);
  for (const Function& function : kOfSeveralNumbers) known.emplace_back(function.name);
  known.insert(known.end(), kDerived.begin(), kDerived.end());
  known.insert(known.end(), kMeasuresOfWords.begin(), kMeasuresOfWords.end());
  if (is_predicate(name)) expected(say::kSetANumber());
  sort_unique(known);
  fail(scanner_.position(), say::kSetUnknownFunction(abbreviated(name)).followed_by(suggestion(name, known)));
}

TermId Parser::constant() {
  constexpr std::size_t kMostDigits = 18;
  const std::string_view digits = scanner_.digits();
  if (digits.size() > kMostDigits) mismatch(say::kSetNumberTooLong(kMostDigits));
  scanner_.skip(digits.size());
  return terms_.constant(static_cast<std::int64_t>(*parse_natural(digits)));
}

/// A number, a name, or both as in `b^2n`.
TermId Parser::bare_exponent() {
  std::optional<TermId> factor;
  if (!scanner_.digits().empty()) {
    factor = constant();
    const std::string_view letter = first_character(scanner_.name());
    const bool is_word = alphabet_.table().has_prefix(letter) || names_.is_variable(letter, Type::kWord) ||
                         NameSplitter::is_usual_word_name(letter);
    if (scanner_.after_space() || letter.empty() || (is_word && !names_.is_variable(letter, Type::kNumber)))
      return *factor;
  }
  const std::string_view run = scanner_.name();
  if (run.empty()) expected(say::kSetAnExponent());
  const bool raised = scanner_.rest().substr(run.size()).starts_with('^');
  const std::string_view name = names_.exponent_name(run, raised);
  if (name != run && !raised && !names_.variable(name) && names_.mentions(name) == 0) {
    warn(scanner_.position(),
         say::kSetReadAsParts(run, std::string(name) + ' ' + std::string(run.substr(name.size()))));
  }
  const TermId number = variable(name, Type::kNumber);
  scanner_.skip(name.size());
  return factor ? terms_.add(Op::kMultiply, *factor, number) : number;
}

TermId Parser::number_in_bars() {
  expect({"|"});
  if (const std::optional<TermId> length = attempt(&Parser::length_in_bars)) return *length;
  const bool in_bars = std::exchange(in_bars_, true);
  const TermId inner = sum();
  in_bars_ = in_bars;
  expect({"|"});
  return terms_.add(Op::kMaximum, inner, negated(inner));
}

/// `|w|`, or `|w|_a` for a count.
TermId Parser::length_in_bars() {
  const TermId word = sequence(Place::kBrackets);
  if (!terms_[word].single || (terms_[word].variables & terms_.variables_of(Type::kWord)) == 0)
    throw Mismatch();
  expect({"|"});
  if (!scanner_.take({"_"})) return terms_.add(Op::kLength, word);
  return counted(word, counted_subscript());
}

/// `#a(w)`, `#_a(w)`, or just `#a` for the count in the whole pattern.
TermId Parser::count_after_hash() {
  if (scanner_.sees({"("})) return function_of_word("count");
  scanner_.take({"_"});
  const TermId what = counted_subscript();
  if (!scanner_.take({"("})) {
    if (pattern_ == kNoTerm || !terms_[pattern_].single) expect({"("});
    return counted(pattern_, what);
  }
  const TermId word = single_word(Place::kBrackets);
  expect({")"});
  return counted(word, what);
}

TermId Parser::counted_subscript() {
  if (scanner_.sees({"{"})) return *bracketed_word();
  if (scanner_.sees({"'", "\""})) return quoted_word();
  const std::string_view text = scanner_.next_thing();
  const std::optional<Word> word = alphabet_.read(text);
  if (text.empty()) expected(say::kSetAWord());
  if (!word)
    fail(scanner_.position(), say::kNotAWord(abbreviated(text), abbreviated(alphabet_.first_unreadable(text)),
                                             alphabet_.show_symbols()));
  scanner_.skip(text.size());
  return terms_.literal(*word);
}

TermId Parser::counted(TermId word, TermId what) {
  if (!terms_[what].single && terms_[what].op != Op::kAnyOf) fail(scanner_.position(), say::kSetNotOneWord());
  // Counting a variable in a fixed word can only be `count(a, w)` the other way round.
  if (terms_[word].variables == 0 && terms_[what].variables != 0) std::swap(word, what);
  return terms_.add(Op::kCount, word, what);
}

bool Parser::starts_number_function() const {
  const std::string_view name = scanner_.name();
  if (find_in(kOfOneNumber, name) == Op::kLogarithm && !names_.variable(name)) return true;
  if (function_name().empty()) return false;
  return find_in(kOfOneNumber, name) || find_in(kOfSeveralNumbers, name) || has(kDerived, name) ||
         has(kMeasuresOfWords, name) || name.starts_with("n_") || name.starts_with("N_");
}

TermId Parser::number_function() {
  const std::string_view name = scanner_.name();
  // Linz writes n_a(w).
  if (name[1] == '_') return scanner_.skip(1), count_after_hash();
  if (has(kMeasuresOfWords, name)) return scanner_.skip(name.size()), function_of_word(name);
  scanner_.skip(name.size());
  if (!scanner_.take({"("})) return terms_.add(Op::kLogarithm, signed_power());
  const bool in_bars = std::exchange(in_bars_, false);
  const TermId result = function_of_numbers(name);
  in_bars_ = in_bars;
  expect({")"});
  return result;
}

TermId Parser::function_of_word(std::string_view name) {
  const Word digits = digit_symbols(name == "binary"    ? 2
                                    : name == "ternary" ? 3
                                    : name == "decimal" ? 10
                                                        : 0);
  expect({"("});
  TermId result = single_word(Place::kBrackets);
  if (name == "count") {
    expect({","});
    result = counted(result, sequence(Place::kBrackets));
  } else {
    result = terms_.add({.op = digits.empty() ? Op::kLength : Op::kValue, .left = result, .symbols = digits});
  }
  expect({")"});
  return result;
}

TermId Parser::function_of_numbers(std::string_view name) {
  TermId result = sum();
  if (name == "abs") return terms_.add(Op::kMaximum, result, negated(result));
  if (name == "ceil") return negated(terms_.add(Op::kFloor, negated(result)));
  if (const std::optional<Op> op = find_in(kOfOneNumber, name)) return terms_.add(*op, result);
  expect({","});
  do {
    result = terms_.add(*find_in(kOfSeveralNumbers, name), result, sum());
  } while (scanner_.take({","}));
  return result;
}

}  // namespace nerode::sets
