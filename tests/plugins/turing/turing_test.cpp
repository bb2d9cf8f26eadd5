// Each procedure against a naive twin, and the simulator against published machines.

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "checkers/grading/judge.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/words/slice_store.h"
#include "plugins/regular/machines/regular_machine.h"
#include "plugins/turing/formats/configuration_text.h"
#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/machines/unrestricted_grammar.h"
#include "plugins/turing/theory/executor.h"
#include "plugins/turing/theory/one_way.h"
#include "plugins/turing/theory/pcp.h"
#include "plugins/turing/topic/topic.h"
#include "tests/plugins/turing/naive.h"
#include "tests/support/material.h"
#include "tests/support/rewriting.h"
#include "tests/support/tasks.h"

namespace nerode::turing {
namespace {

using naive::Choice;
using testing::check_property;
using testing::Draw;
using testing::kLetters;
using testing::kPlenty;

Program drawn_program(Draw& draw, Choice choice) {
  Program program = naive::random_program(draw, choice);
  for (const Transition& transition : program.transitions) draw.log(write_transition(program, transition));
  draw.log(program.ends == TapeEnds::kOneWay ? "one-way" : "two-way");
  return program;
}

TuringMachine machine_of(const Program& program) {
  return TuringMachine({program, kLetters, kLetters, program.states.size()});
}

Findings findings_for(const Program& program, const Word& word, const Question& question) {
  const MoveTable table(program);
  Configuration configuration = start_configuration(program, cells_of(word));
  Budget budget(30'000);
  return Executor(table).run(configuration, question, budget);
}

bool is_confirmed(const Program& program, const Word& word, const Loop& loop) {
  Budget budget(kPlenty);
  return confirmed_loop(program, cells_of(word), loop, budget).has_value();
}

bool are_alike(const Configuration& fast, const naive::Snapshot& slow) {
  std::size_t written = 0;
  for (std::size_t index = 0; index < fast.tapes.size(); ++index) {
    const Tape& tape = fast.tapes[index];
    if (tape.head() != slow.heads[index]) return false;
    for (Place place = tape.first(); place <= tape.last(); ++place) {
      if (tape.at(place) != slow.at(index, place)) return false;
      written += tape.at(place) == kBlank ? 0 : 1;
    }
  }
  return fast.state == slow.state && written == slow.cells.size();
}

TEST(Runner, AgreesWithTheDefinitionAndCallsNoHaltingRunALoop) {
  std::map<Stop, int> stops;
  check_property(400, [&](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kNever);
    // A long word keeps a halting run going until the watch has begun.
    Word word = draw.word(2, 6);
    word.resize(word.size() + (draw.one_in(2) ? 140 : 0), draw.below(2));
    append(word, draw.word(2, 3));
    const MoveTable table(program);
    Runner runner(table);
    Configuration fast = start_configuration(program, cells_of(word));
    Budget budget(kPlenty);
    const Stop stop = runner.advance(fast, 600, {}, budget);
    ++stops[stop];

    naive::Snapshot slow = naive::start(program, word);
    const auto goes_on_for = [&](std::uint64_t steps) {
      for (; steps > 0; --steps) {
        const std::vector<const Transition*> moves = naive::moves(program, slow);
        if (moves.empty()) return false;
        naive::take(program, *moves.front(), slow);
      }
      return true;
    };
    if (!goes_on_for(fast.steps) || !are_alike(fast, slow)) return false;
    if (stop != Stop::kLoop) return goes_on_for(1) == (stop == Stop::kStepLimit);
    return goes_on_for(300) && is_confirmed(program, word, {{.steps = fast.steps}, runner.period()});
  });
  EXPECT_GT(stops[Stop::kLoop], 20);
  EXPECT_GT(stops[Stop::kHalted], 20);
}

TEST(OneWayAutomaton, AcceptsWhatTheMachineDoesByTheDefinition) {
  const std::vector<Word> words = testing::words_up_to(3, 2);
  int converted = 0;
  check_property(400, [&](Draw& draw) {
    Program program = drawn_program(draw, Choice::kSometimes);
    for (Transition& transition : program.transitions) {
      Direction& move = transition.actions.front().move;
      if (move == Direction::kLeft && !draw.one_in(6)) move = Direction::kRight;
    }
    Budget budget(kPlenty);
    std::optional<regular::Nfa> nfa = one_way_automaton(program, 2, budget);
    if (!nfa) return true;
    ++converted;
    const regular::RegularMachine automaton(kLetters, std::move(*nfa));
    return std::ranges::all_of(words, [&](const Word& word) {
      // Machines this small accept early if at all.
      const naive::Tree tree = naive::explore(program, word, 40);
      const bool is_settled = tree.first_acceptance || tree.all_halt || tree.depth == 40;
      return !is_settled || automaton.contains(word, budget) == tree.first_acceptance.has_value();
    });
  });
  EXPECT_GT(converted, 100);
}

TEST(Replay, ConfirmsNoLoopOnARunThatHalts) {
  check_property(400, [](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kNever);
    const Word word = draw.word(2, 12);
    const naive::Tree tree = naive::explore(program, word, 40);
    for (std::uint64_t period = 1; tree.all_halt && period <= 4; ++period) {
      for (std::uint64_t steps = period; steps <= tree.depth; ++steps) {
        if (is_confirmed(program, word, {{.steps = steps}, period})) return false;
      }
    }
    return true;
  });
}

TEST(BranchSearch, FindsTheFirstAcceptanceAsThePlainSearchesDo) {
  check_property(300, [](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    const Word word = draw.word(2, 4);
    const naive::Tree tree = naive::explore(program, word, 12);
    const Findings found = findings_for(program, word, {});
    Budget budget(kPlenty);
    if (plainly_accepts_within(program, cells_of(word), tree.depth, budget) !=
        tree.first_acceptance.has_value())
      return false;
    if (found.accepting && tree.first_acceptance) return found.accepting->steps == *tree.first_acceptance;
    if (found.accepting) return found.accepting->steps > tree.depth && !tree.all_halt;
    if (!found.complete) return !tree.first_acceptance || *tree.first_acceptance > found.explored;
    return !tree.first_acceptance && !plainly_accepts(program, cells_of(word), found.periods, budget);
  });
}

TEST(BranchSearch, TellsLoopsFromBranchesThatMerge) {
  int loops = 0;
  check_property(300, [&](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    const Word word = draw.word(2, 4);
    const naive::Tree tree = naive::explore(program, word, 20);
    const Findings found = findings_for(program, word, {.scope = Scope::kUntilLoop});
    loops += found.loop ? 1 : 0;
    if (found.loop) return !tree.all_halt && is_confirmed(program, word, *found.loop);
    if (!found.complete) return true;
    return tree.all_halt ? found.longest.steps == tree.depth : found.longest.steps > tree.depth;
  });
  EXPECT_GT(loops, 20);
}

TEST(BranchSearch, FindsEveryStepOutsideTheInput) {
  check_property(300, [](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    const Word word = draw.word(2, 3);
    const naive::Tree tree = naive::explore(program, word, 15);
    const Findings found = findings_for(
        program, word, {.bounds = linear_bounds(program, word.size()), .scope = Scope::kAllBranches});
    if (found.escaping) return tree.escapes || found.escaping->steps > tree.depth;
    return !found.complete || !tree.escapes;
  });
}

TEST(Determinism, MeansThatNoConfigurationHasTwoSuccessors) {
  check_property(300, [](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    bool has_choice = false;
    for (std::uint32_t code = 0; code < 9 * program.states.size(); ++code) {
      // Off the wall, where a move to the left would be the same as none.
      naive::Snapshot snapshot{code / 9, std::vector<Place>(program.tapes, 1)};
      if (code % 3 != 0) snapshot.cells[{0, 1}] = static_cast<Cell>(code % 3);
      if (code / 3 % 3 != 0) snapshot.cells[{1, 1}] = static_cast<Cell>(code / 3 % 3);
      std::set<naive::Snapshot> successors;
      for (const Transition* move : naive::moves(program, snapshot)) {
        naive::Snapshot after = snapshot;
        naive::take(program, *move, after);
        successors.insert(after);
      }
      has_choice = has_choice || successors.size() > 1;
    }
    return machine_of(program).is_deterministic() != has_choice;
  });
}

/// Which words up to length 3 it accepts, in order. Nothing unless every branch soon halts on each.
std::optional<std::vector<bool>> decisions_of(const Program& program) {
  std::vector<bool> accepted;
  for (const Word& word : testing::words_up_to(3, 2)) {
    const naive::Tree tree = naive::explore(program, word, 20);
    if (!tree.all_halt) return std::nullopt;
    accepted.push_back(tree.first_acceptance.has_value());
  }
  return accepted;
}

TEST(SharedRuns, ListTheWordsThatAreAcceptedOneByOne) {
  int compared = 0;
  check_property(300, [&](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    const std::optional<std::vector<bool>> expected = decisions_of(program);
    if (!expected) return true;
    ++compared;
    const TuringMachine machine = machine_of(program);
    SliceStore store;
    Budget budget(kPlenty);
    const std::unique_ptr<Slicer> slicer = machine.slicer(store, 2, budget);
    std::vector<Slice> slices;
    std::vector<bool> listed;
    for (const Word& word : testing::words_up_to(3, 2)) {
      if (word.size() == slices.size()) slices.push_back(slicer->next(budget));
      listed.push_back(store.contains(slices.back(), word));
    }
    return listed == *expected;
  });
  EXPECT_GT(compared, 20);
}

TEST(LanguageCheck, FindsTheFirstWrongWordInEachDirection) {
  const LanguageTask task = testing::prepared_task(
      topic(), {.reference = {.source = {"(a|b)*ab|b"}, .type = "regex"}}, {.effort = Effort::kQuick});
  const std::vector<Word> words = testing::words_up_to(3, 2);
  check_property(200, [&](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kSometimes);
    const std::optional<std::vector<bool>> accepted = decisions_of(program);
    if (!accepted) return true;
    Outcome outcome;
    const Comparison found = check_language(task, machine_of(program), {}, outcome);
    const auto is_first = [&](const std::optional<Witness>& witness, bool member) {
      Budget budget(kPlenty);
      for (std::size_t i = 0; i < words.size(); ++i) {
        if (task.reference->contains(words[i], budget) != member || (*accepted)[i] == member) continue;
        return witness == Witness{words[i], true};
      }
      return !witness || witness->word.size() > 3;
    };
    return is_first(found.wrongly_accepted, false) && is_first(found.wrongly_rejected, true);
  });
}

TEST(Configurations, AreReadAsTheyAreWritten) {
  check_property(200, [](Draw& draw) {
    const Program program = drawn_program(draw, Choice::kNever);
    Replay replay(program, cells_of(draw.word(2, 4)), {});
    Budget budget(kPlenty);
    replay.run_to(draw.below(10), budget);
    const std::string text = ConfigurationWriter(program).whole(replay.now());
    draw.log(text);
    const WrittenConfiguration written = read_configurations(text, program).front();
    PlainConfiguration other = replay.now();
    other.tapes.back().put(other.tapes.back().head,
                           other.tapes.back().at(other.tapes.back().head) == 1 ? 2 : 1);
    return written.denotes(program, replay.now()) && !written.denotes(program, other);
  });
}

Form random_form(Draw& draw, std::uint32_t length) {
  Form form;
  while (form.size() < length) {
    form.push_back(draw.one_in(3) ? Item::terminal(draw.below(2)) : Item::variable(draw.below(3)));
  }
  return form;
}

TEST(Rewriting, ListsTheWordsThatPlainRewritingDerives) {
  std::size_t derived = 0;
  check_property(250, [&](Draw& draw) {
    Grammar grammar{.variables = {"S", "A", "B"}};
    const bool may_shorten = draw.one_in(3);
    grammar.rules.push_back({{Item::variable(0)}, random_form(draw, 2)});
    for (Variable variable = 1; variable < 3; ++variable) {
      grammar.rules.push_back({{Item::variable(variable)}, {Item::terminal(draw.below(2))}});
    }
    for (std::uint32_t rules = draw.between(1, 4); rules > 0; --rules) {
      const std::uint32_t left = draw.between(1, 2);
      grammar.rules.push_back(
          {random_form(draw, left), random_form(draw, draw.between(may_shorten ? 0 : left, 3))});
    }
    const std::set<Word> expected = testing::derived_words(grammar, 4);
    derived += expected.size();
    const UnrestrictedGrammar machine(kLetters, grammar);
    const auto agrees = [&](Budget& budget) {
      SliceStore store;
      const std::unique_ptr<Slicer> slicer = machine.slicer(store, 2, budget);
      std::vector<Slice> slices;
      return std::ranges::all_of(testing::words_up_to(4, 2), [&](const Word& word) {
        if (word.size() == slices.size()) slices.push_back(slicer->next(budget));
        const bool listed = store.contains(slices.back(), word);
        // A rule that shortens may reach a word through forms that are too long for the twin.
        const bool fits = listed == expected.contains(word) || (may_shorten && listed);
        return fits && (word.size() > 3 || machine.contains(word, budget) == listed);
      });
    };
    return within_budget(may_shorten ? 300'000 : kPlenty, agrees).value_or(may_shorten);
  });
  EXPECT_GT(derived, 200);
}

TEST(Pcp, FindsAShortestSolutionAndDeniesNone) {
  int solved = 0;
  check_property(300, [&](Draw& draw) {
    Correspondence problem{.modified = draw.one_in(3)};
    for (int i = 0; i < 3; ++i) problem.dominoes.push_back({draw.word(2, 3), draw.word(2, 3)});
    const auto solves = [&](const Word& sequence) {
      const Domino words = spelled(problem, sequence);
      return !sequence.empty() && words.top == words.bottom && (!problem.modified || sequence.front() == 0);
    };
    static const std::vector<Word> sequences = testing::words_up_to(5, 3);
    const auto shortest = std::ranges::find_if(sequences, solves);
    Budget budget(100'000);
    const PcpSearch found = solve(problem, budget);
    if (found.result != Solvability::kSolvable) return shortest == sequences.end();
    ++solved;
    return solves(found.solution) &&
           (shortest == sequences.end() || shortest->size() == found.solution.size());
  });
  EXPECT_GT(solved, 20);
}

/// The rows of a table in the corpus, without the heading.
std::vector<std::vector<std::string>> corpus_rows(const std::string& name) {
  std::ifstream file(std::string(std::getenv("NERODE_CORPUS")) + "/turing/" + name);
  std::vector<std::vector<std::string>> rows;
  std::string line;
  for (std::getline(file, line); std::getline(file, line);) {
    const std::vector<std::string_view> fields = split(line, '\t');
    rows.emplace_back(fields.begin(), fields.end());
  }
  return rows;
}

/// Runs a machine such as `1RB1LB_1LA1RZ` on the blank tape.
Run run_beaver(const std::string& code, std::uint64_t max_steps) {
  std::ostringstream text;
  text << "start: A\naccept: Z\nblank: 0\ntm_output: whole-tape\n";
  char state = 'A';
  for (const std::string_view row : split(code, '_')) {
    for (std::size_t read = 0; 3 * read < row.size(); ++read) {
      const std::string_view move = row[3 * read] == '-' ? "1RZ" : row.substr(3 * read, 3);
      text << state << ' ' << read << " -> " << move[2] << ' ' << move[0] << ' ' << move[1] << '\n';
    }
    ++state;
  }
  Reading reading({}, Symbols::kStated, {});
  Budget unused(0);
  return TuringMachine(read_machine_text(text.str(), reading)).run({}, {.max_steps = max_steps}, unused);
}

class Corpus : public ::testing::Test {
  void SetUp() override {
    const char* folder = std::getenv("NERODE_CORPUS");
    if (folder == nullptr || *folder == '\0') GTEST_SKIP() << "NERODE_CORPUS is not set";
  }
};

TEST_F(Corpus, HaltingMachinesTakeTheirPublishedSteps) {
  for (const std::string name : {"champions.tsv", "halting.tsv"}) {
    const std::vector<std::vector<std::string>> rows = corpus_rows(name);
    ASSERT_FALSE(rows.empty());
    for (const std::vector<std::string>& row : rows) {
      const nerode::Run run = run_beaver(row[1], 50'000'000);
      EXPECT_EQ(run.result, RunResult::kAccept) << row[1];
      EXPECT_EQ(std::to_string(run.steps), row[2]) << row[1];
      EXPECT_EQ(std::to_string(std::ssize(run.output) - std::ranges::count(run.output, '0')), row[3])
          << row[1];
    }
  }
}

TEST_F(Corpus, CyclesAreProvedSoonAfterTheyShow) {
  int tried = 0;
  for (const std::vector<std::string>& row : corpus_rows("cyclers.tsv")) {
    const std::uint64_t shown = std::stoull(row[1]) + std::stoull(row[2]);
    if (shown > 2'000'000) continue;
    ++tried;
    EXPECT_EQ(run_beaver(row[0], 5 * shown + 1'000).result, RunResult::kLoop) << row[0];
  }
  EXPECT_GT(tried, 90);
}

}  // namespace
}  // namespace nerode::turing
