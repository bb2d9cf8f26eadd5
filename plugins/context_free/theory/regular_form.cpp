#include "plugins/context_free/theory/regular_form.h"

#include <map>

#include "plugins/context_free/theory/components.h"

namespace nerode::context_free {
namespace {

using regular::kEpsilon;
using regular::Nfa;
using regular::State;

constexpr std::uint64_t kEdgeCost = 32;

/// Variables that derive one another.
struct Group {
  std::vector<Variable> members;
  /// Whether a pair has a member on that side.
  std::array<bool, 2> recurs{};
};

/// A group as states of the automaton, one for each member.
struct Copy {
  const Group& group;
  State first;
  /// Where the rules that leave the group lead, or with left recursion come from.
  State anchor;

  [[nodiscard]] State state_of(Variable member) const {
    return first +
           static_cast<State>(std::ranges::lower_bound(group.members, member) - group.members.begin());
  }
};

class Unfolding {
 public:
  Unfolding(const BinaryGrammar& grammar, Budget& budget)
      : grammar_(grammar), group_of_(components_of(grammar.size(), uses_in(grammar))), budget_(budget) {
    for (std::vector<Variable>& members : members_of(group_of_)) groups_.push_back({std::move(members)});
    for (Variable head = 0; head < grammar.size(); ++head) {
      for (const Alternative& alternative : grammar.alternatives[head]) {
        for (std::size_t side = 0; side < 2 && alternative.is_pair(); ++side) {
          if (together(head, alternative.parts[side])) groups_[group_of_[head]].recurs[side] = true;
        }
      }
    }
  }

  [[nodiscard]] bool self_embedding() const {
    return std::ranges::any_of(groups_,
                               [](const Group& group) { return group.recurs[0] && group.recurs[1]; });
  }

  Nfa build() {
    nfa_ = {.accepting = {grammar_.has_empty_word, true}, .starts = {0}};
    if (grammar_.start != kNoVariable) pending_.push_back({0, grammar_.start, 1});
    while (!pending_.empty()) {
      const Gap gap = pending_.back();
      pending_.pop_back();
      fill(gap);
    }
    return regular::trimmed(std::move(nfa_));
  }

 private:
  /// Paths that spell the variable's words are still to be put between the two states.
  struct Gap {
    State from;
    Variable variable;
    State to;
  };

  [[nodiscard]] bool together(Variable one, Variable other) const {
    return group_of_[one] == group_of_[other];
  }

  void link(State from, Symbol symbol, State to) {
    budget_.spend(kEdgeCost);
    nfa_.edges.push_back({from, symbol, to});
  }

  /// A member's state is where its words start, or with left recursion where they end. So gaps that have
  /// the other end in common share one copy of the group.
  void fill(const Gap& gap) {
    const std::uint32_t number = group_of_[gap.variable];
    const Group& group = groups_[number];
    const bool leftward = group.recurs[0];
    const State anchor = leftward ? gap.from : gap.to;
    const auto [entry, is_new] = copies_.emplace(std::pair(number, anchor), nfa_.states());
    const Copy copy{group, entry->second, anchor};
    const State own = copy.state_of(gap.variable);
    link(leftward ? own : gap.from, kEpsilon, leftward ? gap.to : own);
    if (!is_new) return;
    nfa_.accepting.resize(nfa_.states() + group.members.size());
    for (const Variable head : group.members) {
      for (const Alternative& alternative : grammar_.alternatives[head]) add_rule_to(copy, head, alternative);
    }
  }

  void add_rule_to(const Copy& copy, Variable head, const Alternative& alternative) {
    const bool leftward = copy.group.recurs[0];
    const std::span<const Variable> parts = alternative.variables();
    const Variable outer = parts.empty() ? kNoVariable : leftward ? parts.front() : parts.back();
    const bool recurs = outer != kNoVariable && together(head, outer);
    State from = copy.state_of(head);
    State to = recurs ? copy.state_of(outer) : copy.anchor;
    if (leftward) std::swap(from, to);
    if (recurs && alternative.is_unit()) {
      link(from, kEpsilon, to);
    } else {
      spell(from, recurs ? Alternative::unit(alternative.parts[leftward ? 1 : 0]) : alternative, to);
    }
  }

  void spell(State from, const Alternative& alternative, State to) {
    if (alternative.is_letter()) {
      link(from, alternative.parts[0], to);
      return;
    }
    budget_.spend(2 * kEdgeCost);
    const State middle = alternative.is_pair() ? nfa_.add_state() : to;
    pending_.push_back({from, alternative.parts[0], middle});
    if (alternative.is_pair()) pending_.push_back({middle, alternative.parts[1], to});
  }

  const BinaryGrammar& grammar_;
  std::vector<std::uint32_t> group_of_;
  std::vector<Group> groups_;
  std::map<std::pair<std::uint32_t, State>, State> copies_;
  std::vector<Gap> pending_;
  Nfa nfa_;
  Budget& budget_;
};

}  // namespace

std::optional<Nfa> nfa_if_regular_in_form(const BinaryGrammar& grammar, Budget& budget) {
  Unfolding unfolding(grammar, budget);
  if (unfolding.self_embedding()) return std::nullopt;
  return unfolding.build();
}

}  // namespace nerode::context_free
