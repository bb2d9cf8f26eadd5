#include "host/reports/publish.h"

#include <algorithm>
#include <fstream>
#include <set>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/marks/points.h"
#include "host/render/data.h"
#include "host/render/messages.h"
#include "host/render/report.h"
#include "host/reports/agreement.h"
#include "host/reports/documents.h"
#include "host/reports/overview.h"
#include "host/reports/phrases.h"
#include "host/reports/upload.h"
#include "host/system/limits.h"

namespace nerode::host {
namespace {

constexpr std::uint32_t kResultsFormat = 1;

/// An id may be anything that a roster holds.
std::string file_stem(const std::string& id) {
  constexpr std::size_t kLongestStem = 230;
  const std::string shortened = abbreviated(id, id.size() > kLongestStem ? 50 : id.size());
  std::string stem;
  for (const std::string_view character : characters(shortened))
    stem += is_control(character) || character == "/" || character == "\\" ? "_" : character;
  return stem.starts_with('.') || stem.empty() ? '_' + stem : stem;
}

class Publisher {
 public:
  Publisher(const pb::Shard& graded, Layouts& layouts, OutputFolder& out)
      : setup_(graded.setup()),
        locale_(locale_of(setup_.terms())),
        out_(out),
        overrides_(setup_),
        upload_(setup_, locale_),
        tally_(setup_.terms()),
        pages_(setup_.terms(), graded.statements(), layouts) {
    out_.append("results.json", "{\"reports\": [\n");
  }

  /// The report is the one in the verdicts, parsed.
  void add(const pb::Verdicts& verdicts, pb::Report& report) {
    const pb::Handin& handin = setup_.handins(static_cast<int>(verdicts.handin()));
    report.set_absent(!handin.has_sha256());
    *report.mutable_student() = handin.author();
    tally_.add_mistakes(handin, report, verdicts);
    settle(setup_.terms(), report,
           [&](const pb::ProblemResult& result) { return overrides_.about(handin, result.id()); });
    tally_.add_grades(handin, report, locale_);
    overrides_.note(handin, report);
    const Feedback feedback = feedback_on(report);
    upload_.add(handin, report, feedback);
    if (handin.members().empty()) write_report(handin, report, feedback);
    for (const pb::Student& member : handin.members()) {
      *report.mutable_student() = member;
      write_report(handin, report, feedback_on(report));
    }
  }

  void finish(const Registry& registry, const PublishSettings& settings) {
    const pb::Terms& terms = setup_.terms();
    for (int i = 0; i < terms.sheet().problems_size(); ++i) {
      const auto entry = registry.find_kind(terms.sheet().problems(i).kind());
      tally_.problems[i].is_marked_by_hand = entry && entry->kind->is_marked_by_hand();
      const auto doubt =
          doubt_about_reference(terms.sheet().problems(i), tally_.problems[i], registry, settings.workforce);
      if (doubt) add_remarks({{*doubt, terms.files(0).name(), {}, Severity::kWarning}});
    }
    head_.mutable_messages()->MergeFrom(setup_.messages());
    add_remarks(overrides_.remarks());
    add_remarks(upload_.write(out_));
    out_.append("overview.html", overview_html(terms, tally_, head_.messages()));
    finish_json();
    const std::string table = write_overrides();
    const std::vector<Remark> moved = out_.publish();

    Page errors(locale_, colour_of(stderr));
    for (const pb::Message& message : head_.messages()) render_message(message, 0, errors);
    print(stderr, errors.text());
    print_remarks(unused_overrides_, locale_);
    print_remarks(moved, locale_);
    if (settings.printout == Printout::kJson) {
      print_json();
    } else {
      print_summary(table);
    }
  }

 private:
  [[nodiscard]] Feedback feedback_on(const pb::Report& report) const {
    Page page(locale_, Colour::kOff);
    render_report(report, page);
    return {page.text(), pages_.page_for(report)};
  }

  /// A report goes to the disk at once, so that a large class need not fit in memory twice.
  void write_report(const pb::Handin& handin, pb::Report report, const Feedback& feedback) {
    drop_pictures(report);
    const PassColumn pass = setup_.terms().has_pass_points() ? PassColumn::kPresent : PassColumn::kAbsent;
    const bool first = names_.empty();
    out_.append("results.json", (first ? "" : ",\n") + to_json(report, JsonLayout::kOneLine));
    out_.append("grades.csv", (first ? grades_heading(report, pass) : "") + grades_row(report, pass));
    const std::string stem = file_stem(report.student().id());
    std::string name = stem;
    // Some file systems do not tell case apart.
    for (int copy = 2; !names_.insert(lowercase(name)).second; ++copy)
      name = stem + '-' + std::to_string(copy);
    out_.append("feedback/" + name + ".txt", feedback.text);
    out_.append("feedback/" + name + ".html", feedback.page);
    tally_.add_page(handin, report, "feedback/" + url_part(name) + ".html");
  }

  void add_remarks(const std::vector<Remark>& remarks) {
    for (const Remark& remark : remarks) write_remark(remark, locale_, *head_.add_messages());
  }

  void finish_json() {
    head_.set_format_version(kResultsFormat);
    head_.set_nerode_version(setup_.terms().nerode_version());
    head_.set_lms(setup_.lms());
    *head_.mutable_assignment_files() = setup_.terms().files();
    std::string rest = to_json(head_, JsonLayout::kOneLine);
    constexpr std::string_view kEmptyReports = "{\"reports\":[]";
    if (!rest.starts_with(kEmptyReports)) throw std::logic_error("the JSON of results starts otherwise");
    out_.append("results.json", "\n]" + rest.substr(kEmptyReports.size()) + '\n');
  }

  /// A table that the instructor has filled in stays as it is. Returns the name of the one to fill in next.
  std::string write_overrides() {
    std::string name = "overrides.csv";
    std::optional<std::string> given;
    for (int copy = 2; out_.is_users(name); ++copy) {
      if (out_.is_input(name)) {
        given = name;
        // It took over from the tables before it.
        unused_overrides_.clear();
      } else if (has_unused_entries(out_.published(name))) {
        unused_overrides_.push_back({say::kOverridesUnused(), out_.shown() / name, {}, Severity::kWarning});
      }
      name = "overrides-" + std::to_string(copy) + ".csv";
    }
    if (given && !overrides_.has_new_rows()) return *given;
    out_.append(name, overrides_.prefilled());
    return name;
  }

  [[nodiscard]] bool has_unused_entries(const Path& file) const {
    std::error_code ignored;
    return std::filesystem::is_regular_file(file, ignored) &&
           overrides_.lack_entries_of(read_file(file, limits::kTableBytes));
  }

  void print_json() const {
    const ByteSource next = bytes_of(out_.published("results.json"));
    for (std::string bytes; !(bytes = next()).empty();) print(stdout, bytes);
  }

  void print_summary(const std::string& table) const {
    Page page(locale_, colour_of(stdout));
    page.line(0, {{say::kGraded(names_.size(), decode_name(out_.shown().string()))}});
    page.blank_line();
    render_summary(setup_.terms(), tally_, page);
    if (!tally_.to_review.empty())
      page.line(0, {{say::kFillIn(decode_name((out_.shown() / table).string()))}});
    print(stdout, page.text());
  }

  const pb::ClassSetup& setup_;
  Locale locale_;
  OutputFolder& out_;
  Overrides overrides_;
  Upload upload_;
  Tally tally_;
  FeedbackPages pages_;
  /// The results without their reports.
  pb::Results head_;
  std::set<std::string> names_;
  std::vector<Remark> unused_overrides_;
};

}  // namespace

void refuse_newer_results(const Path& folder) {
  const Path file = folder / "results.json";
  if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) return;
  // The version follows the reports, and only the messages about the class follow it.
  constexpr std::streamoff kTailBytes = 16 << 20;
  std::ifstream stream(file, std::ios::binary | std::ios::ate);
  const std::streamoff size = stream.tellg();
  std::string tail(std::clamp<std::streamoff>(size, 0, kTailBytes), ' ');
  stream.seekg(size - std::ssize(tail)).read(tail.data(), std::ssize(tail));
  constexpr std::string_view kKey = "\"format_version\":";
  const std::size_t key = tail.rfind(kKey);
  if (key == std::string::npos) return;
  const std::string_view rest = trim(std::string_view(tail).substr(key + kKey.size()));
  const std::optional<std::uint64_t> version =
      parse_natural(rest.substr(0, rest.find_first_not_of("0123456789")));
  if (version > kResultsFormat) throw UserError(say::kNewerResults(*version), file);
}

void publish_class(const pb::Shard& graded, Layouts& layouts, const Registry& registry,
                   const PublishSettings& settings, OutputFolder& out) {
  // Enough to keep all workers laying out, and few enough to hold parsed.
  constexpr std::size_t kReportsAtOnce = 100;
  std::vector<const pb::Verdicts*> verdicts(graded.verdicts().pointer_begin(),
                                            graded.verdicts().pointer_end());
  std::ranges::sort(verdicts, {}, &pb::Verdicts::handin);
  Publisher publisher(graded, layouts, out);
  for (std::size_t first = 0; first < verdicts.size(); first += kReportsAtOnce) {
    std::vector<pb::Report> reports(std::min(kReportsAtOnce, verdicts.size() - first));
    for (std::size_t i = 0; i < reports.size(); ++i) {
      reports[i].ParseFromString(verdicts[first + i]->report());
      for (const pb::ProblemResult& result : reports[i].problems()) layouts.expect(result);
    }
    layouts.work_ahead();
    for (std::size_t i = 0; i < reports.size(); ++i) publisher.add(*verdicts[first + i], reports[i]);
  }
  publisher.finish(registry, settings);
}

}  // namespace nerode::host
