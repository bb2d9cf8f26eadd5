#pragma once

#include <vector>

#include "checkers/plugin/kind.h"

namespace nerode {

struct Topic;

struct Plugin {
  /// The place in the Chomsky hierarchy: 10 regular, 20 context-free, 30 Turing. Of the plugins that can read
  /// a file, the lowest gets it.
  std::uint32_t rank = 100;
  std::vector<Kind> kinds;
  std::vector<const ConventionInfo*> conventions;
  /// Set by a plugin that can run and compare machine files.
  const Topic* topic = nullptr;
};

/// Every plugin defines this function. It is called once.
Plugin define_plugin();

}  // namespace nerode
