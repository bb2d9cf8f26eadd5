#include "host/submissions/submission.h"

#include <algorithm>
#include <array>

#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "host/submissions/phrases.h"
#include "host/system/hash.h"
#include "host/system/limits.h"
#include "host/system/names.h"
#include "host/system/remark.h"

namespace nerode::host {

namespace {

namespace fs = std::filesystem;

bool is_other_archive(std::string_view name) {
  constexpr std::array<std::string_view, 8> kExtensions{"7z", "rar", "tar", "tgz", "gz", "bz2", "xz", "zst"};
  return has(kExtensions, extension_of(name));
}

}  // namespace

bool is_zip(std::string_view name) {
  return extension_of(name) == "zip";
}

void Submission::add(const Path& path) {
  if (is_folder(path)) {
    add_folder(path, path, 0);
  } else {
    add({decode_name(path.filename().string())}, bytes_of(path), {});
  }
}

void Submission::add(SubmittedFile file) {
  if (full_) return;
  if (file.sha256.empty()) file.sha256 = sha256_of(file.trouble ? file.name : file.content);
  // An LMS may list a team's file once for each member.
  const auto is_same = [&](const SubmittedFile& other) {
    return other.sha256 == file.sha256 && other.name == file.name && other.delivery == file.delivery;
  };
  bytes_kept_ += file.content.size();
  full_ = ++entries_ > limits::kFilesPerStudent || bytes_kept_ > limits::kBytesPerStudent ||
          bytes_read_ > limits::kBytesReadPerStudent;
  if (full_) {
    file.content = {};
    file.hides_more = true;
    file.trouble = say::kSubmissionTooLarge(limits::kFilesPerStudent, limits::kBytesPerStudent >> 20U);
  }
  if (full_ || std::ranges::none_of(files_, is_same)) files_.push_back(std::move(file));
}

void Submission::add(const ArchiveEntry& entry, const ByteSource& content, const Delivery& delivery) {
  if (full_ || entry.type == EntryType::kFolder) return;
  SubmittedFile file{.name = entry.path, .delivery = delivery};
  try {
    if (leaves_its_folder(entry.path)) throw UserError(say::kLeavesFolder(abbreviated(entry.path)));
    if (is_litter(entry.path)) return;
    if (entry.type == EntryType::kEncrypted) throw UserError(say::kEncrypted());
    if (entry.type == EntryType::kSpecial) throw UserError(say::kNotAPlainFile());
    read(content, is_zip(entry.path) ? limits::kBytesPerStudent : limits::kFileBytes, file);
    if (is_other_archive(entry.path)) throw UserError(say::kOtherArchive());
    if (is_zip(entry.path) && bytes_read_ <= limits::kBytesReadPerStudent) {
      add_zip(file);
      return;
    }
  } catch (const UserError& error) {
    file.content = {};
    file.trouble = error.remarks().front().message;
    file.hides_more = is_zip(entry.path) || is_other_archive(entry.path);
  }
  add(std::move(file));
}

/// Stops at the limits, however much the source claims or turns out to hold.
void Submission::read(const ByteSource& content, std::size_t most_kept, SubmittedFile& file) {
  Sha256 hash;
  for (std::size_t size = 0; size <= limits::kBytesPerStudent;) {
    const std::string bytes = content();
    if (bytes.empty()) break;
    hash.add(bytes);
    if (size <= most_kept) file.content += bytes;
    size += bytes.size();
    bytes_read_ += bytes.size();
  }
  file.sha256 = hash.finish();
}

void Submission::add_zip(const SubmittedFile& zip) {
  if (zip.content.size() > limits::kBytesPerStudent)
    throw UserError(say::kArchiveTooLarge(limits::kBytesPerStudent >> 20U));
  if (open_archives_ == limits::kArchiveDepth) throw UserError(say::kArchiveTooDeep(limits::kArchiveDepth));
  ZipReader reader = ZipReader::in_memory(zip.content);
  for (std::optional<ArchiveEntry> entry; !full_ && (entry = reader.next());) {
    entry->path.insert(0, zip.name + '/');
    ++open_archives_;
    add(*entry, reader.content(), zip.delivery);
    --open_archives_;
  }
}

void Submission::add_folder(const Path& folder, const Path& root, std::size_t depth) {
  try {
    if (depth > limits::kFolderDepth) throw UserError(say::kTooDeep(limits::kFolderDepth));
    for (const fs::directory_entry& entry : list_folder(folder)) {
      if (!full_ && !is_litter(entry.path().filename().string())) add_entry(entry, root, depth);
    }
  } catch (const UserError& error) {
    add({.name = decode_name(folder.lexically_relative(root).string()),
         .trouble = error.remarks().front().message,
         .hides_more = true});
  }
}

void Submission::add_entry(const fs::directory_entry& entry, const Path& root, std::size_t depth) {
  std::error_code ignored;
  const bool is_link = entry.is_symlink(ignored);
  if (entry.is_directory(ignored) && !is_link) {
    add_folder(entry.path(), root, depth + 1);
    return;
  }
  const bool is_plain = entry.is_regular_file(ignored) && (!is_link || lies_within(entry.path(), root));
  add({decode_name(entry.path().lexically_relative(root).string()),
       is_plain ? EntryType::kFile : EntryType::kSpecial},
      bytes_of(entry.path()), {});
}

std::string Submission::sha256() const {
  Sha256 hash;
  for (const SubmittedFile& file : files_) {
    hash.add(file.sha256).add(file.delivery.late ? "late" : "").add(file.name).add(std::string(1, '\0'));
  }
  return hash.finish();
}

}  // namespace nerode::host
