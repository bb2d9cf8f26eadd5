#pragma once

#include <cstddef>
#include <string_view>

#include "checkers/formats/text_form.h"

/// What grammars and expressions abbreviate alike: ranges of symbols, and the empty word.
namespace nerode {

/// The digits, small letters or capitals from one to the other. Empty unless `last` is a later one of a kind.
[[nodiscard]] std::string_view characters_between(std::string_view first, std::string_view last);

/// The number of atoms in the `…`, `..` or `...` at the start, or 0.
[[nodiscard]] std::size_t ellipsis_length(Atoms atoms);

/// Whether people type this for ε, as they do `$` and `_EPSILON_`. It may be a symbol all the same.
[[nodiscard]] bool stands_in_for_empty_word(std::string_view text);

}  // namespace nerode
