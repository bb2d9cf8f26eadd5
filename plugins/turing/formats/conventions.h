#pragma once

#include <array>

#include "checkers/formats/conventions.h"
#include "plugins/turing/formats/phrases.h"
#include "plugins/turing/theory/program.h"

namespace nerode::turing {

inline constexpr std::array<std::string_view, 2> kTapeValues{"two-way", "one-way"};
inline constexpr Convention<TapeEnds> kTape{{"tape", kTapeValues, &say::kAboutTape}};

inline constexpr std::array<std::string_view, 2> kAcceptValues{"enter", "halt"};
inline constexpr Convention<Acceptance> kAccept{{"tm_accept", kAcceptValues, &say::kAboutTmAccept}};

inline constexpr std::array<std::string_view, 2> kBranchesValues{"all-halt", "one-halts"};
inline constexpr Convention<Branches> kBranches{{"tm_branches", kBranchesValues, &say::kAboutTmBranches}};

inline constexpr std::array<std::string_view, 3> kOutputValues{"right-of-head", "left-of-head", "whole-tape"};
inline constexpr Convention<OutputPlace> kOutput{{"tm_output", kOutputValues, &say::kAboutTmOutput}};

inline constexpr std::array<std::string_view, 2> kOutputTapeValues{"last", "first"};
inline constexpr Convention<OutputTape> kOutputTape{
    {"tm_output_tape", kOutputTapeValues, &say::kAboutTmOutputTape}};

inline constexpr std::array<std::string_view, 3> kInputEndValues{"blank", "marked-symbol", "end-marker"};
inline constexpr Convention<InputEnd> kInputEnd{{"lba_end", kInputEndValues, &say::kAboutLbaEnd}};

}  // namespace nerode::turing
