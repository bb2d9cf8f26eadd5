#include "checkers/sets/scanner.h"

#include <algorithm>
#include <array>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode::sets {
namespace {

/// Pairs of a spelling and what it becomes, where `~` stands for a space.
constexpr std::string_view kRespellings =
    R"(\{ { \} } \# # \| | \, ~ \; ~ \: ~ \! ~ \mid | \colon : \vert | \lvert | \rvert | \left ~ \right ~ )"
    R"(\quad ~ \le ≤ \leq ≤ \leqslant ≤ \ge ≥ \geq ≥ \geqslant ≥ \ne ≠ \neq ≠ \lt < \gt > \in ∈ \notin ∉ )"
    R"(\land ∧ \wedge ∧ \lor ∨ \vee ∨ \neg ¬ \lnot ¬ \cdot · \circ · \times × \ast * \cup ∪ \equiv ≡ )"
    R"(\bmod ~mod~ \mod ~mod~ \exists ∃ \forall ∀ \Sigma Σ \mathbb{N} ℕ \N ℕ \emptyset ∅ \varepsilon ε )"
    R"(\epsilon ε \lambda ε \Rightarrow ⇒ \implies ⇒ \nmid ∤ \min min \max max \gcd gcd \log log )"
    R"(∣ | − - – - ∗ * ⋅ · ∘ · ⩽ ≤ ≦ ≤ ⩾ ≥ ≧ ≥ ∊ ∈ ∑ Σ ϵ ε ’ ' ‘ ' ′ ' “ " ” " „ " $ ~)";
constexpr std::string_view kSuperscripts =
    "⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9 ⁺ + ⁻ - ⁱ i ʲ j ᵏ k ˡ l ᵐ m ⁿ n ᵖ p ᴿ R";
constexpr std::string_view kSubscripts = "₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9 ₐ a";

/// Empty if the list of pairs has no such spelling.
std::string_view look_up(std::string_view pairs, std::string_view spelling) {
  const std::vector<std::string_view> entries = split(pairs, ' ');
  for (std::size_t i = 0; i + 1 < entries.size(); i += 2) {
    if (entries[i] == spelling) return entries[i + 1];
  }
  return {};
}

bool is_ascii_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/// A LaTeX command, or else one character.
std::string_view first_unit(std::string_view text) {
  if (text.starts_with("\\mathbb{N}")) return "\\mathbb{N}";
  if (!text.starts_with('\\') || text.size() == 1) return first_character(text);
  std::size_t size = 1;
  while (size < text.size() && is_ascii_letter(text[size])) ++size;
  return text.substr(0, size > 1 ? size : 1 + first_character(text.substr(1)).size());
}

/// Whether the `'` at the start of the text belongs to the name before it, as in `w'`, and opens no `'#'`.
bool is_prime_mark(std::string_view text) {
  const std::string_view next = first_character(text.substr(1));
  return text.starts_with('\'') && (next.empty() || next == " " || next == "'" || is_name_character(next) ||
                                    !text.substr(1 + next.size()).starts_with('\''));
}

}  // namespace

bool is_name_character(std::string_view text) {
  return is_letter_or_digit(text) && !text.starts_with("Σ") && !text.starts_with("ε") &&
         !text.starts_with("ℕ");
}

Scanner::Scanner(std::string_view text, const Alphabet& alphabet) {
  const LineIndex lines(text);
  std::size_t end = 0;
  for (std::size_t read = 0; read < text.size();) {
    const Position position = lines.position(read);
    read += normalise_front(text.substr(read), alphabet);
    positions_.resize(text_.size(), position);
    if (!text_.ends_with(' ')) end = read;
  }
  positions_.push_back(lines.position(end));
  seek(0);
}

/// Returns how much of the text it used.
std::size_t Scanner::normalise_front(std::string_view text, const Alphabet& alphabet) {
  const std::string_view unit = first_unit(text);
  const bool is_symbol = alphabet.contains(unit) || alphabet.contains(first_character(text));
  const bool after_name =
      !text_.empty() && (is_name_character(last_character(text_)) || text_.back() == '\'');
  if (unit == "\"" || (unit == "'" && !(after_name && is_prime_mark(text)))) {
    const std::size_t size = std::min(text.find(unit, 1), text.size() - 1) + 1;
    text_ += text.substr(0, size);
    return size;
  }
  if (is_space(unit) || (text.starts_with("//") && !is_symbol)) {
    if (!text_.ends_with(' ')) text_ += ' ';
    return is_space(unit) ? unit.size() : std::min(text.find('\n'), text.size());
  }
  if (is_symbol) {
    text_ += unit;
    return unit.size();
  }
  return respell_front(text);
}

std::size_t Scanner::respell_front(std::string_view text) {
  for (const auto& [table, before, after] :
       {std::array<std::string_view, 3>{kSuperscripts, "^(", ")"}, {kSubscripts, "_", ""}}) {
    std::string plain;
    std::size_t used = 0;
    for (std::string_view next; !(next = look_up(table, first_character(text.substr(used)))).empty();) {
      plain += next;
      used += first_character(text.substr(used)).size();
    }
    if (used == 0) continue;
    text_.append(before).append(plain).append(after);
    return used;
  }
  const std::string_view unit = first_unit(text);
  const std::string_view usual = look_up(kRespellings, unit);
  for (const char byte : usual.empty() ? unit : usual) {
    if (byte != '~' || usual.empty()) {
      text_ += byte;
    } else if (!text_.ends_with(' ')) {
      text_ += ' ';
    }
  }
  return unit.size();
}

void Scanner::seek(std::size_t offset) {
  offset_ = std::min(text_.find_first_not_of(' ', offset), text_.size());
}

std::size_t Scanner::match(Spellings spellings) const {
  const std::string_view text = rest();
  for (const std::string_view spelling : spellings) {
    const std::string_view front = text.substr(0, spelling.size());
    const auto capital_of = [](char given, char wanted) {
      return given == (is_ascii_letter(wanted) ? wanted & ~' ' : wanted);
    };
    if (front != spelling && (spelling.size() == 1 || !std::ranges::equal(front, spelling, capital_of)))
      continue;
    if (!is_ascii_letter(spelling.back()) || !is_letter(text.substr(spelling.size()))) return spelling.size();
  }
  return 0;
}

bool Scanner::take(Spellings spellings) {
  const std::size_t size = match(spellings);
  skip(size);
  return size > 0;
}

std::string_view Scanner::name_at(std::size_t offset) const {
  const std::string_view text = std::string_view(text_).substr(offset);
  std::size_t size = 0;
  for (;;) {
    const std::string_view after = text.substr(size);
    if (is_name_character(after)) {
      size += first_character(after).size();
    } else if (size > 0 && !after.empty() &&
               (is_prime_mark(after) || (after.starts_with('_') && is_name_character(after.substr(1))))) {
      ++size;
    } else {
      return text.substr(0, size);
    }
  }
}

std::string_view Scanner::digits() const {
  return rest().substr(0, rest().find_first_not_of("0123456789"));
}

std::string_view Scanner::next_thing() const {
  return name().empty() ? first_unit(rest()) : name();
}

}  // namespace nerode::sets
