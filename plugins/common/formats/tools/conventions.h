#pragma once

#include "checkers/formats/conventions.h"

/// What the files of some tools do not say. The values are free text: names of states or symbols.
namespace nerode {
namespace say {

inline constexpr Phrase<0> kAboutAcceptStates{
    "convention.accept-states",
    "The accepting states of a Turing machine from a tool that marks none, as in `done, yes`.",
    "Die Endzustände einer Turingmaschine aus einem Werkzeug, das keine markiert, etwa `done, yes`."};
inline constexpr Phrase<0> kAboutRejectStates{
    "convention.reject-states", "The rejecting states of a Turing machine from a tool that marks none.",
    "Die verwerfenden Zustände einer Turingmaschine aus einem Werkzeug, das keine markiert."};
inline constexpr Phrase<0> kAboutStartState{
    "convention.start-state", "The start state in a file from another tool that does not mark one.",
    "Der Startzustand in einer Datei aus einem anderen Werkzeug, die keinen markiert."};
inline constexpr Phrase<0> kAboutStackBottom{
    "convention.stack-bottom",
    "The symbol on the stack at the start, for a pushdown automaton drawn in DOT or TikZ; `ε` for none.",
    "Das Kellerbodensymbol eines in DOT oder TikZ gezeichneten Kellerautomaten; `ε` für keines."};

}  // namespace say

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

}  // namespace nerode
