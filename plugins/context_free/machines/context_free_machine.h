#pragma once

#include "checkers/language/machine.h"
#include "plugins/context_free/theory/parser.h"

namespace nerode::context_free {

/// A context-free language with a grammar for it. As it is, it stands for the result of an operation; the
/// forms that people write derive from it, and tell a run in their own terms.
class ContextFreeMachine : public Machine {
 public:
  /// Requires: the grammar is context-free, and its start variable exists.
  ContextFreeMachine(Alphabet alphabet, Grammar grammar)
      : Machine(std::move(alphabet)), grammar_(std::move(grammar)), parser_(grammar_) {}

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] const Parser& parser() const { return parser_; }

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const final;
  [[nodiscard]] std::unique_ptr<Sampler> sampler(Budget& budget) const final;

  /// Its steps are those of the derivation, or for a rejected word the symbols that could be read.
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kGenerates; }

 protected:
  [[nodiscard]] virtual Diagnostic explain_acceptance(WordView word, const Derivation& derivation) const;
  /// Says where the word parts from the language, and what could have come there.
  [[nodiscard]] virtual Diagnostic explain_rejection(WordView word, const Recognition& recognition) const;

 private:
  Grammar grammar_;
  Parser parser_;
};

}  // namespace nerode::context_free
