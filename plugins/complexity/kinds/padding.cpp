#include "plugins/complexity/kinds/padding.h"

#include "plugins/complexity/problems/clauses.h"

namespace nerode::complexity {
namespace {

/// With more clauses or vertices, an image is too large to decide.
constexpr std::uint32_t kMostFiller = 300;
constexpr std::uint32_t kLargestGeneratedPast = 130;

const Value::List& rows_in(const Value& instance, std::string_view field) {
  return *instance.find(field)->as<Value::List>();
}

int entry_of(const Value& value) {
  return static_cast<int>(*value.as<std::int64_t>());
}

/// Clauses on the first variables that hold, also as not-all-equal, if just the odd ones are true.
std::vector<Literals> filler_clauses(int variables, std::uint32_t count, const Variant& variant) {
  const int width = static_cast<int>(std::clamp(2U, variant.min_literals, variant.max_literals));
  std::vector<Literals> clauses;
  for (int first = 0; width <= variables && clauses.size() < count; ++first) {
    Literals& clause = clauses.emplace_back();
    for (int place = 1; place <= width; ++place) clause.push_back(first % (variables - width + 1) + place);
  }
  return clauses;
}

Value padded_formula(const Value& core, std::uint32_t count, const Variant& variant, Dice& dice) {
  const int offset = static_cast<int>(count - dice.below(3));
  Clauses formula{offset + entry_of(*core.find("variables")), {}};
  if (count <= kMostFiller && dice.one_in(3)) formula.clauses = filler_clauses(offset, count, variant);
  // A variable that keeps its name meets those that a program folds onto it, as by `% 100`.
  const int kept = formula.clauses.empty() && dice.one_in(3) ? 2 : 0;
  for (const Value& row : rows_in(core, "clauses")) {
    Literals& clause = formula.clauses.emplace_back();
    for (const Value& entry : *row.as<Value::List>()) {
      const int literal = entry_of(entry);
      const int shift = std::abs(literal) <= kept ? 0 : offset - kept;
      clause.push_back(literal < 0 ? literal - shift : literal + shift);
    }
  }
  return formula.value();
}

/// Edges on the first vertices that keep the optimum small, since the solver approaches it one by one: a
/// star, or for an independent set a few cliques.
Value::List filler_edges(const Problem& problem, int vertices) {
  constexpr int kCliqueSize = 16;
  const bool in_cliques = problem.name == "independent-set";
  Value::List edges;
  for (int to = 2; to <= vertices; ++to) {
    const int first = in_cliques ? to - (to - 1) % kCliqueSize : 1;
    for (int from = first; from < (in_cliques ? to : 2); ++from) edges.emplace_back(Value::List{from, to});
  }
  return edges;
}

Value padded_graph(const Problem& problem, const Value& core, std::uint32_t count, Dice& dice) {
  const int offset = static_cast<int>(count - dice.below(3));
  Value::List edges = filler_edges(problem, offset);
  for (const Value& edge : rows_in(core, "edges")) {
    const Value::List& ends = *edge.as<Value::List>();
    edges.emplace_back(Value::List{offset + entry_of(ends[0]), offset + entry_of(ends[1])});
  }
  const auto size = static_cast<std::uint32_t>(offset + std::ssize(rows_in(core, "vertices")));
  return Value::Record{{"vertices", range_value(size)}, {"edges", std::move(edges)}};
}

}  // namespace

Value instance_past(const Definition& definition, std::uint32_t count, bool planted, Dice& dice) {
  const Problem& problem = *definition.problem;
  const auto generated = [&](std::uint32_t scale) {
    return problem.generate(dice, {.scale = scale, .planted = planted}, definition.variant);
  };
  if (problem.family == Family::kClauses)
    return padded_formula(generated(dice.between(3, 6)), count, definition.variant, dice);
  if (problem.family == Family::kGraph)
    return count > kMostFiller ? Value() : padded_graph(problem, generated(dice.between(3, 6)), count, dice);
  if (count > kLargestGeneratedPast) return {};
  // A matching is generated with half as many on each side.
  return generated((problem.family == Family::kMatching ? 2 * count : count) + dice.between(1, 4));
}

}  // namespace nerode::complexity
