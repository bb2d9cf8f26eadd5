#include "checkers/grading/editing.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/theory/subsets.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular {
namespace {

constexpr GrammarType kLinear{
    .recognizer = [](const Grammar& grammar) -> GrammarType::Recognizer {
      return [simulator = Simulator(to_nfa(grammar, *linear_side(grammar)))](WordView word, Budget& budget) {
        return simulator.accepts(word, budget) ? Reaction::kAccepts : Reaction::kRejects;
      };
    },
    .machine = [](Grammar grammar, const Alphabet& alphabet) -> MachinePtr {
      const Side side = *linear_side(grammar);
      return std::make_shared<LinearGrammarMachine>(std::move(grammar), side, alphabet);
    },
    .admits =
        [](const Grammar& grammar, const Rule& rule) {
          return std::ranges::any_of(std::array{Side::kRight, Side::kLeft}, [&](Side side) {
            const auto fits = [&](const Rule& one) { return is_linear(one, side); };
            return fits(rule) && std::ranges::all_of(grammar.rules, fits);
          });
        },
};

std::unique_ptr<Draft> draft(const Machine& answer, const LanguageTask& task, std::string_view type) {
  if (const auto* automaton = dynamic_cast<const AutomatonMachine*>(&answer)) {
    return draft_of(*automaton, task, type == "dfa");
  }
  if (const auto* regex = dynamic_cast<const RegexMachine*>(&answer)) return draft_of(*regex, task);
  const auto* linear = dynamic_cast<const LinearGrammarMachine*>(&answer);
  return linear == nullptr ? nullptr : nerode::draft_of(linear->grammar(), answer, task, kLinear);
}

std::optional<Diagnostic> idle_parts(const Machine& answer) {
  if (const auto* machine = dynamic_cast<const AutomatonMachine*>(&answer)) {
    const Automaton& automaton = machine->automaton();
    return unreachable_states(automaton.states, automaton.transitions, automaton.starts);
  }
  const auto* linear = dynamic_cast<const LinearGrammarMachine*>(&answer);
  return linear == nullptr ? std::nullopt : useless_variables(linear->grammar());
}

std::optional<Amount> amount_of(const Language& language, Budget& budget) {
  const auto* machine = dynamic_cast<const RegularMachine*>(&language);
  if (machine == nullptr) return std::nullopt;
  budget.spend(machine->nfa().size());
  const Nfa nfa = trimmed(without_epsilon(machine->nfa(), budget));
  if (nfa.edges.empty()) return nfa.starts.empty() ? Amount::kNone : Amount::kOnlyEmptyWord;
  Successors graph(nfa.states());
  for (const Edge& edge : nfa.edges) graph[edge.from].push_back(edge.to);
  return has_cycle(graph) ? Amount::kInfinite : Amount::kFinite;
}

}  // namespace

const Tutor& tutor() {
  static constexpr Tutor kTutor{draft, idle_parts, amount_of};
  return kTutor;
}

}  // namespace nerode::regular
