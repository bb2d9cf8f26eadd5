#include "checkers/tools/tool_formats.h"

#include "plugins/turing/topic.h"

namespace nerode::turing {

const ToolFormats& tool_formats() {
  static const ToolFormats all;
  return all;
}

}  // namespace nerode::turing
