#pragma once

#include <string>

#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/pda_search.h"

namespace nerode::context_free {

/// Writes moves and configurations as the text forms read them, but cuts long ones short.
class PdaWriter {
 public:
  /// Both must outlive the writer.
  PdaWriter(const Pda& pda, const Alphabet& alphabet)
      : pda_(pda), alphabet_(alphabet), stack_symbols_(pda.stack_symbols) {}

  [[nodiscard]] const std::string& state(PdaState state) const { return pda_.states[state].name; }
  [[nodiscard]] std::string input(WordView word) const;
  [[nodiscard]] std::string stack(const StackWord& word) const;
  [[nodiscard]] std::string move(const Pda::Move& move) const;
  [[nodiscard]] std::string configuration(const PdaConfiguration& configuration) const;

 private:
  const Pda& pda_;
  const Alphabet& alphabet_;
  Alphabet stack_symbols_;
};

}  // namespace nerode::context_free
