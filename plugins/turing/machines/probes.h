#pragma once

#include <vector>

#include "checkers/equivalence/task.h"
#include "plugins/turing/theory/table.h"

namespace nerode::turing {

/// Long words that are aimed at a Turing machine. It has no sampler of its own, and random near misses would
/// catch one that counts only modulo 20 just now and then.
///
/// The covering words are short members with any of their blocks of equal symbols pumped by each count in
/// turn, and words that lead the machine into each state in which it can come to a new input symbol.
class Probes : public Sampler {
 public:
  /// Both must outlive it.
  Probes(const LanguageTask& task, const MoveTable& table);

  [[nodiscard]] std::optional<Word> sample(Choices& choices, std::size_t length,
                                           Budget& budget) const override;
  [[nodiscard]] std::vector<Word> covering_words(Budget& budget) const override;

 private:
  void add_pumped(std::vector<Word>& words, Budget& budget) const;
  void add_state_cover(std::vector<Word>& words, Budget& budget) const;

  const LanguageTask& task_;
  const MoveTable& table_;
  std::vector<Word> seeds_;
};

}  // namespace nerode::turing
