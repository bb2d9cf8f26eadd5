#pragma once

#include <optional>
#include <string>

#include "checkers/language/task.h"

/// Drawing machines, through Topic::draw.
namespace nerode {

/// For `nerode draw`. Throws InputError if the file cannot be read.
[[nodiscard]] std::optional<Block> draw_file(const Topic& topic, const Source& file,
                                             const Conventions& conventions,
                                             const std::optional<std::string>& word);

/// Adds the answer to the outcome's pictures, with its run on the first counterexample marked if the
/// problem's feedback allows that.
void draw_answer(const LanguageTask& task, const Machine& answer, Outcome& outcome);

/// Lets the practice page draw an answer and run it on words.
void offer_preview(const Topic& topic, const Alphabet& alphabet, Preparation& preparation);

}  // namespace nerode
