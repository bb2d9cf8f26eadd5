#pragma once

#include "checkers/text/retyped.h"
#include "checkers/text/retyping.h"

/// What students say about their answer, within it or after it. These are for a text that could not be read.
namespace nerode {

/// Drops each line below the first that is a sentence, and notes which. Returns whether there was any. In a
/// program, only those after its last line of code go.
bool drop_sentences(Retyped& text, Syntax syntax);

/// Drops everything from a line such as `Reason: …` on, unless a rule or move follows, and notes that.
bool drop_explanation(Retyped& text);

}  // namespace nerode
