#pragma once

#include <poll.h>

#include <chrono>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

/// What the module `http` offers. It is built with the program, and is apart only because cpp-httplib and
/// the libraries behind it take longer to load than a small answer takes to grade.
namespace nerode::host {

using ConnectionId = std::uint64_t;

struct HttpRequest {
  /// Why it was not read to its end.
  enum class Trouble { kNone, kMalformed, kTooLarge, kLengthMissing, kTooSlow };

  ConnectionId connection = 0;
  Trouble trouble = Trouble::kNone;
  std::string address;
  std::string method;
  /// Still percent-encoded, and without the query.
  std::string path;
  // Headers. Each is empty if it is absent.
  std::string host;
  std::string origin;
  std::string forwarded_for;
  std::string forwarded_host;
  std::string client;

  std::string body;
};

struct HttpReply {
  int status = 200;
  std::string body;
  std::string type = "application/json";
  std::vector<std::pair<std::string, std::string>> headers;
};

struct HttpEvents {
  std::vector<HttpRequest> requests;
  /// Those that await a reply, and whose client has hung up or has at least stopped sending.
  std::vector<ConnectionId> abandoned;
};

/// Reads and writes all connections in the caller's thread, and never waits for any one of them. So a client
/// that is slow or idle costs a socket and a buffer, and nothing that others need.
class HttpServer {
 public:
  virtual ~HttpServer() = default;

  /// The port, or -1 with errno set if the system gave a reason.
  [[nodiscard]] virtual int listen(const std::string& host, std::uint16_t port) = 0;
  /// Waits until a connection or one of `others` is ready, and fills in their `revents`.
  [[nodiscard]] virtual HttpEvents wait(std::vector<pollfd>& others, std::chrono::milliseconds longest) = 0;
  /// Each request gets one reply, sooner or later.
  virtual void reply(ConnectionId connection, HttpReply reply) = 0;
};

/// The module's one symbol. The caller owns the result.
using MakeHttpServer = HttpServer*(std::size_t most_body_bytes);

}  // namespace nerode::host
