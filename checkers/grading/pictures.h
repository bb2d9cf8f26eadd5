#pragma once

#include <optional>
#include <span>
#include <string>

#include "checkers/grading/language_task.h"

/// Drawing machines, through Topic::draw. It gives a Graph with an edge for each transition, a Tree for an
/// expression or for a word of a grammar, and a Listing for a grammar otherwise. Without a word, it spends a
/// unit of its budget on each part of the picture.
namespace nerode {

/// For `nerode draw`. Throws InputError if the file cannot be read, or has no picture for that word.
[[nodiscard]] std::optional<Block> draw_file(const Topic& topic, const Source& file,
                                             const Conventions& conventions,
                                             const std::optional<std::string>& word);

/// Adds a student's machine to the outcome's pictures, with its run on the word marked if the problem's
/// feedback allows counterexamples.
void draw_machine(const Topic& topic, const Machine& machine, const std::optional<Word>& word,
                  const ProblemSettings& settings, Outcome& outcome);

/// The same for the outcome's first counterexample.
void draw_answer(const LanguageTask& task, const Machine& answer, Outcome& outcome);

/// Lets the practice page draw an answer and run it on words.
void offer_preview(const Topic& topic, const Alphabet& alphabet, Preparation& preparation);

/// Marks a run in a graph. Only the steps that a trace can show are listed by number.
class RunMarker {
 public:
  /// The graph must outlive the marker.
  RunMarker(Graph& graph, std::uint64_t last_step) : graph_(graph), last_step_(last_step) {}

  void reach(std::uint32_t node, std::uint64_t step);
  /// Also reaches the node that the edge leads to.
  void take(std::uint32_t edge, std::uint64_t step);
  /// A whole run, by its edges.
  void follow(std::uint32_t start, std::span<const std::uint32_t> edges);

 private:
  void list(std::uint64_t step, std::vector<std::uint32_t>& steps) const;

  Graph& graph_;
  std::uint64_t last_step_;
};

}  // namespace nerode
