#pragma once

#include "checkers/words/alphabet.h"
#include "plugins/turing/theory/program.h"

namespace nerode::turing {

/// Which of a machine's symbols are meant as input, where nobody says. Taking a work symbol for one would
/// find mistakes on words that the machine was never meant for, so it errs on the side of too few.
///
/// A symbol that the first head reads and never writes is input. If nothing is `known` from elsewhere, so are
/// the small letters and digits without which a move could never apply, and their neighbours in the alphabet.
/// `names` has the name of each of the program's cells.
[[nodiscard]] Cells likely_input_symbols(const Program& program, const NameTable& names,
                                         const Alphabet& known, CellView excluded);

}  // namespace nerode::turing
