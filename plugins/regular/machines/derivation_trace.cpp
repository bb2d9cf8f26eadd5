#include "plugins/regular/machines/derivation_trace.h"

#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode {

Trace leftmost_derivation_trace(const Grammar& grammar, const Alphabet& alphabet,
                                std::span<const std::uint32_t> rules) {
  const GrammarWriter writer(grammar, alphabet);
  Form finished;
  // Backwards, so that the leftmost variable is on top.
  Form pending{Item::variable(grammar.start)};
  std::size_t applied = 0;
  return make_trace({say::kHeadingRule(), say::kHeadingForm()}, rules.size() + 1, [&](std::uint64_t step) {
    for (; applied < step; ++applied) {
      const Form& right = grammar.rules[rules[applied]].right;
      pending.pop_back();
      pending.insert(pending.end(), right.rbegin(), right.rend());
      for (; !pending.empty() && pending.back().is_terminal(); pending.pop_back())
        finished.push_back(pending.back());
    }
    Form form = finished;
    form.insert(form.end(), pending.rbegin(), pending.rend());
    return std::vector<Message>{step == 0 ? "" : writer.rule(grammar.rules[rules[step - 1]]),
                                writer.form(form)};
  });
}

}  // namespace nerode
