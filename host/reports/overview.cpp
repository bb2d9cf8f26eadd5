#include "host/reports/overview.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <kainjow/mustache.hpp>
#include <numeric>

#include "checkers/text/strings.h"
#include "host/marks/points.h"
#include "host/render/html.h"
#include "host/render/report.h"
#include "host/reports/phrases.h"
#include "overview_template.h"

namespace nerode::host {
namespace {

using Data = kainjow::mustache::data;
using List = kainjow::mustache::list;
using Object = kainjow::mustache::object;

constexpr std::size_t kMistakesUnfolded = 5;
constexpr std::size_t kMostNamesShown = 200;

std::string percent(std::size_t part, std::size_t whole) {
  return fmt::format("{:.0f}",
                     whole == 0 ? 0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole));
}

std::vector<std::string> labels_of(const std::vector<pb::Student>& students) {
  std::vector<std::string> labels(students.size());
  std::ranges::transform(students, labels.begin(), label_of);
  return labels;
}

/// 1, 2 or 5 times a power of ten, so that about a dozen bars cover the range.
double bar_width(double most) {
  constexpr double kMostBars = 12;
  for (double power = most < 3 ? 0.1 : 1;; power *= 10) {
    for (const double factor : {1, 2, 5}) {
      if (most / (power * factor) <= kMostBars) return power * factor;
    }
  }
}

class PageData {
 public:
  PageData(const pb::Terms& terms, const Tally& tally)
      : terms_(terms), tally_(tally), locale_(locale_of(terms)) {}

  [[nodiscard]] Object build(const google::protobuf::RepeatedPtrField<pb::Message>& messages) const {
    Object page = headings();
    page.emplace("language", locale_ == Locale::kGerman ? "de" : "en");
    page.emplace("title", terms_.sheet().title().empty() ? text(say::kOverview()) : terms_.sheet().title());
    page.emplace("facts", text(facts()));
    page.emplace("footer", text(say::kOverviewFooter(terms_.nerode_version(), terms_.files(0).sha256())));
    List notices;
    for (const pb::Message& message : messages) {
      notices.emplace_back(Object{{"has_file", !message.file().empty()},
                                  {"file", message.file()},
                                  {"text_html", sentence_html(message.text())},
                                  {"warning", message.severity() != pb::Message::NOTE}});
    }
    add_list(page, "notices", notices);
    add_list(page, "bars", bars());
    List problems;
    for (int i = 0; i < terms_.sheet().problems_size(); ++i)
      problems.emplace_back(problem(terms_.sheet().problems(i), tally_.problems[i]));
    page.emplace("problems", problems);
    page.emplace("has_any_mistakes", std::ranges::any_of(tally_.problems, [](const ProblemTally& one) {
                   return !one.mistakes.empty();
                 }));
    add_people(page);
    return page;
  }

 private:
  [[nodiscard]] std::string text(const Message& message) const { return message.text(locale_); }
  [[nodiscard]] std::string points(double value) const {
    return points_text(std::round(value * 100) / 100, locale_);
  }

  static void add_list(Object& page, const std::string& name, const List& list) {
    page.emplace("has_" + name, !list.empty());
    page.emplace(name, list);
  }

  [[nodiscard]] Object headings() const {
    List verdicts;
    for (const pb::Verdict verdict : kVerdicts)
      verdicts.emplace_back(
          Object{{"label", text(verdict_label(verdict).text)}, {"style", pb::Verdict_Name(verdict)}});
    return {{"verdicts", verdicts},
            {"t_scores", text(say::kHeadingScores())},
            {"t_problems", text(say::kHeadingProblems())},
            {"t_mistakes", text(say::kHeadingMistakes())},
            {"t_review", text(say::kHeadingReview())},
            {"t_review_how_html", sentence_html(text(say::kHowToReview()))},
            {"t_no_review", text(say::kNothingToReview())},
            {"t_unread", text(say::kHeadingUnread())},
            {"t_unread_how_html", sentence_html(text(say::kHowToReviewUnread()))},
            {"t_unmatched", text(say::kHeadingUnmatched())},
            {"t_documents", text(say::kHeadingDocuments())},
            {"t_absent", text(say::kHeadingAbsent())},
            {"t_absent_how", text(say::kAbsentUntouched())},
            {"t_pages", text(say::kHeadingPages())},
            {"t_late", text(say::kHeadingLate())},
            {"t_problem", text(say::kHeadingProblem())},
            {"t_student", text(say::kHeadingStudent())},
            {"t_file", text(say::kHeadingFile())},
            {"t_reason", text(say::kHeadingReason())},
            {"t_mean", text(say::kHeadingMean())},
            {"t_success", text(say::kHeadingSuccess())},
            {"t_who", text(say::kHeadingWho())}};
  }

  [[nodiscard]] Message facts() const {
    Message facts = say::kOverviewCounts(tally_.handed_in, tally_.scores.size());
    if (tally_.scores.empty()) return facts;
    std::vector<double> scores = tally_.scores;
    std::ranges::sort(scores);
    const double mean =
        std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
    const double median = (scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2;
    facts = facts.followed_by(
        say::kOverviewAverages(points(mean), points(median), points(regular_points(terms_.sheet()))));
    if (!terms_.has_pass_points()) return facts;
    return facts.followed_by(say::kOverviewPassed(tally_.passed, points(terms_.pass_points())));
  }

  [[nodiscard]] List bars() const {
    if (tally_.scores.empty()) return {};
    const double most = std::max(regular_points(terms_.sheet()), std::ranges::max(tally_.scores));
    const double width = bar_width(most);
    const auto bar_of = [&](double score) { return static_cast<std::size_t>(score / width + 1e-9); };
    std::vector<std::size_t> counts(bar_of(most) + 1);
    for (const double score : tally_.scores) ++counts[bar_of(score)];
    const auto is_whole = [](double score) { return score == std::floor(score); };
    const bool exact = width == 1 && std::ranges::all_of(tally_.scores, is_whole);
    List bars;
    for (std::size_t i = 0; i < counts.size(); ++i) {
      const double from = static_cast<double>(i) * width;
      const std::string range =
          exact || from >= most ? points(from) : points(from) + " – <" + points(from + width);
      bars.emplace_back(Object{{"range", range},
                               {"count", std::to_string(counts[i])},
                               {"width", percent(counts[i], std::ranges::max(counts))}});
    }
    return bars;
  }

  [[nodiscard]] Object problem(const pb::Problem& settings, const ProblemTally& tally) const {
    List counts;
    for (const pb::Verdict verdict : kVerdicts) {
      counts.emplace_back(Object{{"count", std::to_string(tally.count(verdict))},
                                 {"width", percent(tally.count(verdict), tally_.handed_in)},
                                 {"style", pb::Verdict_Name(verdict)}});
    }
    const std::size_t decided = tally_.handed_in - tally.count(pb::UNDECIDED);
    const bool by_hand = tally.is_marked_by_hand;
    const std::string mean =
        tally.scored == 0 ? "–" : points(tally.points / static_cast<double>(tally.scored));
    Object problem{
        {"id", settings.id()},
        {"name", settings.title()},
        {"counts", counts},
        {"success", decided == 0 || by_hand ? "–" : percent(tally.count(pb::CORRECT), decided) + " %"},
        {"mean", mean + " / " + points(settings.points())}};
    List first;
    List rest;
    for (const Mistake* found : tally.most_frequent_first())
      (first.size() < kMistakesUnfolded ? first : rest).emplace_back(mistake(*found));
    add_list(problem, "mistakes", first);
    add_list(problem, "rare", rest);
    problem.emplace("t_rare", text(say::kMoreMistakes(rest.size())));
    return problem;
  }

  [[nodiscard]] static Message failure_on(const pb::Counterexample& found) {
    if (found.expected() == "ACCEPT" && found.actual() == "REJECT") return say::kWronglyRejected();
    if (found.expected() == "REJECT" && found.actual() == "ACCEPT") return say::kWronglyAccepted();
    return say::kGivesOtherValue(abbreviated(found.actual()), abbreviated(found.expected()));
  }

  [[nodiscard]] Object mistake(const Mistake& mistake) const {
    constexpr std::size_t kLongestWitness = 300;
    List witnesses;
    for (const pb::Counterexample& found : mistake.example.counterexamples()) {
      const std::string& input = found.has_instance() ? found.instance() : found.word();
      witnesses.emplace_back(Object{{"input", input.empty() ? "ε" : abbreviated(input, kLongestWitness)},
                                    {"failure", text(failure_on(found))}});
    }
    const auto& messages = mistake.example.messages();
    const auto error = std::ranges::find(messages, pb::Message::ERROR, &pb::Message::severity);
    const bool quoted = witnesses.empty() && error != messages.end();
    const std::string example =
        quoted ? text(say::kForInstance(verdict_label(mistake.example.verdict()).text, error->text())) : "";
    return {{"count", std::to_string(mistake.authors.size())},
            {"witnesses", witnesses},
            {"example_html", sentence_html(example)},
            {"who", list_of(mistake.authors, kMostNamesShown)}};
  }

  static List files(const std::vector<FileNote>& notes) {
    List rows;
    for (const FileNote& note : notes)
      rows.emplace_back(Object{{"student", label_of(note.author)},
                               {"file", note.message.file()},
                               {"reason_html", sentence_html(note.message.text())}});
    return rows;
  }

  [[nodiscard]] List answers(const std::vector<ReviewItem>& items) const {
    List rows;
    for (const ReviewItem& item : items)
      rows.emplace_back(Object{{"student", label_of(item.author)},
                               {"address", tally_.addresses.at(item.author.id())},
                               {"problem", item.problem},
                               {"file", item.file},
                               {"reason_html", sentence_html(item.reason)}});
    return rows;
  }

  void add_people(Object& page) const {
    add_list(page, "review", answers(tally_.review));
    add_list(page, "unread", answers(tally_.unread));
    List pages;
    for (const PageLink& link : tally_.pages)
      pages.emplace_back(Object{{"student", label_of(link.student)},
                                {"address", link.address},
                                {"score", link.score ? points(*link.score) : "?"}});
    add_list(page, "pages", pages);
    add_list(page, "unmatched", files(tally_.unmatched));
    add_list(page, "documents", files(tally_.documents));
    const auto names = [](const std::vector<pb::Student>& students) {
      const std::vector<std::string> labels = labels_of(students);
      return List(labels.begin(), labels.end());
    };
    add_list(page, "absent", names(tally_.absent));
    add_list(page, "late", names(tally_.late));
  }

  const pb::Terms& terms_;
  const Tally& tally_;
  Locale locale_;
};

}  // namespace

std::string overview_html(const pb::Terms& terms, const Tally& tally,
                          const google::protobuf::RepeatedPtrField<pb::Message>& messages) {
  Data data(PageData(terms, tally).build(messages));
  data.set("mistake", kainjow::mustache::partial([] { return std::string(kMistakeTemplate); }));
  return kainjow::mustache::mustache(kOverviewTemplate).render(data);
}

void render_summary(const pb::Terms& terms, const Tally& tally, Page& page) {
  std::vector<Row> rows{{{say::kHeadingProblem(), Ink::kBold}}};
  for (const pb::Verdict verdict : kVerdicts) rows.front().push_back(verdict_label(verdict));
  for (int problem = 0; problem < terms.sheet().problems_size(); ++problem) {
    rows.push_back({{terms.sheet().problems(problem).id()}});
    for (const pb::Verdict verdict : kVerdicts)
      rows.back().push_back({tally.problems[problem].count(verdict)});
  }
  page.columns(0, rows);
  if (!tally.to_review.empty() || !tally.absent.empty() || !tally.unread.empty()) page.blank_line();
  if (!tally.unread.empty()) page.line(0, {{say::kUnreadAnswers(tally.unread.size()), Ink::kCaution}});
  if (!tally.absent.empty())
    page.line(0, {{say::kAbsentStudents(tally.absent.size(), list_of(labels_of(tally.absent)))}});
  if (!tally.to_review.empty())
    page.line(
        0, {{say::kNeedReview(tally.to_review.size(), list_of(labels_of(tally.to_review))), Ink::kCaution}});
}

}  // namespace nerode::host
