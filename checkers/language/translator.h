#pragma once

#include "checkers/feedback/outcome.h"
#include "checkers/language/machine.h"

namespace nerode {

/// A machine that turns words into words, and describes no language. It can be run, drawn and compared with
/// another, and whatever asks it for a language gets an InputError.
class Translator : public Machine {
 public:
  using Machine::Machine;

  /// Judges the answer with this as the reference. Requires: both were read over one alphabet.
  [[nodiscard]] virtual Outcome compare(const Machine& answer) const = 0;
};

}  // namespace nerode
