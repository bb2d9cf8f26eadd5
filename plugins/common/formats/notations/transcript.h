#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/text_form.h"

namespace nerode {

/// A machine's text as `key: value` headers and moves with arrows, which knows where each piece was typed.
class Transcript {
 public:
  /// A run of characters, from a place in the transcript up to the next piece.
  struct Piece {
    Position place;
    Position origin;
    /// Otherwise all its characters stand for the one place.
    bool is_copy = false;
  };

  /// The pieces are in order. With none, the text is the one that was typed.
  explicit Transcript(std::string text, std::vector<Piece> pieces = {})
      : text_(std::move(text)), pieces_(std::move(pieces)) {}

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool is_rewritten() const { return !pieces_.empty(); }
  [[nodiscard]] Position origin_of(Position place) const;
  /// Throws the error again, at the place where its cause was typed.
  [[noreturn]] void fail_at_origin(const InputError& error) const;

  /// Scans `tidied`, which has the lines and columns of text(), and gives all atoms their typed places.
  [[nodiscard]] TextForm scan(std::string_view tidied, std::span<const std::string_view> keys) const;

 private:
  std::string text_;
  std::vector<Piece> pieces_;
};

}  // namespace nerode
