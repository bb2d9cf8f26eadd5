#include "host/plugins/services.h"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cstdint>
#include <vector>

namespace nerode::host {
namespace {

/// A struct of its own, so that RapidCheck does not print the whole list after every trial.
struct Choices {
  std::vector<std::uint32_t> values;
};

rc::Seq<Choices> smaller_than(const Choices& choices) {
  auto lower = [](std::uint32_t value) { return rc::shrink::towards<std::uint32_t>(value, 0); };
  return rc::seq::map(rc::seq::concat(rc::shrink::removeChunks(choices.values),
                                      rc::shrink::eachElement(choices.values, lower)),
                      [](std::vector<std::uint32_t> values) { return Choices{std::move(values)}; });
}

Choices generate(const NerodeSearch& search, rc::Random random) {
  if (search.start != nullptr) return {{search.start, search.start + search.length}};
  Choices choices{std::vector<std::uint32_t>(search.length)};
  for (std::uint32_t& value : choices.values) value = static_cast<std::uint32_t>(random.next());
  return choices;
}

/// RapidCheck cannot be told to stop, but it moves on when a property fails and has nothing left to shrink.
class Trials {
 public:
  explicit Trials(const NerodeSearch& search) : search_(search) {}

  bool pass(const Choices& choices) {
    if (stopped_) return false;
    const NerodeTrial result = search_.trial(search_.context, choices.values.data(), choices.values.size());
    stopped_ = result == NERODE_TRIAL_STOP;
    return result == NERODE_TRIAL_PASSED;
  }

  rc::Gen<Choices> generator() {
    return [this](const rc::Random& random, int /*size*/) {
      return rc::shrinkable::shrinkRecur(generate(search_, random), [this](const Choices& choices) {
        return stopped_ ? rc::Seq<Choices>() : smaller_than(choices);
      });
    };
  }

 private:
  const NerodeSearch& search_;
  bool stopped_ = false;
};

void run_search(const NerodeSearch* search) {
  Trials trials(*search);
  // Mapping the generator straight to a verdict keeps RapidCheck's global recipe state out of it.
  const rc::detail::Property property = rc::gen::map(trials.generator(), [&](const Choices& choices) {
    using Type = rc::detail::CaseResult::Type;
    rc::detail::CaseDescription description;
    description.result.type = trials.pass(choices) ? Type::Success : Type::Failure;
    description.example = [] { return rc::detail::Example(); };
    return description;
  });
  rc::detail::TestParams parameters;
  parameters.seed = search->seed;
  parameters.maxSuccess = static_cast<int>(std::min<std::uint32_t>(search->tries, INT32_MAX));
  rc::detail::TestListenerAdapter silence;
  // The shorter overloads read RC_PARAMS, print a banner, and may exit the process.
  rc::detail::checkProperty(property, {}, parameters, silence, {});
}

}  // namespace

const NerodeHost& host_services() {
  static constexpr NerodeHost kHost{sizeof(NerodeHost), run_search};
  return kHost;
}

}  // namespace nerode::host
