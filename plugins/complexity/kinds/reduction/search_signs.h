#pragma once

#include <functional>
#include <optional>

#include "plugins/common/lua/sandbox.h"
#include "plugins/complexity/kinds/samples.h"

namespace nerode::complexity {

/// Two runs of a reduction whose costs are further apart than their instances and results explain.
struct SearchSign {
  struct Run {
    std::uint64_t size = 0;
    /// A lower bound, if the program was stopped.
    std::uint64_t work = 0;
  };
  Run cheap;
  Run costly;
};

using ReductionCall = std::function<lua::Call(const Sample&)>;

/// Runs a reduction on instances that are hard for search, with up to 192 variables or vertices, which nobody
/// decides. A translation costs about the same on all of one size. Backtracking is lucky on some and not on
/// others, and a search through all candidates leaps from one size to the next. This is evidence and no
/// proof.
[[nodiscard]] std::optional<SearchSign> find_search_sign(const Definition& source, std::uint64_t seed,
                                                         const ReductionCall& call);

}  // namespace nerode::complexity
