#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "checkers/language/machine.h"

namespace nerode {

class JflapFile;
struct ToolFormats;

/// A decoded file, or a text from the assignment.
struct Source {
  std::string text;
  /// In lower case, without the dot. May be empty.
  std::string extension;
};

struct TextFormat {
  /// What a `type:` header, a kind, an extension or a reference's key calls it.
  std::vector<std::string_view> types;
  /// A guess from the content, for when the name leaves a choice. Never fails.
  bool (*looks_like)(std::string_view text);
  MachinePtr (*read)(std::string_view text, Reading& reading);
};

struct JflapFormat {
  std::string_view type;
  MachinePtr (*read)(const JflapFile& file, Reading& reading);
};

/// The files that a topic reads. Where several text formats look right, the earlier wins.
struct Formats {
  std::vector<TextFormat> text;
  std::vector<JflapFormat> jflap;
  /// Those of other tools. May be null.
  const ToolFormats* tools = nullptr;
};

/// The file is of none of the topic's formats.
class ForeignFormat : public InputError {
 public:
  using InputError::InputError;
};

/// Reads a machine in whichever format it is. Among the text forms a `type:` header decides, then
/// `expected_type` (which may be empty), then the extension, then the look of the text.
[[nodiscard]] MachinePtr read_machine(const Formats& formats, const Source& source,
                                      std::string_view expected_type, Reading& reading);

}  // namespace nerode
