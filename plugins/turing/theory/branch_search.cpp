#include "plugins/turing/theory/branch_search.h"

#include <algorithm>
#include <queue>

#include "checkers/support/hash.h"
#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"
#include "plugins/turing/theory/branch_graph.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

/// A stretch is interrupted once it has doubled its branch's length, so that it starves no other.
constexpr std::uint64_t kShortestTurn = 1'024;
constexpr std::uint64_t kCostOfEdge = 60;
/// In units of four bytes. Growing an array may need three times as much for a moment.
constexpr std::size_t kMostStored = 8'000'000;
constexpr std::size_t kSizeOfNode = 14;
constexpr std::size_t kSizeOfEdge = 4;
/// The hunt for a shifted repeat looks at this many paths, and back over this many choices on each.
constexpr std::size_t kPathsToInspect = 24;
constexpr std::size_t kChoicesToRemember = 32;

/// Turns configurations into keys and back. Where places do not matter, a shifted copy has the same key.
class Codec {
 public:
  explicit Codec(bool places_matter) : places_matter_(places_matter) {}

  const std::vector<std::uint32_t>& encode(const Configuration& configuration) {
    key_.assign(1, configuration.state);
    for (const Tape& tape : configuration.tapes) {
      Place from = tape.first();
      Place to = tape.last() + 1;
      while (from < to && tape.at(from) == kBlank) ++from;
      while (from < to && tape.at(to - 1) == kBlank) --to;
      if (from == to) from = to = tape.head();
      const Place zero = places_matter_ ? 0 : from;
      for (const Place number : {from - zero, tape.head() - zero, to - from}) key_.push_back(number);
      for (Place place = from; place < to; ++place) key_.push_back(tape.at(place));
    }
    return key_;
  }

  void decode(std::span<const std::uint32_t> key, Configuration& configuration) {
    configuration.state = key.front();
    key = key.subspan(1);
    for (Tape& tape : configuration.tapes) {
      const std::span<const std::uint32_t> content = key.subspan(3, key[2]);
      cells_.assign(content.begin(), content.end());
      tape.assign(static_cast<Place>(key[0]), cells_, static_cast<Place>(key[1]));
      key = key.subspan(3 + content.size());
    }
  }

 private:
  bool places_matter_;
  std::vector<std::uint32_t> key_;
  Cells cells_;
};

/// Walks a branch again, and compares the configuration at each choice with those at earlier ones.
std::optional<Loop> repeat_on(Branch branch, const MoveTable& table, Configuration configuration) {
  const Program& program = table.program();
  std::vector<Watch> watches;
  std::vector<std::uint32_t> options;
  std::size_t taken = 0;
  for (std::uint64_t work = 0; configuration.steps < branch.steps && work < kBranchInspectionBudget;) {
    work += table.find_applicable(configuration, options) + watches.size();
    if (options.size() > 1) {
      const auto repeats = [&](const Watch& watch) { return watch.repeats(configuration, work); };
      if (const auto watch = std::find_if(watches.rbegin(), watches.rend(), repeats);
          watch != watches.rend()) {
        branch.choices.resize(taken);
        branch.steps = configuration.steps;
        return Loop{std::move(branch), configuration.steps - watch->mark().steps};
      }
      if (watches.size() == kChoicesToRemember) watches.erase(watches.begin());
      watches.emplace_back(program.ends).set_mark(configuration);
      work += configuration.extent();
      options = {branch.choices[taken++]};
    }
    apply(program, program.transitions[options.front()], configuration, watches);
  }
  return std::nullopt;
}

class Search {
 public:
  Search(const MoveTable& table, Runner& runner, const Configuration& root, const Question& question)
      : table_(table),
        runner_(runner),
        root_(root),
        question_(question),
        codec_(question.bounds || table.program().ends == TapeEnds::kOneWay),
        from_(root) {}

  Findings run(Budget& budget) {
    arrive(root_, BranchGraph::kNone, BranchGraph::kNone);
    while (!queue_.empty() && !is_answered() && budget.left() > 0 && stored_ < kMostStored) {
      const auto [steps, node] = queue_.top();
      queue_.pop();
      if (!cut_short_) found_.explored = steps;
      if (steps == graph_.nodes[node].steps) expand(node, budget);
      if (found_.needs_input) {
        Findings interrupted;
        interrupted.needs_input = true;
        return interrupted;
      }
    }
    found_.complete = queue_.empty() && !cut_short_;
    const bool accepted = question_.scope == Scope::kUntilAccepted && found_.accepting;
    if (!found_.loop && !found_.escaping && !accepted) look_for_loop();
    return std::move(found_);
  }

 private:
  using Waiting = std::pair<std::uint64_t, std::uint32_t>;

  [[nodiscard]] bool is_answered() const {
    if (found_.escaping) return true;
    if (question_.scope != Scope::kUntilAccepted) return question_.scope == Scope::kUntilLoop && found_.loop;
    return found_.accepting && found_.accepting->steps <= queue_.top().first;
  }

  std::uint32_t arrive(const Configuration& configuration, std::uint32_t parent, std::uint32_t choice) {
    const std::vector<std::uint32_t>& key = codec_.encode(configuration);
    const auto [node, is_new] = keys_.intern(key);
    if (is_new) {
      graph_.nodes.emplace_back();
      stored_ += key.size() + kSizeOfNode;
    }
    if (is_new || configuration.steps < graph_.nodes[node].steps) {
      graph_.nodes[node] = {configuration.steps, parent, choice};
      queue_.emplace(configuration.steps, node);
    }
    return node;
  }

  void expand(std::uint32_t node, Budget& budget) {
    codec_.decode(keys_[node], from_);
    from_.steps = graph_.nodes[node].steps;
    if (from_.steps >= question_.step_limit) {
      cut_short_ = true;
      return;
    }
    table_.find_applicable(from_, options_);
    graph_.nodes[node].first_edge = count_of(graph_.edges);
    for (const std::uint32_t option : options_) {
      if (budget.left() == 0 || stored_ >= kMostStored || found_.needs_input) {
        cut_short_ = true;
        return;
      }
      graph_.edges.push_back(follow(node, option, budget));
      ++graph_.nodes[node].edge_count;
      stored_ += kSizeOfEdge;
      budget.spend(std::min(kCostOfEdge + 3 * next_.extent(), budget.left()));
    }
  }

  BranchGraph::Edge follow(std::uint32_t node, std::uint32_t option, Budget& budget) {
    const Program& program = table_.program();
    const Transition& transition = program.transitions[option];
    BranchGraph::Edge edge{.choice = options_.size() > 1 ? option : BranchGraph::kNone};
    next_ = from_;
    Stop stop = Stop::kOutOfBounds;
    if (!question_.bounds || !breaks(*question_.bounds, transition, next_)) {
      apply(program, transition, next_);
      const std::uint64_t turn_end = next_.steps + std::max(kShortestTurn, next_.steps);
      stop = runner_.advance(next_, std::min(turn_end, question_.step_limit), question_.bounds, budget);
    }
    edge.steps = next_.steps - from_.steps;
    const bool goes_on = stop == Stop::kChoice || stop == Stop::kStepLimit;
    if (goes_on && stored_ + next_.extent() < kMostStored) {
      edge.to = arrive(next_, node, edge.choice);
    } else {
      record_end(stop, node, edge);
    }
    return edge;
  }

  void record_end(Stop stop, std::uint32_t node, const BranchGraph::Edge& edge) {
    if (stop == Stop::kHalted && table_.program().states[next_.state].role == Role::kAccepting) {
      if (!found_.accepting || next_.steps < found_.accepting->steps) {
        found_.accepting = graph_.branch_along(node, edge);
      }
    } else if (stop == Stop::kHalted) {
      // Building a branch takes as long as it is, so only a clearly longer one replaces the last.
      if (!found_.rejecting || next_.steps > found_.rejecting->steps + found_.rejecting->steps / 16) {
        found_.rejecting = graph_.branch_along(node, edge);
      }
    } else if (stop == Stop::kLoop) {
      if (!found_.loop) found_.loop = {graph_.branch_along(node, edge), runner_.period()};
      if (!has(found_.periods, runner_.period())) found_.periods.push_back(runner_.period());
    } else if (stop == Stop::kUnread) {
      found_.needs_input = true;
    } else {
      cut_short_ = true;
      if (stop == Stop::kOutOfBounds) found_.escaping = graph_.branch_along(node, edge);
    }
  }

  void look_for_loop() {
    Extremes extremes = find_extremes(graph_);
    found_.loop = std::move(extremes.cycle);
    found_.longest = std::move(extremes.longest);
    // A shifted repeat through choices leaves the search incomplete, and only matters where all must halt.
    if (found_.loop || found_.complete || question_.scope != Scope::kUntilLoop || question_.bounds) return;
    found_.loop = repeat_on(found_.longest, table_, root_);
    const std::size_t stride = queue_.size() / kPathsToInspect + 1;
    Budget for_dives(kDivingBudget);
    for (std::size_t skipped = 0; !queue_.empty() && !found_.loop; queue_.pop()) {
      if (skipped++ % stride != 0 && queue_.size() > 1) continue;
      found_.loop = repeat_on(graph_.branch_to(queue_.top().second), table_, root_);
      if (found_.longest.steps < question_.step_limit && question_.step_limit != UINT64_MAX) {
        dive(queue_.top().second, for_dives);
      }
    }
  }

  /// A wide tree is never searched as deep as the limit on steps, but one branch that gets there is enough.
  void dive(std::uint32_t node, Budget& budget) {
    Branch branch = graph_.branch_to(node);
    codec_.decode(keys_[node], from_);
    from_.steps = branch.steps;
    while (budget.left() > 0 && runner_.advance(from_, question_.step_limit, {}, budget) == Stop::kChoice &&
           from_.steps < question_.step_limit) {
      const std::vector<std::uint32_t>& options = runner_.options();
      branch.choices.push_back(options[scramble(node + from_.steps) % options.size()]);
      apply(table_.program(), table_.program().transitions[branch.choices.back()], from_);
    }
    branch.steps = from_.steps;
    if (branch.steps > found_.longest.steps) found_.longest = std::move(branch);
  }

  const MoveTable& table_;
  Runner& runner_;
  const Configuration& root_;
  const Question& question_;
  Codec codec_;
  SequenceTable keys_;
  BranchGraph graph_;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue_;
  std::size_t stored_ = 0;
  bool cut_short_ = false;
  Configuration from_;
  Configuration next_;
  std::vector<std::uint32_t> options_;
  Findings found_;
};

}  // namespace

Findings search_branches(const MoveTable& table, Runner& runner, const Configuration& root,
                         const Question& question, Budget& budget) {
  return Search(table, runner, root, question).run(budget);
}

}  // namespace nerode::turing
