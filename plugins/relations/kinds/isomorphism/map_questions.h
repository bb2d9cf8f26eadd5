#pragma once

#include "plugins/relations/formats/givens.h"
#include "plugins/relations/kinds/qualities.h"

/// A fault in these values is blamed on the option of that name.
namespace nerode::relations {

/// A set with a relation on it.
struct Structure {
  Universe set;
  GivenRelation given;
};

struct MapSetting {
  Structure from;
  Structure to;
  /// Whether the relations are drawn as graphs without arrows.
  bool undirected = false;
};

[[nodiscard]] Exercise map_finding_exercise(const MapSetting& setting, const Wishes& wishes,
                                            Preparation& preparation);

[[nodiscard]] Exercise map_naming_exercise(const MapSetting& setting, std::string_view map,
                                           const Properties& among);

}  // namespace nerode::relations
