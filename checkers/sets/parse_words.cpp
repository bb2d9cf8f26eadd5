#include <numeric>

#include "checkers/formats/phrases.h"
#include "checkers/formats/reading.h"
#include "checkers/sets/parser.h"
#include "checkers/sets/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"

namespace nerode::sets {
namespace {

/// As symbols, these always need quotes.
constexpr std::string_view kStructure = "(){}^|,'\"";

bool starts_word(std::string_view text) {
  return is_letter_or_digit(text) ||
         (!text.empty() && std::string_view("({'\"").find(text.front()) != std::string::npos);
}

}  // namespace

TermId Parser::any_symbol() {
  Word all(alphabet_.size());
  std::iota(all.begin(), all.end(), 0);
  return terms_.any_of(std::move(all));
}

Word Parser::digit_symbols(std::uint32_t base) {
  Word digits;
  for (std::uint32_t digit = 0; digit < base; ++digit) {
    digits.push_back(alphabet_.find(std::to_string(digit)).value_or(alphabet_.size()));
  }
  if (has(digits, alphabet_.size()))
    fail(scanner_.position(), say::kSetNoDigits(base - 1, alphabet_.show_symbols()));
  return digits;
}

TermId Parser::alternatives(Place place) {
  TermId result = sequence(place);
  while (!scanner_.sees({"||"}) && scanner_.take({"|", "∪", "+"}))
    result = terms_.either(result, sequence(place));
  return result;
}

TermId Parser::single_word(Place place) {
  const std::size_t start = scanner_.offset();
  const TermId word = sequence(place);
  if (!terms_[word].single) fail(scanner_.position(start), say::kSetNotOneWord());
  return word;
}

TermId Parser::sequence(Place place) {
  const Nesting nesting(*this);
  std::vector<TermId> factors;
  while (take_factors(place, factors)) {
    factors.back() = with_suffixes(factors.back(), place);
    if (!alphabet_.contains("·")) scanner_.take({"·"});
  }
  if (factors.empty()) expected(say::kSetAWord());
  return terms_.concat(factors);
}

/// The symbol that comes next, if it is not all letters and digits, and is no operator in this place.
std::string_view Parser::sign_symbol(Place place, bool first) const {
  std::string_view longest;
  for (const std::string& symbol : alphabet_.names()) {
    if (symbol.size() > longest.size() && scanner_.rest().starts_with(symbol) &&
        symbol.size() > scanner_.name().size()) {
      longest = symbol;
    }
  }
  if (longest.size() == 1 && kStructure.find(longest) != std::string::npos) return {};
  const bool is_operator =
      scanner_.sees({"=", "!=", "<>", "≠", "∈", "∉", "∧", "∨", "&", "⇒", "→", "->", ";"});
  return place == Place::kCondition && !first && is_operator ? std::string_view() : longest;
}

bool Parser::take_factors(Place place, std::vector<TermId>& factors) {
  const std::string_view name = scanner_.name();
  if (const std::string_view sign = sign_symbol(place, factors.empty()); !sign.empty()) {
    factors.push_back(terms_.literal({*alphabet_.find(sign)}));
    scanner_.skip(sign.size());
  } else if (scanner_.sees({"'", "\""})) {
    factors.push_back(quoted_word());
  } else if (scanner_.take({"ε"})) {
    factors.push_back(terms_.literal({}));
  } else if (scanner_.take({"∅"})) {
    factors.push_back(terms_.any_of({}));
  } else if (!alphabet_.read("Sigma") && scanner_.take({"Σ", "Sigma"})) {
    factors.push_back(any_symbol());
  } else if (const std::optional<TermId> inner = name.empty() ? bracketed_word() : word_function()) {
    factors.push_back(*inner);
  } else {
    const bool as_symbols = (factors.empty() || place != Place::kCondition) && alphabet_.read(name);
    if (name.empty() || (sees_keyword() && !as_symbols)) return false;
    take_names(factors);
  }
  return true;
}

std::optional<TermId> Parser::bracketed_word() {
  const Position start = scanner_.position();
  if (scanner_.take({"("})) {
    if (scanner_.sees({"^"}) && alphabet_.contains("(")) fail(start, say::kSetQuoteSymbol("("));
    const TermId inner = scanner_.sees({")"}) ? terms_.literal({}) : alternatives(Place::kBrackets);
    expect({")"});
    if (alphabet_.contains("(") && !scanner_.sees({"^", "*", "+", "?"}))
      warn(start, say::kSetBracketsGroup());
    return inner;
  }
  if (!scanner_.take({"{"})) return std::nullopt;
  if (scanner_.take({"}"})) return terms_.any_of({});
  TermId inner = sequence(Place::kBrackets);
  while (scanner_.take({","})) inner = terms_.either(inner, sequence(Place::kBrackets));
  if (scanner_.sees({"|", ":"})) fail(scanner_.position(), say::kSetInsideSet());
  expect({"}"});
  return inner;
}

std::optional<TermId> Parser::word_function() {
  const std::string_view name = function_name();
  const bool reverses = name == "reverse" || name == "rev";
  if ((!reverses && name != "bin") || alphabet_.read(name)) return std::nullopt;
  const Word digits = reverses ? Word() : digit_symbols(2);
  scanner_.skip(name.size());
  expect({"("});
  const TermId word = reverses ? terms_.reversed(alternatives(Place::kBrackets))
                               : terms_.add({.op = Op::kNumeral, .left = sum(), .symbols = digits});
  expect({")"});
  return word;
}

TermId Parser::quoted_word() {
  const std::string_view rest = scanner_.rest();
  const std::size_t end = rest.find(rest.front(), 1);
  if (end == std::string::npos) fail(scanner_.position(), say::kUnclosedQuote(rest.substr(0, 1)));
  const std::string_view text = rest.substr(1, end - 1);
  const std::optional<Word> word = alphabet_.read(text);
  if (!word) {
    fail(scanner_.position(), say::kNotAWord(abbreviated(text), abbreviated(alphabet_.first_unreadable(text)),
                                             alphabet_.show_symbols()));
  }
  scanner_.skip(end + 1);
  return terms_.literal(*word);
}

void Parser::take_names(std::vector<TermId>& factors) {
  const std::string_view run = scanner_.name();
  const Position position = scanner_.position();
  check_name(run.substr(0, alphabet_.read(run) ? 0 : run.size()), position);
  if (const std::optional<Word> word =
          names_.is_variable(run, Type::kWord) ? std::nullopt : alphabet_.read(run)) {
    // An exponent belongs to the last symbol alone.
    if (word->empty()) factors.push_back(terms_.literal({}));
    for (const Symbol symbol : *word) factors.push_back(terms_.literal({symbol}));
    return scanner_.skip(run.size());
  }
  const Segmentation split = segment(run, alphabet_.table());
  if (split.ambiguous() &&
      std::ranges::all_of(split.parts, [&](auto part) { return alphabet_.contains(part); })) {
    fail_two_splits(run, split.parts, split.rival, position);
  }
  take_names_with_variables(run, factors);
}

void Parser::take_names_with_variables(std::string_view run, std::vector<TermId>& factors) {
  const Position position = scanner_.position();
  const std::vector<std::string_view> parts = names_.word_names(run);
  bool guessed = false;
  for (const std::string_view part : parts) {
    const std::optional<Symbol> symbol =
        names_.is_variable(part, Type::kWord) ? std::nullopt : alphabet_.find(part);
    if (!symbol && !is_letter(part)) {
      mismatch(say::kNotAWord(part, alphabet_.first_unreadable(part), alphabet_.show_symbols()));
    }
    const bool is_new = !symbol && !names_.variable(part);
    guessed = guessed || (is_new && parts.size() > 1 && names_.mentions(part) == 0);
    if (is_new && parts.size() == 1 && looks_like_symbols(part)) {
      if (pattern_ != kNoTerm && part.size() > 1)
        mismatch(say::kSetUnboundWord(part, alphabet_.show_symbols()));
      warn(position, say::kSetReadAsVariable(part, alphabet_.show_symbols()));
    }
    factors.push_back(symbol ? terms_.literal({*symbol}) : variable(part, Type::kWord));
    scanner_.skip(part.size());
  }
  if (guessed) warn(position, say::kSetReadAsParts(run, join(parts, " ")));
}

/// Whether a new variable may well be a symbol that the alphabet lacks.
bool Parser::looks_like_symbols(std::string_view name) const {
  const bool from_start_of_alphabet = name.find_first_not_of("abcde") == std::string::npos;
  return from_start_of_alphabet || (names_.mentions(name) == 1 && !NameSplitter::is_usual_word_name(name));
}

TermId Parser::with_suffixes(TermId base, Place place) {
  for (bool raised = false;;) {
    // Where `*` is a symbol, it repeats only a bracket or a symbol that it touches.
    const bool star_is_symbol = alphabet_.contains("*") && (scanner_.after_space() || raised);
    if (scanner_.take({"^"})) {
      base = with_superscript(base, raised);
    } else if (!star_is_symbol && scanner_.sees({"*"})) {
      if (alphabet_.contains("*")) warn(scanner_.position(), say::kSetStarRepeats());
      scanner_.skip(1);
      base = terms_.add(Op::kStar, base);
    } else if (!alphabet_.contains("?") && scanner_.take({"?"})) {
      base = terms_.either(base, terms_.literal({}));
    } else if (take_repeating_plus(place, raised)) {
      base = terms_.add(Op::kConcat, base, terms_.add(Op::kStar, base));
    } else {
      return base;
    }
  }
}

bool Parser::take_repeating_plus(Place place, bool raised) {
  if (!scanner_.sees({"+"}) || alphabet_.contains("+")) return false;
  const std::size_t start = scanner_.offset();
  if (raised && place == Place::kPattern) fail(scanner_.position(), say::kSetBracketExponent());
  scanner_.skip(1);
  if (!starts_word(scanner_.rest()) || sees_keyword() || plus_ == "repeat") return true;
  if (plus_ == "union") {
    scanner_.seek(start);
    return false;
  }
  // One `+` that can only repeat, as the last in `a+ b+`, settles them all.
  const std::string_view text = scanner_.text();
  for (std::size_t at = text.find('+'); at != std::string::npos; at = text.find('+', at + 1)) {
    const std::string_view after = trim(text.substr(at + 1));
    const bool ends_factor = after.empty() || after.starts_with("| ") || after.find_first_of(")},") == 0;
    if (ends_factor && text[at - 1] != '^' && text[at - 1] != '(' && text[at - 1] != '{') return true;
  }
  scanner_.seek(start);
  mismatch(say::kSetPlusIsOpen());
}

TermId Parser::with_superscript(TermId base, bool& raised) {
  if (scanner_.take({"*", "{*}", "(*)"})) return terms_.add(Op::kStar, base);
  if (scanner_.take({"+", "{+}", "(+)"})) return terms_.add(Op::kConcat, base, terms_.add(Op::kStar, base));
  if (scanner_.take({"{R}", "(R)"})) return terms_.reversed(base);
  if (scanner_.name().starts_with('R')) return scanner_.skip(1), terms_.reversed(base);
  if (std::exchange(raised, true)) fail(scanner_.position(), say::kSetBracketExponent());
  const bool bracketed = scanner_.sees({"(", "{", "|", "#"}) || starts_number_function();
  TermId exponent = bracketed ? primary() : bare_exponent();
  while (!alphabet_.contains("!") && !scanner_.sees({"!="}) && scanner_.take({"!"})) {
    exponent = terms_.add(Op::kFactorial, exponent);
  }
  return terms_.add(Op::kPower, base, exponent);
}

}  // namespace nerode::sets
