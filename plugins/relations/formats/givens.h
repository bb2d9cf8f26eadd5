#pragma once

#include "plugins/relations/formats/values.h"

/// The sets and relations that an assignment states. All readers throw InputError.
namespace nerode::relations {

/// Adds an element, a range such as `1..12`, `divisors of 36` or `subsets of {1, 2, 3}`.
void add_elements(std::string_view text, Universe& set);

/// Adds the elements that a list of pairs or a partition mentions, for an assignment that states no set.
void add_mentioned(std::string_view relation, Universe& set);

/// The same elements, with numbers by their value and names by the alphabet.
[[nodiscard]] Universe sorted(const Universe& set);

/// What `a - b` and `{a, b}` stand for.
enum class Edges { kBothWays, kAsWritten };

struct GivenRelation {
  Relation relation;
  /// How the statement shows it: as its rule, or else as its pairs.
  std::string text;
  /// A rule is not drawn, since the picture might be what is asked for.
  bool is_rule = false;
};

/// Pairs, or a rule: `divides`, `subset`, `mod 3`, a comparison, or `partition` and its blocks.
[[nodiscard]] GivenRelation read_given(std::string_view text, const Universe& set,
                                       Edges edges = Edges::kBothWays);

}  // namespace nerode::relations
