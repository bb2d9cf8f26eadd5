#include "plugins/pumping/formats/outline.h"

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/phrases.h"

namespace nerode::pumping {
namespace {

constexpr std::size_t kMostExponents = 20;

bool names_a_word(std::string_view name) {
  return has(Signs{"s", "u", "v", "w", "x", "y", "z", "α", "ω", "σ"}, lowercase(first_character(name)));
}

bool shows(std::string_view text, Signs signs) {
  return std::ranges::any_of(signs, [&](std::string_view sign) { return text.find(sign) != text.npos; });
}

bool has_relation(std::string_view text) {
  return shows(text, {"=",    "<",      ">",       "≤",       "≥",      "≠",     "∈",     "∉",
                      "\\le", "\\ge",   "\\ne",    " in ",    " is ",   " ist ", " prim", " even",
                      " odd", "gerade", "contain", "enthält", "prime(", "even(", "odd(",  "square("});
}

/// Where `∈ L` or `not in L` starts, if the text ends so.
std::optional<std::size_t> membership_in(std::string_view text) {
  if (!text.ends_with('L')) return std::nullopt;
  const std::string_view front = trim(text.substr(0, text.size() - 1));
  std::vector<std::string_view> signs = spellings_of("∈ ∉");
  signs.insert(signs.end(), {" not in", " nicht in", " in"});
  for (const std::string_view sign : signs) {
    if (front.ends_with(sign)) return front.size() - sign.size();
  }
  return std::nullopt;
}

bool mentions(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find(name); at != text.npos; at = text.find(name, at + 1)) {
    if (!is_letter(last_character(text.substr(0, at))) && !is_letter(text.substr(at + name.size())))
      return true;
  }
  return false;
}

/// `i` if it is given a value. Otherwise the last number that is defined and never used.
std::string_view exponent_name_in(const std::vector<Clause>& clauses) {
  std::vector<Assignment> numbers;
  std::vector<std::string_view> values;
  for (const Clause& clause : clauses) {
    const std::optional<Assignment> assignment = as_assignment(clause.text);
    if (assignment && (assignment->name == "i" || clause.after_label)) return assignment->name;
    values.push_back(assignment ? assignment->value.text : clause.text.text);
    const bool is_condition = clause.after_if || clause.leads_on;
    if (assignment && !is_condition && !names_a_word(assignment->name)) numbers.push_back(*assignment);
  }
  std::erase_if(values, [](std::string_view value) { return membership_in(value).has_value(); });
  for (std::size_t i = numbers.size(); i-- > 0;) {
    const auto uses = [&](std::string_view value) { return mentions(value, numbers[i].name); };
    if (std::ranges::none_of(values, uses)) return numbers[i].name;
  }
  return {};
}

class Outliner {
 public:
  Outliner(std::vector<Clause> clauses, Lemma lemma, const Alphabet& alphabet)
      : clauses_(std::move(clauses)), lemma_(lemma), alphabet_(alphabet) {
    outline_.exponent_name = exponent_name_in(clauses_);
  }

  Outline outline() && {
    for (at_ = 0; at_ < clauses_.size(); ++at_) take(clauses_[at_]);
    if (!outline_.word) fail({1, 1}, say::kProofWithoutWord());
    if (pending_ && pending_->condition) fail(pending_->condition->position, say::kCaseWithoutExponent());
    if (outline_.cases.empty()) fail(outline_.word->position, say::kProofWithoutExponent());
    return std::move(outline_);
  }

 private:
  /// What the clause before was, within its statement.
  enum class Before { kOther, kWord, kExponent, kCondition, kTrailingCondition };

  [[nodiscard]] bool ends_statement() const { return at_ + 1 == clauses_.size() || clauses_[at_ + 1].opens; }

  [[nodiscard]] Outline::Scope scope() const {
    if (pending_) return outline_.cases.size();
    return outline_.cases.empty() ? Outline::Scope() : outline_.cases.size() - 1;
  }

  [[nodiscard]] bool assigns_exponent(const Clause& clause) const {
    const std::optional<Assignment> assignment = as_assignment(clause.text);
    return assignment && assignment->name == outline_.exponent_name;
  }

  /// As the 0 and the 2 in `0 if |y| = 1 else 2`.
  [[nodiscard]] bool is_bare_exponent(const Clause& clause) const {
    if (!outline_.word || clause.text.empty() || clause.after_if || has_relation(clause.text.text))
      return false;
    if (clause.after_label || clause.after_else) return true;
    if (before_ == Before::kCondition) return clauses_[at_ - 1].leads_on;
    return clause.opens && !ends_statement() && (clauses_[at_ + 1].after_if || clauses_[at_ + 1].after_else);
  }

  /// As in `|y| = 1: i = 2`, which has no `if`.
  [[nodiscard]] bool starts_bare_condition() const {
    if (!outline_.word) return false;
    for (std::size_t at = at_; at + 1 < clauses_.size() && !assigns_exponent(clauses_[at]); ++at) {
      if (clauses_[at].leads_on) return true;
      if (clauses_[at + 1].opens || clauses_[at + 1].after_if) break;
    }
    return false;
  }

  /// As `L is regular` and `Contradiction`, which have nothing to judge.
  [[nodiscard]] bool is_aside(const Clause& clause) const {
    const std::string_view text = clause.text.text;
    const auto is_plain = [](std::string_view one) {
      return is_letter(one) || one == " " || one == "." || one == "!";
    };
    const bool is_statement =
        !clause.after_if && !clause.after_else && !clause.after_label && !clause.leads_on;
    if (!is_statement || text.size() < 3 || !std::ranges::all_of(characters(text), is_plain) ||
        alphabet_.read(text))
      return false;
    if (mentions(text, "L") || has(Signs{"qed", "q.e.d"}, lowercase(text))) return true;
    return outline_.word && !has_relation(text) &&
           !is_notation(join(split_at_spaces(text), ""), lemma_, alphabet_);
  }

  /// As `assume y has length one`. A sentence that names all parts only introduces them.
  void note_aside(const Clause& clause) {
    const auto is_named = [&](std::string_view part) {
      return part != outline_.word_name && !alphabet_.contains(part) && mentions(clause.text.text, part);
    };
    const auto parts = std::ranges::count_if(Signs{"u", "v", "w", "x", "y", "z"}, is_named);
    if (clause.after_assume && outline_.word && parts > 0 && parts < 3)
      outline_.unread_assumption = clause.text.position;
  }

  void take(const Clause& clause) {
    if (clause.opens) before_ = Before::kOther;
    if (is_aside(clause)) return note_aside(clause);
    const bool case_is_bare = before_ == Before::kExponent && !outline_.cases.back().condition;
    if (clause.after_else && clause.text.empty() && case_is_bare) {
      outline_.cases.back().otherwise = true;
      return;
    }
    if (clause.after_else) open_case().otherwise = true;
    if (assigns_exponent(clause)) return take_exponents(as_assignment(clause.text)->value);
    if (is_bare_exponent(clause)) return take_exponents(clause.text);
    if (clause.text.empty()) {
      if (!pending_) pending_.emplace();
      return;
    }
    if (clause.after_if && case_is_bare && !clause.after_else) {
      outline_.cases.back().condition = clause.text;
      before_ = Before::kTrailingCondition;
    } else if (clause.after_if && (!outline_.word || (before_ == Before::kWord && ends_statement()))) {
      outline_.remarks.push_back({clause.text, scope()});
    } else if (!continues_condition(clause)) {
      take_statement(clause.text);
    }
  }

  Outline::Case& open_case() {
    if (pending_ && pending_->condition) fail(pending_->condition->position, say::kCaseWithoutExponent());
    if (!pending_) pending_.emplace();
    return *pending_;
  }

  bool continues_condition(const Clause& clause) {
    const bool goes_on = !clause.after_if && !clause.opens && !clauses_[at_ - 1].leads_on;
    if (goes_on && (before_ == Before::kCondition || before_ == Before::kTrailingCondition)) {
      std::optional<Snippet>& condition =
          (before_ == Before::kCondition ? *pending_ : outline_.cases.back()).condition;
      condition = spanning(*condition, clause.text);
      return true;
    }
    const bool awaited = outline_.word && pending_ && !pending_->condition && !pending_->otherwise;
    if (!clause.after_if && !awaited && (pending_ || !starts_bare_condition())) return false;
    open_case().condition = clause.text;
    before_ = Before::kCondition;
    return true;
  }

  void take_exponents(Snippet value) {
    if (value.empty()) return;
    const bool is_alternative = before_ == Before::kExponent && !pending_;
    if (!is_alternative) outline_.cases.push_back(std::exchange(pending_, {}).value_or(Outline::Case()));
    for (const Snippet exponent : split_at_signs(value, {" or ", " oder "})) {
      if (++exponents_ > kMostExponents) fail(exponent.position, say::kTooManyExponents(kMostExponents));
      outline_.cases.back().exponents.push_back(exponent);
    }
    before_ = Before::kExponent;
  }

  /// As the `xyz` in `w = xyz`.
  bool take_notation(Snippet text) {
    const std::string letters = join(split_at_spaces(text.text), "");
    if (!is_notation(letters, lemma_, alphabet_)) return false;
    outline_.notation = letters;
    return true;
  }

  void take_statement(Snippet text) {
    before_ = Before::kOther;
    const std::optional<std::size_t> membership = membership_in(text.text);
    if (membership && outline_.word) return;
    if (membership) text = text.first(*membership);
    if (take_notation(text)) return;
    const std::optional<Assignment> assignment = as_assignment(text);
    if (assignment && names_a_word(assignment->name)) return take_word(*assignment);
    if (assignment) return outline_.definitions.push_back({*assignment, scope()});
    if (!outline_.word && !has_relation(text.text)) return take_word({{}, text});
    outline_.remarks.push_back({text, scope()});
  }

  /// Once the word is there, the others describe its parts.
  void take_word(const Assignment& assignment) {
    const bool had_word = outline_.word.has_value();
    const std::vector<Snippet> sides =
        alphabet_.contains("=") ? std::vector{assignment.value} : split_at_signs(assignment.value, {"="});
    for (const Snippet side : sides) {
      if (take_notation(side)) {
        if (outline_.word_name.empty()) outline_.word_name = assignment.name;
      } else if (!outline_.word) {
        outline_.word = side;
        if (!assignment.name.empty()) outline_.word_name = assignment.name;
        before_ = Before::kWord;
      } else if (had_word) {
        outline_.definitions.push_back({{assignment.name, side}, scope()});
      }
    }
  }

  std::vector<Clause> clauses_;
  Lemma lemma_;
  const Alphabet& alphabet_;
  Outline outline_;
  std::size_t at_ = 0;
  std::size_t exponents_ = 0;
  Before before_ = Before::kOther;
  /// A case that still waits for its exponent.
  std::optional<Outline::Case> pending_;
};

}  // namespace

Outline outline_of(std::string_view text, Lemma lemma, const Alphabet& alphabet) {
  return Outliner(clauses_of(text, alphabet), lemma, alphabet).outline();
}

}  // namespace nerode::pumping
