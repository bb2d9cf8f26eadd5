#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <unordered_map>

#include "checkers/messages/message.h"
#include "host/http/http.h"

namespace nerode::host {

/// Whether the host, with or without a port, can only be this computer.
[[nodiscard]] bool is_local_name(std::string_view host);

/// Decides whose requests are answered, and how many.
class Gate {
 public:
  struct Rules {
    bool listens_on_loopback = true;
    bool behind_proxy = false;
    /// Per client and minute; 0 for any number.
    std::uint32_t rate = 0;
  };

  explicit Gate(Rules rules) : rules_(rules) {}

  /// Why the request must be taken for another site's attempt to use a visitor's browser.
  [[nodiscard]] std::optional<Message> objection_to(const HttpRequest& request) const;
  [[nodiscard]] std::string address_of(const HttpRequest& request) const;
  /// What the client calls itself, which may be nothing.
  [[nodiscard]] static std::string name_of(const HttpRequest& request);
  /// Counts the request, unless it is one too many. Then it returns how long the client has to wait.
  [[nodiscard]] std::optional<std::chrono::seconds> admit(const HttpRequest& request);

 private:
  using Clock = std::chrono::steady_clock;

  Rules rules_;
  /// Each request adds its share of a minute to this time, which may run at most a minute ahead.
  std::unordered_map<std::string, Clock::time_point> booked_until_;
  Clock::time_point swept_at_ = Clock::now();
};

}  // namespace nerode::host
