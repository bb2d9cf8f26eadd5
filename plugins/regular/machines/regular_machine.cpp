#include "plugins/regular/machines/regular_machine.h"

#include "plugins/regular/machines/nfa_sampler.h"
#include "plugins/regular/machines/nfa_slicer.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::regular {

bool RegularMachine::contains(WordView word, Budget& budget) const {
  return simulator_.accepts(word, budget);
}

std::unique_ptr<Slicer> RegularMachine::slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                               Budget& budget) const {
  return nfa_slicer(nfa(), store, budget);
}

std::unique_ptr<Sampler> RegularMachine::sampler(Budget& budget) const {
  return nfa_sampler(nfa(), budget);
}

Run RegularMachine::run(WordView word, const RunOptions& options, Budget& budget) const {
  const NfaRun walked = simulator_.run(word, budget);
  Run run{.result = walked.accepted ? RunResult::kAccept : RunResult::kReject};
  run.steps =
      walked.accepted ? origins_of(walked.path).size() : std::max<std::size_t>(walked.arrivals.size(), 1) - 1;
  if (options.explain) {
    run.explanation = walked.accepted ? explain_acceptance(word, walked) : explain_rejection(word, walked);
    run.explanation->severity = Severity::kNote;
  }
  return run;
}

Message RegularMachine::noun() const {
  return say::kAFiniteAutomaton();
}

Diagnostic RegularMachine::explain_acceptance(WordView /*word*/, const NfaRun& /*run*/) const {
  return {};
}

Diagnostic RegularMachine::explain_rejection(WordView word, const NfaRun& run) const {
  if (run.arrivals.empty()) return {say::kLanguageIsEmpty()};
  if (run.arrivals.size() > word.size()) return {say::kOnlyLongerWords()};
  return {say::kNoWordStartsWith(alphabet().show(word.first(run.arrivals.size())))};
}

Trace RegularMachine::trace_by_symbol(WordView word, const NfaRun& run, Message heading,
                                      const std::function<Message(std::span<const Edge>)>& describe) const {
  const std::size_t rows = std::min(run.arrivals.size(), word.size()) + 1;
  return make_trace({say::kHeadingRead(), std::move(heading)}, rows, [&](std::uint64_t read) {
    return std::vector<Message>{read == 0 ? "" : alphabet().name(word[read - 1]),
                                read < run.arrivals.size() ? describe(run.arrivals[read]) : say::kStuck()};
  });
}

std::vector<std::uint32_t> origins_of(std::span<const Edge> edges) {
  std::vector<std::uint32_t> origins;
  for (const Edge& edge : edges) {
    if (edge.origin != kNoOrigin) origins.push_back(edge.origin);
  }
  return origins;
}

StateSet targets_below(std::size_t count, std::span<const Edge> edges) {
  StateSet states;
  for (const Edge& edge : edges) {
    if (edge.to < count) states.push_back(edge.to);
  }
  sort_unique(states);
  return states;
}

}  // namespace nerode::regular
