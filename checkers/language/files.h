#pragma once

#include <string>
#include <vector>

#include "checkers/language/topic.h"
#include "checkers/plugin/kind.h"

/// Running and comparing machine files that belong to no assignment.
namespace nerode {

enum class Fit { kForeign, kFaulty, kReadable };

[[nodiscard]] Fit probe_file(const Topic& topic, const Source& file, const Conventions& conventions);

struct FileRuns {
  std::vector<Run> runs;
  /// About the file.
  std::vector<Diagnostic> notes;
};

/// One run for each word. Throws InputError if the file cannot be read.
[[nodiscard]] FileRuns run_file(const Topic& topic, const Source& file, const Conventions& conventions,
                                const std::vector<std::string>& words, const RunOptions& options);

/// Compares over the symbols of both files. An InputError that blames the option "reference" is about the
/// reference, and any other is about the answer.
[[nodiscard]] Outcome compare_files(const Topic& topic, const Source& reference, const Source& answer,
                                    Preparation& preparation);

}  // namespace nerode
