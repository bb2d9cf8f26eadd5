#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "host/submissions/lms.h"
#include "host/system/remark.h"

namespace nerode::host {

/// A class's submissions as an LMS packs them, or as a folder per student; in a zip or unpacked.
class Download {
 public:
  struct Author {
    Person person;
    /// Known only where the download lists a team's members.
    std::vector<Person> members;
    std::vector<std::string> feedback_names;
    /// All of it counts as late.
    bool late = false;
  };

  /// Reads the names only. Without `lms`, they decide which it is. Throws UserError if there are no students.
  Download(Path path, std::optional<Lms> lms);

  [[nodiscard]] Lms lms() const { return lms_; }
  /// What the download calls the assignment, if it says.
  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] std::vector<Author>& authors() { return authors_; }
  /// About files that belong to nobody.
  [[nodiscard]] const std::vector<Remark>& remarks() const { return remarks_; }

  /// Hands over each author's files as soon as they are complete, so that few are in memory at a time.
  void read(const std::function<void(std::size_t author, const Submission&)>& take);

 private:
  struct Entry {
    ArchiveEntry stored;
    /// For an unpacked download.
    Path on_disk;
    std::optional<std::size_t> author;
    std::string file;
    Content content = Content::kUpload;
    Delivery delivery;
  };

  void list_zip();
  void list_disk(const Path& folder, const std::string& prefix, std::size_t depth);
  void add_entry(Entry entry);
  /// Finds the LMS, and returns the folders that are wrapped around the students.
  [[nodiscard]] std::string detect(std::optional<Lms> wanted);
  [[nodiscard]] std::optional<std::string> only_folder_in(const std::string& outer) const;
  [[nodiscard]] bool is_mostly(Lms lms, const std::string& outer) const;
  [[nodiscard]] bool has_folders_or_zips(const std::string& outer) const;
  void assign_by_name(const std::string& outer);
  void assign_by_folder(const std::string& outer);
  void assign(Entry& entry, const std::string& key, const Origin& origin);
  void disown(const Entry& entry);
  void shorten_blackboard_ids();
  void forget_unclear_times();
  void read_entry(const Entry& entry, const ByteSource& content, Submission& submission);

  Path path_;
  bool is_packed_;
  Lms lms_ = Lms::kFolder;
  std::string title_;
  std::vector<Entry> entries_;
  std::vector<Author> authors_;
  std::map<std::string, std::size_t> author_numbers_;
  std::vector<Remark> remarks_;
};

}  // namespace nerode::host
