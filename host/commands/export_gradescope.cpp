// An autograder that needs nothing of Gradescope's image but a shell.

#include <fmt/core.h>

#include "checkers/text/decode.h"
#include "host/assignment/assignment.h"
#include "host/commands/commands.h"
#include "host/commands/phrases.h"
#include "host/commands/runtime.h"
#include "host/plugins/library.h"
#include "host/render/page.h"
#include "host/system/phrases.h"
#include "host/system/zip.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kLargestPart = std::size_t{1} << 30U;

constexpr std::string_view kSetup = R"(#!/bin/sh
# Nothing is installed: Nerode brings its own libraries. Not every unzip keeps the right to execute.
loader=/autograder/source/nerode/ld.so
[ -x $loader ] || chmod +x $loader
)";

/// Our own loader starts the program, since the image's C library may be older than ours. One job at a time
/// fits Gradescope's default memory.
constexpr std::string_view kRun = R"(#!/bin/sh
home=/autograder/source/nerode
results=/autograder/results/results.json
GCONV_PATH=$home/gconv LOCPATH=$home/locale $home/ld.so --inhibit-cache --library-path $home/lib $home/nerode \
  check /autograder/source/{0} /autograder/submission \
  --plugin-dir $home/plugins --jobs 1 --lang {1} --format gradescope > $results
status=$?
[ $status -le 1 ] && exit 0
echo {2} > $results
exit $status
)";

std::string run_script(const std::string& assignment, Locale locale) {
  const std::string failure =
      fmt::format(R"({{"score": 0, "output": "{}"}})", say::kAutograderFailed().text(locale));
  return fmt::format(kRun, shell_word(assignment), locale == Locale::kGerman ? "de" : "en",
                     shell_word(failure));
}

/// The files keep their places relative to one another. Returns the assignment's name in the zip.
std::string add_assignment(const Path& file, const pb::Terms& terms, ZipWriter& zip) {
  // As many folders as a path may climb out of.
  Path folder = "assignment";
  for (const pb::FileHash& part : terms.files()) {
    if (Path(part.name()).is_absolute()) throw UserError(say::kAbsoluteReference(part.name()), file);
    while (!(folder / part.name()).lexically_normal().string().starts_with("assignment/")) folder /= "sheet";
  }
  for (const pb::FileHash& part : terms.files()) {
    const bool is_sheet = &part == &terms.files(0);
    zip.add((folder / part.name()).lexically_normal(),
            read_file(is_sheet ? file : file.parent_path() / part.name()));
  }
  return folder / terms.files(0).name();
}

void add_nerode(const Registry& registry, ZipWriter& zip) {
  std::vector<Path> plugins;
  for (const LoadedPlugin& plugin : registry.plugins()) {
    plugins.push_back(plugin.file());
    zip.add("nerode/plugins/" + plugin.name() + ".so", read_file(plugin.file(), kLargestPart));
  }
  zip.add("nerode/nerode", read_file(program_file(), kLargestPart), ZipWriter::Mode::kProgram);
  for (const RuntimeFile& file : runtime_files(plugins)) {
    zip.add("nerode/" + file.name, read_file(file.source, kLargestPart), ZipWriter::Mode::kProgram);
  }
}

}  // namespace

ExitStatus execute(const ExportGradescopeCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.assignment, registry, flags.locale);
  const Path out =
      is_folder(command.out) ? Path(command.out) / ExportGradescopeCommand().out : Path(command.out);
  if (std::error_code ignored; fs::equivalent(out, command.assignment, ignored))
    throw UserError(say::kInputInTheWay(), out);
  ZipWriter zip;
  zip.add("setup.sh", kSetup, ZipWriter::Mode::kProgram);
  const std::string name = add_assignment(command.assignment, assignment.terms, zip);
  zip.add("run_autograder", run_script(name, assignment.locale), ZipWriter::Mode::kProgram);
  add_nerode(registry, zip);
  replace_file(out, zip.finish());

  Page page(assignment.locale, colour_of(stdout));
  page.line(0, {{say::kAutograderWritten(decode_name(out.string()))}});
  if (flags.format == OutputFormat::kText) print(stdout, page.text());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
