#include "plugins/turing/topic/solver.h"

#include <numeric>

#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/context_free/topic/solver.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/solver.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/machines/turing_machine.h"
#include "plugins/turing/machines/unrestricted_grammar.h"
#include "plugins/turing/topic/phrases.h"
#include "plugins/turing/topic/topic.h"
#include "plugins/turing/topic/writers.h"

namespace nerode::turing {
namespace {

using context_free::GrammarWork;
using regular::AutomatonWork;

/// A program under construction, which keeps the stated conventions.
class ProgramDraft {
 public:
  ProgramDraft(const Alphabet& input, const Conventions& conventions) : symbols_(input.table()) {
    program.symbols = {std::string(kBlankName)};
    append(program.symbols, input.names());
    program.ends = conventions.get(kTape).value_or(program.ends);
    program.acceptance = conventions.get(kAccept).value_or(program.acceptance);
    program.input_end = conventions.get(kInputEnd).value_or(program.input_end);
    if (program.input_end == InputEnd::kEndMarker) program.after_input = add_symbol("⊣");
    if (program.input_end != InputEnd::kMarkedSymbol) return;
    program.marked = {kBlank};
    for (const std::string& name : input.names())
      program.marked.push_back(add_symbol(composed(name + "\u0302")));
  }

  Cell add_symbol(const std::string& name) {
    program.symbols.push_back(fresh_name(name, symbols_));
    return static_cast<Cell>(program.symbols.size() - 1);
  }

  State add_state(const std::string& name, Role role = Role::kOrdinary) {
    program.states.push_back({fresh_name(name, states_), role});
    return count_of(program.states) - 1;
  }

  void add(State from, State to, std::vector<Action> actions) {
    program.transitions.push_back({from, to, std::move(actions)});
  }

  Program program;

 private:
  NameTable symbols_;
  NameTable states_;
};

Action keeping(Cell cell, Direction move) {
  return {cell, false, cell, move};
}

Program scanning_machine(const regular::Automaton& dfa, ProgramDraft draft) {
  for (const auto& state : dfa.states) draft.add_state(state.name);
  draft.program.start = dfa.starts.front();
  const State accept = draft.add_state("accept", Role::kAccepting);
  const bool last_is_marked = draft.program.input_end == InputEnd::kMarkedSymbol;
  const std::vector<bool> live = regular::live_states(regular::to_nfa(dfa));
  for (const auto& move : dfa.transitions) {
    const Cell cell = cell_of(move.label.front());
    if (live[move.to]) draft.add(move.from, move.to, {keeping(cell, Direction::kRight)});
    if (last_is_marked && dfa.states[move.to].accepting)
      draft.add(move.from, accept, {keeping(draft.program.as_last(cell), Direction::kStay)});
  }
  for (State state = 0; state < dfa.states.size(); ++state) {
    if (dfa.states[state].accepting && (!last_is_marked || state == draft.program.start))
      draft.add(state, accept, {keeping(draft.program.after_input, Direction::kStay)});
  }
  return std::move(draft.program);
}

/// Requires: the grammar is in Greibach form. Every branch halts, since every rule reads a symbol.
Program deriving_machine(const Grammar& grammar, ProgramDraft draft) {
  draft.program.tapes = 2;
  const State start = draft.add_state("start");
  const State prepare = draft.add_state("prepare");
  const State run = draft.add_state("run");
  const State accept = draft.add_state("accept", Role::kAccepting);
  Cells input_cells(draft.program.symbols.size());
  std::iota(input_cells.begin(), input_cells.end(), kBlank);
  Cells variables;
  for (const std::string& name : grammar.variables)
    variables.push_back(draft.add_symbol(is_plain_name(name) ? name : "X"));
  // A blank stays at the bottom, even of a tape that ends there.
  for (const Cell first : input_cells) {
    const Action waiting = keeping(first, Direction::kStay);
    draft.add(start, prepare, {waiting, keeping(kBlank, Direction::kRight)});
    draft.add(prepare, run, {waiting, {kBlank, false, variables[grammar.start], Direction::kStay}});
  }
  draft.add(run, accept,
            {keeping(draft.program.after_input, Direction::kStay), keeping(kBlank, Direction::kStay)});
  for (const Rule& rule : grammar.rules) {
    Action stack{variables[rule.head()], false, kBlank, Direction::kLeft};
    if (rule.right.empty()) {
      draft.add(run, run, {keeping(draft.program.after_input, Direction::kStay), stack});
      continue;
    }
    const Cell plain = cell_of(rule.right.front().index());
    State from = run;
    const auto add_move = [&](State to, Direction input_move) {
      draft.add(from, to, {keeping(plain, input_move), stack});
      const Cell last = draft.program.as_last(plain);
      if (last != plain) draft.add(from, to, {keeping(last, input_move), stack});
    };
    for (std::size_t i = rule.right.size() - 1; i > 1; --i) {
      stack = {stack.read, false, variables[rule.right[i].index()], Direction::kRight};
      const State next = draft.add_state('p' + std::to_string(draft.program.states.size() - accept));
      add_move(next, Direction::kStay);
      from = next;
      stack.read = kBlank;
    }
    if (rule.right.size() > 1)
      stack = {stack.read, false, variables[rule.right[1].index()], Direction::kStay};
    add_move(run, Direction::kRight);
  }
  return std::move(draft.program);
}

Solution solution_from(const Program& program, const Alphabet& input, const Steps& steps, FileFormat format,
                       Budget& budget) {
  if (format == FileFormat::kJflap) return steps.finish(write_jflap(program, input, budget), "", "jff");
  return steps.finish(write_program(program, input, Headers::kWritten, budget), "", "tm");
}

Solution machine_from(AutomatonWork work, const Conversion& wanted, Budget& budget) {
  if (!regular::is_deterministic(work.automaton())) {
    work.remove_epsilon_moves();
    work.minimize();
  }
  Steps steps = work.steps();
  steps.tell(say::kStepScanInput());
  return solution_from(scanning_machine(work.automaton(), {wanted.alphabet, wanted.conventions}),
                       wanted.alphabet, steps, wanted.format, budget);
}

std::optional<Solution> machine_for(const Language& language, const Conversion& wanted, Budget& budget) {
  if (const auto* machine = dynamic_cast<const TuringMachine*>(&language))
    return solution_from(machine->program(), wanted.alphabet, {}, wanted.format, budget);
  if (auto work = context_free::automaton_for(language, wanted.alphabet, budget))
    return machine_from(std::move(*work), wanted, budget);
  std::optional<GrammarWork> work =
      GrammarWork::start(language, wanted.alphabet, budget, GrammarWork::Triples::kSimplified);
  if (!work) return std::nullopt;
  work->bring_to({.greibach = true});
  if (work->grammar().variables.size() >= limits::kSymbols) throw OutOfBudget();
  Steps steps = work->steps();
  steps.tell(say::kStepStackOnTape());
  return solution_from(deriving_machine(work->grammar(), {wanted.alphabet, wanted.conventions}),
                       wanted.alphabet, steps, wanted.format, budget);
}

Solution convert(const Conversion& conversion, Budget& budget) {
  const Machine& machine = *conversion.machine;
  const std::string_view type = conversion.type;
  const auto* grammar = dynamic_cast<const UnrestrictedGrammar*>(&machine);
  const bool is_turing_machine = dynamic_cast<const TuringMachine*>(&machine) != nullptr;
  if (grammar != nullptr && (type.empty() || type == "grammar"))
    return regular::solution_from(grammar->grammar(), conversion.alphabet, {}, conversion.format, budget);
  if (type == "tm" || (type.empty() && is_turing_machine)) {
    if (std::optional<Solution> solution = machine_for(machine, conversion, budget))
      return std::move(*solution);
  }
  if (grammar != nullptr || is_turing_machine || type == "tm") {
    const bool exists = type == "tm" || type == "grammar";
    fail({}, (exists ? say::kConversionNotOffered : say::kNoConversion)(machine.noun(), type));
  }
  Conversion lower = conversion;
  if (type == "grammar") lower.type = "cfg";
  return context_free::converter().convert(lower, budget);
}

}  // namespace

std::vector<Attempt> machine_attempts(const LanguageTask& task) {
  const Conversion wanted{.alphabet = task.alphabet, .conventions = task.settings.conventions};
  const Attempt direct = [task, wanted](Budget& budget) {
    return machine_for(*task.reference, wanted, budget);
  };
  const Attempt from_dfa = [task, wanted](Budget& budget) -> std::optional<Solution> {
    std::optional<AutomatonWork> dfa = context_free::dfa_for(task, budget);
    if (!dfa) return std::nullopt;
    return machine_from(std::move(*dfa), wanted, budget);
  };
  return {direct, from_dfa};
}

std::vector<Attempt> grammar_attempts(const LanguageTask& task) {
  if (const auto written = std::dynamic_pointer_cast<const UnrestrictedGrammar>(task.reference)) {
    return {[written, alphabet = task.alphabet](Budget& budget) {
      return regular::solution_from(written->grammar(), alphabet, {}, FileFormat::kText, budget);
    }};
  }
  const bool ignore = task.ignore_empty_word;
  std::vector<Attempt> attempts = context_free::grammar_attempts(task, {.ignore_empty_word = ignore});
  append(attempts, context_free::grammar_attempts(task, {.epsilon_free = true, .ignore_empty_word = ignore}));
  append(attempts, context_free::grammar_attempts(task, {.chomsky = true, .ignore_empty_word = ignore}));
  return attempts;
}

const Converter& converter() {
  static const Converter all = [] {
    Converter result{context_free::converter().types, convert};
    result.types.insert(result.types.end(), {"grammar", "tm"});
    return result;
  }();
  return all;
}

}  // namespace nerode::turing
