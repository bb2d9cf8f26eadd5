#pragma once

#include <optional>

#include "checkers/language/machine.h"
#include "plugins/turing/formats/builder.h"
#include "plugins/turing/theory/table.h"

namespace nerode::turing {

class TuringMachine : public Machine {
 public:
  /// What `run` allows unless told otherwise.
  static constexpr std::uint64_t kDefaultSteps = 10'000'000;

  explicit TuringMachine(WrittenProgram written);
  // The table points into the program.
  TuringMachine(const TuringMachine&) = delete;
  TuringMachine& operator=(const TuringMachine&) = delete;

  [[nodiscard]] const WrittenProgram& written() const { return written_; }
  [[nodiscard]] const Program& program() const { return written_.program; }
  [[nodiscard]] const MoveTable& table() const { return table_; }
  [[nodiscard]] bool is_deterministic() const { return deterministic_; }
  /// The tape for a word over `alphabet()`, which may have blanks in it.
  [[nodiscard]] Cells cells_for(WordView word) const;

  /// A proved loop counts as no. A run that neither halts nor is proved to loop throws OutOfBudget.
  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  /// The same by the fast simulator, for a search whose findings `contains` confirms. Nothing if unknown.
  [[nodiscard]] std::optional<bool> quickly_contains(WordView word, Budget& budget) const;

  /// A machine that runs on without a proved loop is taken not to accept, so that a recogniser can be a
  /// reference. Whoever finds a word missing from a slice must ask `contains`.
  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const override;

  /// Limited by steps and memory alone, so it does not use the budget.
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kAccepts; }

 private:
  [[nodiscard]] bool knows(WordView word) const;

  WrittenProgram written_;
  bool deterministic_;
  MoveTable table_;
};

}  // namespace nerode::turing
