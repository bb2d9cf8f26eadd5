#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/equivalence/task.h"
#include "checkers/grading/reference.h"

namespace nerode {

/// The options of a problem that asks for a language, free of Protobuf.
struct LanguageOptions {
  /// Empty if the problem states none.
  std::vector<std::string> alphabet;
  Reference reference;
  std::vector<std::string> accepted_examples;
  std::vector<std::string> rejected_examples;
  bool ignore_empty_word = false;
  std::uint32_t min_length = 0;
  /// What students are shown.
  std::optional<Reference> given;
};

/// Reads the alphabet and the reference, and checks the examples against them.
[[nodiscard]] LanguageTask prepare_language_task(const Topic& topic, const LanguageOptions& options,
                                                 Preparation& preparation);

/// Checks the `alphabet` option of any kind.
[[nodiscard]] Alphabet read_alphabet_option(const std::vector<std::string>& names);

/// Reads a word that an option gives.
[[nodiscard]] Word read_word_option(const std::string& text, const Alphabet& alphabet,
                                    const std::string& field);

}  // namespace nerode
