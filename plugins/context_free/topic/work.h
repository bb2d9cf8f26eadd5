#pragma once

#include <optional>

#include "plugins/context_free/theory/pda.h"
#include "plugins/regular/topic/automaton_work.h"

namespace nerode::context_free {

/// What a grammar is to be brought to.
struct GrammarGoal {
  bool reduced = false;
  bool epsilon_free = false;
  bool unit_free = false;
  bool chomsky = false;
  bool greibach = false;
  /// The empty word may be lost.
  bool ignore_empty_word = false;
};

/// A context-free grammar under construction, with the steps so far. A step that would change nothing is left
/// out. The budget must outlive the work.
class GrammarWork {
 public:
  /// How a PDA becomes a grammar.
  enum class Triples { kAsInTextbooks, kSimplified };

  /// Starts from a grammar, a PDA or anything regular. Nothing for any other language.
  [[nodiscard]] static std::optional<GrammarWork> start(const Language& language, const Alphabet& alphabet,
                                                        Budget& budget,
                                                        Triples triples = Triples::kAsInTextbooks);
  GrammarWork(regular::AutomatonWork automaton, Alphabet alphabet, Budget& budget);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] const Steps& steps() const { return steps_; }

  void reduce();
  void shrink();
  void left_factor();
  void bring_to(const GrammarGoal& goal);

  [[nodiscard]] Solution solution(FileFormat format) const;

 private:
  GrammarWork(Alphabet alphabet, Budget& budget) : alphabet_(std::move(alphabet)), budget_(&budget) {}

  void replace(Grammar grammar, Message caption);
  void start_from_pda(const Pda& pda, const Language& language, Triples triples);
  void remove_empty_rules();
  void remove_unit_rules();
  void lead_with_terminals();
  [[nodiscard]] std::string show_variables(const std::vector<bool>& chosen) const;

  Grammar grammar_;
  Steps steps_;
  Alphabet alphabet_;
  Budget* budget_;
};

/// The same for a PDA.
class PdaWork {
 public:
  /// Adds a step that shows the PDA.
  PdaWork(Pda pda, Steps steps, const Message& caption, const Alphabet& alphabet, Budget& budget);

  /// Starts from a PDA, a grammar or anything regular. Nothing for any other language.
  [[nodiscard]] static std::optional<PdaWork> start(const Language& language, const Alphabet& alphabet,
                                                    Budget& budget);
  [[nodiscard]] static PdaWork from(regular::AutomatonWork automaton, const Alphabet& alphabet,
                                    Budget& budget);

  /// False if the PDA is not deterministic.
  [[nodiscard]] bool complement();
  /// Changes the language unless no word of it begins with another.
  void stop_at_accepting_states();
  void accept_by(Acceptance acceptance);

  /// A JFLAP file cannot say how it accepts. Unless both the PDA and its `reader` go by final state, it is
  /// written so that this does not matter.
  [[nodiscard]] Solution solution(FileFormat format, Acceptance reader = Acceptance::kFinalState) const;

 private:
  void accept_in_every_way(Acceptance declared);

  Pda pda_;
  Steps steps_;
  Alphabet alphabet_;
  Budget* budget_;
};

}  // namespace nerode::context_free
