#include "plugins/context_free/formats/step_writers.h"

#include "checkers/formats/spelling.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_text.h"

namespace nerode::context_free {
namespace {

struct Node {
  Item item;
  std::uint32_t rule = 0;
  /// A node's children are next to each other.
  std::size_t first_child = 0;
};

std::vector<Node> nodes_of(const Grammar& grammar, const Derivation& derivation) {
  std::vector<Node> nodes{{Item::variable(grammar.start)}};
  std::vector<std::size_t> pending{0};
  for (const std::uint32_t rule : derivation) {
    const std::size_t first = nodes.size();
    nodes[pending.back()].rule = rule;
    nodes[pending.back()].first_child = first;
    pending.pop_back();
    for (const Item item : grammar.rules[rule].right) nodes.push_back({item});
    for (std::size_t child = nodes.size(); child > first; --child) {
      if (nodes[child - 1].item.is_variable()) pending.push_back(child - 1);
    }
  }
  return nodes;
}

}  // namespace

std::string write_form(const Grammar& grammar, const Alphabet& alphabet, const Form& form) {
  std::vector<std::string> names;
  for (const Item item : form) {
    names.push_back(item.is_variable() ? grammar.variables[item.index()]
                                       : spell_symbol(alphabet.name(item.index()), "#$+*%@&!()[]{}"));
  }
  const bool spaced =
      alphabet.has_long_symbols() || Alphabet(grammar.variables).has_long_symbols() ||
      std::ranges::any_of(names, [](const std::string& name) { return character_count(name) > 1; });
  return names.empty() ? spell_empty_word(alphabet) : join(names, spaced ? " " : "");
}

std::string write_derivation(const Grammar& grammar, const Alphabet& alphabet, const Derivation& derivation,
                             Order order, Budget& budget) {
  constexpr std::uint64_t kCostOfItem = 100;
  const std::vector<Node> nodes = nodes_of(grammar, derivation);
  const GrammarWriter writer(grammar, alphabet);
  const auto is_variable = [&](std::size_t node) { return nodes[node].item.is_variable(); };
  std::string text = grammar.variables[grammar.start] + '\n';
  std::vector<std::size_t> front{0};
  for (std::size_t step = 0; step < derivation.size(); ++step) {
    auto at = order == Order::kRightmost ? std::find_if(front.rbegin(), front.rend(), is_variable).base() - 1
                                         : std::ranges::find_if(front, is_variable);
    const Node& node = nodes[*at];
    const Rule& rule = grammar.rules[node.rule];
    at = front.erase(at);
    for (std::size_t child = rule.right.size(); child > 0; --child)
      at = front.insert(at, node.first_child + child - 1);
    budget.spend(kCostOfItem * (front.size() + grammar.variables.size()));
    Form form;
    for (const std::size_t shown : front) form.push_back(nodes[shown].item);
    text += "=> " + write_form(grammar, alphabet, form) + "    // " + writer.rule(rule) + '\n';
  }
  return text;
}

std::string write_tree(const Grammar& grammar, const Alphabet& alphabet, const Derivation& derivation) {
  std::string text;
  auto next_rule = derivation.begin();
  // Nothing stands for a closing bracket.
  for (std::vector<std::optional<Item>> pending{Item::variable(grammar.start)}; !pending.empty();) {
    const std::optional<Item> item = pending.back();
    pending.pop_back();
    if (item && !text.empty() && text.back() != '(') text += ' ';
    if (!item) {
      text += ')';
    } else if (item->is_terminal()) {
      text += spell_symbol(alphabet.name(item->index()));
    } else {
      const Form& right = grammar.rules[*next_rule++].right;
      text += grammar.variables[item->index()] + '(' + (right.empty() ? spell_empty_word(alphabet) : "");
      pending.emplace_back();
      pending.insert(pending.end(), right.rbegin(), right.rend());
    }
  }
  return text + '\n';
}

}  // namespace nerode::context_free
