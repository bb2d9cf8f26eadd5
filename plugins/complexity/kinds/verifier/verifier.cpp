#include <array>

#include "checkers/support/index.h"
#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/kinds/programs.h"
#include "plugins/complexity/kinds/verifier/phrases.h"

namespace nerode::complexity {
namespace {

constexpr std::size_t kMostCertificatesListed = 32;
constexpr std::size_t kRandom = 4;
constexpr std::size_t kMutants = 12;

/// Certificates for one instance: all of them if they are few, and the near misses of some.
class Probes {
 public:
  Probes(const Sample& sample, bool foreign_items)
      : instance_(*sample.instance),
        form_(instance_.form()),
        dice_(sample.value.hash()),
        foreign_items_(foreign_items) {
    Odometer odometer;
    do {
      all_.push_back(any(odometer));
    } while (all_.size() <= kMostCertificatesListed && odometer.advance());
    if (all_.size() > kMostCertificatesListed) {
      all_.resize(kRandom);
      for (Certificate& certificate : all_) certificate = any(dice_);
    }
    const std::optional<Certificate>& best = sample.certificate ? sample.certificate : sample.optimum;
    if (best) all_.push_back(*best);
    for (std::size_t i = 0; i < kMutants; ++i)
      all_.push_back(mutant(best && i % 4 != 0 ? *best : all_[dice_.below(all_.size())]));
    sort_unique(all_);
    std::erase_if(all_, [&](const Certificate& certificate) { return is_matter_of_taste(certificate); });
    std::ranges::stable_sort(all_, {}, &Certificate::size);
  }

  [[nodiscard]] const std::vector<Certificate>& all() const { return all_; }
  [[nodiscard]] const CertificateForm& form() const { return form_; }
  [[nodiscard]] bool is_foreign(const Certificate& certificate) const {
    return names_items() && has(certificate, items());
  }

 private:
  [[nodiscard]] std::uint32_t items() const { return count_of(form_.items); }
  [[nodiscard]] bool names_items() const {
    return form_.shape == Shape::kSubset || form_.shape == Shape::kOrder;
  }

  /// How many values an entry can have. There is one colour too many.
  [[nodiscard]] std::size_t values() const {
    if (form_.shape == Shape::kAssignment) return 2;
    return form_.shape == Shape::kColoring ? instance_.bound + 1 : items();
  }

  Certificate any(Dice& dice) const {
    if (form_.shape == Shape::kOrder) return dice.order(items());
    Certificate certificate;
    if (form_.shape == Shape::kSubset) {
      for (std::uint32_t item = 0; item < items(); ++item) {
        if (dice.one_in(2)) certificate.push_back(item);
      }
      return certificate;
    }
    certificate.resize(form_.shape == Shape::kWord ? dice.below(form_.longest + 1) : items());
    for (std::uint32_t& entry : certificate) entry = dice.below(values());
    return certificate;
  }

  Certificate mutant(Certificate certificate) {
    enum Change { kReplace, kSwap, kRemove, kAdd, kRepeat };
    if (values() == 0) return certificate;
    const bool fixed_length = form_.shape == Shape::kAssignment || form_.shape == Shape::kColoring;
    const auto change = certificate.empty() ? kAdd : static_cast<Change>(dice_.below(fixed_length ? 2 : 5));
    const std::uint32_t entry =
        foreign_items_ && names_items() && dice_.one_in(3) ? items() : dice_.below(values());
    const auto place = [&] { return dice_.below(certificate.size()); };
    if (change == kAdd) {
      certificate.push_back(entry);
      return certificate;
    }
    const std::uint32_t first = place();
    if (change == kReplace) certificate[first] = entry;
    if (change == kSwap) std::swap(certificate[first], certificate[place()]);
    if (change == kRepeat) certificate.push_back(certificate[first]);
    return change == kRemove ? without(std::move(certificate), first) : certificate;
  }

  /// A solution with a blemish, such as a vertex listed twice, which a sound verifier may accept or reject.
  [[nodiscard]] bool is_matter_of_taste(const Certificate& certificate) const {
    if (form_.shape == Shape::kColoring) {
      const auto beyond = [&](std::uint32_t color) { return color >= instance_.bound; };
      return std::ranges::any_of(certificate, beyond) && !check(instance_, certificate);
    }
    if (!names_items()) return false;
    Certificate cleaned;
    for (const std::uint32_t item : certificate) {
      if (item < items() && !has(cleaned, item)) cleaned.push_back(item);
    }
    return cleaned != certificate && !check_fully(instance_, form_, cleaned);
  }

  const Instance& instance_;
  CertificateForm form_;
  RandomDice dice_;
  bool foreign_items_;
  std::vector<Certificate> all_;
};

/// Gives vertices that share a colour new ones, until k are in use.
Certificate with_all_colors(Certificate coloring, std::uint32_t colors) {
  for (std::uint32_t color = 0; color < colors; ++color) {
    if (has(coloring, color)) continue;
    const auto is_shared = [&](std::uint32_t other) { return std::ranges::count(coloring, other) > 1; };
    if (const auto shared = std::ranges::find_if(coloring, is_shared); shared != coloring.end())
      *shared = color;
  }
  return coloring;
}

/// From a valid certificate that does better than k, one with exactly k items or colours. Nothing if there is
/// none, as where k counts satisfied clauses: a verifier must then take the better one.
std::optional<Certificate> meeting_bound_exactly(const Instance& instance, const CertificateForm& form,
                                                 Certificate certificate) {
  if (instance.goal == Goal::kNone || instance.score(certificate) == instance.bound) return std::nullopt;
  const auto bound = static_cast<std::uint32_t>(instance.bound);
  if (form.shape == Shape::kColoring) certificate = with_all_colors(std::move(certificate), bound);
  if (form.shape == Shape::kSubset) {
    for (std::uint32_t item = 0; item < form.items.size(); ++item) {
      if (!has(certificate, item)) certificate.push_back(item);
    }
    certificate.resize(std::min<std::size_t>(certificate.size(), bound));
  }
  if (instance.score(certificate) != instance.bound || check_fully(instance, form, certificate))
    return std::nullopt;
  return certificate;
}

struct Verification {
  Sample sample;
  Value certificate;
  /// Nothing if the certificate is valid.
  std::optional<Message> flaw;
  lua::Call call;
};

class VerifierCheck {
 public:
  explicit VerifierCheck(const VerifierTask& task) : task_(task) {}

  Outcome grade(std::string_view program) {
    if (!load_program(sandbox_, program, "verify(instance, certificate)", outcome_)) return outcome_;
    const Examiner examiner = [&](const Sample& sample, Budget& budget) { return examine(sample, budget); };
    const Coverage coverage = explore(task_.problem, task_.settings, examiner);
    const Message subject = say::kVerifierClaim(task_.problem.problem->name);
    if (failure_) {
      shrink(task_.problem, failure_->sample, examiner);
      report_failure(subject);
    } else if (stopped_) {
      report_unfinished(stopped_->call, stopped_->sample, outcome_);
      report_certificate(say::kVerifierWith(to_lua(stopped_->certificate)));
    } else {
      report_coverage(subject, task_.problem, coverage, outcome_);
      if (!outcome_.claims.empty()) {
        Message& text = outcome_.claims.front().text;
        text = text.followed_by(say::kVerifierCounts(valid_, invalid_));
      }
    }
    return outcome_;
  }

 private:
  lua::Call verify(const Sample& sample, const Value& certificate, Budget& budget) {
    constexpr std::uint64_t kProbeWork = 5'000;
    lua::Call call = sandbox_.call(std::array{&sample.value, &certificate}, {}, kLuaCallBudget);
    pay_for(call, budget);
    budget.spend(std::min(budget.left(), kProbeWork));
    return call;
  }

  Finding examine(const Sample& sample, Budget& budget) {
    const Probes probes(sample, task_.foreign_items);
    for (const Certificate& probe : probes.all()) {
      std::optional<Message> flaw = check_fully(*sample.instance, probes.form(), probe);
      Value certificate = certificate_value(probes.form(), probe);
      lua::Call call = verify(sample, certificate, budget);
      // A verifier that insists on exactly k is complete, as long as it takes the certificates of that size.
      const bool refuses_valid = !flaw && call.returned() && !accepts(call.result);
      if (const std::optional<Certificate> exact =
              refuses_valid ? meeting_bound_exactly(*sample.instance, probes.form(), probe) : std::nullopt) {
        certificate = certificate_value(probes.form(), *exact);
        call = verify(sample, certificate, budget);
      }
      // To stumble over something that the instance does not have is one way to reject it.
      const bool passes = call.returned() ? !is_unclear(call.result) && accepts(call.result) == !flaw
                                          : call.error && probes.is_foreign(probe);
      if (passes) {
        ++(flaw ? invalid_ : valid_);
        continue;
      }
      const bool was_stopped = call.exceeded.has_value();
      (was_stopped ? stopped_ : failure_) = {sample, std::move(certificate), std::move(flaw),
                                             std::move(call)};
      return was_stopped ? Finding::kStopped : Finding::kFailed;
    }
    return Finding::kPassed;
  }

  static bool accepts(const Value& result) {
    const auto* truth = result.as<Value::Truth>();
    return truth != nullptr ? *truth == Value::Truth::kTrue : !result.is_nil();
  }

  /// To Lua 0 is true, and to the student it is most likely false.
  static bool is_unclear(const Value& result) { return result == Value(0); }

  void report_certificate(Message message) {
    outcome_.messages.push_back(
        {.message = std::move(message), .severity = Severity::kNote, .level = Level::kCounterexample});
  }

  void report_failure(const Message& subject) {
    const auto& [sample, certificate, flaw, call] = *failure_;
    const std::string shown = to_lua(certificate);
    Counterexample found{
        .input = to_lua(sample.value) + ", " + shown, .expected = answer_name(!flaw), .actual = "ERROR"};
    if (call.error) {
      report_unfinished(call, sample, outcome_);
      report_certificate(say::kVerifierWith(shown));
    } else if (is_unclear(call.result)) {
      outcome_.messages.push_back(error_at({}, say::kVerifierReturnsZero()));
    } else {
      found.actual = answer_name(flaw.has_value());
      outcome_.messages.push_back(
          show_sample(flaw ? say::kVerifierAccepts(shown).followed_by(*flaw) : say::kVerifierRejects(shown),
                      Severity::kError, sample));
      if (call.result.is_nil()) report_certificate(say::kVerifierReturnsNothing());
    }
    if (sample.instance->form().by_position) report_certificate(say::kVerifierPositions());
    report_printed(call, outcome_);
    report_refutation(subject, std::move(found), outcome_);
  }

  const VerifierTask& task_;
  lua::Sandbox sandbox_;
  std::optional<Verification> failure_;
  std::optional<Verification> stopped_;
  std::uint64_t valid_ = 0;
  std::uint64_t invalid_ = 0;
  Outcome outcome_;
};

}  // namespace

Outcome grade_verifier(const VerifierTask& task, std::string_view program) {
  return VerifierCheck(task).grade(program);
}

}  // namespace nerode::complexity
