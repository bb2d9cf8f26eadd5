#include "plugins/pumping/formats/clauses.h"

#include <array>
#include <bit>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/phrases.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

using sets::Op;

constexpr std::size_t kMostProofBytes = 2'000;
constexpr std::size_t kMostClauses = 100;

enum class Role { kIf, kElse, kElseIf, kThen, kLabel, kAssume, kFiller };

struct Keywords {
  Role role;
  std::string_view words;
};

constexpr std::array kKeywords{
    Keywords{Role::kIf, " if when for case falls wenn für fuer fall "},
    Keywords{Role::kElse, " else otherwise sonst ansonsten andernfalls anderenfalls "},
    Keywords{Role::kElseIf, " elif elsif "},
    Keywords{Role::kThen, " then dann "},
    Keywords{Role::kLabel, " exponent exponenten pump pumpe pumpen suffix suffixes suffixe separator "},
    Keywords{Role::kAssume,
             " assume suppose wlog w.l.o.g. choose take pick wähle wählen waehle nimm annahme angenommen obda"
             " o.b.d.a. o.e. œ "},
    Keywords{Role::kFiller,
             " let set use consider we the with where word words string family prefix prefixes that split"
             " parts decomposition decompositions all every each always cases sei seien setze setzen"
             " betrachte wir das den die mit wobei wort wörter familie präfix präfixe zerlegung zerlegungen"
             " alle jede immer "}};

/// The letters that come next, with the dots of an abbreviation such as `w.l.o.g.`.
std::string_view leading_token(std::string_view text) {
  const bool dotted = text.size() > 3 && text[1] == '.' && text[3] == '.';
  std::size_t size = 0;
  while (is_letter(text.substr(size)) || (dotted && text.substr(size).starts_with('.')))
    size += first_character(text.substr(size)).size();
  return text.substr(0, size);
}

std::optional<Role> role_of(std::string_view token, const Alphabet& alphabet) {
  if (token.size() < 2 || alphabet.read(token)) return std::nullopt;
  const std::string spaced = ' ' + lowercase(token) + ' ';
  for (const auto& [role, words] : kKeywords) {
    if (words.find(spaced) != std::string_view::npos) return role;
  }
  return std::nullopt;
}

/// Drops a bullet, or the number of a case as in `1.`, `2)` and `(3)`.
Snippet without_numbering(Snippet text) {
  const std::string_view first = text.text.substr(0, text.text.find(' '));
  const std::string_view digits = first.substr(first.starts_with('(') ? 1 : 0);
  const bool numbered = digits.size() > 1 && has(Signs{".", ")"}, digits.substr(digits.size() - 1)) &&
                        parse_natural(digits.substr(0, digits.size() - 1));
  const bool more_follows = first.size() < text.text.size();
  return more_follows && (numbered || has(Signs{"-", "*", "•"}, first)) ? text.from(first.size()) : text;
}

/// As in "Let p be the pumping length", which says nothing that is judged.
bool is_preamble(std::string_view line) {
  const bool has_formula =
      line.find_first_of("=^<>") != std::string_view::npos || line.find("≥") != std::string_view::npos;
  return !has_formula && lowercase(line).find("pumping") != std::string::npos;
}

class ClauseScanner {
 public:
  ClauseScanner(const Alphabet& alphabet, std::vector<Clause>& clauses)
      : alphabet_(alphabet), clauses_(clauses) {}

  void scan(Snippet line) {
    line_ = line;
    start_ = 0;
    next_ = {.opens = true};
    const std::string_view text = line.text;
    for (std::size_t at = 0, depth = 0; at < text.size();) {
      if (has(std::string_view("({["), text[at])) ++depth;
      if (has(std::string_view(")}]"), text[at]) && depth > 0) --depth;
      if (text[at] == '"') at = std::min(text.find('"', at + 1), text.size() - 1);
      const std::size_t taken = depth == 0 ? take_separator(at) : 0;
      at += taken > 0 ? taken : std::max<std::size_t>(leading_token(text.substr(at)).size(), 1);
    }
    end_statement(text.size(), 0);
  }

 private:
  /// Ends the clause at `at`, and goes on after a separator of that size, which it returns.
  std::size_t cut(std::size_t at, std::size_t size) {
    Snippet text = line_.first(at);
    text = start_ < text.text.size() ? text.from(start_) : Snippet{{}, text.position};
    start_ = at + size;
    if (text.text.ends_with('.')) text = text.first(text.text.size() - 1);
    for (const std::string_view joint : {"and", "und", "or", "oder"}) {
      if (text.text == joint || text.text.ends_with(' ' + std::string(joint)))
        text = text.first(text.text.size() - joint.size());
    }
    if (std::exchange(after_case_, false)) text = without_case_number(text);
    if (text.empty()) return size;
    next_.text = text;
    clauses_.push_back(std::exchange(next_, {}));
    return size;
  }

  static Snippet without_case_number(Snippet text) {
    const std::size_t digits = std::min(text.text.find_first_not_of("0123456789IV"), text.text.size());
    const Snippet rest = text.from(digits);
    return digits > 0 && (rest.empty() || rest.text.starts_with('(')) ? rest : without_numbering(text);
  }

  std::size_t end_statement(std::size_t at, std::size_t size) {
    cut(at, size);
    if (next_.after_else || (next_.after_if && next_.opens)) {
      next_.text = line_.from(at).first(0);
      clauses_.push_back(next_);
    }
    next_ = {.opens = true};
    return size;
  }

  std::size_t lead_on(std::size_t at, std::size_t size) {
    const std::size_t before = clauses_.size();
    cut(at, size);
    if (clauses_.size() > before) clauses_.back().leads_on = true;
    return size;
  }

  std::size_t take_separator(std::size_t at) {
    const std::string_view rest = line_.text.substr(at);
    if (rest.starts_with(';') || rest.starts_with(". ")) return end_statement(at, 1);
    if (rest.starts_with(',')) return cut(at, 1);
    if (rest.starts_with(':') && !rest.starts_with(":=")) return lead_on(at, 1);
    if (const std::size_t arrow = longest_prefix(rest, "-> => → ⇒")) return lead_on(at, arrow);
    if (at > 0 && !has(std::string_view(" \t,:;)"), line_.text[at - 1])) return 0;
    const std::string_view token = leading_token(rest);
    if (const std::optional<Role> role = role_of(token, alphabet_)) return take_keyword(*role, at, token);
    if (token == "i" && as_assignment(line_.from(at))) cut(at, 0);
    const bool joins = has(Signs{"and", "und"}, token) && as_assignment(line_.from(at + token.size()));
    return joins ? cut(at, token.size()) : 0;
  }

  std::size_t take_keyword(Role role, std::size_t at, std::string_view token) {
    if (role == Role::kThen) return lead_on(at, token.size());
    cut(at, token.size());
    next_.after_if = next_.after_if || role == Role::kIf || role == Role::kElseIf;
    next_.after_else = next_.after_else || role == Role::kElse || role == Role::kElseIf;
    next_.after_label = next_.after_label || role == Role::kLabel;
    next_.after_assume = next_.after_assume || role == Role::kAssume;
    after_case_ = has(Signs{"case", "fall"}, lowercase(token));
    return token.size();
  }

  const Alphabet& alphabet_;
  std::vector<Clause>& clauses_;
  Snippet line_;
  std::size_t start_ = 0;
  Clause next_;
  bool after_case_ = false;
};

bool is_number(Op op) {
  return op >= Op::kConstant && op <= Op::kValue;
}

/// A remainder, `prime` or `square`, or the opposite of one of these or of one value.
bool leaves_endless_values(const sets::Terms& terms, sets::TermId id) {
  const bool denied = terms[id].op == Op::kNot;
  const sets::Term& term = terms[denied ? terms[id].left : id];
  const auto is_variable = [&](sets::TermId operand) { return terms[operand].op == Op::kNumberVariable; };
  if (term.op == Op::kPrime || term.op == Op::kSquare) return is_variable(term.left);
  if (term.op != Op::kEqual || terms[term.right].op != Op::kConstant) return false;
  const sets::Term& left = terms[term.left];
  if (left.op == Op::kModulo) return is_variable(left.left) && terms[left.right].op == Op::kConstant;
  return denied && is_variable(term.left);
}

}  // namespace

std::vector<Clause> clauses_of(std::string_view text, const Alphabet& alphabet) {
  std::vector<Clause> clauses;
  ClauseScanner scanner(alphabet, clauses);
  std::size_t bytes = 0;
  for (const Snippet line : content_lines(text)) {
    bytes += line.text.size();
    if (bytes > kMostProofBytes) fail(line.position, say::kTooMany(kMostProofBytes, say::kProofBytes()));
    if (!is_preamble(line.text)) scanner.scan(without_numbering(line));
    if (clauses.size() > kMostClauses) fail(line.position, say::kTooMany(kMostClauses, say::kProofClauses()));
  }
  return clauses;
}

std::optional<Assignment> as_assignment(Snippet text) {
  const std::string_view letter = first_character(text.text);
  const std::size_t sign = text.text.find('=');
  if (!is_letter(letter) || sign == std::string_view::npos || text.text.substr(sign + 1).starts_with('='))
    return std::nullopt;
  std::string_view name = text.text.substr(0, sign);
  if (name.ends_with(':')) name.remove_suffix(1);
  name = trim(name);
  const std::string_view index = name.substr(letter.size());
  const bool numbered = index.find_first_not_of("_'0123456789") == std::string_view::npos;
  const bool indexed = (index.starts_with('_') && index.find(' ') == std::string_view::npos) ||
                       (index.starts_with('(') && index.ends_with(')'));
  if (!numbered && !indexed) return std::nullopt;
  return Assignment{numbered ? name : letter, text.from(sign + 1)};
}

Snippet spanning(Snippet first, Snippet last) {
  return {{first.text.begin(), last.text.end()}, first.position};
}

void Formula::collect_constants(std::vector<std::uint64_t>& constants) const {
  const sets::Values values(terms);
  Budget budget(kConstantBudget * 10);
  for (sets::TermId id = 0; id < terms.size(); ++id) {
    if (terms[id].variables != 0 || !is_number(terms[id].op)) continue;
    const auto value = budget.attempt(kConstantBudget, [&](Budget& share) {
      return sets::Evaluator(terms, values, share).long_exponent(id);
    });
    if (value && *value) constants.push_back(std::min(**value, RunWord::kLongest));
  }
}

Formula read_formula(Snippet text, Goal goal, const std::vector<sets::Variable>& variables,
                     const Alphabet& alphabet) {
  try {
    sets::Parser parser(text.text, alphabet, std::nullopt);
    const sets::TermId root = parser.read_prose(goal, variables);
    return {parser.terms(), root, text.position};
  } catch (const InputError& error) {
    const std::uint32_t column = std::max(error.diagnostic().position.column, 1U);
    fail({text.position.line, text.position.column + column - 1}, error.diagnostic().message);
  }
}

void keep_furthest(std::optional<InputError>& kept, const InputError& error) {
  if (!kept || kept->diagnostic().position < error.diagnostic().position) kept = error;
}

void Assumption::add(const Formula& condition) {
  for (const sets::TermId id : condition.terms.conjuncts(condition.root)) {
    const sets::Term& term = condition.terms[id];
    if (std::popcount(term.variables) > 1) continue;
    if (leaves_endless_values(condition.terms, id)) {
      filters_.push_back({condition.terms, id});
    } else if (!add_bound(condition, term)) {
      fail(condition.position, say::kAssumptionNotAllowed());
    }
  }
}

bool Assumption::add_bound(const Formula& condition, const sets::Term& comparison) {
  if (comparison.op != Op::kLess && comparison.op != Op::kAtMost && comparison.op != Op::kEqual) return false;
  const sets::Term& left = condition.terms[comparison.left];
  const sets::Term& right = condition.terms[comparison.right];
  const bool from_below = left.variables == 0 && right.op == Op::kNumberVariable;
  if (!from_below && (right.variables != 0 || left.op != Op::kNumberVariable)) return false;
  if (!from_below || comparison.op == Op::kEqual) {
    upper_bound_ = condition.position;
    return true;
  }
  Budget budget(kConstantBudget);
  const sets::Values values(condition.terms);
  const auto bound = sets::Evaluator(condition.terms, values, budget).long_exponent(comparison.left);
  if (bound) least_ = std::max(least_, *bound + (comparison.op == Op::kLess ? 1 : 0));
  return bound.has_value();
}

std::optional<std::uint64_t> Assumption::first_from(std::uint64_t from) const {
  const auto search = [&](Budget& budget) {
    for (std::uint64_t value = std::max(from, least_);; ++value) {
      if (value > RunWord::kLongest) throw OutOfBudget();
      const auto passes = [&](const Formula& filter) {
        sets::Values values(filter.terms);
        std::ranges::fill(values.numbers, Number(static_cast<std::int64_t>(value)));
        return sets::Evaluator(filter.terms, values, budget).holds(filter.root);
      };
      if (std::ranges::all_of(filters_, passes)) return value;
    }
  };
  return within_budget(kAssumptionBudget, search);
}

bool Assumption::is_endless() const {
  constexpr std::uint64_t kFar = 1'000;
  std::vector<std::uint64_t> constants{kFar};
  for (const Formula& filter : filters_) filter.collect_constants(constants);
  return !upper_bound_ && first_from(std::ranges::max(constants) + 1);
}

}  // namespace nerode::pumping
