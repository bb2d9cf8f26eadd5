#pragma once

#include <functional>

#include "plugins/relations/formats/tokens.h"

namespace nerode::relations {

/// How the parts of an answer are told apart.
struct Outline {
  /// What the template calls each part.
  std::vector<std::string> labels;
  /// The part that a heading means by another name, as `R+` does the transitive closure.
  std::function<std::optional<std::size_t>(Tokens heading)> part_meant;
  /// Whether the tokens start with something that occurs within parts, such as an element.
  std::function<bool(Tokens)> starts_content;
  /// Whether a heading is something that could have been asked. May be null.
  std::function<bool(Tokens)> is_question;
};

/// The tokens of each part; none for a part that is left out or empty. Throws InputError.
///
/// A part starts with its heading and `:` or `=`, or with its letter or number, as in `b)`. An answer without
/// any of these has a line for each part. Names and titles above the answer are skipped.
[[nodiscard]] std::vector<std::vector<Token>> split_into_parts(Tokens answer, const Outline& outline);

}  // namespace nerode::relations
