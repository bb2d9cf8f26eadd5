#include "checkers/tools/tool_formats.h"

#include "plugins/context_free/topic.h"

namespace nerode::context_free {

const ToolFormats& tool_formats() {
  static const ToolFormats all;
  return all;
}

}  // namespace nerode::context_free
