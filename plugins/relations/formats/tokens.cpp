#include "plugins/relations/formats/tokens.h"

#include <array>
#include <utility>

#include "checkers/feedback/diagnostic.h"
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
    Sign{Type::kOpen, "{ \\{ \\lbrace"},
    Sign{Type::kClose, "} \\} \\rbrace"},
    Sign{Type::kOpen, "["},
    Sign{Type::kClose, "]"},
    Sign{Type::kComma, ","},
    Sign{Type::kComma, "; ⨾"},
    Sign{Type::kArrow, "-> --> => |-> → ⟶ ↦ ⟼ ⇒ ~ \\to \\mapsto \\rightarrow \\sim"},
    Sign{Type::kArrow, "< ⋖ ≺ ⊂ ⊏ \\prec \\lessdot \\subset"},
    Sign{Type::kArrow, "<= ≤ ⩽ ⪯ ≼ ⊆ ⊑ \\le \\leq \\preceq \\subseteq"},
    Sign{Type::kBackArrow, "<- ← \\leftarrow"},
    Sign{Type::kBackArrow, "> ⋗ ≻ ⊃ \\succ"},
    Sign{Type::kBackArrow, ">= ≥ ⊇ \\ge \\geq \\supseteq"},
    Sign{Type::kDash, "- -- --- – — − ‐ ‑"},
    Sign{Type::kDash, "<-> ↔ \\leftrightarrow"},
    Sign{Type::kDefines, ":"},
    Sign{Type::kDefines, "= := ≔"},
    Sign{Type::kOther, "| & ∣ │ \\mid"},
    Sign{Type::kOther, "∅ Ø ø ⌀ \\emptyset \\varnothing"},
    Sign{Type::kOther, "∪ \\cup"},
    Sign{Type::kOther, "∩ \\cap"},
    Sign{Type::kOther, "∖ \\ \\setminus"},
    Sign{Type::kOther, "∘ ° ◦ ○ · \\circ \\cdot"},
    Sign{Type::kOther, "* ∗ \\ast"},
    Sign{Type::kOther, ".. ... … \\dots \\ldots"},
    Sign{Type::kOther, "¬ \\neg \\lnot"},
    Sign{Type::kOther, "✓ ✔ ✅ ☑ \\checkmark"},
    Sign{Type::kOther, "✗ ✘ ❌ × \\times"},
    Sign{Type::kLineEnd, "\\\\"},
};

constexpr std::string_view kTypesetting =
    "$ ` \" „ “ ” ** • \\( \\) \\[ \\] \\, \\; \\! \\left \\right \\quad \\qquad \\hline \\item";
constexpr std::string_view kSuperscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵀ";
constexpr std::string_view kRaised = "0123456789+-T";
constexpr std::string_view kSubscripts = "₀₁₂₃₄₅₆₇₈₉";

/// The size in bytes of the longest of the spellings that starts the text. A command must end there.
std::size_t longest_at(std::string_view text, std::string_view spellings) {
  std::size_t longest = 0;
  for (std::size_t at = 0, size = 0; at < spellings.size(); at += size + 1) {
    size = std::min(spellings.find(' ', at), spellings.size()) - at;
    const std::string_view spelling = spellings.substr(at, size);
    if (size <= longest || !text.starts_with(spelling)) continue;
    const bool is_cut = spelling[0] == '\\' && is_letter(spelling.substr(1)) && is_letter(text.substr(size));
    if (!is_cut) longest = size;
  }
  return longest;
}

/// The place of the text's first character among the characters of `row`.
std::optional<std::size_t> place_in(std::string_view row, std::string_view text) {
  const std::size_t at = text.empty() ? std::string_view::npos : row.find(first_character(text));
  return at == std::string_view::npos ? std::nullopt : std::optional(character_count(row.substr(0, at)));
}

bool is_word_character(std::string_view text) {
  return is_letter_or_digit(text) && !place_in(kSuperscripts, text);
}

class Scanner {
 public:
  std::vector<Token> scan(std::string_view text) {
    const std::vector<std::string_view> lines = split_lines(text);
    marks_with_signs_ =
        std::ranges::any_of(lines, [](std::string_view line) { return trim(line).starts_with("+ "); });
    for (const std::string_view line : lines) {
      position_ = {position_.line + 1, 1};
      rest_ = line.substr(0, line.find("//"));
      if (trim(line).starts_with("```") || trim(line).starts_with("# ") || trim(line) == "#") continue;
      skip_list_mark();
      while (!rest_.empty()) step();
      end_line();
    }
    return std::move(tokens_);
  }

 private:
  void advance(std::size_t bytes) {
    position_.column += static_cast<std::uint32_t>(character_count(rest_.substr(0, bytes)));
    rest_.remove_prefix(bytes);
  }

  void add(Type type, std::string_view text) {
    if (tokens_.size() == kMostTokens) fail(position_, say::kRelTooLong(kMostTokens));
    if (type == Type::kClose && !brackets_.empty()) brackets_.pop_back();
    tokens_.push_back({type, std::string(text), position_, count_of(brackets_)});
    if (type == Type::kOpen) brackets_.push_back(rest_.front());
  }

  void end_line() {
    if (tokens_.empty() || tokens_.back().is(Type::kLineEnd)) return;
    if (tokens_.back().is(".") && tokens_.size() > 2 && !tokens_[tokens_.size() - 3].is(Type::kLineEnd))
      tokens_.pop_back();
    add(Type::kLineEnd, "");
  }

  /// A bullet, or the mark of a Markdown heading.
  void skip_list_mark() {
    while (is_space(rest_)) advance(first_character(rest_).size());
    if (marks_with_signs_ && rest_.starts_with("- ")) add(Type::kWord, "not");
    const std::size_t mark = longest_at(rest_, "- + * ## ### ####");
    if (mark > 0 && is_space(rest_.substr(mark)) && !trim(rest_.substr(mark)).empty()) advance(mark);
  }

  /// A box before the name of a property, or the strokes around one.
  bool tick() {
    const std::size_t ticked = longest_at(rest_, "[x] [X] [✓] ☑ ☒");
    const std::size_t size = ticked > 0                 ? ticked
                             : rest_.starts_with("[ ]") ? 3
                                                        : longest_at(rest_, "[] ☐ ~~");
    if (size == 0) return false;
    const std::string_view next = trim(rest_.substr(size));
    const bool before_name = is_letter(next) && next.size() > 3 && is_letter(next.substr(2));
    const bool ends_stroke = rest_.starts_with("~~") && std::exchange(is_struck_, !is_struck_);
    if (!before_name && !ends_stroke) return false;
    if (!ends_stroke && follows_value()) add(Type::kComma, ",");
    if (!ends_stroke && ticked == 0) add(Type::kWord, "not");
    advance(size);
    return true;
  }

  [[nodiscard]] bool follows_value() const {
    return !tokens_.empty() &&
           (tokens_.back().is(Type::kWord) || tokens_.back().is(Type::kClose) || tokens_.back().is("∅"));
  }

  void step() {
    const bool is_negative = rest_[0] == '-' && is_digit(rest_.substr(1)) && !follows_value() &&
                             (tokens_.empty() || !tokens_.back().is("^"));
    if (is_space(rest_)) {
      advance(first_character(rest_).size());
    } else if (place_in(kSuperscripts, rest_)) {
      superscript();
    } else if (is_negative || (is_word_character(rest_) && longest_at(rest_, "Ø ø") == 0)) {
      word();
    } else if (!tick() && !typesetting()) {
      sign();
    }
  }

  bool typesetting() {
    if (rest_.starts_with("\\begin{") || rest_.starts_with("\\end{")) {
      const std::size_t end = rest_.find('}');
      advance(end == std::string_view::npos ? rest_.size() : end + 1);
      return true;
    }
    if (const std::size_t font = longest_at(rest_, "\\text \\textbf \\mathrm \\operatorname")) {
      const bool has_group = rest_.substr(font).starts_with('{');
      font_groups_ += has_group ? 1 : 0;
      advance(font + (has_group ? 1 : 0));
      return true;
    }
    const bool ends_group = font_groups_ > 0 && rest_[0] == '}';
    font_groups_ -= ends_group ? 1 : 0;
    const bool starts_operator = rest_[0] == '\\' && longest_at(rest_, "\\sup \\inf \\min \\max") > 0;
    const std::size_t size = ends_group || starts_operator ? 1 : longest_at(rest_, kTypesetting);
    advance(size);
    return size > 0;
  }

  void superscript() {
    add(Type::kOther, "^");
    while (const auto place = place_in(kSuperscripts, rest_)) {
      const std::string_view plain = kRaised.substr(*place, 1);
      if (is_digit(plain) && tokens_.back().is(Type::kWord)) {
        tokens_.back().text += plain;
      } else {
        add(plain == "-" ? Type::kDash : plain == "+" ? Type::kOther : Type::kWord, plain);
      }
      advance(first_character(rest_).size());
    }
  }

  /// `v_1`, `v_{1}` and `v₁` are all `v1`.
  void word() {
    add(Type::kWord, "");
    std::string& text = tokens_.back().text;
    bool in_braces = false;
    while (!rest_.empty()) {
      const std::string_view character = first_character(rest_);
      if (const auto digit = place_in(kSubscripts, rest_)) {
        text += static_cast<char>('0' + *digit);
      } else if (text.empty() || is_word_character(rest_) || character == "'") {
        text += character;
      } else if (rest_.starts_with("_{")) {
        in_braces = true;
        advance(1);
      } else if (in_braces && character == "}") {
        in_braces = false;
      } else if (character != "_") {
        return;
      }
      advance(character.size());
    }
  }

  void sign() {
    const Sign* best = nullptr;
    std::size_t size = 0;
    for (const Sign& sign : kSigns) {
      const std::size_t length = longest_at(rest_, sign.spellings);
      if (length <= size) continue;
      best = &sign;
      size = length;
    }
    // `<a, b>` is a pair, and `a < b` is one too.
    const bool angle_opens = rest_[0] == '<' && size == 1 && is_angle_pair();
    const bool angle_closes = rest_[0] == '>' && !brackets_.empty() && brackets_.back() == '<';
    if (angle_opens || angle_closes) {
      add(angle_opens ? Type::kOpen : Type::kClose, angle_opens ? "(" : ")");
      size = 1;
    } else if (best == nullptr) {
      size = first_character(rest_).size();
      add(Type::kOther, rest_.substr(0, size));
    } else if (best->type == Type::kLineEnd) {
      end_line();
    } else {
      add(best->type, best->spellings.substr(0, best->spellings.find(' ')));
    }
    advance(size);
  }

  [[nodiscard]] bool is_angle_pair() const {
    const std::size_t next = rest_.find_first_of("<>", 1);
    const bool after_pair = !tokens_.empty() && tokens_.back().is(")");
    return (!follows_value() || after_pair) && next != std::string_view::npos && rest_[next] == '>';
  }

  std::vector<Token> tokens_;
  /// Lines start with `+` or `-`, for yes and no.
  bool marks_with_signs_ = false;
  bool is_struck_ = false;
  /// The first byte of each that is open.
  std::string brackets_;
  std::uint32_t font_groups_ = 0;
  std::string_view rest_;
  Position position_;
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

bool take_name(Tokens& tokens, std::string_view names) {
  const std::size_t length = name_length(tokens, names);
  tokens = tokens.subspan(length);
  return length > 0;
}

bool says_none(Tokens tokens) {
  constexpr std::string_view kDenials =
      "none|no|not|nothing|doesn't|dne|impossible|undefined|nonexistent|empty|kein|keine|keins|keines|keinen|"
      "keiner|nein|nicht|nichts|unmöglich|undefiniert|leer|leere|∄|/";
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
    if (take_name(rest, kDenials)) {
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
