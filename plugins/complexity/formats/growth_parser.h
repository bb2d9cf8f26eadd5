#pragma once

#include <array>
#include <span>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/conventions.h"
#include "plugins/complexity/formats/growth_tokens.h"
#include "plugins/complexity/formats/phrases.h"

namespace nerode::complexity::growth {

enum class LogBase { kTwo, kEuler, kTen };
inline constexpr std::array<std::string_view, 3> kLogBaseValues{"2", "e", "10"};
inline constexpr Convention<LogBase> kLogBase{{"log_base", kLogBaseValues, &say::kAboutLogBase}};

/// The text is mathematics, but uses something that is not supported. An answer then goes to a person.
class UnsupportedFunction : public InputError {
 public:
  using InputError::InputError;
};

/// A class such as O(n²).
struct Bound {
  Relation relation = Relation::kBigO;
  Function function;
};

/// Reads functions, and what stands between them, from one text.
class GrowthParser {
 public:
  /// The text must outlive it, and begins at `start` in its file.
  GrowthParser(std::string_view text, const Conventions& conventions, Position start = {1, 1})
      : text_(text),
        tokens_(scan_growth(text, start)),
        log_base_(conventions.get(kLogBase).value_or(LogBase::kTwo)) {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  const Token& take();
  bool take_if(Token::Type type);
  /// Returns whether there were any.
  bool skip_separators();
  /// Removes the brackets of a text such as `[n, n^2]`. Requires: nothing was taken yet.
  void drop_list_brackets();
  /// Fails, and says that `wanted` should come next.
  [[noreturn]] void fail_expecting(const Message& wanted) const;
  /// Fails unless the next token is the bracket that closes `open`.
  void close(const Token& open);
  /// Fails unless only separators are left.
  void finish();

  [[nodiscard]] Function function();
  [[nodiscard]] Bound bound();
  /// Takes the sign of a class. An opening bracket comes next.
  Relation take_class();
  /// What was taken since a token with that offset.
  [[nodiscard]] std::string_view text_since(std::size_t offset) const;
  /// Takes a name such as `f` or `f(n)`.
  std::string take_name();
  /// Takes a start such as `g =` or `T(n) ∈`, and returns the name.
  std::optional<std::string> take_definiendum();
  /// Takes `∈`, `=`, `is not in` and the like. Returns whether it affirms, or nothing if none comes next.
  std::optional<bool> take_membership();

 private:
  using Index = std::uint32_t;

  Index sum();
  Index product();
  Index power();
  Index exponent();
  Index operand();
  Index bracketed();
  Index application();
  Index of_two(const Token& name);
  Index logarithm_base(const Token& name);
  Index argument();
  [[nodiscard]] bool at_factor() const;
  Index add(Function::Type type, Position position, Index left = 0, Index right = 0);
  Index number(std::string_view digits, Position position);
  Index rounded(const Token& sign, Index operand);

  std::string_view text_;
  std::vector<Token> tokens_;
  LogBase log_base_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
  Function function_;
};

}  // namespace nerode::complexity::growth
