#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "schemas/plugin_abi.h"

namespace nerode {

/// The host's property-based search, for C++ callers.
///
/// A trial gets a list of integers and returns whether it found a failure. After a failure the search goes on
/// with smaller lists, so whatever the last failing trial saved is the smallest find. An exception from a
/// trial ends the search and comes out of the call.
class Searcher {
 public:
  using Trial = std::function<bool(std::span<const std::uint32_t> choices)>;

  /// Without a host, nothing is tried.
  Searcher() = default;
  explicit Searcher(const NerodeHost* host) : host_(host) {}

  /// Tries `tries` random lists of `length` integers, and shrinks the first that fails.
  void search(std::uint64_t seed, std::uint32_t tries, std::size_t length, const Trial& fails) const;
  /// Tries one given list, and shrinks it if it fails.
  void shrink(std::span<const std::uint32_t> start, const Trial& fails) const;

 private:
  void call(NerodeSearch search, const Trial& fails) const;

  const NerodeHost* host_ = nullptr;
};

}  // namespace nerode
