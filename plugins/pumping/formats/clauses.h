#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/formats/table_text.h"
#include "checkers/sets/evaluator.h"
#include "checkers/sets/parser.h"

/// What the readers of pumping proofs and of families of words share.
namespace nerode::pumping {

/// What stands between punctuation and words such as `let`, `if` and `then`.
struct Clause {
  Snippet text;
  /// It is the first of its line, or follows a semicolon.
  bool opens = false;
  // The words before it.
  bool after_if = false;
  bool after_else = false;
  /// Such as `exponent` and `suffix`, which name the second half of an argument.
  bool after_label = false;
  /// Such as `assume` and `choose`.
  bool after_assume = false;
  /// A colon, an arrow or `then` follows.
  bool leads_on = false;
};

/// Fails if the text is too long to be an argument of a few lines.
[[nodiscard]] std::vector<Clause> clauses_of(std::string_view text, const Alphabet& alphabet);

/// As in `q = nextprime(p)`. An argument or index, as in `w(p)` or `w_p`, is no part of the name.
struct Assignment {
  std::string_view name;
  Snippet value;
};
[[nodiscard]] std::optional<Assignment> as_assignment(Snippet text);

/// From the start of one to the end of the other. Requires: they lie in this order on one line.
[[nodiscard]] Snippet spanning(Snippet first, Snippet last);

/// A number, word or condition of set notation.
struct Formula {
  sets::Terms terms;
  sets::TermId root = sets::kNoTerm;
  Position position;

  [[nodiscard]] sets::VariableSet uses() const { return terms[root].variables; }
  /// Adds the natural numbers that it names, such as the 1000 in `min(p, 10^3)`.
  void collect_constants(std::vector<std::uint64_t>& constants) const;
};

using Goal = sets::Parser::Goal;

/// Throws an InputError with a position in the answer.
[[nodiscard]] Formula read_formula(Snippet text, Goal goal, const std::vector<sets::Variable>& variables,
                                   const Alphabet& alphabet);

/// Of several failed readings of a text, keeps the one that came furthest.
void keep_furthest(std::optional<InputError>& kept, const InputError& error);

/// Which values of a number an argument is about. It loses nothing by leaving some out, as long as infinitely
/// many remain: every number above a pumping length is one too.
class Assumption {
 public:
  explicit Assumption(std::uint64_t least = 0) : least_(least) {}

  /// Takes lower bounds, remainders, `prime` and `square`, and fails on any other condition on one number.
  /// What relates two numbers, as `i < j` does, restricts nothing.
  void add(const Formula& condition);

  /// Where the answer bounds the number from above, which no argument may.
  [[nodiscard]] std::optional<Position> upper_bound() const { return upper_bound_; }
  /// The first value from there on. Nothing if none comes soon.
  [[nodiscard]] std::optional<std::uint64_t> first_from(std::uint64_t from) const;
  /// Whether values remain beyond all that it names.
  [[nodiscard]] bool is_endless() const;

 private:
  [[nodiscard]] bool add_bound(const Formula& condition, const sets::Term& comparison);

  std::uint64_t least_;
  std::vector<Formula> filters_;
  std::optional<Position> upper_bound_;
};

}  // namespace nerode::pumping
