#include "host/submissions/submission.h"

#include <algorithm>
#include <set>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/catalogue.h"
#include "host/remark.h"
#include "host/submissions/names.h"
#include "host/submissions/zip.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kDeepestFolder = 20;

/// By name, because a word processor's document is a zip as well.
bool is_zip(const Path& path) {
  return extension_of(path.filename().string()) == "zip";
}

bool is_folder(const Path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

}  // namespace

void Submission::add(const Path& path) {
  if (is_folder(path)) {
    add_folder(path, path, 0);
  } else {
    add_file(path, decode_name(path.filename().string()));
  }
}

bool Submission::add(SubmittedFile file) {
  if (full_) return false;
  bytes_ += file.content.size();
  full_ = files_.size() >= limits::kFilesPerStudent || bytes_ > limits::kBytesPerStudent;
  if (full_)
    file = {
        file.name, {}, say::kSubmissionTooLarge(limits::kFilesPerStudent, limits::kBytesPerStudent >> 20U)};
  files_.push_back(std::move(file));
  return !full_;
}

void Submission::add_file(const Path& path, const std::string& name) {
  try {
    if (is_zip(path)) {
      read_zip(path, name, *this);
    } else {
      add({name, read_file(path)});
    }
  } catch (const UserError& error) {
    add({name, {}, error.remarks().front().message});
  }
}

void Submission::add_folder(const Path& folder, const Path& root, std::size_t depth) {
  try {
    if (depth > kDeepestFolder) throw UserError(say::kTooDeep(kDeepestFolder));
    for (const fs::directory_entry& entry : list_folder(folder)) {
      if (!full_ && !is_litter(entry.path().filename().string())) add_entry(entry, root, depth);
    }
  } catch (const UserError& error) {
    add({decode_name(folder.lexically_relative(root).string()), {}, error.remarks().front().message});
  }
}

void Submission::add_entry(const fs::directory_entry& entry, const Path& root, std::size_t depth) {
  const std::string name = decode_name(entry.path().lexically_relative(root).string());
  std::error_code ignored;
  const bool is_link = entry.is_symlink(ignored);
  if (entry.is_directory(ignored) && !is_link) {
    add_folder(entry.path(), root, depth + 1);
  } else if (entry.is_regular_file(ignored) && (!is_link || lies_within(entry.path(), root))) {
    add_file(entry.path(), name);
  } else {
    add({name, {}, say::kNotAPlainFile()});
  }
}

ClassList list_class(const Path& folder) {
  if (std::error_code ignored; fs::is_regular_file(folder, ignored))
    throw UserError(say::kClassIsNoFolder(), folder);
  std::vector<fs::directory_entry> entries = list_folder(folder);
  std::erase_if(entries,
                [](const fs::directory_entry& entry) { return is_litter(entry.path().filename().string()); });
  const bool has_folders = std::ranges::any_of(entries, is_folder, &fs::directory_entry::path);

  ClassList list;
  std::set<std::string> ids;
  for (const fs::directory_entry& entry : entries) {
    const Path& path = entry.path();
    std::error_code ignored;
    const bool is_own_file = entry.is_regular_file(ignored) && (is_zip(path) || !has_folders);
    if (!is_folder(path) && !is_own_file) {
      list.strays.push_back(path);
      continue;
    }
    const std::string name = decode_name((is_own_file ? path.stem() : path.filename()).string());
    std::string id = name;
    for (int copy = 2; !ids.insert(id).second; ++copy) id = name + " (" + std::to_string(copy) + ')';
    list.students.push_back({id, path});
  }
  if (list.students.empty()) throw UserError(say::kNoStudents(), folder);
  return list;
}

}  // namespace nerode::host
