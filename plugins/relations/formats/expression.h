#pragma once

#include <map>

#include "plugins/relations/formats/tokens.h"
#include "plugins/relations/theory/relation.h"

/// Expressions over the given relations, such as `R;S`, `R^-1` or `transitive closure of R ∪ S`.
namespace nerode::relations {

/// Which of the two relations in `R ∘ S` takes the first step.
enum class Composition { kLeftFirst, kRightFirst };

using NamedRelations = std::map<std::string, Relation>;

struct Expression {
  enum class Operation {
    kName,
    kIdentity,
    kUnion,
    kIntersection,
    kDifference,
    /// The operands are in the order of their steps.
    kProduct,
    kPower,
    kConverse,
    kComplement,
    kReflexiveClosure,
    kSymmetricClosure,
    kTransitiveClosure,
    kReflexiveTransitiveClosure,
    kEquivalenceClosure,
  };

  Operation operation = Operation::kName;
  std::vector<Expression> operands;
  std::string name;
  std::uint32_t exponent = 0;

  [[nodiscard]] bool is_closure() const { return operation >= Operation::kReflexiveClosure; }
  /// The same for all ways to write it, and in no language.
  [[nodiscard]] std::string text() const;
};

/// A closure or converse without an operand, and no tokens at all, are about the first relation.
/// Throws InputError, also for `∘` when `composition` is not given.
[[nodiscard]] Expression parse_expression(Tokens tokens, const NamedRelations& relations,
                                          std::optional<Composition> composition);

[[nodiscard]] Relation evaluate(const Expression& expression, const NamedRelations& relations);

}  // namespace nerode::relations
