#include "plugins/regular/formats/regex_tidy.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/shorthands.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/regex_ranges.h"

namespace nerode::regular {
namespace {

using Line = std::vector<Atom>;

std::vector<Respelling> list_other_spellings() {
  std::vector<Respelling> all = respellings_of("∪ ∨ * · ∘ ∅ Σ");
  // The first may be a symbol. The second is what stands for ∅ where that is one.
  std::erase_if(all, [](const Respelling& one) { return one.typed == "ø" || one.typed == "\\emptyset"; });
  for (Respelling& one : all) {
    if (one.meant == "∪" || one.meant == "∨") one.meant = "|";
    if (one.meant == "∘") one.meant = "·";
  }
  all.insert(all.end(), {{"\\left", ""}, {"\\right", ""}, {"\\,", ""}});
  return all;
}

/// These could well be symbols, so they take a stated alphabet to rule that out.
constexpr auto kRiskySpellings = std::to_array<Respelling>(
    {{"∨", "|"}, {"•", "·"}, {"ø", "∅"}, {"φ", "∅"}, {"ϕ", "∅"}, {"Φ", "∅"}, {"\\{", "{"}, {"\\}", "}"}});

constexpr auto kOperatorsElsewhere = std::to_array<std::string_view>(
    {"[", "]", "{", "}", ",", ".", "/", "\\", "&", "~", "!", "¬", "∩", "-", "=", ":", ";"});

bool is_operator(const Atom& atom) {
  constexpr std::array<std::string_view, 9> kOperators{"(", ")", "|", "∪", "*", "∗", "+", "?", "^"};
  return atom.is_character() && has(kOperators, atom.text);
}

/// The number of atoms at the start that spell the text, or 0.
std::size_t spelled_length(Atoms atoms, std::string_view text) {
  std::size_t length = 0;
  for (; !text.empty(); text.remove_prefix(atoms[length++].text.size())) {
    if (length == atoms.size() || !atoms[length].is_character() || !text.starts_with(atoms[length].text)) {
      return 0;
    }
  }
  return length;
}

class Tidier {
 public:
  explicit Tidier(Reading& reading) : reading_(reading) {
    for (const std::string& name : reading.given().names()) {
      for (const std::string_view character : characters(name)) in_symbols_.add(character);
    }
  }

  void tidy(Line& line) {
    if (!reading_.is_open()) {
      // There may be two, as in `L = L(r) = …`.
      strip_name(line);
      strip_name(line);
    }
    strip_delimiters(line);
    static const std::vector<Respelling> other_spellings = list_other_spellings();
    respell(line, other_spellings);
    lower_superscripts(line);
    if (reading_.is_open()) return;
    respell(line, kRiskySpellings);
    drop_language_signs(line);
    read_letters(line);
    read_stand_ins(line);
    write_ranges_out(line, reading_);
    round_off_brackets(line);
    reject_unknown_operators(line);
  }

 private:
  [[nodiscard]] bool is_free(const Atom& atom) const {
    return atom.is_character() && !in_symbols_.contains(atom.text);
  }
  [[nodiscard]] bool is_free(const Atom& atom, std::string_view sign) const {
    return atom.is(sign) && is_free(atom);
  }

  /// `R = …;`, `L(r) = …` and `regex: …`. A name made of symbols might be part of the expression.
  void strip_name(Line& line) const {
    if (line.size() > 1 && is_free(line.back(), ";")) line.pop_back();
    const auto is_in_name = [](const Atom& atom) {
      return is_letter_or_digit(atom.text) || subscript_digit(atom.text) || is_among(atom.text, "_ { } '");
    };
    auto end = std::ranges::find_if_not(line, is_in_name);
    if (std::none_of(line.begin(), end, [&](const Atom& atom) { return is_free(atom); })) return;
    if (end != line.end() && end->is("(")) {
      const auto close = std::find_if_not(end + 1, line.end(), is_in_name);
      // In `L(ab) = …` the brackets hold an expression, which must not be skipped.
      const bool holds_name = close != end + 1 && close != line.end() && close->is(")") && is_free(end[1]);
      if (holds_name) end = close + 1;
    }
    const auto name_end = end;
    for (const std::string_view sign : {":", "=", "≡", "≔"}) {
      if (end != line.end() && is_free(*end, sign)) ++end;
    }
    if (end != name_end && end != line.end()) line.erase(line.begin(), end);
  }

  /// The language of an expression is written `L(…)`.
  void drop_language_signs(Line& line) {
    for (std::size_t at = 0; at + 1 < line.size(); ++at) {
      Atom& atom = line[at];
      const bool in_word = at > 0 && !atom.after_space && is_letter_or_digit(line[at - 1].text);
      if (in_word || !(is_free(atom, "L") || is_free(atom, "ℒ")) || !line[at + 1].is("(")) continue;
      reading_.note(note_at(atom.position, say::kLanguageOfExpression()));
      atom.text = "";
    }
    std::erase_if(line, [](const Atom& atom) { return atom.is(""); });
  }

  /// Whether this is `^` in the place of an operand, and no exponent follows.
  [[nodiscard]] bool is_lone_caret(Atoms line, std::size_t at) const {
    const bool starts_operand = at == 0 || is_among(line[at - 1].text, "( | ∪ +");
    const bool ends_operand = at + 1 == line.size() || is_among(line[at + 1].text, ") | ∪ +");
    return is_free(line[at], "^") && starts_operand && ends_operand;
  }

  /// Such as `€`, `$` and `_EPSILON_`, between operators or spaces.
  void read_stand_ins(Line& line) {
    for (std::size_t at = 0; at < line.size();) {
      std::size_t end = at + 1;
      while (end < line.size() && !is_operator(line[at]) && !is_operator(line[end]) && !line[end].after_space)
        ++end;
      const std::span run = std::span(line).subspan(at, end - at);
      const std::string text = spell(run);
      const bool is_foreign = is_operator(line[at]) ? is_lone_caret(line, at) : !reading_.given().read(text);
      // As words, `empty` and `null` may just as well mean ∅.
      const bool is_word = run.size() > 1 && is_letter(text);
      if (is_foreign && !is_word && stands_in_for_empty_word(text)) {
        reading_.note(warning_at(run.front().position, say::kReadAsEmptyWord(text)));
        for (Atom& atom : run) atom.text = "";
        run.front().text = "ε";
      }
      at = end;
    }
    std::erase_if(line, [](const Atom& atom) { return atom.is(""); });
  }

  void strip_delimiters(Line& line) const {
    constexpr std::array<Respelling, 5> kPairs{{{"$", "$"}, {"$", "$"}, {"`", "`"}, {"/", "/"}, {"^", "$"}}};
    const auto is_latex = [](const Atom& atom) { return atom.is("\\") || atom.is("^"); };
    if (reading_.is_open() && std::ranges::none_of(line, is_latex)) return;
    for (const auto& [open, close] : kPairs) {
      if (line.size() <= 2 || !is_free(line.front(), open) || !is_free(line.back(), close)) continue;
      line.pop_back();
      line.erase(line.begin());
    }
    // A formula that is never closed. Before an operator, the sign stands for ε.
    const bool opens_formula =
        line.size() > 1 && is_free(line[0], "$") && (line[1].is("(") || !is_operator(line[1]));
    if (opens_formula && !reading_.is_open() && std::ranges::any_of(line, is_latex)) line.erase(line.begin());
  }

  void respell(Line& line, std::span<const Respelling> spellings) const {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < line.size();) {
      const Atoms rest = Atoms(line).subspan(at);
      const auto fits = [&](const Respelling& spelling) { return spelled_length(rest, spelling.typed) > 0; };
      Atom atom = rest.front();
      const auto found = is_free(atom) ? std::ranges::find_if(spellings, fits) : spellings.end();
      at += found == spellings.end() ? 1 : spelled_length(rest, found->typed);
      if (found != spellings.end()) atom.text = found->meant;
      if (!atom.is("")) line[kept++] = atom;
    }
    line.resize(kept);
  }

  /// Writes `a¹²` as `a^{12}`.
  void lower_superscripts(Line& line) const {
    constexpr std::string_view kDigits = "0123456789";
    const auto is_raised = [&](const Atom& atom) { return superscript_digit(atom.text) && is_free(atom); };
    if (in_symbols_.contains("^") || std::ranges::none_of(line, is_raised)) return;
    Line lowered;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Atom& atom = line[at];
      if (!is_raised(atom)) {
        lowered.push_back(atom);
        continue;
      }
      if (at == 0 || !is_raised(line[at - 1])) {
        lowered.insert(lowered.end(), {{"^", atom.position}, {"{", atom.position}});
      }
      const int digit = *superscript_digit(atom.text) - '0';
      lowered.push_back({kDigits.substr(digit, 1), atom.position});
      if (at + 1 == line.size() || !is_raised(line[at + 1])) lowered.push_back({"}", atom.position});
    }
    line = std::move(lowered);
  }

  /// Keyboards lack ∪, so people type `U` and `u`. Inside a foreign word they are mere letters.
  void read_letters(Line& line) {
    const auto is_foreign_letter = [&](const Atom& atom) { return is_free(atom) && is_letter(atom.text); };
    for (std::size_t at = 0; at < line.size(); ++at) {
      Atom& atom = line[at];
      const bool joined_left = at > 0 && !atom.after_space && !is_operator(line[at - 1]);
      const bool inner = at > 0 && at + 1 < line.size();
      const bool joined_right =
          at + 1 < line.size() && !line[at + 1].after_space && !is_operator(line[at + 1]);
      const bool in_word = (joined_left && is_foreign_letter(line[at - 1]) && !is_epsilon(line[at - 1])) ||
                           (joined_right && is_foreign_letter(line[at + 1]) && !is_epsilon(line[at + 1]));
      const bool alone = !joined_left && !joined_right;
      if (inner && ((is_free(atom, "U") && !in_word) || (is_free(atom, "u") && alone))) {
        reading_.note(note_at(atom.position, say::kReadAsUnion(atom.text)));
        atom.text = "|";
      }
    }
  }

  static bool is_epsilon(const Atom& atom) { return names_empty_word(atom.text); }

  /// `{a, b}` is a choice, and `[a|b]` a group. `[ab]` could be either, and `a{2}` is neither: these stay.
  void round_off_brackets(Line& line) const {
    struct Open {
      std::size_t at;
      std::vector<std::size_t> commas;
    };
    std::vector<Open> open;
    std::size_t last_operator = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Atom& atom = line[at];
      if (is_operator(atom)) last_operator = at;
      if (is_free(atom, "[") || is_free(atom, "{")) open.push_back({at, {}});
      if (open.empty()) continue;
      const std::size_t start = open.back().at;
      const bool braced = line[start].is("{");
      if (is_free(atom, ",")) open.back().commas.push_back(at);
      if (!is_free(atom, braced ? "}" : "]")) continue;
      if (braced ? is_set(line, start) : last_operator > start)
        round_off(line, start, open.back().commas, at);
      open.pop_back();
    }
    std::erase_if(line, [](const Atom& atom) { return atom.is(""); });
  }

  [[nodiscard]] bool is_set(Atoms line, std::size_t brace) const {
    const Atom& first = line[brace + 1];
    return !is_exponent(line, brace) && !(is_digit(first.text) && is_free(first));
  }

  [[nodiscard]] bool is_exponent(Atoms line, std::size_t brace) const {
    return line[brace].is("{") && brace > 0 && is_free(line[brace - 1], "^");
  }

  static void round_off(Line& line, std::size_t open, const std::vector<std::size_t>& commas,
                        std::size_t close) {
    const bool empty = close == open + 1;
    if (line[open].is("{")) {
      for (const std::size_t comma : commas) line[comma].text = "|";
    }
    line[open].text = empty ? "∅" : "(";
    line[close].text = empty ? "" : ")";
  }

  void reject_unknown_operators(Atoms line) const {
    if (line.size() == 1 && line.front().is_quoted() && !reading_.given().read(line.front().text) &&
        line.front().text.size() > 1 && line.front().text.find_first_of("(|*+") != std::string_view::npos) {
      fail(line.front().position, say::kExpressionInQuotes());
    }
    bool in_exponent = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Atom& atom = line[at];
      in_exponent = in_exponent || is_exponent(line, at);
      if (!in_exponent && has(kOperatorsElsewhere, atom.text) && is_free(atom) &&
          !starts_latex_name(line.subspan(at))) {
        fail(atom.position, say::kNoOperator(atom.text, reading_.given().show_symbols()));
      }
      in_exponent = in_exponent && !atom.is("}");
    }
  }

  static bool starts_latex_name(Atoms atoms) {
    constexpr std::size_t kLongestName = 12;
    const std::string text = spell(atoms.first(std::min(atoms.size(), kLongestName)));
    return text.starts_with("\\emptyset") || empty_word_prefix(text) > 0;
  }

  Reading& reading_;
  /// The characters that occur in the given symbols.
  NameTable in_symbols_;
};

}  // namespace

void tidy_regex(TextForm& form, Reading& reading) {
  drop_hash_comments(form, reading);
  Tidier tidier(reading);
  for (Line& line : form.lines) tidier.tidy(line);
  std::erase_if(form.lines, [](const Line& line) { return line.empty(); });
}

}  // namespace nerode::regular
