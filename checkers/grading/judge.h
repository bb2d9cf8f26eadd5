#pragma once

#include <functional>
#include <string_view>

#include "checkers/grading/language_task.h"

namespace nerode {

/// What a kind asks of an answer besides its language.
struct AnswerForm {
  /// The text format to expect, as in TextFormat::types. Empty if any will do.
  std::string_view type;
  /// Records the type of machine and the `require` options in the outcome. May be empty.
  std::function<void(const Machine&, Outcome&)> check;
  /// If set, it takes the place of the topic's comparison.
  std::function<Comparison(const Machine&)> compare;
};

/// Grades an answer against a reference language: reads it, checks its form, compares, replays each witness
/// on both sides, and words the feedback. An answer that reads in two ways counts by its better reading.
///
/// Throws InputError if the answer cannot be read.
[[nodiscard]] Outcome judge_language(const LanguageTask& task, const Source& answer, const AnswerForm& form);

/// Records that the answer is another type of machine than the one asked for.
void record_wrong_type(const Machine& answer, const Message& wanted_noun, Outcome& outcome);

}  // namespace nerode
