#pragma once

#include "checkers/plugin/kind.h"
#include "plugins/relations/formats/sections.h"
#include "plugins/relations/formats/values.h"

/// What the three kinds share: a problem is a list of parts, which count equally.
namespace nerode::relations {

/// What is wrong with the answer to one part.
struct Finding {
  /// The share of the part that is earned. Only a right answer earns 1.
  double credit = 1;
  std::vector<Diagnostic> messages;
  std::vector<Counterexample> counterexamples;
  /// The answer as it was read, with the mistakes marked.
  std::optional<Graph> drawing;

  /// Takes away the credit. `belongs` says whether the witness is in the right answer or has its property.
  void refute(Position position, Message mistake, std::string witness, bool belongs);
  void hint(Message hint);
};

struct Part {
  /// What the assignment calls it.
  std::string label;
  Message question;
  /// Gets at least one token. Throws InputError if it cannot read them.
  std::function<Finding(Tokens)> judge;
  /// Without the label. Nothing if there is no right answer.
  std::function<std::optional<Solution>()> solve;
  /// What the template has below the label.
  std::string blank;
};

struct Exercise {
  /// What is given, and the definitions that the questions rest on.
  std::vector<Diagnostic> statement;
  std::vector<Part> parts;
  /// Its labels are filled in from the parts.
  Outline outline;
};

/// Fills in the offer, and returns the grader.
[[nodiscard]] Grader present(Exercise exercise, Preparation& preparation);

/// What Outline::part_meant needs: the only part whose question `fits`. An InputError means that none does.
[[nodiscard]] std::optional<std::size_t> only_part(std::size_t parts,
                                                   const std::function<bool(std::size_t)>& fits);

/// Nothing if it is too large to be read. Loops are drawn.
[[nodiscard]] std::optional<Graph> graph_of(const Relation& relation, const Universe& set);
[[nodiscard]] std::optional<Graph> upward(std::optional<Graph> graph);
void mark(std::optional<Graph>& graph, const std::vector<Pair>& pairs);
[[nodiscard]] std::vector<Block> blocks_of(std::optional<Graph> graph);

/// The pairs of an answer.
struct WrittenRelation {
  Relation relation;
  std::map<Pair, Position> places;

  /// Unknown for a pair that was not written.
  [[nodiscard]] Position place_of(Pair pair) const;
};

/// `order` gives `a - b` its direction; without one it cannot be read.
[[nodiscard]] WrittenRelation read_relation(Tokens tokens, const Universe& set,
                                            const Relation* order = nullptr);

/// Reports the first pair too many and the first that is missing, each followed by the hint of `why`.
[[nodiscard]] Finding compare_pairs(const WrittenRelation& answer, const Relation& expected,
                                    const Universe& set, const std::function<Message(Pair)>& why);

}  // namespace nerode::relations
