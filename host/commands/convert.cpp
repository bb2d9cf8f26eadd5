// `nerode convert`.

#include <algorithm>
#include <array>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/commands/commands.h"
#include "host/commands/machine_files.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/grading/phrases.h"
#include "host/grading/result.h"
#include "host/render/steps.h"
#include "schemas/solutions.pb.h"

namespace nerode::host {
namespace {

/// A plugin's way to say that a higher one may know the type.
constexpr std::string_view kUnknownTypeCode = "convert.unknown-type";

/// A file format, under one of its names or extensions.
struct Format {
  std::string_view name;
  /// What a plugin is asked for.
  std::string_view written;
  std::optional<DrawingFormat> drawing;
};

constexpr auto kFormats = std::to_array<Format>({{"text", "text"},
                                                 {"txt", "text"},
                                                 {"jflap", "jflap"},
                                                 {"jff", "jflap"},
                                                 {"dot", "text", DrawingFormat::kDot},
                                                 {"gv", "text", DrawingFormat::kDot},
                                                 {"tikz", "text", DrawingFormat::kTikz},
                                                 {"tex", "text", DrawingFormat::kTikz},
                                                 {"svg", "text", DrawingFormat::kSvg}});

struct Target {
  std::string type;
  std::optional<Format> format;
  /// The type is only the extension of `--out`, and may turn out to be none.
  bool type_is_guessed = false;
};

Target target_of(const ConvertCommand& command) {
  Target target;
  for (const std::string& given : command.to) {
    std::string name = lowercase(trim(decode_name(given)));
    std::ranges::replace(name, '_', '-');
    const auto* format = std::ranges::find(kFormats, name, &Format::name);
    const std::string_view earlier =
        format == kFormats.end() ? target.type : target.format.value_or(Format()).name;
    if (!earlier.empty() && earlier != name) throw UserError(say::kConvertTwoTargets(earlier, name));
    if (format == kFormats.end()) {
      target.type = name;
    } else {
      target.format = *format;
    }
  }
  const std::string extension = extension_of(decode_name(command.out.value_or("")));
  const auto* implied = std::ranges::find(kFormats, extension, &Format::name);
  if (implied != kFormats.end() && !target.format) target.format = *implied;
  if (implied == kFormats.end() && target.type.empty()) {
    target.type = extension;
    target.type_is_guessed = target.format.has_value();
  }
  return target;
}

bool lacks_type(const pb::Response& response) {
  return !response.faults().empty() && response.faults(0).message().code() == kUnknownTypeCode;
}

/// The plugin that reads the file is asked first, and then the higher ones, which know more types.
std::string exchange_conversion(pb::Request request, bool type_is_guessed, const Registry& registry) {
  const LoadedPlugin& reader =
      registry.reader_of(request.convert().machine(), request.convert().conventions());
  pb::Response response = reader.call(request);
  for (const LoadedPlugin& plugin : registry.plugins()) {
    if (plugin.description().rank() <= reader.description().rank() || !lacks_type(response)) continue;
    if (pb::Response other = plugin.call(request); !other.unsupported()) response = std::move(other);
  }
  if (!lacks_type(response) || !type_is_guessed) return response.SerializeAsString();
  request.mutable_convert()->clear_type();
  return reader.exchange(request.SerializeAsString());
}

pb::Conversion converted(const ConvertCommand& command, const CommonFlags& flags) {
  const Locale locale = flags.locale_or_english();
  const Target target = target_of(command);
  const Format format = target.format.value_or(kFormats.front());
  const Registry registry(flags.plugin_folders, locale);
  pb::Request request = new_request(locale);
  pb::ConvertRequest& convert = *request.mutable_convert();
  *convert.mutable_machine() = machine_file(command.machine);
  *convert.mutable_conventions() = conventions_from(flags, registry);
  convert.set_type(target.type);
  convert.set_format(std::string(format.written));

  pb::Response response;
  const Guarded reply = run_guarded(
      [&] { return exchange_conversion(request, target.type_is_guessed, registry); }, flags.limits);
  if (const std::optional<Message> failure = failure_in(reply, response))
    throw UserError(say::kSolveFailed(*failure), command.machine);
  if (lacks_type(response)) {
    pb::Message& unknown = *response.mutable_faults(0)->mutable_message();
    unknown.set_text(unknown.text() + ' ' + say::kConvertFormats().text(locale));
  }
  report_faults(response, convert.machine(), locale);
  if (response.files().files().empty()) throw UserError(say::kSolveFailed(say::kNoResult()), command.machine);

  pb::File file = response.files().files(0);
  file.set_name(convert.machine().name() + file.name());
  pb::Conversion result;
  result.set_text(format.drawing ? drawing_of(file, registry, flags, *format.drawing) : file.content());
  result.set_extension(format.drawing ? std::string(format.name) : extension_of(file.name()));
  *result.mutable_steps() = response.files().steps();
  return result;
}

}  // namespace

ExitStatus execute(const ConvertCommand& command, const CommonFlags& flags) {
  const Locale locale = flags.locale_or_english();
  const pb::Conversion result = converted(command, flags);
  const bool to_file = command.out && command.out != "-";
  if (to_file) write_or_print(result.text(), command.out, command.machine);
  if (flags.format == OutputFormat::kJson) {
    print(stdout, to_json(result));
    return ExitStatus::kSuccess;
  }
  // Whatever goes to standard output with the result must leave it readable as a file.
  const bool takes_comments =
      std::ranges::find(kFormats, result.extension(), &Format::name) == kFormats.end();
  if (command.steps && !to_file && takes_comments) {
    print(stdout, as_comments(result.steps(), "//", locale));
  } else if (command.steps) {
    Page page(locale, Colour::kOff);
    render_steps(result.steps(), 0, page);
    print(to_file ? stdout : stderr, page.text());
  }
  if (!to_file) print(stdout, result.text());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
