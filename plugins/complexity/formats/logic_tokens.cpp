#include "plugins/complexity/formats/logic_tokens.h"

#include "checkers/formats/cursor.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/reading.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/complexity/formats/phrases.h"

namespace nerode::complexity::logic {
namespace {

using Type = Token::Type;

constexpr std::size_t kMostTokens = 200'000;

struct Spelling {
  Type type;
  Connective connective;
  /// The first is the one that feedback uses.
  std::string_view signs;
  /// In any case, and with or without a backslash.
  std::string_view words;
};

constexpr auto kNotations = std::to_array<Spelling>({
    {Type::kConstant, Connective::kFalse, "⊥ ⟂ □ ∅", "false bot falsch"},
    {Type::kConstant, Connective::kTrue, "⊤", "true top wahr"},
    {Type::kNot, Connective::kNot, "¬ ! ~ - ∼ ￢", "not neg lnot nicht overline"},
    {Type::kPrime, Connective::kNot, "' \u0304 \u0305", ""},
    {Type::kBinary, Connective::kAnd, "∧ & && /\\ * · ⋀ \\&", "and land wedge cdot und"},
    {Type::kBinary, Connective::kOr, "∨ | || \\/ + ⋁", "or lor vee oder"},
    {Type::kBinary, Connective::kXor, "⊕ ⊻ ↮ ≢", "xor oplus veebar"},
    {Type::kBinary, Connective::kNand, "↑ ⊼", "nand uparrow barwedge"},
    {Type::kBinary, Connective::kNor, "↓ ⊽", "nor downarrow"},
    {Type::kBinary, Connective::kIff, "↔ <-> <--> <=> <==> == ⇔ ≡ ⊙",
     "iff xnor equiv leftrightarrow longleftrightarrow"},
    {Type::kBinary, Connective::kImplies, "→ -> --> => ==> ⇒ ⊃", "implies to rightarrow longrightarrow"},
    {Type::kConverse, Connective::kImplies, "← <- <-- <= <== ⇐ ⟸", "leftarrow impliedby"},
    {Type::kOpen, Connective::kVariable, "( [ { \\{", ""},
    {Type::kClose, Connective::kVariable, ") ] } \\}", ""},
    {Type::kComma, Connective::kVariable, ",", ""},
    {Type::kSemicolon, Connective::kVariable, ";", ""},
    {Type::kIs, Connective::kVariable, "= := : ≔", ""},
    {Type::kDot, Connective::kVariable, ".", ""},
});

bool is_name_character(std::string_view text) {
  return is_letter(text) || is_plain_digit(text);
}

bool is_index_character(std::string_view text) {
  return is_name_character(text) || text.starts_with(',') || text.starts_with(' ');
}

/// x_1, x_{1} and x₁ become x1. Later indices keep a separator, so that x_{1,2} is x1_2 and not x12.
std::string take_name(Cursor& cursor) {
  std::string name(cursor.take_while(is_name_character));
  name += cursor.take_subscript();
  while (cursor.take_if("_")) {
    const bool braced = cursor.take_if("{");
    const std::string_view index = cursor.take_while(braced ? is_index_character : is_name_character);
    if (braced && !cursor.take_if("}")) fail(cursor.position(), say::kFormulaUnclosed("{"));
    if (!is_plain_digit(index) || is_plain_digit(last_character(name))) name += '_';
    for (const char letter : index) {
      if (letter != ' ') name += letter == ',' ? '_' : letter;
    }
  }
  return name;
}

void read_word(Cursor& cursor, Token& token) {
  const bool is_command = cursor.take_if("\\");
  token.text = is_command ? std::string(cursor.take_while(is_letter)) : take_name(cursor);
  token.type = Type::kName;
  check_name(token.text, token.position);
  const std::string word = is_command && token.text == "bar" ? "not" : lowercase(token.text);
  for (const Spelling& notation : kNotations) {
    if (!is_among(word, notation.words)) continue;
    token.type = notation.type;
    token.connective = notation.connective;
  }
}

void read_caret(Cursor& cursor, const Conventions& conventions, Token& token) {
  const std::optional<Caret> caret = conventions.get(kCaret);
  if (!caret) throw OpenConvention(kCaret, error_at(token.position, say::kLogicCaretOpen()));
  token.text = cursor.take(1);
  token.type = Type::kBinary;
  token.connective = caret == Caret::kAnd ? Connective::kAnd : Connective::kXor;
}

void read_token(Cursor& cursor, const Conventions& conventions, Token& token) {
  const std::string_view rest = cursor.rest();
  if (is_letter(rest) || (rest.starts_with('\\') && is_letter(rest.substr(1))))
    return read_word(cursor, token);
  if (rest.starts_with('^')) return read_caret(cursor, conventions, token);
  if (is_plain_digit(rest)) {
    token.type = Type::kNumber;
    token.text = cursor.take_while(is_plain_digit);
    return;
  }
  std::size_t longest = 0;
  for (const Spelling& notation : kNotations) {
    const std::size_t size = longest_prefix(rest, notation.signs);
    if (size <= longest) continue;
    longest = size;
    token.type = notation.type;
    token.connective = notation.connective;
  }
  // `!=` could be a negation and a definition, or an exclusive or.
  if (rest.starts_with("!=")) fail(token.position, say::kLogicUnknownSign("!="));
  // A dash more likely sets off a remark than negates.
  const bool is_dash =
      usual_sign(first_character(rest)) == "-" && !rest.starts_with('-') && !rest.starts_with("−");
  if (longest == 0 || is_dash) fail(token.position, say::kLogicUnknownSign(first_character(rest)));
  token.text = cursor.take(longest);
  if (token.text == "\\{" || token.text == "\\}") token.text.erase(0, 1);
}

}  // namespace

std::vector<Token> scan_logic(std::string_view text, const Conventions& conventions) {
  std::vector<Token> tokens;
  Cursor cursor(text);
  Position end{1, 1};
  for (bool starts_line = true;;) {
    const bool after_space = cursor.skip_filler() || starts_line;
    if (cursor.rest().empty()) break;
    if (cursor.take_if("\n")) {
      starts_line = true;
      continue;
    }
    Token token{.position = cursor.position(), .starts_line = starts_line, .after_space = after_space};
    if (tokens.size() == kMostTokens) fail(token.position, say::kTooMany(kMostTokens, say::kSymbols()));
    read_token(cursor, conventions, token);
    tokens.push_back(std::move(token));
    starts_line = false;
    end = cursor.position();
  }
  if (tokens.empty()) fail({}, say::kEmptyFile());
  tokens.push_back({.position = end, .starts_line = true});
  return tokens;
}

std::string_view sign_of(Connective connective) {
  if (connective == Connective::kFalse) return "0";
  if (connective == Connective::kTrue) return "1";
  return first_character(std::ranges::find(kNotations, connective, &Spelling::connective)->signs);
}

}  // namespace nerode::complexity::logic
