#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "checkers/feedback/diagnostic.h"
#include "checkers/text/strings.h"
#include "checkers/words/alphabet.h"

/// Values that the tests of any topic are made from.
namespace nerode::testing {

/// The budget of a test that is not about the amount of work.
inline constexpr std::uint64_t kPlenty = 2'000'000'000;

inline const Alphabet kLetters({"a", "b"});

/// Of the symbols that are listed with spaces between them.
[[nodiscard]] inline Alphabet alphabet_of(std::string_view symbols) {
  Alphabet alphabet;
  for (const std::string_view symbol : split_at_spaces(symbols)) alphabet.add(symbol);
  return alphabet;
}

[[nodiscard]] inline std::string times(const std::string& text, std::size_t count) {
  std::string all;
  for (; count > 0; --count) all += text;
  return all;
}

/// As in `1:4 code`.
[[nodiscard]] inline std::string place_and_code(const Diagnostic& diagnostic) {
  return std::to_string(diagnostic.position.line) + ':' + std::to_string(diagnostic.position.column) + ' ' +
         std::string(diagnostic.message.code());
}

}  // namespace nerode::testing
