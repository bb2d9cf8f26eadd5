// `nerode init`.

#include "checkers/text/decode.h"
#include "host/commands/commands.h"
#include "host/commands/export_schema.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/commands/runtime.h"
#include "starter_sheets.h"

namespace nerode::host {
namespace {

struct NewFile {
  Path name;
  std::string content;
};

std::vector<NewFile> starter_files(const Registry& registry, Locale locale) {
  const std::string automaton = "start: even\naccept: even\neven a -> odd\neven b -> even\nodd a -> even\n";
  return {{"assignment.yaml", locale == Locale::kGerman ? kGermanStarter : kEnglishStarter},
          {"assignment.schema.json", assignment_schema(registry)},
          {"class/student-1/even-a.dfa", automaton + "odd b -> odd\n"},
          {"class/student-1/ends-ab.regex", "(b|a)*ab\n"},
          {"class/student-1/anbn.cfg", "S -> aSb | ε\n"},
          {"class/student-2/even-a.dfa", automaton + "odd b -> even\n"},
          {"class/student-2/ends-ab.regex", "(a|b)*ab\n"},
          {"class/student-2/anbn.cfg", "S -> aSb | ab\n"}};
}

}  // namespace

ExitStatus execute(const InitCommand& command, const CommonFlags& flags) {
  const Locale locale = flags.locale_or_english();
  const auto path_of = [&](const Path& name) { return (Path(command.folder) / name).lexically_normal(); };
  const std::vector<NewFile> files = starter_files(Registry(flags.plugin_folders, locale), locale);
  // Real students may be in a `class` that is there already.
  for (const char* name : {"assignment.yaml", "assignment.schema.json", "class"}) {
    if (std::error_code ignored; std::filesystem::exists(path_of(name), ignored))
      throw UserError(say::kInitInTheWay(), path_of(name));
  }
  pb::Files written;
  for (const NewFile& file : files) {
    replace_file(path_of(file.name), file.content);
    written.add_files()->set_name(decode_name(path_of(file.name).string()));
  }
  const auto render = [&](const pb::Files& /*written*/, Page& page) {
    const auto argument = [&](const char* name) {
      const std::string path = decode_name(path_of(name).string());
      return path.find_first_of(" \t\n\"'`$&;|<>()*?[]#~!{}\\") == std::string::npos ? path
                                                                                     : shell_word(path);
    };
    const std::string sheet = argument("assignment.yaml");
    page.line(0, {{say::kInitDone(sheet, argument("class"))}});
    page.line(2, {{"nerode validate " + sheet}});
    page.line(2, {{"nerode check " + sheet + ' ' + argument("class/student-2")}});
    page.line(2, {{"nerode grade " + sheet + ' ' + argument("class") + " --out " + argument("results")}});
  };
  print_result(written, render, flags.format, locale);
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
