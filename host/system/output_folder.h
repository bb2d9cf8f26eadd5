#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "host/system/descriptor.h"
#include "host/system/files.h"
#include "host/system/remark.h"

namespace nerode::host {

/// Replaces the results in a folder as a whole, and keeps everything else that is in it.
///
/// Files are written to a draft, which then trades places with the folder in one step. A list of hashes
/// tells the next run which files are ours and unchanged; only those are ever removed.
class OutputFolder {
 public:
  /// The `inputs` count as the user's, whoever wrote them. Throws UserError if the folder cannot be written
  /// or another run is writing it.
  OutputFolder(const Path& folder, const std::vector<Path>& inputs);
  ~OutputFolder();
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;

  /// Names are relative to the folder.
  void append(const Path& name, std::string_view content);
  /// Whether something has this name that we did not write, or that was changed since.
  [[nodiscard]] bool is_users(const Path& name) const;
  [[nodiscard]] bool is_input(const Path& name) const;
  /// The folder as the user named it.
  [[nodiscard]] const Path& shown() const { return shown_; }
  [[nodiscard]] Path published(const Path& name) const { return folder_ / name; }

  /// The remarks name the user's files that were renamed to make room.
  [[nodiscard]] std::vector<Remark> publish();

 private:
  struct Kept {
    Path name;
    Path new_name;
  };
  struct Survey {
    std::vector<Path> ours;
    /// A folder stands before what is in it.
    std::vector<Kept> kept;
    std::vector<Remark> remarks;
  };

  void open_draft();
  void survey(const Path& name, const Path& new_name, Survey& found) const;
  [[nodiscard]] Path free_name_for(const Path& name) const;
  [[nodiscard]] bool exchange(const Survey& found);
  void move_singly(const Survey& found);
  void write_list();

  Path shown_;
  Path folder_;
  Path draft_;
  Descriptor lock_;
  std::vector<Path> inputs_;
  /// The hashes of what the run before wrote.
  std::map<Path, std::string> earlier_;
  std::vector<Path> written_;
};

}  // namespace nerode::host
