#pragma once

#include <chrono>
#include <cstdio>
#include <string>
#include <string_view>

#include "checkers/messages/message.h"

namespace nerode::host {

enum class Colour { kOff, kOn };

/// On only for a terminal, and not if NO_COLOR is set or TERM is "dumb".
[[nodiscard]] Colour colour_of(std::FILE* stream);

/// Writes and flushes. Throws UserError if results cannot be written, so that the exit status shows it.
void print(std::FILE* stream, std::string_view text);

/// A counter on standard error, if that is a terminal. It leaves nothing behind.
class Progress {
 public:
  Progress(std::size_t total, Locale locale);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void advance();

 private:
  void show();

  std::size_t total_;
  std::size_t done_ = 0;
  Locale locale_;
  bool visible_;
  std::chrono::steady_clock::time_point shown_at_;
};

}  // namespace nerode::host
