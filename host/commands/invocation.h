#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "checkers/messages/message.h"
#include "checkers/support/budget.h"
#include "host/grading/class_inputs.h"
#include "host/workers/guard.h"

namespace nerode::host {

enum class ExitStatus { kSuccess = 0, kNotCorrect = 1, kUsersFault = 2, kOurFault = 3 };

/// Only `check` prints those after JSON. Those after HTML are what hosted graders read.
enum class OutputFormat { kText, kJson, kHtml, kGradescope, kPrairieLearn, kAutolab, kVpl };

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

struct ShardChoice {
  /// From 1.
  std::uint32_t index;
  std::uint32_t count;
};

inline constexpr std::uint32_t kMostShards = 10'000;

struct GradeCommand {
  ClassInputs inputs;
  std::string out;
  std::optional<ShardChoice> shard;
  bool timings = false;
};

struct MergeCommand {
  std::vector<std::string> shards;
  std::string out;
  std::optional<std::string> overrides;
};

struct ExportGradescopeCommand {
  std::string assignment;
  std::string out = "autograder.zip";
};

struct ExportSlurmCommand {
  ClassInputs inputs;
  std::string out;
  std::uint32_t shards = 4;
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

struct InitCommand {
  std::string folder = ".";
};

struct SolveCommand {
  std::string assignment;
  std::optional<std::string> problem;
  std::optional<std::string> out;
};

struct ConvertCommand {
  std::string machine;
  /// A type of machine, a file format, or one of each.
  std::vector<std::string> to;
  std::optional<std::string> out;
  bool steps = false;
};

enum class DrawingFormat { kSvg, kDot, kTikz };

struct DrawCommand {
  std::string machine;
  std::optional<std::string> word;
  std::optional<std::string> out;
  /// Unset: as the extension of `out` says, or else SVG.
  std::optional<DrawingFormat> format;
};

struct ExportSheetCommand {
  std::string assignment;
  std::optional<std::string> out;
};

struct ExportSchemaCommand {
  std::optional<std::string> out;
};

struct ServeCommand {
  std::vector<std::string> assignments;
  std::string host = "127.0.0.1";
  /// 0: any free one.
  std::uint16_t port = 8080;
  // Unset: the server's defaults.
  std::optional<std::uint32_t> max_kilobytes;
  /// Requests per client and minute; 0 for any number.
  std::optional<std::uint32_t> rate;
  std::optional<std::uint32_t> queue;
  std::optional<double> seconds;
  /// Whether a proxy in front says who the client is.
  bool behind_proxy = false;
};

struct Invocation {
  CommonFlags flags;
  std::variant<CheckCommand, GradeCommand, MergeCommand, ExportGradescopeCommand, ExportSlurmCommand,
               ValidateCommand, CompareCommand, RunCommand, KindsCommand, InitCommand, SolveCommand,
               ConvertCommand, DrawCommand, ExportSheetCommand, ExportSchemaCommand, ServeCommand>
      command;
};

/// The call, or else the status to end with, once help or a complaint has been printed.
[[nodiscard]] std::variant<Invocation, ExitStatus> parse_command_line(
    const std::vector<std::string>& arguments);

}  // namespace nerode::host
