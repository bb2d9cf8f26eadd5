#pragma once

#include "plugins/context_free/theory/grammar_sampler.h"

namespace nerode::context_free {

/// Words longer than `known_length` that the grammar may have left out, the most promising first. They need
/// not be members of any language. Never throws OutOfBudget.
///
/// Method: a grammar that counts with its variables, up to a cap or modulo some number, has many variables
/// with the same short words, and where it goes wrong a few that lack some of them. So variables are grouped
/// by their short words. For each group, the rarest first, a word that only a similar group has is put in
/// the place of the deepest member. This needs no second grammar, and so works against sets too.
[[nodiscard]] std::vector<Word> words_from_lookalikes(const GrammarSampler& sampler, Length known_length,
                                                      Budget& budget);

}  // namespace nerode::context_free
