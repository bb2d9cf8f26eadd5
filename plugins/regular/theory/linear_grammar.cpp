#include "plugins/regular/theory/linear_grammar.h"

namespace nerode::regular {

bool is_linear(const Rule& rule, Side side) {
  if (!rule.is_context_free()) return false;
  if (rule.right.empty()) return true;
  const std::span<const Item> right = rule.right;
  const auto rest = side == Side::kRight ? right.first(right.size() - 1) : right.subspan(1);
  return std::ranges::all_of(rest, &Item::is_terminal);
}

std::optional<Side> linear_side(const Grammar& grammar) {
  for (const Side side : {Side::kRight, Side::kLeft}) {
    if (std::ranges::all_of(grammar.rules, [&](const Rule& rule) { return is_linear(rule, side); }))
      return side;
  }
  return std::nullopt;
}

bool is_strict(const Rule& rule) {
  return rule.right.empty() || std::ranges::count_if(rule.right, &Item::is_terminal) == 1;
}

Nfa to_nfa(const Grammar& grammar, Side side) {
  Nfa nfa{.accepting = std::vector<bool>(grammar.variables.size())};
  const State finished = nfa.add_state();
  for (std::uint32_t i = 0; i < grammar.rules.size(); ++i) {
    const Rule& rule = grammar.rules[i];
    State next = finished;
    Word terminals;
    for (const Item item : rule.right) {
      if (item.is_variable()) {
        next = item.index();
      } else {
        terminals.push_back(item.index());
      }
    }
    if (side == Side::kRight) {
      nfa.add_path(rule.head(), terminals, next, i);
    } else {
      nfa.add_path(next, terminals, rule.head(), i);
    }
  }
  nfa.starts = {side == Side::kRight ? grammar.start : finished};
  nfa.accepting[side == Side::kRight ? finished : grammar.start] = true;
  return nfa;
}

}  // namespace nerode::regular
