#pragma once

#include <optional>

#include "checkers/language/language.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::context_free {

/// A reduced grammar for a context-free or regular machine. Nothing for any other language.
[[nodiscard]] std::optional<Grammar> as_grammar(const Language& language, Budget& budget);

/// An automaton for a regular machine, or for a grammar that is regular in form.
[[nodiscard]] std::optional<regular::Nfa> as_nfa(const Language& language, Budget& budget);

}  // namespace nerode::context_free
