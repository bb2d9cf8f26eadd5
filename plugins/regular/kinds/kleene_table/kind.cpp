#include <map>
#include <set>
#include <stdexcept>
#include <utility>

#include "checkers/grading/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"
#include "plugins/regular/formats/kleene_text.h"
#include "plugins/regular/formats/regex_text.h"
#include "plugins/regular/kinds/given_automaton.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/kleene_table/options.pb.h"
#include "plugins/regular/kinds/kleene_table/phrases.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/theory/regex_builder.h"
#include "plugins/regular/theory/simulator.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/writers.h"

namespace nerode::regular::kleene_table_kind {
namespace {

using Options = options::KleeneTable;
using Expression = WrittenKleeneTable::Expression;

/// The expressions grow fourfold with each state.
constexpr std::size_t kMostStates = 8;

struct KleeneTask {
  GivenPtr given;
  /// Sorted.
  std::vector<KleeneCell> required;
  ProblemSettings settings;

  [[nodiscard]] std::string name(KleeneCell cell) const { return kleene_cell_name(cell, given->names()); }
};

std::vector<KleeneCell> all_cells(std::uint32_t states) {
  std::vector<KleeneCell> cells;
  for (std::uint32_t level = 0; level <= states; ++level) {
    for (State from = 0; from < states; ++from) {
      for (State to = 0; to < states; ++to) cells.push_back({level, from, to});
    }
  }
  return cells;
}

/// A row per pair of states and a column per level.
Table own_table(const GivenAutomaton& given, const WrittenKleeneTable& written,
                const std::set<KleeneCell>& wrong) {
  constexpr std::size_t kWidestCell = 40;
  const std::uint32_t states = given.nfa.states();
  Table table{.headings = {"p, q"}};
  for (std::uint32_t level = 0; level <= states; ++level)
    table.headings.emplace_back("r = " + std::to_string(level));
  for (const KleeneCell& cell : all_cells(states)) {
    if (cell.level == 0) table.rows.push_back({{given.name(cell.from) + ", " + given.name(cell.to)}});
    const auto own = written.cells.find(cell);
    table.rows[cell.from * states + cell.to].push_back(
        {own == written.cells.end() ? "" : abbreviated(own->second.text, kWidestCell), wrong.contains(cell)});
  }
  return table;
}

struct Difference {
  Word word;
  bool is_extra = false;
};

/// One reading of a student's table. It matters only where a `+` can be read in two ways.
class KleeneChecker {
 public:
  KleeneChecker(const KleeneTask& task, const WrittenKleeneTable& written, std::string_view plus)
      : task_(task), given_(*task.given), written_(written), plus_(plus) {}

  Outcome check() {
    for (const auto& [cell, expression] : written_.cells) own_.emplace(cell, read(expression));
    const std::optional<Nfa> result = written_.result ? std::optional(read(*written_.result)) : std::nullopt;
    const std::vector<KleeneCell> last = result_cells(given_.nfa);
    for (const KleeneCell& cell : all_cells(given_.nfa.states())) {
      // The result of a single cell is that cell.
      const bool is_result = result && last == std::vector{cell};
      if (own_.contains(cell)) {
        check_cell(cell);
      } else if (std::ranges::binary_search(task_.required, cell) && !is_result) {
        ++tally_.steps;
        missing_.push_back(task_.name(cell));
        wrong_.insert(cell);
      }
    }
    if (!missing_.empty()) slips_.push_back({error_at({}, say::kKleeneCellsMissing(list_of(missing_, 6)))});
    record_slips(outcome_, say::kClaimKleeneCells(), slips_);
    if (last.size() != 1 || result) check_result(result, last);
    finish();
    return std::move(outcome_);
  }

  /// Where a `+` was read in the way that this checker was told to.
  [[nodiscard]] const std::optional<Position>& open_plus() const { return open_plus_; }
  [[nodiscard]] std::size_t faults() const { return tally_.steps - tally_.right; }

 private:
  Nfa read(const Expression& expression) {
    const auto placed = [&](Position inner) {
      return Position{expression.position.line, expression.position.column + std::max(inner.column, 1U) - 1};
    };
    const auto read_with = [&](const Conventions& conventions) {
      Reading reading(given_.alphabet, Symbols::kStated, conventions);
      const Regex regex = read_regex_text(expression.text, reading).regex;
      for (const Reading::ForeignSymbol& foreign : reading.foreign_symbols()) {
        fail(foreign.position,
             say::kSymbolForeign(reading.alphabet().name(foreign.symbol), given_.alphabet.show_symbols())
                 .followed_by(say::kWriteCellsOut()));
      }
      constexpr std::uint64_t kCostOfNode = 200;
      budget_.spend(kCostOfNode * measure(regex).nodes);
      return trimmed(to_nfa(regex));
    };
    try {
      try {
        return read_with(task_.settings.conventions);
      } catch (const OpenConvention& open) {
        if (!open_plus_) open_plus_ = placed(open.diagnostic().position);
        Conventions settled = task_.settings.conventions;
        settled.set(kPlus.key, plus_);
        return read_with(settled);
      }
    } catch (const InputError& error) {
      fail(placed(error.diagnostic().position), error.diagnostic().message);
    }
  }

  /// The shortest word that only one of them has, replayed on both.
  std::optional<Difference> difference(const Nfa& own, const Nfa& right) {
    const Differences found = compare_languages(own, right, budget_);
    const std::optional<Witness>& extra = found.left.witness;
    const std::optional<Witness>& lacking = found.right.witness;
    if (!extra && !lacking) {
      if (!found.settled()) throw OutOfBudget();
      return std::nullopt;
    }
    const bool is_extra = extra && (!lacking || comes_before(extra->word, lacking->word));
    const Word& word = is_extra ? extra->word : lacking->word;
    if (Simulator(own).accepts(word, budget_) != is_extra ||
        Simulator(right).accepts(word, budget_) == is_extra)
      throw std::logic_error("a counterexample did not replay");
    return Difference{word, is_extra};
  }

  /// The student's cell, or the right one where there is none.
  [[nodiscard]] Nfa own_or_right(KleeneCell cell) const {
    return own_.contains(cell) ? own_.at(cell) : language_of(cell, given_.nfa);
  }

  bool follows_from_own(KleeneCell cell) {
    if (cell.level == 0) return false;
    const auto [direct, there, loop, back] = cell.parts();
    const Nfa detour =
        concatenated(concatenated(own_or_right(there), starred(own_or_right(loop))), own_or_right(back));
    return !difference(own_.at(cell), united(own_or_right(direct), detour));
  }

  void check_cell(KleeneCell cell) {
    const std::optional<Difference> found = difference(own_.at(cell), language_of(cell, given_.nfa));
    const bool is_required = std::ranges::binary_search(task_.required, cell);
    if (cell.level == 0) first_level_balance_ += found ? -1 : 1;
    if (!found) {
      tally_.steps += is_required ? 1 : 0;
      tally_.right += is_required ? 1 : 0;
    } else if (follows_from_own(cell)) {
      tally_.steps += is_required ? 1 : 0;
      tally_.follow_ups += is_required ? 1 : 0;
      follow_ups_.push_back(task_.name(cell));
    } else {
      ++tally_.steps;
      wrong_.insert(cell);
      slips_.push_back(
          {mistake_at(written_.cells.at(cell).position, complaint(cell, *found)), reason_for(cell)});
    }
  }

  [[nodiscard]] Message complaint(KleeneCell cell, const Difference& found) const {
    const std::vector<std::string>& names = given_.names();
    const Message way =
        cell.level == 0 ? say::kByNoState() : say::kByStates(join(std::span(names).first(cell.level), ", "));
    const Phrase<5>& phrase = found.is_extra ? say::kKleeneCellHasExtra : say::kKleeneCellLacks;
    return phrase(task_.name(cell), given_.alphabet.show(found.word), names[cell.from], names[cell.to], way);
  }

  [[nodiscard]] Message reason_for(KleeneCell cell) const {
    if (cell.level == 0) return say::kRecallFirstLevel();
    const auto [direct, there, loop, back] = cell.parts();
    return say::kRecallRecurrence(task_.name(cell) + " = " + task_.name(direct) + " | " + task_.name(there) +
                                  ' ' + task_.name(loop) + "* " + task_.name(back));
  }

  void check_result(const std::optional<Nfa>& result, const std::vector<KleeneCell>& last) {
    ++tally_.steps;
    if (!result) {
      outcome_.require(say::kClaimKleeneResult(), error_at({}, say::kKleeneResultMissing()));
      return;
    }
    const std::optional<Difference> found = difference(*result, given_.nfa);
    if (!found) {
      ++tally_.right;
      record_slips(outcome_, say::kClaimKleeneResult(), {});
      return;
    }
    Nfa implied;
    for (const KleeneCell& cell : last) implied = united(implied, own_or_right(cell));
    const bool is_last_cell = last.size() == 1 && !own_.contains(last[0]);
    if (is_last_cell) own_.emplace(last[0], *result);
    const bool follows = is_last_cell ? follows_from_own(last[0]) : !difference(*result, implied);
    const std::string word = given_.alphabet.show(found->word);
    Message message = found->is_extra ? say::kKleeneResultHasExtra(word) : say::kKleeneResultLacks(word);
    if (follows) message = message.followed_by(say::kFollowsFromMistake());
    tally_.follow_ups += follows ? 1 : 0;
    outcome_.counterexamples.push_back({given_.alphabet.write(found->word),
                                        found->is_extra ? "REJECT" : "ACCEPT",
                                        found->is_extra ? "ACCEPT" : "REJECT", true});
    record_slips(outcome_, say::kClaimKleeneResult(), {{mistake_at(written_.result->position, message)}});
  }

  void finish() {
    if (!follow_ups_.empty()) {
      outcome_.messages.push_back(captioned(
          say::kKleeneFollowUps(follow_ups_.size(), list_of(follow_ups_, 6)), {}, Level::kCounterexample));
    }
    // A table of nothing but ∅ follows from its first level without any work.
    if (first_level_balance_ < 0 && tally_.follow_ups > 0) {
      tally_.follow_ups = 0;
      tally_.remark = say::kTallyNoBasis();
    }
    award_steps(outcome_, task_.settings, tally_);
    if (task_.settings.feedback == Level::kVerdict) wrong_.clear();
    outcome_.pictures.push_back(captioned(wrong_.empty() ? say::kOwnTable() : say::kOwnTableMarked(),
                                          {own_table(given_, written_, wrong_)},
                                          wrong_.empty() ? Level::kVerdict : Level::kCounterexample));
  }

  const KleeneTask& task_;
  const GivenAutomaton& given_;
  const WrittenKleeneTable& written_;
  std::string_view plus_;
  std::optional<Position> open_plus_;
  std::map<KleeneCell, Nfa> own_;
  std::set<KleeneCell> wrong_;
  std::vector<Slip> slips_;
  std::vector<std::string> missing_;
  std::vector<std::string> follow_ups_;
  /// The right cells of level 0, less the wrong ones.
  int first_level_balance_ = 0;
  StepTally tally_{.subject = say::kTallyExpressions()};
  Outcome outcome_ = inspected();
  Budget budget_{kStepsBudget};
};

Outcome grade(const KleeneTask& task, const Source& answer) {
  const WrittenKleeneTable written = read_kleene_text(answer.text, task.given->states, task.given->alphabet);
  std::optional<Outcome> best;
  std::size_t fewest_faults = 0;
  for (const std::string_view plus : kPlusValues) {
    KleeneChecker checker(task, written, plus);
    Outcome outcome = checker.check();
    if (!checker.open_plus()) return outcome;
    outcome.messages.insert(outcome.messages.begin(),
                            note_at(*checker.open_plus(), say::kBetterReading(kPlus.key, plus)));
    if (best && std::pair(best->verdict, checker.faults()) >= std::pair(outcome.verdict, fewest_faults))
      continue;
    best = std::move(outcome);
    fewest_faults = checker.faults();
  }
  return std::move(*best);
}

Solution solve(const KleeneTask& task) {
  const GivenAutomaton& given = *task.given;
  Budget budget(kStepsBudget);
  RegexBuilder builder(budget);
  std::map<KleeneCell, RegexBuilder::Term> terms;
  const auto first_term = [&](KleeneCell cell) {
    RegexBuilder::Term term = cell.from == cell.to ? RegexBuilder::kEmptyWord : RegexBuilder::kNothing;
    for (const Edge& edge : given.nfa.edges) {
      if (edge.from != cell.from || edge.to != cell.to) continue;
      term = builder.either(term,
                            edge.symbol == kEpsilon ? RegexBuilder::kEmptyWord : builder.symbol(edge.symbol));
    }
    return term;
  };
  const auto later_term = [&](KleeneCell cell) {
    const auto [direct, there, loop, back] = cell.parts();
    const RegexBuilder::Term loops = builder.star(terms.at(loop));
    // A path that starts or ends in the new state needs no alternative without it.
    if (cell.from == loop.from) return cell.to == loop.to ? loops : builder.concat(loops, terms.at(back));
    if (cell.to == loop.to) return builder.concat(terms.at(there), loops);
    return builder.either(terms.at(direct),
                          builder.concat(builder.concat(terms.at(there), loops), terms.at(back)));
  };
  Solution solution{.steps = {captioned(say::kRecallFirstLevel()), captioned(say::kHowLevels())}};
  for (const KleeneCell& cell : task.required) {
    if (!terms.empty() && terms.rbegin()->first.level < cell.level) solution.text += '\n';
    const RegexBuilder::Term term = cell.level == 0 ? first_term(cell) : later_term(cell);
    terms.emplace(cell, term);
    solution.text += task.name(cell) + " = " + write_regex(builder.regex(term), given.alphabet) + '\n';
  }
  RegexBuilder::Term result = RegexBuilder::kNothing;
  for (const KleeneCell& cell : result_cells(given.nfa)) result = builder.either(result, terms.at(cell));
  solution.text += "\nresult = " + write_regex(builder.regex(result), given.alphabet) + '\n';
  return solution;
}

std::string template_for(const KleeneTask& task) {
  std::string text;
  std::uint32_t level = 0;
  for (const KleeneCell& cell : task.required)
    text += (std::exchange(level, cell.level) < cell.level ? "\n" : "") + task.name(cell) + " =\n";
  return text + "\nresult =\n";
}

Grader prepare(const Options& options, Preparation& preparation) {
  const GivenPtr given =
      given_automaton(options, {kMostStates, {options.order().begin(), options.order().end()}}, preparation);
  const bool all = options.cells() == Options::CELLS_ALL;
  if (!all && result_cells(given->nfa).empty()) fail_option(given->field, say::kGivenAcceptsNothing());
  const auto task = std::make_shared<const KleeneTask>(KleeneTask{
      given, all ? all_cells(given->nfa.states()) : needed_cells(given->nfa), preparation.settings});
  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(say::kAskKleene(join(given->names(), ", "))
                                          .followed_by(all ? say::kAskAllCells() : say::kAskNeededCells())));
  offer.answer_template = template_for(*task);
  offer.solve = [task] { return solve(*task); };
  offer.preview = [given](const Source& answer, const std::optional<std::string>& /*word*/) {
    const WrittenKleeneTable written = read_kleene_text(answer.text, given->states, given->alphabet);
    return Preview{{captioned(say::kOwnTable(), {own_table(*given, written, {})})}};
  };
  return [task](const Source& answer) { return grade(*task, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "kleene-table",
                    .summary = say::kAboutKleeneTable(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "R(0, u, u) = ε|x\n"
                                   "R(0, u, v) = y\n"
                                   "R(0, v, u) = ∅\n"
                                   "R(1, u, v) = x*y\n"
                                   "result = x*y\n"},
                   prepare);
}

}  // namespace nerode::regular::kleene_table_kind
