#include "plugins/context_free/theory/cyk.h"

#include "checkers/support/index.h"

namespace nerode::context_free {

bool is_chomsky_rule(const Rule& rule) {
  if (rule.right.size() == 1) return rule.right.front().is_terminal();
  return rule.right.size() == 2 && std::ranges::all_of(rule.right, &Item::is_variable);
}

std::vector<Infix> infixes_of(std::uint32_t length) {
  std::vector<Infix> infixes;
  for (std::uint32_t part = 1; part <= length; ++part) {
    for (std::uint32_t start = 0; start + part <= length; ++start) infixes.push_back({start, part});
  }
  return infixes;
}

std::optional<std::uint32_t> cut_for(const Rule& rule, WordView word, const CykTable& table, Infix infix) {
  if (infix.length == 1 && rule.right == Form{Item::terminal(word[infix.start])}) return 1;
  if (rule.right.size() != 2) return std::nullopt;
  for (std::uint32_t cut = 1; cut < infix.length; ++cut) {
    if (std::ranges::binary_search(table[infix.left(cut)], rule.right[0].index()) &&
        std::ranges::binary_search(table[infix.right(cut)], rule.right[1].index())) {
      return cut;
    }
  }
  return std::nullopt;
}

CykCell cell_from_shorter(const Grammar& grammar, WordView word, const CykTable& table, Infix infix) {
  CykCell cell;
  for (const Rule& rule : grammar.rules) {
    if (cut_for(rule, word, table, infix)) cell.push_back(rule.head());
  }
  sort_unique(cell);
  return cell;
}

CykTable cyk_table(const Grammar& grammar, WordView word) {
  CykTable table(count_of(word));
  for (const Infix infix : infixes_of(count_of(word)))
    table[infix] = cell_from_shorter(grammar, word, table, infix);
  return table;
}

}  // namespace nerode::context_free
