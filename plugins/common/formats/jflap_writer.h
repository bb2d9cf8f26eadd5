#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/support/name_table.h"

/// Writing the files of JFLAP 7. Whatever it cannot hold is an InputError that says why.
namespace nerode {

/// An element such as `<read>a</read>`.
struct JflapField {
  const char* name;
  std::string text;
  /// From 1. Only machines with several tapes have it.
  std::uint32_t tape = 0;
};

struct JflapDiagram {
  struct State {
    std::string name;
    bool accepting = false;
  };
  struct Transition {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::vector<JflapField> fields;
  };

  /// Such as "fa".
  const char* type;
  std::vector<State> states;
  std::uint32_t start = 0;
  std::vector<Transition> transitions;
  std::uint32_t tapes = 1;
};

/// States stand in columns, by their distance from the start.
[[nodiscard]] std::string write_jflap_diagram(const JflapDiagram& diagram);

/// Each pair is the left and right side of a production.
[[nodiscard]] std::string write_jflap_productions(
    const std::vector<std::pair<std::string, std::string>>& productions);

[[nodiscard]] std::string write_jflap_expression(const std::string& expression);

/// Whether JFLAP takes the name for one plain symbol, in a file where the `reserved` characters are not.
[[nodiscard]] bool is_jflap_symbol(std::string_view name, std::string_view reserved = {});

/// The name, if it is such a symbol.
[[nodiscard]] std::string jflap_symbol(const std::string& name, std::string_view reserved = {});

/// One character for each name that does not matter to the language. Those that `fit` stay, unless they are
/// `taken`, and the others become a free capital: their first letter if possible.
[[nodiscard]] std::vector<std::string> jflap_characters(const std::vector<std::string>& names,
                                                        NameTable taken, bool (*fits)(std::string_view));

}  // namespace nerode
