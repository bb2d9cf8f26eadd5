#include "host/grading/setup.h"

#include "checkers/text/decode.h"
#include "host/grading/phrases.h"
#include "host/marks/overrides.h"
#include "host/submissions/enrolment.h"
#include "host/system/limits.h"

namespace nerode::host {
namespace {

void describe(const Person& person, pb::Student& student) {
  student.set_id(person.id);
  student.set_name(person.name);
}

void add_handin(const Download::Author& author, pb::ClassSetup& setup) {
  pb::Handin& handin = *setup.add_handins();
  describe(author.person, *handin.mutable_author());
  for (const Person& member : author.members) {
    describe(member, *handin.add_members());
    handin.mutable_members()->rbegin()->set_group(author.person.name);
  }
  handin.mutable_feedback_names()->Add(author.feedback_names.begin(), author.feedback_names.end());
}

Roster add_roster(const ClassInputs& inputs, pb::ClassSetup& setup) {
  *setup.mutable_roster()->mutable_file() = table_file(*inputs.roster);
  setup.mutable_roster()->set_grade_column(decode_name(inputs.grade_column.value_or("")));
  setup.mutable_roster()->set_scale(!inputs.no_scale);
  Roster roster = roster_of(setup);
  if (inputs.groups) add_groups(table_file(*inputs.groups), roster);
  return roster;
}

}  // namespace

pb::File table_file(const std::string& path) {
  pb::File file;
  // Without its folder, which may differ between the machines that grade the shards.
  file.set_name(decode_name(Path(path).filename().string()));
  file.set_content(read_file(path, limits::kTableBytes));
  return file;
}

Download open_download(const ClassInputs& inputs) {
  return {inputs.submissions, inputs.lms ? std::optional(lms_called(*inputs.lms)) : std::nullopt};
}

pb::ClassSetup set_up_class(const ClassInputs& inputs, const Assignment& assignment, Download& download) {
  pb::ClassSetup setup;
  *setup.mutable_terms() = assignment.terms;
  setup.set_lms(std::string(names_of(download.lms()).key));
  setup.set_lms_title(download.title());
  for (const Download::Author& author : download.authors()) add_handin(author, setup);

  std::vector<Remark> remarks;
  bool marks_lateness = download.lms() == Lms::kCanvas || download.lms() == Lms::kIlias;
  if (inputs.roster) {
    Roster roster = add_roster(inputs, setup);
    marks_lateness = marks_lateness || roster.tells_status;
    remarks = enrol(std::move(roster), setup);
  }
  remarks.insert(remarks.end(), download.remarks().begin(), download.remarks().end());
  if (assignment.terms.sheet().late() != pb::LATE_ACCEPT && !marks_lateness)
    remarks.push_back({.message = say::kNoLateMarkers(), .severity = Severity::kWarning});
  for (const Remark& remark : remarks) write_remark(remark, assignment.locale, *setup.add_messages());
  for (std::size_t i = 0; i < download.authors().size(); ++i)
    download.authors()[i].late = setup.handins(static_cast<int>(i)).late();

  if (inputs.overrides) *setup.mutable_overrides() = table_file(*inputs.overrides);
  std::ignore = Overrides(setup);
  return setup;
}

}  // namespace nerode::host
