#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "checkers/messages/message.h"

/// What feedback can show besides sentences. These mirror the blocks of schemas/report.proto.
namespace nerode {

struct Listing {
  std::string text;
};

struct Table {
  struct Cell {
    Message text;
    bool marked = false;
  };
  std::vector<Message> headings;
  std::vector<std::vector<Cell>> rows;
};

struct Trace {
  struct Tape {
    std::vector<std::string> cells;
    std::uint32_t head = 0;
  };
  struct Step {
    std::uint64_t number = 0;
    std::vector<Message> cells;
    /// What `cells` says in words, for drawing.
    std::vector<Tape> tapes;
  };
  std::vector<Message> headings;
  std::vector<Step> steps;
};

struct Graph {
  struct Node {
    std::string label;
    bool start = false;
    bool accepting = false;
    bool marked = false;
    /// The numbers of the steps of the marked run that end here.
    std::vector<std::uint32_t> steps;
  };
  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::string label;
    bool marked = false;
    /// The numbers of the steps of the marked run that take it.
    std::vector<std::uint32_t> steps;
  };
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  bool directed = true;
  /// Every edge leads upwards and has no arrowhead, as in a Hasse diagram.
  bool upward = false;
};

/// Nodes in preorder.
struct Tree {
  struct Node {
    std::string label;
    std::uint32_t depth = 0;
    bool marked = false;
  };
  std::vector<Node> nodes;
};

using Block = std::variant<Listing, Table, Trace, Graph, Tree>;

/// A trace of `rows` steps, numbered from 0, with the middle of a long one left out.
/// `cells_of` is called in order, and only for the steps that are shown.
[[nodiscard]] Trace make_trace(std::vector<Message> headings, std::uint64_t rows,
                               const std::function<std::vector<Message>(std::uint64_t)>& cells_of);

}  // namespace nerode
