#include "plugins/context_free/theory/pda.h"

#include <set>
#include <tuple>

#include "checkers/support/index.h"

namespace nerode::context_free {
namespace {

bool one_starts_the_other(const std::vector<std::uint32_t>& left, const std::vector<std::uint32_t>& right) {
  const auto [in_left, in_right] = std::ranges::mismatch(left, right);
  return in_left == left.end() || in_right == right.end();
}

}  // namespace

void merge_repeats(Pda& pda) {
  std::set<std::tuple<PdaState, Word, StackWord, PdaState, StackWord>> seen;
  std::vector<Pda::Move> kept;
  for (Pda::Move& move : pda.moves) {
    const bool is_new = seen.emplace(move.from, move.read, move.pop, move.to, move.push).second;
    if (is_new) kept.push_back(std::move(move));
  }
  pda.moves = std::move(kept);
}

bool has_dead_state(const Pda& pda) {
  std::vector<std::vector<PdaState>> sources(pda.states.size());
  std::vector<PdaState> pending;
  for (const Pda::Move& move : pda.moves) {
    sources[move.to].push_back(move.from);
    if (pda.may_end_in(move.to) && (!pda.must_empty_stack() || move.push.empty())) pending.push_back(move.to);
  }
  std::vector<bool> alive(pda.states.size());
  while (!pending.empty()) {
    const PdaState state = pending.back();
    pending.pop_back();
    if (!alive[state]) append(pending, sources[state]);
    alive[state] = true;
  }
  alive[pda.start] = true;
  return has(alive, false);
}

std::vector<std::pair<std::uint32_t, std::uint32_t>> clashing_moves(const Pda& pda, std::size_t most,
                                                                    Budget& budget) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> clashes;
  std::vector<std::vector<std::uint32_t>> earlier_from(pda.states.size());
  for (std::uint32_t i = 0; i < count_of(pda.moves) && clashes.size() < most; ++i) {
    const Pda::Move& move = pda.moves[i];
    std::vector<std::uint32_t>& earlier = earlier_from[move.from];
    const auto rival = std::ranges::find_if(earlier, [&](std::uint32_t other) {
      budget.spend(1 + move.read.size() + move.pop.size());
      return one_starts_the_other(move.read, pda.moves[other].read) &&
             one_starts_the_other(move.pop, pda.moves[other].pop);
    });
    if (rival != earlier.end()) clashes.emplace_back(*rival, i);
    earlier.push_back(i);
  }
  return clashes;
}

}  // namespace nerode::context_free
