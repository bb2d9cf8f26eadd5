#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checkers/plugin/warnings.h"

/// Computing model answers.
namespace nerode {

/// The steps of a construction. Long listings and tables are cut short.
class Steps {
 public:
  void tell(Message caption);
  void show(Message caption, const std::string& listing);
  void show(Message caption, Table table);
  /// Adds to the last step.
  void also_show(const std::string& listing);

  /// `listing` is the result as a step would show it. The last step leaves it out, since the text follows.
  [[nodiscard]] Solution finish(std::string text, const std::string& listing,
                                std::string extension = {}) const;

 private:
  std::vector<Diagnostic> steps_;
};

/// One way to an answer. It gives nothing if it does not apply.
using Attempt = std::function<std::optional<Solution>(Budget&)>;

/// Offers the first attempt that the grader finds correct, so list the most instructive first. If there is
/// none, solving throws an InputError that says why. Nothing is computed before it is asked for.
void offer_solution(Preparation& preparation, Grader grader, std::function<std::vector<Attempt>()> attempts);

}  // namespace nerode
