#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/variable_sets.h"

/// The answer form for nullable variables, FIRST sets and the like.
namespace nerode::context_free {

enum class SetType { kNullable, kGenerating, kReachable, kUseless, kUnitPairs, kFirst, kFollow };

[[nodiscard]] constexpr bool is_per_variable(SetType type) {
  return type == SetType::kFirst || type == SetType::kFollow;
}

struct SetName {
  SetType type;
  /// For a FIRST or FOLLOW set.
  Variable variable = 0;

  auto operator<=>(const SetName&) const = default;
};

/// A variable, a pair of them, or a lookahead. Whatever is not a pair has 0 for its second half.
using Member = std::pair<std::uint32_t, std::uint32_t>;
/// The end of the input in a FIRST set, or ε in a FOLLOW set. Neither is ever right.
inline constexpr Symbol kMisplacedMark = kNoSymbol + 1;

struct WrittenSet {
  /// Sorted, and without pairs of a variable with itself, which some books list and others do not.
  std::vector<Member> members;
  Position position;
};

/// Reads lines such as `nullable: {S, A}`, `unit pairs: (S, A)` and `FIRST(S) = {a, ε}`.
/// If only one set is asked for, its name may be left out.
[[nodiscard]] std::map<SetName, WrittenSet> read_sets_text(std::string_view text, const Grammar& grammar,
                                                           const Alphabet& alphabet,
                                                           const std::vector<SetType>& asked);

[[nodiscard]] std::string show_set_type(SetType type);
[[nodiscard]] std::string show_set_name(SetName name, const Grammar& grammar);
[[nodiscard]] std::string show_member(Member member, SetType type, const Grammar& grammar,
                                      const Alphabet& alphabet);

}  // namespace nerode::context_free
