#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/messages/message.h"
#include "host/system/files.h"

namespace nerode::host {

struct SubmittedFile {
  /// Relative to the submission.
  std::string name;
  std::string content;
  /// Why it could not be read. A person then has to look.
  std::optional<Message> trouble;
};

/// One student's files.
class Submission {
 public:
  /// Adds a file, a folder with all that is in it, or the files of a zip. Never throws for what a student can
  /// cause. Links that lead out of a folder are not followed: they could point at the reference.
  void add(const Path& path);
  /// False once the limits on number and size are reached, which it then records as trouble.
  bool add(SubmittedFile file);

  [[nodiscard]] const std::vector<SubmittedFile>& files() const { return files_; }

 private:
  void add_file(const Path& path, const std::string& name);
  void add_folder(const Path& folder, const Path& root, std::size_t depth);
  void add_entry(const std::filesystem::directory_entry& entry, const Path& root, std::size_t depth);

  std::vector<SubmittedFile> files_;
  std::size_t bytes_ = 0;
  bool full_ = false;
};

/// Where a student's files are.
struct StudentFiles {
  std::string id;
  Path path;
};

struct ClassList {
  /// Sorted by name, with unique ids.
  std::vector<StudentFiles> students;
  /// Files beside the students' folders that belong to nobody.
  std::vector<Path> strays;
};

/// Each folder or zip in `folder` is a student. If there are no folders, so is each file.
[[nodiscard]] ClassList list_class(const Path& folder);

}  // namespace nerode::host
