#include <map>
#include <set>

#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"
#include "plugins/regular/formats/marking_text.h"
#include "plugins/regular/kinds/given_automaton.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/minimization/answer_parts.h"
#include "plugins/regular/kinds/minimization/options.pb.h"
#include "plugins/regular/kinds/minimization/phrases.h"
#include "plugins/regular/kinds/minimization/result.h"
#include "plugins/regular/machines/table_views.h"
#include "plugins/regular/theory/simulator.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular::minimization_kind {
namespace {

using Options = options::Minimization;
using Entry = WrittenMarking::Entry;

constexpr std::size_t kMostStates = 40;

struct MinimizationTask {
  GivenPtr given;
  MarkingTable solution;
  Options::Table table;
  ProblemSettings settings;

  [[nodiscard]] bool asks_for_words() const {
    return table == Options::TABLE_WORDS || table == Options::TABLE_SHORTEST_WORDS;
  }
  [[nodiscard]] const std::optional<Word>& word(StatePair pair) const {
    return solution.word(pair.first, pair.second);
  }
  [[nodiscard]] StatePair next(StatePair pair, Symbol symbol) const {
    return pair_of(solution.next(pair.first, symbol), solution.next(pair.second, symbol));
  }
  [[nodiscard]] WrittenMarking read(const AnswerParts& parts) const {
    if (!parts.automaton.empty() && content_lines(parts.marking).empty()) return {};
    return read_marking_text(parts.marking, given->states, given->alphabet);
  }

  /// By plain simulation, which shares nothing with the table.
  [[nodiscard]] bool accepts_from(State state, WordView word, Budget& budget) const {
    Nfa restarted = given->nfa;
    budget.spend(restarted.size());
    restarted.starts = {state};
    return Simulator(std::move(restarted)).accepts(word, budget);
  }

  /// Books drop the unreachable states first or keep them, so these count only if the student has them.
  [[nodiscard]] StateSet with_reachable(StateSet mentioned) const {
    const std::vector<bool> reachable = reachable_states(given->nfa);
    for (State state = 0; state < reachable.size(); ++state) {
      if (reachable[state]) mentioned.push_back(state);
    }
    sort_unique(mentioned);
    return mentioned;
  }
};

Table own_table(const GivenAutomaton& given, const WrittenMarking& written,
                const std::set<StatePair>& wrong) {
  Table table{.headings = {""}};
  for (State row = 1; row < given.nfa.states(); ++row) {
    table.headings.emplace_back(given.name(row - 1));
    table.rows.push_back({{given.name(row)}});
    for (State column = 0; column < row; ++column) {
      const auto entry = written.entries.find({column, row});
      const bool marked = entry != written.entries.end() && entry->second.marked;
      table.rows.back().push_back({marked ? entry->second.text : "–", wrong.contains({column, row})});
    }
    table.rows.back().resize(given.nfa.states());
  }
  return table;
}

class PairChecker {
 public:
  PairChecker(const MinimizationTask& task, const WrittenMarking& written)
      : task_(task), given_(*task.given), written_(written) {
    StateSet mentioned;
    for (const auto& [pair, entry] : written.entries) {
      if (entry.marked) mentioned.insert(mentioned.end(), {pair.first, pair.second});
      has_words_ |= entry.word && entry.word->empty();
    }
    has_words_ |= task.asks_for_words();
    const StateSet states = task.with_reachable(mentioned);
    for (const State second : states) {
      for (const State first : states) {
        if (first < second) pairs_.emplace_back(first, second);
      }
    }
    // The order in which the algorithm comes to them.
    std::ranges::stable_sort(pairs_, {}, [&](StatePair pair) {
      return task.word(pair) ? task.word(pair)->size() : kMostStates + 1;
    });
    for (const StatePair& pair : pairs_) {
      if (const Message fault = fault_in(pair); !fault.empty()) faults_.emplace(pair, fault);
    }
    separate_slips();
  }

  [[nodiscard]] bool is_marked(StatePair pair) const {
    const auto entry = written_.entries.find(pair);
    return entry != written_.entries.end() && entry->second.marked;
  }

  /// A table with all pairs marked, or none, takes no work.
  [[nodiscard]] bool is_uniform() const {
    const auto marked = std::ranges::count_if(pairs_, [&](StatePair pair) { return is_marked(pair); });
    const auto is_wrongly_marked = [&](StatePair pair) {
      return is_marked(pair) != task_.word(pair).has_value();
    };
    return (marked == 0 || (marked == std::ssize(pairs_) && !has_words_)) &&
           std::ranges::any_of(pairs_, is_wrongly_marked);
  }

  /// What follows from a mistake counts only if most of the pairs that ε separates are right.
  [[nodiscard]] bool has_basis() const {
    std::ptrdiff_t balance = 0;
    for (const StatePair& pair : pairs_) {
      if (task_.word(pair) == Word{}) balance += faults_.contains(pair) ? -1 : 1;
    }
    return balance >= 0 && !is_uniform();
  }

  StepTally record(Outcome& outcome) const {
    std::vector<Slip> slips;
    for (const StatePair& pair : pairs_) {
      if (slips_.contains(pair))
        slips.push_back({mistake_at(position_of(pair), faults_.at(pair)), reason_for(pair)});
    }
    if (!slips.empty()) slips.front().mistake.blocks.emplace_back(own_table(given_, written_, slips_));
    record_slips(outcome, say::kClaimPairs(), slips);
    const std::size_t follow_ups = faults_.size() - slips_.size();
    if (follow_ups > 0)
      outcome.messages.push_back(captioned(say::kPairFollowUps(follow_ups), {}, Level::kCounterexample));
    if (slips.empty() || task_.settings.feedback == Level::kVerdict)
      outcome.pictures.push_back(captioned(say::kOwnTable(), {own_table(given_, written_, {})}));
    StepTally tally{.steps = pairs_.size(), .subject = say::kTallyPairs(), .weight = 2};
    tally.right = is_uniform() ? 0 : pairs_.size() - faults_.size();
    tally.follow_ups = has_basis() ? follow_ups : 0;
    if (is_uniform()) {
      tally.remark = say::kTallyUniformTable();
    } else if (tally.follow_ups < follow_ups) {
      tally.remark = say::kTallyNoBasis();
    }
    return tally;
  }

 private:
  [[nodiscard]] Position position_of(StatePair pair) const {
    const auto entry = written_.entries.find(pair);
    return entry == written_.entries.end() ? Position() : entry->second.position;
  }

  [[nodiscard]] std::string show(StatePair pair) const { return given_.show({pair.first, pair.second}); }

  /// Over the alphabet {0, 1}, the entries 0 and 1 are rounds, unless ε shows that the table has words.
  [[nodiscard]] const Word* word_in(StatePair pair) const {
    if (!is_marked(pair)) return nullptr;
    const Entry& entry = written_.entries.at(pair);
    return entry.word && (has_words_ || !entry.may_be_mark) ? &*entry.word : nullptr;
  }

  /// Empty if the entry is right.
  [[nodiscard]] Message fault_in(StatePair pair) {
    const std::optional<Word>& right = task_.word(pair);
    if (!is_marked(pair)) return right ? say::kPairNotMarked(show(pair)) : Message();
    const Word* word = word_in(pair);
    if (word == nullptr) {
      if (!right) return say::kPairWronglyMarked(show(pair));
      return task_.asks_for_words() ? say::kPairNeedsWord(show(pair)) : Message();
    }
    // Among crosses, a single symbol may be the one that led to a marked pair.
    if (!has_words_ && word->size() == 1 && task_.word(task_.next(pair, word->front()))) return {};
    const std::string shown = given_.alphabet.show(*word);
    const bool accepted = task_.accepts_from(pair.first, *word, budget_);
    if (accepted == task_.accepts_from(pair.second, *word, budget_)) {
      const Phrase<3>& phrase = accepted ? say::kWordAcceptedFromBoth : say::kWordAcceptedFromNeither;
      return phrase(abbreviated(shown), given_.name(pair.first), given_.name(pair.second));
    }
    const bool too_long = task_.table == Options::TABLE_SHORTEST_WORDS && word->size() > right->size();
    return too_long ? say::kWordNotShortest(abbreviated(shown), show(pair)) : Message();
  }

  /// Whether the fault is what the algorithm makes of the faults in `causes`.
  [[nodiscard]] bool follows(StatePair pair, const std::set<StatePair>& causes) const {
    const Word* word = word_in(pair);
    if (word != nullptr && has_words_) {
      if (word->empty()) return false;
      const StatePair next = task_.next(pair, word->front());
      const Word* rest = word_in(next);
      return causes.contains(next) && rest != nullptr &&
             std::ranges::equal(*rest, std::span(*word).subspan(1));
    }
    if (task_.word(pair) == Word{} || (is_marked(pair) && task_.asks_for_words())) return false;
    bool has_cause = false;
    for (Symbol symbol = 0; symbol < given_.alphabet.size(); ++symbol) {
      const StatePair next = task_.next(pair, symbol);
      if (!is_marked(pair) && is_marked(next) && task_.word(next)) return false;
      has_cause |= causes.contains(next) && is_marked(next) == is_marked(pair);
    }
    return has_cause;
  }

  /// Faults that only explain each other need one slip among them.
  void separate_slips() {
    std::set<StatePair> all;
    for (const auto& [pair, fault] : faults_) all.insert(pair);
    for (const StatePair& pair : all) {
      if (!follows(pair, all)) slips_.insert(pair);
    }
    std::set<StatePair> explained = slips_;
    while (explained.size() < all.size()) {
      const std::size_t before = explained.size();
      for (const StatePair& pair : all) {
        if (!explained.contains(pair) && follows(pair, explained)) explained.insert(pair);
      }
      if (explained.size() > before) continue;
      const auto is_open = [&](StatePair pair) { return all.contains(pair) && !explained.contains(pair); };
      explained.insert(*slips_.insert(*std::ranges::find_if(pairs_, is_open)).first);
    }
  }

  [[nodiscard]] Message reason_for(StatePair pair) const {
    const std::optional<Word>& right = task_.word(pair);
    if (!right) return say::kPairEquivalent(given_.name(pair.first), given_.name(pair.second));
    if (right->empty()) return say::kPairDiffersOnEmptyWord();
    const StatePair next = task_.next(pair, right->front());
    const std::string& symbol = given_.alphabet.name(right->front());
    return next.second == given_.nfa.states() ? say::kPairOneIsStuck(symbol)
                                              : say::kPairLeadsTo(symbol, show(next));
  }

  const MinimizationTask& task_;
  const GivenAutomaton& given_;
  const WrittenMarking& written_;
  bool has_words_ = false;
  std::vector<StatePair> pairs_;
  std::map<StatePair, Message> faults_;
  std::set<StatePair> slips_;
  Budget budget_{kStepsBudget};
};

class ClassChecker {
 public:
  /// `table` is null if there is none that classes could follow from.
  ClassChecker(const MinimizationTask& task, const WrittenMarking& written, const PairChecker* table)
      : task_(task), given_(*task.given), classes_(written.classes), table_(table) {
    StateSet mentioned;
    for (const WrittenMarking::Class& own : classes_) append(mentioned, own.states);
    states_ = task.with_reachable(mentioned);
    for (const State state : states_) {
      if (written.lists_only_merges && !has(mentioned, state)) classes_.push_back({{state}});
    }
    for (const WrittenMarking::Class& own : classes_) {
      for (const State state : own.states) {
        const auto [entry, is_new] = class_of_.emplace(state, &own);
        if (!is_new && entry->second->states != own.states) twice_.emplace(state, own.position);
      }
    }
  }

  StepTally record(Outcome& outcome) const {
    StepTally tally{.subject = say::kTallyClasses()};
    std::vector<Slip> slips;
    for (StateSet right : task_.solution.classes()) {
      std::erase_if(right, [&](State state) { return !has(states_, state); });
      if (right.empty()) continue;
      ++tally.steps;
      const std::optional<Slip> slip = slip_in(right);
      if (!slip) {
        ++tally.right;
      } else if (std::ranges::all_of(right, [&](State state) { return follows_from_table(state); })) {
        ++tally.follow_ups;
      } else if (slips.empty() || slips.back().mistake.message.text() != slip->mistake.message.text()) {
        slips.push_back(*slip);
      }
    }
    if (classes_.empty()) slips = {{error_at({}, say::kNoClassesGiven())}};
    if (slips.empty() && tally.follow_ups > 0)
      slips = {{captioned(say::kClassesFollow(), {}, Level::kCounterexample)}};
    record_slips(outcome, say::kClaimClasses(), slips);
    if (classes_.size() == 1 && tally.steps > 1) tally.follow_ups = 0;
    return tally;
  }

 private:
  [[nodiscard]] std::optional<Slip> slip_in(const StateSet& right) const {
    for (const State state : right) {
      if (twice_.contains(state))
        return Slip{mistake_at(twice_.at(state), say::kInTwoClasses(given_.name(state)))};
      if (!class_of_.contains(state)) return Slip{mistake_at({}, say::kInNoClass(given_.name(state)))};
    }
    const State first = right.front();
    const WrittenMarking::Class& own = *class_of_.at(first);
    for (const State state : own.states) {
      const StatePair pair = pair_of(first, state);
      if (const std::optional<Word>& word = task_.word(pair)) {
        return Slip{
            mistake_at(own.position, say::kClassTooLarge(given_.name(pair.first), given_.name(pair.second))),
            say::kWordSeparates(given_.alphabet.show(*word))};
      }
    }
    for (const State state : right) {
      if (!has(own.states, state))
        return Slip{mistake_at(own.position, say::kClassTooSmall(given_.name(first), given_.name(state)))};
    }
    return std::nullopt;
  }

  /// Whether the state's class is all that unmarked pairs connect it with.
  [[nodiscard]] bool follows_from_table(State state) const {
    if (table_ == nullptr || !class_of_.contains(state) || twice_.contains(state)) return false;
    StateSet connected{state};
    for (std::size_t at = 0; at < connected.size(); ++at) {
      for (const State other : states_) {
        if (!has(connected, other) && !table_->is_marked(pair_of(connected[at], other)))
          connected.push_back(other);
      }
    }
    std::ranges::sort(connected);
    return connected == class_of_.at(state)->states;
  }

  const MinimizationTask& task_;
  const GivenAutomaton& given_;
  std::vector<WrittenMarking::Class> classes_;
  const PairChecker* table_;
  StateSet states_;
  std::map<State, const WrittenMarking::Class*> class_of_;
  std::map<State, Position> twice_;
};

Outcome grade(const MinimizationTask& task, const Source& answer) {
  const AnswerParts answer_parts = split_answer(answer.text, *task.given);
  WrittenMarking written = task.read(answer_parts);
  Outcome outcome = inspected();
  outcome.messages = answer_parts.notes;
  std::optional<ResultAutomaton> result;
  if (!answer_parts.automaton.empty()) {
    result = read_result(answer_parts.automaton, *task.given, task.settings.conventions);
    if (written.classes.empty()) written.classes = classes_in_names(*result, *task.given, outcome);
  }
  const PairChecker table(task, written);
  const bool has_marks =
      std::ranges::any_of(written.entries, [](auto& entry) { return entry.second.marked; });
  std::vector<StepTally> parts;
  if (has_marks || task.solution.classes().size() == 1) {
    parts.push_back(table.record(outcome));
  } else if (task.table != Options::TABLE_OPTIONAL) {
    outcome.require(say::kClaimPairs(), error_at({}, say::kNoPairsMarked()));
    const std::size_t states = task.solution.states();
    parts.push_back({.steps = states * (states - 1) / 2, .subject = say::kTallyPairs(), .weight = 2});
  }
  const bool may_follow = has_marks && table.has_basis();
  parts.push_back(ClassChecker(task, written, may_follow ? &table : nullptr).record(outcome));
  if (result) check_result(*result, *task.given, task.solution, outcome);
  award_steps(outcome, task.settings, parts);
  return outcome;
}

void check_given(const GivenAutomaton& given, Preparation& preparation) {
  const bool has_epsilon = std::ranges::count(given.nfa.edges, kEpsilon, &Edge::symbol) > 0;
  if (has_epsilon || given.nfa.starts.size() != 1 || !clashing_transitions(given.automaton).empty())
    fail_option(given.field, say::kGivenNotDeterministic());
  if (given.nfa.states() < 2) fail_option(given.field, say::kGivenOneState());
  for (const auto& [state, symbol] : missing_moves(given.automaton, given.alphabet.size(), 1))
    warn_of_option(given.field, say::kGivenPartial(given.name(state), given.alphabet.name(symbol)),
                   preparation);
}

Message rules_of(const MinimizationTask& task) {
  Message rules = task.table == Options::TABLE_OPTIONAL         ? say::kAskClasses()
                  : task.table == Options::TABLE_SHORTEST_WORDS ? say::kAskShortestWords()
                  : task.table == Options::TABLE_WORDS          ? say::kAskSeparatingWords()
                                                                : say::kAskMarks();
  const GivenAutomaton& given = *task.given;
  if (missing_moves(given.automaton, given.alphabet.size(), 1).empty()) return rules;
  return rules.followed_by(say::kAskNoDeadState());
}

std::string template_for(const MinimizationTask& task) {
  Table table = marking_view(task.solution, task.given->names(), task.given->alphabet);
  for (std::vector<Table::Cell>& row : table.rows) std::fill(row.begin() + 1, row.end(), Table::Cell{"   "});
  return (task.table == Options::TABLE_OPTIONAL ? "" : table_as_text(table) + '\n') + "classes:\n";
}

Solution solve(const MinimizationTask& task) {
  const GivenAutomaton& given = *task.given;
  std::vector<std::string> classes;
  for (const StateSet& states : task.solution.classes()) classes.push_back(given.show(states));
  Solution solution{table_as_text(marking_view(task.solution, given.names(), given.alphabet)) +
                    "\nclasses: " + join(classes, ", ") + '\n'};
  std::map<std::size_t, std::vector<std::string>> rounds;
  for (State first = 0; first < given.nfa.states(); ++first) {
    for (State second = first + 1; second < given.nfa.states(); ++second) {
      if (const auto& word = task.word({first, second}))
        rounds[word->size()].push_back(given.show({first, second}));
    }
  }
  for (const auto& [length, pairs] : rounds) {
    const std::string list = list_of(pairs, 40);
    solution.steps.push_back(
        captioned(length == 0 ? say::kHowFirstRound(list) : say::kHowRound(length, list)));
  }
  solution.steps.push_back(captioned(say::kHowClasses(classes.size())));
  return solution;
}

Grader prepare(const Options& options, Preparation& preparation) {
  const GivenPtr given = given_automaton(options, {kMostStates}, preparation);
  check_given(*given, preparation);
  const auto task = std::make_shared<const MinimizationTask>(MinimizationTask{
      given,
      prepared(given->field,
               [&](Budget& budget) { return MarkingTable(given->nfa, given->alphabet.size(), budget); }),
      options.table(), preparation.settings});
  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(rules_of(*task)));
  offer.answer_template = template_for(*task);
  offer.solve = [task] { return solve(*task); };
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    const WrittenMarking written = task->read(split_answer(answer.text, *task->given));
    return Preview{{captioned(say::kOwnTable(), {own_table(*task->given, written, {})})}};
  };
  return [task](const Source& answer) { return grade(*task, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "minimization",
                    .summary = say::kAboutMinimization(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "|   | u | v |\n"
                                   "| v | x |   |\n"
                                   "| w | = | x |\n"
                                   "classes: {u, w}, {v}\n"},
                   prepare);
}

}  // namespace nerode::regular::minimization_kind
