#pragma once

#include <string>

#include "checkers/formats/spelling.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/regular/theory/automaton.h"
#include "plugins/regular/theory/regex.h"

/// Writing machines so that they read back as the same language. States and variables keep their names
/// where the format can hold them. A symbol that it cannot hold is an InputError.
namespace nerode::regular {

/// Requires: there is a start state, and no label has several symbols.
[[nodiscard]] std::string write_automaton(const Automaton& automaton, const Alphabet& alphabet,
                                          Headers headers = Headers::kOmitted);

/// Without headers it has no line break. Throws OutOfBudget if it is too long to be read back.
[[nodiscard]] std::string write_regex(const Regex& regex, const Alphabet& alphabet,
                                      Headers headers = Headers::kOmitted);

/// A grammar of any type. Variables without a name get one.
[[nodiscard]] std::string write_grammar(const Grammar& grammar, const Alphabet& alphabet,
                                        Headers headers = Headers::kOmitted);

/// Requires: no label has several symbols.
[[nodiscard]] std::string write_jflap(const Automaton& automaton, const Alphabet& alphabet, Budget& budget);
[[nodiscard]] std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget);
[[nodiscard]] std::string write_jflap(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

}  // namespace nerode::regular
