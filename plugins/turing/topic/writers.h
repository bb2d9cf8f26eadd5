#pragma once

#include <string>

#include "checkers/formats/spelling.h"
#include "checkers/support/budget.h"
#include "plugins/turing/theory/program.h"

/// Writing Turing machines so that they read back as the same language. Wildcards are written out.
/// `input` has the symbols of the language. What a format cannot hold is an InputError.
namespace nerode::turing {

/// With headers, it states its conventions.
[[nodiscard]] std::string write_program(const Program& program, const Alphabet& input, Headers headers,
                                        Budget& budget);

/// JFLAP's tapes have no end, and it accepts on entering a state. A machine with other conventions gets
/// further moves that make up for that.
[[nodiscard]] std::string write_jflap(const Program& program, const Alphabet& input, Budget& budget);

}  // namespace nerode::turing
