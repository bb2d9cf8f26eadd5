#include "plugins/context_free/theory/derivation_step.h"

#include "plugins/context_free/theory/parser.h"
#include "plugins/context_free/theory/reduction.h"

namespace nerode::context_free {

RuleBook::RuleBook(const Grammar& grammar) {
  for (const Rule& rule : grammar.rules) rules_.emplace(rule.left, rule.right);
}

StepReading RuleBook::read_step(const Form& from, const Form& to, Order order, Budget& budget) const {
  using Fit = StepReading::Fit;
  StepReading best;
  if (to.size() + 1 < from.size()) return best;
  const std::ptrdiff_t size = std::ssize(from);
  const std::ptrdiff_t inserted = std::ssize(to) + 1 - size;
  const std::ptrdiff_t same_before = std::ranges::mismatch(from, to).in1 - from.begin();
  const std::ptrdiff_t same_after =
      std::mismatch(from.rbegin(), from.rend(), to.rbegin(), to.rend()).first - from.rbegin();
  const auto is_variable = [](Item item) { return item.is_variable(); };
  const std::ptrdiff_t due = order == Order::kLeftmost
                                 ? std::ranges::find_if(from, is_variable) - from.begin()
                                 : from.rend() - std::find_if(from.rbegin(), from.rend(), is_variable) - 1;
  for (std::ptrdiff_t at = std::max<std::ptrdiff_t>(size - 1 - same_after, 0);
       at <= std::min(same_before, size - 1); ++at) {
    if (from[at].is_terminal()) continue;
    constexpr std::uint64_t kCostOfLookup = 50;
    budget.spend(kCostOfLookup + inserted);
    Rule rule{{from[at]}, {to.begin() + at, to.begin() + at + inserted}};
    const bool in_order = order == Order::kAny || at == due;
    const Fit fit = !contains(rule) ? Fit::kNoRule : in_order ? Fit::kSound : Fit::kWrongOrder;
    if (fit > best.fit || (fit == best.fit && order != Order::kAny && in_order))
      best = {fit, std::move(rule)};
    if (fit == Fit::kSound) break;
  }
  return best;
}

Form form_of_word(WordView word) {
  Form form;
  for (const Symbol symbol : word) form.push_back(Item::terminal(symbol));
  return form;
}

bool leads_to(const Grammar& grammar, const Form& form, WordView word, Budget& budget) {
  Grammar from_form = grammar;
  from_form.start = add_variable(from_form);
  add_rule(from_form, from_form.start, form, budget);
  return Parser(from_form).recognize(word, budget).accepted;
}

}  // namespace nerode::context_free
