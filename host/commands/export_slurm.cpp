// Scripts that grade a class as a Slurm job array. Every node must see the same paths.

#include <fmt/core.h>

#include <cstdlib>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/commands/commands.h"
#include "host/commands/phrases.h"
#include "host/commands/runtime.h"
#include "host/grading/setup.h"
#include "host/plugins/library.h"
#include "host/render/page.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kGrade = R"(#!/bin/sh
#SBATCH --job-name=nerode-grade
#SBATCH --array=1-{0}
#SBATCH --cpus-per-task={1}
#SBATCH --output=grade-%a.log
exec {2} \
  --jobs {1} --shard "$SLURM_ARRAY_TASK_ID/{0}"
)";

constexpr std::string_view kMerge = R"(#!/bin/sh
#SBATCH --job-name=nerode-merge
#SBATCH --output=merge.log
exec {0}
)";

/// The merge job runs however the array ended, so that its log names the shards that are missing.
constexpr std::string_view kSubmit = R"(#!/bin/sh
# Submits both jobs. Arguments go to sbatch, such as --partition=NAME or --wait.
set -e
cd {0}
rm -f shards/shard-*-of-*.nerode
array=$(sbatch --parsable "$@" grade.sbatch)
sbatch --dependency="afterany:${{array%%;*}}" "$@" merge.sbatch
)";

class Call {
 public:
  Call(const std::string& command, const CommonFlags& flags)
      : words_{shell_word(program_file().string()), command} {
    for (const std::string& folder : flags.plugin_folders) path("--plugin-dir", folder);
    const char* search_path = std::getenv("NERODE_PLUGIN_PATH");
    for (const std::string_view folder : split(search_path == nullptr ? "" : search_path, ':')) {
      if (is_folder(folder)) path("--plugin-dir", std::string(folder));
    }
    if (flags.locale) text("--lang", flags.locale == Locale::kGerman ? "de" : "en");
  }

  void flag(const std::string& name) { words_.push_back("\\\n  " + name); }
  void text(const std::string& name, const std::optional<std::string>& value) {
    if (value) flag((name.empty() ? "" : name + ' ') + shell_word(*value));
  }
  void path(const std::string& name, const std::optional<std::string>& value) {
    if (value) text(name, fs::absolute(*value).string());
  }
  [[nodiscard]] std::string line() const { return join(words_, " "); }

 private:
  std::vector<std::string> words_;
};

std::string grade_call(const ClassInputs& inputs, const Path& shards, const CommonFlags& flags) {
  Call call("grade", flags);
  call.path("", inputs.assignment);
  call.path("", inputs.submissions);
  call.text("--lms", inputs.lms);
  call.path("--roster", inputs.roster);
  call.path("--groups", inputs.groups);
  call.path("--overrides", inputs.overrides);
  call.text("--grade-column", inputs.grade_column);
  if (inputs.no_scale) call.flag("--no-scale");
  call.flag(fmt::format("--time-limit {} --memory-limit {}", flags.limits.seconds, flags.limits.megabytes));
  call.path("--out", shards.string());
  return call.line();
}

void write_script(const Path& file, const std::string& text) {
  replace_file(file, text);
  std::error_code ignored;
  fs::permissions(file, fs::perms::owner_exec, fs::perm_options::add, ignored);
}

}  // namespace

ExitStatus execute(const ExportSlurmCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.inputs.assignment, registry, flags.locale);
  // A fault is better found here than in the log of every task.
  Download download = open_download(command.inputs);
  std::ignore = set_up_class(command.inputs, assignment, download);
  const Path out = fs::absolute(command.out);
  if (lies_within(out, command.inputs.submissions)) throw UserError(say::kOutAmongSubmissions(), command.out);

  Call merge("merge", flags);
  merge.path("", out / "shards");
  merge.path("--overrides", command.inputs.overrides);
  merge.path("--out", out / "results");
  const std::size_t jobs = std::max<std::size_t>(flags.jobs, 1);
  write_script(out / "grade.sbatch",
               fmt::format(kGrade, command.shards, jobs, grade_call(command.inputs, out / "shards", flags)));
  write_script(out / "merge.sbatch", fmt::format(kMerge, merge.line()));
  write_script(out / "submit.sh", fmt::format(kSubmit, shell_word(out.string())));

  Page page(assignment.locale, colour_of(stdout));
  const auto shown = [&](const char* name) { return decode_name((Path(command.out) / name).string()); };
  page.line(0, {{say::kSlurmWritten(shown("submit.sh"), command.shards, shown("results"))}});
  if (flags.format == OutputFormat::kText) print(stdout, page.text());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
