#include "plugins/complexity/kinds/certificates.h"

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/kinds/samples.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {

std::string show_certificate(const CertificateForm& form, const Certificate& certificate,
                             std::size_t longest) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < certificate.size(); ++i) {
    const std::uint32_t entry = certificate[i];
    if (form.shape == Shape::kAssignment || form.shape == Shape::kColoring) {
      parts.push_back(label_of(form.items[i]) + " = " +
                      std::to_string(form.shape == Shape::kColoring ? entry + 1 : entry));
    } else {
      parts.push_back(label_of(form.items[entry]));
    }
  }
  const std::string text = abbreviated(join(parts, form.shape == Shape::kWord ? "" : ", "), longest);
  if (form.shape == Shape::kSubset) return '{' + text + '}';
  return !text.empty() ? text : form.shape == Shape::kWord ? "ε" : "{}";
}

Value certificate_value(const CertificateForm& form, const Certificate& certificate) {
  Value::List entries;
  std::string word;
  for (const std::uint32_t entry : certificate) {
    if (form.shape == Shape::kWord) {
      word += label_of(form.items[entry]);
    } else if (form.shape == Shape::kAssignment) {
      entries.emplace_back(entry != 0 ? Value::Truth::kTrue : Value::Truth::kFalse);
    } else {
      // A program is given the vertices 1 to n, so their positions are their names too.
      entries.emplace_back(entry + 1);
    }
  }
  return form.shape == Shape::kWord ? Value(word) : Value(entries);
}

std::optional<Message> check_fully(const Instance& instance, const CertificateForm& form,
                                   const Certificate& certificate) {
  if (form.shape != Shape::kSubset && form.shape != Shape::kOrder) return check(instance, certificate);
  std::vector<bool> named(form.items.size());
  for (const std::uint32_t item : certificate) {
    if (item >= named.size()) return say::kFlawForeign(item + 1);
    if (named[item]) return say::kFlawRepeated(label_of(form.items[item]));
    named[item] = true;
  }
  for (std::size_t item = 0; item < named.size() && form.shape == Shape::kOrder; ++item) {
    if (!named[item]) return say::kFlawLeftOut(label_of(form.items[item]));
  }
  return check(instance, certificate);
}

CertificateTask::CertificateTask(InstancePtr instance, Wanted wanted, Effort effort) : wanted_(wanted) {
  const auto found = within_budget(share(kInstanceSolvingBudget, effort), [&](Budget& budget) {
    return wanted == Wanted::kCertificate ? solve(*instance, budget) : optimise(*instance, budget);
  });
  decided_ = found.has_value();
  solution_ = found.value_or(std::nullopt);
  if (wanted != Wanted::kCertificate) {
    if (!decided_) fail({}, say::kSolutionOptimumUnknown());
    if (!solution_ && wanted == Wanted::kOptimalValue) fail({}, say::kSolutionNoneExists());
    // The optimum is compared apart from the constraints, so that the feedback does not give it away.
    instance->bound = instance->goal == Goal::kAtLeast ? 0 : kExactNumbers;
  }
  instance_ = std::move(instance);
}

Diagnostic CertificateTask::finding() const {
  if (!decided_) return warning_at({}, say::kSolutionUnknown());
  if (!solution_) return note_at({}, say::kSolutionNoneExists());
  const std::string shown = show_certificate(instance_->form(), *solution_);
  return note_at({}, wanted_ == Wanted::kCertificate
                         ? say::kSolutionFound(shown)
                         : say::kSolutionBest(instance_->score(*solution_), shown));
}

std::optional<Solution> CertificateTask::solution() const {
  if (!decided_) return std::nullopt;
  if (!solution_) return Solution{"none\n"};
  std::string text = wanted_ == Wanted::kOptimalValue
                         ? std::to_string(instance_->score(*solution_))
                         : show_certificate(instance_->form(), *solution_, SIZE_MAX);
  Solution solution{text + '\n', {finding()}};
  if (std::optional<Block> drawing = instance_->draw(solution_))
    solution.steps.front().blocks = {std::move(*drawing)};
  // Names with spaces or brackets in them may not read back.
  try {
    if (grade(solution.text).verdict == Verdict::kCorrect) return solution;
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

std::vector<Diagnostic> CertificateTask::pictures_of(const Certificate& certificate) const {
  std::optional<Block> drawing = instance_->draw(certificate);
  if (!drawing) return {};
  return {captioned(say::kSolutionPicture(), {std::move(*drawing)}, Level::kCounterexample)};
}

Preview CertificateTask::preview(std::string_view answer) const {
  const WrittenCertificate written = read_certificate(answer, *instance_);
  if (const auto* fault = std::get_if<Diagnostic>(&written)) return {.notes = {*fault}};
  const auto* certificate = std::get_if<Certificate>(&written);
  return certificate != nullptr ? Preview{pictures_of(*certificate)} : Preview();
}

void CertificateTask::check_no_solution(Outcome& outcome) const {
  if (decided_) {
    outcome.require(say::kSolutionClaimNone(),
                    solution_ ? std::optional(error_at({}, say::kSolutionExists())) : std::nullopt);
  } else {
    outcome.reach = {};
    outcome.leave_open(say::kSolutionUnknown());
  }
}

Outcome CertificateTask::grade(std::string_view answer) const {
  Outcome outcome{.reach = {Certainty::kProved}};
  const auto require_best = [&](std::int64_t score, const Message& complaint) {
    outcome.require(say::kSolutionClaimBest(), score == instance_->score(*solution_)
                                                   ? std::nullopt
                                                   : std::optional(error_at({}, complaint)));
  };
  if (wanted_ == Wanted::kOptimalValue) {
    const std::int64_t score = read_optimum(answer);
    const bool too_modest = (score < instance_->score(*solution_)) == (instance_->goal == Goal::kAtLeast);
    require_best(score, too_modest ? say::kSolutionNotBest(score) : say::kSolutionOutOfReach(score));
  } else if (const WrittenCertificate written = read_certificate(answer, *instance_);
             std::holds_alternative<NoSolution>(written)) {
    check_no_solution(outcome);
  } else if (const auto* fault = std::get_if<Diagnostic>(&written)) {
    outcome.require(say::kSolutionClaimValid(), *fault);
  } else {
    const auto& certificate = std::get<Certificate>(written);
    const std::optional<Message> flaw = check_fully(*instance_, instance_->form(), certificate);
    outcome.require(say::kSolutionClaimValid(), flaw ? std::optional(error_at({}, *flaw)) : std::nullopt);
    outcome.pictures = pictures_of(certificate);
    const std::int64_t score = flaw ? 0 : instance_->score(certificate);
    if (!flaw && wanted_ == Wanted::kOptimum) require_best(score, say::kSolutionNotBest(score));
  }
  for (Diagnostic& message : outcome.messages) {
    if (message.severity == Severity::kError) message.level = Level::kCounterexample;
  }
  return outcome;
}

}  // namespace nerode::complexity
