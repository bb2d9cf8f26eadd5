#include "plugins/regular/formats/regex_text.h"

#include <array>
#include <numeric>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/moves.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/regex_tidy.h"

namespace nerode::regular {
namespace {

using Type = RegexToken::Type;

struct Sign {
  std::string_view text;
  Type type;
};

/// Always operators: as symbols they need quotes.
constexpr std::array kOperatorSigns{
    Sign{"(", Type::kOpen},     Sign{")", Type::kClose},  Sign{"|", Type::kUnion},
    Sign{"∪", Type::kUnion},    Sign{"*", Type::kStar},   Sign{"∗", Type::kStar},
    Sign{"+", Type::kPlusSign}, Sign{"⁺", Type::kRepeat}, Sign{"?", Type::kOptional},
};

/// Special only where the alphabet has no such symbol.
constexpr std::array kKeywords{
    Sign{"∅", Type::kNothing},
    Sign{"\\emptyset", Type::kNothing},
    Sign{"Σ", Type::kAnyOf},
    Sign{"·", Type::kDot},
    Sign{"∘", Type::kDot},
    Sign{"\\epsilon", Type::kEmptyWord},
    Sign{"\\varepsilon", Type::kEmptyWord},
    Sign{"\\lambda", Type::kEmptyWord},
};

std::optional<Type> type_in(std::span<const Sign> signs, std::string_view text) {
  const auto found = std::ranges::find(signs, text, &Sign::text);
  return found == signs.end() ? std::nullopt : std::optional(found->type);
}

class Lexer {
 public:
  explicit Lexer(Reading& reading) : reading_(reading), names_(reading.given().table()) {
    for (const Sign& keyword : kKeywords) names_.add(keyword.text);
  }

  std::vector<RegexToken> lex(const TextForm& form) {
    for (const std::vector<Atom>& line : form.lines) {
      const std::size_t first = tokens_.size();
      const bool in_brackets = depth_ > 0;
      for (Atoms rest = line; !rest.empty();) rest = rest.subspan(take(rest));
      if (first > 0 && !in_brackets && !joins_lines(tokens_[first - 1]) && !joins_lines(tokens_[first])) {
        fail(line.front().position, say::kSecondExpression());
      }
    }
    // Only now are all symbols of an open alphabet known.
    Word all((reading_.is_open() ? reading_.alphabet() : reading_.given()).size());
    std::iota(all.begin(), all.end(), 0);
    for (RegexToken& token : tokens_) {
      if (token.type != Type::kAnyOf) continue;
      token.symbols = all;
      check_symbol_count(symbols_in_sets_ += all.size(), token.position);
    }
    return std::move(tokens_);
  }

 private:
  static bool joins_lines(const RegexToken& token) {
    return token.type == Type::kUnion || token.type == Type::kPlusSign || token.type == Type::kDot;
  }

  [[nodiscard]] bool is_caret(const Atom& atom) const {
    return atom.is("^") && !reading_.given().contains("^");
  }

  [[nodiscard]] bool is_plain(const Atom& atom) const {
    return atom.is_character() && !type_in(kOperatorSigns, atom.text) && !is_caret(atom);
  }

  void add(RegexToken token) {
    check_symbol_count(tokens_.size(), token.position);
    if (token.type == Type::kOpen) ++depth_;
    if (token.type == Type::kClose) --depth_;
    tokens_.push_back(std::move(token));
  }

  /// Each of these returns how many atoms it used.
  std::size_t take(Atoms atoms) {
    const Atom& atom = atoms.front();
    if (atom.is_arrow()) fail(atom.position, say::kArrowInRegex());
    if (is_caret(atom)) return take_exponent(atoms);
    if (is_plain(atom)) return take_symbols(atoms);
    if (atom.is_quoted()) {
      add({Type::kWord, spell(atoms.first(1)), atom.position, reading_.quoted(atom.text, atom.position)});
    } else {
      add({*type_in(kOperatorSigns, atom.text), std::string(atom.text), atom.position});
    }
    return 1;
  }

  std::size_t take_exponent(Atoms atoms) {
    const Position position = atoms.front().position;
    const bool braced = atoms.size() > 1 && (atoms[1].is("{") || atoms[1].is("("));
    const std::size_t start = braced ? 2 : 1;
    std::size_t end = start;
    while (end < atoms.size() && is_digit(atoms[end].text) && (end == start || !atoms[end].after_space))
      ++end;
    if (end == start && end < atoms.size()) ++end;
    const std::string exponent = spell(atoms.subspan(start, end - start));
    if (braced && (end == atoms.size() || !(atoms[end].is("}") || atoms[end].is(")")))) {
      fail(position, say::kBadExponent());
    }
    // Over digits, 0^21 could be 0^2 followed by 1.
    if (!braced && exponent.size() > 1 && reading_.given().contains(exponent.substr(exponent.size() - 1))) {
      fail(position, say::kBadExponent());
    }
    const std::size_t used = braced ? end + 1 : end;
    if (exponent == "*" || exponent == "∗" || exponent == "+") {
      add({exponent == "+" ? Type::kRepeat : Type::kStar, spell(atoms.first(used)), position});
    } else if (const auto number = parse_natural(exponent)) {
      add({Type::kPower, spell(atoms.first(used)), position, {}, *number});
    } else {
      fail(position, say::kBadExponent());
    }
    return used;
  }

  std::size_t take_symbols(Atoms atoms) {
    std::size_t length = 1;
    while (length < atoms.size() && is_plain(atoms[length]) && !atoms[length].after_space) ++length;
    const std::string text = spell(atoms.first(length));
    Position position = atoms.front().position;
    const std::optional<Word> as_word = reading_.given().read(text);
    if (as_word && as_word->size() <= 1) {
      add({Type::kWord, text, position, *as_word});
      return length;
    }
    const Segmentation split = segment(text, names_);
    if (split.ambiguous()) fail_two_splits(text, split.parts, split.rival, position);
    for (const std::string_view part : split.parts) {
      take_name(part, position);
      position.column += static_cast<std::uint32_t>(character_count(part));
    }
    return length;
  }

  void take_name(std::string_view name, Position position) {
    const std::optional<Type> special = names_empty_word(name) ? Type::kEmptyWord : type_in(kKeywords, name);
    if (special && !reading_.given().contains(name)) {
      add({*special, std::string(name), position});
    } else {
      add({Type::kWord, std::string(name), position, {reading_.symbol(name, position)}});
    }
  }

  Reading& reading_;
  NameTable names_;
  std::vector<RegexToken> tokens_;
  std::ptrdiff_t depth_ = 0;
  std::size_t symbols_in_sets_ = 0;
};

/// As in `r' = a*`. Everywhere else an apostrophe opens a quote.
bool is_prime_of_name(std::string_view before, std::string_view after) {
  return is_letter(before) && first_character(before) == before && after.starts_with(" = ");
}

std::optional<Regex> try_parse(const std::vector<RegexToken>& tokens, Plus plus) {
  try {
    return parse_regex(tokens, plus);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Regex parse_either_way(const std::vector<RegexToken>& tokens, Reading& reading) {
  const auto sign = std::ranges::find(tokens, Type::kPlusSign, &RegexToken::type);
  // Whatever parses with + as union also does with + as repetition, so that reading's error is the real one.
  Regex repeating = parse_regex(tokens, Plus::kRepeat);
  if (sign == tokens.end()) return repeating;
  if (try_parse(tokens, Plus::kUnion))
    throw OpenConvention(kPlus, error_at(sign->position, say::kPlusIsOpen()));
  reading.note(note_at(sign->position, say::kPlusReadAsRepeat()));
  return repeating;
}

}  // namespace

WrittenRegex read_regex_text(std::string_view text, Reading& reading) {
  const std::array keys{kPlus.key};
  const std::string usual = with_usual_signs(text, reading.given());
  TextForm form = scan_text_form(usual, keys, is_prime_of_name);
  read_alphabet_header(form, reading);
  tidy_regex(form, reading);
  const std::optional<Plus> plus = reading.convention(kPlus, form.declared(kPlus));
  std::vector<RegexToken> tokens = Lexer(reading).lex(form);
  if (tokens.empty()) fail({1, 1}, say::kNoExpression());
  Regex regex = plus ? parse_regex(tokens, *plus) : parse_either_way(tokens, reading);
  return {std::move(regex), std::move(tokens)};
}

}  // namespace nerode::regular
