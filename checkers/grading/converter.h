#pragma once

#include <string_view>
#include <vector>

#include "checkers/plugin/offer.h"

namespace nerode {

enum class FileFormat { kText, kJflap };

/// What a machine is to be turned into.
struct Conversion {
  MachinePtr machine;
  /// The symbols of its language.
  Alphabet alphabet;
  /// One of Converter::types. Empty: the type stays.
  std::string_view type;
  FileFormat format = FileFormat::kText;
  /// Those under which the result may be read.
  Conventions conventions;
};

/// What a topic can turn its machines into.
struct Converter {
  /// Those of the lower topics too.
  std::vector<std::string_view> types;
  /// Throws InputError, with the reason, if there is no construction or the format cannot hold the result.
  Solution (*convert)(const Conversion& conversion, Budget& budget) = nullptr;
};

}  // namespace nerode
