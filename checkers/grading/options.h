#pragma once

#include <string>

#include "checkers/grading/judge.h"
#include "schemas/language.pb.h"

/// From a kind's Protobuf options to plain values. Include it only where options are read.
namespace nerode {

[[nodiscard]] Reference reference_from(const pb::Reference& message, const std::string& field);

/// Fills in `reference` and `given`. Either message may be empty, but not both.
void set_references(const pb::Reference& reference, const pb::Reference& given, LanguageOptions& options);

/// For any options message with the fields `alphabet`, `reference`, `examples` and `ignore_empty_word`,
/// and perhaps `given` and `min_length`.
template <class Options>
[[nodiscard]] LanguageOptions language_options(const Options& options) {
  const pb::Examples& examples = options.examples();
  LanguageOptions result{
      .alphabet = {options.alphabet().begin(), options.alphabet().end()},
      .accepted_examples = {examples.accept().begin(), examples.accept().end()},
      .rejected_examples = {examples.reject().begin(), examples.reject().end()},
      .ignore_empty_word = options.ignore_empty_word(),
  };
  if constexpr (requires { options.given(); }) {
    set_references(options.reference(), options.given(), result);
  } else {
    result.reference = reference_from(options.reference(), "reference");
  }
  if constexpr (requires { options.min_length(); }) result.min_length = options.min_length();
  return result;
}

/// What a kind adds to a prepared problem besides its grader: a solution, and warnings for `validate`.
template <class Options>
using LanguageExtras = void (*)(const Options&, const LanguageTask&, const Grader&, Preparation&);

/// The grader of a kind whose answer is a machine of the type `Wanted`, in the text format `type`, for a
/// reference language. `check` records the options under `require`.
template <class Options, class Require, class Wanted>
[[nodiscard]] Grader language_grader(const Topic& topic, const Options& options, Preparation& preparation,
                                     std::string_view type, const Message& noun,
                                     void (*check)(const Require&, const Wanted&, const LanguageTask&,
                                                   Outcome&),
                                     LanguageExtras<Options> add_extras = nullptr) {
  const auto task = std::make_shared<const LanguageTask>(
      prepare_language_task(topic, language_options(options), preparation));
  Grader grader = [task, require = options.require(), type, noun, check](const Source& answer) {
    const auto check_form = [&](const Machine& machine, Outcome& outcome) {
      if (const auto* wanted = dynamic_cast<const Wanted*>(&machine)) {
        check(require, *wanted, *task, outcome);
      } else {
        record_wrong_type(machine, noun, outcome);
      }
    };
    return judge_language(*task, answer, {type, check_form});
  };
  if (add_extras != nullptr) add_extras(options, *task, grader, preparation);
  return grader;
}

}  // namespace nerode
