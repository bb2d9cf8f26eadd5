#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "checkers/language/machine.h"

namespace nerode {

/// A decoded file, or a text from the assignment.
struct Source {
  std::string text;
  /// In lower case, without the dot. May be empty.
  std::string extension;
};

/// The files that a topic reads.
class Formats {
 public:
  virtual ~Formats() = default;

  /// Reads a machine in whichever format it is. `expected_type` may be empty.
  [[nodiscard]] virtual MachinePtr read(const Source& source, std::string_view expected_type,
                                        Reading& reading) const = 0;
  /// Whether a `type:` header, a kind, an extension or a reference's key of this name selects a text form.
  [[nodiscard]] virtual bool has_text_form(std::string_view type) const = 0;
};

/// The file is of none of the topic's formats.
class ForeignFormat : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace nerode
