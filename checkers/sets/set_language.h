#pragma once

#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/conventions.h"
#include "checkers/language/language.h"
#include "checkers/words/alphabet.h"

namespace nerode {

/// Reads set notation, such as `a^n b^n | n >= 1`. Throws an InputError with a position in `text`. Where the
/// text could be meant in another way, a warning says how it was read.
[[nodiscard]] LanguagePtr read_set(std::string_view text, const Alphabet& alphabet,
                                   const Conventions& conventions, std::vector<Diagnostic>& warnings);

}  // namespace nerode
