#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Telling from a file's name which problem it answers.
namespace nerode::host {

/// Only the letters and digits, in lower case. A separator stays, as a dot, where it keeps two numbers apart.
[[nodiscard]] std::string comparable_name(std::string_view name);

/// The longest of the ids that the name is or ends in. A number is never matched in part.
[[nodiscard]] std::optional<std::size_t> problem_named(std::string_view name,
                                                       const std::vector<std::string>& ids);

/// The same for a file, less its extension and the counter that an LMS or a browser adds to a second copy.
/// Failing that, for the folder that the file is in.
[[nodiscard]] std::optional<std::size_t> problem_of_file(std::string_view path,
                                                         const std::vector<std::string>& ids);

/// Whether the path is something that an operating system or editor leaves behind.
[[nodiscard]] bool is_litter(std::string_view path);

/// Whether unpacking the path would write outside the folder that it is unpacked in.
[[nodiscard]] bool leaves_its_folder(std::string_view path);

}  // namespace nerode::host
