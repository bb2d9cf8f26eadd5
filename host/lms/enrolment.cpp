#include "host/lms/enrolment.h"

#include <algorithm>
#include <map>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/class_catalogue.h"
#include "host/submissions/names.h"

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

class Enrolment {
 public:
  Enrolment(const Roster& roster, pb::ClassSetup& setup)
      : roster_(roster), setup_(setup), lms_(lms_called(setup.lms())), claims_(roster.entries.size()) {
    for (std::size_t i = 0; i < roster.entries.size(); ++i) {
      const RosterEntry& entry = roster.entries[i];
      by_id_[lowercase(entry.person.id)].push_back(i);
      for (const std::string& alias : entry.aliases) by_alias_[lowercase(alias)].push_back(i);
      by_name_[name_key(entry.person.name)].push_back(i);
      by_group_[comparable_name(entry.group)].push_back(i);
    }
  }

  std::vector<Remark> run() {
    std::vector<People> found;
    for (pb::Handin& handin : *setup_.mutable_handins()) {
      found.push_back(people_of(handin));
      for (const std::size_t person : found.back()) ++claims_[person];
    }
    if (std::ranges::all_of(found, &People::empty))
      throw UserError(say::kRosterFitsNobody(), setup_.roster().file().name());
    for (People& people : found) {
      const auto is_contested = [&](std::size_t person) { return claims_[person] > 1; };
      if (std::ranges::any_of(people, is_contested)) people.clear();
    }
    std::vector<Remark> remarks;
    for (std::size_t i = 0; i < found.size(); ++i) {
      pb::Handin& handin = *setup_.mutable_handins(static_cast<int>(i));
      attach(with_groupmates(found[i]), handin);
      if (!found[i].empty()) continue;
      const Message message = say::kNotOnRoster(handin.author().name(), handin.author().id());
      remarks.push_back({message, setup_.roster().file().name(), {}, Severity::kWarning});
    }
    for (std::size_t person = 0; person < claims_.size(); ++person) {
      if (claims_[person] == 0) add_absent(roster_.entries[person]);
    }
    return remarks;
  }

 private:
  [[nodiscard]] People with_id(const std::string& id) const {
    People people = look_up(by_id_, lowercase(id));
    // Where the download has the LMS's own numbers, another sort of id could only match by chance.
    const bool may_be_login = lms_ != Lms::kCanvas && lms_ != Lms::kIlias;
    if (people.empty() && may_be_login) people = look_up(by_alias_, lowercase(id));
    return people.size() == 1 ? people : People();
  }

  People people_of(pb::Handin& handin) const {
    pb::Student& author = *handin.mutable_author();
    People group =
        look_up(by_group_, comparable_name(lms_ == Lms::kBlackboard ? author.id() : author.name()));
    const auto is_same_group = [&](std::size_t person) {
      return group_of(person) == group_of(group.front());
    };
    // Canvas gives a group one member's id, which says more than its mangled name.
    if (!group.empty() && lms_ != Lms::kCanvas && lms_ != Lms::kIlias &&
        std::ranges::all_of(group, is_same_group)) {
      if (lms_ == Lms::kMoodle) author.set_id(group_of(group.front()));
      return group;
    }
    People people = with_id(author.id());
    for (const pb::Student& member : handin.members()) append(people, with_id(member.id()));
    if (lms_ == Lms::kMoodle && !people.empty() && is_group_number(author, people.front())) return {};
    if (lms_ == Lms::kBlackboard) return with_login(author);
    if (lms_ == Lms::kBrightspace || (lms_ == Lms::kFolder && people.empty())) {
      // Brightspace's download has a number that its grade sheet lacks.
      People named = look_up(by_name_, name_key(author.name()));
      if (named.size() == 1) return named;
    }
    return people;
  }

  /// Moodle labels a member's copy with the group and the name. Any other label with that number is a
  /// group's.
  [[nodiscard]] bool is_group_number(const pb::Student& author, std::size_t person) const {
    const RosterEntry& entry = roster_.entries[person];
    const std::string label = comparable_name(author.name());
    return !entry.group.empty() && !entry.person.name.empty() &&
           !label.starts_with(comparable_name(entry.group)) &&
           label.find(comparable_name(entry.person.name)) == std::string::npos;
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
    People group = look_up(by_group_, comparable_name(group_of(people.front())));
    std::erase_if(group, [&](std::size_t mate) { return group_of(mate) != group_of(people.front()); });
    if (std::ranges::count_if(group, [&](std::size_t mate) { return claims_[mate] > 0; }) > 1) return people;
    for (const std::size_t mate : group) claims_[mate] = 1;
    return group;
  }

  static void describe(const RosterEntry& entry, pb::Student& student) {
    student.set_id(entry.person.id);
    student.set_name(entry.person.name);
    student.set_group(entry.group);
  }

  void attach(const People& people, pb::Handin& handin) const {
    const bool members_known = !handin.members().empty();
    for (const std::size_t person : people) {
      const RosterEntry& entry = roster_.entries[person];
      handin.add_rows(static_cast<std::uint32_t>(entry.row));
      if (entry.late) handin.set_late(true);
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

  void add_absent(const RosterEntry& entry) { describe(entry, *setup_.add_handins()->mutable_author()); }

  const Roster& roster_;
  pb::ClassSetup& setup_;
  Lms lms_;
  Index by_id_;
  Index by_alias_;
  Index by_name_;
  Index by_group_;
  /// How many hand-ins seem to be each person's.
  std::vector<std::size_t> claims_;
};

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
    for (std::size_t row = 1; row < csv.rows(); ++row) found[csv.cell(row, id)] = csv.cell(row, group);
    return found;
  });
  for (RosterEntry& entry : roster.entries) {
    for (const std::string& id : entry.aliases) {
      if (groups.contains(id)) entry.group = groups.at(id);
    }
    if (groups.contains(entry.person.id)) entry.group = groups.at(entry.person.id);
  }
}

std::vector<Remark> enrol(const Roster& roster, pb::ClassSetup& setup) {
  return Enrolment(roster, setup).run();
}

}  // namespace nerode::host
