#include "host/submissions/enrolment.h"

#include <algorithm>
#include <map>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/submissions/phrases.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

/// Indices into the roster's entries.
using People = std::vector<std::size_t>;
using Index = std::map<std::string, People>;

People look_up(const Index& index, const std::string& key) {
  const auto found = index.find(key);
  return found == index.end() || key.empty() ? People() : found->second;
}

/// The same for "Ida Brandt" and "Brandt, Ida".
std::string name_key(std::string name) {
  std::ranges::replace_if(
      name, [](char character) { return character == ',' || character == '_'; }, ' ');
  std::vector<std::string> words;
  for (const std::string_view word : split_at_spaces(name)) words.push_back(comparable_name(word));
  std::ranges::sort(words);
  return join(words, " ");
}

/// Whether both are known and have no word in common.
bool names_conflict(const std::string& label, const std::string& name) {
  const std::string letters = comparable_name(label);
  const std::string words = name_key(name);
  const auto occurs = [&](std::string_view word) { return letters.find(word) != std::string::npos; };
  return !letters.empty() && !words.empty() && std::ranges::none_of(split_at_spaces(words), occurs);
}

/// An LMS drops signs from a group's name, unless it has nothing else.
std::string group_key(const std::string& name) {
  const std::string key = comparable_name(name);
  return key.empty() ? name : key;
}

class Enrolment {
 public:
  Enrolment(const Roster& roster, pb::ClassSetup& setup)
      : roster_(roster), setup_(setup), lms_(lms_called(setup.lms())), claims_(roster.entries.size()) {
    for (std::size_t i = 0; i < roster.entries.size(); ++i) {
      const RosterEntry& entry = roster.entries[i];
      by_id_[lowercase(entry.person.id)].push_back(i);
      for (const std::string& alias : entry.aliases) by_alias_[lowercase(alias)].push_back(i);
      by_name_[name_key(entry.person.name)].push_back(i);
      by_group_[entry.group].push_back(i);
      by_group_key_[group_key(entry.group)].push_back(i);
    }
    for (const pb::Handin& handin : setup.handins()) {
      const bool is_group = !group_called(handin.author()).empty();
      const People people = with_id(handin.author().id());
      const bool is_person = !people.empty();
      if (is_person)
        names_agreeing_ +=
            names_conflict(handin.author().name(), roster.entries[people.front()].person.name) ? -1 : 1;
      some_are_groups_ = some_are_groups_ || (is_group && !is_person);
      some_are_people_ = some_are_people_ || (is_person && !is_group);
    }
  }

  std::vector<Remark> run() {
    std::vector<People> found;
    for (pb::Handin& handin : *setup_.mutable_handins()) {
      found.push_back(people_of(handin));
      for (const std::size_t person : found.back()) ++claims_[person];
    }
    if (std::ranges::all_of(found, &People::empty))
      throw UserError(why_nobody_fits(), setup_.roster().file().name());
    for (People& people : found) {
      const auto is_contested = [&](std::size_t person) { return claims_[person] > 1; };
      if (std::ranges::any_of(people, is_contested)) people.clear();
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
      pb::Handin& handin = *setup_.mutable_handins(static_cast<int>(i));
      attach(with_groupmates(found[i]), handin);
      if (found[i].empty())
        remark(say::kNotOnRoster(handin.author().name(), handin.author().id()), Severity::kWarning);
    }
    if (!shared_.empty()) remark(say::kSharedWithGroup(list_of(shared_)), Severity::kNote);
    if (!drafts_.empty()) remark(say::kDrafts(list_of(drafts_)), Severity::kNote);
    for (std::size_t person = 0; person < claims_.size(); ++person) {
      if (claims_[person] == 0) add_absent(roster_.entries[person]);
    }
    return remarks_;
  }

 private:
  void remark(Message message, Severity severity) {
    remarks_.push_back({std::move(message), setup_.roster().file().name(), {}, severity});
  }

  [[nodiscard]] bool is_anonymous(const pb::Student& author) const {
    return lms_ == Lms::kCanvas && roster_.lms == Lms::kCanvas && author.name().empty();
  }

  [[nodiscard]] Message why_nobody_fits() const {
    if (is_anonymous(setup_.handins(0).author())) return say::kRosterForAnonymous();
    const bool has_no_names = by_name_.size() == 1 && by_name_.contains("");
    return lms_ == Lms::kBrightspace && has_no_names ? say::kNoIdColumn("Last Name")
                                                     : say::kRosterFitsNobody();
  }

  [[nodiscard]] People with_id(const std::string& id) const {
    People people = look_up(by_id_, lowercase(id));
    // Where the download has the LMS's own numbers, another sort of id could only match by chance.
    const bool may_be_login = lms_ != Lms::kCanvas && lms_ != Lms::kIlias;
    if (people.empty() && may_be_login) people = look_up(by_alias_, lowercase(id));
    return people.size() == 1 ? people : People();
  }

  /// The members of the one group that has the author's name.
  [[nodiscard]] People group_called(const pb::Student& author) const {
    // These two give ids, which say more than a mangled name.
    if (lms_ == Lms::kCanvas || lms_ == Lms::kIlias) return {};
    const std::string& name = lms_ == Lms::kBlackboard ? author.id() : author.name();
    if (People exact = look_up(by_group_, name); !exact.empty()) return exact;
    const People group = look_up(by_group_key_, group_key(name));
    const auto is_same_group = [&](std::size_t person) {
      return group_of(person) == group_of(group.front());
    };
    return std::ranges::all_of(group, is_same_group) ? group : People();
  }

  People people_of(pb::Handin& handin) const {
    pb::Student& author = *handin.mutable_author();
    if (is_anonymous(author)) return {};
    People group = group_called(author);
    People people = with_id(author.id());
    if (!group.empty() && lms_ == Lms::kMoodle) author.set_id(group_of(group.front()));
    if (!group.empty()) {
      if (lms_ == Lms::kMoodle || people.empty() || people == group) return group;
      // The name is both a group's and somebody else's id. The other names may show which is meant.
      if (some_are_groups_ == some_are_people_) return {};
      return some_are_groups_ ? group : people;
    }
    if (lms_ == Lms::kBlackboard) return with_login(author);
    if (People by_login = with_ilias_logins(handin); !by_login.empty()) return by_login;
    if (!people.empty() && matches_by_chance(author, roster_.entries[people.front()])) people.clear();
    for (const pb::Student& member : handin.members()) append(people, with_id(member.id()));
    // Brightspace's grade sheet and a plain list need not have the number that the download has.
    if (lms_ == Lms::kBrightspace ||
        (people.empty() && (lms_ == Lms::kFolder || roster_.lms == Lms::kFolder))) {
      People named = look_up(by_name_, name_key(author.name()));
      if (named.size() == 1) return named;
    }
    return people;
  }

  /// Whether the author's number is of another sort than the entry's id that equals it.
  [[nodiscard]] bool matches_by_chance(const pb::Student& author, const RosterEntry& entry) const {
    // Canvas names a group, with one member's id.
    if (lms_ == Lms::kFolder || (lms_ == Lms::kCanvas && !entry.group.empty())) return false;
    if (lms_ == Lms::kBrightspace || roster_.lms == Lms::kFolder)
      return names_agreeing_ <= 0 && names_conflict(author.name(), entry.person.name);
    if (lms_ != Lms::kMoodle || entry.group.empty() || is_members_copy(author.name(), entry.group))
      return false;
    // Under blind marking a student's label is the word that the identifier starts with.
    const std::string label = comparable_name(author.name());
    if (comparable_name(roster_.table.cell(entry.row, 0)) == label + author.id()) return false;
    return entry.person.name.empty() || label.find(comparable_name(entry.person.name)) == std::string::npos;
  }

  /// Stock ILIAS has no grade sheet, and a plain list is likelier to have its logins than its numbers. Only
  /// the names for feedback keep them: `multi_feedback/Brandt_Ida_ibrandt_4711/feedback.txt`.
  [[nodiscard]] People with_ilias_logins(const pb::Handin& handin) const {
    People people;
    if (lms_ != Lms::kIlias || roster_.lms != Lms::kFolder) return people;
    for (const std::string& name : handin.feedback_names()) {
      const std::string head = lowercase(name.substr(0, name.rfind('_')));
      // Names and logins may hold underscores, so the longest login wins.
      for (std::size_t at = head.find('_', head.find('/'));
           (at = head.find('_', at + 1)) != std::string::npos;) {
        People found = look_up(by_alias_, head.substr(at + 1));
        if (found.size() != 1) continue;
        append(people, found);
        break;
      }
    }
    return people;
  }

  /// The roster knows better than the download where the assignment's name ends and the login starts.
  People with_login(pb::Student& author) const {
    const std::string both = setup_.lms_title() + '_' + author.id();
    for (std::size_t at = both.find('_'); at <= setup_.lms_title().size(); at = both.find('_', at + 1)) {
      People people = with_id(both.substr(at + 1));
      if (people.empty()) continue;
      author.set_id(both.substr(at + 1));
      return people;
    }
    return {};
  }

  [[nodiscard]] const std::string& group_of(std::size_t person) const {
    return roster_.entries[person].group;
  }

  /// If only one member of a group handed something in, it is the group's.
  People with_groupmates(const People& people) {
    if (people.size() != 1 || group_of(people.front()).empty()) return people;
    People group = look_up(by_group_, group_of(people.front()));
    if (std::ranges::count_if(group, [&](std::size_t mate) { return claims_[mate] > 0; }) > 1) return people;
    for (const std::size_t mate : group) claims_[mate] = 1;
    // Canvas always names just one member.
    if (group.size() > 1 && lms_ != Lms::kCanvas) shared_.push_back(group_of(people.front()));
    return group;
  }

  static void describe(const RosterEntry& entry, pb::Student& student) {
    student.set_id(entry.person.id);
    student.set_name(entry.person.name);
    student.set_group(entry.group);
  }

  void attach(const People& people, pb::Handin& handin) {
    const bool members_known = !handin.members().empty();
    for (const std::size_t person : people) {
      const RosterEntry& entry = roster_.entries[person];
      handin.add_rows(static_cast<std::uint32_t>(entry.row));
      if (entry.late) handin.set_late(true);
      if (entry.draft) drafts_.push_back(entry.person.name.empty() ? entry.person.id : entry.person.name);
      if (members_known) continue;
      pb::Student& author = *handin.mutable_author();
      author.set_group(entry.group);
      if (people.size() > 1 || author.id() == entry.group) {
        describe(entry, *handin.add_members());
        author.set_name(entry.group);
      } else if (!entry.person.name.empty()) {
        author.set_name(entry.person.name);
      }
    }
  }

  /// The row is for points that an override gives.
  void add_absent(const RosterEntry& entry) {
    pb::Handin& handin = *setup_.add_handins();
    describe(entry, *handin.mutable_author());
    handin.add_rows(static_cast<std::uint32_t>(entry.row));
  }

  const Roster& roster_;
  pb::ClassSetup& setup_;
  Lms lms_;
  Index by_id_;
  Index by_alias_;
  Index by_name_;
  Index by_group_;
  Index by_group_key_;
  /// Whether some hand-ins are named after a group beyond doubt, and some after a person.
  bool some_are_groups_ = false;
  bool some_are_people_ = false;
  /// Where the ids match, how many more names agree than not. A single name may just have changed.
  int names_agreeing_ = 0;
  /// How many hand-ins seem to be each person's.
  std::vector<std::size_t> claims_;
  std::vector<std::string> shared_;
  std::vector<std::string> drafts_;
  std::vector<Remark> remarks_;
};

/// In a worksheet whose headings are not known, the column of groups is the one that holds the download's
/// labels. Without it, a group's number could be taken for a student's.
void find_moodle_groups(const pb::ClassSetup& setup, Roster& roster) {
  if (std::ranges::any_of(roster.entries, [](const RosterEntry& entry) { return !entry.group.empty(); }))
    return;
  // The first two are the number and the name, or the status.
  for (std::size_t column = 2; column < roster.grade_column; ++column) {
    std::set<std::string> cells;
    for (const RosterEntry& entry : roster.entries)
      cells.insert(group_key(roster.table.cell(entry.row, column)));
    const auto is_listed = [&](const pb::Handin& handin) {
      return cells.contains(group_key(handin.author().name()));
    };
    if (std::ranges::count_if(setup.handins(), is_listed) * 2 <= setup.handins_size()) continue;
    for (RosterEntry& entry : roster.entries) entry.group = roster.table.cell(entry.row, column);
    return;
  }
}

void check_fit(const Roster& roster, const pb::ClassSetup& setup) {
  const Lms download = lms_called(setup.lms());
  if (roster.lms != Lms::kFolder && download != Lms::kFolder && roster.lms != download)
    fail({}, say::kRosterOfOtherLms(names_of(roster.lms).title, names_of(download).title));
  if (!roster.scale.empty() && (roster.scale.size() != 2 || !setup.terms().has_pass_points()))
    fail({}, say::kScaleUnusable());
}

}  // namespace

Roster roster_of(const pb::ClassSetup& setup) {
  RosterHints hints{setup.roster().grade_column(), {setup.lms_title(), setup.terms().sheet().title()}};
  std::erase(hints.titles, "");
  return reading_file(setup.roster().file().name(), [&] {
    Roster roster = read_roster(setup.roster().file().content(), hints);
    check_fit(roster, setup);
    return roster;
  });
}

void add_groups(const pb::File& table, Roster& roster) {
  const std::map<std::string, std::string> groups = reading_file(table.name(), [&] {
    const Csv csv(table.content());
    const std::optional<std::size_t> id = csv.column({"canvas_user_id", "id", "username", "login"});
    const std::optional<std::size_t> group = csv.column({"group_name", "group", "Gruppe", "team"});
    if (!id || !group) fail({1, 0}, say::kNoIdColumn(id ? "group" : "id"));
    std::map<std::string, std::string> found;
    for (std::size_t row = 1; row < csv.rows(); ++row)
      found[lowercase(csv.cell(row, id))] = group_in(csv.cell(row, group));
    return found;
  });
  std::set<std::string> main_ids;
  for (const RosterEntry& entry : roster.entries) main_ids.insert(lowercase(entry.person.id));
  bool fits = false;
  for (RosterEntry& entry : roster.entries) {
    auto found = groups.find(lowercase(entry.person.id));
    for (const std::string& alias : entry.aliases) {
      // One student's further id may be another's main one.
      if (found == groups.end() && !main_ids.contains(lowercase(alias)))
        found = groups.find(lowercase(alias));
    }
    if (found == groups.end()) continue;
    entry.group = found->second;
    fits = true;
  }
  if (!fits) throw UserError(say::kGroupsFitNobody(), table.name());
}

std::vector<Remark> enrol(Roster roster, pb::ClassSetup& setup) {
  if (roster.lms == Lms::kMoodle && !roster.tells_status) find_moodle_groups(setup, roster);
  return Enrolment(roster, setup).run();
}

}  // namespace nerode::host
