#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"
#include "plugins/context_free/formats/step_writers.h"
#include "plugins/context_free/kinds/derivation/options.pb.h"
#include "plugins/context_free/kinds/derivation/phrases.h"
#include "plugins/context_free/kinds/derivation_check.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/phrases.h"

namespace nerode::context_free::derivation_kind {
namespace {

/// The word may stand on a line of its own above the derivation.
WrittenDerivation read_derivation(std::string_view answer, const GrammarMachine& given, const Form& goal) {
  StepText text(answer, names_in(given.grammar(), given.alphabet()), kWordKey);
  WrittenDerivation forms = forms_in(text.form(), given);
  const Form start{Item::variable(given.grammar().start)};
  if (forms.size() > 1 && forms[0].form == goal && forms[1].form == start && !forms[1].after_arrow) {
    forms.erase(forms.begin());
  }
  return forms;
}

Grader prepare(const options::Derivation& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  const Word word = derivable_word(*given, options.word());
  const std::string shown = given->alphabet().show(word);
  Order order = Order::kAny;
  Message claim = say::kClaimDerivation(shown);
  if (options.order() != options::Derivation::ORDER_ANY) {
    const bool leftmost = options.order() == options::Derivation::ORDER_LEFTMOST;
    order = leftmost ? Order::kLeftmost : Order::kRightmost;
    claim = leftmost ? say::kClaimLeftmost(shown) : say::kClaimRightmost(shown);
  }
  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(say::kAskDerivation(claim)));
  offer.answer_template = given->grammar().variables[given->grammar().start] + "\n=> …\n=> …\n";
  offer.solve = [given, word, order] {
    const Derivation derivation = model_derivation(*given, word);
    Budget budget(kStepsBudget);
    return Solution{write_derivation(given->grammar(), given->alphabet(), derivation, order, budget),
                    {captioned(say::kHowTree(), {tree_of(*given, derivation)})}};
  };
  return [given, word, order, claim, settings = preparation.settings](const Source& answer) {
    const Form goal = form_of_word(word);
    const WrittenDerivation forms =
        expecting("S => aSb => ab", [&] { return read_derivation(answer.text, *given, goal); });
    const ChainCheck check = DerivationChecker(*given, order).check(forms, goal);
    Outcome outcome = inspected();
    check.record(claim, outcome);
    if (check.mistake && settings.scoring == Scoring::kPartial)
      award_steps(outcome, settings, chain_tally(check, model_derivation(*given, word).size()));
    return outcome;
  };
}

}  // namespace

Kind define() {
  return make_kind({.name = "derivation",
                    .summary = say::kAboutDerivation(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "U => xV => xyW => xy\n"},
                   prepare);
}

}  // namespace nerode::context_free::derivation_kind
