#include "host/render/messages.h"

#include <span>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/render/phrases.h"
#include "schemas/report.pb.h"

namespace nerode::host {
namespace {

/// A mark must show without colour too.
Span marked(const std::string& text, bool is_marked) {
  return is_marked ? Span{'>' + text + '<', Ink::kBad} : Span{text};
}

Row headings(const google::protobuf::RepeatedPtrField<std::string>& titles) {
  Row row;
  for (const std::string& title : titles) row.push_back({title, Ink::kFaint});
  return row;
}

std::vector<Row> rows_of(const pb::Table& table) {
  std::vector<Row> rows;
  if (!table.headings().empty()) rows.push_back(headings(table.headings()));
  for (const pb::Table::Row& row : table.rows()) {
    rows.emplace_back();
    for (const pb::Table::Cell& cell : row.cells()) rows.back().push_back(marked(cell.text(), cell.marked()));
  }
  return rows;
}

std::vector<Row> rows_of(const pb::Trace& trace) {
  std::vector<Row> rows{headings(trace.headings())};
  rows.front().insert(rows.front().begin(), {say::kHeadingStep(), Ink::kFaint});
  std::optional<std::uint64_t> expected;
  for (const pb::Trace::Step& step : trace.steps()) {
    if (expected && step.number() != expected) rows.push_back({{"⋮", Ink::kFaint}});
    expected = step.number() + 1;
    rows.push_back({{step.number(), Ink::kFaint}});
    for (const std::string& cell : step.cells()) rows.back().push_back({cell});
  }
  return rows;
}

std::vector<Row> rows_of(const pb::Graph& graph) {
  std::vector<Row> rows(graph.nodes_size());
  std::vector<std::vector<std::string>> neighbours(rows.size());
  for (const pb::Graph::Edge& edge : graph.edges()) {
    if (edge.from() >= rows.size() || edge.to() >= rows.size()) continue;
    const std::string& target = graph.nodes(static_cast<int>(edge.to())).label();
    const std::string text = edge.label().empty() ? target : target + " (" + edge.label() + ')';
    neighbours[edge.from()].push_back(marked(text, edge.marked()).text.text());
  }
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const pb::Graph::Node& node = graph.nodes(i);
    const std::string label = (node.start() ? "→" : "") + node.label() + (node.accepting() ? "*" : "");
    rows[i] = {marked(label, node.marked())};
    if (!neighbours[i].empty())
      rows[i].push_back({(graph.directed() ? "→ " : "– ") + join(neighbours[i], ", ")});
  }
  return rows;
}

void render_tree(const pb::Tree& tree, std::size_t indent, Page& page) {
  constexpr std::uint32_t kDeepestDrawn = 100;
  // Backwards, because whether a line goes on depends on the siblings further down.
  std::vector<Row> rows(tree.nodes_size());
  std::vector<bool> sibling_follows;
  for (int i = tree.nodes_size(); i-- > 0;) {
    const std::uint32_t depth = std::min(tree.nodes(i).depth(), kDeepestDrawn);
    sibling_follows.resize(depth + 1);
    std::string branches;
    for (std::uint32_t level = 1; level < depth; ++level) branches += sibling_follows[level] ? "│  " : "   ";
    if (depth > 0) branches += sibling_follows[depth] ? "├─ " : "└─ ";
    sibling_follows[depth] = true;
    rows[i] = {{branches, Ink::kFaint}, marked(tree.nodes(i).label(), tree.nodes(i).marked())};
  }
  for (const Row& row : rows) page.line(indent, row);
}

void render_source(const pb::Message& message, std::size_t indent, Page& page) {
  const std::string number = std::to_string(message.line());
  const SourceExcerpt excerpt = excerpt_of(message);
  page.line(indent, {{number + " | ", Ink::kFaint}, {excerpt.before + excerpt.rest}});
  if (message.column() == 0) return;
  std::size_t width = 0;
  for (const std::string_view character : characters(excerpt.before))
    width += is_control(character) ? 1 : display_width(character);
  page.line(indent + number.size(), {{" | ", Ink::kFaint}, {std::string(width, ' ')}, {"^", Ink::kBad}});
}

Span label_of(const pb::Message& message) {
  if (message.severity() == pb::Message::ERROR) return {say::kLabelError(), Ink::kBad};
  if (message.severity() == pb::Message::WARNING) return {say::kLabelWarning(), Ink::kCaution};
  return {say::kLabelNote(), Ink::kBold};
}

std::string place_of(const pb::Message& message) {
  std::string place = message.file();
  if (message.line() > 0) place += ':' + std::to_string(message.line());
  if (message.line() > 0 && message.column() > 0) place += ':' + std::to_string(message.column());
  return place.empty() ? place : place + ": ";
}

}  // namespace

SourceExcerpt excerpt_of(const pb::Message& message) {
  constexpr std::size_t kLongestWhole = 300;
  constexpr std::size_t kShownEachSide = 40;
  const std::vector<std::string_view> all = characters(message.source_line());
  const std::size_t at = std::min<std::size_t>(std::max(message.column(), 1U) - 1, all.size());
  const std::size_t reach = message.source_line().size() > kLongestWhole ? kShownEachSide : all.size();
  const std::size_t first = at - std::min(at, reach);
  const std::size_t end = std::min(all.size(), at + reach);
  const std::span line(all);
  return {(first > 0 ? "…" : "") + join(line.subspan(first, at - first), ""),
          join(line.subspan(at, end - at), "") + (end < all.size() ? "…" : "")};
}

void render_block(const pb::Block& block, std::size_t indent, Page& page) {
  if (block.has_listing()) page.listing(indent, block.listing());
  if (block.has_table()) page.columns(indent, rows_of(block.table()));
  if (block.has_trace()) page.columns(indent, rows_of(block.trace()));
  if (block.has_graph()) page.columns(indent, rows_of(block.graph()));
  if (block.has_tree()) render_tree(block.tree(), indent, page);
}

void render_message(const pb::Message& message, std::size_t indent, Page& page) {
  page.line(indent, {{place_of(message), Ink::kBold}, label_of(message), {": "}, {message.text()}});
  if (!message.source_line().empty()) render_source(message, indent + 2, page);
  for (int i = 0; i < message.blocks_size(); ++i) {
    if (i > 0) page.blank_line();
    render_block(message.blocks(i), indent + 4, page);
  }
}

void print_remarks(const std::vector<Remark>& remarks, Locale locale) {
  Page page(locale, colour_of(stderr));
  for (const Remark& remark : remarks) {
    pb::Message message;
    write_remark(remark, locale, message);
    render_message(message, 0, page);
  }
  print(stderr, page.text());
}

}  // namespace nerode::host
