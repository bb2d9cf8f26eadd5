#pragma once

#include <functional>
#include <optional>

#include "checkers/equivalence/task.h"
#include "plugins/regular/topic/automaton_work.h"

/// Model answers for the regular kinds, and conversions of regular machines.
namespace nerode::regular {

/// Gives a fresh start for each attempt, or nothing if the language is not known to be regular.
using Origin = std::function<std::optional<AutomatonWork>(Budget&)>;

/// The reference's own automaton. For set notation, a DFA that is inferred from its words, if one is found.
[[nodiscard]] Origin origin_of(const LanguageTask& task);

struct AutomatonGoal {
  bool deterministic = false;
  bool minimal = false;
  bool complete = false;
  bool epsilon_free = false;
  bool single_start = false;
};

enum class EmptyWordSigns { kAllowed, kForbidden };

// The textbook construction comes first, and then those that may give something smaller. Each throws
// InputError if there is no automaton to start from.
[[nodiscard]] std::vector<Attempt> automaton_attempts(const LanguageTask& task, AutomatonGoal goal);
[[nodiscard]] std::vector<Attempt> regex_attempts(const LanguageTask& task, EmptyWordSigns signs);
/// Without a side, either will do.
[[nodiscard]] std::vector<Attempt> linear_grammar_attempts(const LanguageTask& task,
                                                           std::optional<Side> side);

/// Requires: the type is one of this topic's, and not empty.
[[nodiscard]] Solution convert_automaton(AutomatonWork work, const Conversion& conversion, Budget& budget);

}  // namespace nerode::regular
