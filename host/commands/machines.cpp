// The commands that take machine files and no assignment.

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/commands/commands.h"
#include "host/commands/machine_files.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/grading/result.h"
#include "host/marks/points.h"
#include "host/plugins/registry.h"
#include "host/render/messages.h"
#include "host/render/report.h"

namespace nerode::host {
namespace {

pb::Effort wire_effort(Effort effort) {
  if (effort == Effort::kQuick) return pb::EFFORT_QUICK;
  return effort == Effort::kThorough ? pb::EFFORT_THOROUGH : pb::EFFORT_NORMAL;
}

/// The higher of the two files' plugins reads both.
std::string exchange_comparison(const pb::Request& request, const Registry& registry) {
  const pb::CompareRequest& compare = request.compare();
  const LoadedPlugin& first = registry.reader_of(compare.reference(), compare.conventions());
  const LoadedPlugin& second = registry.reader_of(compare.answer(), compare.conventions());
  const bool first_is_higher = first.description().rank() >= second.description().rank();
  return (first_is_higher ? first : second).exchange(request.SerializeAsString());
}

void add_words(const RunCommand& command, pb::RunRequest& request) {
  for (const std::string& word : command.words) request.add_words(decode_name(word));
  if (!command.words_file) {
    if (command.words.empty()) throw UserError(say::kNoWords());
    return;
  }
  const std::string text =
      reading_file(*command.words_file, [&] { return decode_text(read_file(*command.words_file)); });
  for (const std::string_view line : split_lines(text)) request.add_words(std::string(line));
}

}  // namespace

ExitStatus execute(const CompareCommand& command, const CommonFlags& flags) {
  const Locale locale = flags.locale_or_english();
  const Registry registry(flags.plugin_folders, locale);
  pb::Request request = new_request(locale);
  pb::CompareRequest& compare = *request.mutable_compare();
  *compare.mutable_reference() = machine_file(command.reference);
  *compare.mutable_answer() = machine_file(command.answer);
  *compare.mutable_conventions() = conventions_from(flags, registry);
  compare.set_effort(wire_effort(command.effort));

  const Guarded reply = run_guarded([&] { return exchange_comparison(request, registry); }, flags.limits);
  const auto* bytes = std::get_if<std::string>(&reply);
  if (pb::Response response; bytes != nullptr && response.ParseFromString(*bytes)) {
    report_faults(response, compare.reference(), locale);
  }
  pb::ProblemResult result = result_in(reply, locale);
  attach_file({compare.answer().name(), compare.answer().content()}, result);
  apply_settings(pb::Problem(), result);
  print_result(result, render_comparison, flags.format, locale);
  return result.verdict() == pb::CORRECT ? ExitStatus::kSuccess : ExitStatus::kNotCorrect;
}

ExitStatus execute(const RunCommand& command, const CommonFlags& flags) {
  const Locale locale = flags.locale_or_english();
  const Registry registry(flags.plugin_folders, locale);
  pb::Request request = new_request(locale);
  pb::RunRequest& run = *request.mutable_run();
  *run.mutable_machine() = machine_file(command.machine);
  *run.mutable_conventions() = conventions_from(flags, registry);
  run.set_trace(command.trace);
  if (command.max_steps) run.set_max_steps(*command.max_steps);
  add_words(command, run);

  pb::Response response = registry.reader_of(run.machine(), run.conventions()).call(request);
  report_faults(response, run.machine(), locale);
  pb::Runs& runs = *response.mutable_runs();
  const std::vector<Remark> notes = remarks_about(run.machine(), runs.messages(), std::identity());
  runs.clear_messages();
  for (const Remark& note : notes) write_remark(note, locale, *runs.add_messages());
  if (flags.format == OutputFormat::kText) print_remarks(notes, locale);
  print_result(runs, render_runs, flags.format, locale);
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
