#pragma once

#include "plugins/pumping/formats/proof.h"

namespace nerode::pumping {

/// Which piece of an answer plays which role. No formula has been read yet.
struct Outline {
  struct Case {
    std::optional<Snippet> condition;
    bool otherwise = false;
    std::vector<Snippet> exponents;
  };

  /// The case in which something is said, by index. Nothing before the first.
  using Scope = std::optional<std::size_t>;
  struct Definition : Assignment {
    Scope scope;
  };
  struct Remark {
    Snippet text;
    Scope scope;
  };

  std::optional<Snippet> word;
  // Each may be empty.
  std::string_view word_name;
  std::string_view exponent_name;
  std::string notation;

  std::vector<Definition> definitions;
  std::vector<Case> cases;
  /// Assumptions on the pumping length, and what is said of the parts.
  std::vector<Remark> remarks;
  /// Where a sentence assumes something of a part, in words that are not read.
  std::optional<Position> unread_assumption;
};

/// Fails unless there is a word and an exponent. The outline points into the text.
[[nodiscard]] Outline outline_of(std::string_view text, Lemma lemma, const Alphabet& alphabet);

}  // namespace nerode::pumping
