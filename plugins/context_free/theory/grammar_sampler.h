#pragma once

#include "checkers/language/language.h"
#include "plugins/context_free/theory/extents.h"

namespace nerode::context_free {

/// No word that is made to reach a rule is longer than this.
inline constexpr Length kLongestRuleWord = 4096;

/// Makes words by deriving them.
class GrammarSampler : public Sampler {
 public:
  explicit GrammarSampler(BinaryGrammar grammar) : grammar_(std::move(grammar)), extents_(grammar_) {}

  [[nodiscard]] const BinaryGrammar& grammar() const { return grammar_; }
  [[nodiscard]] const Extents& extents() const { return extents_; }

  [[nodiscard]] std::optional<Word> sample(Choices& choices, std::size_t length,
                                           Budget& budget) const override;
  /// A word of about that length that is derived from this right side.
  [[nodiscard]] Word sample_from(const Alternative& top, Choices& choices, Length length,
                                 Budget& budget) const;

  /// The rule words, the restarts, and then each rule in each place where its variable occurs.
  [[nodiscard]] std::vector<Word> covering_words(Budget& budget) const override;

  /// Adds members that between them use every rule within reach, longest first. Each is the shortest word
  /// for some rule.
  void add_rule_words(std::vector<Word>& words, Budget& budget) const;
  /// Adds words that have a short member in the place of a variable. They need not be members, and are not if
  /// the grammar puts a limit on nesting.
  void add_restarts(std::vector<Word>& words, Budget& budget) const;
  /// Of the rule that is hardest to reach, the length of the shortest word that uses it.
  [[nodiscard]] Length longest_rule_word() const;
  /// That word. Requires: there is a rule.
  [[nodiscard]] Word hardest_rule_word(Budget& budget) const;

 private:
  [[nodiscard]] Length rule_word_length(Variable head, const Alternative& alternative) const {
    return plus(extents_.margin(head), extents_.shortest(alternative));
  }
  [[nodiscard]] Word rule_word(Variable head, const Alternative& alternative, Budget& budget) const;
  [[nodiscard]] const Alternative& choose(Variable variable, Length length, Choices& choices) const;
  [[nodiscard]] Length choose_cut(const Alternative& pair, Length length, Choices& choices) const;
  void add_nested_words(Variable head, std::vector<Word>& words, Budget& budget) const;

  BinaryGrammar grammar_;
  Extents extents_;
};

}  // namespace nerode::context_free
