#include "plugins/turing/theory/rewriting.h"

#include <algorithm>
#include <set>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfKeepingForm = 40;

std::ptrdiff_t weight_of(const Form& form, const Weights& weights) {
  return std::ranges::count_if(form, [&](Item item) { return item.is_terminal() || weights[item.index()]; });
}

bool lowers(const Rule& rule, const Weights& weights) {
  return weight_of(rule.left, weights) > weight_of(rule.right, weights);
}

bool is_variable_code(std::uint32_t code) {
  return code % 2 == 1;
}

}  // namespace

std::optional<Weights> monotone_weights(const Grammar& grammar) {
  // Each round takes the weight from one variable, so this bounds the work on a huge grammar.
  constexpr std::size_t kMostRounds = 200;
  Weights weights(grammar.variables.size(), true);
  for (std::size_t round = 0; round < kMostRounds; ++round) {
    const auto rule = std::ranges::find_if(grammar.rules, [&](const Rule& r) { return lowers(r, weights); });
    if (rule == grammar.rules.end()) return weights;
    const std::multiset<Item> left(rule->left.begin(), rule->left.end());
    const std::multiset<Item> right(rule->right.begin(), rule->right.end());
    Form lost;
    std::ranges::set_difference(left, right, std::back_inserter(lost));
    const auto weighty =
        std::ranges::find_if(lost, [&](Item item) { return item.is_variable() && weights[item.index()]; });
    if (weighty == lost.end()) break;
    weights[weighty->index()] = false;
  }
  return std::nullopt;
}

bool is_contracting(const Rule& rule, const Grammar& grammar, bool start_is_exempt) {
  const bool exempt = start_is_exempt && rule.left == Form{Item::variable(grammar.start)};
  return rule.right.size() < rule.left.size() && !exempt;
}

FormSearch::FormSearch(const Grammar& grammar, Weights weights)
    : grammar_(grammar), weights_(std::move(weights)) {
  for (std::uint32_t index = 0; index < grammar.rules.size(); ++index) {
    const std::uint32_t first = grammar.rules[index].left.front().code();
    if (first >= rules_by_first_.size()) rules_by_first_.resize(first + 1);
    rules_by_first_[first].push_back(index);
  }
  find_final_rules();
  Budget for_start(UINT64_MAX);
  add({Item::variable(grammar.start).code()}, {}, for_start);
}

void FormSearch::find_final_rules() {
  std::set<Item> on_left;
  for (const Rule& rule : grammar_.rules) on_left.insert(rule.left.begin(), rule.left.end());
  const auto is_inert = [&](Item item) { return item.is_terminal() && !on_left.contains(item); };
  can_finish_.resize(grammar_.variables.size());
  for (const Rule& rule : grammar_.rules) {
    is_final_.push_back(rule.is_context_free() && !rule.right.empty() &&
                        std::ranges::all_of(rule.right, is_inert));
    if (is_final_.back()) can_finish_[rule.head()] = true;
  }
}

std::size_t FormSearch::place_to_finish(const Codes& form) const {
  const auto must_go_on = [&](std::uint32_t code) {
    return is_variable_code(code) && !can_finish_[code / 2];
  };
  if (std::ranges::any_of(form, must_go_on)) return form.size();
  return std::ranges::find_if(form, is_variable_code) - form.begin();
}

void FormSearch::derive_up_to(std::uint32_t weight, Budget& budget) {
  while (!waiting_.empty() && waiting_.top().first <= weight) {
    const Waiting next = waiting_.top();
    waiting_.pop();
    try {
      expand(next.second, budget);
    } catch (const OutOfBudget&) {
      waiting_.push(next);
      throw;
    }
  }
}

void FormSearch::expand(std::uint32_t id, Budget& budget) {
  const Codes form(forms_[id].begin(), forms_[id].end());
  const std::size_t final_place = place_to_finish(form);
  Codes next;
  for (std::uint32_t place = 0; place < form.size(); ++place) {
    if (form[place] >= rules_by_first_.size()) continue;
    const std::span<const std::uint32_t> rest = std::span(form).subspan(place);
    for (const std::uint32_t index : rules_by_first_[form[place]]) {
      const Rule& rule = grammar_.rules[index];
      budget.spend(rule.left.size());
      if (is_final_[index] && place != final_place) continue;
      if (rule.left.size() > rest.size() ||
          !std::ranges::equal(rule.left, rest.first(rule.left.size()), {}, &Item::code)) {
        continue;
      }
      next.assign(form.begin(), form.begin() + place);
      for (const Item item : rule.right) next.push_back(item.code());
      append(next, rest.subspan(rule.left.size()));
      add(next, {id, {index, place}}, budget);
    }
  }
}

void FormSearch::add(const Codes& form, Origin origin, Budget& budget) {
  budget.spend(kCostOfKeepingForm + 2 * form.size());
  const auto [id, is_new] = forms_.intern(form);
  if (!is_new) return;
  origins_.push_back(origin);
  const auto counts = [&](std::uint32_t code) { return !is_variable_code(code) || weights_[code / 2]; };
  waiting_.emplace(static_cast<std::uint32_t>(std::ranges::count_if(form, counts)), id);
  if (std::ranges::any_of(form, is_variable_code)) return;
  if (form.size() >= words_by_length_.size()) words_by_length_.resize(form.size() + 1);
  words_by_length_[form.size()].push_back(id);
}

std::vector<Word> FormSearch::words_of_length(std::uint32_t length) const {
  std::vector<Word> words;
  if (length >= words_by_length_.size()) return words;
  for (const std::uint32_t id : words_by_length_[length]) {
    Word& word = words.emplace_back();
    for (const std::uint32_t code : forms_[id]) word.push_back(code / 2);
  }
  return words;
}

std::uint32_t FormSearch::longest_word() const {
  return std::max(count_of(words_by_length_), 1U) - 1;
}

std::optional<std::vector<DerivationStep>> FormSearch::derivation_of(WordView word) const {
  if (word.size() >= words_by_length_.size()) return std::nullopt;
  const auto code_of = [](Symbol symbol) { return Item::terminal(symbol).code(); };
  for (std::uint32_t id : words_by_length_[word.size()]) {
    if (!std::ranges::equal(word, forms_[id], {}, code_of)) continue;
    std::vector<DerivationStep> steps;
    for (; id != 0; id = origins_[id].parent) steps.push_back(origins_[id].step);
    std::ranges::reverse(steps);
    return steps;
  }
  return std::nullopt;
}

std::optional<Form> rewritten(const Grammar& grammar, const Form& form, DerivationStep step) {
  const Rule& rule = grammar.rules[step.rule];
  if (step.place + rule.left.size() > form.size()) return std::nullopt;
  const auto at = form.begin() + step.place;
  if (!std::equal(rule.left.begin(), rule.left.end(), at)) return std::nullopt;
  Form next(form.begin(), at);
  append(next, rule.right);
  next.insert(next.end(), at + std::ssize(rule.left), form.end());
  return next;
}

bool plainly_derives(const Grammar& grammar, const std::optional<Weights>& weights, WordView word,
                     Budget& budget) {
  constexpr std::uint64_t kMostBytes = 150'000'000;
  constexpr std::uint64_t kBytesOfForm = 100;
  const bool prune =
      weights && std::ranges::none_of(grammar.rules, [&](const Rule& r) { return lowers(r, *weights); });
  Form goal;
  for (const Symbol symbol : word) goal.push_back(Item::terminal(symbol));
  std::set<Form> seen{{Item::variable(grammar.start)}};
  std::queue<const Form*> waiting({&*seen.begin()});
  Budget memory(kMostBytes);
  for (; !waiting.empty() && *waiting.front() != goal; waiting.pop()) {
    const Form& form = *waiting.front();
    budget.spend(form.size() * grammar.rules.size());
    for (std::uint32_t rule = 0; rule < grammar.rules.size(); ++rule) {
      for (std::uint32_t place = 0; place < form.size(); ++place) {
        std::optional<Form> next = rewritten(grammar, form, {rule, place});
        if (!next || (prune && weight_of(*next, *weights) > std::ssize(word))) continue;
        const std::uint64_t bytes = kBytesOfForm + next->capacity() * sizeof(Item);
        budget.spend(bytes);
        const auto [stored, is_new] = seen.insert(std::move(*next));
        if (is_new) memory.spend(bytes);
        if (is_new) waiting.push(&*stored);
      }
    }
  }
  return !waiting.empty();
}

}  // namespace nerode::turing
