#pragma once

#include "checkers/language/machine.h"
#include "plugins/regular/theory/simulator.h"

namespace nerode::regular {

/// A regular language with an automaton for it. As it is, it stands for the result of an operation; the forms
/// that people write derive from it, and tell a run in their own terms.
class RegularMachine : public Machine {
 public:
  RegularMachine(Alphabet alphabet, Nfa nfa) : Machine(std::move(alphabet)), simulator_(std::move(nfa)) {}

  [[nodiscard]] const Nfa& nfa() const { return simulator_.nfa(); }

  [[nodiscard]] bool contains(WordView word, Budget& budget) const final;
  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const final;
  [[nodiscard]] std::unique_ptr<Sampler> sampler(Budget& budget) const final;
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const final;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kAccepts; }

 protected:
  [[nodiscard]] virtual Diagnostic explain_acceptance(WordView word, const NfaRun& run) const;
  /// Says where the word parts from the language. Requires: the automaton is trimmed.
  [[nodiscard]] virtual Diagnostic explain_rejection(WordView word, const NfaRun& run) const;

  /// A row per symbol read, up to the one at which the run is stuck. `describe` gets the arrivals after it.
  [[nodiscard]] Trace trace_by_symbol(WordView word, const NfaRun& run, Message heading,
                                      const std::function<Message(std::span<const Edge>)>& describe) const;

 private:
  Simulator simulator_;
};

/// The origins of the edges that have one, in order.
[[nodiscard]] std::vector<std::uint32_t> origins_of(std::span<const Edge> edges);

/// The states below `count` that the edges lead to, sorted.
[[nodiscard]] StateSet targets_below(std::size_t count, std::span<const Edge> edges);

}  // namespace nerode::regular
