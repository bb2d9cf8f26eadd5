#include "plugins/regular/machines/linear_grammar_machine.h"

#include "checkers/text/strings.h"
#include "plugins/regular/machines/derivation_trace.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::regular {

Message LinearGrammarMachine::noun() const {
  return say::kARegularGrammar();
}

Diagnostic LinearGrammarMachine::explain_acceptance(WordView /*word*/, const NfaRun& run) const {
  std::vector<std::uint32_t> rules = origins_of(run.path);
  if (side_ == Side::kLeft) std::ranges::reverse(rules);
  return {.message = say::kDerivationIsShown(),
          .blocks = {leftmost_derivation_trace(grammar_, alphabet(), rules)}};
}

Diagnostic LinearGrammarMachine::explain_rejection(WordView word, const NfaRun& run) const {
  Diagnostic explanation = RegularMachine::explain_rejection(word, run);
  if (run.arrivals.size() < 2) return explanation;
  const Message heading = side_ == Side::kRight ? say::kHeadingNextVariables() : say::kHeadingDerivedFrom();
  explanation.blocks.emplace_back(trace_by_symbol(word, run, heading, [&](std::span<const Edge> arrivals) {
    std::vector<std::string> names;
    for (const State variable : targets_below(grammar_.variables.size(), arrivals)) {
      names.push_back(grammar_.variables[variable]);
    }
    return names.empty() ? "–" : list_of(names, 12);
  }));
  return explanation;
}

}  // namespace nerode::regular
