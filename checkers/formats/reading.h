#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/conventions.h"
#include "checkers/words/alphabet.h"

namespace nerode {

/// What a reader knows about the symbols to expect.
enum class Symbols {
  /// The alphabet is given. Other symbols are added behind it and reported as foreign.
  kStated,
  /// The file decides. The alphabet holds only symbols that are known from elsewhere.
  kOpen,
};

/// The state of reading one file: what it is read against, and what was noticed on the way.
class Reading {
 public:
  struct ForeignSymbol {
    Symbol symbol;
    Position position;
  };
  /// A convention's value as a file declares it.
  struct Declared {
    std::string value;
    Position position;
  };

  Reading(Alphabet alphabet, Symbols symbols, Conventions conventions);

  /// Includes the symbols met so far.
  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  /// Only the symbols that were known beforehand.
  [[nodiscard]] const Alphabet& given() const { return given_; }
  [[nodiscard]] bool is_open() const { return symbols_ == Symbols::kOpen; }

  /// Takes a file's own `alphabet:` header, unless the problem states one.
  void declare_alphabet(const std::vector<std::string>& names, Position position);

  /// The symbol of that name, added if it is new.
  Symbol symbol(std::string_view name, Position position);
  /// Splits text into the given symbols, and what remains into characters. Fails if it splits in two ways.
  Word word(std::string_view text, Position position);
  /// Text that was written as a unit: a known symbol, else a row of known symbols, else one new symbol.
  Word unit(std::string_view text, Position position);
  /// Text in quotes. It differs from a unit in that an open alphabet takes it as it is.
  Word quoted(std::string_view text, Position position);

  /// The value to read the file by: its own, else the stated one. To contradict a stated one is a breach.
  template <class Value>
  [[nodiscard]] std::optional<Value> convention(const Convention<Value>& convention,
                                                const std::optional<Declared>& declared = std::nullopt) {
    if (!declared) return conventions_.get(convention);
    check_declared(convention, *declared);
    return convention.parse(declared->value);
  }

  /// Keeps only the first few of each code.
  void note(Diagnostic note);

  [[nodiscard]] const std::vector<Diagnostic>& notes() const { return notes_; }
  [[nodiscard]] const std::vector<Diagnostic>& breaches() const { return breaches_; }
  [[nodiscard]] const std::vector<ForeignSymbol>& foreign_symbols() const { return foreign_; }

 private:
  void check_declared(const ConventionInfo& convention, const Declared& declared);

  Alphabet given_;
  Alphabet alphabet_;
  Symbols symbols_;
  Conventions conventions_;
  std::vector<Diagnostic> notes_;
  std::vector<Diagnostic> breaches_;
  std::vector<ForeignSymbol> foreign_;
};

/// The file reads in several ways, and no convention says which. An answer is then graded under each value;
/// anywhere else it is an error like any other.
class OpenConvention : public InputError {
 public:
  OpenConvention(const ConventionInfo& convention, Diagnostic diagnostic)
      : InputError(std::move(diagnostic)), convention_(&convention) {}

  [[nodiscard]] const ConventionInfo& convention() const { return *convention_; }

 private:
  const ConventionInfo* convention_;
};

/// The file is readable, but is not the type of machine that this topic deals with. As an answer it is WRONG.
class WrongForm : public InputError {
 public:
  using InputError::InputError;
};

/// Fails if a state, symbol or variable has a name that is too long.
void check_name(std::string_view name, Position position);

/// Fails with the message for a text that splits into symbols in two ways.
[[noreturn]] void fail_two_splits(std::string_view text, const std::vector<std::string_view>& first,
                                  const std::vector<std::string_view>& second, Position position);

}  // namespace nerode
