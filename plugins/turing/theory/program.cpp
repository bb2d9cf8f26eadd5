#include "plugins/turing/theory/program.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "checkers/support/index.h"

namespace nerode::turing {
namespace {

bool overlap(const Action& first, const Action& second, std::size_t symbols) {
  if (!first.negated) return second.matches(first.read);
  if (!second.negated) return first.matches(second.read);
  for (std::size_t index = 0; index < symbols; ++index) {
    const auto cell = static_cast<Cell>(index);
    if (first.matches(cell) && second.matches(cell)) return true;
  }
  return false;
}

bool clash(const Transition& first, const Transition& second, std::size_t symbols) {
  bool same_effect = first.to == second.to;
  for (std::size_t tape = 0; tape < first.actions.size(); ++tape) {
    const Action& one = first.actions[tape];
    const Action& other = second.actions[tape];
    if (!overlap(one, other, symbols)) return false;
    const Cell read = one.negated ? (other.negated ? kNoCell : other.read) : one.read;
    same_effect = same_effect && one.move == other.move && one.written_over(read) == other.written_over(read);
  }
  return !same_effect;
}

/// The transitions of one state and rank that were seen so far.
struct Group {
  std::map<Cells, std::uint32_t> exact;
  std::vector<std::uint32_t> all;
  std::vector<std::uint32_t> with_wildcards;

  /// Adds a transition, and returns the earlier ones that it may overlap.
  std::vector<std::uint32_t> add(const Transition& transition, std::uint32_t index) {
    const bool wild = std::ranges::any_of(transition.actions, &Action::negated);
    std::vector<std::uint32_t> rivals = wild ? all : with_wildcards;
    all.push_back(index);
    if (wild) {
      with_wildcards.push_back(index);
      return rivals;
    }
    Cells reads;
    for (const Action& action : transition.actions) reads.push_back(action.read);
    const auto [earlier, is_new] = exact.emplace(std::move(reads), index);
    if (!is_new) rivals.push_back(earlier->second);
    return rivals;
  }
};

}  // namespace

Cells cells_of(WordView word) {
  Cells cells(word.size());
  std::ranges::transform(word, cells.begin(), cell_of);
  return cells;
}

bool Program::has_accepting_state() const {
  return std::ranges::find(states, Role::kAccepting, &StateInfo::role) != states.end();
}

Bounds linear_bounds(const Program& program, std::size_t input_length) {
  const auto length = static_cast<Place>(input_length);
  if (program.input_end == InputEnd::kMarkedSymbol) return {0, std::max(length - 1, 0), length == 0};
  return {-1, length, true};
}

void merge_repeats(Program& program) {
  std::set<std::tuple<State, State, std::uint32_t, std::vector<Action>>> seen;
  std::erase_if(program.transitions, [&](const Transition& transition) {
    return !seen.emplace(transition.from, transition.to, transition.rank, transition.actions).second;
  });
  std::ranges::stable_sort(program.transitions, {}, [](const Transition& transition) {
    return std::pair(transition.from, transition.rank);
  });
}

std::vector<std::pair<std::uint32_t, std::uint32_t>> clashing_transitions(const Program& program,
                                                                          std::size_t most) {
  const std::vector<Transition>& all = program.transitions;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> clashes;
  Group group;
  for (std::uint32_t i = 0; i < all.size() && clashes.size() < most; ++i) {
    if (i > 0 && (all[i].from != all[i - 1].from || all[i].rank != all[i - 1].rank)) group = {};
    if (program.stops_in(all[i].from)) continue;
    for (const std::uint32_t rival : group.add(all[i], i)) {
      if (!clash(all[rival], all[i], program.symbols.size())) continue;
      clashes.emplace_back(rival, i);
      break;
    }
  }
  return clashes;
}

bool rank_if_deterministic(Program& program) {
  if (!clashing_transitions(program, 1).empty()) return false;
  for (std::uint32_t index = 0; index < program.transitions.size(); ++index) {
    program.transitions[index].rank = index;
  }
  return true;
}

}  // namespace nerode::turing
