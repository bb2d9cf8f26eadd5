#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "checkers/feedback/outcome.h"
#include "checkers/formats/conventions.h"
#include "checkers/plugin/offer.h"
#include "checkers/plugin/search.h"
#include "checkers/support/budget.h"

namespace nerode {

enum class Scoring { kAllOrNothing, kPartial };

/// What every problem has, whatever its kind.
struct ProblemSettings {
  Effort effort = Effort::kNormal;
  /// Made from the problem's id, so that all students face the same search.
  std::uint64_t seed = 0;
  Conventions conventions;
  Searcher searcher;
  /// The host withholds what lies above this level, so there is no need to work it out.
  Level feedback = Level::kHint;
  Scoring scoring = Scoring::kAllOrNothing;
  /// The partial credit for the right language in the wrong form.
  double wrong_form_credit = 0;
};

struct Preparation {
  ProblemSettings settings;
  /// Whether this is `nerode validate`, which also wants the costly checks.
  bool validating = false;
  /// For the instructor. Each should name its option in `field`.
  std::vector<Diagnostic> warnings;
  /// KindInfo::extension.
  std::string_view extension;
  Offer offer;
};

/// Grades one answer to a prepared problem, and must not change anything that it captured.
/// An InputError makes the answer INVALID, and OutOfBudget makes it UNDECIDED.
using Grader = std::function<Outcome(const Source& answer)>;

/// The problem and the first sample in a kind's example.yaml.
struct KindExample {
  std::string_view problem;
  std::string_view answer;
};

struct KindInfo {
  /// What `kind:` says in an assignment.
  std::string_view name;
  Message summary;
  /// One entry of `problems` in YAML, and a correct answer to it.
  std::string_view example_problem;
  std::string_view example_answer;
  /// Whether its graders fill in Outcome::partial_credit.
  bool gives_partial_credit = false;
  /// Of an answer's file, without the dot.
  std::string_view extension = "txt";
  /// An example of how an answer is written. It is shown with every INVALID answer and serves as the
  /// template, so it must solve no likely problem.
  std::string_view answer_form;
  /// A person marks each answer, which may be any file. The grader is never asked.
  bool is_marked_by_hand = false;
};

/// A type of exercise.
struct Kind {
  KindInfo info;
  std::string options_type;
  std::function<Grader(const std::string& serialized_options, Preparation&)> prepare;
};

/// `Options` is the kind's Protobuf message. An InputError from `prepare` is a fault in the assignment.
template <class Options>
[[nodiscard]] Kind make_kind(KindInfo info, Grader (*prepare)(const Options&, Preparation&)) {
  return {std::move(info), Options::default_instance().GetTypeName(),
          [prepare](const std::string& serialized, Preparation& preparation) {
            Options options;
            if (!options.ParseFromString(serialized)) throw std::runtime_error("the options do not parse");
            return prepare(options, preparation);
          }};
}

}  // namespace nerode
