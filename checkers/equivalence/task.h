#pragma once

#include <string>
#include <vector>

#include "checkers/equivalence/topic.h"
#include "checkers/plugin/kind.h"

namespace nerode {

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

}  // namespace nerode
