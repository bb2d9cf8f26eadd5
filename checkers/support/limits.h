#pragma once

#include <cstddef>

/// Sizes past which input is refused. docs/reference/limits.md lists them for users.
namespace nerode::limits {

inline constexpr std::size_t kFileBytes = std::size_t{4} << 20U;
inline constexpr std::size_t kSymbols = 1'000;
inline constexpr std::size_t kStates = 200'000;
inline constexpr std::size_t kTransitions = 1'000'000;
inline constexpr std::size_t kRules = 20'000;
/// Of one symbol, state or variable, in bytes.
inline constexpr std::size_t kNameBytes = 200;
/// Of brackets in expressions, and of lists and mappings in YAML.
inline constexpr std::size_t kNesting = 200;
/// Values in a YAML file once its aliases are expanded.
inline constexpr std::size_t kYamlValues = 100'000;
inline constexpr std::size_t kFilesPerStudent = 1'000;
inline constexpr std::size_t kBytesPerStudent = std::size_t{64} << 20U;

}  // namespace nerode::limits
