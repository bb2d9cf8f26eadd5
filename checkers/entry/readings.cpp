#include "checkers/entry/readings.h"

namespace nerode {
namespace {

Position first_error(const Outcome& outcome) {
  const auto found = std::ranges::find(outcome.messages, Severity::kError, &Diagnostic::severity);
  return found == outcome.messages.end() ? Position{} : found->position;
}

}  // namespace

Outcome judge_as_meant(const Source& answer, std::string_view problem, Syntax syntax,
                       const std::function<Outcome(const Source&)>& judge) {
  const auto judge_retyped = [&](const Retyped& text) {
    Outcome outcome = judge({text.text(), answer.extension});
    for (Diagnostic& message : outcome.messages) message.position = text.origin_of(message.position);
    outcome.messages.insert(outcome.messages.begin(), text.notes().begin(), text.notes().end());
    return outcome;
  };
  Retyped text = retype(answer.text, problem, syntax);
  const bool corrected = text.is_changed();
  Outcome best = judge_retyped(text);
  if (best.verdict == Verdict::kInvalid && drop_prose(text, answer.text)) {
    Outcome without = judge_retyped(text);
    if (without.verdict != Verdict::kInvalid || first_error(without) > first_error(best))
      best = std::move(without);
  }
  if (corrected && best.verdict != Verdict::kCorrect) {
    Outcome literal = judge(answer);
    // A heading that is read as part of the answer can make it readable, but only as something else.
    if (literal.verdict > best.verdict && (literal.verdict != Verdict::kWrong || text.notes().empty()))
      return literal;
  }
  return best;
}

Retyped read_as_meant(const Source& file, std::string_view problem, Syntax syntax,
                      const std::function<bool(const Source&)>& is_readable) {
  Retyped text = retype(file.text, problem, syntax);
  Retyped without_prose = text;
  const bool has_prose = drop_prose(without_prose, file.text);
  if ((!text.is_changed() && !has_prose) || is_readable({text.text(), file.extension})) return text;
  if (has_prose && is_readable({without_prose.text(), file.extension})) return without_prose;
  return text.is_changed() && is_readable(file) ? Retyped(file.text) : text;
}

}  // namespace nerode
