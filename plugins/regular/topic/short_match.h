#pragma once

#include <optional>
#include <span>

#include "plugins/regular/formats/regex_parser.h"

namespace nerode::regular {

/// Whether the expression matches a short word, found straight from its tokens. The search for repairs asks
/// this of thousands of expressions, most of them once, so that building an automaton would be nearly all of
/// its work.
///
/// Nothing if the word is too long, the brackets are too deep, or there is a power or a `+` without a
/// meaning. Requires: the parser would accept the tokens.
[[nodiscard]] std::optional<bool> match_short_word(std::span<const RegexToken> tokens, WordView word);

}  // namespace nerode::regular
