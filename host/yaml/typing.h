#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"

/// Undoing what editors, word processors and Markdown do to YAML.
namespace nerode::host {

struct PlainYaml {
  struct Title {
    std::string text;
    Position position;
  };
  /// Its lines keep their numbers.
  std::string text;
  /// The lines above the first key that are no YAML. They are blank in `text`.
  std::vector<Title> titles;
};

/// Mends only the signs that give the file its structure: indentation, the dashes of lists, the spaces and
/// quotes around values, and code fences. Throws InputError if tabs can be read in two ways.
[[nodiscard]] PlainYaml plain_yaml(std::string_view text);

/// How keys and fixed values are compared: in lower case, and with plain hyphens.
[[nodiscard]] std::string as_keyword(std::string_view text);

}  // namespace nerode::host
