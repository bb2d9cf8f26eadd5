#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "checkers/formats/replies.h"
#include "checkers/formats/text_form.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/kinds/spelling.h"

// Reads a certificate in the many ways in which people write one.
namespace nerode::complexity {
namespace {

constexpr std::array<std::string_view, 6> kOwnDenials{"unsatisfiable", "unsat",           "equivalent",
                                                      "unerfüllbar",   "nicht erfüllbar", "äquivalent"};
constexpr std::array<std::string_view, 5> kNegations{"-", "−", "¬", "!", "~"};
constexpr std::array<std::string_view, 11> kSeparators{",", "+", "–", "—", "∧", "&", "∪", "∅", ".", ">", "<"};

/// A name, with what stands around it.
struct Token {
  std::string text;
  Position position;
  bool negated = false;
  /// Whether `=`, `:` or an arrow follows it.
  bool assigned = false;
  bool before_arrow = false;
  /// Each bracket, semicolon and line break starts another group.
  std::size_t group = 0;
  std::size_t line = 0;
  int depth = 0;
};
using Tokens = std::span<const Token>;

std::vector<Tokens> split_by(Tokens tokens, std::size_t Token::*key) {
  std::vector<Tokens> parts;
  while (!tokens.empty()) {
    const auto end =
        std::ranges::find_if(tokens, [&](const Token& token) { return token.*key != tokens.front().*key; });
    parts.emplace_back(tokens.begin(), end);
    tokens = {end, tokens.end()};
  }
  return parts;
}

class Scanner {
 public:
  /// `in_names` are characters that are otherwise punctuation.
  Scanner(std::string_view text, std::string in_names) : in_names_(std::move(in_names)) {
    const TextForm form = scan_text_form(text, {});
    if (form.lines.empty()) fail({}, say::kEmptyFile());
    for (const std::vector<Atom>& line : form.lines) {
      for (const Atom& atom : line) read(atom);
      ++next_.group;
      ++next_.line;
    }
  }

  std::vector<Token> tokens;

 private:
  void read(const Atom& atom) {
    const bool continues = std::exchange(in_name_, false) && !atom.after_space;
    const bool is_plain = atom.is_character() && in_names_.find(atom.text) == std::string::npos;
    const auto is_one_of = [&](std::string_view marks) {
      return is_plain && marks.find(atom.text) != std::string::npos;
    };
    if (atom.is_arrow() || is_one_of("=:↦")) {
      if (tokens.empty()) return;
      tokens.back().assigned = true;
      tokens.back().before_arrow = atom.is_arrow();
    } else if (is_one_of("([{)]};|")) {
      // The `c` of `c(a) = 1` names the whole certificate.
      if (continues && atom.is("(")) tokens.pop_back();
      ++next_.group;
      next_.depth += is_one_of("([{") ? 1 : is_one_of(")]}") ? -1 : 0;
      next_.line += is_one_of(";|") ? 1 : 0;
    } else if (is_plain && has(kNegations, atom.text)) {
      next_.negated = true;
    } else if (!is_plain || !has(kSeparators, atom.text)) {
      if (!continues || atom.is_quoted()) {
        tokens.push_back(next_);
        tokens.back().position = atom.position;
        next_.negated = false;
      }
      tokens.back().text += atom.text;
      in_name_ = !atom.is_quoted();
    }
  }

  std::string in_names_;
  Token next_;
  bool in_name_ = false;
};

/// The number in `3`, `x3`, `x_3` or `S₃`.
std::optional<std::uint64_t> index_in(std::string_view name) {
  return parse_natural(plain_name(is_letter(name) ? name.substr(first_character(name).size()) : name));
}

std::optional<bool> truth_of(const Token& token) {
  const std::string word = lowercase(token.text);
  if (means_yes(word) || is_among(word, "1 t w ⊤")) return true;
  if (means_no(word) || is_among(word, "0 f ⊥")) return false;
  return std::nullopt;
}

/// The text is readable, but is no certificate for the instance.
struct Misfit {
  Diagnostic diagnostic;
};

class Reader {
 public:
  explicit Reader(const Instance& instance) : instance_(instance), form_(instance.form()) {
    for (std::uint32_t i = 0; i < form_.items.size(); ++i) {
      const auto* members = form_.items[i].as<Value::List>();
      std::vector<std::string> names;
      for (const Value& member : members != nullptr ? std::span(*members) : std::span(&form_.items[i], 1)) {
        names.push_back(label_of(member));
        known_.insert(names.back());
      }
      if (form_.items_are_sets) sort_unique(names);
      arity_ = names.size();
      items_[names].push_back(i);
    }
    for (const std::string& name : known_) by_plain_name_.emplace(plain_name(name), name);
  }

  WrittenCertificate read(std::string_view text) {
    const std::string in_names = join(known_, "");
    const std::string plain =
        in_names.find_first_of("\\$") == std::string::npos ? without_latex(text) : std::string(text);
    std::vector<Token> all = with_long_names(Scanner(plain, in_names).tokens);
    std::erase_if(all, [&](const Token& token) {
      return (token.text == "and" || token.text == "und") && !is_known(token);
    });
    std::string words;
    for (const Token& token : all) words += ' ' + lowercase(token.text);
    const bool denies = denies_solution(trim(words)) || has(kOwnDenials, trim(words));
    if (denies && !is_known(all.front())) return NoSolution();
    const Tokens tokens = without_label(all);
    const bool shows_empty_set = text.find_first_of("{[") != text.npos || plain.find("∅") != plain.npos;
    if (tokens.empty() && !all.empty() && !shows_empty_set && form_.shape != Shape::kWord)
      unreadable(all.front());
    try {
      return form_.shape == Shape::kAssignment ? read_assignment(tokens)
             : form_.shape == Shape::kColoring ? read_coloring(tokens)
                                               : read_items(tokens);
    } catch (const Misfit& misfit) {
      return misfit.diagnostic;
    }
  }

 private:
  [[nodiscard]] bool is_known(const Token& token) const { return known_.contains(token.text); }

  /// `V_1` stands for `v1`, unless another name looks like it too.
  [[nodiscard]] std::optional<std::string> name_meant_by(const Token& token) const {
    if (is_known(token)) return token.text;
    const auto [first, last] = by_plain_name_.equal_range(plain_name(token.text));
    if (form_.shape == Shape::kWord || std::distance(first, last) != 1) return std::nullopt;
    return first->second;
  }

  /// Whether it could be a slip for one of the instance's names, and is not a word of prose.
  [[nodiscard]] bool is_like_a_name(const Token& token) const {
    if (!is_letter_or_digit(token.text)) return false;
    return std::ranges::any_of(known_, [&](const std::string& name) {
      return is_digit(name) == is_digit(token.text) &&
             (is_digit(last_character(token.text)) || name.size() >= token.text.size());
    });
  }

  /// Joins the words of a name such as `New York`.
  [[nodiscard]] std::vector<Token> with_long_names(const std::vector<Token>& words) const {
    std::vector<Token> tokens;
    for (const Token& word : words) {
      const std::string both = tokens.empty() ? "" : tokens.back().text + ' ' + word.text;
      const auto next = known_.lower_bound(both);
      const bool joins =
          !both.empty() && next != known_.end() && (*next == both || next->starts_with(both + ' '));
      if (joins) tokens.pop_back();
      tokens.push_back(word);
      if (joins) tokens.back().text = both;
    }
    return tokens;
  }

  [[noreturn]] void unreadable(const Token& token) const {
    const auto& advice = form_.shape == Shape::kAssignment ? say::kSolutionAsAssignment
                         : form_.shape == Shape::kColoring ? say::kSolutionAsColoring
                         : form_.shape == Shape::kWord     ? say::kSolutionAsWord
                                                           : say::kSolutionAsList;
    fail(token.position, say::kSolutionUnreadable(abbreviated(token.text)).followed_by(advice()));
  }

  /// Drops a start such as `S =` or `my clique:`, but not the `red:` of a colour class.
  [[nodiscard]] Tokens without_label(Tokens tokens) const {
    const auto end = std::ranges::find_if(tokens, &Token::assigned);
    if (end == tokens.end()) return tokens;
    const Tokens rest(end + 1, tokens.end());
    const auto has_meaning = [&](const Token& token) { return is_known(token) || index_in(token.text); };
    const bool before_bracket = rest.empty() || rest.front().depth > end->depth;
    // Among vertices, `C =` is a label even if one of them is called C.
    const bool lists_names = form_.shape != Shape::kAssignment && form_.shape != Shape::kColoring;
    const bool stands_first = end == tokens.begin() && !end->before_arrow && is_letter(end->text);
    if (lists_names && stands_first && (before_bracket || (arity_ == 1 && !form_.items_are_sets)))
      return rest;
    if (std::any_of(tokens.begin(), end + 1, has_meaning)) return tokens;
    if (form_.shape != Shape::kColoring || rest.empty() || rest.front().assigned) return rest;
    return before_bracket && std::ranges::none_of(rest, &Token::assigned) ? rest : tokens;
  }

  /// Of equal items, the first that is not taken yet.
  std::uint32_t take(Tokens members) {
    std::vector<std::string> names;
    for (const Token& member : members) {
      const std::optional<std::string> name = name_meant_by(member);
      if (!name && !is_like_a_name(member)) unreadable(member);
      names.push_back(name.value_or(member.text));
    }
    const std::string shown =
        abbreviated(members.size() == 1 ? names.front() : '{' + join(names, ", ") + '}');
    if (form_.items_are_sets) sort_unique(names);
    if (names.size() == 2 && !items_.contains(names)) std::swap(names[0], names[1]);
    const auto found = items_.find(names);
    if (found == items_.end()) throw Misfit{error_at(members.front().position, say::kFlawForeign(shown))};
    return found->second[std::min(taken_[names]++, found->second.size() - 1)];
  }

  Certificate read_items(Tokens tokens) {
    if (form_.items_are_sets) return read_sets(tokens);
    if (form_.shape == Shape::kWord && tokens.size() == 1 && names_empty_word(tokens.front().text)) return {};
    const bool are_numbers = form_.by_position && arity_ == 1;
    if (are_numbers && !tokens.empty()) {
      // What follows is the sum, or the other half.
      if (tokens.front().depth > 0 || split_by(tokens, &Token::line).size() == 2)
        tokens = split_by(tokens, &Token::group).front();
      const auto last = std::ranges::find_if(tokens, &Token::assigned);
      if (last != tokens.end()) tokens = {tokens.begin(), last + 1};
    }
    const std::vector<Token> names =
        are_numbers ? std::vector(tokens.begin(), tokens.end()) : spelled_out(tokens);
    Certificate certificate;
    for (Tokens rest = names; !rest.empty(); rest = rest.subspan(std::min(arity_, rest.size())))
      certificate.push_back(take(rest.first(std::min(arity_, rest.size()))));
    const bool returns =
        form_.shape == Shape::kOrder && certificate.size() > 1 && certificate.front() == certificate.back();
    if (returns && form_.closed) certificate.pop_back();
    return certificate;
  }

  /// Reads `abc` as three names, if there is no such name and there are those.
  [[nodiscard]] std::vector<Token> spelled_out(Tokens tokens) const {
    std::vector<Token> names;
    for (const Token& token : tokens) {
      const std::vector<std::string_view> letters = characters(token.text);
      const auto is_name = [&](std::string_view letter) { return known_.contains(std::string(letter)); };
      const bool could_be_number = form_.shape == Shape::kSubset && arity_ == 1 && is_digit(token.text);
      if (is_known(token) || could_be_number || !std::ranges::all_of(letters, is_name)) {
        names.push_back(token);
        continue;
      }
      for (const std::string_view letter : letters) names.push_back({std::string(letter), token.position});
    }
    return names;
  }

  /// Sets are written out in brackets, or given by their numbers.
  Certificate read_sets(Tokens tokens) {
    const std::vector<Tokens> groups = split_by(tokens, &Token::group);
    Certificate certificate;
    if (!tokens.empty() && tokens.front().depth > 0 && is_known(tokens.front())) {
      std::vector<std::string> names;
      for (const Token& token : tokens) names.push_back(token.text);
      sort_unique(names);
      const bool covers_alone = items_.contains(names) && !instance_.flaw({items_[names].front()});
      if (groups.size() > 1 || tokens.front().depth > 1 || covers_alone || !index_in(tokens.front().text)) {
        for (const Tokens group : groups) certificate.push_back(take(group));
        return certificate;
      }
    }
    for (const Token& token : tokens) certificate.push_back(numbered(token));
    return certificate;
  }

  [[nodiscard]] std::uint32_t numbered(const Token& token) const {
    const std::optional<std::uint64_t> number = index_in(token.text);
    if (!number) unreadable(token);
    if (*number == 0 || *number > form_.items.size())
      throw Misfit{error_at(token.position, say::kFlawForeign(token.text))};
    return static_cast<std::uint32_t>(*number - 1);
  }

  void assign(std::uint32_t item, std::uint32_t value, const Token& token) {
    if (values_.try_emplace(item, value).first->second != value)
      throw Misfit{error_at(token.position, say::kSolutionTwoValues(label_of(form_.items[item])))};
  }

  [[nodiscard]] Certificate assigned_values() const {
    Certificate certificate;
    for (std::uint32_t item = 0; item < form_.items.size(); ++item) {
      if (!values_.contains(item))
        throw Misfit{error_at({}, say::kSolutionNoValue(label_of(form_.items[item])))};
      certificate.push_back(values_.at(item));
    }
    return certificate;
  }

  Certificate read_assignment(Tokens tokens) {
    // On its own, this claims that there is an assignment, and gives none.
    if (tokens.size() == 1 && is_among(lowercase(tokens[0].text), "yes ja")) unreadable(tokens[0]);
    const auto is_value = [](const Token& token) { return truth_of(token) && !token.negated; };
    if (tokens.size() == 1 && tokens[0].text.size() > 1 &&
        tokens[0].text.find_first_not_of("01") == std::string::npos) {
      std::vector<Token> bits;
      for (const char bit : tokens[0].text) bits.push_back({std::string(1, bit), tokens[0].position});
      return read_assignment(bits);
    }
    if (std::ranges::any_of(tokens, &Token::assigned)) {
      read_equations(tokens);
    } else if (!tokens.empty() && std::ranges::all_of(tokens, is_value)) {
      if (tokens.size() > form_.items.size())
        throw Misfit{error_at({}, say::kFlawForeign('x' + std::to_string(tokens.size())))};
      for (std::uint32_t i = 0; i < tokens.size(); ++i) assign(i, *truth_of(tokens[i]) ? 1 : 0, tokens[i]);
    } else {
      read_literals(tokens);
    }
    return assigned_values();
  }

  /// As in `x1, ¬x2` or DIMACS. Without any negation, these are the variables that are true.
  void read_literals(Tokens tokens) {
    if (!tokens.empty() && tokens.back().text == "0") tokens = tokens.first(tokens.size() - 1);
    for (const Token& token : tokens) assign(numbered(token), token.negated ? 0 : 1, token);
    if (std::ranges::any_of(tokens, &Token::negated)) return;
    for (std::uint32_t item = 0; item < form_.items.size(); ++item) values_.try_emplace(item, 0);
  }

  /// As in `x1 = 1`, `x1 = x2 = 0` or `(x1, x2) = (1, 0)`.
  void read_equations(Tokens tokens) {
    const auto is_value = [](const Token& token) { return truth_of(token) && !token.assigned; };
    while (!tokens.empty()) {
      const auto first_value = std::ranges::find_if(tokens, is_value);
      const Tokens variables(tokens.begin(), first_value);
      const Tokens values(first_value, std::find_if_not(first_value, tokens.end(), is_value));
      if (variables.empty() || !variables.back().assigned ||
          (values.size() != 1 && values.size() != variables.size()))
        unreadable(variables.empty() ? tokens.front() : variables.back());
      for (std::size_t i = 0; i < variables.size(); ++i)
        assign(numbered(variables[i]), *truth_of(values[i % values.size()]) != variables[i].negated ? 1 : 0,
               variables[i]);
      tokens = tokens.subspan(variables.size() + values.size());
    }
  }

  void paint(Tokens vertices, const std::string& color) {
    const std::uint32_t number = colors_.try_emplace(color, count_of(colors_)).first->second;
    for (const Token& vertex : vertices) assign(take({&vertex, 1}), number, vertex);
  }

  Certificate read_coloring(Tokens tokens) {
    const auto assignments = static_cast<std::size_t>(std::ranges::count_if(tokens, &Token::assigned));
    const std::vector<Tokens> groups = split_by(tokens, &Token::group);
    const std::size_t vertices = form_.items.size();
    const bool in_pairs =
        tokens.size() == 2 * assignments || (tokens.size() == 2 * vertices && assignments == 0);
    if (in_pairs) {
      bool color_first = false;
      for (std::size_t i = 0; i < tokens.size(); i += 2) color_first = color_first || !is_known(tokens[i]);
      for (std::size_t i = 1; i < tokens.size(); i += 2) color_first = color_first && is_known(tokens[i]);
      for (std::size_t i = 0; i < tokens.size(); i += 2)
        paint(tokens.subspan(color_first ? i + 1 : i, 1), tokens[color_first ? i : i + 1].text);
    } else if (assignments > 0) {
      read_named_classes(tokens);
    } else if (groups.size() == 1 && tokens.size() == vertices) {
      for (std::uint32_t i = 0; i < vertices; ++i)
        assign(i, colors_.try_emplace(tokens[i].text, count_of(colors_)).first->second, tokens[i]);
    } else {
      for (const Tokens group : groups) paint(group, std::to_string(group.front().group));
    }
    return assigned_values();
  }

  /// Any number of `a, b: red` or `red: a, b` on each line.
  void read_named_classes(Tokens tokens) {
    const auto mark_in = [](Tokens part) {
      return static_cast<std::size_t>(std::ranges::find_if(part, &Token::assigned) - part.begin());
    };
    const std::vector<Tokens> lines = split_by(tokens, &Token::line);
    const bool color_first =
        std::ranges::all_of(lines, [&](Tokens line) { return mark_in(line) == 0 && is_known(line.back()); });
    for (Tokens line : lines) {
      while (!line.empty()) {
        const std::size_t mark = mark_in(line);
        if (mark + 1 >= line.size()) unreadable(line.front());
        const std::size_t end = color_first ? 1 + mark_in(line.subspan(1)) : mark + 2;
        paint(color_first ? line.subspan(1, end - 1) : line.first(mark + 1),
              line[color_first ? 0 : mark + 1].text);
        line = line.subspan(end);
      }
    }
  }

  const Instance& instance_;
  CertificateForm form_;
  /// The names of the items, or of their members.
  std::set<std::string> known_;
  std::multimap<std::string, std::string> by_plain_name_;
  std::map<std::vector<std::string>, Indices> items_;
  std::size_t arity_ = 1;
  std::map<std::vector<std::string>, std::size_t> taken_;
  std::map<std::uint32_t, std::uint32_t> values_;
  std::map<std::string, std::uint32_t> colors_;
};

}  // namespace

WrittenCertificate read_certificate(std::string_view text, const Instance& instance) {
  return Reader(instance).read(text);
}

std::int64_t read_optimum(std::string_view text) {
  const std::vector<Token> tokens = Scanner(without_latex(text), "").tokens;
  const bool stands_alone = tokens.size() == 1 || (tokens.size() > 1 && tokens[tokens.size() - 2].assigned);
  const std::optional<std::uint64_t> number = stands_alone ? parse_natural(tokens.back().text) : std::nullopt;
  if (!number) fail(tokens.empty() ? Position{1, 1} : tokens.front().position, say::kSolutionAsNumber());
  const auto magnitude = static_cast<std::int64_t>(std::min<std::uint64_t>(*number, kExactNumbers));
  return tokens.back().negated ? -magnitude : magnitude;
}

}  // namespace nerode::complexity
