#pragma once

#include <string_view>

#include "checkers/text/retyped.h"

namespace nerode {

/// Escapes such as `\*`, entities and `<br>` become what Markdown shows, unless the problem has them.
void undo_markdown(Retyped& text, std::string_view problem);

}  // namespace nerode
