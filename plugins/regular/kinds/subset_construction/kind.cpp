#include <map>
#include <set>

#include "checkers/support/budgets.h"
#include "plugins/regular/formats/subset_text.h"
#include "plugins/regular/kinds/given_automaton.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/kinds/subset_construction/options.pb.h"
#include "plugins/regular/kinds/subset_construction/phrases.h"
#include "plugins/regular/machines/table_views.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular::subset_construction_kind {
namespace {

using Options = options::SubsetConstruction;
using Subset = WrittenSubsets::Subset;

constexpr std::size_t kMostStates = 40;
constexpr std::size_t kMostSubsets = 256;
constexpr std::size_t kMostStatesForAllSubsets = 8;
constexpr std::size_t kMostRowsShown = 64;

struct SubsetTask {
  GivenPtr given;
  SubsetSteps steps;
  SubsetTable solution;
  Options::Subsets subsets;
  bool needs_empty_set = false;
  ProblemSettings settings;

  [[nodiscard]] StateSet next(const StateSet& from, Symbol symbol) const {
    return steps.closed(steps.moved(from, symbol));
  }
  [[nodiscard]] WrittenSubsets read(const Source& answer) const {
    return read_subset_text(answer.text, given->states, given->alphabet, settings.conventions);
  }
};

bool lists(const std::vector<Subset>& subsets, const StateSet& states) {
  return std::ranges::find(subsets, states, &Subset::states) != subsets.end();
}

/// Without a mark, the first row is taken for the start.
std::vector<Subset> starts_of(const WrittenSubsets& written) {
  return written.starts.empty() ? std::vector{written.rows.front()} : written.starts;
}

/// A cell by its row's subset and its symbol. The row's own cell has kEpsilon.
using CellName = std::pair<StateSet, Symbol>;

Table own_table(const GivenAutomaton& given, const WrittenSubsets& written, const std::set<CellName>& wrong) {
  Table table{.headings = {"δ"}};
  append(table.headings, given.alphabet.names());
  const std::vector<Subset> starts = starts_of(written);
  for (const Subset& row : written.rows) {
    const std::string marks = std::string(lists(starts, row.states) ? "→ " : "") +
                              (lists(written.accepting, row.states) ? "* " : "");
    std::vector<Table::Cell> cells{{marks + given.show(row.states), wrong.contains({row.states, kEpsilon})}};
    for (Symbol symbol = 0; symbol < given.alphabet.size(); ++symbol)
      cells.push_back({"", wrong.contains({row.states, symbol})});
    for (const WrittenSubsets::Move& move : written.moves) {
      if (move.from.states == row.states) cells[move.symbol + 1].text = given.show(move.to.states);
    }
    table.rows.push_back(std::move(cells));
  }
  return table;
}

Graph own_graph(const GivenAutomaton& given, const WrittenSubsets& written, const std::set<CellName>& wrong) {
  Graph graph;
  std::map<StateSet, std::uint32_t> numbers;
  const auto node_of = [&](const StateSet& states) {
    const auto [entry, is_new] = numbers.emplace(states, count_of(graph.nodes));
    if (is_new) graph.nodes.push_back({given.show(states), false, lists(written.accepting, states)});
    return entry->second;
  };
  for (const Subset& start : starts_of(written)) graph.nodes[node_of(start.states)].start = true;
  for (const Subset& row : written.rows)
    graph.nodes[node_of(row.states)].marked = wrong.contains({row.states, kEpsilon});
  for (const WrittenSubsets::Move& move : written.moves) {
    graph.edges.push_back({node_of(move.from.states), node_of(move.to.states),
                           given.alphabet.name(move.symbol),
                           wrong.contains({move.from.states, move.symbol})});
  }
  return graph;
}

std::vector<Diagnostic> pictures_of(const GivenAutomaton& given, const WrittenSubsets& written,
                                    const std::set<CellName>& wrong) {
  if (written.rows.size() > kMostRowsShown || written.moves.size() > kMostRowsShown * given.alphabet.size())
    return {};
  const Level level = wrong.empty() ? Level::kVerdict : Level::kCounterexample;
  return {captioned(wrong.empty() ? say::kOwnTable() : say::kOwnTableMarked(),
                    {own_table(given, written, wrong)}, level),
          captioned(say::kOwnSubsetAutomaton(), {own_graph(given, written, wrong)}, level)};
}

/// Each move is judged by the subset that the student starts it from.
class SubsetChecker {
 public:
  SubsetChecker(const SubsetTask& task, WrittenSubsets written)
      : task_(task), given_(*task.given), written_(std::move(written)) {
    for (const Subset& row : written_.rows) rows_.emplace(row.states, row.position);
    needed_.insert(task.solution.subsets.begin(), task.solution.subsets.end());
  }

  Outcome check() {
    Outcome outcome = inspected();
    const std::vector<Slip> start = check_start();
    for (const WrittenSubsets::Move& move : written_.moves) check_move(move);
    for (const StateSet& subset : task_.solution.subsets) check_presence(subset);
    if (task_.subsets == Options::SUBSETS_REACHABLE) check_unreachable();
    const std::vector<Slip> accepting = check_accepting();
    record_slips(outcome, say::kClaimSubsetStart(), start);
    record_slips(outcome, say::kClaimSubsetMoves(), slips_);
    record_slips(outcome, say::kClaimSubsetAccepting(), accepting);
    tally_.steps += 2;
    tally_.right += (start.empty() ? 1 : 0) + (accepting.empty() && marks_accepting() ? 1 : 0);
    count_spared_rows();
    award_steps(outcome, task_.settings, tally_);
    if (task_.settings.feedback == Level::kVerdict) wrong_.clear();
    outcome.pictures = pictures_of(given_, written_, wrong_);
    return outcome;
  }

 private:
  std::vector<Slip> check_start() {
    const StateSet& right = task_.solution.subsets.front();
    for (const Subset& start : starts_of(written_)) {
      if (start.states == right) continue;
      wrong_.emplace(start.states, kEpsilon);
      bypassed_.push_back(right);
      const Phrase<1>& phrase = written_.starts.empty() ? say::kSubsetStartUnmarked : say::kSubsetStartWrong;
      const bool lacks_closure = start.states == given_.nfa.starts;
      return {{mistake_at(start.position, phrase(given_.show(start.states))),
               lacks_closure ? say::kSubsetStartNotClosed() : say::kRecallSubsetStart()}};
    }
    called_for_.emplace(right, starts_of(written_).front().position);
    return {};
  }

  void check_move(const WrittenSubsets::Move& move) {
    budget_.spend(kMostStates * kMostStates);
    const StateSet& from = move.from.states;
    const StateSet right = task_.next(from, move.symbol);
    written_cells_.emplace(from, move.symbol);
    // Books differ on whether a subset that is not closed is closed before the move.
    if (move.to.states == right || move.to.states == task_.next(task_.steps.closed(from), move.symbol)) {
      if (needed_.contains(from)) called_for_.emplace(move.to.states, move.to.position);
    } else if (wrong_.emplace(from, move.symbol).second) {
      if (needed_.contains(from)) bypassed_.push_back(right);
      if (!is_required(from)) ++tally_.steps;
      const Message complaint = say::kSubsetMoveWrong(given_.show(from), given_.alphabet.name(move.symbol),
                                                      given_.show(move.to.states));
      slips_.push_back({mistake_at(move.to.position, complaint), reason_for(move, right)});
    }
  }

  [[nodiscard]] Message reason_for(const WrittenSubsets::Move& move, const StateSet& right) const {
    const std::string& symbol = given_.alphabet.name(move.symbol);
    for (const State source : move.from.states) {
      for (const State target : task_.steps.moved({source}, move.symbol)) {
        if (!has(move.to.states, target))
          return say::kSubsetLacks(given_.name(target), given_.name(source), symbol);
      }
    }
    for (const State state : right) {
      if (!has(move.to.states, state)) return say::kSubsetLacksClosure(given_.name(state));
    }
    const State extra =
        *std::ranges::find_if(move.to.states, [&](State state) { return !has(right, state); });
    return say::kSubsetHasExtra(given_.name(extra), given_.show(move.from.states), symbol);
  }

  [[nodiscard]] bool is_required(const StateSet& subset) const {
    return needed_.contains(subset) && (!subset.empty() || task_.needs_empty_set);
  }

  /// A row of which the student's own table gives no sign is no further mistake.
  void check_presence(const StateSet& subset) {
    if (!is_required(subset)) return;
    tally_.steps += given_.alphabet.size();
    const auto row = rows_.find(subset);
    const auto call = called_for_.find(subset);
    const bool is_expected = call != called_for_.end() || task_.subsets == Options::SUBSETS_ALL;
    if (row == rows_.end() && !is_expected) return;
    std::vector<Symbol> missing;
    for (Symbol symbol = 0; symbol < given_.alphabet.size(); ++symbol) {
      const bool is_written = written_cells_.contains({subset, symbol});
      if (!is_written && is_required(task_.next(subset, symbol))) {
        missing.push_back(symbol);
        wrong_.emplace(subset, symbol);
      }
      if (!wrong_.contains({subset, symbol})) ++tally_.right;
    }
    counted_.insert(subset);
    if (missing.empty()) return;
    const std::string name = given_.show(subset);
    if (row != rows_.end()) {
      slips_.push_back(
          {mistake_at(row->second, say::kSubsetMoveMissing(name, given_.alphabet.name(missing[0])))});
    } else {
      slips_.push_back(
          {mistake_at(call == called_for_.end() ? Position() : call->second, say::kSubsetRowMissing(name))});
    }
  }

  /// Rows that a wrong move leads to are a result of that move.
  void check_unreachable() {
    std::set<StateSet> targets;
    for (const Subset& start : starts_of(written_)) targets.insert(start.states);
    const bool has_slip = !wrong_.empty();
    for (const WrittenSubsets::Move& move : written_.moves) {
      if (has_slip && move.to.states != move.from.states) targets.insert(move.to.states);
    }
    for (const Subset& row : written_.rows) {
      if (needed_.contains(row.states) || targets.contains(row.states)) continue;
      ++tally_.steps;
      wrong_.emplace(row.states, kEpsilon);
      slips_.push_back({mistake_at(row.position, say::kSubsetUnreachable(given_.show(row.states)))});
    }
  }

  std::vector<Slip> check_accepting() {
    std::vector<Slip> slips;
    std::map<StateSet, Position> marked;
    for (const Subset& subset : written_.accepting) {
      if (!marked.emplace(subset.states, subset.position).second) continue;
      if (task_.steps.accepts(task_.steps.closed(subset.states))) continue;
      wrong_.emplace(subset.states, kEpsilon);
      slips.push_back({mistake_at(subset.position, say::kSubsetNotAccepting(given_.show(subset.states)))});
    }
    std::map<StateSet, Position> states = rows_;
    states.insert(called_for_.begin(), called_for_.end());
    for (const auto& [subset, position] : states) {
      if (marked.contains(subset) || !task_.steps.accepts(subset)) continue;
      wrong_.emplace(subset, kEpsilon);
      slips.push_back({mistake_at(position, say::kSubsetAccepting(given_.show(subset)))});
    }
    std::ranges::stable_sort(slips, {}, [](const Slip& slip) { return slip.mistake.position; });
    if (!slips.empty()) slips.front().reason = say::kRecallSubsetAccepting();
    return slips;
  }

  /// Marking nothing is no work, unless there is nothing to mark.
  [[nodiscard]] bool marks_accepting() const {
    return !written_.accepting.empty() || !has(task_.solution.accepting, true);
  }

  /// A wrong target keeps the student from some rows. They count, unless that spares most of the work.
  void count_spared_rows() {
    std::size_t spared = 0;
    while (!bypassed_.empty()) {
      const StateSet subset = std::move(bypassed_.back());
      bypassed_.pop_back();
      if (!is_required(subset) || !counted_.insert(subset).second) continue;
      spared += given_.alphabet.size();
      for (Symbol symbol = 0; symbol < given_.alphabet.size(); ++symbol)
        bypassed_.push_back(task_.next(subset, symbol));
    }
    std::size_t sound = 0;
    for (const CellName& cell : written_cells_) sound += wrong_.contains(cell) ? 0 : 1;
    if (sound >= spared) {
      tally_.follow_ups = spared;
    } else {
      tally_.remark = say::kTallyNoBasis();
    }
  }

  const SubsetTask& task_;
  const GivenAutomaton& given_;
  WrittenSubsets written_;
  std::map<StateSet, Position> rows_;
  std::set<StateSet> needed_;
  std::set<CellName> written_cells_;
  std::set<CellName> wrong_;
  /// The right targets that the student has written, and the first place of each.
  std::map<StateSet, Position> called_for_;
  /// The right targets in place of which the student has written others.
  std::vector<StateSet> bypassed_;
  /// The rows of the solution that the tally has dealt with.
  std::set<StateSet> counted_;
  std::vector<Slip> slips_;
  StepTally tally_{.subject = say::kTallySubsetSteps()};
  Budget budget_{kStepsBudget};
};

Message rules_of(const SubsetTask& task) {
  Message rules = task.subsets == Options::SUBSETS_ALL         ? say::kAskAllSubsets()
                  : task.subsets == Options::SUBSETS_REACHABLE ? say::kAskOnlyReachableSubsets()
                                                               : say::kAskReachableSubsets();
  if (std::ranges::count(task.given->nfa.edges, kEpsilon, &Edge::symbol) > 0)
    rules = rules.followed_by(say::kAskClosedSubsets());
  if (task.subsets == Options::SUBSETS_ALL) return rules;
  return rules.followed_by(task.needs_empty_set ? say::kAskEmptySet() : say::kAskNoEmptySet());
}

std::string template_for(const Alphabet& alphabet) {
  constexpr std::size_t kBlankRows = 3;
  Table table{.headings = {"δ"}};
  append(table.headings, alphabet.names());
  table.rows.assign(kBlankRows, std::vector<Table::Cell>(alphabet.size() + 1, {"        "}));
  return "start:\naccept:\n" + table_as_text(table);
}

Grader prepare(const Options& options, Preparation& preparation) {
  const bool all = options.subsets() == Options::SUBSETS_ALL;
  const GivenPtr given =
      given_automaton(options, {all ? kMostStatesForAllSubsets : kMostStates}, preparation);
  SubsetTable solution = prepared(given->field, [&](Budget& budget) {
    return subset_table(given->nfa, given->alphabet.size(), budget,
                        all ? WhichSubsets::kAll : WhichSubsets::kReachable);
  });
  if (solution.subsets.size() > kMostSubsets) fail_option(given->field, say::kTooManySubsets(kMostSubsets));
  if (!all && std::ranges::all_of(solution.subsets, [](const StateSet& subset) { return subset.size() < 2; }))
    warn_of_option(given->field, say::kAlreadyDeterministic(), preparation);
  const auto task = std::make_shared<const SubsetTask>(
      SubsetTask{given, SubsetSteps(given->nfa), std::move(solution), options.subsets(),
                 all || options.require().complete(), preparation.settings});

  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(rules_of(*task)));
  offer.answer_template = template_for(given->alphabet);
  offer.solve = [task] {
    const GivenAutomaton& nfa = *task->given;
    return Solution{table_as_text(subset_view(task->solution, nfa.names(), nfa.alphabet)),
                    {captioned(say::kHowSubsets(nfa.show(task->solution.subsets.front())))}};
  };
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    return Preview{pictures_of(*task->given, task->read(answer), {})};
  };
  return [task](const Source& answer) { return SubsetChecker(*task, task->read(answer)).check(); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "subset-construction",
                    .summary = say::kAboutSubsetConstruction(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "start: {u}\n"
                                   "accept: {u, v}, {v}\n"
                                   "{u} x -> {u, v}\n"
                                   "{u, v} x -> {v}\n"
                                   "{v} x -> {}\n"},
                   prepare);
}

}  // namespace nerode::regular::subset_construction_kind
