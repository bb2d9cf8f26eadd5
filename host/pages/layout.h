#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "host/workers/pool.h"
#include "schemas/report.pb.h"

/// Where the parts of a graph go. Graphviz is told sizes and never texts, so that a layout depends on no
/// font, and graphs of one shape share it.
namespace nerode::host {

/// In CSS pixels, from the top left.
struct Point {
  double x = 0;
  double y = 0;
};

struct Layout {
  struct Node {
    Point centre;
    Point size;
  };
  struct Edge {
    /// A start, and three points for each piece of a Bézier curve.
    std::vector<Point> curve;
    /// Of the arrowhead, which begins where the curve ends.
    std::optional<Point> tip;
    Point label;
  };
  Point size;
  /// As in the graph.
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

/// The time that Graphviz takes grows quickly with these.
struct DrawingLimits {
  int nodes = 60;
  int edges = 150;
};

/// Loads Graphviz, unless that has been done. Processes that are forked afterwards need not each load it.
/// Returns false if its module is not installed.
bool load_graphviz();

/// Lays out each shape once, in a guarded process. Not for several threads.
class Layouts {
 public:
  /// With `workers`, make it while the process is small: they are forked here.
  explicit Layouts(std::size_t workers = 0, DrawingLimits limits = {});

  [[nodiscard]] bool is_too_large(const pb::Graph& graph) const;
  /// Nothing if the graph is too large or Graphviz fails.
  [[nodiscard]] std::optional<Layout> of(const pb::Graph& graph);

  /// Notes the graphs that `of` will be asked for, which `work_ahead` then lays out side by side.
  void expect(const pb::ProblemResult& result);
  void work_ahead();

 private:
  DrawingLimits limits_;
  WorkerPool pool_;
  /// By the hash of the shape. Empty where Graphviz failed.
  std::unordered_map<std::string, std::string> placed_;
  std::vector<std::string> expected_;
};

}  // namespace nerode::host
