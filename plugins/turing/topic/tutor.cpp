#include <deque>
#include <set>

#include "checkers/grading/editing.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/turing_machine.h"
#include "plugins/turing/machines/unrestricted_grammar.h"
#include "plugins/turing/theory/executor.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::turing {
namespace {

/// By how much the forms of a grammar that shortens them may outgrow the word.
constexpr std::uint32_t kSpareItems = 4;
/// The forms of longer words are too many for a quick test.
constexpr std::size_t kLongestDerived = 12;

GrammarType::Recognizer quick_recognizer(const Grammar& grammar) {
  const bool exempt = start_may_be_empty(grammar);
  const bool shortens = std::ranges::any_of(
      grammar.rules, [&](const Rule& rule) { return is_contracting(rule, grammar, exempt); });
  struct Progress {
    FormSearch search;
    /// All forms up to this length were derived.
    std::uint32_t reached = 0;
    bool given_up = false;
  };
  auto progress = std::make_shared<Progress>(Progress{{grammar, Weights(grammar.variables.size(), true)}});
  return [progress, spare = shortens ? kSpareItems : 0](WordView word, Budget& budget) {
    const std::uint32_t longest = std::max(count_of(word), 1U) + spare;
    const auto derive = [&](Budget& share) {
      for (; progress->reached < longest; ++progress->reached) {
        progress->search.derive_up_to(progress->reached + 1, share);
      }
      return true;
    };
    if (word.size() <= kLongestDerived && !progress->given_up) {
      progress->given_up = !budget.attempt(budget.left(), derive);
    }
    if (progress->search.derivation_of(word)) return Reaction::kAccepts;
    return longest <= progress->reached ? Reaction::kRejects : Reaction::kUnknown;
  };
}

constexpr GrammarType kUnrestricted{
    .recognizer = quick_recognizer,
    .machine = [](Grammar grammar, const Alphabet& alphabet) -> MachinePtr {
      if (std::ranges::all_of(grammar.rules, &Rule::is_context_free)) {
        return std::make_shared<context_free::GrammarMachine>(alphabet, std::move(grammar));
      }
      return std::make_shared<UnrestrictedGrammar>(alphabet, std::move(grammar));
    },
    .context_free = false,
};

/// A run that takes more is taken not to end. Homework machines are about quadratic.
constexpr std::uint64_t patience_for(std::size_t length) {
  return 2'000 + 60 * length * length;
}
constexpr std::uint64_t kCostOfRun = 100;
constexpr std::uint64_t kCostOfConfiguration = 32;

/// A state, and what the heads read there.
using Situation = std::pair<State, Cells>;

/// What a machine meets on one word, on any branch.
struct Footprint {
  std::set<std::uint32_t> taken;
  /// Where a transition could be added: where the machine is stuck, and anywhere if it has choices.
  std::set<Situation> openings;
};

class MachineDraft : public Draft {
 public:
  MachineDraft(const TuringMachine& machine, const LanguageTask& task)
      : original_(&machine), input_symbols_(task.alphabet.size()), program_(machine.program()) {
    number_rules(program_.transitions);
    // Where the machine stops, nothing clashes, so these were ranked apart although an edit may make them
    // clash.
    for (Transition& move : rules()) {
      if (program_.stops_in(move.from) && std::ranges::none_of(move.actions, &Action::negated)) move.rank = 0;
    }
  }

  [[nodiscard]] std::vector<Transition>& rules() { return program_.transitions; }
  [[nodiscard]] const std::vector<Transition>& rules() const { return program_.transitions; }

  [[nodiscard]] std::unique_ptr<Draft> copy() const override { return std::make_unique<MachineDraft>(*this); }

  [[nodiscard]] MachinePtr machine() const override {
    WrittenProgram written = original_->written();
    written.program = program_;
    merge_repeats(written.program);
    return std::make_shared<TuringMachine>(std::move(written));
  }

  [[nodiscard]] Reaction react_to(WordView word, Budget& budget) const override {
    budget.spend(kCostOfRun);
    Configuration configuration = start_configuration(program_, cells_of(word));
    const Findings findings =
        Executor(table()).run(configuration, {.step_limit = patience_for(word.size())}, budget);
    if (findings.accepting) return Reaction::kAccepts;
    if (budget.left() == 0 && original_->is_deterministic()) return Reaction::kUnknown;
    const bool one_halts = findings.rejecting && program_.branches == Branches::kOneHalts;
    return (findings.complete && !findings.loop) || one_halts ? Reaction::kRejects : Reaction::kRunsOn;
  }

  [[nodiscard]] std::size_t parts() const override { return program_.states.size() + rules().size(); }

  [[nodiscard]] Outline outline() const override {
    Outline facts{{0, nameless(program_.start)}};
    for (State state = 0; state < program_.states.size(); ++state) {
      if (program_.states[state].role == Role::kAccepting) facts.push_back({1, nameless(state)});
    }
    const auto entry = [&](Cell cell) {
      const bool is_own = cell != kNoCell && cell > input_symbols_;
      return is_own ? nameless(cell, 1) : cell;
    };
    for (const Transition& move : rules()) {
      facts.push_back({2, nameless(move.from), nameless(move.to)});
      for (const Action& action : move.actions) {
        append(facts.back(), Outline::value_type{entry(action.read), entry(action.write),
                                                 action.negated ? 1 : 0, 1 + static_cast<int>(action.move)});
      }
    }
    return facts;
  }

  void for_each_edit(const Probe& failure, Edits edits, const VisitEdit& visit,
                     Budget& budget) const override {
    Editor editor(*this, visit, budget);
    const Footprint footprint = footprint_of(failure.word, budget);
    const bool numerous = program_.tapes > 1 || !original_->is_deterministic();
    if (edits == Edits::kNumerous) {
      if (numerous) add_transitions(footprint, editor);
      return;
    }
    for (const std::uint32_t index : footprint.taken) {
      editor.remove(index);
      change_effect(index, editor);
      divert(index, editor, budget);
    }
    for (std::size_t index = 0; index < rules().size(); ++index) {
      change_trigger(index, footprint, editor, budget);
      turn_round(index, editor, budget);
    }
    change_states(editor);
    if (!numerous) add_transitions(footprint, editor);
  }

  [[nodiscard]] SiteName name_of(Site site) const override {
    const Program& written = original_->program();
    if (site.part == Site::Part::kStart)
      return {say::kSiteRunStart(), written.states[written.start].position};
    if (site.part == Site::Part::kOwner) {
      return {say::kSiteState(written.states[site.index].name), written.states[site.index].position};
    }
    const Transition& move = written.transitions[site.index];
    return {say::kSiteTransition(write_transition(written, move)), move.position};
  }

  void for_each_reading(const VisitReading& visit) const override {
    const auto vary = [&]<class Value>(const Convention<Value>& convention, Value Program::*member) {
      Value value = program_.*member;
      for_each_other(value, convention.values.size(), [&] {
        MachineDraft reread = *this;
        reread.program_.*member = value;
        visit(reread, convention, static_cast<std::size_t>(value));
      });
    };
    vary(kTape, &Program::ends);
    vary(kAccept, &Program::acceptance);
    vary(kBranches, &Program::branches);
  }

 private:
  [[nodiscard]] const MoveTable& table() const {
    return table_.get([&] { return MoveTable(program_); });
  }

  [[nodiscard]] Footprint footprint_of(const Word& word, Budget& budget) const {
    Footprint footprint;
    std::deque<Configuration> pending{start_configuration(program_, cells_of(word))};
    std::vector<std::uint32_t> options;
    for (std::uint64_t steps = patience_for(word.size()) / 4; steps > 0 && !pending.empty(); --steps) {
      Configuration now = std::move(pending.front());
      pending.pop_front();
      budget.spend(kCostOfConfiguration);
      table().find_applicable(now, options);
      if (!program_.stops_in(now.state) && (options.empty() || !original_->is_deterministic())) {
        Cells read;
        for (const Tape& tape : now.tapes) read.push_back(tape.read());
        footprint.openings.emplace(now.state, std::move(read));
      }
      for (std::size_t option = 0; option < options.size(); ++option) {
        footprint.taken.insert(options[option]);
        if (option + 1 < options.size()) {
          budget.spend(now.extent());
          apply(program_, rules()[options[option]], pending.emplace_back(now));
        }
      }
      if (options.empty()) continue;
      apply(program_, rules()[options.back()], now);
      pending.push_back(std::move(now));
    }
    return footprint;
  }

  void change_effect(std::size_t index, Editor<MachineDraft>& editor) const {
    Transition move = rules()[index];
    const auto offer = [&] { editor.replace(index, move); };
    for (Action& action : move.actions) {
      const Direction was = action.move;
      for (const Direction other : kDirections) {
        action.move = other;
        if (other != was) offer();
      }
      action.move = was;
      for_each_other(action.write, program_.symbols.size(), offer);
    }
    for_each_other(move.to, program_.states.size(), offer);
  }

  /// Whether the transition adds no choice to a machine that has none.
  [[nodiscard]] bool fits(const Transition& move, std::size_t replaced, Budget& budget) const {
    budget.spend(rules().size());
    const auto may_overlap = [](const Action& one, const Action& other) {
      return one.negated || other.matches(one.read);
    };
    for (std::size_t index = 0; original_->is_deterministic() && index < rules().size(); ++index) {
      const Transition& other = rules()[index];
      if (index == replaced || other.from != move.from) continue;
      if (std::ranges::equal(move.actions, other.actions, may_overlap)) return false;
    }
    return true;
  }

  /// Makes a transition that the word takes apply anywhere else.
  void divert(std::size_t index, Editor<MachineDraft>& editor, Budget& budget) const {
    Transition move = rules()[index];
    const auto offer = [&] {
      if (fits(move, index, budget)) editor.replace(index, move);
    };
    for_each_other(move.from, program_.states.size(), offer);
    for (Action& action : move.actions) for_each_other(action.read, program_.symbols.size(), offer);
  }

  void turn_round(std::size_t index, Editor<MachineDraft>& editor, Budget& budget) const {
    Transition move = rules()[index];
    std::swap(move.from, move.to);
    if (move.from != move.to && fits(move, index, budget)) editor.replace(index, move);
  }

  /// Makes the transition apply in one of the openings, by another state or by other symbols.
  void change_trigger(std::size_t index, const Footprint& footprint, Editor<MachineDraft>& editor,
                      Budget& budget) const {
    const Transition& was = rules()[index];
    for (const auto& [state, read] : footprint.openings) {
      budget.spend(kCostOfConfiguration);
      Transition move = was;
      move.from = state;
      std::size_t differences = state == was.from ? 0 : 1;
      for (std::size_t tape = 0; tape < read.size(); ++tape) {
        Action& action = move.actions[tape];
        if (!action.matches(read[tape])) ++differences;
        action.read = read[tape];
        action.negated = false;
      }
      if (differences != 1) continue;
      editor.replace(index, move);
      // One who passes over the wrong symbol has written it twice.
      for (std::size_t tape = 0; tape < read.size(); ++tape) {
        const Action& old = was.actions[tape];
        if (old.read == read[tape] || old.write != old.read) continue;
        move.actions[tape].write = read[tape];
        editor.replace(index, move);
      }
    }
  }

  void change_states(Editor<MachineDraft>& editor) const {
    for (State state = 0; state < program_.states.size(); ++state) {
      const bool accepts = program_.states[state].role == Role::kAccepting;
      editor.offer({Site::Part::kOwner, state}, [&](MachineDraft& draft) {
        draft.program_.states[state].role = accepts ? Role::kOrdinary : Role::kAccepting;
      });
      for (State other = 0; accepts && other < program_.states.size(); ++other) {
        if (program_.states[other].role != Role::kOrdinary) continue;
        editor.offer({Site::Part::kOwner, state}, [&](MachineDraft& draft) {
          std::swap(draft.program_.states[state].role, draft.program_.states[other].role);
        });
      }
      if (state == program_.start) continue;
      editor.offer({Site::Part::kStart}, [&](MachineDraft& draft) { draft.program_.start = state; });
    }
  }

  /// Those that leave the tapes as they are come first, since most transitions do.
  void add_transitions(const Footprint& footprint, Editor<MachineDraft>& editor) const {
    for (const bool writes : {false, true}) {
      for (const auto& [state, read] : footprint.openings) {
        Transition move{.from = state};
        for (const Cell cell : read) move.actions.push_back({.read = cell, .write = cell});
        choose_actions(move, 0, writes, editor);
      }
    }
  }

  void choose_actions(Transition& move, std::size_t tape, bool writes, Editor<MachineDraft>& editor) const {
    if (tape == move.actions.size()) {
      for (move.to = 0; move.to < program_.states.size(); ++move.to) editor.add(move.from, move);
      return;
    }
    Action& action = move.actions[tape];
    const auto each_direction = [&](bool must_write_later) {
      for (const Direction direction : kDirections) {
        action.move = direction;
        choose_actions(move, tape + 1, must_write_later, editor);
      }
    };
    if (!writes || tape + 1 < move.actions.size()) each_direction(writes);
    if (writes) for_each_other(action.write, program_.symbols.size(), [&] { each_direction(false); });
  }

  static constexpr std::array kDirections{Direction::kRight, Direction::kLeft, Direction::kStay};

  const TuringMachine* original_;
  std::uint32_t input_symbols_;
  Program program_;
  Derived<MoveTable> table_;
};

std::unique_ptr<Draft> draft(const Machine& answer, const LanguageTask& task, std::string_view type) {
  if (const auto* machine = dynamic_cast<const TuringMachine*>(&answer)) {
    return std::make_unique<MachineDraft>(*machine, task);
  }
  if (const auto* general = dynamic_cast<const UnrestrictedGrammar*>(&answer)) {
    return draft_of(general->grammar(), answer, task, kUnrestricted);
  }
  return context_free::tutor().draft(answer, task, type);
}

std::optional<Diagnostic> idle_parts(const Machine& answer) {
  const auto* machine = dynamic_cast<const TuringMachine*>(&answer);
  if (machine == nullptr) return context_free::tutor().idle_parts(answer);
  const Program& program = machine->program();
  // Textbooks demand a rejecting state, whether it is used or not.
  std::vector<State> excused{program.start};
  for (State state = 0; state < program.states.size(); ++state) {
    if (program.states[state].role == Role::kRejecting) excused.push_back(state);
  }
  return unreachable_states(program.states, program.transitions, excused);
}

}  // namespace

const Tutor& tutor() {
  static const Tutor all{draft, idle_parts, context_free::tutor().amount_of};
  return all;
}

}  // namespace nerode::turing
