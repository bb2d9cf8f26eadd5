#pragma once

#include <functional>

#include "checkers/feedback/outcome.h"
#include "checkers/language/formats.h"
#include "checkers/text/retyping.h"

/// Choosing between a file as it stands and as it was probably meant.
namespace nerode {

struct JudgedAsMeant {
  Outcome outcome;
  /// Whether lines were left out that only look like prose.
  bool skips_prose = false;
};

/// Judges the retyped answer, and if that cannot be read, the answer without the prose around it. The text as
/// it stands counts where it does better, so a correction never costs a point. Places are those of the file.
[[nodiscard]] JudgedAsMeant judge_as_meant(const Source& answer, std::string_view problem, Syntax syntax,
                                           const std::function<Outcome(const Source&)>& judge);

/// The first of the same texts that is readable, or else the one whose fault is most worth showing.
[[nodiscard]] Retyped read_as_meant(const Source& file, std::string_view problem, Syntax syntax,
                                    const std::function<bool(const Source&)>& is_readable);

}  // namespace nerode
