#pragma once

#include <string>
#include <vector>

#include "checkers/equivalence/topic.h"
#include "checkers/plugin/kind.h"

/// Running and comparing machine files that belong to no assignment.
namespace nerode {

enum class Fit { kForeign, kFaulty, kReadable };

[[nodiscard]] Fit probe_file(const Topic& topic, const Source& file, const Conventions& conventions);

struct MachineFile {
  MachinePtr machine;
  std::vector<Diagnostic> notes;
};

/// Over the file's own symbols. Throws InputError if it cannot be read.
[[nodiscard]] MachineFile read_machine_file(const Topic& topic, const Source& file,
                                            const Conventions& conventions);

/// Why the alphabet cannot read the text.
[[nodiscard]] Message not_a_word(const std::string& text, const Alphabet& alphabet);

/// A text that is no word is rejected, and a run that takes more `work` has no result.
[[nodiscard]] Run run_word(const Machine& machine, const std::string& text, const RunOptions& options,
                           std::uint64_t work);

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
