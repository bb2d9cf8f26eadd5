#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "host/workers/pool.h"
#include "schemas/report.pb.h"

/// Where the parts of a picture go. Graphviz is told sizes and never texts, so that a layout depends on no
/// font, and graphs of one shape share it.
namespace nerode::host {

/// Of the monospaced text in pictures, in CSS pixels.
inline constexpr double kCharacterWidth = 8.4;
inline constexpr double kLineHeight = 16.8;

/// In CSS pixels, from the top left.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

/// The edges from one node to another, which are drawn as one.
struct Arrow {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::vector<const pb::Graph::Edge*> edges;
  /// Those with a label, as they are written: short ones in a row, and others below each other.
  std::vector<std::vector<const pb::Graph::Edge*>> lines;

  [[nodiscard]] bool is_marked() const;
};

/// They point into the graph. An edge that names no node is left out.
[[nodiscard]] std::vector<Arrow> arrows_of(const pb::Graph& graph);

/// A long label is cut short.
[[nodiscard]] std::string shown_label(const std::string& label);

struct Layout {
  struct Node {
    Point centre;
    Point size;
  };
  struct Line {
    /// A start, and three points for each piece of a Bézier curve.
    std::vector<Point> curve;
    /// Of the arrowhead, which begins where the curve ends. Without one, the two are equal.
    Point tip;
    Point label;
  };
  Point size;
  std::vector<Node> nodes;
  /// One for each start node.
  std::vector<Line> entries;
  /// One for each of `arrows_of`.
  std::vector<Line> arrows;
};

struct TreeLayout {
  struct Node {
    Point centre;
    std::optional<std::size_t> parent;
    bool is_leaf = true;
  };
  Point size;
  std::vector<Node> nodes;
};

/// Leaves stand in their order, so that they spell the word.
[[nodiscard]] TreeLayout layout_of(const pb::Tree& tree);

struct DrawingLimits {
  /// The time that Graphviz takes grows quickly with these two.
  int nodes = 64;
  std::size_t arrows = 160;
  /// A machine that is wider from left to right is laid out downwards, if that helps.
  double width = 800;
  GuardLimits guard;
};

/// Loads Graphviz, unless that has been done. Processes that are forked afterwards need not each load it.
/// Returns false if its module is not installed.
bool load_graphviz();
/// Throws UserError, with the cause, in place of returning false.
void require_graphviz();

/// Lays out each shape once. Not for several threads.
class Layouts {
 public:
  /// Each layout gets a guarded process, forked from one of the `workers` or else from the caller. Workers
  /// are forked here, so make it while the process is small.
  explicit Layouts(std::size_t workers = 0, DrawingLimits limits = {});
  /// For a caller that is guarded itself, and may crash.
  [[nodiscard]] static Layouts in_this_process();

  [[nodiscard]] bool is_too_large(const pb::Graph& graph) const;
  /// Nothing if the graph is too large or Graphviz fails.
  [[nodiscard]] std::optional<Layout> of(const pb::Graph& graph);

  /// Notes the graphs that `of` will be asked for, which `work_ahead` then lays out side by side.
  void expect(const pb::ProblemResult& result);
  void work_ahead();

 private:
  struct Unguarded {};
  explicit Layouts(Unguarded /*tag*/) {}

  void expect(const std::string& shape);

  DrawingLimits limits_;
  std::optional<WorkerPool> pool_;
  /// Graphviz's numbers by shape. None where it failed.
  std::unordered_map<std::string, std::vector<float>> placed_;
  std::size_t bytes_placed_ = 0;
  std::vector<std::string> expected_;
};

}  // namespace nerode::host
