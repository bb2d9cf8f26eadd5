#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "checkers/text/position.h"

/// What all text forms share: comments, quotes, arrows and `key: value` headers.
namespace nerode {

/// One character, arrow or quoted text. It points into the file's text.
struct Atom {
  enum class Type : std::uint8_t { kCharacter, kArrow, kQuoted };

  /// Without the quotes.
  std::string_view text;
  Position position;
  Type type = Type::kCharacter;
  /// Also true at the start of a line.
  bool after_space = false;

  /// Whether this is the given character, unquoted.
  [[nodiscard]] bool is(std::string_view character) const { return is_character() && text == character; }
  [[nodiscard]] bool is_character() const { return type == Type::kCharacter; }
  [[nodiscard]] bool is_arrow() const { return type == Type::kArrow; }
  [[nodiscard]] bool is_quoted() const { return type == Type::kQuoted; }
};

using Atoms = std::span<const Atom>;

struct Header {
  /// In lower case.
  std::string key;
  Position position;
  std::vector<Atom> value;
};

struct TextForm {
  /// One per key: the values of a repeated header are joined.
  std::vector<Header> headers;
  /// All other lines that are not empty.
  std::vector<std::vector<Atom>> lines;

  [[nodiscard]] const Header* header(std::string_view key) const;
  /// The header that declares a convention, if there is one.
  [[nodiscard]] std::optional<Reading::Declared> declared(const ConventionInfo& convention) const;
};

/// Decides whether an apostrophe belongs to a name, as in S', or opens a quote.
/// It gets the line up to the apostrophe, and the rest after it.
using PrimeTest = std::function<bool(std::string_view before, std::string_view after)>;

/// True directly after a letter, a digit, a closing brace or another apostrophe.
[[nodiscard]] bool follows_name(std::string_view before, std::string_view after);

/// Only `keys`, `type` and `alphabet` start a header, since a colon may also be a symbol.
[[nodiscard]] TextForm scan_text_form(std::string_view text, std::span<const std::string_view> keys,
                                      const PrimeTest& is_prime = follows_name);

/// The value of the header `key` in lower case, found without scanning the rest. Never fails.
[[nodiscard]] std::optional<Reading::Declared> peek_header(std::string_view text, std::string_view key);

[[nodiscard]] bool starts_with_arrow(std::string_view text);

/// Whether an arrow stands outside comments and quotes. Never fails.
[[nodiscard]] bool contains_arrow(std::string_view text);

/// The atoms as the student wrote them, for a message.
[[nodiscard]] std::string spell(Atoms atoms);

/// The place just after the atoms, to point at something that is missing. Requires: there are some.
[[nodiscard]] Position end_of(Atoms atoms);

/// If the line looks like a header, fails and suggests the right key.
void reject_unknown_header(Atoms line, std::span<const std::string_view> keys);

}  // namespace nerode
