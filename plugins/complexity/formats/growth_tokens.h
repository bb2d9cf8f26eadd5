#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"
#include "plugins/complexity/theory/growth/growth.h"

namespace nerode::complexity::growth {

struct Token {
  enum class Type {
    kNumber,
    kVariable,
    kEuler,
    kPi,
    /// `text` is its usual name, such as "log" or "sqrt".
    kFunction,
    /// O, Ω, Θ, o or ω.
    kClass,
    kName,
    kPlus,
    kMinus,
    kTimes,
    kOver,
    kCaret,
    kBang,
    kUnderscore,
    kOpen,
    kClose,
    /// A comma, a semicolon or a line break.
    kSeparator,
    kColon,
    kLess,
    kGreater,
    kAtMost,
    kAtLeast,
    kEqual,
    kIn,
    kNotIn,
    kEnd,
  };

  Type type = Type::kEnd;
  std::string text;
  Position position;
  /// In bytes from the start of the text.
  std::size_t offset = 0;
  bool after_space = false;
  /// Of a kClass.
  Relation relation = Relation::kBigO;
};

/// The last token is kEnd. Raised and lowered characters come as `^(...)` and `_`.
[[nodiscard]] std::vector<Token> scan_growth(std::string_view text, Position start = {1, 1});

/// How feedback writes it.
[[nodiscard]] std::string_view sign_of(Relation relation);

}  // namespace nerode::complexity::growth
