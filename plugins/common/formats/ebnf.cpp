#include "plugins/common/formats/ebnf.h"

#include "checkers/formats/phrases.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/shorthands.h"

namespace nerode {
namespace {

/// Several forms are multiplied out up to this many items and forms in all.
constexpr std::size_t kLargestProduct = 1'000;

std::size_t weight_of(const std::vector<Form>& forms) {
  std::size_t weight = forms.size();
  for (const Form& form : forms) weight += form.size();
  return weight;
}

/// The characters that lead from one form to the other, if they differ in just one terminal, wherever it
/// occurs, as `0S0` and `9S9` do.
std::string_view steps_between(const std::vector<Form>& from, const std::vector<Form>& to,
                               const Alphabet& alphabet) {
  if (from.size() != 1 || to.size() != 1 || from.front().size() != to.front().size()) return {};
  std::optional<std::pair<Item, Item>> change;
  for (std::size_t i = 0; i < from.front().size(); ++i) {
    const std::pair items(from.front()[i], to.front()[i]);
    if (items.first == items.second) continue;
    if (items.first.is_variable() || items.second.is_variable() || (change && change != items)) return {};
    change = items;
  }
  if (!change) return {};
  return characters_between(alphabet.name(change->first.index()), alphabet.name(change->second.index()));
}

}  // namespace

void EbnfExpander::expand(const Form& left, const RuleLine& line, const EbnfRoles& roles,
                          std::vector<Rule>& rules) {
  atoms_ = line.right;
  roles_ = roles;
  at_ = 0;
  rule_count_ = rules.size();
  for (Alternative& alternative : alternatives(0)) {
    for (Form& form : alternative.forms) rules.push_back({left, std::move(form), alternative.position});
  }
}

bool EbnfExpander::is_at_postfix() const {
  return is_at(EbnfRole::kStar) || is_at(EbnfRole::kPlus) || is_at(EbnfRole::kQuestionMark);
}

bool EbnfExpander::is_at_end_of_alternative() const {
  return at_ == roles_.size() || is_at(EbnfRole::kBar) || is_at(EbnfRole::kClose);
}

Position EbnfExpander::position() const {
  return atoms_[std::min(at_, atoms_.size() - 1)].position;
}

void EbnfExpander::advance() {
  ++at_;
  while (is_at(EbnfRole::kFiller)) ++at_;
}

void EbnfExpander::check_rule_count(std::size_t more) const {
  if (rule_count_ + helper_rules_.size() + more > limits::kRules) {
    fail(position(), say::kTooMany(limits::kRules, say::kRules()));
  }
}

std::vector<EbnfExpander::Alternative> EbnfExpander::alternatives(std::size_t depth) {
  if (depth > limits::kNesting) fail(position(), say::kTooDeep(limits::kNesting));
  const std::size_t outer_count = rule_count_;
  std::vector<Alternative> all;
  const auto add = [&](Alternative alternative) {
    rule_count_ += alternative.forms.size();
    check_rule_count(0);
    all.push_back(std::move(alternative));
  };
  add(sequence(depth));
  while (is_at(EbnfRole::kBar)) {
    advance();
    const Position dots = position();
    const bool has_gap = is_at(EbnfRole::kEllipsis);
    if (has_gap) advance();
    if (has_gap && is_at(EbnfRole::kBar)) advance();
    if (is_at(EbnfRole::kEllipsis)) fail(dots, say::kUnclearEllipsis());
    Alternative next = sequence(depth);
    if (has_gap) add({left_out(all, next, dots), dots});
    add(std::move(next));
  }
  rule_count_ = outer_count;
  return all;
}

EbnfExpander::Alternative EbnfExpander::sequence(std::size_t depth) {
  const std::size_t start = at_;
  Alternative result{{Form()}, position()};
  std::size_t plain_end = at_;
  while (plain_end < roles_.size() && roles_[plain_end] == EbnfRole::kSymbol) ++plain_end;
  at_ = plain_end;
  if (is_at_end_of_alternative()) {
    result.forms = {vocabulary_.split_alternative(atoms_.subspan(start, at_ - start), result.position)};
    return result;
  }
  at_ = start;
  while (!is_at_end_of_alternative()) {
    std::size_t from = at_;
    Forms operand;
    if (is_at(EbnfRole::kSymbol)) {
      Forms before;
      operand = symbols(before);
      concatenate(result.forms, std::move(before), start);
      // A note on the operand should not quote the symbols before it.
      from = std::max(from, at_ - 1);
      while (from > start && roles_[from - 1] == EbnfRole::kSymbol && !atoms_[from].after_space) --from;
    } else {
      operand = is_at(EbnfRole::kRangeFirst) ? range() : bracketed(depth);
    }
    concatenate(result.forms, with_postfix(std::move(operand), from), start);
  }
  return result;
}

/// Of a row of symbols, returns those that a postfix operator applies to: the last, or the last quoted text.
EbnfExpander::Forms EbnfExpander::symbols(Forms& before) {
  const std::size_t from = at_;
  while (is_at(EbnfRole::kSymbol)) ++at_;
  const Atoms row = atoms_.subspan(from, at_ - from);
  if (row.back().is_quoted() || (row.size() > 1 && row.back().is("ε"))) {
    before = {vocabulary_.split(row.first(row.size() - 1))};
    return {vocabulary_.split(row.last(1))};
  }
  before = {vocabulary_.split(row)};
  Form& form = before.front();
  if (form.empty()) return {Form()};
  const Form last{form.back()};
  form.pop_back();
  return {last};
}

EbnfExpander::Forms EbnfExpander::range() {
  const Atom& first = atoms_[at_];
  advance();
  const Atom& last = atoms_[at_];
  advance();
  Forms forms;
  for (const char character : characters_between(first.text, last.text)) {
    forms.push_back({Item::terminal(reading_.symbol({&character, 1}, first.position))});
  }
  reading_.note(note_at(first.position, say::kReadAsRange(first.text, last.text)));
  return forms;
}

EbnfExpander::Forms EbnfExpander::symbol_class() {
  Forms forms;
  while (!is_at(EbnfRole::kClose)) {
    if (is_at(EbnfRole::kRangeFirst)) {
      append(forms, range());
    } else {
      forms.push_back(vocabulary_.split(atoms_.subspan(at_, 1)));
      advance();
    }
    check_rule_count(forms.size());
  }
  return forms;
}

EbnfExpander::Forms EbnfExpander::bracketed(std::size_t depth) {
  const std::size_t from = at_;
  const EbnfRole opening = roles_[at_];
  advance();
  Forms forms;
  if (opening == EbnfRole::kOpenClass) {
    forms = symbol_class();
  } else {
    for (Alternative& alternative : alternatives(depth + 1)) {
      std::ranges::move(alternative.forms, std::back_inserter(forms));
    }
  }
  advance();
  if (opening == EbnfRole::kOpenRepetition) return repeated(std::move(forms), EbnfRole::kStar, from);
  if (opening == EbnfRole::kOpenOption) forms.emplace_back();
  return weight_of(forms) > kLargestProduct ? as_variable(std::move(forms), from) : forms;
}

EbnfExpander::Forms EbnfExpander::with_postfix(Forms operand, std::size_t from) {
  if (!is_at_postfix()) return operand;
  const EbnfRole how = roles_[at_];
  advance();
  if (how != EbnfRole::kQuestionMark) return repeated(std::move(operand), how, from);
  operand.emplace_back();
  return operand;
}

/// The rules recur on the right, so they are right-linear and add no ambiguity.
EbnfExpander::Forms EbnfExpander::repeated(Forms operand, EbnfRole how, std::size_t from) {
  const Item variable = new_variable(from);
  const Position place = atoms_[from].position;
  for (Form& form : operand) {
    if (how == EbnfRole::kPlus) helper_rules_.push_back({{variable}, form, place});
    form.push_back(variable);
    helper_rules_.push_back({{variable}, std::move(form), place});
  }
  if (how == EbnfRole::kStar) helper_rules_.push_back({{variable}, {}, place});
  check_rule_count(0);
  return {{variable}};
}

/// Two alternatives before the dots set the stride, as in `0 | 2 | … | 8`.
EbnfExpander::Forms EbnfExpander::left_out(const std::vector<Alternative>& before, const Alternative& after,
                                           Position dots) {
  const std::string_view steps = steps_between(before.back().forms, after.forms, reading_.alphabet());
  std::size_t stride = 1;
  if (before.size() > 1 && !steps.empty()) {
    const std::string_view earlier =
        steps_between(before[before.size() - 2].forms, before.back().forms, reading_.alphabet());
    if (earlier.ends_with(steps.front())) stride = earlier.size() - 1;
  }
  if (steps.empty() || (steps.size() - 1) % stride != 0 || weight_of(after.forms) > kLargestProduct) {
    fail(dots, say::kUnclearEllipsis());
  }
  Forms forms;
  for (std::size_t step = stride; step + 1 < steps.size(); step += stride) {
    Form& form = forms.emplace_back(after.forms.front());
    const Item terminal = Item::terminal(reading_.symbol(steps.substr(step, 1), dots));
    for (std::size_t i = 0; i < form.size(); ++i) {
      if (form[i] != before.back().forms.front()[i]) form[i] = terminal;
    }
  }
  reading_.note(note_at(dots, say::kReadAsRange(steps.substr(0, 1), steps.substr(steps.size() - 1))));
  return forms;
}

void EbnfExpander::concatenate(Forms& front, Forms back, std::size_t from) {
  const auto is_too_large = [&] {
    return front.size() * back.size() > 1 &&
           weight_of(front) * back.size() + weight_of(back) * front.size() > 2 * kLargestProduct;
  };
  if (back.size() == 1 && back.front().empty()) return;
  if (is_too_large() && weight_of(front) > 2) front = as_variable(std::move(front), from);
  if (back.size() == 1) {
    for (Form& form : front) append(form, back.front());
    return;
  }
  Forms product;
  for (const Form& first : front) {
    for (const Form& second : back) append(product.emplace_back(first), second);
  }
  front = std::move(product);
}

/// For what is written from `from` up to here.
Item EbnfExpander::new_variable(std::size_t from) {
  constexpr std::size_t kLongestQuote = 200;
  std::string name;
  while (name.empty() || vocabulary_.variables().contains(name) || reading_.given().contains(name)) {
    ++helpers_;
    name = "<H" + std::to_string(helpers_) + '>';
  }
  const Position place = atoms_[from].position;
  const std::string written = spell(atoms_.subspan(from, std::min(at_ - from, kLongestQuote)));
  reading_.note(note_at(place, say::kHelperVariable(name, abbreviated(written))));
  return Item::variable(vocabulary_.variable(name, place));
}

EbnfExpander::Forms EbnfExpander::as_variable(Forms forms, std::size_t from) {
  const Item variable = new_variable(from);
  for (Form& form : forms) helper_rules_.push_back({{variable}, std::move(form), atoms_[from].position});
  check_rule_count(0);
  return {{variable}};
}

}  // namespace nerode
