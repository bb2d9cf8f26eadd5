#pragma once

#include <string>

#include "checkers/formats/reading.h"
#include "checkers/grading/language_task.h"
#include "host/plugins/services.h"

/// Problems that ask for a language, prepared without an assignment.
namespace nerode::testing {

/// With the host's search for longer words.
[[nodiscard]] inline ProblemSettings with_search(ProblemSettings settings) {
  settings.searcher = Searcher(&host::host_services());
  return settings;
}

[[nodiscard]] inline LanguageTask prepared_task(const Topic& topic, const LanguageOptions& options,
                                                const ProblemSettings& settings = {}) {
  Preparation preparation{.settings = with_search(settings)};
  return prepare_language_task(topic, options, preparation);
}

/// Reads a machine of that type over the task's alphabet.
[[nodiscard]] inline MachinePtr machine_for(const LanguageTask& task, const std::string& text,
                                            const std::string& type) {
  Reading reading(task.alphabet, Symbols::kStated, {});
  return task.topic->formats.read({text}, type, reading);
}

}  // namespace nerode::testing
