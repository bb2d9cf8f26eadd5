#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>

#include "host/http/gate.h"
#include "host/practice/practice.h"
#include "host/practice/scheduler.h"

namespace nerode::host {

struct SiteSettings {
  Gate::Rules rules;
  std::uint32_t most_kilobytes = 0;
  std::size_t workers = 1;
  std::size_t queue = 1;
  GuardLimits limits;
};

/// The routes of `nerode serve`. No request leads to the file system: the page is part of the program.
class Site {
 public:
  /// Forks the workers.
  Site(Practice& practice, HttpServer& server, const SiteSettings& settings);

  /// Answers requests until the descriptor becomes readable.
  void run_until(int stop);

 private:
  /// What an address under /api/assignments/ names, as far as that exists.
  struct Route {
    Locale locale = Locale::kEnglish;
    std::optional<Errand> errand;
  };

  [[nodiscard]] Route route_for(std::string_view path) const;
  /// Nothing if the request was left to a worker.
  [[nodiscard]] std::optional<HttpReply> handle(const HttpRequest& request);
  [[nodiscard]] HttpReply refusal_for(HttpRequest::Trouble trouble, Locale locale) const;
  void send(ConnectionId connection, HttpReply reply);

  Practice& practice_;
  HttpServer& server_;
  std::uint32_t most_kilobytes_;
  /// By path.
  std::map<std::string, HttpReply> fixed_;
  Gate gate_;
  Scheduler scheduler_;
};

}  // namespace nerode::host
