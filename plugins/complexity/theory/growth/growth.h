#pragma once

#include <array>
#include <optional>

#include "plugins/complexity/theory/growth/function.h"
#include "plugins/complexity/theory/growth/series.h"

namespace nerode::complexity::growth {

/// How f grows beside g: f / g tends to 0, to a positive constant, or to infinity.
/// No function here oscillates, so one of the three always holds.
enum class Pace { kSlower, kSame, kFaster };

/// O, Ω, Θ, o and ω.
enum class Relation { kBigO, kBigOmega, kTheta, kLittleO, kLittleOmega };
inline constexpr std::array kRelations{Relation::kBigO, Relation::kBigOmega, Relation::kTheta,
                                       Relation::kLittleO, Relation::kLittleOmega};
inline constexpr std::array kPaces{Pace::kSlower, Pace::kSame, Pace::kFaster};

/// Whether f is in that class of g.
[[nodiscard]] constexpr bool holds(Relation relation, Pace pace) {
  if (pace == Pace::kSlower) return relation == Relation::kBigO || relation == Relation::kLittleO;
  if (pace == Pace::kFaster) return relation == Relation::kBigOmega || relation == Relation::kLittleOmega;
  return relation != Relation::kLittleO && relation != Relation::kLittleOmega;
}

[[nodiscard]] constexpr Pace reversed(Pace pace) {
  if (pace == Pace::kSame) return pace;
  return pace == Pace::kSlower ? Pace::kFaster : Pace::kSlower;
}

// Each of these throws OutsideClass rather than guess.

/// The monomial m for which the function is in Θ(m). Nothing if the function is 0 or ends up negative.
[[nodiscard]] std::optional<Monomial> order_of(const Function& function, Budget& budget);

[[nodiscard]] Pace pace_of(const Monomial& f, const Monomial& g, Budget& budget);

[[nodiscard]] bool written_alike(const Function& left, const Function& right);

/// Whether both are the same function, written in ways that are not too far apart. It never throws
/// OutsideClass, so false proves nothing.
[[nodiscard]] bool plainly_equal(const Function& left, const Function& right, Budget& budget);

/// The value in floating point, with rounding up or down left out. It may be infinite or no number.
[[nodiscard]] long double approximate(const Function& function, long double n);

/// The place of a sum, a constant factor, or a logarithm of anything but n or a logarithm. In exponents and
/// factorials such parts matter, except for a constant that is added to an exponent with a constant base.
[[nodiscard]] std::optional<Position> first_needless_part(const Function& function);

}  // namespace nerode::complexity::growth
