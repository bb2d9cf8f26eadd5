#include <unistd.h>

#include <clocale>
#include <csignal>
#include <cstdio>
#include <string_view>

#include "host/commands/commands.h"
#include "host/commands/phrases.h"
#include "host/render/messages.h"

namespace nerode::host {
namespace {

/// Answers are graded in other processes. A crash in this one, as while a plugin prepares, is ours.
extern "C" void report_crash(int /*signal*/) {
  constexpr std::string_view kText = "error: Nerode or one of its plugins crashed. No grade was changed.\n";
  std::ignore = write(STDERR_FILENO, kText.data(), kText.size());
  _exit(static_cast<int>(ExitStatus::kOurFault));
}

ExitStatus run_program(const std::vector<std::string>& arguments) {
  Locale locale = Locale::kEnglish;
  try {
    const std::variant<Invocation, ExitStatus> parsed = parse_command_line(arguments);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) return *status;
    const auto& invocation = std::get<Invocation>(parsed);
    locale = invocation.flags.locale_or_english();
    return std::visit([&](const auto& command) { return execute(command, invocation.flags); },
                      invocation.command);
  } catch (const UserError& error) {
    print_remarks(error.remarks(), error.locale().value_or(locale));
    return ExitStatus::kUsersFault;
  } catch (const std::exception& error) {
    print_remarks({{say::kInternalError(error.what())}}, locale);
    return ExitStatus::kOurFault;
  }
}

}  // namespace
}  // namespace nerode::host

// NOLINTNEXTLINE(bugprone-exception-escape): one that escapes aborts, which report_crash handles.
int main(int argc, char** argv) {
  for (const int crash : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
    std::signal(crash, nerode::host::report_crash);
  // A quota on file size is then an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  // libarchive drops the names that the character set of the locale cannot spell.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  const nerode::host::ExitStatus status = nerode::host::run_program({argv + 1, argv + argc});
  // Taking the libraries' tables apart would only cost time.
  std::fflush(nullptr);
  _exit(static_cast<int>(status));
}
