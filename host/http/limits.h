#pragma once

#include <chrono>
#include <cstdint>

/// The limits of `nerode serve`. docs/reference/practice-api.md lists them for users.
namespace nerode::limits {

// The defaults of its flags.
inline constexpr std::uint32_t kRequestKilobytes = 256;
inline constexpr std::uint32_t kRequestsPerMinute = 300;
inline constexpr std::uint32_t kWaitingRequests = 200;
inline constexpr double kSecondsPerRequest = 30;

/// All clients at one address together get the rate of this many.
inline constexpr std::uint32_t kClientsPerAddress = 50;
/// Of processor time. A job that needs more starts again among the slow ones.
inline constexpr std::chrono::milliseconds kQuickJobTime{100};

inline constexpr std::size_t kConnections = 2'000;
inline constexpr std::size_t kHeadBytes = std::size_t{16} << 10U;
/// Of requests and replies that are on their way, in all connections together.
inline constexpr std::size_t kBufferedBytes = std::size_t{256} << 20U;
inline constexpr std::chrono::seconds kIdleTime{60};
/// For sending one request, and for reading one reply.
inline constexpr std::chrono::seconds kTransferTime{30};

}  // namespace nerode::limits
