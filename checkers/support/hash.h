#pragma once

#include <cstdint>
#include <span>
#include <string_view>

/// Hashes that are the same on every machine and in every release, because seeds are made from them.
namespace nerode {

/// The finaliser of SplitMix64: each input bit affects each output bit.
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t value) {
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

inline constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15U;

[[nodiscard]] constexpr std::uint64_t hash_text(std::string_view text) {
  std::uint64_t hash = text.size();
  for (const char byte : text) hash = (hash + static_cast<unsigned char>(byte) + 1) * kGoldenRatio;
  return scramble(hash);
}

[[nodiscard]] constexpr std::uint64_t hash_numbers(std::span<const std::uint32_t> numbers) {
  std::uint64_t hash = numbers.size();
  for (const std::uint32_t number : numbers) hash = ((hash >> 29U) ^ hash ^ number) * kGoldenRatio + 1;
  return scramble(hash);
}

}  // namespace nerode
