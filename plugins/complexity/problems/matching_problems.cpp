#include <algorithm>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {
namespace {

/// Sides of equal size, and pairs or triples with one member from each.
struct Sides {
  std::uint32_t count = 2;
  std::uint32_t size = 0;
  std::vector<Indices> tuples;

  /// A program sees the members numbered through, side after side.
  [[nodiscard]] Value value() const {
    std::vector<Indices> named = tuples;
    for (Indices& tuple : named) {
      for (std::uint32_t side = 0; side < count; ++side) tuple[side] += side * size + 1;
    }
    const auto side = [&](std::uint32_t index) { return range_value(size, index * size + 1); };
    if (count == 3)
      return Value::Record{{"x", side(0)}, {"y", side(1)}, {"z", side(2)}, {"triples", list_value(named)}};
    return Value::Record{{"left", side(0)},
                         {"right", side(1)},
                         {"vertices", range_value(2 * size)},
                         {"edges", list_value(named)}};
  }

  /// Without the given member of each side.
  [[nodiscard]] Sides without_members(const Indices& gone) const {
    Sides rest{count, size - 1, {}};
    for (Indices tuple : tuples) {
      bool kept = true;
      for (std::uint32_t side = 0; side < count; ++side) {
        kept = kept && tuple[side] != gone[side];
        if (tuple[side] > gone[side]) --tuple[side];
      }
      if (kept) rest.tuples.push_back(std::move(tuple));
    }
    return rest;
  }
};

class Matching : public Instance {
 public:
  [[nodiscard]] Counts counts() const override {
    Counts counts{0, tuples_.size()};
    for (const Names& side : sides_) counts.n += side.size();
    return counts;
  }

  [[nodiscard]] CertificateForm form() const override {
    CertificateForm form{.by_position = true};
    for (std::uint32_t i = 0; i < tuples_.size(); ++i) form.items.push_back(item(i));
    return form;
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    Cnf cnf(budget, static_cast<int>(tuples_.size()));
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      std::vector<Literals> through(sides_[side].size());
      for (std::uint32_t i = 0; i < tuples_.size(); ++i) through[tuples_[i][side]].push_back(chosen(i));
      Literals matched;
      for (const Literals& choices : through) {
        add_at_most_one(cnf, choices);
        matched.push_back(define_or(cnf, choices));
      }
      add_at_least(cnf, matched, goal == Goal::kNone ? std::ssize(matched) : bound);
    }
    return find_subset(cnf, count_of(tuples_), budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& matching) const override {
    std::optional<Message> left_out;
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      std::vector<std::optional<std::uint32_t>> owner(sides_[side].size());
      for (const std::uint32_t i : matching) {
        const std::uint32_t member = tuples_[i][side];
        if (owner[member])
          return say::kFlawOverlap(label_of(item(*owner[member])), label_of(item(i)),
                                   sides_[side].label(member));
        owner[member] = i;
      }
      for (std::uint32_t member = 0; member < owner.size() && goal == Goal::kNone; ++member) {
        if (!owner[member] && !left_out) left_out = say::kFlawUncovered(sides_[side].label(member));
      }
    }
    return left_out;
  }

  [[nodiscard]] std::vector<Value> smaller() const override {
    const Sides whole{count_of(sides_), sides_[0].size(), tuples_};
    std::vector<Value> all;
    if (whole.size > 1) {
      for (const Indices& tuple : tuples_) all.push_back(whole.without_members(tuple).value());
      for (std::uint32_t i = 0; i < whole.size; ++i)
        all.push_back(whole.without_members(Indices(whole.count, i)).value());
    }
    for (std::vector<Indices>& fewer : shorter_lists(tuples_))
      all.push_back(Sides{whole.count, whole.size, std::move(fewer)}.value());
    return all;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& matching) const override {
    if (tuples_.empty() || tuples_.size() > kMostDrawn) return std::nullopt;
    Table table{.headings = {keys_.begin(), keys_.end()}};
    for (std::uint32_t i = 0; i < tuples_.size(); ++i) {
      std::vector<Table::Cell>& row = table.rows.emplace_back();
      for (std::size_t side = 0; side < sides_.size(); ++side)
        row.push_back({sides_[side].label(tuples_[i][side]), matching && has(*matching, i)});
    }
    return table;
  }

 protected:
  void read(const Value& value, std::vector<std::string_view> keys, std::string_view tuples, Budget& budget) {
    keys_ = std::move(keys);
    for (const std::string_view key : keys_) sides_.emplace_back(value, key, budget);
    std::vector<const Names*> sides;
    sides.reserve(sides_.size());
    for (const Names& side : sides_) sides.push_back(&side);
    tuples_ = tuples_field(value, tuples, sides);
  }

 private:
  [[nodiscard]] Value item(std::uint32_t index) const {
    Value::List members;
    for (std::size_t side = 0; side < sides_.size(); ++side)
      members.push_back(sides_[side].values()[tuples_[index][side]]);
    return members;
  }

  std::vector<std::string_view> keys_;
  std::vector<Names> sides_;
  std::vector<Indices> tuples_;
};

/// Finds the sides of a graph that is given by `vertices` and `edges` alone.
Value with_sides(const Value& graph, Budget& budget) {
  const Names vertices(graph, "vertices", budget);
  std::vector<Indices> around(vertices.size());
  for (const Indices& edge : tuples_field(graph, "edges", {&vertices, &vertices})) {
    around[edge[0]].push_back(edge[1]);
    around[edge[1]].push_back(edge[0]);
  }
  std::vector<std::optional<bool>> is_right(vertices.size());
  std::array<Value::List, 2> sides;
  for (std::uint32_t start = 0; start < vertices.size(); ++start) {
    Indices open;
    if (!is_right[start].has_value()) open = {start};
    is_right[start] = is_right[start].value_or(false);
    for (std::size_t i = 0; i < open.size(); ++i) {
      const std::uint32_t u = open[i];
      for (const std::uint32_t v : around[u]) {
        if (is_right[v] == is_right[u])
          throw BadInstance(say::kInstanceOddCycle(vertices.label(u), vertices.label(v)));
        if (!is_right[v].has_value()) open.push_back(v);
        is_right[v] = !*is_right[u];
      }
    }
    sides[*is_right[start] ? 1 : 0].push_back(vertices.values()[start]);
  }
  return Value::Record{{"left", sides[0]}, {"right", sides[1]}, {"edges", field(graph, "edges")}};
}

class BipartiteMatching final : public Matching {
 public:
  BipartiteMatching(const Value& value, const Variant& /*variant*/, Budget& budget) {
    const bool sides_given = value.find("left") != nullptr || value.find("vertices") == nullptr;
    Value graph = sides_given ? value : with_sides(value, budget);
    const Names left(graph, "left", budget);
    const Names right(graph, "right", budget);
    Value::List edges = list_field(graph, "edges");
    for (Value& edge : edges) {
      const auto* ends = edge.as<Value::List>();
      if (ends == nullptr || ends->size() != 2 || (left.find(ends->front()) && right.find(ends->back())))
        continue;
      if (right.find(ends->front()) && left.find(ends->back()))
        edge = Value::List{ends->back(), ends->front()};
    }
    graph.set("edges", std::move(edges));
    read(graph, {"left", "right"}, "edges", budget);
  }
};

class TripleMatching final : public Matching {
 public:
  TripleMatching(const Value& value, const Variant& /*variant*/, Budget& budget) {
    read(value, {"x", "y", "z"}, "triples", budget);
  }
};

template <std::uint32_t kSides>
Value list_matchings(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  Sides sides{kSides, level, {}};
  Odometer members;
  do {
    Indices tuple(kSides);
    for (std::uint32_t& member : tuple) member = members.below(level);
    if (dice.one_in(2)) sides.tuples.push_back(std::move(tuple));
  } while (members.advance());
  return sides.value();
}

/// Without a hidden matching, each member still lies in some tuple, so that a no is not obvious.
template <std::uint32_t kSides>
Value generate_matching(Dice& dice, const Aim& aim, const Variant& /*variant*/) {
  Sides sides{kSides, aim.hard ? aim.scale : aim.scale / 2 + 2, {}};
  const std::uint32_t more = aim.hard ? sides.size : dice.below(sides.size + 1);
  for (std::uint32_t round = 0; round < kSides; ++round) {
    for (std::uint32_t i = 0; i < (aim.planted && round > 0 ? more : sides.size); ++i) {
      Indices& tuple = sides.tuples.emplace_back(kSides, i);
      for (std::uint32_t side = 0; side < kSides; ++side) {
        if (aim.planted ? round > 0 : side != round) tuple[side] = dice.below(sides.size);
      }
    }
  }
  for (std::uint32_t side = 0; side < kSides; ++side) {
    const Indices names = dice.order(sides.size);
    for (Indices& tuple : sides.tuples) tuple[side] = names[tuple[side]];
  }
  sort_unique(sides.tuples);
  dice.shuffle(sides.tuples);
  return sides.value();
}

}  // namespace

std::vector<Problem> matching_problems() {
  return {{.name = "bipartite-matching",
           .family = Family::kMatching,
           .fields = {"left", "right", "vertices", "edges"},
           .goal = Goal::kAtLeast,
           .in_p = true,
           .read = read_as<BipartiteMatching>,
           .list = list_matchings<2>,
           .generate = generate_matching<2>},
          {.name = "3d-matching",
           .family = Family::kMatching,
           .fields = {"x", "y", "z", "triples"},
           .read = read_as<TripleMatching>,
           .list = list_matchings<3>,
           .generate = generate_matching<3>}};
}

}  // namespace nerode::complexity
