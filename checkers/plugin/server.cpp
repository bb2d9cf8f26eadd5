#include "checkers/plugin/server.h"

#include "checkers/language/files.h"
#include "checkers/messages/catalogue.h"
#include "checkers/plugin/wire.h"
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

void add_fault(const Diagnostic& diagnostic, Locale locale, pb::Response& response) {
  pb::Fault& fault = *response.add_faults();
  fault.set_field(diagnostic.field);
  write_message(diagnostic, locale, *fault.mutable_message());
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
  pb::Response response;
  try {
    dispatch(request, response);
  } catch (const InputError& error) {
    response.clear_body();
    add_fault(error.diagnostic(), locale_, response);
  } catch (const std::bad_alloc&) {
    response.set_failure(say::kOutOfMemory().text(locale_));
  } catch (const std::exception& error) {
    response.set_failure(error.what());
  }
  return response;
}

void Server::dispatch(const pb::Request& request, pb::Response& response) {
  const bool reads_files = plugin_.topic != nullptr;
  if (request.has_describe()) {
    describe(*response.mutable_description());
  } else if (request.has_prepare()) {
    prepare(request.prepare(), response);
  } else if (request.has_grade()) {
    grade(request.grade(), *response.mutable_result());
  } else if (request.has_probe() && reads_files) {
    probe(request.probe(), *response.mutable_probe());
  } else if (request.has_run() && reads_files) {
    run(request.run(), *response.mutable_runs());
  } else if (request.has_compare() && reads_files) {
    compare(request.compare(), response);
  } else {
    response.set_unsupported(true);
  }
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
  if (kind == plugin_.kinds.end()) {
    response.set_unsupported(true);
    return;
  }
  Preparation preparation{
      .settings = {effort_from(problem.effort()), hash_text(problem.id()),
                   conventions_from(problem.conventions()), searcher_},
      .validating = request.validating(),
  };
  graders_.push_back(kind->prepare(request.options(), preparation));
  response.set_task(count_of(graders_) - 1);
  for (const Diagnostic& warning : preparation.warnings) add_fault(warning, locale_, response);
}

void Server::grade(const pb::GradeRequest& request, pb::ProblemResult& result) const {
  const Grader& grader = graders_.at(request.task());
  write_result(outcome_of([&] { return grader(source_from(request.answer())); }), locale_, result);
}

void Server::probe(const pb::ProbeRequest& request, pb::Probe& probe) const {
  const Fit fit =
      probe_file(*plugin_.topic, source_from(request.file()), conventions_from(request.conventions()));
  probe.set_fit(static_cast<pb::Probe::Fit>(fit));
  const std::string extension = extension_of(request.file().name());
  probe.set_knows_extension(std::ranges::any_of(
      plugin_.topic->formats.text, [&](const TextFormat& format) { return has(format.types, extension); }));
}

void Server::run(const pb::RunRequest& request, pb::Runs& runs) const {
  RunOptions options{.explain = request.trace()};
  if (request.has_max_steps()) options.max_steps = request.max_steps();
  const std::vector<std::string> words(request.words().begin(), request.words().end());
  const FileRuns result = run_file(*plugin_.topic, source_from(request.machine()),
                                   conventions_from(request.conventions()), words, options);
  for (const Diagnostic& note : result.notes) write_message(note, locale_, *runs.add_messages());
  for (std::size_t i = 0; i < words.size(); ++i) {
    pb::Run& out = *runs.add_runs();
    out.set_word(words[i]);
    write_run(result.runs[i], locale_, out);
  }
}

void Server::compare(const pb::CompareRequest& request, pb::Response& response) const {
  Preparation preparation{
      .settings = {effort_from(request.effort()), 0, conventions_from(request.conventions()), searcher_}};
  const Source reference = reading_option("reference", [&] { return source_from(request.reference()); });
  const Outcome outcome = outcome_of(
      [&] { return compare_files(*plugin_.topic, reference, source_from(request.answer()), preparation); });
  write_result(outcome, locale_, *response.mutable_result());
  for (const Diagnostic& warning : preparation.warnings) add_fault(warning, locale_, response);
}

static_assert(static_cast<int>(Fit::kFaulty) == pb::Probe::FAULTY &&
              static_cast<int>(Fit::kReadable) == pb::Probe::READABLE);

}  // namespace nerode
