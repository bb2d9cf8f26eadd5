#pragma once

#include "checkers/language/machine.h"
#include "plugins/turing/theory/rewriting.h"

namespace nerode::turing {

/// A grammar of type 0 or 1 that is not context-free.
class UnrestrictedGrammar : public Machine {
 public:
  UnrestrictedGrammar(Alphabet alphabet, Grammar grammar);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] const std::optional<Weights>& weights() const { return weights_; }

  /// Throws OutOfBudget for a word that it can neither derive nor rule out.
  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  /// Exact. It throws OutOfBudget at the first length whose sentential forms it cannot exhaust.
  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const override;
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kGenerates; }

 private:
  struct Derivability {
    std::optional<std::vector<DerivationStep>> derivation;
    bool ruled_out = false;
  };

  [[nodiscard]] Derivability search_for(WordView word, Budget& budget) const;
  [[nodiscard]] Trace trace_of(const std::vector<DerivationStep>& steps) const;

  Grammar grammar_;
  std::optional<Weights> weights_;
};

}  // namespace nerode::turing
