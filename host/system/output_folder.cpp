#include "host/system/output_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdio>
#include <cstring>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "host/system/limits.h"
#include "host/system/phrases.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

/// In the format of sha256sum.
constexpr const char* kListName = ".nerode-files";
constexpr const char* kDraftName = ".nerode-draft";
constexpr std::size_t kHashDigits = 64;

fs::file_type type_at(const Path& path) {
  std::error_code ignored;
  return fs::symlink_status(path, ignored).type();
}

bool is_taken(const Path& path) {
  return type_at(path) != fs::file_type::not_found;
}

Path resolved(const Path& path) {
  std::error_code ignored;
  const Path full = fs::weakly_canonical(fs::absolute(path), ignored);
  return full.has_filename() ? full : full.parent_path();
}

/// A folder cannot trade places if it is a mount point, and should not if the caller stands in it.
bool can_be_exchanged(const Path& folder) {
  struct stat inner {};
  struct stat outer {};
  if (stat(folder.c_str(), &inner) != 0) return true;
  return stat(folder.parent_path().c_str(), &outer) == 0 && inner.st_dev == outer.st_dev &&
         access(folder.parent_path().c_str(), W_OK) == 0 && !lies_within(".", folder);
}

/// Not open if another process holds the lock. A file system without locks has to do without.
Descriptor locked(const Path& folder) {
  Descriptor lock(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (lock.is_open() && flock(lock.number(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) lock.close();
  return lock;
}

/// A draft holds only our files, and second links to the user's.
void empty_draft(const Path& draft) {
  std::error_code ignored;
  fs::permissions(draft, fs::perms::owner_all, fs::perm_options::add, ignored);
  for (const fs::directory_entry& entry : fs::directory_iterator(draft, ignored)) {
    if (type_at(entry.path()) == fs::file_type::directory) empty_draft(entry.path());
    fs::remove(entry.path(), ignored);
  }
}

}  // namespace

OutputFolder::OutputFolder(const Path& folder, const std::vector<Path>& inputs)
    : shown_(folder), folder_(resolved(folder)) {
  if (is_taken(folder_) && !is_folder(folder_)) throw UserError(say::kOutIsNoFolder(), shown_);
  for (const Path& input : inputs) inputs_.push_back(resolved(input));
  open_draft();
  if (type_at(folder_ / kListName) != fs::file_type::regular) return;
  const std::string list = read_file(folder_ / kListName, limits::kTableBytes);
  for (const std::string_view line : split_lines(list)) {
    if (line.size() > kHashDigits + 2) earlier_[line.substr(kHashDigits + 2)] = line.substr(0, kHashDigits);
  }
}

OutputFolder::~OutputFolder() {
  empty_draft(draft_);
  rmdir(draft_.c_str());
}

void OutputFolder::open_draft() {
  draft_ = can_be_exchanged(folder_)
               ? folder_.parent_path() / ('.' + folder_.filename().string() + kDraftName)
               : folder_ / kDraftName;
  std::error_code error;
  fs::create_directories(draft_, error);
  if (!error && type_at(draft_) != fs::file_type::directory) error = make_error_code(std::errc::file_exists);
  if (error) throw UserError(say::kCannotWrite(error.message()), shown_);
  lock_ = locked(draft_);
  if (!lock_.is_open()) throw UserError(say::kOutInUse(), shown_);
  empty_draft(draft_);
}

void OutputFolder::append(const Path& name, std::string_view content) {
  if (!is_taken(draft_ / name)) written_.push_back(name);
  try {
    append_to_file(draft_ / name, content);
  } catch (const UserError& error) {
    throw UserError(error.remarks().front().message.followed_by(say::kEarlierResultsStand()), shown_ / name);
  }
}

bool OutputFolder::is_input(const Path& name) const {
  return has(inputs_, folder_ / name);
}

bool OutputFolder::is_users(const Path& name) const {
  const fs::file_type type = type_at(folder_ / name);
  if (type == fs::file_type::not_found || (name == kListName && type == fs::file_type::regular)) return false;
  const auto listed = earlier_.find(name);
  return type != fs::file_type::regular || listed == earlier_.end() || is_input(name) ||
         listed->second != hash_of_file(folder_ / name);
}

Path OutputFolder::free_name_for(const Path& name) const {
  for (int copy = 1;; ++copy) {
    const std::string mark = copy == 1 ? ".kept" : ".kept-" + std::to_string(copy);
    Path candidate = name.parent_path() / (name.stem().string() + mark + name.extension().string());
    if (!is_taken(folder_ / candidate) && !is_taken(draft_ / candidate)) return candidate;
  }
}

void OutputFolder::survey(const Path& name, const Path& new_name, Survey& found) const {
  for (const fs::directory_entry& entry : list_folder(folder_ / name)) {
    const Path inner = name / entry.path().filename();
    Path target = new_name / entry.path().filename();
    if (inner == kDraftName) continue;
    const fs::file_type type = type_at(entry.path());
    const fs::file_type rival = type_at(draft_ / target);
    // A copy of what we are about to write is left by a run that was cut off while it moved its files.
    const auto is_copy = [&] {
      return type == fs::file_type::regular && rival == type && !is_input(inner) &&
             hash_of_file(entry.path()) == hash_of_file(draft_ / target);
    };
    if (!is_users(inner) || is_copy()) {
      found.ours.push_back(inner);
      continue;
    }
    if (rival != fs::file_type::not_found && (type != fs::file_type::directory || rival != type)) {
      if (is_input(inner)) throw UserError(say::kInputInTheWay(), shown_ / inner);
      target = free_name_for(target);
      found.remarks.push_back(
          {say::kKeptAs(target.filename().string()), shown_ / inner, {}, Severity::kWarning});
    }
    const std::size_t kept_before = found.kept.size();
    const std::size_t ours_before = found.ours.size();
    found.kept.push_back({inner, target});
    if (type != fs::file_type::directory) continue;
    survey(inner, target, found);
    const bool only_ours = found.kept.size() == kept_before + 1 && found.ours.size() > ours_before;
    if (only_ours && target == inner) found.kept.pop_back();
  }
}

bool OutputFolder::exchange(const Survey& found) {
  if (draft_.parent_path() == folder_) return false;
  std::error_code ignored;
  for (const Kept& kept : found.kept) {
    const Path from = folder_ / kept.name;
    const Path to = draft_ / kept.new_name;
    if (type_at(from) == fs::file_type::directory) {
      fs::create_directory(to, ignored);
      if (!is_folder(to)) return false;
    } else if (linkat(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), 0) != 0) {
      return false;
    }
  }
  std::vector<Kept> folders = found.kept;
  folders.push_back({});
  for (const Kept& kept : folders) {
    struct stat old {};
    if (lstat((folder_ / kept.name).c_str(), &old) != 0 || !S_ISDIR(old.st_mode)) continue;
    std::ignore = chown((draft_ / kept.new_name).c_str(), old.st_uid, old.st_gid);
    chmod((draft_ / kept.new_name).c_str(), old.st_mode);
  }
  syncfs(lock_.number());
  return renameat2(AT_FDCWD, draft_.c_str(), AT_FDCWD, folder_.c_str(), RENAME_EXCHANGE) == 0;
}

/// For file systems that cannot exchange folders. Everything is on the disk by now, and each file is whole.
void OutputFolder::move_singly(const Survey& found) {
  syncfs(lock_.number());
  for (const Kept& kept : found.kept) {
    if (kept.name.filename() != kept.new_name.filename())
      fs::rename(folder_ / kept.name, folder_ / kept.new_name);
  }
  for (const Path& name : found.ours) {
    if (!is_taken(draft_ / name)) fs::remove(folder_ / name);
  }
  for (const Path& name : written_) {
    fs::create_directories((folder_ / name).parent_path());
    fs::rename(draft_ / name, folder_ / name);
  }
}

void OutputFolder::write_list() {
  std::ranges::sort(written_);
  std::string list;
  for (const Path& name : written_) list += hash_of_file(draft_ / name) + "  " + name.string() + '\n';
  append(kListName, list);
}

std::vector<Remark> OutputFolder::publish() {
  write_list();
  try {
    if (!is_taken(folder_)) {
      syncfs(lock_.number());
      fs::rename(draft_, folder_);
      return {};
    }
    Survey found;
    survey({}, {}, found);
    // The old folder is about to become the draft, which no other run may take over before it is gone.
    Descriptor old = locked(folder_);
    if (exchange(found)) {
      lock_ = std::move(old);
    } else {
      move_singly(found);
    }
    return found.remarks;
  } catch (const fs::filesystem_error& error) {
    throw UserError(say::kCannotWrite(error.code().message()), shown_);
  }
}

}  // namespace nerode::host
