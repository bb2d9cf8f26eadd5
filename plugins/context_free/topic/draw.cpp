#include "checkers/grading/pictures.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kLongestRunMarked = 20'000;

Graph draw_pda(const WrittenPda& machine, const std::optional<Word>& word, Budget& budget) {
  const Pda& pda = machine.pda;
  budget.spend(pda.states.size() + pda.moves.size());
  Graph graph;
  for (const Pda::State& state : pda.states) {
    graph.nodes.push_back(
        {.label = state.name, .accepting = state.accepting && pda.acceptance != Acceptance::kEmptyStack});
  }
  graph.nodes[pda.start].start = true;
  const PdaWriter writer(pda, machine.input_symbols);
  for (const Pda::Move& move : pda.moves) {
    graph.edges.push_back(
        {move.from, move.to,
         writer.input(move.read) + ", " + writer.stack(move.pop) + " → " + writer.stack(move.push)});
  }
  if (!word) return graph;
  const PdaRun run = search_runs(pda, *word, kLongestRunMarked, budget);
  if (run.moves.size() == run.steps) RunMarker(graph, run.steps).follow(pda.start, run.moves);
  return graph;
}

Block draw_grammar(const GrammarMachine& machine, const std::optional<Word>& word, Budget& budget) {
  const std::optional<Derivation> derivation = word ? machine.parser().derive(*word, budget) : std::nullopt;
  if (!derivation) return rules_listing(machine.grammar(), machine.alphabet(), budget);
  constexpr std::uint64_t kCostOfNode = 100;
  budget.spend(kCostOfNode * (derivation->size() + word->size()));
  return parse_tree_of(machine.grammar(), machine.alphabet(), *derivation);
}

}  // namespace

std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word, Budget& budget) {
  if (const auto* pda = dynamic_cast<const WrittenPda*>(&machine)) return draw_pda(*pda, word, budget);
  if (const auto* grammar = dynamic_cast<const GrammarMachine*>(&machine))
    return draw_grammar(*grammar, word, budget);
  return regular::draw(machine, word, budget);
}

}  // namespace nerode::context_free
