#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace nerode::complexity {

/// The natural numbers up to `most` that a Lua program names outside its comments, in ascending order. A
/// power, product or shift of two numerals counts too. They only say where to test, so one too many does no
/// harm.
[[nodiscard]] std::vector<std::uint32_t> constants_in(std::string_view program, std::uint32_t most);

}  // namespace nerode::complexity
