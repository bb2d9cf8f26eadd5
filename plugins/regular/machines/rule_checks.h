#pragma once

#include <functional>

#include "checkers/feedback/outcome.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"

/// Requirements that grammars of every type can have.
namespace nerode {

/// Requires that no rule is `faulty`. The complaint's argument is the rule.
void require_of_each_rule(const Grammar& grammar, const Alphabet& alphabet, Message claim,
                          const Phrase<1>& complaint, const std::function<bool(const Rule&)>& faulty,
                          Outcome& outcome);

void require_no_empty_rules(const Grammar& grammar, const Alphabet& alphabet, Outcome& outcome);
void require_max_rules(const Grammar& grammar, std::uint32_t most, Outcome& outcome);
void require_max_variables(const Grammar& grammar, std::uint32_t most, Outcome& outcome);

}  // namespace nerode
