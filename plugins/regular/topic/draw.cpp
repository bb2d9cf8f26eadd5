#include "checkers/grading/pictures.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular {
namespace {

using Op = Regex::Op;

/// As in the trace: one run of an accepted word by its moves, and all runs of another by the symbols read.
void mark_run(const NfaRun& run, Graph& graph) {
  if (run.accepted) {
    const std::vector<std::uint32_t> taken = origins_of(run.path);
    const auto ends_at_once = [](const Graph::Node& node) { return node.start && node.accepting; };
    const auto start = taken.empty() ? std::ranges::find_if(graph.nodes, ends_at_once) - graph.nodes.begin()
                                     : graph.edges[taken.front()].from;
    RunMarker(graph, taken.size()).follow(static_cast<std::uint32_t>(start), taken);
    return;
  }
  RunMarker marker(graph, run.arrivals.size());
  for (std::size_t read = 0; read < run.arrivals.size(); ++read) {
    for (const Edge& edge : run.arrivals[read]) {
      if (edge.origin != kNoOrigin) marker.take(edge.origin, read);
      if (edge.to < graph.nodes.size()) marker.reach(edge.to, read);
    }
  }
}

Graph draw_automaton(const AutomatonMachine& machine, const std::optional<Word>& word, Budget& budget) {
  const Automaton& automaton = machine.automaton();
  budget.spend(automaton.states.size() + automaton.transitions.size());
  Graph graph;
  for (const Automaton::NamedState& state : automaton.states)
    graph.nodes.push_back({.label = state.name, .accepting = state.accepting});
  for (const State start : automaton.starts) graph.nodes[start].start = true;
  for (const Automaton::Transition& move : automaton.transitions)
    graph.edges.push_back(
        {move.from, move.to, move.label.empty() ? "ε" : machine.alphabet().write(move.label)});
  if (word) mark_run(Simulator(machine.nfa()).run(*word, budget), graph);
  return graph;
}

std::string label_of(const Regex::Node& node, const Alphabet& alphabet) {
  switch (node.op) {
    case Op::kNothing:
      return "∅";
    case Op::kEmptyWord:
      return "ε";
    case Op::kSymbol:
      return alphabet.name(node.symbol);
    case Op::kUnion:
      return "∪";
    case Op::kConcat:
      return "∘";
    case Op::kStar:
      return "*";
    case Op::kRepeat:
      return "+";
    case Op::kOptional:
      break;
  }
  return "?";
}

/// A chain of unions, or of concatenations, is one node.
Tree draw_expression(const RegexMachine& machine, Budget& budget) {
  struct Pending {
    Regex::Index node;
    std::uint32_t depth;
    Op parent;
  };
  const Regex& regex = machine.written().regex;
  Tree tree;
  for (std::vector<Pending> pending{{regex.root, 0, Op::kNothing}}; !pending.empty();) {
    budget.spend();
    const Pending next = pending.back();
    pending.pop_back();
    const Regex::Node& node = regex.nodes[next.node];
    const bool is_binary = node.op == Op::kUnion || node.op == Op::kConcat;
    const bool is_unary = node.op == Op::kStar || node.op == Op::kRepeat || node.op == Op::kOptional;
    const bool goes_on = is_binary && node.op == next.parent;
    if (!goes_on) tree.nodes.push_back({label_of(node, machine.alphabet()), next.depth});
    const std::uint32_t below = goes_on ? next.depth : next.depth + 1;
    if (is_binary) pending.push_back({node.second, below, node.op});
    if (is_binary || is_unary) pending.push_back({node.first, below, node.op});
  }
  return tree;
}

Block draw_grammar(const LinearGrammarMachine& machine, const std::optional<Word>& word, Budget& budget) {
  const Grammar& grammar = machine.grammar();
  const NfaRun run = word ? Simulator(machine.nfa()).run(*word, budget) : NfaRun();
  if (!run.accepted) return rules_listing(grammar, machine.alphabet(), budget);
  std::vector<std::uint32_t> rules = origins_of(run.path);
  // The automaton of a left-linear grammar applies the rules backwards, and so begins with the last.
  const auto has_variable = [](const Rule& rule) {
    return std::ranges::any_of(rule.right, &Item::is_variable);
  };
  if (!has_variable(grammar.rules[rules.front()])) std::ranges::reverse(rules);
  return parse_tree_of(grammar, machine.alphabet(), rules);
}

}  // namespace

std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word, Budget& budget) {
  if (const auto* automaton = dynamic_cast<const AutomatonMachine*>(&machine))
    return draw_automaton(*automaton, word, budget);
  if (const auto* expression = dynamic_cast<const RegexMachine*>(&machine))
    return draw_expression(*expression, budget);
  if (const auto* grammar = dynamic_cast<const LinearGrammarMachine*>(&machine))
    return draw_grammar(*grammar, word, budget);
  return std::nullopt;
}

}  // namespace nerode::regular
