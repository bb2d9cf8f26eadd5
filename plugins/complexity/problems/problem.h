#pragma once

#include <memory>
#include <optional>
#include <span>

#include "checkers/support/dice.h"
#include "plugins/complexity/problems/fields.h"
#include "plugins/complexity/theory/sat.h"

namespace nerode::complexity {

/// What courses differ on. Each problem heeds the members for its family.
struct Variant {
  // Clauses.
  std::uint32_t min_literals = 0;
  std::uint32_t max_literals = UINT32_MAX;
  /// Whether a variable may occur twice in one clause.
  bool repeats = true;
  // Graphs.
  bool isolated_vertices = true;
  // Hamiltonian cycles and paths.
  bool directed = false;
  /// Whether a path must lead from `s` to `t`.
  bool endpoints = false;
};

/// What the entries of a certificate mean.
enum class Shape {
  /// 0 or 1 for each item.
  kAssignment,
  /// Different items, in any order.
  kSubset,
  /// A colour, from 0, for each item.
  kColoring,
  /// Each item once.
  kOrder,
  /// Any items in a row.
  kWord,
};
using Certificate = Indices;

struct CertificateForm {
  Shape shape = Shape::kSubset;
  /// The variables, vertices, numbers, sets, edges or symbols that a certificate speaks of.
  Value::List items;
  /// Whether a program names an item by its position, since items may be equal.
  bool by_position = false;
  /// Whether the items are sets, which a person may write out or give by their numbers.
  bool items_are_sets = false;
  /// Whether an order is a cycle, whose start a person may repeat at its end.
  bool closed = false;
  /// No word that is longer can be a certificate.
  std::uint32_t longest = 0;
};

/// The two sizes of an instance, such as vertices and edges.
struct Counts {
  std::uint64_t n = 0;
  std::uint64_t m = 0;

  [[nodiscard]] std::uint64_t size() const { return n + m; }
};

/// An instance that was found valid.
class Instance {
 public:
  virtual ~Instance() = default;

  [[nodiscard]] virtual Counts counts() const = 0;
  [[nodiscard]] virtual CertificateForm form() const = 0;

  /// A certificate from the SAT encoding, or nothing for a no-instance. Callers use `solve`.
  [[nodiscard]] virtual std::optional<Certificate> search(Budget& budget) const = 0;
  /// The first constraint that is broken, but for the bound. It shares no code with `search`.
  /// Requires: the certificate has the instance's form.
  [[nodiscard]] virtual std::optional<Message> flaw(const Certificate& certificate) const = 0;
  /// What the bound is about.
  [[nodiscard]] virtual std::int64_t score(const Certificate& certificate) const {
    return std::ssize(certificate);
  }

  /// Simpler instances, the simplest first, without their field `k`. Requires: it was generated.
  [[nodiscard]] virtual std::vector<Value> smaller() const = 0;
  /// Nothing if it is too large to take in, or if its fields say it all.
  [[nodiscard]] virtual std::optional<Block> draw(const std::optional<Certificate>& certificate) const = 0;

  Goal goal = Goal::kNone;
  std::int64_t bound = 0;
};
using InstancePtr = std::unique_ptr<Instance>;

/// What a generator is asked for.
struct Aim {
  /// The number of variables, vertices or the like: at least 3.
  std::uint32_t scale = 3;
  /// Whether to hide a solution in it. Otherwise a no-instance should be likely.
  bool planted = false;
  /// Only of the sort that is hard to solve, and whose size follows the scale evenly.
  bool hard = false;
};

/// Decides which members of a Variant apply, and what a small instance is.
enum class Family { kClauses, kGates, kGraph, kCycle, kPath, kMatching, kSets, kNumbers, kExpressions };

struct Problem {
  std::string_view name;
  Family family;
  /// Those that an instance can have, but for `k`.
  std::vector<std::string_view> fields;
  /// Unless kNone, instances have a bound `k`, which the functions below leave to their callers.
  Goal goal = Goal::kNone;
  bool in_p = false;
  /// The most literals in a clause that it allows, and that it is given by default.
  std::uint32_t widest = UINT32_MAX;
  std::uint32_t widest_given = widest;

  InstancePtr (*read)(const Value& value, const Variant& variant, Budget& budget) = nullptr;
  /// With an Odometer, each instance of one size, from 1 on. Nil where the decisions lead to none.
  Value (*list)(Dice& dice, std::uint32_t level, const Variant& variant) = nullptr;
  /// Near the threshold between yes and no.
  Value (*generate)(Dice& dice, const Aim& aim, const Variant& variant) = nullptr;
};

/// For Problem::read.
template <class Type>
[[nodiscard]] InstancePtr read_as(const Value& value, const Variant& variant, Budget& budget) {
  return std::make_unique<Type>(value, variant, budget);
}

[[nodiscard]] const std::vector<Problem>& all_problems();

/// A problem as one course defines it.
struct Definition {
  const Problem* problem = nullptr;
  Variant variant;

  /// All that an instance can have.
  [[nodiscard]] std::vector<std::string_view> fields() const;
  /// Throws BadInstance.
  [[nodiscard]] InstancePtr read(const Value& value, Budget& budget) const;
};

/// All that the problem allows, for instances that a person or a program wrote.
[[nodiscard]] Definition as_accepted(const Problem& problem);
/// Without the degenerate cases that a textbook proof leaves out, for instances that a program is given.
[[nodiscard]] Definition as_given(const Problem& problem);

/// The first constraint that the certificate breaks, the bound included.
[[nodiscard]] std::optional<Message> check(const Instance& instance, const Certificate& certificate);
/// A certificate that has passed `check`, or nothing for a no-instance.
[[nodiscard]] std::optional<Certificate> solve(const Instance& instance, Budget& budget);
/// The best certificate whatever the bound, or nothing if there is none at all. The bound is left changed.
[[nodiscard]] std::optional<Certificate> optimise(Instance& instance, Budget& budget);

/// For encodings whose first variables stand for the items.
[[nodiscard]] std::optional<Certificate> find_assignment(const Cnf& cnf, std::uint32_t items, Budget& budget);
[[nodiscard]] std::optional<Certificate> find_subset(const Cnf& cnf, std::uint32_t items, Budget& budget);
/// At most `most` items, among them one of each group.
[[nodiscard]] std::optional<Certificate> find_hitting_set(const std::vector<Indices>& groups,
                                                          std::uint32_t items, std::int64_t most,
                                                          Budget& budget);
/// The literal for an item in such an encoding.
[[nodiscard]] inline Literal chosen(std::uint32_t item) {
  return static_cast<Literal>(item) + 1;
}
[[nodiscard]] std::vector<Literal> chosen(const Indices& items);
[[nodiscard]] std::vector<Literal> all_chosen(std::uint32_t items);

/// For each item, whether the subset has it.
[[nodiscard]] std::vector<bool> members_of(const Certificate& subset, std::size_t items);
[[nodiscard]] CertificateForm assignment_form(int variables);

/// More rows or vertices than this are not drawn.
inline constexpr std::size_t kMostDrawn = 30;

}  // namespace nerode::complexity
