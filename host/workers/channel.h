#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "host/system/descriptor.h"

namespace nerode::host {

/// One end of a connection between two processes that carries whole messages.
class Channel {
 public:
  explicit Channel(Descriptor socket) : socket_(std::move(socket)) {}

  [[nodiscard]] int number() const { return socket_.number(); }
  void close() { socket_.close(); }

  /// If the other end is gone, the next `receive` says so.
  void send(std::string_view message) const;
  /// Waits for a message. Nothing if the other end is gone or sends nonsense.
  [[nodiscard]] std::optional<std::string> receive() const;

 private:
  Descriptor socket_;
};

struct ChannelEnds {
  Channel near;
  Channel far;
};

[[nodiscard]] ChannelEnds open_channel();

}  // namespace nerode::host
