#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "host/submissions/submission.h"
#include "host/system/remark.h"
#include "host/yaml/node.h"

namespace nerode::host {

struct Answer {
  std::string file;
  std::string content;
  /// For an entry of answers.yaml: that file, and the entry's place in it.
  std::shared_ptr<const NamedText> sheet;
  ScalarPlace place;
};

struct NoAnswer {};
/// It is not clear what the answer is, and that is never guessed at.
struct UnclearAnswer {
  Remark reason;
};
struct UnreadableAnswer {
  Remark reason;
};

struct Match {
  std::variant<NoAnswer, Answer, UnclearAnswer, UnreadableAnswer> found;
  /// Of the answer, or of all that it may be.
  std::string sha256;
  Delivery delivery;
};

enum class LateFiles { kCount, kAreIgnored };

struct Matching {
  /// One for each problem.
  std::vector<Match> matches;
  /// About files that answer nothing.
  std::vector<Remark> remarks;
  bool late = false;
};

/// Finds each problem's answer, in the latest upload that has one. A lone file answers the problem
/// `lone_file_answers`, whatever its name.
[[nodiscard]] Matching match_answers(const Submission& submission, const std::vector<std::string>& ids,
                                     std::optional<std::size_t> lone_file_answers,
                                     LateFiles late = LateFiles::kCount);

}  // namespace nerode::host
