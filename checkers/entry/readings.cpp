#include "checkers/entry/readings.h"

#include "checkers/text/remarks.h"

namespace nerode {
namespace {

Position first_error(const Outcome& outcome) {
  const auto found = std::ranges::find(outcome.messages, Severity::kError, &Diagnostic::severity);
  return found == outcome.messages.end() ? Position{} : found->position;
}

/// The text with more and more of what looks like prose left out.
std::vector<Retyped> without_prose(const Retyped& text, std::string_view original, Syntax syntax) {
  std::vector<Retyped> readings;
  const auto add_without_remarks = [&](const Retyped& from) {
    if (Retyped shorter = from; drop_sentences(shorter, syntax)) readings.push_back(std::move(shorter));
    if (Retyped shorter = from; syntax != Syntax::kProgram && drop_explanation(shorter))
      readings.push_back(std::move(shorter));
  };
  Retyped without_top = text;
  const bool has_top = drop_prose(without_top, original);
  if (has_top) readings.push_back(without_top);
  add_without_remarks(text);
  if (has_top) add_without_remarks(without_top);
  return readings;
}

}  // namespace

JudgedAsMeant judge_as_meant(const Source& answer, std::string_view problem, Syntax syntax,
                             const std::function<Outcome(const Source&)>& judge) {
  const auto judge_retyped = [&](const Retyped& text) {
    Outcome outcome = judge({text.text(), answer.extension});
    for (Diagnostic& message : outcome.messages) message.position = text.origin_of(message.position);
    outcome.messages.insert(outcome.messages.begin(), text.notes().begin(), text.notes().end());
    return outcome;
  };
  const Retyped text = retype(answer.text, problem, syntax);
  JudgedAsMeant best{judge_retyped(text)};
  bool has_notes = !text.notes().empty();
  const bool is_unread = best.outcome.verdict == Verdict::kInvalid;
  for (const Retyped& shorter :
       is_unread ? without_prose(text, answer.text, syntax) : std::vector<Retyped>()) {
    has_notes = true;
    Outcome without = judge_retyped(shorter);
    if (without.verdict != Verdict::kInvalid || first_error(without) > first_error(best.outcome))
      best = {std::move(without), true};
    if (best.outcome.verdict != Verdict::kInvalid) break;
  }
  if (text.is_changed() && best.outcome.verdict != Verdict::kCorrect) {
    Outcome literal = judge(answer);
    // A heading that is read as part of the answer can make it readable, but only as something else.
    if (literal.verdict > best.outcome.verdict && (literal.verdict != Verdict::kWrong || !has_notes))
      return {std::move(literal)};
  }
  return best;
}

Retyped read_as_meant(const Source& file, std::string_view problem, Syntax syntax,
                      const std::function<bool(const Source&)>& is_readable) {
  Retyped text = retype(file.text, problem, syntax);
  std::vector<Retyped> shorter_texts = without_prose(text, file.text, syntax);
  if ((!text.is_changed() && shorter_texts.empty()) || is_readable({text.text(), file.extension}))
    return text;
  for (Retyped& shorter : shorter_texts) {
    if (is_readable({shorter.text(), file.extension})) return std::move(shorter);
  }
  return text.is_changed() && is_readable(file) ? Retyped(file.text) : text;
}

}  // namespace nerode
