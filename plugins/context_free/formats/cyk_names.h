#pragma once

#include <vector>

#include "checkers/formats/text_form.h"
#include "plugins/context_free/formats/cyk_text.h"

/// The cells of a CYK table by name, as in `V12 = {S}`, `V_{1,2} = S` or `T[1,2]: {S}`.
namespace nerode::context_free {

struct NamedCell {
  Atoms name;
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  /// What stands between the first `=` and the last.
  Atoms working;
  /// Up to the next name, without closing punctuation. May be empty.
  Atoms value;
};

/// In `V13 = V24 = ∅`, both get the value. Never fails, and takes linear time.
[[nodiscard]] std::vector<NamedCell> named_cells_in(Atoms line);

/// The meanings of the numbers under which each name is a part of the word. Fails if there is none.
[[nodiscard]] std::vector<WrittenTable::Layout> layouts_for_names(const std::vector<NamedCell>& cells,
                                                                  std::uint32_t word_length);

}  // namespace nerode::context_free
