#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "checkers/language/choices.h"
#include "checkers/support/budget.h"
#include "checkers/words/word.h"

namespace nerode {

class SliceStore;
/// A set of words of one length, as a node of a SliceStore.
using Slice = std::uint32_t;

/// Lists a language length by length. The language and the store must outlive it.
class Slicer {
 public:
  virtual ~Slicer() = default;

  /// The words of length 0 on the first call, of length 1 on the second, and so on.
  /// Must not be called again once it has thrown OutOfBudget.
  [[nodiscard]] virtual Slice next(Budget& budget) = 0;
};

/// Makes members of a language, which must outlive it. What it makes is only a candidate: callers decide
/// membership with `contains`.
class Sampler {
 public:
  virtual ~Sampler() = default;

  /// A member of about that length, or nothing if these choices lead to none. The same choices give the same
  /// word, and smaller choices should give a simpler one.
  [[nodiscard]] virtual std::optional<Word> sample(Choices& choices, std::size_t length,
                                                   Budget& budget) const = 0;

  /// Short members that between them use every rule or transition. Stops early if the budget runs low.
  [[nodiscard]] virtual std::vector<Word> covering_words(Budget& /*budget*/) const { return {}; }
};

/// A set of words, however it is given. Immutable, so that one answer leaves nothing behind for the next.
class Language {
 public:
  virtual ~Language() = default;

  /// Decided by plain simulation that shares no code with the search for counterexamples, because this is
  /// what confirms them. A symbol that the language does not know makes the answer false.
  [[nodiscard]] virtual bool contains(WordView word, Budget& budget) const = 0;

  /// Requires: the language uses only the first `symbols` symbols.
  /// Unless overridden, it asks `contains` about every word.
  [[nodiscard]] virtual std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                                       Budget& budget) const;

  /// Null if the language has no way to make members, as is the case unless overridden.
  [[nodiscard]] virtual std::unique_ptr<Sampler> sampler(Budget& /*budget*/) const { return nullptr; }
};

using LanguagePtr = std::shared_ptr<const Language>;

}  // namespace nerode
