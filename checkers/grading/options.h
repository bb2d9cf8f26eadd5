#pragma once

#include <string>

#include "checkers/grading/judge.h"
#include "schemas/language.pb.h"

/// From a kind's Protobuf options to plain values. Include it only where options are read.
namespace nerode {

[[nodiscard]] Reference reference_from(const pb::Reference& message, const std::string& field);

/// Requires: there is a `reference` or a `given`, as the host makes sure.
[[nodiscard]] LanguageOptions language_options(const pb::LanguageOptions& options);

/// Decodes the file, and throws InputError if it is no text.
[[nodiscard]] Source source_from(const pb::File& file);

/// The value of an option without a default, if it is set.
[[nodiscard]] inline std::optional<std::uint32_t> stated(bool is_set, std::uint32_t value) {
  return is_set ? std::optional(value) : std::nullopt;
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
      prepare_language_task(topic, language_options(options.language()), preparation));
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
