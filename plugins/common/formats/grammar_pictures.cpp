#include "plugins/common/formats/grammar_pictures.h"

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_text.h"

namespace nerode {

Listing rules_listing(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  for (const Rule& rule : grammar.rules) budget.spend(1 + rule.right.size());
  std::vector<Form> left_sides{{Item::variable(grammar.start)}};
  std::vector<std::vector<std::string>> right_sides(1);
  const GrammarWriter writer(grammar, alphabet);
  for (const Rule& rule : grammar.rules) {
    const std::size_t line = std::ranges::find(left_sides, rule.left) - left_sides.begin();
    if (line == left_sides.size()) {
      left_sides.push_back(rule.left);
      right_sides.emplace_back();
    }
    right_sides[line].push_back(writer.form(rule.right));
  }
  Listing listing;
  for (std::size_t line = 0; line < left_sides.size(); ++line) {
    if (!right_sides[line].empty())
      listing.text += writer.form(left_sides[line]) + " → " + join(right_sides[line], " | ") + '\n';
  }
  return listing;
}

Tree parse_tree_of(const Grammar& grammar, const Alphabet& alphabet, std::span<const std::uint32_t> rules) {
  const GrammarWriter writer(grammar, alphabet);
  Tree tree;
  std::vector<std::pair<Item, std::uint32_t>> pending{{Item::variable(grammar.start), 0}};
  auto next_rule = rules.begin();
  while (!pending.empty()) {
    const auto [item, depth] = pending.back();
    pending.pop_back();
    tree.nodes.push_back({writer.name(item), depth});
    if (item.is_terminal()) continue;
    const Form& right = grammar.rules[*next_rule++].right;
    if (right.empty()) tree.nodes.push_back({"ε", depth + 1});
    for (std::size_t i = right.size(); i > 0; --i) pending.emplace_back(right[i - 1], depth + 1);
  }
  return tree;
}

}  // namespace nerode
