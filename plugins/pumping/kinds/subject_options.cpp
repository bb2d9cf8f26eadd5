#include "plugins/pumping/kinds/subject_options.h"

#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/pumping/kinds/arguments.h"
#include "plugins/pumping/theory/budgets.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/turing/topic/topic.h"

namespace nerode::pumping {
namespace {

Quotient quotient_of(const regular::Nfa& nfa, std::uint32_t symbols, Budget& budget) {
  const regular::Nfa dfa = regular::minimal_dfa(nfa, budget);
  Quotient quotient{.symbols = symbols, .accepting = dfa.accepting};
  const bool is_empty = !has(dfa.accepting, true);
  if (is_empty) quotient.accepting.clear();
  if (is_empty || dfa.edges.size() < std::size_t{dfa.states()} * symbols) {
    quotient.dead = quotient.size();
    quotient.accepting.push_back(false);
  }
  budget.spend(std::uint64_t{2} * quotient.size() * symbols);
  quotient.next.assign(std::size_t{quotient.size()} * symbols, quotient.dead.value_or(0));
  if (is_empty) return quotient;
  quotient.start = dfa.starts.front();
  for (const regular::Edge& edge : dfa.edges)
    quotient.next[std::size_t{edge.from} * symbols + edge.symbol] = edge.to;
  return quotient;
}

}  // namespace

Subject subject_of(const pb::LanguageOptions& options, Preparation& preparation) {
  // The highest topic, which reads a reference of any.
  return read_subject(turing::topic(), language_options(options), preparation);
}

Subject classified(Subject subject) {
  if (dynamic_cast<const context_free::ContextFreeMachine*>(subject.language.get()) != nullptr)
    subject.known = Known::kContextFree;
  within_budget(kQuotientBudget, [&](Budget& budget) {
    const std::optional<regular::Nfa> nfa = context_free::as_nfa(*subject.language, budget);
    if (!nfa) return;
    subject.known = Known::kRegular;
    subject.quotient = quotient_of(*nfa, subject.alphabet.size(), budget);
  });
  return subject;
}

Grader prepare_argument(Lemma lemma, const options::Pumping& options, Preparation& preparation) {
  Subject subject = classified(subject_of(options.language(), preparation));
  return prepare_proof({std::move(subject), lemma, options.parts(), options.forgive_small_p()}, preparation);
}

}  // namespace nerode::pumping
