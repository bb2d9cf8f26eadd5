#include <map>
#include <set>

#include "checkers/grading/editing.h"
#include "plugins/regular/formats/conventions.h"
#include "plugins/regular/topic/drafts.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular {
namespace {

using Transition = Automaton::Transition;

/// Two words that a DFA cannot tell apart, and a suffix with which only the first is in the reference.
struct Merger {
  Word member;
  Word other;
  Word suffix;
  State state = 0;

  [[nodiscard]] std::size_t size() const { return member.size() + other.size() + suffix.size(); }
};

Word joined(Word front, WordView back) {
  append(front, back);
  return front;
}

/// Replaces each beginning of a word by the first word that leads to the same state, and asks the reference
/// whether that matters. After Rivest and Schapire, Information and Computation 103(2), 1993.
class MergerSearch {
 public:
  MergerSearch(const Automaton& dfa, const LanguageTask& task, Budget& budget)
      : task_(task), budget_(budget), start_(dfa.starts.front()), first_words_{{start_, {}}} {
    budget.spend(16 * dfa.transitions.size());
    for (const Transition& move : dfa.transitions) {
      if (move.label.front() < task.alphabet.size()) next_[{move.from, move.label.front()}] = move.to;
    }
    std::vector<State> queue{start_};
    for (std::size_t done = 0; done < queue.size(); ++done) {
      const State from = queue[done];
      for (auto move = next_.lower_bound({from, 0}); move != next_.end() && move->first.first == from;
           ++move) {
        if (first_words_.contains(move->second)) continue;
        budget.spend(first_words_[from].size());
        first_words_[move->second] = joined(first_words_[from], Word{move->first.second});
        queue.push_back(move->second);
      }
    }
  }

  void look_at(const Probe& probe) {
    const WordView word = probe.word;
    State state = start_;
    for (std::size_t read = 1; read <= word.size(); ++read) {
      const auto move = next_.find({state, word[read - 1]});
      if (move == next_.end()) return;
      state = move->second;
      budget_.spend(word.size());
      Merger merger{joined({}, word.first(read)), first_words_[state], joined({}, word.subspan(read)), state};
      if (merger.member == merger.other || (best_ && best_->size() <= merger.size())) continue;
      const Word replaced = joined(merger.other, merger.suffix);
      if (replaced.empty() && task_.ignore_empty_word) continue;
      if (task_.reference->contains(replaced, budget_) == probe.member) continue;
      if (task_.reference->contains(word, budget_) != probe.member) return;
      if (!probe.member) std::swap(merger.member, merger.other);
      best_ = std::move(merger);
    }
  }

  [[nodiscard]] const std::optional<Merger>& best() const { return best_; }

 private:
  const LanguageTask& task_;
  Budget& budget_;
  State start_;
  std::map<std::pair<State, Symbol>, State> next_;
  std::map<State, Word> first_words_;
  std::optional<Merger> best_;
};

/// Whoever corrects a misspelt name is rid of the state that it made.
void drop_unmentioned_states(Automaton& automaton) {
  std::vector<State*> mentions;
  for (State& start : automaton.starts) mentions.push_back(&start);
  for (Transition& move : automaton.transitions) mentions.insert(mentions.end(), {&move.from, &move.to});
  StateSet kept;
  kept.reserve(mentions.size());
  for (const State* mention : mentions) kept.push_back(*mention);
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (automaton.states[state].accepting) kept.push_back(state);
  }
  sort_unique(kept);
  for (State* mention : mentions)
    *mention = static_cast<State>(std::ranges::lower_bound(kept, *mention) - kept.begin());
  std::vector<Automaton::NamedState> states;
  states.reserve(kept.size());
  for (const State state : kept) states.push_back(automaton.states[state]);
  automaton.states = std::move(states);
}

class AutomatonDraft : public Draft {
 public:
  AutomatonDraft(const AutomatonMachine& machine, const LanguageTask& task, bool should_be_dfa)
      : original_(&machine), task_(&task), should_be_dfa_(should_be_dfa), automaton_(machine.automaton()) {
    number_rules(automaton_.transitions);
  }

  [[nodiscard]] std::vector<Transition>& rules() { return automaton_.transitions; }
  [[nodiscard]] const std::vector<Transition>& rules() const { return automaton_.transitions; }

  [[nodiscard]] std::unique_ptr<Draft> copy() const override {
    return std::make_unique<AutomatonDraft>(*this);
  }

  [[nodiscard]] MachinePtr machine() const override {
    Automaton automaton = automaton_;
    merge_repeats(automaton);
    drop_unmentioned_states(automaton);
    return std::make_shared<AutomatonMachine>(std::move(automaton), original_->alphabet());
  }

  [[nodiscard]] Reaction react_to(WordView word, Budget& budget) const override {
    return simulator().accepts(word, budget) ? Reaction::kAccepts : Reaction::kRejects;
  }

  [[nodiscard]] std::size_t parts() const override { return states() + rules().size(); }

  [[nodiscard]] Outline outline() const override {
    Outline facts;
    for (const State start : automaton_.starts) facts.push_back({0, nameless(start)});
    for (State state = 0; state < states(); ++state) {
      if (automaton_.states[state].accepting) facts.push_back({1, nameless(state)});
    }
    for (const Transition& move : rules()) {
      append(facts.emplace_back(Outline::value_type{2, nameless(move.from), nameless(move.to)}), move.label);
    }
    return facts;
  }

  void for_each_edit(const Probe& failure, Edits edits, const VisitEdit& visit,
                     Budget& budget) const override {
    if (edits == Edits::kNumerous) return;
    Editor editor(*this, visit, budget);
    const NfaRun run = simulator().run(failure.word, budget);
    const Chances chances = chances_in(run, failure.word);
    const StateSet ends =
        run.arrivals.size() > failure.word.size() ? targets_below(states(), run.arrivals.back()) : StateSet();
    for (const State end : ends) {
      if (automaton_.states[end].accepting != failure.member) toggle(end, std::nullopt, editor);
    }
    if (failure.member) {
      // The word must take the edited transition, so the run gets there without it.
      const auto is_taken = [&](const Transition& move) { return chances.contains(opening_of(move)); };
      for (std::size_t index = 0; index < rules().size(); ++index) change(index, is_taken, editor, budget);
      add_transitions(chances, editor);
    } else {
      for (const std::size_t index : editor.rules_behind(failure.word)) {
        change(
            index, [](const Transition&) { return true; }, editor, budget);
        editor.remove(index);
      }
    }
    for (const State end : ends) move_acceptance(end, failure.member, editor);
    change_starts(editor);
  }

  [[nodiscard]] SiteName name_of(Site site) const override {
    const Automaton& written = original_->automaton();
    if (site.part == Site::Part::kStart) return {say::kSiteRunStart(), written.starts_position};
    if (site.part == Site::Part::kOwner) {
      return {say::kSiteState(original_->name(site.index)), written.states[site.index].position};
    }
    const Transition& move = written.transitions[site.index];
    return {say::kSiteTransition(original_->name(move.from) + ' ' + original_->alphabet().show(move.label) +
                                 " → " + original_->name(move.to)),
            move.position};
  }

  /// A comma that is no symbol of the problem was meant to separate alternatives.
  void for_each_reading(const VisitReading& visit) const override {
    const std::optional<Symbol> comma = original_->alphabet().find(",");
    if (!comma || *comma < task_->alphabet.size()) return;
    AutomatonDraft reread = *this;
    reread.rules().clear();
    for (const Transition& move : rules()) {
      reread.rules().push_back({move.from, {}, move.to});
      for (const Symbol symbol : move.label) {
        if (symbol == *comma) reread.rules().push_back({move.from, {}, move.to});
        if (symbol != *comma) reread.rules().back().label.push_back(symbol);
      }
    }
    visit(reread, kCommas, static_cast<std::size_t>(Commas::kAlternatives));
  }

  [[nodiscard]] std::optional<Diagnostic> insight(std::span<const Probe> probes,
                                                  Budget& budget) const override {
    const auto reads_one = [](const Transition& move) { return move.label.size() == 1; };
    if (!should_be_dfa_ || automaton_.starts.size() != 1 || !std::ranges::all_of(rules(), reads_one) ||
        !clashing_transitions(automaton_).empty()) {
      return std::nullopt;
    }
    MergerSearch search(automaton_, *task_, budget);
    budget.attempt(budget.left(), [&](Budget&) {
      for (const Probe& probe : probes) search.look_at(probe);
    });
    if (!search.best()) return std::nullopt;
    const auto& [member, other, suffix, state] = *search.best();
    const auto show = [&](const Word& word) { return original_->alphabet().show(word); };
    return note_at(automaton_.states[state].position,
                   say::kHintMergedWords(show(member), show(other), original_->name(state), show(suffix),
                                         show(joined(member, suffix)), show(joined(other, suffix))));
  }

 private:
  /// A state, and the first symbol that a transition reads there, or kEpsilon.
  using Opening = std::pair<State, Symbol>;
  using Chances = std::set<Opening>;

  static Opening opening_of(const Transition& move) {
    return {move.from, move.label.empty() ? kEpsilon : move.label.front()};
  }

  [[nodiscard]] std::uint32_t states() const { return count_of(automaton_.states); }

  [[nodiscard]] const Simulator& simulator() const {
    return simulator_.get([&] { return Simulator(to_nfa(automaton_)); });
  }

  /// Where the run could take a transition.
  [[nodiscard]] Chances chances_in(const NfaRun& run, const Word& word) const {
    Chances chances;
    for (std::size_t read = 0; read < run.arrivals.size(); ++read) {
      for (const State state : targets_below(states(), run.arrivals[read])) {
        if (read < word.size()) chances.emplace(state, word[read]);
        chances.emplace(state, kEpsilon);
      }
    }
    return chances;
  }

  /// Whether the transition may stand beside all but the one that it replaces.
  [[nodiscard]] bool fits(const Transition& move, std::size_t replaced) const {
    if (should_be_dfa_ && move.label.size() != 1) return false;
    for (std::size_t index = 0; index < rules().size(); ++index) {
      const Transition& other = rules()[index];
      if (index == replaced || other.from != move.from || other.label != move.label) continue;
      if (should_be_dfa_ || other.to == move.to) return false;
    }
    return true;
  }

  template <class Filter>
  void change(std::size_t index, const Filter& may_help, Editor<AutomatonDraft>& editor,
              Budget& budget) const {
    Transition move = rules()[index];
    const auto offer = [&] {
      budget.spend(4);
      if (may_help(move) && fits(move, index)) editor.replace(index, move);
    };
    for_each_other(move.to, states(), offer);
    for_each_slip(move.label, numbers_below(task_->alphabet.size()), budget, offer);
    for_each_other(move.from, states(), offer);
    std::swap(move.from, move.to);
    if (move.from != move.to) offer();
  }

  void add_transitions(const Chances& chances, Editor<AutomatonDraft>& editor) const {
    for (const auto& [from, symbol] : chances) {
      Transition move{from, symbol == kEpsilon ? Word() : Word{symbol}};
      for (; move.to < states(); ++move.to) {
        if (fits(move, rules().size())) {
          editor.add(from, move);
        } else if (should_be_dfa_) {
          break;
        }
      }
    }
  }

  void change_starts(Editor<AutomatonDraft>& editor) const {
    const StateSet& starts = automaton_.starts;
    const auto offer = [&](StateSet others) {
      sort_unique(others);
      editor.offer({Site::Part::kStart}, [&](AutomatonDraft& draft) { draft.automaton_.starts = others; });
    };
    for (State state = 0; state < states(); ++state) {
      StateSet others = starts;
      if (std::erase(others, state) > 0) {
        if (!others.empty()) offer(others);
        continue;
      }
      offer({state});
      others.push_back(state);
      if (!should_be_dfa_) offer(others);
    }
  }

  /// Makes the state accept or cease to, and with it `partner`.
  static void toggle(State state, std::optional<State> partner, Editor<AutomatonDraft>& editor) {
    editor.offer({Site::Part::kOwner, state}, [&](AutomatonDraft& draft) {
      std::vector<Automaton::NamedState>& all = draft.automaton_.states;
      all[state].accepting = !all[state].accepting;
      if (partner) all[*partner].accepting = !all[*partner].accepting;
    });
  }

  /// To name the wrong state as accepting is one slip. Its place is the state that was named.
  void move_acceptance(State end, bool should_accept, Editor<AutomatonDraft>& editor) const {
    if (automaton_.states[end].accepting == should_accept) return;
    for (State other = 0; other < states(); ++other) {
      if (automaton_.states[other].accepting != should_accept) continue;
      toggle(should_accept ? other : end, should_accept ? end : other, editor);
    }
  }

  const AutomatonMachine* original_;
  const LanguageTask* task_;
  bool should_be_dfa_;
  Automaton automaton_;
  Derived<Simulator> simulator_;
};

}  // namespace

std::unique_ptr<Draft> draft_of(const AutomatonMachine& machine, const LanguageTask& task,
                                bool should_be_dfa) {
  return std::make_unique<AutomatonDraft>(machine, task, should_be_dfa);
}

}  // namespace nerode::regular
