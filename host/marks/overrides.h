#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "host/system/remark.h"
#include "schemas/class.pb.h"

namespace nerode::host {

/// What a person decided about one answer.
struct Override {
  std::string student;
  std::string problem;
  std::optional<double> points;
  std::string comment;
  /// Of the answer that was judged; empty if none was handed in. Unset if the row does not say.
  std::optional<std::string> answer_sha256;
  Position position;

  [[nodiscard]] bool is_about(const std::string& sha256) const {
    return answer_sha256.value_or(sha256) == sha256;
  }
};

/// The instructor's decisions, and the table in which the next ones are made.
class Overrides {
 public:
  /// Throws UserError with every fault in the setup's overrides.
  explicit Overrides(const pb::ClassSetup& setup);

  /// Those that name the hand-in's author or any member of the group.
  [[nodiscard]] std::vector<const Override*> about(const pb::Handin& handin,
                                                   const std::string& problem) const;
  /// About rows that name nobody in this class.
  [[nodiscard]] const std::vector<Remark>& remarks() const { return remarks_; }

  /// Whether another table has points or a comment that this one lacks, or cannot be read.
  [[nodiscard]] bool lack_entries_of(std::string_view table) const;

  /// Puts what needs review on the list.
  void note(const pb::Handin& handin, const pb::Report& report);
  /// A row to fill in for each answer on the list, and then every earlier decision.
  [[nodiscard]] std::string prefilled() const;
  /// Whether the list has an answer that the given table has no row for.
  [[nodiscard]] bool has_new_rows() const { return has_new_rows_; }

 private:
  void add(Override entry, const std::map<std::string, std::string>& owners);
  [[nodiscard]] std::string owner_of(const pb::Handin& handin) const;

  const pb::ClassSetup& setup_;
  std::vector<Override> entries_;
  /// By owner and problem, indices into `entries_`.
  std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> index_;
  std::vector<Remark> remarks_;
  /// By owner, problem and hash.
  std::set<std::vector<std::string>> listed_;
  std::string open_rows_;
  /// For each entry that was met, its row with all that is known; empty if it is among the open rows.
  std::map<const Override*, std::string> carried_rows_;
  bool has_new_rows_ = false;
};

/// Why the answer was not read, or only doubtfully.
[[nodiscard]] Message reason_unread(const pb::ProblemResult& result);

/// Why an answer is on the review list, for the instructor.
[[nodiscard]] Message reason_for_review(const pb::ProblemResult& result);

}  // namespace nerode::host
