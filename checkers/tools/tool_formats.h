#pragma once

namespace nerode {

struct ToolFormats {};

}  // namespace nerode
