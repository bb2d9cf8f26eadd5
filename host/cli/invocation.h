#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "checkers/messages/message.h"
#include "checkers/support/budget.h"
#include "host/workers/guard.h"

namespace nerode::host {

enum class ExitStatus { kSuccess = 0, kNotCorrect = 1, kUsersFault = 2, kOurFault = 3 };

enum class OutputFormat { kText, kJson };

/// The flags that commands share.
struct CommonFlags {
  OutputFormat format = OutputFormat::kText;
  /// Unset: the assignment's language, or else English.
  std::optional<Locale> locale;
  std::vector<std::string> plugin_folders;
  GuardLimits limits;
  /// 0: one per core.
  std::size_t jobs = 0;
  /// Each as KEY=VALUE.
  std::vector<std::string> conventions;

  [[nodiscard]] Locale locale_or_english() const { return locale.value_or(Locale::kEnglish); }
};

struct CheckCommand {
  std::string assignment;
  std::vector<std::string> answers;
  std::optional<std::string> problem;
};

struct GradeCommand {
  std::string assignment;
  std::string submissions;
  std::string out;
};

struct ValidateCommand {
  std::string assignment;
};

struct CompareCommand {
  std::string reference;
  std::string answer;
  Effort effort = Effort::kNormal;
};

struct RunCommand {
  std::string machine;
  std::vector<std::string> words;
  std::optional<std::string> words_file;
  bool trace = false;
  std::optional<std::uint64_t> max_steps;
};

struct KindsCommand {
  std::optional<std::string> kind;
};

struct Invocation {
  CommonFlags flags;
  std::variant<CheckCommand, GradeCommand, ValidateCommand, CompareCommand, RunCommand, KindsCommand> command;
};

/// The call, or else the status to end with, once help or a complaint has been printed.
[[nodiscard]] std::variant<Invocation, ExitStatus> parse_command_line(
    const std::vector<std::string>& arguments);

}  // namespace nerode::host
