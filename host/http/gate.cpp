#include "host/http/gate.h"

#include <arpa/inet.h>

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/http/limits.h"
#include "host/http/phrases.h"

namespace nerode::host {
namespace {

constexpr std::size_t kLongestName = 64;

std::string_view without_port(std::string_view host) {
  if (host.starts_with('[')) return host.substr(1, host.find(']') - 1);
  return std::ranges::count(host, ':') == 1 ? host.substr(0, host.find(':')) : host;
}

/// Only the entry that our own proxy added can be trusted.
std::string_view last_entry(std::string_view list) {
  return trim(list.substr(list.rfind(',') + 1));
}

}  // namespace

bool is_local_name(std::string_view host) {
  const std::string name = lowercase(without_port(host));
  in_addr address{};
  if (inet_pton(AF_INET, name.c_str(), &address) == 1) return name.starts_with("127.");
  return name == "localhost" || name == "::1" || name.ends_with(".localhost");
}

std::optional<Message> Gate::objection_to(const HttpRequest& request) const {
  // Another site could point a name of its own at the loopback address.
  if (rules_.listens_on_loopback && !rules_.behind_proxy && !request.host.empty() &&
      !is_local_name(request.host))
    return say::kForeignHost();
  if (request.origin.empty()) return std::nullopt;
  const std::string origin = lowercase(request.origin);
  const auto is_from = [&](std::string_view host) {
    return !host.empty() && (origin == "http://" + lowercase(host) || origin == "https://" + lowercase(host));
  };
  if (is_from(request.host) || (rules_.behind_proxy && is_from(last_entry(request.forwarded_host))))
    return std::nullopt;
  return say::kForeignOrigin();
}

std::string Gate::address_of(const HttpRequest& request) const {
  const std::string_view forwarded = without_port(last_entry(request.forwarded_for)).substr(0, kLongestName);
  return rules_.behind_proxy && !forwarded.empty() ? std::string(forwarded) : request.address;
}

std::string Gate::name_of(const HttpRequest& request) {
  return request.client.substr(0, kLongestName);
}

std::optional<std::chrono::seconds> Gate::admit(const HttpRequest& request) {
  constexpr Clock::duration kMinute = std::chrono::minutes(1);
  if (rules_.rate == 0) return std::nullopt;
  const Clock::time_point now = Clock::now();
  if (now - swept_at_ > kMinute) {
    std::erase_if(booked_until_, [&](const auto& entry) { return entry.second < now; });
    swept_at_ = now;
  }
  const auto after_this = [&](const std::string& key, Clock::duration share) {
    const auto found = booked_until_.find(key);
    return (found == booked_until_.end() ? now : std::max(now, found->second)) + share;
  };
  const std::string address = address_of(request);
  const std::string client = address + '\n' + name_of(request);
  const Clock::time_point for_client = after_this(client, kMinute / rules_.rate);
  const Clock::time_point for_address =
      after_this(address, kMinute / rules_.rate / limits::kClientsPerAddress);
  const Clock::duration excess = std::max(for_client, for_address) - now - kMinute;
  if (excess > Clock::duration::zero()) return std::chrono::ceil<std::chrono::seconds>(excess);
  booked_until_[client] = for_client;
  booked_until_[address] = for_address;
  return std::nullopt;
}

}  // namespace nerode::host
