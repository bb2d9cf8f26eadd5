#include "plugins/regular/theory/regex.h"

namespace nerode::regular {
namespace {

using Op = Regex::Op;

/// Still to be built: paths from `from` to `to` that spell the node's language. They never lead back into
/// `from` or on out of `to`, which is what lets the branches of a union share both.
struct Gap {
  Regex::Index node;
  State from;
  State to;
};

void fill(const Regex::Node& node, State from, State to, Nfa& nfa, std::vector<Gap>& gaps) {
  if (node.op == Op::kEmptyWord || node.op == Op::kStar || node.op == Op::kOptional) {
    nfa.edges.push_back({from, kEpsilon, to});
  }
  switch (node.op) {
    case Op::kNothing:
    case Op::kEmptyWord:
      break;
    case Op::kSymbol:
      nfa.edges.push_back({from, node.symbol, to, node.origin});
      break;
    case Op::kUnion:
      gaps.insert(gaps.end(), {{node.second, from, to}, {node.first, from, to}});
      break;
    case Op::kConcat: {
      const State middle = nfa.add_state();
      gaps.insert(gaps.end(), {{node.second, middle, to}, {node.first, from, middle}});
      break;
    }
    case Op::kOptional:
      gaps.push_back({node.first, from, to});
      break;
    case Op::kStar:
    case Op::kRepeat: {
      const State entry = nfa.add_state();
      const State exit = nfa.add_state();
      nfa.edges.insert(nfa.edges.end(),
                       {{from, kEpsilon, entry}, {exit, kEpsilon, entry}, {exit, kEpsilon, to}});
      gaps.push_back({node.first, entry, exit});
      break;
    }
  }
}

}  // namespace

Regex::Index Regex::add_power(Index base, std::uint64_t exponent) {
  Index result = add({Op::kEmptyWord});
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = add({Op::kConcat, result, base});
    base = add({Op::kConcat, base, base});
  }
  return result;
}

RegexSize measure(const Regex& regex) {
  constexpr std::uint64_t kCeiling = std::uint64_t{1} << 60U;
  std::vector<RegexSize> sizes;
  sizes.reserve(regex.nodes.size());
  for (const Regex::Node& node : regex.nodes) {
    RegexSize size{.nodes = 1, .symbols = node.op == Op::kSymbol ? 1U : 0U};
    const auto include = [&](const RegexSize& operand) {
      size.nodes = std::min(size.nodes + operand.nodes, kCeiling);
      size.symbols = std::min(size.symbols + operand.symbols, kCeiling);
      size.star_height = std::max(size.star_height, operand.star_height);
    };
    if (node.op >= Op::kUnion) include(sizes[node.first]);
    if (node.op == Op::kUnion || node.op == Op::kConcat) include(sizes[node.second]);
    if (node.op == Op::kStar || node.op == Op::kRepeat) ++size.star_height;
    sizes.push_back(size);
  }
  return sizes[regex.root];
}

Nfa to_nfa(const Regex& regex) {
  Nfa nfa{.accepting = {false, true}, .starts = {0}};
  std::vector<Gap> gaps{{regex.root, 0, 1}};
  while (!gaps.empty()) {
    const Gap gap = gaps.back();
    gaps.pop_back();
    fill(regex.nodes[gap.node], gap.from, gap.to, nfa, gaps);
  }
  return nfa;
}

}  // namespace nerode::regular
