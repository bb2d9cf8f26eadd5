#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checkers/messages/message.h"
#include "schemas/class.pb.h"

/// What the instructor wants to know about a class, gathered report by report.
namespace nerode::host {

/// Answers that fail in the same way: on the same words, or else with the same first error.
struct Mistake {
  /// The first of them, with nothing withheld.
  pb::ProblemResult example;
  std::vector<std::string> authors;
  /// The texts of those that were kept, which live in the Verdicts.
  std::vector<std::string_view> answers;
};

struct ProblemTally {
  bool is_marked_by_hand = false;
  std::map<pb::Verdict, std::size_t> verdicts;
  double points = 0;
  std::size_t scored = 0;
  std::map<std::string, Mistake> mistakes;

  [[nodiscard]] std::size_t count(pb::Verdict verdict) const;
  [[nodiscard]] std::vector<const Mistake*> most_frequent_first() const;
};

struct ReviewItem {
  pb::Student author;
  std::string problem;
  std::string file;
  std::string reason;
};

struct PageLink {
  pb::Student student;
  /// Relative to the overview.
  std::string address;
  /// Nothing while a review is open.
  std::optional<double> score;
};

struct FileNote {
  pb::Student author;
  pb::Message message;
};

/// A group counts once.
struct Tally {
  explicit Tally(const pb::Terms& terms) : problems(terms.sheet().problems_size()) {}

  /// Before the feedback levels withhold anything.
  void add_mistakes(const pb::Handin& handin, const pb::Report& bare, const pb::Verdicts& verdicts);
  void add_grades(const pb::Handin& handin, const pb::Report& report, Locale locale);
  /// Once for each member of a group.
  void add_page(const pb::Handin& handin, const pb::Report& report, const std::string& address);

  std::vector<ProblemTally> problems;
  /// Of those that need no review.
  std::vector<double> scores;
  std::size_t handed_in = 0;
  std::size_t passed = 0;
  std::vector<ReviewItem> review;
  /// Answers that were not read, or only doubtfully, and whose points nobody has looked at.
  std::vector<ReviewItem> unread;
  std::vector<pb::Student> to_review;
  std::vector<pb::Student> absent;
  std::vector<pb::Student> late;
  std::vector<FileNote> unmatched;
  /// Answers that are PDFs, photos and the like, which a person could read.
  std::vector<FileNote> documents;
  /// Of those who handed something in.
  std::vector<PageLink> pages;
  /// By the author's id. A group has that of its first member.
  std::map<std::string, std::string> addresses;
};

/// The name with the id, or the id alone.
[[nodiscard]] std::string label_of(const pb::Student& student);

}  // namespace nerode::host
