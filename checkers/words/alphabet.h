#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/support/name_table.h"
#include "checkers/words/word.h"

namespace nerode {

/// An ordered set of symbols. A symbol is any text, usually one character.
class Alphabet {
 public:
  Alphabet() = default;
  explicit Alphabet(const std::vector<std::string>& names);

  /// Appends the symbol unless it is there.
  Symbol add(std::string_view name);

  [[nodiscard]] std::uint32_t size() const { return table_.size(); }
  [[nodiscard]] const std::string& name(Symbol symbol) const { return table_.name(symbol); }
  [[nodiscard]] const std::vector<std::string>& names() const { return table_.names(); }
  [[nodiscard]] const NameTable& table() const { return table_; }
  [[nodiscard]] std::optional<Symbol> find(std::string_view name) const { return table_.find(name); }
  [[nodiscard]] bool contains(std::string_view name) const { return table_.contains(name); }
  [[nodiscard]] bool has_long_symbols() const { return has_long_symbols_; }
  [[nodiscard]] Alphabet sorted() const;

  /// As `read` takes it: with spaces if some symbol is longer than a character, and "" for the empty word.
  [[nodiscard]] std::string write(WordView word) const;
  /// For a sentence: "ε" for the empty word, and a long run of one symbol as a power.
  [[nodiscard]] std::string show(WordView word) const;
  /// As in "{a, b}".
  [[nodiscard]] std::string show_symbols() const;

  /// Splits text into symbols. Spaces separate symbols, unless the space is one. A name of the empty word
  /// counts as such unless it can be read as symbols. Nothing if the text is no word, or two.
  [[nodiscard]] std::optional<Word> read(std::string_view text) const;
  /// The first piece of the text that `read` cannot take.
  [[nodiscard]] std::string_view first_unreadable(std::string_view text) const;

 private:
  [[nodiscard]] std::vector<std::string_view> pieces_of(std::string_view text) const;
  [[nodiscard]] std::optional<Word> read_piece(std::string_view piece) const;

  NameTable table_;
  bool has_long_symbols_ = false;
};

/// Whether the text is one of the ways to write the empty word, such as "ε", "λ" or "eps".
[[nodiscard]] bool names_empty_word(std::string_view text);

/// The size in bytes of the longest such name at the start of the text, or 0.
[[nodiscard]] std::size_t empty_word_prefix(std::string_view text);

}  // namespace nerode
