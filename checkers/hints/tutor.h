#pragma once

namespace nerode {

struct Tutor {};

}  // namespace nerode
