#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/context_free/formats/step_writers.h"
#include "plugins/context_free/formats/tree_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/parse_tree/options.pb.h"
#include "plugins/context_free/kinds/parse_tree/phrases.h"
#include "plugins/context_free/kinds/phrases.h"
#include "plugins/context_free/kinds/tree_check.h"

namespace nerode::context_free::parse_tree_kind {
namespace {

Grader prepare(const options::ParseTree& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  const Word word = derivable_word(*given, options.word());
  const auto nodes_in = [given](const Source& answer) {
    return read_tree_text(answer.text, given->grammar(), given->alphabet());
  };
  Offer& offer = preparation.offer;
  offer.statement.push_back(captioned(say::kAskParseTree(given->alphabet().show(word))));
  offer.solve = [given, word] {
    const Derivation derivation = model_derivation(*given, word);
    return Solution{
        write_tree(given->grammar(), given->alphabet(), derivation),
        {captioned(say::kHowTree(), {parse_tree_of(given->grammar(), given->alphabet(), derivation)})}};
  };
  offer.preview = [given, nodes_in](const Source& answer, const std::optional<std::string>& /*word*/) {
    return Preview{tree_picture(*given, nodes_in(answer))};
  };
  return [given, word, nodes_in, settings = preparation.settings](const Source& answer) {
    const auto [check, pictures] =
        check_tree(*given, nodes_in(answer), form_of_word(word), settings.feedback);
    Outcome outcome = inspected();
    check.record(say::kClaimParseTree(given->alphabet().show(word)), outcome);
    outcome.pictures = pictures;
    if (check.mistake && settings.scoring == Scoring::kPartial)
      award_steps(outcome, settings,
                  chain_tally(check, model_derivation(*given, word).size(), say::kTallyInnerNodes()));
    return outcome;
  };
}

}  // namespace

Kind define() {
  return make_kind({.name = "parse-tree",
                    .summary = say::kAboutParseTree(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "U(x V(y) W(ε))\n"},
                   prepare);
}

}  // namespace nerode::context_free::parse_tree_kind
