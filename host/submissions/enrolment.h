#pragma once

#include "host/submissions/roster.h"
#include "host/system/remark.h"
#include "schemas/class.pb.h"

/// Who on the roster is who in the download.
namespace nerode::host {

/// The roster that the setup holds. Throws UserError if it cannot be used.
[[nodiscard]] Roster roster_of(const pb::ClassSetup& setup);

/// Adds groups from a table with a column of ids and one of groups, such as Canvas exports.
void add_groups(const pb::File& table, Roster& roster);

/// Gives each hand-in its rows and members, and adds an empty one for each student who has none. A match that
/// is not unique is never guessed at: the remarks name those whose grade has to be entered by hand.
[[nodiscard]] std::vector<Remark> enrol(Roster roster, pb::ClassSetup& setup);

}  // namespace nerode::host
