#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/automaton.h"

namespace nerode::regular {

/// A Mealy or Moore machine as it was written. An output is any text, also the empty one.
struct Transducer {
  enum class Type { kMealy, kMoore };
  struct NamedState {
    std::string name;
    Position position;
    /// Only in a Moore machine.
    std::string output;
  };
  struct Transition {
    State from = 0;
    /// May be kEpsilon, which a deterministic machine does not have.
    Symbol input = 0;
    State to = 0;
    /// Only in a Mealy machine.
    std::string output;
    Position position;
  };

  Type type = Type::kMealy;
  std::vector<NamedState> states;
  State start = 0;
  std::vector<Transition> transitions;

  /// What is written before any input is read.
  [[nodiscard]] const std::string& first_output() const { return states[start].output; }
  [[nodiscard]] const std::string& output_of(const Transition& transition) const {
    return type == Type::kMealy ? transition.output : states[transition.to].output;
  }
};

/// Keeps the first of each set of equal transitions.
void merge_repeats(Transducer& transducer);

/// The same states and transitions, in the same order, without their outputs.
[[nodiscard]] Automaton without_outputs(const Transducer& transducer);

/// The transitions that the input takes, by index, until it ends or there is not exactly one to take. It
/// confirms counterexamples, so it shares nothing with the search. Budget: one unit per transition looked at.
[[nodiscard]] std::vector<std::uint32_t> path_of(const Transducer& transducer, WordView input,
                                                 Budget& budget);

/// Whether what a Moore machine writes before it has read anything is compared. A Mealy machine cannot.
enum class FirstOutput { kCounts, kIgnored };

/// The first input, by length and then alphabet order, for which the outputs differ, or which only one of the
/// two can read.
///
/// Requires: both are deterministic.
/// Cost: O(k n m log(n m)) for k symbols and n and m states.
/// Method: breadth-first search of the product. Every prefix of an input is an input too, so the outputs
/// agree on all inputs exactly if they agree move by move.
[[nodiscard]] std::optional<Word> first_difference(const Transducer& left, const Transducer& right,
                                                   FirstOutput first_output, Budget& budget);

/// A smallest machine of the given type with the same outputs. Its states are named q0, q1 and so on.
///
/// Requires: the machine is deterministic; a first output that counts goes from Moore to Moore.
/// Method: refines the partition by outputs until it is stable. Moore, "Gedanken-Experiments on Sequential
/// Machines", 1956.
[[nodiscard]] Transducer smallest_like(const Transducer& transducer, Transducer::Type type,
                                       FirstOutput first_output, Budget& budget);

/// How far an answer is from the reference, in moves and, for Moore machines, outputs of states.
struct Mismatch {
  /// Wrong or missing, under the best way to match the answer's states with the reference's. A state of the
  /// reference that is matched by none counts with all of its moves.
  std::size_t count = 0;
  /// If the only one is in the answer's text, its place.
  std::optional<Position> place;
};

/// A slip in one move counts once, however much of the behaviour it changes. Every state of the answer that
/// is reachable gets a match, and the starts match each other. Stops with the best found if the budget ends.
///
/// Requires: both are deterministic and of one type, and the answer has at most some hundred states.
/// Method: branch and bound.
[[nodiscard]] std::optional<Mismatch> least_mismatch(const Transducer& answer, const Transducer& reference,
                                                     FirstOutput first_output, Budget& budget);

}  // namespace nerode::regular
