#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/conventions.h"
#include "plugins/complexity/formats/phrases.h"
#include "plugins/complexity/theory/logic/circuit.h"

namespace nerode::complexity::logic {

enum class Caret { kAnd, kXor };
inline constexpr std::array<std::string_view, 2> kCaretValues{"and", "xor"};
inline constexpr Convention<Caret> kCaret{{"caret", kCaretValues, &say::kAboutCaret}};

struct Token {
  enum class Type {
    kName,
    kNumber,
    kConstant,
    kNot,
    /// A negation that follows its operand.
    kPrime,
    kBinary,
    /// An implication from right to left.
    kConverse,
    kOpen,
    kClose,
    kComma,
    kSemicolon,
    /// `=`, `:=` or `:`.
    kIs,
    kDot,
    kEnd,
  };

  Type type = Type::kEnd;
  /// As written, except that an index is joined to its name: x_1 and x₁ are x1.
  std::string text;
  Position position;
  Connective connective = Connective::kVariable;
  bool starts_line = false;
  bool after_space = false;
};

/// The last token is kEnd. Throws OpenConvention at a `^` if the conventions do not say what it means.
[[nodiscard]] std::vector<Token> scan_logic(std::string_view text, const Conventions& conventions);

/// How feedback writes a connective.
[[nodiscard]] std::string_view sign_of(Connective connective);

}  // namespace nerode::complexity::logic
