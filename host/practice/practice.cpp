#include "host/practice/practice.h"

#include <google/protobuf/util/json_util.h>

#include <cstring>

#include "checkers/text/strings.h"
#include "host/grading/result.h"
#include "host/marks/points.h"
#include "host/practice/phrases.h"
#include "host/practice/practice.pb.h"
#include "host/render/data.h"
#include "host/render/html.h"

namespace nerode::host {
namespace {

namespace api = pb::practice;

/// A worker's result is the status in this many digits, and then the body.
constexpr std::size_t kStatusDigits = 3;

HttpReply json_reply(const google::protobuf::Message& message) {
  return {.body = to_json(message, JsonLayout::kOneLine)};
}

Errand errand_in(std::string_view job) {
  Errand errand;
  std::memcpy(&errand, job.data(), sizeof errand);
  return errand;
}

Message own_word_result(const pb::Run& run) {
  const std::string word = trim(run.word()).empty() ? "ε" : abbreviated(run.word());
  if (run.result() == pb::Run::ACCEPT) return say::kOwnWordAccepted(word);
  if (run.result() == pb::Run::REJECT) return say::kOwnWordRejected(word);
  return run.result() == pb::Run::LOOP ? say::kOwnWordLoops(word) : say::kOwnWordOpen(word);
}

/// The replies about one problem.
class Desk {
 public:
  Desk(const Assignment& assignment, std::size_t problem, Layouts& layouts)
      : problem_(assignment.problems[problem]), locale_(assignment.locale), html_(locale_, layouts) {}

  [[nodiscard]] HttpReply handle(Action action, std::string_view body) const {
    if (action == Action::kState) return state();
    api::Attempt attempt;
    const bool is_json =
        google::protobuf::util::JsonStringToMessage({body.data(), body.size()}, &attempt).ok();
    if (!is_json || attempt.content_case() == api::Attempt::CONTENT_NOT_SET)
      return refusal(400, say::kRequestNotJson(), locale_);
    return action == Action::kCheck ? check(attempt) : preview(attempt);
  }

  [[nodiscard]] HttpReply graded(pb::ProblemResult result, bool with_html) const {
    if (result.verdict() == pb::UNDECIDED && !problem_.kind->is_marked_by_hand()) {
      write_remark({.message = say::kUndecidedInPractice(), .severity = Severity::kNote}, locale_,
                   *result.add_messages());
    }
    apply_settings(problem_.settings, result);
    api::Reply reply;
    if (with_html) reply.set_html(html_.result(result));
    drop_pictures(result);
    *reply.mutable_result() = std::move(result);
    return json_reply(reply);
  }

 private:
  static Answer answer_in(const api::Attempt& attempt) {
    return {abbreviated(attempt.file_name()),
            attempt.has_answer() ? attempt.answer() : attempt.answer_base64()};
  }

  template <class Body>
  void fill(Body& body, const Answer& answer) const {
    body.set_task(problem_.task);
    body.mutable_answer()->set_name('.' + extension_of(answer.file));
    body.mutable_answer()->set_content(answer.content);
  }

  /// Callers take only the body that they asked for, since a fault may quote the assignment.
  [[nodiscard]] pb::Response ask(const pb::Request& request) const {
    pb::Response response;
    if (!response.ParseFromString(problem_.plugin->exchange(request.SerializeAsString()))) {
      response.Clear();
    }
    return response;
  }

  [[nodiscard]] std::string extension() const {
    const std::string& own = problem_.kind->extension();
    return own.empty() ? "txt" : own;
  }

  [[nodiscard]] HttpReply state() const {
    pb::Request request = new_request(locale_);
    request.mutable_statement()->set_task(problem_.task);
    api::Problem out;
    out.set_prompt(problem_.settings.prompt());
    *out.mutable_statement() = ask(request).statement();
    out.set_html(markdown_html(out.prompt()) + html_.statement(out.statement()));
    out.set_extension(extension());
    out.set_manual(problem_.kind->is_marked_by_hand());
    return json_reply(out);
  }

  [[nodiscard]] HttpReply check(const api::Attempt& attempt) const {
    if (problem_.kind->is_marked_by_hand()) {
      const Remark remark{.message = say::kNotCheckedHere(), .severity = Severity::kNote};
      return graded(result_with(pb::UNDECIDED, remark, locale_), attempt.html());
    }
    const Answer answer = answer_in(attempt);
    pb::Request request = new_request(locale_);
    fill(*request.mutable_grade(), answer);
    pb::ProblemResult result = result_in(problem_.plugin->exchange(request.SerializeAsString()), locale_);
    attach_file(answer, result);
    return graded(std::move(result), attempt.html());
  }

  [[nodiscard]] HttpReply preview(const api::Attempt& attempt) const {
    const Answer answer = answer_in(attempt);
    pb::Request request = new_request(locale_);
    fill(*request.mutable_preview(), answer);
    if (attempt.has_word()) request.mutable_preview()->set_word(attempt.word());
    pb::Response response = ask(request);
    if (!response.has_preview() && !response.unsupported()) return refusal(422, say::kNotShown(), locale_);

    api::Reply reply;
    pb::Preview& preview = *reply.mutable_preview() = std::move(*response.mutable_preview());
    pb::ProblemResult carrier;
    carrier.mutable_messages()->Swap(preview.mutable_messages());
    attach_file(answer, carrier);
    carrier.mutable_messages()->Swap(preview.mutable_messages());
    if (attempt.has_answer_base64()) reply.set_text(named_text(answer.file, answer.content).text);
    if (attempt.html()) reply.set_html(html_of(preview));
    return json_reply(reply);
  }

  [[nodiscard]] std::string html_of(const pb::Preview& preview) const {
    std::string html = html_.messages(preview.messages());
    if (preview.has_run())
      html += element("p", "outcome", sentence_html(own_word_result(preview.run()).text(locale_)));
    return html + html_.pictures(preview.pictures()) + html_.messages(preview.run().messages());
  }

  const Problem& problem_;
  Locale locale_;
  Fragments html_;
};

/// Does once, before any worker is forked, what each would otherwise do for its first job.
void warm_up(Layouts& layouts) {
  load_graphviz();
  api::Attempt attempt;
  std::ignore = google::protobuf::util::JsonStringToMessage("{}", &attempt);
  api::Reply reply;
  pb::Block& block = *reply.mutable_result()->add_messages()->add_blocks();
  block.mutable_graph()->add_nodes()->set_start(true);
  reply.set_html(Fragments(Locale::kEnglish, layouts).block(block));
  std::ignore = json_reply(reply);
}

}  // namespace

HttpReply refusal(int status, const Message& reason, Locale locale) {
  api::Refusal out;
  out.mutable_error()->set_code(std::string(reason.code()));
  out.mutable_error()->set_text(reason.text(locale));
  return {status, json_reply(out).body};
}

Practice::Practice(std::vector<ServedAssignment> assignments) : assignments_(std::move(assignments)) {
  warm_up(layouts_);
}

std::string Practice::listing(std::uint32_t most_request_bytes) const {
  api::Listing listing;
  listing.set_max_request_bytes(most_request_bytes);
  for (const auto& [id, assignment] : assignments_) {
    api::Listing::Assignment& sheet = *listing.add_assignments();
    sheet.set_id(id);
    sheet.set_title(assignment.terms.sheet().title());
    sheet.set_language(assignment.locale == Locale::kGerman ? "de" : "en");
    for (const Problem& problem : assignment.problems) {
      api::Listing::Problem& out = *sheet.add_problems();
      out.set_id(problem.settings.id());
      out.set_title(problem.settings.title());
      out.set_kind(problem.settings.kind());
      out.set_points(problem.settings.points());
    }
  }
  return json_reply(listing).body;
}

std::string Practice::page_texts() {
  api::Texts texts;
  for (const Phrase<0>& phrase : say::kPageTexts) {
    const std::string code(phrase.code());
    (*texts.mutable_en())[code] = phrase().text(Locale::kEnglish);
    (*texts.mutable_de())[code] = phrase().text(Locale::kGerman);
  }
  return json_reply(texts).body;
}

std::string Practice::job_for(Errand errand, std::string_view body) {
  return std::string(reinterpret_cast<const char*>(&errand), sizeof errand).append(body);
}

std::string Practice::work(std::string_view job) {
  const Errand errand = errand_in(job);
  const Desk desk(assignments_[errand.assignment].assignment, errand.problem, layouts_);
  const HttpReply reply = desk.handle(errand.action, job.substr(sizeof errand));
  return std::to_string(reply.status) + reply.body;
}

HttpReply Practice::reply_to(std::string_view job, std::optional<Guarded> result) {
  const Errand errand = errand_in(job);
  const Assignment& assignment = assignments_[errand.assignment].assignment;
  if (!result) {
    HttpReply reply = refusal(503, say::kServerBusy(), assignment.locale);
    reply.headers.emplace_back("Retry-After", "2");
    return reply;
  }
  if (const auto* bytes = std::get_if<std::string>(&*result))
    return {std::stoi(bytes->substr(0, kStatusDigits)), bytes->substr(kStatusDigits)};
  if (errand.action != Action::kCheck) return refusal(422, say::kNotShown(), assignment.locale);
  // This result holds nothing of the answer, so it is safe to render outside a worker.
  return Desk(assignment, errand.problem, layouts_).graded(result_in(*result, assignment.locale), true);
}

}  // namespace nerode::host
