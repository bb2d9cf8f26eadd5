#pragma once

#include <cstdint>
#include <optional>
#include <queue>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/support/sequence_table.h"
#include "plugins/common/theory/grammar.h"

/// Derivations in grammars of type 0 and 1.
namespace nerode::turing {

/// For each variable, whether it counts towards the weight of a sentential form. Terminals always do.
using Weights = std::vector<bool>;

/// Weights that no rule lowers, so that a word derives only from forms that weigh no more than it is long.
/// In a grammar of type 1 all variables count, except a start variable that becomes ε.
/// Nothing if none were found, as when a rule erases a terminal.
[[nodiscard]] std::optional<Weights> monotone_weights(const Grammar& grammar);

/// The rules that are not of type 1: those that shorten, except `S → ε` if S is on no right side.
[[nodiscard]] bool is_contracting(const Rule& rule, const Grammar& grammar, bool start_is_exempt);

struct DerivationStep {
  std::uint32_t rule = 0;
  /// Where its left side stands in the form.
  std::uint32_t place = 0;
};

/// Derives the sentential forms, the lightest first, and each once.
///
/// A rule is final if it turns one variable into terminals that stand on no left side. Such a step enables no
/// other, so it can wait until only final steps remain, and these can be taken from left to right. That
/// spares a factor of 2^n in forms, and loses no word. Budget: a unit stands for at most 2 bytes.
class FormSearch {
 public:
  /// The grammar must outlive the search.
  FormSearch(const Grammar& grammar, Weights weights);

  /// Applies every rule to every form up to that weight. If it throws OutOfBudget, the words found stay
  /// valid.
  void derive_up_to(std::uint32_t weight, Budget& budget);
  /// There are no forms left, of any weight.
  [[nodiscard]] bool is_exhausted() const { return waiting_.empty(); }

  /// The words found so far of that length, in the order of their finding.
  [[nodiscard]] std::vector<Word> words_of_length(std::uint32_t length) const;
  [[nodiscard]] std::uint32_t longest_word() const;
  /// Nothing if the word was not found so far.
  [[nodiscard]] std::optional<std::vector<DerivationStep>> derivation_of(WordView word) const;

 private:
  using Codes = std::vector<std::uint32_t>;
  using Waiting = std::pair<std::uint32_t, std::uint32_t>;
  struct Origin {
    std::uint32_t parent = 0;
    DerivationStep step;
  };

  void add(const Codes& form, Origin origin, Budget& budget);
  void expand(std::uint32_t id, Budget& budget);
  void find_final_rules();
  /// Where final rules are to be applied. Past the end if some variable has none.
  [[nodiscard]] std::size_t place_to_finish(const Codes& form) const;

  const Grammar& grammar_;
  Weights weights_;
  /// By the code of the first item of their left side.
  std::vector<std::vector<std::uint32_t>> rules_by_first_;
  /// By rule, and by variable whether it has one.
  std::vector<bool> is_final_;
  std::vector<bool> can_finish_;
  SequenceTable forms_;
  std::vector<Origin> origins_;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
  std::vector<std::vector<std::uint32_t>> words_by_length_;
};

/// The form after one more step. Nothing if the rule does not apply there.
[[nodiscard]] std::optional<Form> rewritten(const Grammar& grammar, const Form& form, DerivationStep step);

/// Decides a word by a plain search that shares no code with FormSearch. It drops forms that are heavier than
/// the word is long, but only if it finds that no rule lowers the weights.
[[nodiscard]] bool plainly_derives(const Grammar& grammar, const std::optional<Weights>& weights,
                                   WordView word, Budget& budget);

}  // namespace nerode::turing
