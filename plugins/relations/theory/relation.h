#pragma once

#include <bitset>
#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

/// Binary relations on a small set, as matrices of bits. No operation costs more than n² row operations.
namespace nerode::relations {

inline constexpr std::uint32_t kMostElements = 256;

/// An index into the set.
using Element = std::uint32_t;
using Subset = std::bitset<kMostElements>;

struct Pair {
  Element from = 0;
  Element to = 0;

  auto operator<=>(const Pair&) const = default;
};

class Relation {
 public:
  Relation() = default;
  /// The empty relation on `size` elements.
  explicit Relation(std::uint32_t size) : rows_(size) {}

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(rows_.size()); }
  [[nodiscard]] bool has(Element from, Element to) const { return rows_[from][to]; }
  [[nodiscard]] bool has(Pair pair) const { return has(pair.from, pair.to); }
  void set(Pair pair, bool present = true) { rows_[pair.from][pair.to] = present; }
  /// The elements that `from` is related to.
  [[nodiscard]] const Subset& row(Element from) const { return rows_[from]; }
  [[nodiscard]] Subset& row(Element from) { return rows_[from]; }

  [[nodiscard]] std::size_t count() const;
  /// In ascending order.
  [[nodiscard]] std::vector<Pair> pairs() const;
  [[nodiscard]] std::optional<Pair> first_pair() const;

  bool operator==(const Relation&) const = default;

 private:
  std::vector<Subset> rows_;
};

[[nodiscard]] Subset whole_set(std::uint32_t size);
[[nodiscard]] std::vector<Element> members(const Subset& subset);
[[nodiscard]] std::optional<Element> first_member(const Subset& subset);

// Operands are on the same set.
[[nodiscard]] Relation operator|(Relation left, const Relation& right);
[[nodiscard]] Relation operator&(Relation left, const Relation& right);
[[nodiscard]] Relation operator-(Relation left, const Relation& right);
[[nodiscard]] Relation complement(Relation relation);
[[nodiscard]] Relation identity(std::uint32_t size);
[[nodiscard]] Relation converse(const Relation& relation);
/// A step in `first`, and then one in `second`.
[[nodiscard]] Relation product(const Relation& first, const Relation& second);
[[nodiscard]] Relation power(Relation relation, std::uint32_t exponent);
/// Method: Warshall, "A Theorem on Boolean Matrices", JACM 9(1), 1962.
[[nodiscard]] Relation transitive_closure(Relation relation);

/// Ordered by their first members. Requires: an equivalence relation.
[[nodiscard]] std::vector<Subset> classes_of(const Relation& equivalence);

// These require a reflexive order. For maximal elements, upper bounds and the greatest, pass its converse.

/// The edges of the Hasse diagram, from below to above.
[[nodiscard]] Relation covers(const Relation& order);
[[nodiscard]] Subset minimal_elements(const Relation& order, const Subset& subset);
[[nodiscard]] Subset lower_bounds(const Relation& order, const Subset& subset);
/// It has one member or none.
[[nodiscard]] Subset least_element(const Relation& order, const Subset& subset);
/// All elements, each after those below it.
[[nodiscard]] std::vector<Element> linear_extension(const Relation& order);

}  // namespace nerode::relations
