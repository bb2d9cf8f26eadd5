#pragma once

#include <string>
#include <vector>

#include "checkers/grading/reference.h"
#include "checkers/plugin/kind.h"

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

struct Tutoring;

/// A reference language, ready to grade answers against.
struct LanguageTask {
  const Topic* topic = nullptr;
  ProblemSettings settings;
  Alphabet alphabet;
  LanguagePtr reference;
  /// What the problem shows, if that is a single machine over the alphabet. May be null.
  MachinePtr given;
  bool ignore_empty_word = false;
  /// An answer that is neither proved correct nor tested on all words up to this length is left to a person.
  std::uint32_t min_length = 0;

  // Built once for all answers, unless the topic compares with this reference exactly.
  std::shared_ptr<const SliceStore> store;
  /// The reference's words of each length, as far as the effort and `min_length` reach.
  std::vector<Slice> slices;
  /// May be null.
  std::shared_ptr<const Sampler> sampler;
  /// What hints and partial credit need. May be null.
  std::shared_ptr<const Tutoring> tutoring;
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
