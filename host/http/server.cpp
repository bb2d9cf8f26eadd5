#include <httplib.h>
#include <netinet/tcp.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <optional>

#include "host/http/http.h"
#include "host/http/limits.h"
#include "host/system/descriptor.h"

namespace nerode::host {
namespace {

using Clock = std::chrono::steady_clock;
using Trouble = HttpRequest::Trouble;

constexpr std::string_view kEndOfHead = "\r\n\r\n";
/// Stands in for a head that cannot be read, so that the refusal can be written like any reply.
constexpr std::string_view kPlainHead = "GET / HTTP/1.1\r\n\r\n";

/// Lets cpp-httplib work on bytes that have arrived already.
class MemoryStream : public httplib::Stream {
 public:
  explicit MemoryStream(std::string_view input) : input_(input) {}

  [[nodiscard]] bool is_readable() const override { return true; }
  [[nodiscard]] bool is_writable() const override { return true; }
  ssize_t read(char* target, std::size_t size) override {
    const std::size_t count = input_.copy(target, size);
    input_.remove_prefix(count);
    return static_cast<ssize_t>(count);
  }
  ssize_t write(const char* source, std::size_t size) override {
    output_.append(source, size);
    return static_cast<ssize_t>(size);
  }
  void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  [[nodiscard]] socket_t socket() const override { return 0; }

  [[nodiscard]] std::string take_output() { return std::move(output_); }

 private:
  std::string_view input_;
  std::string output_;
};

struct Head {
  HttpRequest request;
  std::size_t body_bytes = 0;
  bool awaits_go_ahead = false;
  bool is_last = false;
};

/// cpp-httplib opens the port, parses requests and writes replies. Its own loop is not used, because that
/// gives each connection a thread for as long as the client likes.
class Protocol : public httplib::Server {
 public:
  Protocol() {
    set_pre_routing_handler([this](const httplib::Request& /*request*/, httplib::Response& response) {
      response.status = reply_.status;
      for (const auto& [name, value] : reply_.headers) response.set_header(name, value);
      response.set_header("Content-Type", reply_.type);
      response.body = std::move(reply_.body);
      return HandlerResponse::Handled;
    });
    // The default would let a second server share the port unnoticed.
    set_socket_options([](socket_t socket) {
      const int yes = 1;
      setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    });
    set_keep_alive_timeout(limits::kIdleTime.count());
    set_keep_alive_max_count(INT32_MAX);
  }

  [[nodiscard]] Descriptor take_socket() { return Descriptor(svr_sock_.exchange(INVALID_SOCKET)); }

  [[nodiscard]] Head parse(std::string_view text) {
    Head head{.request = {.trouble = Trouble::kMalformed}};
    MemoryStream stream(text);
    reply_ = {};
    process_request(stream, false, head.is_last, [&](httplib::Request& request) {
      read_headers(request, head);
      simplify(request);
    });
    return head;
  }

  [[nodiscard]] std::string format(std::string_view head, HttpReply reply, bool is_last) {
    MemoryStream stream(head);
    reply_ = std::move(reply);
    bool unused = false;
    process_request(stream, is_last, unused, simplify);
    return stream.take_output();
  }

 private:
  /// Replies are whole and plain: compressing one would keep all other clients waiting.
  static void simplify(httplib::Request& request) {
    request.ranges.clear();
    request.headers.erase("Accept-Encoding");
    request.headers.erase("Expect");
  }

  static std::string last_value(const httplib::Request& request, const std::string& name) {
    const std::size_t count = request.get_header_value_count(name);
    return count == 0 ? "" : request.get_header_value(name, count - 1);
  }

  static void read_headers(const httplib::Request& from, Head& head) {
    head.request = {.method = from.method,
                    .path = from.target.substr(0, from.target.find('?')),
                    .host = last_value(from, "Host"),
                    .origin = last_value(from, "Origin"),
                    .forwarded_for = last_value(from, "X-Forwarded-For"),
                    .forwarded_host = last_value(from, "X-Forwarded-Host"),
                    .client = last_value(from, "X-Nerode-Client")};
    head.awaits_go_ahead = last_value(from, "Expect") == "100-continue";
    if (from.has_header("Transfer-Encoding")) head.request.trouble = Trouble::kLengthMissing;
    if (!from.has_header("Content-Length")) return;
    const std::string length = last_value(from, "Content-Length");
    const auto [end, error] = std::from_chars(length.data(), length.data() + length.size(), head.body_bytes);
    if (error == std::errc::result_out_of_range) head.body_bytes = SIZE_MAX;
    if (end != length.data() + length.size() || from.get_header_value_count("Content-Length") > 1)
      head.request.trouble = Trouble::kMalformed;
  }

  HttpReply reply_;
};

struct Connection {
  enum class Phase {
    kReading,
    kAwaitingReply,
    kWriting,
    /// Closing with unread input would reset the connection, and the client might never see its refusal.
    kDraining,
    kClosed,
  };

  Descriptor socket;
  std::string address;
  Phase phase = Phase::kReading;
  /// The start of the phase, or of the request. More bytes do not move it.
  Clock::time_point since = Clock::now();
  std::string input;
  std::string head_text;
  std::optional<Head> head;
  std::string output;
  std::size_t written = 0;
  bool is_last = false;
  bool input_ended = false;

  void enter(Phase next) {
    phase = next;
    since = Clock::now();
  }
  [[nodiscard]] bool is_idle() const { return phase == Phase::kReading && !head && input.empty(); }
  [[nodiscard]] std::size_t bytes() const { return input.size() + output.size(); }
};
using Phase = Connection::Phase;

/// Leaves some descriptors for the workers.
std::size_t most_connections() {
  rlimit files{};
  getrlimit(RLIMIT_NOFILE, &files);
  files.rlim_cur = std::max(files.rlim_cur, std::min<rlim_t>(files.rlim_max, 2 * limits::kConnections));
  setrlimit(RLIMIT_NOFILE, &files);
  return std::min<std::size_t>(limits::kConnections, files.rlim_cur / 2);
}

class PollingServer : public HttpServer {
 public:
  explicit PollingServer(std::size_t most_body_bytes) : most_body_bytes_(most_body_bytes) {}

  int listen(const std::string& host, std::uint16_t port) override {
    errno = 0;
    const int bound =
        port == 0 ? protocol_.bind_to_any_port(host) : (protocol_.bind_to_port(host, port) ? port : -1);
    if (bound < 0) return -1;
    listener_ = protocol_.take_socket();
    fcntl(listener_.number(), F_SETFL, O_NONBLOCK);
    // The library's backlog of five drops connections when a class starts at once.
    return ::listen(listener_.number(), SOMAXCONN) == 0 ? bound : -1;
  }

  HttpEvents wait(std::vector<pollfd>& others, std::chrono::milliseconds longest) override {
    tidy();
    std::vector<pollfd> watched = others;
    watched.push_back({listener_.number(), POLLIN, 0});
    for (const auto& [id, connection] : connections_) watched.push_back(interest_of(connection));
    const bool has_news = !events_.requests.empty();
    poll(watched.data(), watched.size(), has_news ? 0 : static_cast<int>(longest.count()));
    std::copy_n(watched.begin(), others.size(), others.begin());
    auto entry = watched.begin() + std::ssize(others);
    const bool knocked = entry->revents != 0;
    for (auto& [id, connection] : connections_) {
      if ((++entry)->revents != 0) attend(id, connection);
    }
    if (knocked) accept_some();
    return std::exchange(events_, {});
  }

  void reply(ConnectionId id, HttpReply reply) override {
    Connection& connection = connections_.at(id);
    connection.output = protocol_.format(connection.head_text, std::move(reply), connection.is_last);
    connection.written = 0;
    connection.enter(Phase::kWriting);
    send_some(id, connection);
  }

 private:
  static pollfd interest_of(const Connection& connection) {
    const int socket = connection.socket.number();
    if (connection.phase == Phase::kAwaitingReply)
      return {connection.input_ended ? -1 : socket, POLLRDHUP, 0};
    return {socket, static_cast<short>(connection.phase == Phase::kWriting ? POLLOUT : POLLIN), 0};
  }

  void attend(ConnectionId id, Connection& connection) {
    if (connection.phase == Phase::kAwaitingReply) {
      connection.input_ended = true;
      events_.abandoned.push_back(id);
    } else if (connection.phase == Phase::kWriting) {
      send_some(id, connection);
    } else {
      receive_some(id, connection);
    }
  }

  void accept_some() {
    constexpr int kAtOnce = 64;
    for (int taken = 0; taken < kAtOnce; ++taken) {
      sockaddr_storage peer{};
      socklen_t size = sizeof peer;
      auto* address = reinterpret_cast<sockaddr*>(&peer);
      Descriptor socket(accept4(listener_.number(), address, &size, SOCK_NONBLOCK | SOCK_CLOEXEC));
      if (!socket.is_open()) return;
      if (connections_.size() >= most_connections_ && !make_room()) continue;
      const int yes = 1;
      setsockopt(socket.number(), IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes);
      std::array<char, NI_MAXHOST> name{};
      getnameinfo(address, size, name.data(), name.size(), nullptr, 0, NI_NUMERICHOST);
      Connection& connection = connections_[++last_id_] = {std::move(socket), name.data()};
      receive_some(last_id_, connection);
    }
  }

  /// Closes the connection that has kept the server waiting longest.
  bool make_room() {
    const auto patience = [](const auto& entry) {
      return std::pair(entry.second.phase == Phase::kAwaitingReply, entry.second.since);
    };
    const auto oldest = std::ranges::min_element(connections_, {}, patience);
    if (oldest->second.phase == Phase::kAwaitingReply) return false;
    connections_.erase(oldest);
    return true;
  }

  void receive_some(ConnectionId id, Connection& connection) {
    const ssize_t count = recv(connection.socket.number(), buffer_.data(), buffer_.size(), 0);
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) connection.enter(Phase::kClosed);
    if (count <= 0 || connection.phase != Phase::kReading) return;
    if (connection.is_idle()) connection.enter(Phase::kReading);
    connection.input.append(buffer_.data(), count);
    find_request(id, connection);
  }

  void find_request(ConnectionId id, Connection& connection) {
    if (!connection.head && !read_head(connection)) return;
    Head& head = *connection.head;
    if (head.request.trouble == Trouble::kNone) {
      if (connection.input.size() < head.body_bytes) return;
      head.request.body = connection.input.substr(0, head.body_bytes);
      connection.input = connection.input.substr(head.body_bytes);
    }
    hand_over(id, connection);
  }

  bool read_head(Connection& connection) {
    const std::size_t end = std::string_view(connection.input).substr(0, limits::kHeadBytes).find(kEndOfHead);
    if (end == std::string_view::npos) {
      if (connection.input.size() < limits::kHeadBytes) return false;
      connection.head = {.request = {.trouble = Trouble::kMalformed}};
      return true;
    }
    connection.head_text = connection.input.substr(0, end + kEndOfHead.size());
    connection.input.erase(0, connection.head_text.size());
    Head& head = connection.head.emplace(protocol_.parse(connection.head_text));
    Trouble& trouble = head.request.trouble;
    if (trouble == Trouble::kNone && head.body_bytes > most_body_bytes_) trouble = Trouble::kTooLarge;
    if (trouble == Trouble::kNone && head.awaits_go_ahead) {
      constexpr std::string_view kGoAhead = "HTTP/1.1 100 Continue\r\n\r\n";
      send(connection.socket.number(), kGoAhead.data(), kGoAhead.size(), MSG_NOSIGNAL);
    }
    return true;
  }

  void hand_over(ConnectionId id, Connection& connection) {
    HttpRequest& request = events_.requests.emplace_back(std::move(connection.head->request));
    request.connection = id;
    request.address = connection.address;
    if (request.method.empty()) connection.head_text = kPlainHead;
    connection.is_last = connection.head->is_last || request.trouble != Trouble::kNone;
    connection.head.reset();
    connection.enter(Phase::kAwaitingReply);
  }

  void send_some(ConnectionId id, Connection& connection) {
    const std::string_view rest = std::string_view(connection.output).substr(connection.written);
    const ssize_t count = send(connection.socket.number(), rest.data(), rest.size(), MSG_NOSIGNAL);
    if (count < 0) {
      if (errno != EAGAIN && errno != EINTR) connection.enter(Phase::kClosed);
      return;
    }
    connection.written += count;
    if (connection.written < connection.output.size()) return;
    std::string().swap(connection.output);
    connection.enter(connection.is_last ? Phase::kDraining : Phase::kReading);
    if (connection.is_last) {
      shutdown(connection.socket.number(), SHUT_WR);
    } else {
      find_request(id, connection);
    }
  }

  /// Ends what has taken too long or holds too much.
  void tidy() {
    const Clock::time_point now = Clock::now();
    std::size_t bytes = 0;
    for (auto& [id, connection] : connections_) {
      if (connection.phase == Phase::kAwaitingReply || connection.phase == Phase::kClosed) continue;
      const auto allowed = connection.is_idle() ? limits::kIdleTime : limits::kTransferTime;
      if (bytes + connection.bytes() > limits::kBufferedBytes) {
        connection.enter(Phase::kClosed);
      } else if (now - connection.since <= allowed) {
        bytes += connection.bytes();
      } else {
        give_up(id, connection);
      }
    }
    std::erase_if(connections_, [](const auto& entry) { return entry.second.phase == Phase::kClosed; });
  }

  void give_up(ConnectionId id, Connection& connection) {
    if (connection.phase != Phase::kReading || connection.is_idle()) return connection.enter(Phase::kClosed);
    if (!connection.head) connection.head.emplace();
    connection.head->request.trouble = Trouble::kTooSlow;
    hand_over(id, connection);
  }

  std::size_t most_body_bytes_;
  std::size_t most_connections_ = most_connections();
  Protocol protocol_;
  Descriptor listener_;
  /// Newest first, so that the oldest are the ones for which no buffer is left.
  std::map<ConnectionId, Connection, std::greater<>> connections_;
  ConnectionId last_id_ = 0;
  HttpEvents events_;
  std::array<char, std::size_t{64} << 10U> buffer_{};
};

}  // namespace

extern "C" [[gnu::visibility("default")]] HttpServer* nerode_http_server(std::size_t most_body_bytes) {
  return new PollingServer(most_body_bytes);
}

}  // namespace nerode::host
