#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/plugins/registry.h"
#include "host/system/remark.h"
#include "schemas/class.pb.h"

namespace nerode::host {

/// The newest version of the assignment format that this release reads.
inline constexpr std::uint32_t kAssignmentFormat = 1;

/// An answer that the assignment lists, with the verdict that it must get.
struct Sample {
  pb::File file;
  pb::Sample::Verdict verdict;
  /// Where it stands in the assignment. The message is empty.
  Remark place;
};

struct Problem {
  /// With the assignment's defaults filled in.
  pb::Problem settings;
  const LoadedPlugin* plugin = nullptr;
  const pb::Kind* kind = nullptr;
  /// The plugin's handle for the prepared problem.
  std::uint32_t task = 0;
  /// Read only for validation, and kept out of `settings`, which outputs record.
  std::vector<Sample> samples;
};

/// An assignment whose problems are all prepared and free of faults.
struct Assignment {
  pb::Terms terms;
  Locale locale = Locale::kEnglish;
  std::vector<Problem> problems;
  /// Warnings and notes for the instructor.
  std::vector<Remark> remarks;

  [[nodiscard]] std::vector<std::string> ids() const;
  /// Throws UserError if there is none.
  [[nodiscard]] std::size_t problem_called(const std::string& id) const;
  /// The problem that a lone file answers, whatever its name.
  [[nodiscard]] std::optional<std::size_t> sole_problem() const;
};

enum class Scrutiny { kForGrading, kForValidation };

/// Throws UserError with every fault that it finds. `locale`, if given, overrides the assignment's language.
[[nodiscard]] Assignment load_assignment(const Path& file, const Registry& registry,
                                         std::optional<Locale> locale, Scrutiny scrutiny);

/// The same for grading. It prints the warnings, and leaves the notes to `validate`.
[[nodiscard]] Assignment load_for_grading(const Path& file, const Registry& registry,
                                          std::optional<Locale> locale);

}  // namespace nerode::host
