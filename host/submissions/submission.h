#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checkers/messages/message.h"
#include "host/system/zip.h"

namespace nerode::host {

enum class Medium { kFile, kTextField };

/// What an LMS says about a file.
struct Delivery {
  /// A later upload has a higher one.
  std::uint64_t revision = 0;
  bool late = false;
  Medium medium = Medium::kFile;

  bool operator==(const Delivery&) const = default;
};

struct SubmittedFile {
  /// Relative to the submission.
  std::string name;
  /// Cut off just past the size limit.
  std::string content;
  /// Why it could not be read. A person then has to look.
  std::optional<Message> trouble;
  Delivery delivery;
  /// Of all of the content.
  std::string sha256;
  /// The trouble may hide any number of answers, whatever the name says.
  bool hides_more = false;
};

/// One student's files. Adding never throws for what a student can cause.
class Submission {
 public:
  /// Adds a file, a folder with all that is in it, or the files of a zip. Links that lead out of a folder are
  /// not followed: they could point at the reference.
  void add(const Path& path);
  /// Adds a file, or the files of a zip as `name/path`.
  void add(const ArchiveEntry& entry, const ByteSource& content, const Delivery& delivery);
  /// Past the limits on number and size, this records the trouble once and then adds nothing.
  void add(SubmittedFile file);

  [[nodiscard]] const std::vector<SubmittedFile>& files() const { return files_; }
  [[nodiscard]] std::size_t bytes() const { return bytes_kept_; }
  /// Of all names and contents.
  [[nodiscard]] std::string sha256() const;

 private:
  void add_folder(const Path& folder, const Path& root, std::size_t depth);
  void add_entry(const std::filesystem::directory_entry& entry, const Path& root, std::size_t depth);
  void add_zip(const SubmittedFile& zip);
  void read(const ByteSource& content, std::size_t most_kept, SubmittedFile& file);

  std::vector<SubmittedFile> files_;
  std::size_t bytes_kept_ = 0;
  std::size_t bytes_read_ = 0;
  std::size_t entries_ = 0;
  std::size_t open_archives_ = 0;
  bool full_ = false;
};

/// By name, because a word processor's document is a zip as well.
[[nodiscard]] bool is_zip(std::string_view name);

}  // namespace nerode::host
