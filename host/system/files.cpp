#include "host/system/files.h"

#include <fcntl.h>

#include <algorithm>
#include <cstring>

#include "host/system/descriptor.h"
#include "host/system/hash.h"
#include "host/system/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

void create_folder_of(const Path& path) {
  std::error_code error;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), error);
  if (error) throw UserError(say::kCannotWrite(error.message()), path.parent_path());
}

}  // namespace

std::string read_file(const Path& path, std::size_t most) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes;
  if (!file.is_open() || !file.read_up_to(most + 1, bytes)) {
    throw UserError(say::kCannotRead(std::strerror(errno)), path);
  }
  return bytes;
}

ByteSource bytes_of(const Path& path) {
  return [path, file = std::make_shared<Descriptor>()] {
    constexpr std::size_t kChunk = 65'536;
    if (!file->is_open()) *file = Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::string bytes;
    if (file->is_open() && file->read_up_to(kChunk, bytes)) return bytes;
    throw UserError(say::kCannotRead(std::strerror(errno)), path);
  };
}

std::string hash_of_file(const Path& path) {
  const ByteSource next = bytes_of(path);
  Sha256 hash;
  for (std::string bytes; !(bytes = next()).empty();) hash.add(bytes);
  return hash.finish();
}

void append_to_file(const Path& path, std::string_view content) {
  create_folder_of(path);
  Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666));
  if (!file.is_open() || !file.write_all(content) || !file.close())
    throw UserError(say::kCannotWrite(std::strerror(errno)), path);
}

void replace_file(const Path& path, std::string_view content) {
  create_folder_of(path);
  const Path draft = path.parent_path() / ('.' + path.filename().string() + ".nerode-draft");
  Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  const bool written = file.is_open() && file.write_all(content) && fsync(file.number()) == 0 && file.close();
  if (written && rename(draft.c_str(), path.c_str()) == 0) return;
  const std::string cause = std::strerror(errno);
  unlink(draft.c_str());
  throw UserError(say::kCannotWrite(cause), path);
}

bool is_folder(const Path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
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
