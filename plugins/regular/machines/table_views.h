#pragma once

#include <string>
#include <vector>

#include "checkers/feedback/block.h"
#include "checkers/words/alphabet.h"
#include "plugins/regular/theory/worked_tables.h"

/// The tables of the constructions, as blocks and as text. `names` has a name for each state.
namespace nerode::regular {

/// As in "{p, q}", and "∅" for none.
[[nodiscard]] std::string subset_name(const StateSet& states, const std::vector<std::string>& names);

/// A row per subset, with `→` before the start and `*` before those that accept.
[[nodiscard]] Table subset_view(const SubsetTable& table, const std::vector<std::string>& names,
                                const Alphabet& alphabet);

/// The triangle of separating words, with `=` for a pair that has none.
[[nodiscard]] Table marking_view(const MarkingTable& table, const std::vector<std::string>& names,
                                 const Alphabet& alphabet);

/// The headings and rows as an answer's text.
[[nodiscard]] std::string table_as_text(const Table& table);

}  // namespace nerode::regular
