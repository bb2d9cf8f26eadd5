#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/common/formats/tools/phrases.h"

/// What the files of some tools do not say. Most values are free text: names of states or symbols.
namespace nerode {

/// One that lists no values takes any text.
template <>
struct Convention<std::string_view> : ConventionInfo {
  [[nodiscard]] static std::optional<std::string_view> parse(std::optional<std::string_view> text) {
    return text;
  }
};
using NamingConvention = Convention<std::string_view>;

inline constexpr NamingConvention kAcceptStates{{"accept_states", {}, &say::kAboutAcceptStates}};
inline constexpr NamingConvention kRejectStates{{"reject_states", {}, &say::kAboutRejectStates}};
inline constexpr NamingConvention kStartState{{"start_state", {}, &say::kAboutStartState}};
inline constexpr NamingConvention kStackBottom{{"stack_bottom", {}, &say::kAboutStackBottom}};

/// Morphett's simulator has a variant for each.
enum class RepeatedRules { kLast, kChoice };
inline constexpr std::array<std::string_view, 2> kRepeatedRulesValues{"last", "choice"};
inline constexpr Convention<RepeatedRules> kRepeatedRules{
    {"repeated_rules", kRepeatedRulesValues, &say::kAboutRepeatedRules}};

}  // namespace nerode
