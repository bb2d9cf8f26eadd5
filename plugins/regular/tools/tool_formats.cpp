#include "checkers/tools/tool_formats.h"

#include "plugins/regular/topic.h"

namespace nerode::regular {

const ToolFormats& tool_formats() {
  static const ToolFormats all;
  return all;
}

}  // namespace nerode::regular
