#pragma once

#include <vector>

#include "plugins/context_free/formats/tree_text.h"
#include "plugins/context_free/kinds/given.h"

/// Checking a parse tree that a student wrote.
namespace nerode::context_free {

struct TreeCheck {
  /// Each inner node is a step.
  ChainCheck chain;
  std::vector<Diagnostic> pictures;
};

[[nodiscard]] TreeCheck check_tree(const GrammarMachine& given, std::vector<WrittenNode> nodes,
                                   const Form& word, Level feedback);

/// The tree as it was read, unless it is too large to draw.
[[nodiscard]] std::vector<Diagnostic> tree_picture(const GrammarMachine& given,
                                                   std::vector<WrittenNode> nodes);

}  // namespace nerode::context_free
