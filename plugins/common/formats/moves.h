#pragma once

#include <string>
#include <vector>

#include "checkers/formats/text_form.h"

/// The lines of a machine in text form, split into parts. What the parts mean is up to the type of machine.
namespace nerode {

/// A state, a symbol or the like: atoms with no space or comma between them, or a group in brackets.
struct Part {
  /// Without quotes and spaces.
  std::string text;
  Atoms atoms;
  bool after_comma = false;

  [[nodiscard]] Position position() const { return atoms.front().position; }
  /// Whether it is exactly one quoted text.
  [[nodiscard]] bool is_quoted() const { return atoms.size() == 1 && atoms.front().is_quoted(); }
  /// Whether it stands in matching brackets, as `{q0, q1}` does.
  [[nodiscard]] bool is_group() const;
  /// The parts inside a group, or else the part itself.
  [[nodiscard]] std::vector<Part> members() const;
  /// Whether it is ε under any of its names, and no symbol of that name is known.
  [[nodiscard]] bool is_empty_word(const Alphabet& symbols) const;
};

/// Either side may be empty.
struct Move {
  /// The brackets of `δ(q, a)` are gone.
  std::vector<Part> left;
  std::vector<Part> right;
  Atoms atoms;

  [[nodiscard]] Position position() const { return atoms.front().position; }
};

[[nodiscard]] std::vector<Part> parts_of(Atoms atoms);

/// Splits each line at its arrow, or at `=` if it has none. Semicolons may separate moves on one line.
/// `keys` and `example` only serve the message for a line that is no move.
[[nodiscard]] std::vector<Move> moves_of(const TextForm& form, std::span<const std::string_view> keys,
                                         std::string_view example);

/// The names that a header lists, with or without braces around them.
[[nodiscard]] std::vector<Part> listed_in(const Header& header);

/// Passes the file's `alphabet:` header, if it has one, to the reading.
void read_alphabet_header(const TextForm& form, Reading& reading);

}  // namespace nerode
