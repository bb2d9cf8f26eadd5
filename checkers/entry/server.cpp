#include "checkers/entry/server.h"

#include "checkers/entry/phrases.h"
#include "checkers/entry/readings.h"
#include "checkers/entry/wire.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/formats/text_form.h"
#include "checkers/grading/convert.h"
#include "checkers/grading/files.h"
#include "checkers/grading/options.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/pictures.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

Conventions conventions_from(const google::protobuf::Map<std::string, std::string>& values) {
  Conventions conventions;
  for (const auto& [key, value] : values) conventions.set(key, value);
  return conventions;
}

Effort effort_from(pb::Effort effort) {
  if (effort == pb::EFFORT_QUICK) return Effort::kQuick;
  return effort == pb::EFFORT_THOROUGH ? Effort::kThorough : Effort::kNormal;
}

Level level_from(pb::Feedback feedback) {
  if (feedback == pb::FEEDBACK_VERDICT) return Level::kVerdict;
  return feedback == pb::FEEDBACK_COUNTEREXAMPLE ? Level::kCounterexample : Level::kHint;
}

ProblemSettings settings_from(const pb::Problem& problem, Searcher searcher) {
  return {.effort = effort_from(problem.effort()),
          .seed = hash_text(problem.id()),
          .conventions = conventions_from(problem.conventions()),
          .searcher = searcher,
          .feedback = level_from(problem.feedback()),
          .scoring = problem.scoring() == pb::SCORING_PARTIAL ? Scoring::kPartial : Scoring::kAllOrNothing,
          .wrong_form_credit = problem.wrong_form_credit()};
}

template <class Request>
std::optional<std::string> word_of(const Request& request) {
  return request.has_word() ? std::optional(request.word()) : std::nullopt;
}

void write_solution(const Solution& solution, std::string_view usual_extension, Locale locale,
                    pb::Files& out) {
  pb::File& file = *out.add_files();
  file.set_name('.' + (solution.extension.empty() ? std::string(usual_extension) : solution.extension));
  file.set_content(solution.text);
  write_messages(solution.steps, locale, *out.mutable_steps());
}

std::string declared_symbols(std::string_view text) {
  const std::optional<Reading::Declared> header = peek_header(text, "alphabet");
  return header ? std::string(LineIndex(text).line(header->position.line)) : "";
}

void add_fault(const Diagnostic& diagnostic, Locale locale, pb::Response& response) {
  pb::Fault& fault = *response.add_faults();
  fault.set_field(diagnostic.field);
  write_message(diagnostic, locale, *fault.mutable_message());
}

bool puts_reading_in_doubt(const Diagnostic& message) {
  return message.message.code() == say::kSymbolForeign.code();
}

/// What goes wrong with an answer is that answer's verdict. An error that blames an option is not the
/// student's, and passes through.
template <class Judge>
Outcome outcome_of(Judge&& judge) {
  try {
    return judge();
  } catch (const InputError& error) {
    if (!error.diagnostic().field.empty()) throw;
    return {.verdict = Verdict::kInvalid, .messages = {error.diagnostic()}};
  } catch (const OutOfBudget&) {
    Outcome outcome;
    outcome.leave_open(say::kOutOfBudget());
    return outcome;
  }
}

}  // namespace

pb::Response Server::respond(const pb::Request& request) {
  locale_ = request.locale() == pb::LOCALE_DE ? Locale::kGerman : Locale::kEnglish;
  machine_ = {};
  pb::Response response;
  try {
    dispatch(request, response);
  } catch (const InputError& error) {
    response.clear_body();
    add_fault(error.diagnostic(), locale_, response);
  } catch (const OutOfBudget&) {
    response.clear_body();
    add_fault(error_at({}, say::kTooMuchWork()), locale_, response);
  } catch (const std::bad_alloc&) {
    response.set_failure(say::kOutOfMemory().text(locale_));
  } catch (const std::exception& error) {
    response.set_failure(error.what());
  }
  restore_places(response);
  return response;
}

Source Server::machine_as_meant(const pb::File& file, const Conventions& conventions,
                                std::string_view words) {
  const Source source = source_from(file);
  const std::string symbols = declared_symbols(source.text) + std::string(words);
  machine_ = read_as_meant(source, symbols, Syntax::kMathematics, [&](const Source& text) {
    return probe_file(*plugin_.topic, text, conventions) == Fit::kReadable;
  });
  return {machine_.text(), source.extension};
}

void Server::restore_places(pb::Response& response) const {
  if (!machine_.is_changed()) return;
  const auto restore = [&](pb::Message& message) {
    message.set_column(machine_.origin_of({message.line(), message.column()}).column);
  };
  for (pb::Fault& fault : *response.mutable_faults()) restore(*fault.mutable_message());
  if (!response.has_runs() && !response.has_preview()) return;
  auto& messages = *(response.has_runs() ? response.mutable_runs()->mutable_messages()
                                         : response.mutable_preview()->mutable_messages());
  std::ranges::for_each(messages, restore);
  write_messages(machine_.notes(), locale_, messages);
}

void Server::dispatch(const pb::Request& request, pb::Response& response) {
  // Setting a body replaces this.
  response.set_unsupported(true);
  if (request.has_describe()) describe(*response.mutable_description());
  if (request.has_prepare()) prepare(request.prepare(), response);
  if (request.has_grade()) grade(request.grade(), *response.mutable_result());
  if (request.has_solve()) solve(request.solve(), response);
  if (request.has_statement()) state(request.statement(), *response.mutable_statement());
  if (request.has_preview()) preview(request.preview(), response);
  if (plugin_.topic != nullptr) dispatch_file(request, response);
}

void Server::dispatch_file(const pb::Request& request, pb::Response& response) {
  if (request.has_probe()) probe(request.probe(), *response.mutable_probe());
  if (request.has_run()) run(request.run(), *response.mutable_runs());
  if (request.has_compare()) compare(request.compare(), response);
  if (request.has_draw()) draw(request.draw(), response);
  if (request.has_convert()) convert(request.convert(), response);
}

void Server::describe(pb::Description& description) const {
  description.set_name(std::string(identity_.name));
  description.set_rank(plugin_.rank);
  description.set_option_descriptors(identity_.descriptors.data(), identity_.descriptors.size());
  for (const Kind& kind : plugin_.kinds) {
    pb::Kind& out = *description.add_kinds();
    out.set_name(std::string(kind.info.name));
    out.set_summary(kind.info.summary.text(locale_));
    out.set_options_type(kind.options_type);
    out.set_example_problem(std::string(kind.info.example_problem));
    out.set_example_answer(std::string(kind.info.example_answer));
    out.set_gives_partial_credit(kind.info.gives_partial_credit);
    out.set_extension(std::string(kind.info.extension));
    out.set_answer_form(std::string(kind.info.answer_form));
    out.set_is_marked_by_hand(kind.info.is_marked_by_hand);
  }
  for (const ConventionInfo* convention : plugin_.conventions) {
    pb::Convention& out = *description.add_conventions();
    out.set_key(std::string(convention->key));
    out.set_summary((*convention->summary)().text(locale_));
    for (const std::string_view value : convention->values) out.add_values(std::string(value));
  }
}

void Server::prepare(const pb::PrepareRequest& request, pb::Response& response) {
  const pb::Problem& problem = request.problem();
  const auto kind =
      std::ranges::find(plugin_.kinds, problem.kind(), [](const Kind& k) { return k.info.name; });
  if (kind == plugin_.kinds.end()) return;
  Preparation preparation{.settings = settings_from(problem, searcher_),
                          .validating = request.validating(),
                          .extension = kind->info.extension};
  Grader grader = kind->prepare(request.options(), preparation);
  tasks_.push_back({&kind->info, std::move(grader), std::move(preparation.offer), request.options()});
  response.set_task(count_of(tasks_) - 1);
  for (const Diagnostic& warning : preparation.warnings) add_fault(warning, locale_, response);
}

void Server::grade(const pb::GradeRequest& request, pb::ProblemResult& result) const {
  const Task& task = tasks_.at(request.task());
  bool skips_prose = false;
  Outcome outcome = outcome_of([&] {
    JudgedAsMeant judged =
        judge_as_meant(source_from(request.answer()), task.options, syntax_for(task.kind->extension),
                       [&](const Source& text) { return outcome_of([&] { return task.grade(text); }); });
    skips_prose = judged.skips_prose;
    return std::move(judged.outcome);
  });
  // An example answer may solve the very problem, so only a form that is meant for students is shown.
  if (outcome.verdict == Verdict::kInvalid && !task.kind->answer_form.empty())
    outcome.messages.push_back(
        captioned(say::kExpectedForm(), {Listing{std::string(task.kind->answer_form)}}));
  write_result(outcome, locale_, result);
  const bool is_doubtful = skips_prose || std::ranges::any_of(outcome.messages, puts_reading_in_doubt);
  if (outcome.verdict == Verdict::kWrong && is_doubtful) result.set_doubtful_reading(true);
}

void Server::solve(const pb::SolveRequest& request, pb::Response& response) const {
  const Task& task = tasks_.at(request.task());
  if (!task.offer.solve) return;
  if (const std::optional<Solution> solution = task.offer.solve())
    write_solution(*solution, task.kind->extension, locale_, *response.mutable_files());
}

void Server::state(const pb::StatementRequest& request, pb::Statement& statement) const {
  const Task& task = tasks_.at(request.task());
  const Offer& offer = task.offer;
  write_messages(offer.statement, locale_, *statement.mutable_parts());
  statement.set_answer_template(offer.answer_template.empty() ? std::string(task.kind->answer_form)
                                                              : offer.answer_template);
  statement.set_previews(offer.preview != nullptr);
  statement.set_runs_words(offer.runs_words);
}

void Server::preview(const pb::PreviewRequest& request, pb::Response& response) {
  const Task& task = tasks_.at(request.task());
  if (!task.offer.preview) return;
  const auto is_readable = [&](const Source& text) {
    return outcome_of([&] {
             task.offer.preview(text, {});
             return Outcome{};
           }).verdict != Verdict::kInvalid;
  };
  pb::Preview& out = *response.mutable_preview();
  try {
    const Source answer = source_from(request.answer());
    machine_ = read_as_meant(answer, task.options, syntax_for(task.kind->extension), is_readable);
    const Preview preview = task.offer.preview({machine_.text(), answer.extension}, word_of(request));
    write_messages(preview.pictures, locale_, *out.mutable_pictures());
    write_messages(preview.notes, locale_, *out.mutable_messages());
    if (!preview.run) return;
    out.mutable_run()->set_word(request.word());
    write_run(*preview.run, locale_, *out.mutable_run());
  } catch (const InputError& error) {
    write_message(error.diagnostic(), locale_, *out.add_messages());
  }
}

void Server::draw(const pb::DrawRequest& request, pb::Response& response) {
  const Conventions conventions = conventions_from(request.conventions());
  const std::optional<Block> drawing =
      draw_file(*plugin_.topic, machine_as_meant(request.machine(), conventions, request.word()), conventions,
                word_of(request));
  if (drawing) write_block(*drawing, locale_, *response.mutable_drawing());
}

void Server::convert(const pb::ConvertRequest& request, pb::Response& response) {
  const Conventions conventions = conventions_from(request.conventions());
  const std::optional<Solution> converted =
      convert_file(*plugin_.topic, machine_as_meant(request.machine(), conventions), conventions,
                   {request.type(), request.format()});
  if (converted) write_solution(*converted, "txt", locale_, *response.mutable_files());
}

void Server::probe(const pb::ProbeRequest& request, pb::Probe& probe) {
  const Conventions conventions = conventions_from(request.conventions());
  const Fit fit = probe_file(*plugin_.topic, machine_as_meant(request.file(), conventions), conventions);
  probe.set_fit(static_cast<pb::Probe::Fit>(fit));
  const std::string extension = extension_of(request.file().name());
  probe.set_knows_extension(plugin_.topic->formats.has_text_form(extension));
}

void Server::run(const pb::RunRequest& request, pb::Runs& runs) {
  RunOptions options{.explain = request.trace()};
  if (request.has_max_steps()) options.max_steps = request.max_steps();
  const std::vector<std::string> words(request.words().begin(), request.words().end());
  const Conventions conventions = conventions_from(request.conventions());
  const FileRuns result =
      run_file(*plugin_.topic, machine_as_meant(request.machine(), conventions, join(words, " ")),
               conventions, words, options);
  write_messages(result.notes, locale_, *runs.mutable_messages());
  for (std::size_t i = 0; i < words.size(); ++i) {
    pb::Run& out = *runs.add_runs();
    out.set_word(words[i]);
    write_run(result.runs[i], locale_, out);
  }
}

void Server::compare(const pb::CompareRequest& request, pb::Response& response) {
  Preparation preparation{.settings = {effort_from(request.effort()), 0,
                                       conventions_from(request.conventions()), searcher_,
                                       Level::kCounterexample}};
  const Source reference = reading_option(
      "reference", [&] { return machine_as_meant(request.reference(), preparation.settings.conventions); });
  const auto judge = [&](const Source& answer) {
    preparation.warnings.clear();
    return outcome_of([&] { return compare_files(*plugin_.topic, reference, answer, preparation); });
  };
  const Outcome outcome = outcome_of([&] {
    return judge_as_meant(source_from(request.answer()), declared_symbols(reference.text),
                          Syntax::kMathematics, judge)
        .outcome;
  });
  write_result(outcome, locale_, *response.mutable_result());
  for (const Diagnostic& warning : preparation.warnings) add_fault(warning, locale_, response);
}

static_assert(static_cast<int>(Fit::kFaulty) == pb::Probe::FAULTY &&
              static_cast<int>(Fit::kReadable) == pb::Probe::READABLE);

}  // namespace nerode
