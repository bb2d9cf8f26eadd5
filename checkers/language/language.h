#pragma once

#include <memory>

#include "checkers/support/budget.h"
#include "checkers/words/word.h"

namespace nerode {

/// A set of words, however it is given. Immutable, so that one answer leaves nothing behind for the next.
class Language {
 public:
  virtual ~Language() = default;

  /// Decided by plain simulation that shares no code with the search for counterexamples, because this is
  /// what confirms them. A symbol that the language does not know makes the answer false.
  [[nodiscard]] virtual bool contains(WordView word, Budget& budget) const = 0;
};

using LanguagePtr = std::shared_ptr<const Language>;

}  // namespace nerode
