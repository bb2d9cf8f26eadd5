#include "checkers/grading/pictures.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/turing/machines/turing_machine.h"
#include "plugins/turing/machines/unrestricted_grammar.h"
#include "plugins/turing/theory/executor.h"
#include "plugins/turing/theory/replay.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

/// Of a longer run, the beginning is marked.
constexpr std::uint64_t kLongestRunMarked = 100'000;

/// As in `a → A, R`, with JFLAP's signs for wildcards.
std::string label_of(const Program& program, const Action& action) {
  std::string read = action.read == kNoCell ? "~" : program.symbols[action.read];
  if (action.negated && action.read != kNoCell) read.insert(0, "!");
  const std::string write = action.write == kNoCell ? "~" : program.symbols[action.write];
  const char* move = action.move == Direction::kLeft ? "L" : action.move == Direction::kRight ? "R" : "N";
  return read + " → " + write + ", " + move;
}

/// The branch that the trace shows.
Branch branch_on(const TuringMachine& machine, const Cells& input, Budget& budget) {
  const Program& program = machine.program();
  Configuration configuration = start_configuration(program, input);
  const Findings findings = *budget.attempt(budget.left() / 2, [&](Budget& share) {
    return Executor(machine.table()).run(configuration, {.step_limit = kLongestRunMarked}, share);
  });
  if (findings.accepting) return *findings.accepting;
  if (!findings.loop) return findings.longest;
  if (findings.rejecting && program.branches == Branches::kOneHalts) return *findings.rejecting;
  return confirmed_loop(program, input, *findings.loop, budget).value_or(*findings.loop).branch;
}

void mark_run(const TuringMachine& machine, const Word& word, Graph& graph, Budget& budget) {
  const Cells input = machine.cells_for(word);
  const Branch branch = branch_on(machine, input, budget);
  Replay replay(machine.program(), input, branch.choices);
  RunMarker marker(graph, branch.steps);
  marker.reach(replay.now().state, 0);
  while (replay.steps() < branch.steps && replay.next()) {
    marker.take(*replay.next(), replay.steps() + 1);
    replay.step(budget);
  }
}

Graph draw_turing_machine(const TuringMachine& machine, const std::optional<Word>& word, Budget& budget) {
  const Program& program = machine.program();
  budget.spend(program.states.size() + program.transitions.size());
  Graph graph;
  for (const Program::StateInfo& state : program.states)
    graph.nodes.push_back({.label = state.name, .accepting = state.role == Role::kAccepting});
  graph.nodes[program.start].start = true;
  for (const Transition& transition : program.transitions) {
    std::vector<std::string> tapes;
    tapes.reserve(transition.actions.size());
    for (const Action& action : transition.actions) tapes.push_back(label_of(program, action));
    graph.edges.push_back({transition.from, transition.to, join(tapes, " | ")});
  }
  if (word) mark_run(machine, *word, graph, budget);
  return graph;
}

}  // namespace

std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word, Budget& budget) {
  if (const auto* turing_machine = dynamic_cast<const TuringMachine*>(&machine))
    return draw_turing_machine(*turing_machine, word, budget);
  if (const auto* grammar = dynamic_cast<const UnrestrictedGrammar*>(&machine))
    return rules_listing(grammar->grammar(), machine.alphabet(), budget);
  return context_free::draw(machine, word, budget);
}

}  // namespace nerode::turing
