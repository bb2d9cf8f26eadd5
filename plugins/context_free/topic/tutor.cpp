#include "checkers/grading/editing.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/theory/binary_grammar.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::context_free {
namespace {

using Move = Pda::Move;

constexpr GrammarType kContextFree{
    .recognizer = [](const Grammar& grammar) -> GrammarType::Recognizer {
      return [parser = Parser(grammar)](WordView word, Budget& budget) {
        return parser.recognize(word, budget).accepted ? Reaction::kAccepts : Reaction::kRejects;
      };
    },
    .machine = [](Grammar grammar, const Alphabet& alphabet) -> MachinePtr {
      return std::make_shared<GrammarMachine>(alphabet, std::move(grammar));
    },
};

/// What a new move may push.
constexpr std::size_t kLongestLikelyPush = 1;
constexpr std::size_t kLongestPush = 3;

class PdaDraft : public Draft {
 public:
  PdaDraft(const WrittenPda& written, const LanguageTask& task)
      : written_(&written), symbols_(task.alphabet.size()), pda_(written.pda) {
    number_rules(pda_.moves);
  }

  [[nodiscard]] std::vector<Move>& rules() { return pda_.moves; }
  [[nodiscard]] const std::vector<Move>& rules() const { return pda_.moves; }

  [[nodiscard]] std::unique_ptr<Draft> copy() const override { return std::make_unique<PdaDraft>(*this); }

  [[nodiscard]] MachinePtr machine() const override {
    Pda pda = pda_;
    merge_repeats(pda);
    return make_pda_machine(std::move(pda), written_->input_symbols);
  }

  [[nodiscard]] Reaction react_to(WordView word, Budget& budget) const override {
    return search_runs(pda_, word, 0, budget).accepted ? Reaction::kAccepts : Reaction::kRejects;
  }

  [[nodiscard]] std::size_t parts() const override { return pda_.states.size() + 2 * rules().size(); }

  [[nodiscard]] Outline outline() const override {
    const auto add_stack = [](std::vector<std::int64_t>& fact, const StackWord& stack) {
      fact.push_back(std::ssize(stack));
      for (const StackSymbol symbol : stack) fact.push_back(nameless(symbol, 1));
    };
    Outline facts{{0, nameless(pda_.start), static_cast<std::int64_t>(pda_.acceptance)}};
    add_stack(facts.back(), pda_.initial_stack);
    for (PdaState state = 0; state < pda_.states.size(); ++state) {
      if (pda_.states[state].accepting) facts.push_back({1, nameless(state)});
    }
    for (const Move& move : rules()) {
      facts.push_back({2, nameless(move.from), nameless(move.to)});
      add_stack(facts.back(), move.pop);
      add_stack(facts.back(), move.push);
      append(facts.back(), move.read);
    }
    return facts;
  }

  void for_each_edit(const Probe& failure, Edits edits, const VisitEdit& visit,
                     Budget& budget) const override {
    Editor editor(*this, visit, budget);
    if (edits == Edits::kNumerous) {
      for (std::size_t pushed = kLongestLikelyPush + 1; failure.member && pushed <= kLongestPush; ++pushed) {
        add_moves(pushed, failure.word, editor, budget);
      }
      return;
    }
    change_acceptance(failure, editor);
    if (failure.member) {
      for (std::size_t index = 0; index < rules().size(); ++index) change(index, failure, editor, budget);
    } else {
      for (const std::size_t index : editor.rules_behind(failure.word)) {
        editor.remove(index);
        change(index, failure, editor, budget);
      }
    }
    change_start(editor, budget);
    for (std::size_t pushed = 0; failure.member && pushed <= kLongestLikelyPush; ++pushed) {
      add_moves(pushed, failure.word, editor, budget);
    }
  }

  [[nodiscard]] SiteName name_of(Site site) const override {
    const Pda& pda = written_->pda;
    if (site.part == Site::Part::kStart) return {say::kSiteRunStart(), pda.states[pda.start].position};
    if (site.part == Site::Part::kOwner) {
      return {say::kSiteState(pda.states[site.index].name), pda.states[site.index].position};
    }
    const Move& move = pda.moves[site.index];
    return {say::kSiteTransition(PdaWriter(pda, written_->input_symbols).move(move)), move.position};
  }

  void for_each_reading(const VisitReading& visit) const override {
    PdaDraft reread = *this;
    for_each_other(reread.pda_.acceptance, kPdaAcceptValues.size(),
                   [&] { visit(reread, kPdaAccept, static_cast<std::size_t>(reread.pda_.acceptance)); });
  }

 private:
  [[nodiscard]] std::vector<StackSymbol> stack_symbols() const {
    return numbers_below(pda_.stack_symbols.size());
  }

  void change_acceptance(const Probe& failure, Editor<PdaDraft>& editor) const {
    if (pda_.acceptance == Acceptance::kEmptyStack) return;
    for (PdaState state = 0; state < pda_.states.size(); ++state) {
      if (pda_.states[state].accepting == failure.member) continue;
      editor.offer({Site::Part::kOwner, state},
                   [&](PdaDraft& draft) { draft.pda_.states[state].accepting = failure.member; });
    }
  }

  void change_start(Editor<PdaDraft>& editor, Budget& budget) const {
    PdaState start = pda_.start;
    StackWord stack = pda_.initial_stack;
    const auto offer = [&] {
      editor.offer({Site::Part::kStart}, [&](PdaDraft& draft) {
        draft.pda_.start = start;
        draft.pda_.initial_stack = stack;
      });
    };
    for_each_other(start, pda_.states.size(), offer);
    for_each_slip(stack, stack_symbols(), budget, offer);
  }

  void change(std::size_t index, const Probe& failure, Editor<PdaDraft>& editor, Budget& budget) const {
    Move move = rules()[index];
    const Move& was = rules()[index];
    const auto offer = [&] {
      // A student who reads and pops one symbol at a time is not sent looking for anything else.
      const bool longer = (move.read.size() > 1 && move.read.size() > was.read.size()) ||
                          (move.pop.size() > 1 && move.pop.size() > was.pop.size());
      const bool idle = failure.member && !move.read.empty() && !has(failure.word, move.read.front());
      if (!longer && !idle) editor.replace(index, move);
    };
    for_each_slip(move.push, stack_symbols(), budget, offer);
    for_each_slip(move.pop, stack_symbols(), budget, offer);
    for_each_slip(move.read, numbers_below(symbols_), budget, offer);
    for_each_other(move.to, pda_.states.size(), offer);
    for_each_other(move.from, pda_.states.size(), offer);
    std::swap(move.from, move.to);
    if (move.from != move.to) offer();
  }

  /// Each reads a symbol of the word or none, and pops a symbol or none.
  void add_moves(std::size_t pushed, Word word, Editor<PdaDraft>& editor, Budget& budget) const {
    const auto at_most_one_of = [](const std::vector<std::uint32_t>& items) {
      std::vector<std::vector<std::uint32_t>> rows(1);
      for (const std::uint32_t item : items) rows.push_back({item});
      return rows;
    };
    sort_unique(word);
    const std::vector<StackSymbol> stack = stack_symbols();
    const std::size_t states = pda_.states.size();
    for (const Word& read : at_most_one_of(word)) {
      for (const StackWord& pop : at_most_one_of(stack)) {
        for (std::size_t pair = 0; pair < states * states; ++pair) {
          Move move{static_cast<PdaState>(pair / states), read, pop, static_cast<PdaState>(pair % states)};
          for_each_row(
              move.push, pushed, stack, budget, [] { return true; }, [&] { editor.add(move.from, move); });
        }
      }
    }
  }

  const WrittenPda* written_;
  std::uint32_t symbols_;
  Pda pda_;
};

std::unique_ptr<Draft> draft(const Machine& answer, const LanguageTask& task, std::string_view type) {
  if (const auto* pda = dynamic_cast<const WrittenPda*>(&answer))
    return std::make_unique<PdaDraft>(*pda, task);
  if (const auto* machine = dynamic_cast<const GrammarMachine*>(&answer)) {
    return draft_of(machine->grammar(), answer, task, kContextFree);
  }
  return regular::tutor().draft(answer, task, type);
}

std::optional<Diagnostic> idle_parts(const Machine& answer) {
  if (const auto* written = dynamic_cast<const WrittenPda*>(&answer)) {
    return unreachable_states(written->pda.states, written->pda.moves, {written->pda.start});
  }
  const auto* machine = dynamic_cast<const GrammarMachine*>(&answer);
  return machine == nullptr ? regular::tutor().idle_parts(answer) : useless_variables(machine->grammar());
}

std::optional<Amount> amount_of(const Language& language, Budget& budget) {
  const auto* machine = dynamic_cast<const ContextFreeMachine*>(&language);
  if (machine == nullptr) return regular::tutor().amount_of(language, budget);
  const BinaryGrammar grammar = to_binary(machine->grammar(), budget);
  if (grammar.start == kNoVariable) return grammar.has_empty_word ? Amount::kOnlyEmptyWord : Amount::kNone;
  // In this form each turn of a cycle lengthens the word.
  Successors graph(grammar.size());
  for (const auto& [user, used] : uses_in(grammar)) graph[user].push_back(used);
  return has_cycle(graph) ? Amount::kInfinite : Amount::kFinite;
}

}  // namespace

const Tutor& tutor() {
  static constexpr Tutor kTutor{draft, idle_parts, amount_of};
  return kTutor;
}

}  // namespace nerode::context_free
