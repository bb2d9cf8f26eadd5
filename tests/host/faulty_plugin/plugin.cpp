// A plugin that does whatever the answer tells it to, in order to test the host's guards and renderers.

#include "checkers/plugin/plugin.h"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "checkers/text/strings.h"
#include "tests/host/faulty_plugin/options.pb.h"

namespace nerode {
namespace {

[[noreturn]] void hoard_memory() {
  for (std::vector<std::string> hoard;;) hoard.emplace_back(std::size_t{1} << 20U, 'x');
}

Outcome with_every_block() {
  Diagnostic message = error_at({}, "blocks");
  message.blocks = {
      Listing{"first\n  second"},
      Table{{"x", "y"}, {{{"1"}, {"2", true}}}},
      make_trace({"value"}, 100, [](std::uint64_t step) { return std::vector<Message>{step * step}; }),
      Graph{{{"p", true}, {"q", false, true}}, {{0, 1, "a"}}},
      Tree{{{"S", 0}, {"A", 1}, {"a", 2}, {"b", 1}}},
  };
  return {.verdict = Verdict::kWrong, .partial_credit = 1.0 / 3, .messages = {message}};
}

Outcome obey(const Source& answer) {
  static int answers_seen = 0;
  const std::string_view order = trim(answer.text);
  if (++answers_seen > 1) return {.verdict = Verdict::kWrong};
  if (order == "crash") std::raise(SIGSEGV);
  if (order == "exit") std::_Exit(0);
  if (order == "throw") throw std::runtime_error("it was told to throw");
  if (order == "hoard") hoard_memory();
  if (order == "overspend") Budget(1).spend(2);
  if (order == "blocks") return with_every_block();
  if (order == "kill the worker") kill(getppid(), SIGKILL);
  if (order == "chatter") dprintf(STDOUT_FILENO, "chatter\n");
  if (order == "hang" || order == "kill the worker") pause();
  return {};
}

Grader prepare(const faulty::Options& options, Preparation& /*preparation*/) {
  if (options.crash_while_preparing()) std::raise(SIGSEGV);
  return obey;
}

}  // namespace

Plugin define_plugin() {
  return {.kinds = {make_kind({.name = "faulty", .summary = "Misbehaves.", .gives_partial_credit = true},
                              prepare)}};
}

}  // namespace nerode
