#include "plugins/turing/machines/statements.h"

#include <algorithm>

#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

constexpr std::size_t kLongestWordTried = 10;
constexpr std::uint64_t kCostOfWord = 1'000;

/// The next word of the same length. False after the last.
bool advance(Word& word, Symbol symbols) {
  for (std::size_t place = word.size(); place-- > 0;) {
    if (++word[place] < symbols) return true;
    word[place] = 0;
  }
  return false;
}

/// Two words of that length with the same `seen` first symbols, of which one is in the language.
std::optional<std::pair<Word, Word>> lookalikes(const LanguageTask& task, std::size_t length,
                                                std::size_t seen, Budget& budget) {
  Word word(length, 0);
  Word before = word;
  bool was_member = task.reference->contains(word, budget);
  while (advance(word, task.alphabet.size())) {
    budget.spend(kCostOfWord);
    const bool is_member = task.reference->contains(word, budget);
    if (is_member != was_member &&
        std::ranges::equal(WordView(word).first(seen), WordView(before).first(seen)))
      return std::pair(before, word);
    before = word;
    was_member = is_member;
  }
  return std::nullopt;
}

}  // namespace

void state_requirements(const std::vector<Message>& requirements, Offer& offer) {
  Message all;
  for (const Message& each : requirements) all = all.empty() ? each : say::kStateAlso(all, each);
  if (!all.empty()) offer.statement.push_back(captioned(say::kStateRequired(all)));
}

std::vector<Message> requirements_of(const Demands& demands) {
  std::vector<Message> all;
  if (demands.tapes) all.push_back(say::kClaimTapes(*demands.tapes));
  if (demands.deterministic) all.push_back(say::kClaimDeterministic());
  if (demands.max_states) all.push_back(say::kClaimMaxStates(*demands.max_states));
  if (demands.linear_bounded) all.push_back(say::kClaimLinearBounded());
  if (demands.max_steps) all.push_back(say::kClaimMaxSteps(demands.max_steps->text()));
  return all;
}

void validate_demands(const LanguageTask* task, const Demands& demands, Preparation& preparation) {
  if (demands.max_states == 0U)
    preparation.warnings.emplace_back(warning_at({}, say::kNeedsAState())).field = "require.max_states";
  if (task == nullptr || !demands.max_steps) return;
  const auto steps_at = [&](std::size_t length) {
    return demands.max_steps->at(length).value_or(UINT64_MAX);
  };
  validate_steps(*task, steps_at, "require.max_steps", preparation);
}

void validate_steps(const LanguageTask& task, const std::function<std::uint64_t(std::size_t)>& steps_at,
                    const std::string& field, Preparation& preparation) {
  within_budget(kStepValidationBudget, [&](Budget& budget) {
    for (std::size_t length = 2; length <= kLongestWordTried; ++length) {
      // The cell that the last step leads to still decides whether the machine halts.
      const std::uint64_t steps = steps_at(length);
      const auto found = steps < length - 1 ? lookalikes(task, length, steps + 1, budget) : std::nullopt;
      if (!found) continue;
      const Message reason =
          say::kNeedsMoreSteps(steps, task.alphabet.show(found->first), task.alphabet.show(found->second));
      preparation.warnings.emplace_back(warning_at({}, reason)).field = field;
      break;
    }
  });
}

}  // namespace nerode::turing
