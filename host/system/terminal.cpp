#include "host/system/terminal.h"

#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "host/system/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

Colour colour_of(std::FILE* stream) {
  const bool wanted = environment("NO_COLOR").empty() && environment("TERM") != "dumb";
  return wanted && isatty(fileno(stream)) != 0 ? Colour::kOn : Colour::kOff;
}

void print(std::FILE* stream, std::string_view text) {
  const bool written =
      std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
  if (!written && stream == stdout) throw UserError(say::kCannotWrite(std::strerror(errno)), "stdout");
}

Progress::Progress(std::size_t total, Locale locale)
    : total_(total), locale_(locale), visible_(total > 0 && isatty(STDERR_FILENO) != 0) {
  if (visible_) show();
}

Progress::~Progress() {
  // Spaces and not an escape sequence, which a dumb terminal would print.
  if (visible_) std::fprintf(stderr, "\r%*s\r", 60, "");
}

void Progress::advance() {
  ++done_;
  if (visible_ && std::chrono::steady_clock::now() - shown_at_ > std::chrono::milliseconds(100)) show();
}

void Progress::show() {
  shown_at_ = std::chrono::steady_clock::now();
  print(stderr, '\r' + say::kProgress(done_, total_).text(locale_));
}

}  // namespace nerode::host
