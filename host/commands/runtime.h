#pragma once

#include <string>
#include <vector>

#include "host/system/files.h"

namespace nerode::host {

struct RuntimeFile {
  /// Where it goes in a bundle.
  std::string name;
  Path source;
};

/// All that this process needs in order to run on a Linux that has none of it: `ld.so`, the libraries under
/// `lib/`, the character sets under `gconv/` and the locale under `locale/`. It leaves out the `plugins`.
[[nodiscard]] std::vector<RuntimeFile> runtime_files(const std::vector<Path>& plugins);

/// One word for a POSIX shell.
[[nodiscard]] std::string shell_word(std::string_view text);

}  // namespace nerode::host
