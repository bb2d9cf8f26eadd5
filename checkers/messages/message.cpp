#include "checkers/messages/message.h"

#include <span>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

bool starts_with_slot(std::string_view text) {
  return text.size() > 2 && text[0] == '{' && is_digit(text.substr(1)) && (text[2] == '}' || text[2] == '|');
}

/// Arguments are copied, never scanned, so braces in a student's text stay as they are.
std::string fill(std::string_view pattern, std::span<const Message> arguments, Locale locale) {
  std::string text;
  while (!pattern.empty()) {
    if (!starts_with_slot(pattern)) {
      text += pattern.front();
      pattern.remove_prefix(1);
      continue;
    }
    const std::string& argument = arguments[pattern[1] - '0'].text(locale);
    const std::size_t end = pattern.find('}');
    const std::vector<std::string_view> forms = split(pattern.substr(0, end), '|');
    text += forms.size() == 3 ? forms[argument == "1" ? 1 : 2] : argument;
    pattern.remove_prefix(end + 1);
  }
  return text;
}

}  // namespace

Message::Message() noexcept = default;
Message::Message(std::string text) : english_(text), german_(std::move(text)) {}
Message::Message(std::string_view text) : Message(std::string(text)) {}
Message::Message(const char* text) : Message(std::string(text)) {}
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message::Message(const Wording& wording, std::initializer_list<Message> arguments)
    : code_(wording.code),
      english_(fill(wording.english, arguments, Locale::kEnglish)),
      german_(fill(wording.german, arguments, Locale::kGerman)) {}

Message Message::followed_by(const Message& sentence) const {
  if (sentence.empty()) return *this;
  Message both = *this;
  both.english_ += ' ' + sentence.english_;
  both.german_ += ' ' + sentence.german_;
  return both;
}

}  // namespace nerode
