#pragma once

#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "checkers/feedback/diagnostic.h"

namespace nerode::pb {
class Message;
}

namespace nerode::host {

/// Something that the host has to say about a file or a call.
struct Remark {
  Message message;
  std::string file;
  Position position;
  Severity severity = Severity::kError;
  std::string source_line;
  /// Set if the text came from a plugin, and so has no code of its own.
  std::string code;
};

/// A named text that remarks can point into.
struct NamedText {
  std::string name;
  std::string text;

  [[nodiscard]] Remark remark(const Diagnostic& diagnostic) const;
  /// A plugin's message, at a position in this text.
  [[nodiscard]] Remark remark(const pb::Message& message, Position position) const;
  /// The line as feedback quotes it: empty where it would not help, as in XML or in a very long line.
  [[nodiscard]] std::string quotable_line(std::uint32_t number) const;
};

/// Decodes what it can. The text is empty if the bytes are none.
[[nodiscard]] NamedText named_text(std::string name, std::string_view bytes);

void write_remark(const Remark& remark, Locale locale, pb::Message& out);

/// The call, the assignment or a file that it names is at fault: exit status 2.
class UserError : public std::exception {
 public:
  explicit UserError(std::vector<Remark> remarks, std::optional<Locale> locale = std::nullopt)
      : remarks_(std::move(remarks)), locale_(locale) {}
  explicit UserError(Message message, std::string file = {})
      : remarks_{{std::move(message), std::move(file)}} {}

  [[nodiscard]] const std::vector<Remark>& remarks() const { return remarks_; }
  /// Set where the remarks are about an assignment that has a language of its own.
  [[nodiscard]] std::optional<Locale> locale() const { return locale_; }
  [[nodiscard]] const char* what() const noexcept override { return remarks_.front().message.text().c_str(); }

 private:
  std::vector<Remark> remarks_;
  std::optional<Locale> locale_;
};

/// Runs `read`, and blames any InputError on the file.
template <class Read>
auto reading_file(const std::string& file, Read&& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw UserError({{error.diagnostic().message, file, error.diagnostic().position}});
  }
}

}  // namespace nerode::host
