#include "host/workers/channel.h"

#include <sys/socket.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <system_error>

namespace nerode::host {

void Channel::send(std::string_view message) const {
  const std::uint64_t size = message.size();
  std::string frame(reinterpret_cast<const char*>(&size), sizeof size);
  frame += message;
  for (std::string_view rest = frame; !rest.empty();) {
    // A plain write to a dead worker would end this process with SIGPIPE.
    const ssize_t sent = ::send(number(), rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) rest.remove_prefix(sent);
  }
}

std::optional<std::string> Channel::receive() const {
  constexpr std::uint64_t kLargestMessage = std::uint64_t{64} << 20U;
  std::uint64_t size = 0;
  std::string bytes;
  if (!socket_.read_up_to(sizeof size, bytes) || bytes.size() != sizeof size) return std::nullopt;
  std::memcpy(&size, bytes.data(), sizeof size);
  bytes.clear();
  if (size > kLargestMessage || !socket_.read_up_to(size, bytes) || bytes.size() != size) return std::nullopt;
  return bytes;
}

ChannelEnds open_channel() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot connect to a worker");
  }
  return {Channel(Descriptor(ends[0])), Channel(Descriptor(ends[1]))};
}

}  // namespace nerode::host
