#pragma once

#include <string_view>
#include <vector>

#include "checkers/language/formats.h"

namespace nerode {

class JflapFile;
struct ToolFormats;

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

/// Chooses among the text forms, JFLAP's files and those of other tools. Among the text forms a `type:`
/// header decides, then the expected type, then the extension, then the look of the text.
struct MachineFormats final : Formats {
  /// Where several look right, the earlier wins.
  std::vector<TextFormat> text;
  std::vector<JflapFormat> jflap;
  /// May be null.
  const ToolFormats* tools = nullptr;

  [[nodiscard]] MachinePtr read(const Source& source, std::string_view expected_type,
                                Reading& reading) const override;
  [[nodiscard]] bool has_text_form(std::string_view type) const override;
};

}  // namespace nerode
