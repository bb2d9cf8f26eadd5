#include "plugins/common/formats/notations/edges.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

bool is_one_name(Text text) {
  return is_letter_or_digit(text) && text.find_first_of(" \t,;:") == Text::npos;
}

std::optional<Edge> edge_with_label_behind(Text statement) {
  const std::optional<Sides> sides = sides_at(statement, {"-->", "->", "→"});
  if (!sides || !is_one_name(sides->left)) return std::nullopt;
  const std::optional<Sides> rest = sides_at(sides->right, {": ", " on ", " bei "});
  if (!rest || !is_one_name(rest->left) || rest->right.empty()) return std::nullopt;
  return Edge{sides->left, rest->left, without_leading(rest->right, "input eingabe")};
}

std::optional<Edge> edge_with_label_inside(Text statement) {
  const std::size_t shaft = statement.find(" -");
  const std::size_t tip = statement.rfind("->");
  if (shaft == Text::npos || tip == Text::npos || tip <= shaft + 1) return std::nullopt;
  Text label = statement.substr(shaft + 1, tip - shaft - 1);
  label.remove_prefix(std::min(label.find_first_not_of('-'), label.size()));
  label = trim(label.substr(0, label.find_last_not_of('-') + 1));
  const Edge edge{trim(statement.substr(0, shaft)), trim(statement.substr(tip + 2)), label};
  const bool is_label = label.find_first_of(",/") != Text::npos && !label.starts_with('>');
  return is_label && is_one_name(edge.from) && is_one_name(edge.to) ? std::optional(edge) : std::nullopt;
}

/// What a label reads, and what it puts on the stack or the tape.
std::pair<Texts, Texts> halves_of(Text label, MachineType type) {
  label = inside_tuple(label).value_or(label);
  if (const std::optional<Sides> sides = sides_at(label, {"->", "→", "/", "|", ";"}))
    return {items_in(sides->left), items_in(sides->right)};
  const Texts items = items_in(label);
  if (items.size() != 3) return {};
  const auto middle = items.begin() + (type == MachineType::kPushdown ? 2 : 1);
  return {{items.begin(), middle}, {middle, items.end()}};
}

MachineType type_of_label(Text label) {
  const auto [read, put] = halves_of(label, MachineType::kTuring);
  if (!put.empty() && is_among(put.back(), "L R")) return MachineType::kTuring;
  return read.size() == 2 && put.size() == 1 ? MachineType::kPushdown : MachineType::kFinite;
}

}  // namespace

std::optional<Edge> edge_in(Text statement, MachineType type) {
  if (const std::optional<Edge> edge = edge_with_label_behind(statement)) return edge;
  // The readers of the other types know `p -a-> q`.
  const bool has_memory = type == MachineType::kPushdown || type == MachineType::kTuring;
  return has_memory ? edge_with_label_inside(statement) : std::nullopt;
}

void read_edge(Text statement, const Edge& edge, Draft& draft) {
  const MachineType type = draft.type() == MachineType::kUnknown ? type_of_label(edge.label) : draft.type();
  if (type == MachineType::kFinite || type == MachineType::kTransducer) {
    draft.write(statement, {edge.from, " ", edge.label, " -> ", edge.to});
    return;
  }
  const auto [read, put] = halves_of(edge.label, type);
  const bool fits = type == MachineType::kPushdown
                        ? read.size() == 2 && !put.empty() && !has(from_to(put.front(), put.back()), ',')
                        : !read.empty() && (put.size() == 1 || put.size() == 2);
  if (!fits || has_arrow_outside_brackets(from_to(put.front(), put.back())))
    draft.fail_at(statement, say::kEdgeLabel(abbreviated(edge.label), draft.example()));
  if (type == MachineType::kPushdown) {
    draft.write(statement, {edge.from, " ", read[0], " ", read[1], " -> ", edge.to, " ",
                            from_to(put.front(), put.back())});
    return;
  }
  // `a, b -> R` is a move for each symbol, which stays on the tape.
  for (const Text symbol : read) {
    const Text written = put.size() == 1 ? symbol : put.front();
    draft.write(statement, {edge.from, " ", symbol, " -> ", edge.to, " ", written, " ", put.back()});
  }
}

}  // namespace nerode::notations
