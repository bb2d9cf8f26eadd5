#pragma once

#include <exception>
#include <string>
#include <vector>

#include "checkers/feedback/block.h"
#include "checkers/messages/message.h"
#include "checkers/text/position.h"

namespace nerode {

enum class Severity { kError, kWarning, kNote };

/// The lowest `feedback` setting at which a student may see something.
enum class Level { kVerdict, kCounterexample, kHint };

struct Diagnostic {
  Message message;
  Position position;
  Severity severity = Severity::kError;
  Level level = Level::kVerdict;
  std::vector<Block> blocks;
  /// For a fault in an assignment, the option that `position` lies in, such as "reference.regex".
  std::string field;
};

[[nodiscard]] inline Diagnostic error_at(Position position, Message message) {
  return {.message = std::move(message), .position = position};
}
[[nodiscard]] inline Diagnostic warning_at(Position position, Message message) {
  return {.message = std::move(message), .position = position, .severity = Severity::kWarning};
}
[[nodiscard]] inline Diagnostic note_at(Position position, Message message) {
  return {.message = std::move(message), .position = position, .severity = Severity::kNote};
}

/// A sentence that introduces what its blocks show.
[[nodiscard]] inline Diagnostic captioned(Message caption, std::vector<Block> blocks = {},
                                          Level level = Level::kVerdict) {
  return {.message = std::move(caption),
          .severity = Severity::kNote,
          .level = level,
          .blocks = std::move(blocks)};
}

/// Input that cannot be used. In an answer it makes the verdict INVALID; elsewhere it is the instructor's
/// fault.
class InputError : public std::exception {
 public:
  explicit InputError(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostic_.message.text().c_str(); }

  /// Says which option was being read, unless an inner one already did.
  void blame(const std::string& field) {
    if (diagnostic_.field.empty()) diagnostic_.field = field;
  }

 private:
  Diagnostic diagnostic_;
};

[[noreturn]] void fail(Position position, Message message);
[[noreturn]] void fail_option(std::string field, Message message);

/// Runs `read`, and blames any InputError on the option `field`.
template <class Read>
decltype(auto) reading_option(const std::string& field, Read&& read) {
  try {
    return read();
  } catch (InputError& error) {
    error.blame(field);
    throw;
  }
}

/// The path of a list's element, as in "examples.accept[2]".
[[nodiscard]] std::string element_of(const std::string& field, std::size_t index);

}  // namespace nerode
