#pragma once

#include <unistd.h>

#include <string>
#include <string_view>
#include <utility>

namespace nerode::host {

/// Owns a file descriptor, which may be the -1 of a failed call.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  /// False, with errno set, if the system reports an error, as it may for a write that it had put off.
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

  /// False, with errno set, if not all could be written.
  [[nodiscard]] bool write_all(std::string_view bytes) const;
  /// Appends until `most` bytes are added or the input ends. False, with errno set, on an error.
  [[nodiscard]] bool read_up_to(std::size_t most, std::string& bytes) const;

 private:
  int number_;
};

}  // namespace nerode::host
