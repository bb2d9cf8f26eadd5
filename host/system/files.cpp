#include "host/system/files.h"

#include <fcntl.h>

#include <algorithm>
#include <cstring>

#include "host/catalogue.h"
#include "host/remark.h"
#include "host/system/descriptor.h"

namespace nerode::host {

namespace fs = std::filesystem;

std::string read_file(const Path& path, std::size_t most) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes;
  if (!file.is_open() || !file.read_up_to(most + 1, bytes)) {
    throw UserError(say::kCannotRead(std::strerror(errno)), path);
  }
  return bytes;
}

void replace_file(const Path& path, std::string_view content) {
  std::error_code error;
  fs::create_directories(path.parent_path(), error);
  if (error) throw UserError(say::kCannotWrite(error.message()), path.parent_path());
  const Path draft = path.parent_path() / (".nerode-" + std::to_string(getpid()) + ".part");
  Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.is_open() && file.write_all(content) && file.close() && rename(draft.c_str(), path.c_str()) == 0)
    return;
  const std::string cause = std::strerror(errno);
  fs::remove(draft, error);
  throw UserError(say::kCannotWrite(cause), path);
}

std::vector<fs::directory_entry> list_folder(const Path& folder) {
  try {
    std::vector<fs::directory_entry> entries(fs::directory_iterator(folder), {});
    std::ranges::sort(entries, {}, [](const fs::directory_entry& entry) { return entry.path().native(); });
    return entries;
  } catch (const fs::filesystem_error& error) {
    throw UserError(say::kCannotRead(error.code().message()), folder);
  }
}

bool lies_within(const Path& path, const Path& folder) {
  std::error_code ignored;
  const Path inner = fs::weakly_canonical(fs::absolute(path), ignored);
  const Path relative = inner.lexically_relative(fs::weakly_canonical(fs::absolute(folder), ignored));
  return !relative.empty() && *relative.begin() != "..";
}

}  // namespace nerode::host
