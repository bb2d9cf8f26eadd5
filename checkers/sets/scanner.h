#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/cursor.h"
#include "checkers/words/alphabet.h"

namespace nerode::sets {

using Spellings = std::initializer_list<std::string_view>;

/// A place in set notation, to which a parser may go back. There are no tokens, since what `1`, `+` or `ab`
/// is depends on where it stands.
///
/// The text is first brought into one spelling: LaTeX commands and look-alike signs become the usual
/// mathematical signs, superscripts become `^(…)`, and comments go. Symbols and quoted text stay as they are.
class Scanner {
 public:
  Scanner(std::string_view text, const Alphabet& alphabet);

  [[nodiscard]] const std::string& text() const { return text_; }
  /// Never at a space.
  [[nodiscard]] std::size_t offset() const { return offset_; }
  void seek(std::size_t offset);
  void skip(std::size_t bytes) { seek(offset_ + bytes); }

  [[nodiscard]] std::string_view rest() const { return std::string_view(text_).substr(offset_); }
  [[nodiscard]] bool at_end() const { return offset_ == text_.size(); }
  [[nodiscard]] bool after_space() const { return offset_ == 0 || text_[offset_ - 1] == ' '; }
  /// In the text as it was given.
  [[nodiscard]] Position position(std::size_t offset) const { return positions_[offset]; }
  [[nodiscard]] Position position() const { return position(offset_); }

  /// A spelling that ends in a letter must be followed by none. Letters match in lower case or in capitals.
  [[nodiscard]] bool sees(Spellings spellings) const { return match(spellings) > 0; }
  bool take(Spellings spellings);

  /// The letters, digits, subscripts and primes that come next. May be empty.
  [[nodiscard]] std::string_view name() const { return name_at(offset_); }
  [[nodiscard]] std::string_view name_at(std::size_t offset) const;
  [[nodiscard]] std::string_view digits() const;
  /// The next name, or else the next character.
  [[nodiscard]] std::string_view next_thing() const;

 private:
  [[nodiscard]] std::size_t match(Spellings spellings) const;
  void normalise_next(Cursor& cursor, const Alphabet& alphabet);
  /// Never leaves two spaces in a row.
  void append_spaced(std::string_view piece);

  std::string text_;
  /// For each byte of `text_`, and for its end.
  std::vector<Position> positions_;
  std::size_t offset_ = 0;
};

/// Whether the text starts with a character that can be part of a name.
[[nodiscard]] bool is_name_character(std::string_view text);

}  // namespace nerode::sets
