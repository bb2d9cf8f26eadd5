#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checkers/feedback/diagnostic.h"

namespace nerode {

/// From worst to best for the student.
enum class Verdict { kInvalid, kWrong, kUndecided, kCorrect };

enum class Certainty {
  kProved,
  kTested,
  /// Tested by a method that errs with a tiny, known probability.
  kProbabilistic,
};

/// How far something was checked.
struct Reach {
  Certainty certainty = Certainty::kTested;
  /// Unless proved: every input up to this length, and `samples` longer ones.
  std::uint32_t exhaustive_length = 0;
  std::uint32_t samples = 0;
};

/// One thing that was checked.
struct Claim {
  /// A statement, such as "at most 2 states".
  Message subject;
  bool holds = false;
  Message method;
  Reach reach;
  /// The whole claim as a sentence, where the usual one, which speaks of words, does not fit.
  Message text;
};

struct Counterexample {
  enum class Input { kWord, kInstance };

  std::string input;
  std::string expected;
  std::string actual;
  bool shortest = false;
  Input type = Input::kWord;
};

/// All that grading one answer found.
struct Outcome {
  Verdict verdict = Verdict::kCorrect;
  /// The share of the points that a wrong answer earns under `scoring: partial`, below 1.
  double partial_credit = 0;
  /// About the language, or whatever else the answer is mainly judged by.
  Reach reach;
  std::vector<Claim> claims;
  std::vector<Counterexample> counterexamples;
  std::vector<Diagnostic> messages;
  /// What only a page shows. Each is `captioned`; several stand side by side where there is room.
  std::vector<Diagnostic> pictures;

  /// The worst finding decides: one refutation outweighs anything left open.
  void lower_to(Verdict finding) { verdict = std::min(verdict, finding); }

  /// Records a requirement that was decided by looking at the answer. It is broken if there are `violations`.
  void require(Message subject, std::vector<Diagnostic> violations);
  void require(Message subject, std::optional<Diagnostic> violation);
  void require_at_most(std::uint64_t count, std::uint64_t most, Message subject, Message complaint);

  /// Records something that could not be settled, for a person to decide.
  void leave_open(Message reason);
};

/// The claim as a sentence, with its method and bound.
[[nodiscard]] Message describe(const Claim& claim);

}  // namespace nerode
