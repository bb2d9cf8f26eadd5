#pragma once

#include "checkers/formats/phrases.h"
#include "checkers/formats/reading.h"
#include "checkers/support/limits.h"
#include "checkers/support/name_table.h"
#include "checkers/text/suggest.h"
#include "plugins/common/formats/moves.h"
#include "plugins/common/formats/phrases.h"

namespace nerode::regular {

/// Fails unless a machine's text may bring up this further state. After a header that lists the states, none.
inline void check_new_state(const Part& part, const NameTable& names, bool states_declared) {
  check_name(part.text, part.position());
  if (states_declared) {
    fail(part.position(), say::kUndeclaredState(part.text).followed_by(suggestion(part.text, names.names())));
  }
  if (names.size() >= limits::kStates) fail(part.position(), say::kTooMany(limits::kStates, say::kStates()));
}

}  // namespace nerode::regular
