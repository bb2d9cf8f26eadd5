#pragma once

#include <vector>

#include "checkers/formats/text_form.h"

/// What is written in the margins of rules, and is no part of them.
namespace nerode {

/// Starts a new line at each `\\`, which ends a row in LaTeX.
void split_at_row_ends(TextForm& form);

/// Cuts off each number or remark behind an alternative, with a note, where that cannot be
/// symbols.
void drop_margin_notes(TextForm& form, Reading& reading);

/// The number of atoms in a label such as `1.`, `(ii)` or `R3:` at the start of a left side, or 0. A label
/// has some character that is no terminal, and never is the whole side.
[[nodiscard]] std::size_t rule_label_length(Atoms left, const Reading& reading);

}  // namespace nerode
