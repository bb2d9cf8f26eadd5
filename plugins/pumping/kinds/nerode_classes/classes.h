#pragma once

#include "plugins/pumping/problems/subject.h"

namespace nerode::pumping {

struct ClassDemands {
  /// Whether each pair of words needs a separating suffix.
  bool suffixes = false;
  /// The words to separate. If there are none, the answer gives one of each class.
  std::vector<Word> words;
  /// No representative has a shorter word in its class.
  bool shortest = false;
};

/// The grader of a problem that asks for representatives of Nerode classes, for separating suffixes, or for
/// both. Fills in the offer. Requires: the subject has a quotient, unless words are given.
[[nodiscard]] Grader prepare_classes(Subject subject, ClassDemands demands, Preparation& preparation);

}  // namespace nerode::pumping
