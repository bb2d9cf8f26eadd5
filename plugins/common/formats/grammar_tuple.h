#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/formats/text_form.h"

/// A grammar as it is defined in a lecture: `G = (V, Σ, P, S)`, with each set in the tuple or named nearby.
namespace nerode {

struct DeclaredName {
  std::string text;
  Position position;
};

/// Each part may be left unsaid.
struct GrammarDeclarations {
  std::optional<std::vector<DeclaredName>> variables;
  std::optional<std::vector<DeclaredName>> terminals;
  std::optional<DeclaredName> start;
};

/// Takes the tuple and the named sets out of the lines, and leaves the rules. Books order the parts in
/// different ways, so what a set is follows from its members. Cost: linear.
[[nodiscard]] GrammarDeclarations take_declarations(TextForm& form, Reading& reading);

}  // namespace nerode
