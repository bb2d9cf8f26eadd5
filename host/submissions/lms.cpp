#include "host/submissions/lms.h"

#include <algorithm>
#include <span>
#include <vector>

#include "checkers/text/decode.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

constexpr const char* kFeedbackFile = "feedback.txt";

/// What stands before and after the first `mark`. Without one, all stands before.
std::pair<std::string_view, std::string_view> around(std::string_view text, std::string_view mark) {
  const std::size_t at = text.find(mark);
  if (at == kNowhere) return {text, {}};
  return {text.substr(0, at), text.substr(at + mark.size())};
}

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == kNowhere;
}

/// `Ida Brandt_4711_assignsubmission_file`, and then `/`, `_/` or `_` before the file.
std::optional<Origin> moodle_origin(std::string_view path) {
  const auto [head, tail] = around(path, "_assignsubmission_");
  if (tail.empty() || head.find('/') != kNowhere) return std::nullopt;
  const std::string_view plugin = tail.substr(0, tail.find_first_of("_/"));
  std::string_view file = tail.substr(plugin.size());
  file.remove_prefix(file.starts_with("_/") ? 2 : std::min<std::size_t>(file.size(), 1));

  const std::size_t last = head.rfind('_');
  const bool numbered = last != kNowhere && is_number(head.substr(last + 1));
  std::string label(numbered ? head.substr(0, last) : head);
  // The upload looks for the number after the first underscore.
  std::ranges::replace(label, '_', ' ');
  const std::string id = numbered ? std::string(head.substr(last + 1)) : label;
  const bool is_page = plugin == "onlinetext" && file.ends_with(".html");
  // Every release takes the form with an underscore after the plugin, and none a name without a number.
  return Origin{
      .author = {id, label},
      .file = std::string(file),
      .content = is_page ? Content::kTypedPage : Content::kUpload,
      .feedback_name = numbered ? label + '_' + id + "_assignsubmission_file_/" + kFeedbackFile : ""};
}

Content canvas_entry_content(std::string_view name) {
  return name == "text.html" ? Content::kTypedPage : name == "link.html" ? Content::kLink : Content::kUpload;
}

/// In `team_1_5120_88231_q1.jff` the first number is far too short for an id beside the two that follow.
bool ends_groups_name(std::span<const std::string_view> pieces) {
  if (pieces.size() < 3 || pieces[0].size() > 2) return false;
  if (!is_number(pieces[1]) || pieces[1].size() < pieces[0].size() + 2) return false;
  if (pieces.size() == 3) return canvas_entry_content(pieces[2]) != Content::kUpload;
  return is_number(pieces[2]) && pieces[2].size() >= pieces[1].size();
}

/// `brandtida[_LATE]_5120_88231_q1.jff`, `brandtida_5120_text.html` or `[LATE_]anon_x7Kq2_88231_q1.jff`.
std::optional<Origin> canvas_origin(std::string_view path) {
  if (path.find('/') != kNowhere) return std::nullopt;
  const std::vector<std::string_view> pieces = split(path, '_');
  for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
    const bool anonymous = pieces[i - 1] == "anon" && (i == 1 || (i == 2 && pieces[0] == "LATE"));
    const Content content = i + 2 == pieces.size() ? canvas_entry_content(pieces.back()) : Content::kUpload;
    const bool is_entry = content != Content::kUpload;
    const bool is_attachment = i + 2 < pieces.size() && is_number(pieces[i + 1]);
    if (!(anonymous || is_number(pieces[i])) || !(is_entry || is_attachment)) continue;
    if (ends_groups_name(std::span(pieces).subspan(i))) continue;
    const bool late = pieces[anonymous ? 0 : i - 1] == "LATE";
    const std::string_view name = around(path.substr(0, pieces[i].data() - path.data() - 1), "_LATE").first;
    const std::size_t start = pieces[is_entry ? i + 1 : i + 2].data() - path.data();
    return Origin{.author = {std::string(pieces[i]), anonymous ? "" : std::string(name)},
                  .file = std::string(path.substr(start)),
                  .content = content,
                  .delivery = {.late = late},
                  .feedback_name = is_entry ? "" : std::string(path.substr(0, start)) + kFeedbackFile};
  }
  return std::nullopt;
}

/// `Brandt_Ida_ibrandt_4711`
std::optional<Person> ilias_person(std::string_view folder) {
  const std::vector<std::string_view> pieces = split(folder, '_');
  if (pieces.size() < 4 || !is_number(pieces.back())) return std::nullopt;
  // Folding to ASCII may add underscores, and then it is not known where the surname ends.
  const std::vector<std::string_view> name =
      pieces.size() == 4 ? std::vector{pieces[1], pieces[0]} : std::vector(pieces.begin(), pieces.end() - 2);
  return Person{std::string(pieces.back()), join(name, " ")};
}

/// `[Team 12/]Brandt_Ida_ibrandt_4711/[Late Submission - ]q1.jff`
std::optional<Origin> ilias_origin(std::string_view path) {
  const std::string_view top = around(path, "/").first;
  const bool is_team = (top.starts_with("Team ") || top.starts_with("Team_")) && is_number(top.substr(5));
  const std::string_view rest = is_team ? around(path, "/").second : path;
  const std::string_view folder = around(rest, "/").first;
  const std::optional<Person> person = ilias_person(folder);
  if (!person && !is_team) return std::nullopt;

  Origin origin{.file = std::string(person ? around(rest, "/").second : rest)};
  const std::string team = is_team ? "Team " + std::string(top.substr(5)) : "";
  origin.author = is_team ? Person{team, team} : *person;
  if (is_team) origin.member = person;
  // The upload wants three parts, and reads only the second.
  if (person) origin.feedback_name = "multi_feedback/" + std::string(folder) + '/' + kFeedbackFile;
  const auto [prefix, file] = around(origin.file, origin.file.find(" - ") == kNowhere ? "_-_" : " - ");
  const std::string marker = comparable_name(prefix);
  if (!file.empty() && (marker == "latesubmission" || marker == "late" || marker.starts_with("versp"))) {
    origin.delivery = {.revision = 1, .late = true};
    origin.file = std::string(file);
  }
  return origin;
}

/// `Sheet 3_ibrandt_attempt_2025-03-04-21-15-09` and then `_q1.jff`, or `.txt` for the receipt. The id keeps
/// the assignment's name, since only the whole download shows where that ends.
std::optional<Origin> blackboard_origin(std::string_view path) {
  constexpr std::string_view kStamp = "_0000-00-00-00-00-00";
  const auto fits = [](char given, char wanted) {
    return wanted == '0' ? given >= '0' && given <= '9' : given == wanted;
  };
  const auto stamp = std::ranges::search(path, kStamp, fits);
  const std::string_view head(path.begin(), stamp.begin());
  const std::string_view tail(stamp.end(), path.end());
  // The word "attempt" is translated.
  const std::string_view key = head.substr(0, head.rfind('_'));
  const bool is_receipt = tail == ".txt";
  if (stamp.empty() || key.find('_') == kNowhere || head.find('/') != kNowhere) return std::nullopt;
  if (!is_receipt && !tail.starts_with('_')) return std::nullopt;
  std::string digits(stamp.begin() + 1, stamp.end());
  std::erase(digits, '-');
  return Origin{.author = {std::string(key), {}},
                .file = is_receipt ? "text" : std::string(tail.substr(1)),
                .content = is_receipt ? Content::kReceipt : Content::kUpload,
                .delivery = {.revision = parse_natural(digits).value_or(0)}};
}

/// From 1, or 0 if the text names none in English or German.
std::uint64_t month_in(std::string_view text) {
  constexpr std::array<std::string_view, 12> kMonths{
      "jan", "feb", "mar mär mrz", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez"};
  for (std::size_t month = 0; month < kMonths.size(); ++month) {
    for (const std::string_view name : split(kMonths[month], ' ')) {
      if (text.find(name) != kNowhere) return month + 1;
    }
  }
  return 0;
}

/// `Mar 4, 2025 915 PM` or `4 March 2025 21_15` as a number that grows with time. Nothing if it is no date,
/// and 0 if it is not clear which.
std::optional<std::uint64_t> brightspace_time(std::string_view date) {
  const std::string lower = lowercase(date);
  std::string spaced = lower;
  std::ranges::replace_if(
      spaced, [](char character) { return character < '0' || character > '9'; }, ' ');
  const std::vector<std::string_view> numbers = split_at_spaces(spaced);
  if (numbers.size() < 3 || std::ranges::find(numbers, 4U, &std::string_view::size) == numbers.end())
    return std::nullopt;
  const std::uint64_t month = month_in(lower);
  if (month == 0 || numbers[1].size() != 4) return 0;
  const auto value = [](std::string_view digits) { return parse_natural(digits).value_or(0); };
  std::uint64_t clock = value(numbers.size() > 3 ? std::string(numbers[2]).append(numbers[3]) : numbers[2]);
  const std::string half = comparable_name(lower.substr(lower.find_last_of("0123456789") + 1));
  if (half == "am" || half == "pm") clock = clock % 1200 + (half == "pm" ? 1200 : 0);
  return ((value(numbers[1]) * 100 + month) * 100 + value(numbers[0])) * 10'000 + clock;
}

/// `20417-66120 - Ida Brandt - Mar 4, 2025 915 PM`, and then ` - ` or `/` before the file.
std::optional<Origin> brightspace_origin(std::string_view path) {
  const std::string_view top = around(path, "/").first;
  const auto [ids, rest] = around(top, " - ");
  const auto [user, folder] = around(ids, "-");
  if (!is_number(user) || !is_number(folder)) return std::nullopt;
  // The name may hold the separator too.
  for (std::string_view tail = around(rest, " - ").second; !tail.empty(); tail = around(tail, " - ").second) {
    const auto [date, file] = around(tail, " - ");
    const std::optional<std::uint64_t> time = brightspace_time(date);
    if (!time) continue;
    const std::size_t start = file.empty() ? top.size() + 1 : file.data() - path.data();
    const std::string prefix = file.empty() ? std::string(top) + '/' : std::string(path.substr(0, start));
    return Origin{.author = {std::string(user), std::string(rest.substr(0, tail.data() - rest.data() - 3))},
                  .file = std::string(path.substr(std::min(start, path.size()))),
                  .delivery = {.revision = *time},
                  .feedback_name = prefix + kFeedbackFile};
  }
  return std::nullopt;
}

}  // namespace

Lms lms_called(std::string_view key) {
  const auto* found = std::ranges::find(kLmsNames, key, &LmsNames::key);
  return found == kLmsNames.end() ? Lms::kFolder : found->lms;
}

std::optional<Origin> origin_of(const std::string& path, Lms lms) {
  switch (lms) {
    case Lms::kMoodle:
      return moodle_origin(path);
    case Lms::kCanvas:
      return canvas_origin(path);
    case Lms::kIlias:
      return ilias_origin(path);
    case Lms::kBlackboard:
      return blackboard_origin(path);
    case Lms::kBrightspace:
      return brightspace_origin(path);
    case Lms::kFolder:
      break;
  }
  return std::nullopt;
}

bool is_members_copy(std::string_view label, const std::string& group) {
  const std::string wanted = comparable_name(group);
  for (std::size_t at = label.find('-'); at != kNowhere; at = label.find('-', at + 1)) {
    if (comparable_name(label.substr(0, at)) == wanted) return !group.empty();
  }
  return false;
}

bool is_index(std::string_view path, Lms lms) {
  return lms == Lms::kBrightspace && path == "index.html";
}

Receipt read_receipt(std::string_view bytes) {
  std::string text = decode_name(bytes);
  std::erase(text, '\r');
  const std::string_view name = around(around(text, "\n").first, ": ").second;
  std::string_view typed = around(text, "\nSubmission Field:\n").second;
  typed = trim(typed.substr(0, typed.rfind("\nComments:\n")));
  if (typed.starts_with("There is no student submission text")) typed = {};
  return {std::string(name.substr(0, name.rfind(" ("))), std::string(typed)};
}

}  // namespace nerode::host
