#pragma once

#include "plugins/common/formats/notations/draft.h"

/// A move that stands for several, as in `δ(q, a, X) = (q, AX) for all X in {A, #}`.
namespace nerode::notations {

struct Quantified {
  Text move;
  /// Such as `X in {A, #}`. Empty if the move has none.
  Text clause;
  /// Whether the clause covers other moves too, so that this one need not use its variables.
  bool is_shared = false;
};

[[nodiscard]] Quantified quantified_in(Text statement);

struct MoveSides {
  Text left;
  Texts right;
};

/// Writes the move once for each choice of values, or once if there is no clause.
void write_for_all(Text source, const MoveSides& move, const Quantified& quantified, Draft& draft);

}  // namespace nerode::notations
