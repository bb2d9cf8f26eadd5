#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "plugins/common/formats/grammar_conventions.h"
#include "plugins/common/formats/rule_lines.h"

/// Which atoms of a grammar are EBNF. A sign that cannot be an operator where it stands stays a symbol, so
/// brackets that have a role always match, and nothing here is a syntax error.
namespace nerode {

enum class EbnfRole : std::uint8_t {
  kSymbol,
  kBar,
  kOpenGroup,
  kOpenOption,
  kOpenRepetition,
  /// Any one of the symbols inside, as in `[a-z_]`.
  kOpenClass,
  kClose,
  kStar,
  kPlus,
  kQuestionMark,
  kRangeFirst,
  kRangeLast,
  /// Stands for the alternatives between its neighbours.
  kEllipsis,
  /// The rest of an operator of several atoms.
  kFiller,
};

/// One for each atom of a right side. Empty if the line has no EBNF.
using EbnfRoles = std::vector<EbnfRole>;

/// Whether the symbols were known before the file was read. If not, any sign may be one.
enum class KnownSymbols { kNone, kAll };

/// The roles for each line. A sign that is no terminal and is in no name is an operator. One that is a
/// terminal is read as `signs` says, or else as a terminal; but for an answer that looks like EBNF this
/// throws OtherReadings. Cost: linear.
[[nodiscard]] std::vector<EbnfRoles> ebnf_roles(const std::vector<RuleLine>& lines, KnownSymbols known,
                                                std::optional<EbnfSigns> signs, Reading& reading);

/// Tells where the first EBNF is, and whether an answer may have it. Throws WrongForm at a forbidden
/// repetition.
void note_ebnf(const std::vector<RuleLine>& lines, const std::vector<EbnfRoles>& roles, Reading& reading);

}  // namespace nerode
