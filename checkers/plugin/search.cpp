#include "checkers/plugin/search.h"

#include <exception>

namespace nerode {
namespace {

struct Context {
  const Searcher::Trial& fails;
  std::exception_ptr exception;
};

/// No exception may unwind through the host, so it waits here until the search has returned.
NerodeTrial run_trial(void* opaque, const std::uint32_t* choices, std::size_t count) {
  auto& context = *static_cast<Context*>(opaque);
  try {
    return context.fails({choices, count}) ? NERODE_TRIAL_FAILED : NERODE_TRIAL_PASSED;
  } catch (...) {
    context.exception = std::current_exception();
    return NERODE_TRIAL_STOP;
  }
}

}  // namespace

void Searcher::search(std::uint64_t seed, std::uint32_t tries, std::size_t length, const Trial& fails) const {
  call({.seed = seed, .tries = tries, .length = length}, fails);
}

void Searcher::shrink(std::span<const std::uint32_t> start, const Trial& fails) const {
  call({.tries = 1, .length = start.size(), .start = start.data()}, fails);
}

void Searcher::call(NerodeSearch search, const Trial& fails) const {
  if (host_ == nullptr) return;
  Context context{fails, nullptr};
  search.trial = run_trial;
  search.context = &context;
  host_->search(&search);
  if (context.exception) std::rethrow_exception(context.exception);
}

}  // namespace nerode
