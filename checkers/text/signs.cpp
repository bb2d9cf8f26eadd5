#include "checkers/text/signs.h"

#include <algorithm>
#include <unordered_map>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

struct Sign {
  std::string_view usual;
  /// LaTeX's, separated by spaces.
  std::string_view commands;
  /// Characters that typography makes of it, which are put back in every answer. Those of the private-use
  /// area are what Word's fonts Wingdings and Symbol leave behind.
  std::string_view typography;
  /// Characters that may also be a name or a symbol. Each reader knows where they cannot.
  std::string_view look_alikes;
};

constexpr auto kSigns = std::to_array<Sign>({
    // Arrows.
    {"→", R"(\to \rightarrow \longrightarrow \textrightarrow)", "⟶➔➝➞➜➙⭢🡒🡪\uF0E0\uF0AE",
     "⇨"},
    {"⇒", R"(\Rightarrow \Longrightarrow \implies)", "⟹\uF0E8\uF0DE"},
    {"←", R"(\leftarrow \gets)", "", "⟵"},
    {"↔", R"(\leftrightarrow)", "", "⟷"},
    {"⇔", R"(\Leftrightarrow \iff)", "", "⟺"},
    {"↦", R"(\mapsto)", "", "⟼"},
    {"⊢", R"(\vdash)", "", "├"},
    // The empty word and set, and the blank.
    {"ε", R"(\varepsilon \epsilon)", "\uF065", "ϵɛƐℇ𝜀𝜖𝛆𝜺"},
    {"λ", R"(\lambda)", "\uF06C", "𝜆"},
    {"∅", R"(\emptyset \varnothing)", "\uF0C6", "Øø⌀"},
    {"⊔", R"(\sqcup \textvisiblespace)"},
    {"□", R"(\Box \square)"},
    // Quotes and punctuation.
    {"'", R"(\prime)", "‘’‚‛′´"},
    {"\"", "", "“”„‟«»"},
    {"''", "", "″"},
    {"-", "", "‐‑‒–—―−"},
    {"|", R"(\mid \vert \textbar \lvert \rvert)", "∣│¦ǀ", "｜║"},
    {":", R"(\colon)", "∶"},
    {"{", R"(\lbrace)"},
    {"}", R"(\rbrace)"},
    {"…", R"(\dots \ldots \cdots \dotsc \dotsb)"},
    {"⟨", R"(\langle)"},
    {"⟩", R"(\rangle)"},
    {"✓", R"(\checkmark)", "", "✔"},
    {"✗", "", "", "✘"},
    // Operators.
    {"*", R"(\ast \star)", "∗", "⋆＊✱"},
    {"·", R"(\cdot)", "", "⋅∙"},
    {"∘", R"(\circ)", "", "◦"},
    {"×", R"(\times)"},
    {"∪", R"(\cup)", "\uF0C8"},
    {"∩", R"(\cap)"},
    {"∧", R"(\land \wedge)"},
    {"∨", R"(\lor \vee)"},
    {"¬", R"(\neg \lnot)"},
    {"⊕", R"(\oplus)"},
    {"⊥", R"(\bot \perp)"},
    {"⊤", R"(\top)"},
    {"∃", R"(\exists)"},
    {"∀", R"(\forall)"},
    // Relations.
    {"<", R"(\lt)"},
    {">", R"(\gt)"},
    {"≤", R"(\le \leq \leqslant)", "", "⩽≦"},
    {"≥", R"(\ge \geq \geqslant)", "", "⩾≧"},
    {"≠", R"(\ne \neq)"},
    {"≡", R"(\equiv)"},
    {"∈", R"(\in)", "", "∊"},
    {"∉", R"(\notin)"},
    {"⊆", R"(\subseteq)"},
    // Letters.
    {"α", R"(\alpha)"},
    {"β", R"(\beta)"},
    {"γ", R"(\gamma)"},
    {"δ", R"(\delta)", "\uF064"},
    {"ω", R"(\omega)"},
    {"Γ", R"(\Gamma)"},
    {"Θ", R"(\Theta)"},
    {"Λ", R"(\Lambda)"},
    {"Σ", R"(\Sigma)", "", "∑"},
    {"Ω", R"(\Omega)"},
    // What only shapes the print.
    {" ", R"(\quad \qquad \enspace \newline \linebreak \par \item)"},
    {"", R"(\left \right \big \Big \bigl \bigr \Bigl \Bigr \displaystyle \noindent \nonumber \notag)",
     "\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\u2063\uFEFF\uFE0E\uFE0F"},
});

constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖᴿᵀ";
constexpr std::string_view kLevel = "0123456789+-()ijklmnpRT";

std::vector<std::string_view> other_spellings(const Sign& sign) {
  std::vector<std::string_view> all = split_at_spaces(sign.commands);
  append(all, characters(sign.typography));
  append(all, characters(sign.look_alikes));
  return all;
}

/// Most text is ASCII without a backslash, and is never looked up.
bool may_be_other_spelling(std::string_view text) {
  return !text.empty() && (text.front() == '\\' || static_cast<unsigned char>(text.front()) >= 0x80);
}

const Sign* row_with(std::string_view typed) {
  if (!may_be_other_spelling(typed)) return nullptr;
  static const auto rows = [] {
    std::unordered_map<std::string_view, const Sign*> by_spelling;
    for (const Sign& sign : kSigns) {
      for (const std::string_view spelling : other_spellings(sign)) by_spelling.emplace(spelling, &sign);
    }
    return by_spelling;
  }();
  const auto found = rows.find(typed);
  return found == rows.end() ? nullptr : found->second;
}

bool is_latin_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/// Whether the text goes on where a command that it begins with would have to end.
bool is_cut_command(std::string_view text, std::string_view spelling) {
  return spelling.size() > 1 && spelling.front() == '\\' && is_latin_letter(spelling.back()) &&
         text.size() > spelling.size() && is_latin_letter(text[spelling.size()]);
}

}  // namespace

std::optional<std::string_view> sign_behind_typography(std::string_view character) {
  const Sign* sign = row_with(character);
  if (sign == nullptr || sign->typography.find(character) == std::string_view::npos) return std::nullopt;
  return sign->usual;
}

std::optional<std::string_view> sign_spelled(std::string_view typed) {
  const Sign* sign = row_with(typed);
  return sign == nullptr ? std::nullopt : std::optional(sign->usual);
}

std::vector<Respelling> respellings_of(std::string_view signs) {
  const std::vector<std::string_view> wanted = split_at_spaces(signs);
  std::vector<Respelling> all;
  for (const Sign& sign : kSigns) {
    if (!has(wanted, sign.usual)) continue;
    for (const std::string_view typed : other_spellings(sign)) all.push_back({typed, sign.usual});
  }
  std::ranges::stable_sort(all, std::greater(), [](const Respelling& one) { return one.typed.size(); });
  return all;
}

std::vector<std::string_view> spellings_of(std::string_view signs) {
  std::vector<std::string_view> all = split_at_spaces(signs);
  for (const Respelling& other : respellings_of(signs)) all.push_back(other.typed);
  std::ranges::stable_sort(all, std::greater(), &std::string_view::size);
  return all;
}

std::size_t longest_prefix(std::string_view text, std::string_view signs) {
  const std::string_view front = may_be_other_spelling(text) ? command_at(text) : std::string_view();
  const std::optional<std::string_view> meant = sign_spelled(front);
  std::size_t longest = 0;
  for (std::size_t start = 0; start < signs.size();) {
    const std::size_t end = std::min(signs.find(' ', start), signs.size());
    const std::string_view sign = signs.substr(start, end - start);
    if (text.starts_with(sign) && !is_cut_command(text, sign)) longest = std::max(longest, sign.size());
    if (sign == meant) longest = std::max(longest, front.size());
    start = end + 1;
  }
  return longest;
}

bool is_among(std::string_view text, std::string_view signs) {
  return !text.empty() && longest_prefix(text, signs) == text.size();
}

std::string_view command_at(std::string_view text) {
  if (!text.starts_with('\\')) return first_character(text);
  std::size_t end = 1;
  while (end < text.size() && is_latin_letter(text[end])) ++end;
  return text.substr(0, end > 1 ? end : 1 + first_character(text.substr(1)).size());
}

std::optional<char> subscript_digit(std::string_view text) {
  const char32_t code = code_point(text);
  if (code < U'₀' || code > U'₉') return std::nullopt;
  return static_cast<char>('0' + (code - U'₀'));
}

std::optional<char> superscript(std::string_view text) {
  const std::size_t place = may_be_other_spelling(text) ? kRaised.find(code_point(text)) : kRaised.npos;
  return place == kRaised.npos ? std::nullopt : std::optional(kLevel[place]);
}

std::optional<char> superscript_digit(std::string_view text) {
  const std::optional<char> plain = superscript(text);
  return plain >= '0' && plain <= '9' ? plain : std::nullopt;
}

}  // namespace nerode
