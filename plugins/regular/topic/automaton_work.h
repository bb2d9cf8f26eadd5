#pragma once

#include <optional>

#include "checkers/grading/converter.h"
#include "checkers/grading/solving.h"
#include "plugins/regular/theory/constructions.h"

namespace nerode::regular {

/// An automaton under construction, with the steps so far. A step that would change nothing is left out.
class AutomatonWork {
 public:
  /// The last step has shown the automaton. The budget must outlive the work.
  AutomatonWork(Automaton automaton, Steps steps, Alphabet alphabet, Budget& budget);

  /// Starts from an automaton, an expression, a regular grammar or the result of an operation on these.
  /// Nothing for any other language.
  [[nodiscard]] static std::optional<AutomatonWork> start(const Language& language, const Alphabet& alphabet,
                                                          Budget& budget);

  [[nodiscard]] const Automaton& automaton() const { return automaton_; }
  [[nodiscard]] const Steps& steps() const { return steps_; }

  void remove_epsilon_moves();
  void determinize();
  void complete();
  /// The result is complete.
  void minimize();
  /// Makes a small NFA without ε-moves.
  void reduce();
  /// Makes the reversal of the minimal DFA for the reversed language.
  void determinize_backwards();
  void unite_starts();
  /// Adds the empty word to the language, or takes it out.
  void toggle_empty_word();

  /// Each of these two adds its steps.
  [[nodiscard]] RegexBuilder::Term expression(RegexBuilder& builder);
  [[nodiscard]] Grammar grammar(Side side, Endings endings);

  [[nodiscard]] Solution solution(FileFormat format) const;

 private:
  void replace(Automaton automaton, Message caption);
  void shorten_names();
  [[nodiscard]] std::vector<std::string> names() const;

  Automaton automaton_;
  Steps steps_;
  Alphabet alphabet_;
  Budget* budget_;
};

/// The result of a construction, written out.
[[nodiscard]] Solution solution_from(const Regex& regex, const Alphabet& alphabet, const Steps& steps,
                                     FileFormat format, Budget& budget);
[[nodiscard]] Solution solution_from(const Grammar& grammar, const Alphabet& alphabet, const Steps& steps,
                                     FileFormat format, Budget& budget);

}  // namespace nerode::regular
