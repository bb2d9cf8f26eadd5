#include "plugins/context_free/kinds/tree_check.h"

#include "plugins/common/formats/grammar_text.h"
#include "plugins/context_free/kinds/phrases.h"
#include "plugins/context_free/theory/derivation_step.h"

namespace nerode::context_free {
namespace {

constexpr std::size_t kMostNodesInMessage = 100;
constexpr std::size_t kMostNodesInPicture = 1'000;

/// Whether the word is the pieces in order, with anything between them.
bool fits_around_gaps(const Form& word, const std::vector<Form>& pieces) {
  if (pieces.size() == 1) return word == pieces.front();
  const Form& first = pieces.front();
  const Form& last = pieces.back();
  if (first.size() + last.size() > word.size() || !std::equal(first.begin(), first.end(), word.begin()) ||
      !std::equal(last.rbegin(), last.rend(), word.rbegin())) {
    return false;
  }
  std::span<const Item> rest =
      std::span(word).subspan(first.size(), word.size() - first.size() - last.size());
  for (const Form& piece : std::span(pieces).subspan(1, pieces.size() - 2)) {
    const auto found = std::ranges::search(rest, piece);
    if (found.size() != piece.size()) return false;
    rest = {found.end(), rest.end()};
  }
  return true;
}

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
      // Leaves that are wrong only below a wrong node are no second mistake.
      if (!fits_around_gaps(word, leaves_around_wrong_nodes())) check_.ends_right = false;
      blame(nodes_.size(), say::kTreeOtherWord(writer_.form(leaves), writer_.form(word)));
    }
    return std::move(check_);
  }

  /// Nothing if the message for a mistake shows the tree already.
  [[nodiscard]] std::vector<Diagnostic> pictures(Level feedback) const {
    const bool shows_mistake = blamed_ && feedback != Level::kVerdict;
    if (nodes_.size() > kMostNodesInPicture || (shows_mistake && nodes_.size() <= kMostNodesInMessage))
      return {};
    if (!shows_mistake || *blamed_ == nodes_.size())
      return {captioned(say::kOwnTree(), {tree(nodes_.size())})};
    return {captioned(say::kOwnTreeMarked(), {tree(*blamed_)}, Level::kCounterexample)};
  }

 private:
  [[nodiscard]] std::string label(std::size_t node) const {
    return nodes_[node].label ? writer_.name(*nodes_[node].label) : "ε";
  }

  [[nodiscard]] Tree tree(std::size_t marked) const {
    Tree drawn;
    for (std::size_t i = 0; i < nodes_.size(); ++i)
      drawn.nodes.push_back({label(i), nodes_[i].depth, i == marked});
    return drawn;
  }

  [[nodiscard]] std::vector<Form> leaves_around_wrong_nodes() const {
    std::vector<Form> pieces(1);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const WrittenNode& node = nodes_[i];
      if (std::ranges::binary_search(wrong_nodes_, i)) {
        pieces.emplace_back();
        while (i + 1 < nodes_.size() && nodes_[i + 1].depth > node.depth) ++i;
      } else if (node.label && node.label->is_terminal()) {
        pieces.back().push_back(*node.label);
      }
    }
    return pieces;
  }

  void check_inner_node(std::size_t node, const std::optional<Form>& children) {
    ++check_.steps;
    const std::optional<Item> item = nodes_[node].label;
    const bool is_variable = item && item->is_variable();
    if (is_variable && children && rules_.contains({{*item}, *children})) {
      ++check_.sound_steps;
      return;
    }
    wrong_nodes_.push_back(node);
    if (!check_.mistake) {
      blame(node, !is_variable ? say::kTreeTerminalParent(label(node))
                  : !children  ? say::kTreeVariableLeaf(label(node))
                               : say::kTreeNoRule(label(node), writer_.rule({{*item}, *children})));
    }
  }

  /// Shows the tree as it was read, unless that would fill pages. A node past the last marks none.
  void blame(std::size_t node, Message message) {
    if (check_.mistake) return;
    check_.mistake =
        mistake_at(node < nodes_.size() ? nodes_[node].position : Position{}, std::move(message));
    blamed_ = node;
    if (nodes_.size() <= kMostNodesInMessage) check_.mistake->blocks.emplace_back(tree(node));
  }

  const Grammar& grammar_;
  GrammarWriter writer_;
  RuleBook rules_;
  std::vector<WrittenNode> nodes_;
  std::vector<std::size_t> wrong_nodes_;
  std::optional<std::size_t> blamed_;
  ChainCheck check_;
};

}  // namespace

TreeCheck check_tree(const GrammarMachine& given, std::vector<WrittenNode> nodes, const Form& word,
                     Level feedback) {
  TreeChecker checker(given, std::move(nodes));
  ChainCheck chain = checker.check(word);
  return {std::move(chain), checker.pictures(feedback)};
}

std::vector<Diagnostic> tree_picture(const GrammarMachine& given, std::vector<WrittenNode> nodes) {
  return TreeChecker(given, std::move(nodes)).pictures(Level::kVerdict);
}

}  // namespace nerode::context_free
