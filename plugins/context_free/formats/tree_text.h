#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"

namespace nerode::context_free {

struct WrittenNode {
  /// Nothing for ε.
  std::optional<Item> label;
  std::uint32_t depth = 0;
  Position position;
};

/// Reads `S(a S(ε) b)`, `[S a [S ε] b]` with any type of bracket, or an outline with a node on each line.
/// Returns the nodes in preorder: one root, and each node at most one level below the one before.
[[nodiscard]] std::vector<WrittenNode> read_tree_text(std::string_view text, const Grammar& grammar,
                                                      const Alphabet& alphabet);

struct WrittenTreePair {
  struct StatedWord {
    Form form;
    Position position;
  };

  std::optional<StatedWord> word;
  std::vector<WrittenNode> first;
  std::vector<WrittenNode> second;
  std::vector<Diagnostic> notes;
};

/// Reads two trees in the same notation, which may have labels, and perhaps a line with their word.
[[nodiscard]] WrittenTreePair read_two_trees(std::string_view text, const Grammar& grammar,
                                             const Alphabet& alphabet);

}  // namespace nerode::context_free
