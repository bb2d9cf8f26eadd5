#pragma once

#include "plugins/context_free/theory/grammar_sampler.h"

namespace nerode::context_free {

struct GraftingResult {
  /// A word of one grammar that the other does not derive.
  std::optional<Word> difference;
  /// Distinct words that both derive, among those longer than `known_length`.
  std::uint32_t passed = 0;
};

/// Looks for a word on which two grammars differ, however deep in them the cause lies. They are known to
/// agree up to `known_length`. Never throws OutOfBudget.
///
/// Method: a word of both languages is parsed with both grammars. Where both have variables over the same
/// part of it, these should derive the same words. So a word from each rule of one side's variables is tried
/// on the other side's. If none of them derives it, it is grafted into the whole word, and that is tested.
/// The first round uses the shortest word for each rule, and later rounds random ones.
[[nodiscard]] GraftingResult search_by_grafting(const GrammarSampler& left, const GrammarSampler& right,
                                                Length known_length, std::uint64_t seed, Budget& budget);

}  // namespace nerode::context_free
