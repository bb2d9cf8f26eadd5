#include "plugins/turing/theory/pcp.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfKeepingOverhang = 24;

/// Whether `measure` is greater on the same side of every domino.
template <class Measure>
bool is_lopsided(const Correspondence& problem, Measure measure) {
  const auto more_on_top = [&](const Domino& domino) { return measure(domino.top) > measure(domino.bottom); };
  const auto less_on_top = [&](const Domino& domino) { return measure(domino.top) < measure(domino.bottom); };
  return std::ranges::all_of(problem.dominoes, more_on_top) ||
         std::ranges::all_of(problem.dominoes, less_on_top);
}

bool is_plainly_unsolvable(const Correspondence& problem) {
  const auto can_be_last = [](const Domino& domino) {
    const auto common = static_cast<std::ptrdiff_t>(std::min(domino.top.size(), domino.bottom.size()));
    return std::equal(domino.top.rbegin(), domino.top.rbegin() + common, domino.bottom.rbegin());
  };
  if (std::ranges::none_of(problem.dominoes, can_be_last)) return true;
  if (is_lopsided(problem, [](const Word& word) { return word.size(); })) return true;
  Word symbols = problem.dominoes.front().top;
  append(symbols, problem.dominoes.front().bottom);
  sort_unique(symbols);
  return std::ranges::any_of(symbols, [&](Symbol symbol) {
    return is_lopsided(problem, [&](const Word& word) { return std::ranges::count(word, symbol); });
  });
}

/// An overhang is 1 if the top is ahead and 0 if the bottom is, and then the symbols that it is ahead by.
/// Nothing if the domino does not fit.
std::optional<Word> after_adding(const Domino& domino, WordView overhang) {
  const bool top_ahead = overhang.front() == 1;
  Word ahead(overhang.begin() + 1, overhang.end());
  append(ahead, top_ahead ? domino.top : domino.bottom);
  const Word& behind = top_ahead ? domino.bottom : domino.top;
  const auto [ahead_rest, behind_rest] = std::ranges::mismatch(ahead, behind);
  if (ahead_rest != ahead.end() && behind_rest != behind.end()) return std::nullopt;
  Word result{top_ahead == (behind_rest == behind.end()) ? 1U : 0U};
  result.insert(result.end(), ahead_rest, ahead.end());
  result.insert(result.end(), behind_rest, behind.end());
  return result;
}

struct Arrival {
  std::uint32_t parent = 0;
  std::uint32_t domino = 0;
  std::uint32_t length = 0;
};

void search(const Correspondence& problem, PcpSearch& found, Budget& budget) {
  SequenceTable overhangs;
  overhangs.intern(Word{1});
  std::vector<Arrival> arrivals(1);
  for (std::uint32_t node = 0; node < arrivals.size(); ++node) {
    found.ruled_out = arrivals[node].length;
    const std::uint32_t usable = node == 0 && problem.modified ? 1 : count_of(problem.dominoes);
    for (std::uint32_t index = 0; index < usable; ++index) {
      const Domino& domino = problem.dominoes[index];
      budget.spend(kCostOfKeepingOverhang +
                   3 * (overhangs[node].size() + domino.top.size() + domino.bottom.size()));
      const std::optional<Word> next = after_adding(domino, overhangs[node]);
      if (next && next->size() == 1) {
        found.solution = {index};
        for (; node != 0; node = arrivals[node].parent) found.solution.push_back(arrivals[node].domino);
        std::ranges::reverse(found.solution);
        found.result = Solvability::kSolvable;
        return;
      }
      if (next && overhangs.intern(*next).is_new) arrivals.push_back({node, index, found.ruled_out + 1});
    }
  }
  found.result = Solvability::kUnsolvable;
}

PcpSearch search_with(std::uint64_t work, const Correspondence& problem, Budget& budget) {
  PcpSearch found;
  budget.attempt(work, [&](Budget&) { search(problem, found, budget); });
  return found;
}

Correspondence mirrored(Correspondence problem) {
  for (Domino& domino : problem.dominoes) {
    std::ranges::reverse(domino.top);
    std::ranges::reverse(domino.bottom);
  }
  problem.modified = false;
  return problem;
}

}  // namespace

Domino spelled(const Correspondence& problem, std::span<const std::uint32_t> sequence) {
  Domino words;
  for (const std::uint32_t index : sequence) {
    append(words.top, problem.dominoes[index].top);
    append(words.bottom, problem.dominoes[index].bottom);
  }
  return words;
}

PcpSearch solve(const Correspondence& problem, Budget& budget) {
  if (is_plainly_unsolvable(problem)) return {Solvability::kUnsolvable};
  PcpSearch forwards = search_with(budget.left() / 2, problem, budget);
  if (forwards.result != Solvability::kUnknown) return forwards;
  // A shortest solution of the plain problem is one of the modified problem too, if it begins as that wants.
  PcpSearch backwards = search_with(budget.left(), mirrored(problem), budget);
  std::ranges::reverse(backwards.solution);
  if (problem.modified && !backwards.solution.empty() && backwards.solution.front() != 0) return forwards;
  backwards.ruled_out = std::max(backwards.ruled_out, forwards.ruled_out);
  return backwards;
}

}  // namespace nerode::turing
