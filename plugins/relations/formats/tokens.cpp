#include "plugins/relations/formats/tokens.h"

#include <array>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/cursor.h"
#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {
namespace {

using Type = Token::Type;

/// Enough for every pair of the largest set.
constexpr std::size_t kMostTokens = 500'000;

struct Sign {
  Type type;
  /// Separated by spaces. The first stands for all.
  std::string_view spellings;
};

constexpr std::array kSigns{
    Sign{Type::kOpen, "( ⟨ 〈 \\langle"},
    Sign{Type::kClose, ") ⟩ 〉 \\rangle"},
    Sign{Type::kOpen, "{ \\{"},
    Sign{Type::kClose, "} \\}"},
    Sign{Type::kOpen, "["},
    Sign{Type::kClose, "]"},
    Sign{Type::kComma, ","},
    Sign{Type::kComma, "; ⨾"},
    Sign{Type::kArrow, "-> --> => |-> → ↦ ⇒ ~ \\sim"},
    Sign{Type::kArrow, "< ⋖ ≺ ⊂ ⊏ \\prec \\lessdot \\subset"},
    Sign{Type::kArrow, "<= ≤ ⪯ ≼ ⊆ ⊑ \\preceq"},
    Sign{Type::kBackArrow, "<- ←"},
    Sign{Type::kBackArrow, "> ⋗ ≻ ⊃ \\succ"},
    Sign{Type::kBackArrow, ">= ≥ ⊇ \\supseteq"},
    Sign{Type::kDash, "- -- ---"},
    Sign{Type::kDash, "<-> ↔"},
    Sign{Type::kDefines, ":"},
    Sign{Type::kDefines, "= := ≔"},
    Sign{Type::kOther, "| &"},
    Sign{Type::kOther, "∅"},
    Sign{Type::kOther, "∪"},
    Sign{Type::kOther, "∩"},
    Sign{Type::kOther, "∖ \\ \\setminus"},
    Sign{Type::kOther, "∘ ° ○ ·"},
    Sign{Type::kOther, "*"},
    Sign{Type::kOther, ".. ... … \\dots \\ldots"},
    Sign{Type::kOther, "¬"},
    Sign{Type::kOther, "✓ ✅ ☑"},
    Sign{Type::kOther, "✗ ❌ ×"},
    Sign{Type::kLineEnd, "\\\\"},
};

constexpr std::string_view kTypesetting =
    "$ ` \" ** • \\( \\) \\[ \\] \\, \\; \\! \\left \\right \\quad \\qquad \\hline \\item";

/// The place of the text's first character among the characters of `row`.
std::optional<std::size_t> place_in(std::string_view row, std::string_view text) {
  const std::size_t at = text.empty() ? std::string_view::npos : row.find(first_character(text));
  return at == std::string_view::npos ? std::nullopt : std::optional(character_count(row.substr(0, at)));
}

/// Other raised letters may be part of a name, as in aⁿ.
std::optional<char> exponent_sign(std::string_view text) {
  const std::optional<char> plain = superscript(text);
  return plain && has(std::string_view("0123456789+-T"), *plain) ? plain : std::nullopt;
}

bool is_word_character(std::string_view text) {
  return is_letter_or_digit(text) && !exponent_sign(text);
}

class Scanner {
 public:
  std::vector<Token> scan(std::string_view text) {
    const std::vector<std::string_view> lines = split_lines(text);
    marks_with_signs_ =
        std::ranges::any_of(lines, [](std::string_view line) { return trim(line).starts_with("+ "); });
    for (const std::string_view line : lines) {
      cursor_ = Cursor(line.substr(0, line.find("//")), {cursor_.position().line + 1, 1});
      if (trim(line).starts_with("```") || trim(line).starts_with("# ") || trim(line) == "#") continue;
      skip_list_mark();
      while (!rest().empty()) step();
      end_line();
    }
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] std::string_view rest() const { return cursor_.rest(); }

  void add(Type type, std::string_view text) {
    if (tokens_.size() == kMostTokens) fail(cursor_.position(), say::kRelTooLong(kMostTokens));
    if (type == Type::kClose && !brackets_.empty()) brackets_.pop_back();
    tokens_.push_back({type, std::string(text), cursor_.position(), count_of(brackets_)});
    if (type == Type::kOpen) brackets_.push_back(rest().front());
  }

  void end_line() {
    if (tokens_.empty() || tokens_.back().is(Type::kLineEnd)) return;
    if (tokens_.back().is(".") && tokens_.size() > 2 && !tokens_[tokens_.size() - 3].is(Type::kLineEnd))
      tokens_.pop_back();
    add(Type::kLineEnd, "");
  }

  /// A bullet, or the mark of a Markdown heading.
  void skip_list_mark() {
    while (is_space(rest())) cursor_.take_character();
    if (marks_with_signs_ && rest().starts_with("- ")) add(Type::kWord, "not");
    const std::size_t mark = longest_prefix(rest(), "- + * ## ### ####");
    const bool is_command = rest().starts_with('\\');
    if (mark > 0 && !is_command && is_space(rest().substr(mark)) && !trim(rest().substr(mark)).empty())
      cursor_.take(mark);
  }

  /// A box before the name of a property, or the strokes around one.
  bool tick() {
    const std::size_t ticked = longest_prefix(rest(), "[x] [X] [✓] ☑ ☒");
    const std::size_t unticked = rest().starts_with("[ ]") ? 3 : longest_prefix(rest(), "[] ☐ ~~");
    const std::size_t size = ticked > 0 ? ticked : unticked;
    if (size == 0) return false;
    const std::string_view next = trim(rest().substr(size));
    const bool before_name = is_letter(next) && next.size() > 3 && is_letter(next.substr(2));
    const bool ends_stroke = rest().starts_with("~~") && std::exchange(is_struck_, !is_struck_);
    if (!before_name && !ends_stroke) return false;
    if (!ends_stroke && follows_value()) add(Type::kComma, ",");
    if (!ends_stroke && ticked == 0) add(Type::kWord, "not");
    cursor_.take(size);
    return true;
  }

  [[nodiscard]] bool follows_value() const {
    return !tokens_.empty() &&
           (tokens_.back().is(Type::kWord) || tokens_.back().is(Type::kClose) || tokens_.back().is("∅"));
  }

  void step() {
    const bool is_negative = rest()[0] == '-' && is_digit(rest().substr(1)) && !follows_value() &&
                             (tokens_.empty() || !tokens_.back().is("^"));
    if (is_space(rest())) {
      cursor_.take_character();
    } else if (exponent_sign(rest())) {
      exponent();
    } else if (is_negative || (is_word_character(rest()) && longest_prefix(rest(), "∅") == 0)) {
      word();
    } else if (!tick() && !typesetting()) {
      sign();
    }
  }

  bool typesetting() {
    if (rest().starts_with("\\begin{") || rest().starts_with("\\end{")) {
      const std::size_t end = rest().find('}');
      cursor_.take(end == std::string_view::npos ? rest().size() : end + 1);
      return true;
    }
    if (const std::size_t font = longest_prefix(rest(), "\\text \\textbf \\mathrm \\operatorname")) {
      const bool has_group = rest().substr(font).starts_with('{');
      font_groups_ += has_group ? 1 : 0;
      cursor_.take(font + (has_group ? 1 : 0));
      return true;
    }
    const bool ends_group = font_groups_ > 0 && rest()[0] == '}';
    font_groups_ -= ends_group ? 1 : 0;
    const bool starts_operator = rest()[0] == '\\' && longest_prefix(rest(), "\\sup \\inf \\min \\max") > 0;
    const std::size_t size = ends_group || starts_operator ? 1 : longest_prefix(rest(), kTypesetting);
    cursor_.take(size);
    return size > 0;
  }

  void exponent() {
    add(Type::kOther, "^");
    while (const std::optional<char> raised = exponent_sign(rest())) {
      const std::string plain(1, *raised);
      if (is_digit(plain) && tokens_.back().is(Type::kWord)) {
        tokens_.back().text += plain;
      } else if (plain == "-") {
        add(Type::kDash, plain);
      } else {
        add(plain == "+" ? Type::kOther : Type::kWord, plain);
      }
      cursor_.take_character();
    }
  }

  /// `v_1`, `v_{1}` and `v₁` are all `v1`.
  void word() {
    add(Type::kWord, "");
    std::string& text = tokens_.back().text;
    bool in_braces = false;
    while (!rest().empty()) {
      const std::string_view character = first_character(rest());
      if (const auto digit = subscript_digit(rest())) {
        text += *digit;
      } else if (text.empty() || is_word_character(rest()) || character == "'") {
        text += character;
      } else if (rest().starts_with("_{")) {
        in_braces = true;
        cursor_.take(1);
      } else if (in_braces && character == "}") {
        in_braces = false;
      } else if (character != "_") {
        return;
      }
      cursor_.take(character.size());
    }
  }

  void sign() {
    const Sign* best = nullptr;
    std::size_t size = 0;
    for (const Sign& sign : kSigns) {
      const std::size_t length = longest_prefix(rest(), sign.spellings);
      if (length <= size) continue;
      best = &sign;
      size = length;
    }
    // `<a, b>` is a pair, and `a < b` is one too.
    const bool angle_opens = rest()[0] == '<' && size == 1 && is_angle_pair();
    const bool angle_closes = rest()[0] == '>' && !brackets_.empty() && brackets_.back() == '<';
    if (angle_opens || angle_closes) {
      add(angle_opens ? Type::kOpen : Type::kClose, angle_opens ? "(" : ")");
      size = 1;
    } else if (best == nullptr) {
      size = first_character(rest()).size();
      add(Type::kOther, rest().substr(0, size));
    } else if (best->type == Type::kLineEnd) {
      end_line();
    } else {
      add(best->type, best->spellings.substr(0, best->spellings.find(' ')));
    }
    cursor_.take(size);
  }

  [[nodiscard]] bool is_angle_pair() const {
    const std::size_t next = rest().find_first_of("<>", 1);
    const bool after_pair = !tokens_.empty() && tokens_.back().is(")");
    return (!follows_value() || after_pair) && next != std::string_view::npos && rest()[next] == '>';
  }

  std::vector<Token> tokens_;
  /// Lines start with `+` or `-`, for yes and no.
  bool marks_with_signs_ = false;
  bool is_struck_ = false;
  /// The first byte of each that is open.
  std::string brackets_;
  std::uint32_t font_groups_ = 0;
  Cursor cursor_{{}, {}};
};

}  // namespace

std::vector<Token> tokenize(std::string_view text) {
  return Scanner().scan(text);
}

std::vector<Tokens> lines_of(Tokens tokens) {
  std::vector<Tokens> lines;
  for (std::size_t start = 0, at = 0; at <= tokens.size(); ++at) {
    if (at < tokens.size() && (!tokens[at].is(Type::kLineEnd) || tokens[at].depth > 0)) continue;
    if (at > start) lines.push_back(tokens.subspan(start, at - start));
    start = at + 1;
  }
  return lines;
}

std::string spell(Tokens tokens) {
  std::string text;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const bool apart = i > 0 && tokens[i].is(Type::kWord) &&
                       (tokens[i - 1].is(Type::kWord) || tokens[i - 1].is(Type::kComma));
    text += (apart ? " " : "") + tokens[i].text;
  }
  return abbreviated(text);
}

std::string folded(std::string_view text) {
  constexpr std::string_view kUmlauts = "äöü";
  const std::string lower = lowercase(text);
  std::string plain;
  for (const std::string_view character : characters(lower)) {
    const bool ends_umlaut = character == "e" && !plain.empty() && has(std::string_view("aou"), plain.back());
    if (const auto umlaut = place_in(kUmlauts, character)) {
      plain += "aou"[*umlaut];
    } else if (character == "ß") {
      plain += "ss";
    } else if (!ends_umlaut && character != " " && character != "-" && character != "_") {
      plain += character;
    }
  }
  return plain;
}

std::size_t name_length(Tokens tokens, std::string_view names) {
  constexpr std::size_t kLongestName = 9;
  std::size_t longest = 0;
  std::string written;
  for (std::size_t i = 0; i < std::min(tokens.size(), kLongestName); ++i) {
    if (i > 0 && (tokens[i].is("-") || tokens[i].is("."))) continue;
    if (tokens[i].is(Type::kLineEnd) || tokens[i].is(Type::kDash)) break;
    written += folded(tokens[i].text);
    bool may_go_on = false;
    for (const std::string_view name : split(names, '|')) {
      if (written.empty() || (name[0] != written[0] && is_letter(written) && name[0] > 0)) continue;
      const std::string wanted = folded(name);
      if (wanted == written) longest = i + 1;
      may_go_on = may_go_on || wanted.starts_with(written);
    }
    if (!may_go_on) break;
  }
  return longest;
}

std::string names_from(std::string_view words, std::string_view more_names) {
  return join(split_at_spaces(words), "|") + '|' + std::string(more_names);
}

bool take_name(Tokens& tokens, std::string_view names) {
  const std::size_t length = name_length(tokens, names);
  tokens = tokens.subspan(length);
  return length > 0;
}

bool says_none(Tokens tokens) {
  static const std::string denials = names_from(
      kWordsForNone,
      "no|not|doesn't|dne|impossible|undefined|nonexistent|empty|kein|keinen|keiner|nein|nicht|unmöglich|"
      "undefiniert|leer|leere|∄|/");
  constexpr std::string_view kAround =
      "there|is|are|does|do|it|they|exist|exists|such|any|defined|possible|set|element|elements|bound|bounds|"
      "upper|lower|least|greatest|infimum|supremum|relation|map|function|isomorphism|isomorphic|homomorphism|"
      "es|gibt|ist|sind|sie|existiert|existieren|ex|vorhanden|definiert|möglich|solche|solches|solchen|menge|"
      "elemente|schranke|schranken|obere|untere|oberen|unteren|kleinstes|größtes|abbildung|funktion|isomorph|"
      "isomorphismus|homomorphismus|.|!";
  const std::vector<Tokens> lines = lines_of(tokens);
  if (lines.empty()) return false;
  Tokens rest = lines.front();
  if (lines.size() == 1 && rest.size() == 1 && rest[0].is("-")) return true;
  bool denied = false;
  while (!rest.empty()) {
    if (take_name(rest, denials)) {
      denied = true;
    } else if (!take_name(rest, kAround)) {
      break;
    }
  }
  if (rest.empty()) return denied && lines.size() == 1;
  // A reason may follow, which is not read.
  const bool is_set_off = rest[0].is(Type::kComma) || rest[0].is(":") || rest[0].is("(");
  return denied && name_length(rest.subspan(is_set_off ? 1 : 0), kReasonWords) > 0;
}

}  // namespace nerode::relations
