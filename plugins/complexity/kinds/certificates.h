#pragma once

#include <variant>

#include "checkers/plugin/kind.h"
#include "plugins/complexity/problems/problem.h"

/// Certificates as people and programs see them.
namespace nerode::complexity {

/// As a student would write it.
[[nodiscard]] std::string show_certificate(const CertificateForm& form, const Certificate& certificate,
                                           std::size_t longest = 600);
/// As a verifier gets it.
[[nodiscard]] Value certificate_value(const CertificateForm& form, const Certificate& certificate);

/// Like `check`, but a subset or an order may also repeat items, lack some, or name the one past the last.
[[nodiscard]] std::optional<Message> check_fully(const Instance& instance, const CertificateForm& form,
                                                 const Certificate& certificate);

struct NoSolution {};
/// A certificate, the claim that there is none, or why the text describes none for this instance.
using WrittenCertificate = std::variant<Certificate, NoSolution, Diagnostic>;

/// Throws an InputError if the text is not about this instance at all.
[[nodiscard]] WrittenCertificate read_certificate(std::string_view text, const Instance& instance);
/// A number, perhaps after a label such as `k =`. Throws an InputError if there is none.
[[nodiscard]] std::int64_t read_optimum(std::string_view text);

enum class Wanted { kCertificate, kOptimum, kOptimalValue };

/// The kind `certificate`: one instance, solved beforehand.
class CertificateTask {
 public:
  /// Throws an InputError if an optimum is wanted and cannot be found.
  CertificateTask(InstancePtr instance, Wanted wanted, Effort effort);

  [[nodiscard]] Outcome grade(std::string_view answer) const;
  /// What the solver found, for the instructor.
  [[nodiscard]] Diagnostic finding() const;
  [[nodiscard]] std::optional<Solution> solution() const;
  /// The instance, with the answer marked in it.
  [[nodiscard]] Preview preview(std::string_view answer) const;

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] Wanted wanted() const { return wanted_; }

 private:
  [[nodiscard]] std::vector<Diagnostic> pictures_of(const Certificate& certificate) const;
  void check_no_solution(Outcome& outcome) const;

  std::shared_ptr<const Instance> instance_;
  Wanted wanted_;
  bool decided_ = false;
  std::optional<Certificate> solution_;
};

}  // namespace nerode::complexity
