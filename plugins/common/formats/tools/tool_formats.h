#pragma once

#include <optional>
#include <string_view>

#include "checkers/language/machine.h"
#include "plugins/common/formats/tools/sketch.h"

namespace nerode {

/// How a topic makes its machines from other tools' files. An entry is null if it has no such machine.
struct ToolFormats {
  using Build = MachinePtr (*)(const tools::Sketch& sketch, Reading& reading);

  Build finite = nullptr;
  Build transducer = nullptr;
  Build regex = nullptr;
  Build grammar = nullptr;
  Build pushdown = nullptr;
  Build turing = nullptr;
};

/// A text that looks like some tool's file.
class ToolFile {
 public:
  /// Nothing if it looks like none. Takes linear time, and never fails.
  /// The text must outlive the result.
  [[nodiscard]] static std::optional<ToolFile> recognize(std::string_view text, const Reading& reading);

  /// Whether it may as well be in a text form, which then has the first try.
  [[nodiscard]] bool is_doubtful() const { return doubtful_; }

  /// `expected_type` settles what a drawing's labels leave open. Throws ForeignFormat for a type of machine
  /// that `formats` lacks.
  [[nodiscard]] MachinePtr read(const ToolFormats& formats, std::string_view expected_type,
                                Reading& reading) const;

  struct Format;

 private:
  ToolFile(std::string_view text, const Format& format, bool doubtful)
      : text_(text), format_(&format), doubtful_(doubtful) {}

  std::string_view text_;
  const Format* format_;
  bool doubtful_;
};

}  // namespace nerode
