#pragma once

#include "checkers/language/topic.h"

namespace nerode::context_free {

/// The context-free languages: grammars, pushdown automata and all that is regular.
/// Every context-free grammar is read as a GrammarMachine, even one that is regular in form.
[[nodiscard]] const Topic& topic();

}  // namespace nerode::context_free
