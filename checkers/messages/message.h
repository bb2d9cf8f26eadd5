#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace nerode {

enum class Locale { kEnglish, kGerman };

/// The texts of a Phrase. `{0}` stands for the first argument; `{0|state|states}` for the first word if
/// that argument is 1, and otherwise for the second. Text in backticks is the user's own, and is shown as
/// code.
struct Wording {
  std::string_view code;
  std::string_view english;
  std::string_view german;
};

/// A finished piece of text in every language: a Phrase with its arguments, or a name or number,
/// which reads the same in all.
class Message {
 public:
  Message() noexcept;
  Message(std::string text);
  Message(std::string_view text);
  Message(const char* text);
  template <std::integral Number>
  Message(Number number) : Message(std::to_string(number)) {}
  Message(const Wording& wording, std::initializer_list<Message> arguments);
  // None of these is inline, because thousands of copies of them would slow the build.
  Message(const Message& other);
  Message(Message&& other) noexcept;
  Message& operator=(const Message& other);
  Message& operator=(Message&& other) noexcept;
  ~Message();

  /// Stable across releases and languages. Empty for plain text.
  [[nodiscard]] std::string_view code() const { return code_; }
  [[nodiscard]] const std::string& text(Locale locale = Locale::kEnglish) const {
    return locale == Locale::kGerman ? german_ : english_;
  }
  [[nodiscard]] bool empty() const { return english_.empty(); }

  /// This message and then another sentence, under this one's code.
  [[nodiscard]] Message followed_by(const Message& sentence) const;

 private:
  std::string_view code_;
  std::string english_;
  std::string german_;
};

/// A sentence with `Arity` arguments. One that lacks a language, or that drops an argument in one,
/// does not compile, and neither does a call with too few or too many.
template <std::size_t Arity>
class Phrase {
 public:
  consteval Phrase(std::string_view code, std::string_view english, std::string_view german)
      : wording_{code, english, german} {
    if (code.empty() || !uses_each_argument(english) || !uses_each_argument(german)) malformed_phrase();
  }

  template <class... Arguments>
  [[nodiscard]] Message operator()(const Arguments&... arguments) const {
    static_assert(sizeof...(Arguments) == Arity);
    return Message(wording_, {Message(arguments)...});
  }

  [[nodiscard]] constexpr std::string_view code() const { return wording_.code; }

 private:
  static consteval bool uses_each_argument(std::string_view text) {
    unsigned used = 0;
    for (std::size_t i = 0; i + 2 < text.size(); ++i) {
      const bool is_slot = text[i] == '{' && text[i + 1] >= '0' && text[i + 1] <= '9' &&
                           (text[i + 2] == '}' || text[i + 2] == '|');
      if (is_slot) used |= 1U << static_cast<unsigned>(text[i + 1] - '0');
    }
    return !text.empty() && used == (1U << Arity) - 1;
  }
  /// Not constexpr, so that reaching it stops the compiler.
  static void malformed_phrase() {}

  Wording wording_;
};

}  // namespace nerode
