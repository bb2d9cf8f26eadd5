#pragma once

#include <optional>
#include <vector>

#include "checkers/feedback/outcome.h"
#include "checkers/language/formats.h"
#include "checkers/language/operation.h"

namespace nerode {

struct Converter;
struct LanguageTask;
struct Tutor;

/// What comparing an answer with the reference found. With no witness, the two agree as far as `reach` says.
struct Comparison {
  /// A word on which the answer fails in some other way, as by not halting. The topic has confirmed it.
  struct Refutation {
    Word word;
    Counterexample example;
    Diagnostic message;
  };

  std::optional<Witness> wrongly_accepted;
  std::optional<Witness> wrongly_rejected;
  Reach reach;
  Message method;
  /// Why a person must decide, if no witness was found and the check fell short.
  std::optional<Message> left_open;
  std::vector<Refutation> refutations;
  // Found on the way, and reported whatever the verdict.
  std::vector<Claim> claims;
  std::vector<Diagnostic> notes;

  [[nodiscard]] bool refuted() const { return wrongly_accepted || wrongly_rejected || !refutations.empty(); }
};

/// A class of languages, as a plugin offers it. Reading references, grading, `run` and `compare` are
/// written once against this.
struct Topic {
  const Formats& formats;
  /// The result as a language of this class, or null if there is no construction for these operands.
  LanguagePtr (*construct)(const Operation& operation, Budget& budget);
  /// The answer is a machine that `formats` read. Witnesses are replayed afterwards.
  Comparison (*compare)(const LanguageTask& task, const Machine& answer);
  /// Whether `compare` uses the task's slices and sampler with this reference. If null, it always does.
  bool (*needs_slices)(const Language& reference) = nullptr;

  // Each of these may be null.
  /// The machine as a picture, with what it does on the word marked. Nothing if it has none.
  std::optional<Block> (*draw)(const Machine& machine, const std::optional<Word>& word,
                               Budget& budget) = nullptr;
  const Tutor* tutor = nullptr;
  const Converter* converter = nullptr;
};

}  // namespace nerode
