#include "plugins/context_free/comparison.h"

#include "checkers/search/bounded.h"

namespace nerode::context_free {

Comparison compare_context_free(const LanguageTask& task, const Machine& answer, Proofs /*proofs*/) {
  return compare_bounded(task, answer);
}

}  // namespace nerode::context_free
