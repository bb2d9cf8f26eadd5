#include "plugins/common/formats/ebnf_roles.h"

#include <set>

#include "checkers/formats/other_readings.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/shorthands.h"

namespace nerode {
namespace {

constexpr std::string_view kOpeningBrackets = "([{";
constexpr std::string_view kClosingBrackets = ")]}";

bool is_one_of(const Atom& atom, std::string_view signs) {
  return atom.is_character() && atom.text.size() == 1 && has(signs, atom.text.front());
}

bool is_postfix_sign(const Atom& atom) {
  return is_one_of(atom, "*+?") || atom.is("⁺");
}

bool may_be_ebnf(const Atom& atom) {
  return is_one_of(atom, "([{-.") || is_postfix_sign(atom) || atom.is("…") || atom.is("⋯");
}

/// What else a sign is in one grammar.
class SignUses {
 public:
  SignUses(const std::vector<RuleLine>& lines, KnownSymbols known, const Alphabet& alphabet)
      : known_(known), alphabet_(alphabet) {
    for (const std::string& name : alphabet.names()) {
      if (character_count(name) == 1) continue;
      for (const std::string_view character : characters(name)) in_terminals_.insert(character);
    }
    for (const RuleLine& line : lines) add(line);
  }

  [[nodiscard]] bool is_in_name(const Atom& atom) const { return in_variables_.contains(atom.text); }
  [[nodiscard]] bool may_be_terminal(const Atom& atom) const {
    return known_ == KnownSymbols::kNone || alphabet_.contains(atom.text) ||
           in_terminals_.contains(atom.text);
  }
  [[nodiscard]] bool is_free(const Atom& atom) const { return !is_in_name(atom) && !may_be_terminal(atom); }
  /// Who quotes a sign in one place means something else by it in the others.
  [[nodiscard]] bool is_quoted_somewhere(const Atom& atom) const { return quoted_.contains(atom.text); }

  /// The number of atoms in the defined `<name>` at the start, or 0.
  [[nodiscard]] std::size_t angled_length(Atoms atoms) const {
    if (!atoms.front().is("<")) return 0;
    const auto end =
        std::ranges::find_if(atoms.subspan(1), [](const Atom& one) { return is_one_of(one, "<>"); });
    if (end == atoms.end()) return 0;
    const Atoms name(atoms.begin(), end + 1);
    return angled_.contains(spell(name)) ? name.size() : 0;
  }

 private:
  void add(const RuleLine& line) {
    if (line.left.front().is("<") && line.left.back().is(">")) {
      angled_.insert(spell(line.left));
    } else {
      for (const Atom& atom : line.left) in_variables_.insert(atom.text);
    }
    for (const Atom& atom : line.right) {
      if (atom.is_quoted()) quoted_.insert(atom.text);
    }
  }

  KnownSymbols known_;
  const Alphabet& alphabet_;
  std::set<std::string_view> in_terminals_;
  std::set<std::string_view> in_variables_;
  std::set<std::string_view> quoted_;
  std::set<std::string> angled_;
};

/// Gives the atoms of one right side their roles under one reading.
class RoleFinder {
 public:
  RoleFinder(const RuleLine& line, const SignUses& uses, EbnfSigns signs)
      : atoms_(line.right), uses_(uses), signs_(signs), roles_(atoms_.size()), in_name_(atoms_.size()) {
    for (const std::size_t bar : line.bars) roles_[bar] = EbnfRole::kBar;
    for (std::size_t at = 0; at < atoms_.size(); ++at) {
      std::fill_n(in_name_.begin() + static_cast<std::ptrdiff_t>(at), uses.angled_length(atoms_.subspan(at)),
                  true);
    }
  }

  EbnfRoles find() {
    for (std::size_t at = 1; at < atoms_.size(); ++at) mark_range(at);
    mark_brackets();
    for (std::size_t at = 1; at < atoms_.size(); ++at) mark_postfix(at);
    const auto is_plain = [](EbnfRole role) { return role == EbnfRole::kSymbol || role == EbnfRole::kBar; };
    return std::ranges::all_of(roles_, is_plain) ? EbnfRoles() : std::move(roles_);
  }

 private:
  /// What a pair of brackets holds, apart from the pairs within.
  struct Pair {
    std::size_t open;
    bool has_bar = false;
    bool has_comma = false;
    bool has_range = false;
    /// Has only terminals and ranges, and no spaces.
    bool is_compact = true;
  };
  struct Postfix {
    std::size_t sign;
    std::size_t end;
  };

  [[nodiscard]] bool is_undecided(std::size_t at) const {
    return at < atoms_.size() && roles_[at] == EbnfRole::kSymbol && !in_name_[at];
  }

  [[nodiscard]] bool may_be_operator(std::size_t at) const {
    const Atom& atom = atoms_[at];
    return uses_.is_free(atom) || (signs_ != EbnfSigns::kTerminals && !uses_.is_in_name(atom));
  }

  void fill(std::size_t from, std::size_t end) {
    for (std::size_t at = from; at < end; ++at) roles_[at] = EbnfRole::kFiller;
  }

  /// Whether the character at `end` goes on in its neighbour, as in the number `10` or a name with a hyphen.
  [[nodiscard]] bool runs_into(std::size_t end, std::size_t neighbour, const Atom& dash) const {
    if (!is_undecided(neighbour) || atoms_[std::max(end, neighbour)].after_space || atoms_[end].is_quoted()) {
      return false;
    }
    const std::string_view other = atoms_[neighbour].text;
    return (is_digit(atoms_[end].text) && is_digit(other)) || (uses_.is_in_name(dash) && is_letter(other));
  }

  void mark_range(std::size_t at) {
    if (!is_undecided(at)) return;
    const Atom& dash = atoms_[at];
    const std::size_t dots = ellipsis_length(atoms_.subspan(at));
    const std::size_t last = at + (dash.is("-") ? 1 : dots);
    if (last == at || last == atoms_.size()) return;
    if (signs_ == EbnfSigns::kTerminals && uses_.may_be_terminal(dash)) return;
    if (dots > 0 && roles_[at - 1] == EbnfRole::kBar) {
      fill(at, last);
      roles_[at] = EbnfRole::kEllipsis;
      return;
    }
    const Atom& first = atoms_[at - 1];
    if (!is_undecided(at - 1) || !is_undecided(last) ||
        characters_between(first.text, atoms_[last].text).empty()) {
      return;
    }
    const bool is_subtraction =
        dots == 0 && dash.after_space && !first.is_quoted() && uses_.may_be_terminal(dash);
    const bool is_variable = !first.is_quoted() && is_capital(first.text) &&
                             (!uses_.may_be_terminal(first) || uses_.is_in_name(first));
    if (is_subtraction || is_variable || (at > 1 && runs_into(at - 1, at - 2, dash)) ||
        runs_into(last, last + 1, dash)) {
      return;
    }
    fill(at, last);
    roles_[at - 1] = EbnfRole::kRangeFirst;
    roles_[last] = EbnfRole::kRangeLast;
  }

  /// A `*`, `^*` or `^{*}`, or the like.
  [[nodiscard]] std::optional<Postfix> postfix_at(std::size_t at) const {
    if (!is_undecided(at)) return std::nullopt;
    if (is_postfix_sign(atoms_[at])) return Postfix{at, at + 1};
    if (!atoms_[at].is("^") || !uses_.is_free(atoms_[at])) return std::nullopt;
    const Atoms raised = atoms_.subspan(at + 1);
    if (!raised.empty() && is_postfix_sign(raised[0])) return Postfix{at + 1, at + 2};
    if (raised.size() > 2 && raised[0].is("{") && is_postfix_sign(raised[1]) && raised[2].is("}")) {
      return Postfix{at + 2, at + 4};
    }
    return std::nullopt;
  }

  /// Whether a sign here is an operator, if an operand stands before it. One that may be a terminal must
  /// hug that operand and stand apart from what follows, unlike the one in `E*F`.
  [[nodiscard]] bool is_postfix_operator(std::size_t at) const {
    const std::optional<Postfix> postfix = postfix_at(at);
    if (!postfix) return false;
    if (postfix->sign > at) return true;
    const Atom& sign = atoms_[at];
    const std::size_t next = postfix->end;
    const bool is_last =
        next == atoms_.size() || roles_[next] == EbnfRole::kBar || is_one_of(atoms_[next], kClosingBrackets);
    // The plus in `a + b` is more likely a union, and must not pass for a repetition.
    if (uses_.is_free(sign)) {
      return !sign.is("+") || !sign.after_space || is_last || is_one_of(atoms_[at - 1], kClosingBrackets);
    }
    if (!may_be_operator(at)) return false;
    const bool after_bracket = !sign.after_space && is_one_of(atoms_[at - 1], kClosingBrackets);
    if (signs_ == EbnfSigns::kOperators && (uses_.is_quoted_somewhere(sign) || after_bracket)) return true;
    return !sign.after_space && (is_last || atoms_[next].after_space);
  }

  void mark_postfix(std::size_t at) {
    const EbnfRole before = roles_[at - 1];
    const bool has_operand =
        before == EbnfRole::kSymbol || before == EbnfRole::kClose || before == EbnfRole::kRangeLast;
    if (!has_operand || !is_postfix_operator(at)) return;
    const Postfix postfix = *postfix_at(at);
    const Atom& sign = atoms_[postfix.sign];
    fill(at, postfix.end);
    roles_[at] = sign.is("*") ? EbnfRole::kStar : EbnfRole::kPlus;
    if (sign.is("?")) roles_[at] = EbnfRole::kQuestionMark;
  }

  void mark_brackets() {
    std::vector<Pair> open;
    for (std::size_t at = 0; at < atoms_.size(); ++at) {
      const Atom& atom = atoms_[at];
      if (!open.empty() && is_undecided(at) && closes(open.back(), atom)) {
        mark_pair(open.back(), at);
        open.pop_back();
        continue;
      }
      if (!open.empty()) take_in(open.back(), at);
      if (is_undecided(at) && is_one_of(atom, kOpeningBrackets) && may_be_operator(at)) open.push_back({at});
    }
  }

  [[nodiscard]] bool closes(const Pair& pair, const Atom& atom) const {
    return atom.is(kClosingBrackets.substr(kOpeningBrackets.find(atoms_[pair.open].text), 1));
  }

  void take_in(Pair& pair, std::size_t at) const {
    const Atom& atom = atoms_[at];
    const bool is_bar = roles_[at] == EbnfRole::kBar;
    const bool is_other =
        roles_[at] == EbnfRole::kSymbol &&
        (!uses_.may_be_terminal(atom) || is_one_of(atom, kOpeningBrackets) || atom.is_quoted());
    pair.has_bar = pair.has_bar || is_bar;
    pair.has_comma = pair.has_comma || (is_bar && atom.is(","));
    pair.has_range = pair.has_range || roles_[at] == EbnfRole::kRangeFirst;
    pair.is_compact = pair.is_compact && !atom.after_space && !is_bar && !is_other;
  }

  void mark_pair(const Pair& pair, std::size_t close) {
    const Atom& opening = atoms_[pair.open];
    const bool is_exponent = pair.open > 0 && atoms_[pair.open - 1].is("^");
    if (close == pair.open + 1 || is_exponent || !may_be_operator(close)) return;
    const bool has_postfix = is_postfix_operator(close + 1);
    const bool looks_like_ebnf = pair.has_bar || pair.has_range || has_postfix;
    if (signs_ == EbnfSigns::kMixed && !uses_.is_free(opening) && !looks_like_ebnf) return;
    roles_[close] = EbnfRole::kClose;
    // Nobody repeats an option or a repetition, and `{a, b}` is a set.
    const bool is_repeated = has_postfix && !atoms_[close + 1].is("?");
    if (opening.is("[") && pair.is_compact && (pair.has_range || is_repeated)) {
      roles_[pair.open] = EbnfRole::kOpenClass;
    } else if (opening.is("(") || is_repeated || (opening.is("{") && pair.has_comma)) {
      roles_[pair.open] = EbnfRole::kOpenGroup;
    } else {
      roles_[pair.open] = opening.is("[") ? EbnfRole::kOpenOption : EbnfRole::kOpenRepetition;
    }
  }

  Atoms atoms_;
  const SignUses& uses_;
  EbnfSigns signs_;
  EbnfRoles roles_;
  std::vector<bool> in_name_;
};

std::vector<EbnfRoles> roles_under(EbnfSigns signs, const std::vector<RuleLine>& lines,
                                   const SignUses& uses) {
  std::vector<EbnfRoles> all;
  all.reserve(lines.size());
  for (const RuleLine& line : lines) {
    all.push_back(std::ranges::any_of(line.right, may_be_ebnf) ? RoleFinder(line, uses, signs).find()
                                                               : EbnfRoles());
  }
  return all;
}

/// The first atom that is EBNF and passes the test, or null.
template <class Test>
const Atom* first_operator(const std::vector<RuleLine>& lines, const std::vector<EbnfRoles>& roles,
                           Test test) {
  for (std::size_t line = 0; line < lines.size(); ++line) {
    for (std::size_t at = 0; at < roles[line].size(); ++at) {
      const EbnfRole role = roles[line][at];
      const Atom& atom = lines[line].right[at];
      if (role != EbnfRole::kSymbol && role != EbnfRole::kBar && test(atom, role)) return &atom;
    }
  }
  return nullptr;
}

/// Plain brackets around an operand are no reason to think of EBNF: nearly every grammar for terms has them.
void offer_other_readings(const std::vector<RuleLine>& lines, const SignUses& uses,
                          const std::vector<EbnfRoles>& usual) {
  const std::vector<EbnfRoles> mixed = roles_under(EbnfSigns::kMixed, lines, uses);
  const std::vector<EbnfRoles> operators = roles_under(EbnfSigns::kOperators, lines, uses);
  const auto tells = [&](const Atom& atom, EbnfRole) {
    return uses.is_free(atom) || uses.is_quoted_somewhere(atom);
  };
  std::vector<std::string_view> values;
  if (mixed != usual) values.push_back(kEbnfSignsValues[static_cast<std::size_t>(EbnfSigns::kMixed)]);
  if (operators != mixed && (mixed != usual || first_operator(lines, operators, tells) != nullptr)) {
    values.push_back(kEbnfSignsValues[static_cast<std::size_t>(EbnfSigns::kOperators)]);
  }
  if (!values.empty()) throw OtherReadings(kEbnfSigns, values, error_at({}, say::kAboutEbnfSigns()));
}

}  // namespace

std::vector<EbnfRoles> ebnf_roles(const std::vector<RuleLine>& lines, KnownSymbols known,
                                  std::optional<EbnfSigns> signs, Reading& reading) {
  const SignUses uses(lines, known, reading.given());
  std::vector<EbnfRoles> roles = roles_under(signs.value_or(EbnfSigns::kTerminals), lines, uses);
  if (!signs && is_answer(reading) && reading.convention(kEbnf) != Ebnf::kForbidden) {
    offer_other_readings(lines, uses, roles);
  }
  return roles;
}

void note_ebnf(const std::vector<RuleLine>& lines, const std::vector<EbnfRoles>& roles, Reading& reading) {
  const auto is_range = [](const Atom&, EbnfRole role) {
    return role == EbnfRole::kRangeFirst || role == EbnfRole::kEllipsis;
  };
  const auto is_sign = [&](const Atom& atom, EbnfRole role) {
    return !is_range(atom, role) && role != EbnfRole::kRangeLast && role != EbnfRole::kFiller;
  };
  const Atom* sign = first_operator(lines, roles, is_sign);
  const Atom* range = first_operator(lines, roles, is_range);
  if (sign != nullptr) reading.note(note_at(sign->position, say::kReadAsEbnf(sign->text)));
  const Atom* any = sign != nullptr ? sign : range;
  if (any == nullptr || !is_answer(reading) || reading.convention(kEbnf) != Ebnf::kForbidden) return;
  const auto repeats = [](const Atom&, EbnfRole role) {
    return role == EbnfRole::kStar || role == EbnfRole::kPlus || role == EbnfRole::kOpenRepetition;
  };
  // To turn repetition into recursion is the very work, so without it the right language earns nothing.
  if (const Atom* repetition = first_operator(lines, roles, repeats)) {
    throw WrongForm(error_at(repetition->position, say::kEbnfForbidden()));
  }
  reading.note(error_at(any->position, say::kEbnfForbidden()));
}

}  // namespace nerode
