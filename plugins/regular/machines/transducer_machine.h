#pragma once

#include "checkers/formats/reading.h"
#include "checkers/language/translator.h"
#include "plugins/regular/theory/transducer.h"

namespace nerode::regular {

/// A run accepts if it reads all of its input.
class TransducerMachine : public Translator {
 public:
  TransducerMachine(Transducer transducer, Alphabet alphabet)
      : Translator(std::move(alphabet)), transducer_(std::move(transducer)) {}

  [[nodiscard]] const Transducer& transducer() const { return transducer_; }

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kAccepts; }
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override;
  [[nodiscard]] Outcome compare(const Machine& answer) const override;

  /// With the run on the word marked.
  [[nodiscard]] Graph graph(const std::optional<Word>& word, Budget& budget) const;
  /// The first few ε-moves and choices.
  [[nodiscard]] std::vector<Diagnostic> nondeterminism() const;

  /// Records whether the answer is deterministic and has the outputs of this one, which must be
  /// deterministic. Returns the first input on which it has not.
  std::optional<Word> judge(const TransducerMachine& answer, FirstOutput first_output,
                            Outcome& outcome) const;

 private:
  [[nodiscard]] std::string output_on(std::span<const std::uint32_t> path, FirstOutput first_output) const;
  [[nodiscard]] Trace trace_of(std::span<const std::uint32_t> path, FirstOutput first_output) const;

  Transducer transducer_;
};

[[nodiscard]] MachinePtr make_transducer_machine(Transducer transducer, Reading& reading);

[[nodiscard]] Message noun_of(Transducer::Type type);

/// Fails if the machine is a transducer, for where a language is needed.
void reject_transducer(const Machine& machine);

}  // namespace nerode::regular
