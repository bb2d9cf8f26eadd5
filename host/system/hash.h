#pragma once

#include <nettle/sha2.h>

#include <array>
#include <string>
#include <string_view>

namespace nerode::host {

class Sha256 {
 public:
  Sha256() { sha256_init(&state_); }

  Sha256& add(std::string_view bytes) {
    sha256_update(&state_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
    return *this;
  }

  /// As sha256sum prints it.
  [[nodiscard]] std::string finish() {
    constexpr std::string_view kDigits = "0123456789abcdef";
    std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
    sha256_digest(&state_, digest.size(), digest.data());
    std::string text;
    for (const std::uint8_t byte : digest) text += {kDigits[byte >> 4U], kDigits[byte & 15U]};
    return text;
  }

 private:
  sha256_ctx state_{};
};

[[nodiscard]] inline std::string sha256_of(std::string_view bytes) {
  return Sha256().add(bytes).finish();
}

}  // namespace nerode::host
