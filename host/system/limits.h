#pragma once

#include "checkers/support/limits.h"

/// Sizes past which archives and tables are refused. docs/reference/limits.md lists them for users.
namespace nerode::limits {

/// What is read of one student's files, kept or not, with archives counted both packed and unpacked.
inline constexpr std::size_t kBytesReadPerStudent = std::size_t{256} << 20U;
/// Archives within one another, not counting the download.
inline constexpr std::size_t kArchiveDepth = 3;
inline constexpr std::size_t kFolderDepth = 20;
inline constexpr std::size_t kDownloadEntries = 1'000'000;
/// Files that wait for the rest of their submission, in a download that mixes the students.
inline constexpr std::size_t kBytesWaiting = std::size_t{1} << 30U;
inline constexpr std::size_t kTableBytes = std::size_t{64} << 20U;
inline constexpr std::size_t kTableCells = 5'000'000;

}  // namespace nerode::limits
