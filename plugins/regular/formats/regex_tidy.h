#pragma once

#include "checkers/formats/text_form.h"

namespace nerode::regular {

/// Rewrites what expressions borrow from LaTeX, word processors and set notation into the usual operators,
/// and removes what surrounds them, such as `R = ` or `$…$`. Symbols of the alphabet stay. Against a stated
/// alphabet, fails at a sign that is an operator only elsewhere, rather than take it for a foreign symbol.
void tidy_regex(TextForm& form, Reading& reading);

}  // namespace nerode::regular
