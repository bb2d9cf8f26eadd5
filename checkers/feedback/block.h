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
  struct Step {
    std::uint64_t number = 0;
    std::vector<Message> cells;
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
  };
  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::string label;
    bool marked = false;
  };
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  bool directed = true;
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
