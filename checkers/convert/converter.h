#pragma once

namespace nerode {

struct Converter {};

}  // namespace nerode
