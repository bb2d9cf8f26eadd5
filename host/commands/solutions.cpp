// The commands that compute machines: `solve` and `convert`.

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "host/assignment/assignment.h"
#include "host/catalogue.h"
#include "host/commands/commands.h"
#include "host/commands/machine_files.h"
#include "host/commands/output.h"
#include "host/commands/solutions_catalogue.h"
#include "host/grading/result.h"
#include "host/render/messages.h"
#include "host/submissions/names.h"
#include "host/system/output_folder.h"
#include "schemas/solutions.pb.h"

namespace nerode::host {
namespace {

using Messages = google::protobuf::RepeatedPtrField<pb::Message>;

/// A plugin's way to say that a higher one may know the type.
constexpr std::string_view kUnknownTypeCode = "convert.unknown-type";

/// Breaks a sentence at spaces, so that a comment fits an editor's window.
void add_wrapped(const std::string& label, std::string_view text, std::size_t indent, Page& page) {
  constexpr std::size_t kWidth = 96;
  std::string line = label;
  for (const std::string_view word : split_at_spaces(text)) {
    if (line.size() > label.size() && display_width(line) + display_width(word) >= kWidth) {
      page.line(indent, {{line}});
      line.assign(label.size(), ' ');
    }
    line.append(line.empty() ? "" : " ").append(word);
  }
  page.line(indent, {{line}});
}

void render_steps(const Messages& steps, std::size_t indent, Page& page) {
  for (int i = 0; i < steps.size(); ++i) {
    add_wrapped(steps.size() > 1 ? std::to_string(i + 1) + '.' : "", steps[i].text(), indent, page);
    for (int block = 0; block < steps[i].blocks_size(); ++block) {
      if (block > 0) page.blank_line();
      render_block(steps[i].blocks(block), indent + 5, page);
    }
  }
}

std::string as_comments(const Messages& steps, std::string_view sign, Locale locale) {
  Page page(locale, Colour::kOff);
  render_steps(steps, 1, page);
  std::string text;
  for (const std::string_view line : split_lines(page.text())) text.append(sign).append(line).append("\n");
  return text.empty() ? text : text + '\n';
}

/// What went wrong, if the reply is no response or a failure.
std::optional<Message> failure_in(const Guarded& reply, pb::Response& response) {
  if (const auto* mishap = std::get_if<Mishap>(&reply))
    return say::kSolveFailed(*mishap == Mishap::kTimedOut ? say::kTimedOut() : say::kCrashed());
  if (!response.ParseFromString(std::get<std::string>(reply))) return say::kSolveFailed(say::kNoResult());
  if (response.has_failure()) return say::kSolveFailed(response.failure());
  return std::nullopt;
}

/// Matching an answer to its problem ignores all but letters and digits.
std::string file_stem(const std::string& id) {
  std::string stem;
  for (const std::string_view character : characters(id)) {
    const bool is_safe =
        is_letter_or_digit(character) || (!stem.empty() && (character == "_" || character == "."));
    stem += is_safe ? character : stem.empty() ? "" : "-";
  }
  return stem;
}

class Solver {
 public:
  Solver(const Problem& problem, Locale locale, const GuardLimits& limits)
      : problem_(problem), locale_(locale), limits_(limits) {}

  [[nodiscard]] pb::ModelAnswer solve() const {
    if (problem_.is_manual()) return unsolved(say::kSolveMarkedByHand());
    pb::Request request = new_request(locale_);
    request.mutable_solve()->set_task(problem_.task);
    pb::Response response;
    if (const std::optional<Message> failure = failure_in(ask(request), response)) return unsolved(*failure);
    pb::ModelAnswer answer;
    answer.set_id(problem_.settings.id());
    if (response.files().files().empty()) {
      for (const pb::Fault& fault : response.faults()) *answer.add_messages() = fault.message();
      return response.faults().empty() ? unsolved(say::kSolveNotOffered(problem_.settings.kind())) : answer;
    }
    const pb::File& file = response.files().files(0);
    const pb::ProblemResult result = grade(file.name(), file.content());
    if (result.verdict() != pb::CORRECT) {
      answer = unsolved(say::kSolveWithheld());
      answer.mutable_messages()->MergeFrom(result.messages());
      return answer;
    }
    answer.set_solved(true);
    answer.set_file(file_stem(answer.id()) + '.' + extension_of("x" + file.name()));
    answer.set_answer(file.content());
    *answer.mutable_steps() = response.files().steps();
    *answer.mutable_evidence() = result.evidence();
    return answer;
  }

  /// The answer below its steps, in the first style of comment that leaves it correct.
  [[nodiscard]] std::string file_for(const pb::ModelAnswer& answer) const {
    if (answer.steps().empty()) return answer.answer();
    for (const std::string_view sign : {"//", "--", "#"}) {
      std::string text = as_comments(answer.steps(), sign, locale_) + answer.answer();
      if (grade('.' + extension_of(answer.file()), text).verdict() == pb::CORRECT) return text;
    }
    return answer.answer();
  }

 private:
  [[nodiscard]] Guarded ask(const pb::Request& request) const {
    return run_guarded([&] { return problem_.plugin->exchange(request.SerializeAsString()); }, limits_);
  }

  [[nodiscard]] pb::ProblemResult grade(const std::string& name, const std::string& text) const {
    pb::Request request = new_request(locale_);
    request.mutable_grade()->set_task(problem_.task);
    request.mutable_grade()->mutable_answer()->set_name(name);
    request.mutable_grade()->mutable_answer()->set_content(text);
    return result_in(ask(request), locale_);
  }

  [[nodiscard]] pb::ModelAnswer unsolved(const Message& reason) const {
    pb::ModelAnswer answer;
    answer.set_id(problem_.settings.id());
    write_remark({.message = reason, .severity = Severity::kNote}, locale_, *answer.add_messages());
    return answer;
  }

  const Problem& problem_;
  Locale locale_;
  GuardLimits limits_;
};

void render_answer(const pb::ModelAnswer& answer, bool is_in_file, Page& page) {
  if (!answer.solved()) {
    page.line(0, {{answer.id() + ": ", Ink::kBold}, {say::kSolveHasNone(), Ink::kCaution}});
    for (const pb::Message& message : answer.messages()) add_wrapped("", message.text(), 2, page);
  } else {
    page.line(0, {{answer.id() + ": ", Ink::kBold},
                  {is_in_file ? Message(answer.file()) : say::kSolveHasAnswer(), Ink::kGood},
                  {" ("},
                  {answer.evidence().proved() ? say::kSolveProved() : say::kSolveTested()},
                  {")"}});
  }
  if (is_in_file) return;
  if (answer.solved()) {
    render_steps(answer.steps(), 2, page);
    page.line(2, {{say::kSolveAnswerFollows(), Ink::kBold}});
    page.listing(7, answer.answer());
  }
  page.blank_line();
}

void render_solutions(const pb::Solutions& solutions, const std::optional<std::string>& folder, Page& page) {
  for (const pb::ModelAnswer& answer : solutions.problems()) render_answer(answer, folder.has_value(), page);
  const auto solved = std::ranges::count_if(solutions.problems(), &pb::ModelAnswer::solved);
  const Message summary = say::kSolveSummary(solved, solutions.problems_size());
  page.line(0, {{folder && solved > 0 ? summary.followed_by(say::kSolveWrittenTo(decode_name(*folder)))
                                      : summary}});
}

std::vector<const Problem*> chosen_problems(const Assignment& assignment,
                                            const std::optional<std::string>& id) {
  std::vector<const Problem*> chosen;
  for (const Problem& problem : assignment.problems) {
    if (!id || comparable_name(*id) == comparable_name(problem.settings.id())) chosen.push_back(&problem);
  }
  if (id && chosen.empty())
    throw UserError(say::kUnknownProblem(*id).followed_by(suggestion(*id, assignment.ids())));
  return chosen;
}

/// The answers to the other problems stay, if only one is solved again.
void keep_other_answers(const Assignment& assignment, const Problem& solved, OutputFolder& out) {
  if (!is_folder(out.published(""))) return;
  const std::vector<std::string> ids = assignment.ids();
  for (const auto& entry : list_folder(out.published(""))) {
    const Path name = entry.path().filename();
    const std::optional<std::size_t> problem = problem_of_file(name.string(), ids);
    if (problem && &assignment.problems[*problem] != &solved && entry.is_regular_file() &&
        !out.is_users(name))
      out.append(name, read_file(entry.path()));
  }
}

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
    if (format == kFormats.end()) target.type = name;
    if (format != kFormats.end()) target.format = *format;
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
  if (!lacks_type(response)) return response.SerializeAsString();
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
    throw UserError(*failure, command.machine);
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

ExitStatus execute(const SolveCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.assignment, registry, flags.locale);
  const std::vector<const Problem*> problems = chosen_problems(assignment, command.problem);
  std::optional<OutputFolder> out;
  if (command.out) out.emplace(*command.out, std::vector<Path>{command.assignment});
  if (out && command.problem) keep_other_answers(assignment, *problems.front(), *out);

  pb::Solutions solutions;
  solutions.set_title(assignment.terms.sheet().title());
  for (const Problem* problem : problems) {
    const Solver solver(*problem, assignment.locale, flags.limits);
    const pb::ModelAnswer& answer = *solutions.add_problems() = solver.solve();
    if (out && answer.solved()) out->append(answer.file(), solver.file_for(answer));
  }
  if (out) print_remarks(out->publish(), assignment.locale);
  const auto render = [&](const pb::Solutions& all, Page& page) { render_solutions(all, command.out, page); };
  print_result(solutions, render, flags.format, assignment.locale);
  return ExitStatus::kSuccess;
}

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
