#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checkers/language/formats.h"

namespace nerode {

/// A model answer, or a converted machine.
struct Solution {
  std::string text;
  /// Each is `captioned`.
  std::vector<Diagnostic> steps;
  /// Without the dot. Empty: the kind's own.
  std::string extension;
};

/// An answer as it reads, without a word about whether it is right.
struct Preview {
  std::vector<Diagnostic> pictures;
  std::vector<Diagnostic> notes;
  std::optional<Run> run;
};

/// What a prepared problem offers besides grading. Each part may be left empty.
struct Offer {
  /// What students need besides the prompt, such as a given grammar. Each is `captioned`.
  std::vector<Diagnostic> statement;
  /// A text to start the answer from, where one fits better than KindInfo::answer_form.
  std::string answer_template;
  /// An answer that is correct, or nothing where none can be computed.
  std::function<std::optional<Solution>()> solve;
  /// Must not consult the reference. Throws InputError if the answer cannot be read.
  std::function<Preview(const Source& answer, const std::optional<std::string>& word)> preview;
  /// Whether `preview` runs the answer on the word.
  bool runs_words = false;
};

}  // namespace nerode
