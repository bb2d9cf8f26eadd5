#include "host/system/descriptor.h"

#include <algorithm>
#include <array>
#include <cerrno>

namespace nerode::host {

bool Descriptor::write_all(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(number_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

bool Descriptor::read_up_to(std::size_t most, std::string& bytes) const {
  std::array<char, 16'384> buffer{};
  while (most > 0) {
    const ssize_t count = ::read(number_, buffer.data(), std::min(most, buffer.size()));
    if (count == 0) break;
    if (count < 0 && errno != EINTR) return false;
    if (count < 0) continue;
    bytes.append(buffer.data(), count);
    most -= count;
  }
  return true;
}

}  // namespace nerode::host
