#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/reports/documents.h"

namespace nerode::host {

ExitStatus execute(const ExportSheetCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.assignment, registry, flags.locale);
  std::optional<std::string> out = command.out;
  if (out && (out->ends_with('/') || is_folder(*out))) out = Path(*out) / "sheet.html";
  write_or_print(sheet_page(assignment, registry), out, command.assignment);
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
