#pragma once

#include <string>
#include <vector>

#include "checkers/text/position.h"
#include "plugins/regular/formats/conventions.h"
#include "plugins/regular/theory/regex.h"

/// From tokens to an expression. The text form and JFLAP differ only in their tokens.
namespace nerode::regular {

struct RegexToken {
  enum class Type : std::uint8_t {
    kOpen,
    kClose,
    kUnion,
    /// An explicit sign for concatenation.
    kDot,
    /// A `+` that may mean union or repetition.
    kPlusSign,
    kStar,
    kRepeat,
    kOptional,
    kPower,
    kEmptyWord,
    kNothing,
    /// The symbols in a row, as one operand.
    kWord,
    /// Any one of the symbols.
    kAnyOf,
  };

  Type type;
  std::string spelling;
  Position position;
  Word symbols;
  std::uint64_t exponent = 0;
};

/// An expression with the tokens that its symbols' origins refer to.
struct WrittenRegex {
  Regex regex;
  std::vector<RegexToken> tokens;
};

/// Uses no recursion, so brackets may nest to any depth. Requires: there are tokens.
[[nodiscard]] Regex parse_regex(const std::vector<RegexToken>& tokens, Plus plus);

/// Fails if an expression may not have this many symbols and operators.
void check_symbol_count(std::uint64_t count, Position position);

}  // namespace nerode::regular
