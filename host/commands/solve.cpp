// `nerode solve`.

#include <algorithm>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/assignment/assignment.h"
#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/grading/result.h"
#include "host/render/messages.h"
#include "host/render/steps.h"
#include "host/system/names.h"
#include "host/system/output_folder.h"
#include "schemas/solutions.pb.h"

namespace nerode::host {
namespace {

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
    if (problem_.kind->is_marked_by_hand()) return unsolved(say::kSolveMarkedByHand());
    pb::Request request = new_request(locale_);
    request.mutable_solve()->set_task(problem_.task);
    pb::Response response;
    const auto ask = [&] { return problem_.plugin->exchange(request.SerializeAsString()); };
    if (const std::optional<Message> failure = failure_in(run_guarded(ask, limits_), response))
      return unsolved(say::kSolveFailed(*failure));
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
  [[nodiscard]] pb::ProblemResult grade(const std::string& name, const std::string& text) const {
    pb::File file;
    file.set_name(name);
    file.set_content(text);
    return grade_alone(problem_, file, locale_, limits_);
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
  if (id) return {&assignment.problems[assignment.problem_called(*id)]};
  std::vector<const Problem*> all;
  all.reserve(assignment.problems.size());
  for (const Problem& problem : assignment.problems) all.push_back(&problem);
  return all;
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

}  // namespace nerode::host
