#pragma once

#include <string_view>

namespace nerode::lua {

/// Where in the text a match may begin.
enum class Starts { kFirstByte, kEveryByte };

/// How many bytes Lua's matcher compares at most. It backtracks and cannot be interrupted, so a search is
/// paid for beforehand. The result may be infinite.
///
/// Requires: the pattern is without its `^`.
/// Cost: O(n m) time for n bytes of text and m of pattern, and bounded space.
/// Method: goes through the text once, and counts the ways in which each item of the pattern is reached.
[[nodiscard]] double most_byte_tests(std::string_view text, std::string_view pattern, Starts starts);

}  // namespace nerode::lua
