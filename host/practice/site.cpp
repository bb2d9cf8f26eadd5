#include "host/practice/site.h"

#include <algorithm>
#include <charconv>

#include "checkers/text/strings.h"
#include "host/practice/phrases.h"
#include "host/render/html.h"
#include "practice_page.h"

namespace nerode::host {
namespace {

constexpr std::string_view kAssignmentsPath = "/api/assignments/";
constexpr const char* kPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

std::string percent_decoded(std::string_view text) {
  constexpr int kHexadecimal = 16;
  std::string decoded;
  while (!text.empty()) {
    unsigned char byte = 0;
    const bool is_escape =
        text.size() > 2 && text.front() == '%' &&
        std::from_chars(text.data() + 1, text.data() + 3, byte, kHexadecimal).ptr == text.data() + 3;
    decoded += is_escape ? static_cast<char>(byte) : text.front();
    text.remove_prefix(is_escape ? 3 : 1);
  }
  return decoded;
}

std::map<std::string, HttpReply> fixed_replies(const Practice& practice, std::uint32_t most_kilobytes) {
  const auto text = [](std::string body, const std::string& type) {
    return HttpReply{.body = std::move(body), .type = type + "; charset=utf-8"};
  };
  return {{"/", text(kPracticeHtml, "text/html")},
          {"/practice.js", text(kPracticeScript, "text/javascript")},
          {"/stepper.js", text(kStepperScript, "text/javascript")},
          {"/practice.css", text(std::string(stylesheet()) + kPracticeStyle, "text/css")},
          {"/icon.svg", text(kPracticeIcon, "image/svg+xml")},
          {"/texts.json", {.body = Practice::page_texts()}},
          {"/api/assignments", {.body = practice.listing(most_kilobytes << 10U)}}};
}

HttpReply with_header(HttpReply reply, std::string name, std::string value) {
  reply.headers.emplace_back(std::move(name), std::move(value));
  return reply;
}

}  // namespace

Site::Site(Practice& practice, HttpServer& server, const SiteSettings& settings)
    : practice_(practice),
      server_(server),
      most_kilobytes_(settings.most_kilobytes),
      fixed_(fixed_replies(practice, settings.most_kilobytes)),
      gate_(settings.rules),
      scheduler_([&practice](std::string_view job) { return practice.work(job); }, settings.workers,
                 settings.queue, settings.limits) {}

void Site::run_until(int stop) {
  for (;;) {
    std::vector<pollfd> polled = scheduler_.descriptors();
    polled.push_back({stop, POLLIN, 0});
    const HttpEvents events = server_.wait(polled, scheduler_.patience());
    if (polled.back().revents != 0) return;
    for (const HttpRequest& request : events.requests) {
      if (std::optional<HttpReply> reply = handle(request)) send(request.connection, std::move(*reply));
    }
    for (FinishedJob& done : scheduler_.advance(polled, events.abandoned))
      send(done.connection, practice_.reply_to(done.job, std::move(done.result)));
  }
}

Site::Route Site::route_for(std::string_view path) const {
  const std::vector<ServedAssignment>& all = practice_.assignments();
  Route route{all.front().assignment.locale};
  if (!path.starts_with(kAssignmentsPath)) return route;
  const std::vector<std::string_view> parts = split(path.substr(kAssignmentsPath.size()), '/');
  const auto served = std::ranges::find(all, percent_decoded(parts.front()), &ServedAssignment::id);
  if (served == all.end()) return route;
  route.locale = served->assignment.locale;
  if (parts.size() < 3 || parts.size() > 4 || parts[1] != "problems") return route;
  const std::vector<Problem>& problems = served->assignment.problems;
  const auto problem = std::ranges::find(
      problems, percent_decoded(parts[2]),
      [](const Problem& each) -> const auto& { return each.settings.id(); });
  if (problem == problems.end()) return route;
  Errand errand{static_cast<std::uint32_t>(served - all.begin()),
                static_cast<std::uint32_t>(problem - problems.begin())};
  if (parts.size() == 4) {
    if (parts[3] != "check" && parts[3] != "preview") return route;
    errand.action = parts[3] == "check" ? Action::kCheck : Action::kPreview;
  }
  route.errand = errand;
  return route;
}

std::optional<HttpReply> Site::handle(const HttpRequest& request) {
  const auto [locale, errand] = route_for(request.path);
  if (request.trouble != HttpRequest::Trouble::kNone) return refusal_for(request.trouble, locale);
  if (const std::optional<Message> objection = gate_.objection_to(request))
    return refusal(403, *objection, locale);
  const auto fixed = fixed_.find(request.path);
  if (!errand && fixed == fixed_.end()) return refusal(404, say::kNoSuchRoute(), locale);
  const std::string method = errand && errand->action != Action::kState ? "POST" : "GET";
  if (method != (request.method == "HEAD" ? "GET" : request.method))
    return with_header(refusal(405, say::kOtherMethod(method), locale), "Allow", method);
  if (!errand) return fixed->second;
  if (const auto pause = gate_.admit(request)) {
    return with_header(refusal(429, say::kRequestsTooMany(pause->count()), locale), "Retry-After",
                       std::to_string(pause->count()));
  }
  const std::string name = Gate::name_of(request);
  const Sender sender{gate_.address_of(request), Practice::job_for(*errand, {}),
                      name.empty() ? std::to_string(request.connection) : '=' + name};
  scheduler_.add(request.connection, sender, Practice::job_for(*errand, request.body));
  return std::nullopt;
}

HttpReply Site::refusal_for(HttpRequest::Trouble trouble, Locale locale) const {
  using enum HttpRequest::Trouble;
  if (trouble == kTooLarge) return refusal(413, say::kRequestTooLarge(most_kilobytes_), locale);
  if (trouble == kLengthMissing) return refusal(411, say::kRequestLacksLength(), locale);
  if (trouble == kTooSlow) return refusal(408, say::kRequestTooSlow(), locale);
  return refusal(400, say::kRequestMalformed(), locale);
}

void Site::send(ConnectionId connection, HttpReply reply) {
  reply.headers.insert(reply.headers.end(), {{"Content-Security-Policy", kPolicy},
                                             {"X-Content-Type-Options", "nosniff"},
                                             {"Referrer-Policy", "same-origin"},
                                             {"Cross-Origin-Resource-Policy", "same-origin"},
                                             {"Cache-Control", "no-store"}});
  server_.reply(connection, std::move(reply));
}

}  // namespace nerode::host
