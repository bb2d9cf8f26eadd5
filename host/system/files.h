#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/support/limits.h"

/// Each of these throws a UserError that names the file and the cause.
namespace nerode::host {

using Path = std::filesystem::path;

/// Gives some bytes on each call, and none at the end.
using ByteSource = std::function<std::string()>;

[[nodiscard]] ByteSource bytes_of(const Path& path);

/// Reads one byte more than `most`, and no further, so that the caller can tell a file that is too large.
[[nodiscard]] std::string read_file(const Path& path, std::size_t most = limits::kFileBytes);

[[nodiscard]] std::string hash_of_file(const Path& path);

/// Creates the file and its folders if they are missing.
void append_to_file(const Path& path, std::string_view content);

/// Writes beside the file and then renames, so that it is never seen half written. Creates missing folders.
void replace_file(const Path& path, std::string_view content);

/// Sorted by name, so that nothing depends on the order in which the disk lists them.
[[nodiscard]] std::vector<std::filesystem::directory_entry> list_folder(const Path& folder);

[[nodiscard]] bool is_folder(const Path& path);

/// Whether `path` is `folder` or lies in it, once links are followed.
[[nodiscard]] bool lies_within(const Path& path, const Path& folder);

}  // namespace nerode::host
