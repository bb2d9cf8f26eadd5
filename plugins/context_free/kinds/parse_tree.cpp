#include "plugins/context_free/formats/tree_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/options.pb.h"
#include "plugins/context_free/theory/derivation_step.h"
#include "plugins/regular/formats/grammar_text.h"

namespace nerode::context_free {
namespace {

/// For each node, the labels of its children without ε; nothing for a leaf.
std::vector<std::optional<Form>> children_of(const std::vector<WrittenNode>& nodes) {
  std::vector<std::optional<Form>> children(nodes.size());
  std::vector<std::size_t> ancestors;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    ancestors.resize(nodes[i].depth);
    if (!ancestors.empty()) {
      std::optional<Form>& siblings = children[ancestors.back()];
      if (!siblings) siblings.emplace();
      if (nodes[i].label) siblings->push_back(*nodes[i].label);
    }
    ancestors.push_back(i);
  }
  return children;
}

class TreeChecker {
 public:
  TreeChecker(const GrammarMachine& given, std::vector<WrittenNode> nodes)
      : grammar_(given.grammar()),
        writer_(grammar_, given.alphabet()),
        rules_(grammar_),
        nodes_(std::move(nodes)) {}

  ChainCheck check(const Form& word) {
    const Item start = Item::variable(grammar_.start);
    if (nodes_.front().label != start) {
      check_.ends_right = false;
      blame(0, say::kTreeRoot(writer_.name(start), label(0)));
    }
    const std::vector<std::optional<Form>> children = children_of(nodes_);
    Form leaves;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const std::optional<Item> item = nodes_[i].label;
      if (children[i] || (item && item->is_variable())) {
        check_inner_node(i, children[i]);
      } else if (item) {
        leaves.push_back(*item);
      }
    }
    if (leaves != word) {
      check_.ends_right = false;
      blame(nodes_.size(), say::kTreeOtherWord(writer_.form(leaves), writer_.form(word)));
    }
    return std::move(check_);
  }

 private:
  [[nodiscard]] std::string label(std::size_t node) const {
    return nodes_[node].label ? writer_.name(*nodes_[node].label) : "ε";
  }

  void check_inner_node(std::size_t node, const std::optional<Form>& children) {
    ++check_.steps;
    const std::optional<Item> item = nodes_[node].label;
    const bool is_variable = item && item->is_variable();
    if (is_variable && children && rules_.contains({{*item}, *children})) {
      ++check_.sound_steps;
    } else if (!check_.mistake) {
      blame(node, !is_variable ? say::kTreeTerminalParent(label(node))
                  : !children  ? say::kTreeVariableLeaf(label(node))
                               : say::kTreeNoRule(label(node), writer_.rule({{*item}, *children})));
    }
  }

  /// Shows the tree as it was read, unless that would fill pages. A node past the last marks none.
  void blame(std::size_t node, Message message) {
    constexpr std::size_t kMostNodesShown = 100;
    if (check_.mistake) return;
    check_.mistake =
        mistake_at(node < nodes_.size() ? nodes_[node].position : Position{}, std::move(message));
    if (nodes_.size() > kMostNodesShown) return;
    Tree tree;
    for (std::size_t i = 0; i < nodes_.size(); ++i)
      tree.nodes.push_back({label(i), nodes_[i].depth, i == node});
    check_.mistake->blocks.emplace_back(std::move(tree));
  }

  const Grammar& grammar_;
  GrammarWriter writer_;
  RuleBook rules_;
  std::vector<WrittenNode> nodes_;
  ChainCheck check_;
};

Grader prepare(const options::ParseTree& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  return [given, word = derivable_word(*given, options.word())](const Source& answer) {
    TreeChecker checker(*given, read_tree_text(answer.text, given->grammar(), given->alphabet()));
    const ChainCheck check = checker.check(form_of_word(word));
    Outcome outcome = inspected();
    check.record(say::kClaimParseTree(given->alphabet().show(word)), outcome);
    if (check.mistake) outcome.partial_credit = check.credit();
    return outcome;
  };
}

}  // namespace

Kind parse_tree_kind() {
  return make_kind({.name = "parse-tree",
                    .summary = say::kAboutParseTree(),
                    .example_problem = "id: tree\n"
                                       "kind: parse-tree\n"
                                       "prompt: Give the parse tree of aabb.\n"
                                       "grammar: S -> aSbS | ε\n"
                                       "word: aabb\n",
                    .example_answer = "S(a S(a S(ε) b S(ε)) b S(ε))\n",
                    .gives_partial_credit = true},
                   prepare);
}

}  // namespace nerode::context_free
