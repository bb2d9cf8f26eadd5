#include <sys/signalfd.h>

#include <algorithm>
#include <csignal>

#include "checkers/text/decode.h"
#include "host/commands/commands.h"
#include "host/commands/phrases.h"
#include "host/http/limits.h"
#include "host/plugins/library.h"
#include "host/practice/site.h"
#include "host/system/terminal.h"
#include "host/workers/heap.h"

namespace nerode::host {
namespace {

/// The file's name, or its folder's where the name says nothing.
std::string name_of(const Path& file) {
  const Path whole = std::filesystem::absolute(file).lexically_normal();
  const bool is_generic = whole.stem() == "assignment" && whole.parent_path().has_filename();
  return decode_name((is_generic ? whole.parent_path().filename() : whole.stem()).string());
}

std::vector<ServedAssignment> load_all(const std::vector<std::string>& files, const Registry& registry,
                                       std::optional<Locale> locale) {
  std::vector<ServedAssignment> all;
  for (const std::string& file : files) {
    std::string id = name_of(file);
    for (int number = 2; std::ranges::count(all, id, &ServedAssignment::id) > 0; ++number)
      id = name_of(file) + '-' + std::to_string(number);
    all.push_back({std::move(id), load_for_grading(file, registry, locale)});
  }
  return all;
}

SiteSettings settings_for(const ServeCommand& command, const CommonFlags& flags) {
  const bool on_loopback = is_local_name(command.host);
  // Only this computer's own users can reach it, and no rate would hold them back.
  const bool is_private = on_loopback && !command.behind_proxy;
  return {.rules = {on_loopback, command.behind_proxy,
                    command.rate.value_or(is_private ? 0 : limits::kRequestsPerMinute)},
          .most_kilobytes = command.max_kilobytes.value_or(limits::kRequestKilobytes),
          .workers = workers_for(SIZE_MAX, flags.jobs),
          .queue = command.queue.value_or(limits::kWaitingRequests),
          .limits = {command.seconds.value_or(limits::kSecondsPerRequest), flags.limits.megabytes}};
}

/// Returns the address for a browser.
std::string open_port(HttpServer& server, const ServeCommand& command, Locale locale) {
  const int port = server.listen(command.host, command.port);
  if (port < 0) {
    const int error = errno;
    const Phrase<0>& cause = error == EADDRINUSE ? say::kPortTaken
                             : error == EACCES   ? say::kPortForbidden
                                                 : say::kNotOurAddress;
    throw UserError({{say::kCannotListen(decode_name(command.host), command.port, cause())}}, locale);
  }
  const bool needs_brackets = command.host.find(':') != std::string::npos;
  return "http://" + (needs_brackets ? '[' + command.host + ']' : command.host) + ':' + std::to_string(port) +
         '/';
}

/// Becomes readable on SIGINT or SIGTERM. Workers inherit the mask, and so leave it to us to end them.
Descriptor stop_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
  return Descriptor(signalfd(-1, &signals, SFD_CLOEXEC));
}

}  // namespace

ExitStatus execute(const ServeCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  Practice practice(load_all(command.assignments, registry, flags.locale));
  const SiteSettings settings = settings_for(command, flags);
  const Locale locale = practice.assignments().front().assignment.locale;
  auto* make_server = reinterpret_cast<MakeHttpServer*>(module_symbol("http", "nerode_http_server"));
  const std::unique_ptr<HttpServer> server(make_server(std::size_t{settings.most_kilobytes} << 10U));
  const std::string address = open_port(*server, command, locale);

  const Descriptor stop = stop_signals();
  close_heap_gaps();
  Site site(practice, *server, settings);
  std::size_t problems = 0;
  for (const ServedAssignment& served : practice.assignments()) problems += served.assignment.problems.size();
  print(stdout, say::kServing(problems, address).text(locale) + '\n');
  site.run_until(stop.number());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
