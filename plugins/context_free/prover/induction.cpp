#include "plugins/context_free/prover/induction.h"

#include <map>
#include <utility>

#include "plugins/context_free/prover/form_algebra.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kGoalCost = 64;
constexpr std::uint32_t kLongestHypothesis = 24;
constexpr std::size_t kLargestSet = 64;
/// Of nested steps, which also bounds the recursion. Trying lower bounds first costs more than it saves,
/// because each goal that is cut short sets off a search for other ways to it.
constexpr std::uint32_t kDeepest = 48;

/// Why assuming a goal while proving it is sound: a goal is only assumed by `by_first_symbol`, whose subgoals
/// are about strictly shorter words, and no other step makes words longer. So all assumed goals together
/// hold by induction on the length.
class Prover {
 public:
  Prover(const BinaryGrammar& grammar, Budget& budget) : forms_(grammar, budget), budget_(budget) {}

  bool includes(Variable larger, Variable smaller) {
    return prove({forms_.of(smaller), {forms_.of(larger)}}, kDeepest);
  }

 private:
  /// Every word of `form` is a word of one of the forms in `cover`.
  struct Goal {
    FormId form;
    FormSet cover;
    auto operator<=>(const Goal&) const = default;
  };
  /// For each way to cut a form of a cover in two: the backs that follow each front.
  using Cuts = std::map<FormId, FormSet>;

  bool prove(Goal goal, std::uint32_t depth) {
    budget_.spend(kGoalCost + 4 * goal.cover.size() + (assumed_.size() + lemmas_.size()) / 2);
    if (has(goal.cover, goal.form)) return true;
    if (goal.form == kEmptyForm) return false;
    std::erase(goal.cover, kEmptyForm);
    const auto implies = [&](const Goal& known) {
      return known.form == goal.form && std::ranges::includes(goal.cover, known.cover);
    };
    if (std::ranges::any_of(lemmas_, implies)) return true;
    if (const auto known = std::ranges::find_if(assumed_, implies); known != assumed_.end()) {
      oldest_used_ = std::min(oldest_used_, static_cast<std::size_t>(known - assumed_.begin()));
      return true;
    }
    if (forms_.size(goal.form) > kLongestHypothesis || goal.cover.size() > kLargestSet) return false;
    if (const auto tried = failed_.find(goal); tried != failed_.end() && tried->second >= depth) return false;
    if (forms_.seems_within(goal.form, goal.cover)) {
      if (by_cutting(goal, depth)) return true;
      if (depth > 0 && (by_exchange(goal, depth - 1) || by_first_symbol(goal, depth - 1))) return true;
    }
    failed_[goal] = depth;
    return false;
  }

  /// Unless all hold, it withdraws what was assumed on the way, since that may rest on the failed one.
  bool prove_all(const std::vector<Goal>& goals, std::uint32_t depth) {
    const std::size_t before = assumed_.size();
    const std::size_t used_before = oldest_used_;
    if (std::ranges::all_of(goals, [&](const Goal& goal) { return prove(goal, depth); })) return true;
    assumed_.resize(before);
    oldest_used_ = used_before;
    return false;
  }

  bool by_first_symbol(const Goal& goal, std::uint32_t depth) {
    std::vector<Goal> goals;
    for (const auto& [symbol, rest] : forms_.moves(goal.form))
      goals.push_back({rest, forms_.after(goal.cover, symbol)});
    const std::size_t own = assumed_.size();
    const std::size_t used_before = std::exchange(oldest_used_, own);
    assumed_.push_back(goal);
    const bool holds = prove_all(goals, depth);
    if (holds && oldest_used_ < own) {
      oldest_used_ = std::min(oldest_used_, used_before);
      return true;
    }
    if (holds) append(lemmas_, std::span(assumed_).subspan(own));
    assumed_.resize(own);
    oldest_used_ = used_before;
    return holds;
  }

  /// αβ is covered if α is covered by some fronts and β by the backs that follow all of those.
  bool by_cutting(const Goal& goal, std::uint32_t depth) {
    if (forms_.size(goal.form) < 2) return false;
    const Cuts& cuts = cuts_of(goal.cover);
    for (std::uint32_t at = 1; at < forms_.size(goal.form); ++at) {
      const auto [front, back] = forms_.cut(goal.form, at);
      for (const FormSet& fronts : promising_fronts({front, goal.cover}, cuts)) {
        const FormSet backs = backs_of_all(fronts, cuts);
        if (forms_.seems_within(back, backs) && prove_all({{back, backs}, {front, fronts}}, depth))
          return true;
      }
    }
    return false;
  }

  const Cuts& cuts_of(const FormSet& cover) {
    const auto [entry, is_new] = cuts_.try_emplace(cover);
    Cuts& cuts = entry->second;
    if (!is_new) return cuts;
    for (const FormId form : cover) {
      for (std::uint32_t at = 1; at < forms_.size(form); ++at) {
        const auto [front, back] = forms_.cut(form, at);
        budget_.spend(kGoalCost);
        cuts[front].push_back(back);
      }
    }
    for (auto& [front, backs] : cuts) sort_unique(backs);
    return cuts;
  }

  /// Single fronts that seem to cover the form, and then sets of fronts that share a back and seem to.
  const std::vector<FormSet>& promising_fronts(const Goal& start, const Cuts& cuts) {
    budget_.spend(kGoalCost);
    const auto [entry, is_new] = fronts_.try_emplace(start);
    std::vector<FormSet>& found = entry->second;
    if (!is_new) return found;
    const FormId form = start.form;
    std::map<FormId, FormSet> by_back;
    for (const auto& [front, backs] : cuts) {
      budget_.spend(kGoalCost);
      if (!forms_.seems_to_meet(form, front)) continue;
      if (forms_.seems_within(form, {front}))
        found.insert(front == form ? found.begin() : found.end(), {front});
      for (const FormId back : backs) by_back[back].push_back(front);
    }
    for (const auto& [back, fronts] : by_back) {
      budget_.spend(kGoalCost);
      if (!has(found, fronts) && forms_.seems_within(form, fronts)) found.push_back(fronts);
    }
    return found;
  }

  static FormSet backs_of_all(const FormSet& fronts, const Cuts& cuts) {
    FormSet backs = cuts.at(fronts.front());
    for (const FormId front : fronts) {
      std::erase_if(backs, [&](FormId back) { return !std::ranges::binary_search(cuts.at(front), back); });
    }
    return backs;
  }

  /// Aβ is covered if β is covered by some forms δ and each Aδ is covered. The δ are what is left of the
  /// cover after a word of A, so Aδ tends to end as the cover does, and can then be cut.
  bool by_exchange(const Goal& goal, std::uint32_t depth) {
    if (forms_.size(goal.form) < 2) return false;
    const auto [first, back] = forms_.cut(goal.form, 1);
    FormSet rests = goal.cover;
    for (const Symbol symbol : forms_.shortest_word(first)) rests = forms_.after(rests, symbol);
    if (has(rests, back)) return false;
    std::vector<Goal> goals{{back, {}}};
    for (const FormId rest : rests) {
      const FormId exchanged = forms_.joined(first, rest);
      if (!forms_.seems_to_meet(back, rest) || !forms_.seems_within(exchanged, goal.cover)) continue;
      goals.front().cover.push_back(rest);
      goals.push_back({exchanged, goal.cover});
    }
    return prove_all(goals, depth);
  }

  FormAlgebra forms_;
  Budget& budget_;
  /// Goals whose proofs are under way, or rest on one that is.
  std::vector<Goal> assumed_;
  /// The first of them that the current proof has used.
  std::size_t oldest_used_ = 0;
  /// Goals whose proofs rest on no open assumption, and so outlast any failure.
  std::vector<Goal> lemmas_;
  std::map<FormSet, Cuts> cuts_;
  std::map<Goal, std::vector<FormSet>> fronts_;
  /// With the depth that was not enough.
  std::map<Goal, std::uint32_t> failed_;
};

}  // namespace

bool proved_equal_by_induction(const GrammarPair& pair, Budget& budget) {
  if (has(pair.starts, kNoVariable)) return pair.starts[0] == pair.starts[1];
  const auto [grammar, starts] = without_left_recursion(pair, budget);
  Prover prover(grammar, budget);
  return prover.includes(starts[0], starts[1]) && prover.includes(starts[1], starts[0]);
}

}  // namespace nerode::context_free
