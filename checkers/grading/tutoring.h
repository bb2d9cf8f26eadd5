#pragma once

#include "checkers/grading/judge.h"

namespace nerode {

/// Fills in LanguageTask::tutoring. For `validate` it warns of a reference that has no word, or all.
void prepare_tutoring(LanguageTask& task, Preparation& preparation);

/// An answer that has been read and compared.
struct Judged {
  Outcome outcome;
  /// Null if the topic has no such type of machine.
  MachinePtr machine;
  Comparison comparison;
};

/// Adds hints and partial credit, as far as the problem's settings ask for them. It never changes the
/// verdict, and the credit does not depend on the feedback level.
void tutor_answer(const LanguageTask& task, const AnswerForm& form, Judged& judged);

}  // namespace nerode
