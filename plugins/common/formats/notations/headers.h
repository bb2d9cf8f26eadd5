#pragma once

#include <optional>

#include "plugins/common/formats/notations/draft.h"

/// The parts of a machine as courses name them: `Final states: p`, `Startzustand = q`, `F = {p}`.
namespace nerode::notations {

/// `key: value` or `key = value`, where the value is no move.
[[nodiscard]] std::optional<Sides> definition_in(Text statement);

/// The field that a key names in words, or by its usual letter.
[[nodiscard]] std::optional<Field> field_called(Text key, MachineType type);
[[nodiscard]] std::optional<Field> field_lettered(Text name, MachineType type);

/// Returns false if the statement is no header.
bool read_header(Text statement, Draft& draft);
/// The same for "The start state is p" and "p is the start state", if nothing else has given that field.
bool read_header_sentence(Text statement, Draft& draft);

/// Whether it is a header that only this program knows, such as `type:` or a convention.
[[nodiscard]] bool is_setting(Text statement);

/// Whether the statement only announces the moves, as `Transitions:` and `δ: Q × Σ → Q` do.
[[nodiscard]] bool is_caption(Text statement);

}  // namespace nerode::notations
