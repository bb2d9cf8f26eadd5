#include "plugins/turing/theory/executor.h"

#include "plugins/turing/theory/branch_search.h"

namespace nerode::turing {

Findings Executor::run(Configuration& configuration, const Question& question, Budget& budget) {
  const Stop stop = runner_.advance(configuration, question.step_limit, question.bounds, budget);
  if (stop == Stop::kChoice) return search_branches(table_, runner_, configuration, question, budget);
  Findings findings;
  findings.explored = findings.longest.steps = configuration.steps;
  findings.complete = stop == Stop::kHalted || stop == Stop::kLoop;
  findings.needs_input = stop == Stop::kUnread;
  if (stop == Stop::kHalted) {
    const bool accepts = table_.program().states[configuration.state].role == Role::kAccepting;
    (accepts ? findings.accepting : findings.rejecting).emplace().steps = configuration.steps;
  } else if (stop == Stop::kLoop) {
    findings.loop = {findings.longest, runner_.period()};
    findings.periods = {runner_.period()};
  } else if (stop == Stop::kOutOfBounds) {
    findings.escaping = findings.longest;
  }
  return findings;
}

void Executor::follow(const Branch& branch, Configuration& configuration) const {
  const Program& program = table_.program();
  std::vector<std::uint32_t> options;
  for (auto choice = branch.choices.begin(); configuration.steps < branch.steps;) {
    table_.find_applicable(configuration, options);
    apply(program, program.transitions[options.size() > 1 ? *choice++ : options.front()], configuration);
  }
}

}  // namespace nerode::turing
