#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/step_writers.h"
#include "plugins/context_free/kinds/ambiguity/options.pb.h"
#include "plugins/context_free/kinds/ambiguity/phrases.h"
#include "plugins/context_free/kinds/derivation_check.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/tree_check.h"
#include "plugins/context_free/theory/ambiguity_search.h"
#include "plugins/context_free/theory/budgets.h"

namespace nerode::context_free::ambiguity_kind {
namespace {

struct TwoDerivations {
  std::optional<WrittenForm> word;
  std::vector<WrittenDerivation> derivations;
};

/// A derivation begins on a line of its own with the start variable, or after one that has reached a word.
TwoDerivations read_two_derivations(std::string_view answer, const GrammarMachine& given) {
  StepText scanned(answer, names_in(given.grammar(), given.alphabet()), kWordKey);
  TextForm& text = scanned.form();
  WrittenDerivation forms = forms_in(text, given);
  TwoDerivations result;
  if (const Header* header = text.header("word")) {
    result.word = {FormReader(given.grammar(), given.alphabet()).form(header->value), header->position};
    if (!is_word(result.word->form))
      fail(header->position, say::kOutOfPlace(abbreviated(spell(header->value))));
  } else if (is_word(forms.front().form) && (forms.size() == 1 || !forms[1].after_arrow)) {
    result.word = forms.front();
    forms.erase(forms.begin());
  }
  const Form start{Item::variable(given.grammar().start)};
  const bool has_arrows = std::ranges::any_of(forms, &WrittenForm::after_arrow);
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const bool begins = i == 0 || (!forms[i].after_arrow &&
                                   (is_word(forms[i - 1].form) || (has_arrows && forms[i].form == start)));
    if (begins) result.derivations.emplace_back();
    result.derivations.back().push_back(forms[i]);
  }
  if (result.derivations.size() != 2) {
    fail(text.lines.back().front().position, say::kDerivationCount(result.derivations.size()));
  }
  return result;
}

/// Records it if the student states another word than the problem does.
bool states_other_word(const GrammarMachine& given, const std::optional<Form>& asked, const Form& word,
                       Position position, Outcome& outcome) {
  if (!asked || word == *asked) return false;
  const GrammarWriter writer(given.grammar(), given.alphabet());
  outcome.require(say::kClaimWordAskedFor(),
                  mistake_at(position, say::kOtherWordGiven(writer.form(*asked), writer.form(word))));
  return true;
}

/// Sound derivations and trees are easy to come by. Half of the points are for the ambiguity itself.
void award_halves(Outcome& outcome, const ProblemSettings& settings, const StepTally& first, StepTally second,
                  bool is_repeated) {
  if (is_repeated) second.right = 0;
  award_steps(outcome, settings,
              {first, second, {.steps = 1, .subject = say::kTallyTheAmbiguity(), .weight = 2}});
}

Outcome grade_derivations(const GrammarMachine& given, const std::optional<Form>& asked,
                          const ProblemSettings& settings, const TwoDerivations& written) {
  const auto& [word, derivations] = written;
  Outcome outcome = inspected();
  if (word && states_other_word(given, asked, word->form, word->position, outcome)) return outcome;
  std::optional<Form> goal = word ? word->form : asked;
  if (!goal && is_word(derivations[0].back().form)) goal = derivations[0].back().form;
  DerivationChecker checker(given, Order::kLeftmost);
  const ChainCheck first = checker.check(derivations[0], goal);
  const ChainCheck second = checker.check(derivations[1], goal);
  first.record(say::kClaimFirstDerivation(), outcome);
  second.record(say::kClaimSecondDerivation(), outcome);
  const bool same =
      std::ranges::equal(derivations[0], derivations[1], {}, &WrittenForm::form, &WrittenForm::form);
  outcome.require(say::kClaimDerivationsDiffer(),
                  same ? std::optional(mistake_at(derivations[1].front().position, say::kSameDerivation()))
                       : std::nullopt);
  if (outcome.verdict == Verdict::kCorrect) return outcome;
  DerivationChecker in_any_order(given, Order::kAny);
  if (!same && !in_any_order.check(derivations[0], goal).mistake &&
      !in_any_order.check(derivations[1], goal).mistake) {
    outcome.messages.push_back(hint_at({}, say::kOrderIsNoAmbiguity()));
  }
  award_halves(outcome, settings, chain_tally(first, 0, say::kClaimFirstDerivation()),
               chain_tally(second, 0, say::kClaimSecondDerivation()), same);
  return outcome;
}

Form terminals_in(const std::vector<WrittenNode>& tree) {
  Form word;
  for (const WrittenNode& node : tree) {
    if (node.label && node.label->is_terminal()) word.push_back(*node.label);
  }
  return word;
}

/// Leaves with ε do not count, since one more of them would not make another tree.
std::vector<std::pair<Item, std::uint32_t>> shape_of(const std::vector<WrittenNode>& tree) {
  std::vector<std::pair<Item, std::uint32_t>> shape;
  for (const WrittenNode& node : tree) {
    if (node.label) shape.emplace_back(*node.label, node.depth);
  }
  return shape;
}

Outcome grade_trees(const GrammarMachine& given, const std::optional<Form>& asked,
                    const ProblemSettings& settings, const WrittenTreePair& written) {
  Outcome outcome = inspected();
  outcome.messages = written.notes;
  const auto& word = written.word;
  if (word && states_other_word(given, asked, word->form, word->position, outcome)) return outcome;
  const Form goal = word ? word->form : asked.value_or(terminals_in(written.first));
  const TreeCheck first = check_tree(given, written.first, goal, settings.feedback);
  const TreeCheck second = check_tree(given, written.second, goal, settings.feedback);
  first.chain.record(say::kClaimFirstTree(), outcome);
  second.chain.record(say::kClaimSecondTree(), outcome);
  outcome.pictures = first.pictures;
  append(outcome.pictures, second.pictures);
  const bool same = shape_of(written.first) == shape_of(written.second);
  outcome.require(
      say::kClaimTreesDiffer(),
      same ? std::optional(mistake_at(written.second.front().position, say::kSameTree())) : std::nullopt);
  if (outcome.verdict == Verdict::kCorrect) return outcome;
  award_halves(outcome, settings, chain_tally(first.chain, 0, say::kClaimFirstTree()),
               chain_tally(second.chain, 0, say::kClaimSecondTree()), same);
  return outcome;
}

/// Whether the text has brackets that are no symbols, or the lines of an outline.
bool shows_branches(std::string_view text, const Alphabet& alphabet) {
  return std::ranges::any_of(std::array{"(", "[", "├", "└"}, [&](std::string_view sign) {
    return text.find(sign) != std::string_view::npos && !alphabet.contains(sign);
  });
}

bool has_step_arrow(std::string_view text, const Alphabet& alphabet) {
  return std::ranges::any_of(spellings_of("=> ⇒ ⊢ -> →"), [&](std::string_view arrow) {
    return text.find(arrow) != std::string_view::npos && !alphabet.contains(arrow);
  });
}

/// Without arrows and brackets, indented lines may be forms of a derivation or nodes of an outline.
Outcome grade_ambiguity(const GrammarMachine& given, const std::optional<Form>& asked,
                        const ProblemSettings& settings, const Source& answer) {
  std::optional<Outcome> as_trees;
  std::optional<InputError> fault_as_trees;
  try {
    as_trees =
        grade_trees(given, asked, settings, read_two_trees(answer.text, given.grammar(), given.alphabet()));
  } catch (const InputError& error) {
    fault_as_trees = error;
  }
  if (as_trees && as_trees->verdict == Verdict::kCorrect) return *as_trees;
  const bool looks_like_trees =
      shows_branches(answer.text, given.alphabet()) && !has_step_arrow(answer.text, given.alphabet());
  try {
    const TwoDerivations written =
        expecting("S => SS => aS => aa", [&] { return read_two_derivations(answer.text, given); });
    Outcome outcome = grade_derivations(given, asked, settings, written);
    const bool trees_fit_better = as_trees && outcome.verdict != Verdict::kCorrect &&
                                  (looks_like_trees || as_trees->partial_credit > outcome.partial_credit);
    return trees_fit_better ? *as_trees : outcome;
  } catch (const InputError&) {
    if (!as_trees && !looks_like_trees) throw;
  }
  if (!as_trees) throw InputError(fault_as_trees->diagnostic());
  return *as_trees;
}

Message no_ambiguity(const AmbiguitySearch& search) {
  return search.proved_unambiguous ? say::kProvedUnambiguous()
                                   : say::kNoAmbiguityFound(search.exhaustive_length);
}

Ambiguity find_ambiguity(const GrammarMachine& given, const std::optional<Word>& asked) {
  Budget budget(asked ? kStepsBudget : kAmbiguityBudget);
  if (asked) {
    auto [first, second] = *given.parser().derive_twice(*asked, budget);
    return {*asked, std::move(first), std::move(second)};
  }
  AmbiguitySearch search = search_ambiguity(given.grammar(), budget);
  if (!search.found) fail({}, no_ambiguity(search));
  return std::move(*search.found);
}

Solution solve_ambiguity(const GrammarMachine& given, const std::optional<Word>& asked) {
  const Ambiguity found = find_ambiguity(given, asked);
  Budget budget(kStepsBudget);
  std::string text =
      "word: " + write_form(given.grammar(), given.alphabet(), form_of_word(found.word)) + '\n';
  for (const Derivation& derivation : {found.first, found.second})
    text += '\n' + write_derivation(given.grammar(), given.alphabet(), derivation, Order::kLeftmost, budget);
  return {text,
          {captioned(say::kHowTwoTrees(), {tree_of(given, found.first), tree_of(given, found.second)})}};
}

Grader prepare(const options::Ambiguity& options, Preparation& preparation) {
  const GivenGrammar given = given_grammar(options, preparation);
  std::optional<Word> asked;
  if (options.has_word()) {
    const Word word = derivable_word(*given, options.word());
    if (!prepared("word",
                  [&](Budget& budget) { return given->parser().derive_twice(word, budget).has_value(); })) {
      fail_option("word", say::kWordHasOneTree(given->alphabet().show(word)));
    }
    asked = word;
  } else if (preparation.validating) {
    Budget budget(kAmbiguityBudget);
    const AmbiguitySearch search = search_ambiguity(given->grammar(), budget);
    if (!search.found) warn_of_option(grammar_field(options), no_ambiguity(search), preparation);
  }
  Offer& offer = preparation.offer;
  offer.statement.push_back(
      captioned(asked ? say::kAskAmbiguityOf(given->alphabet().show(*asked)) : say::kAskAmbiguity()));
  const std::string begun = given->grammar().variables[given->grammar().start] + " => …\n";
  offer.answer_template = (asked ? "" : "word: …\n") + begun + begun;
  offer.solve = [given, asked] { return solve_ambiguity(*given, asked); };
  return [given, goal = asked ? std::optional(form_of_word(*asked)) : std::nullopt,
          settings = preparation.settings](const Source& answer) {
    return grade_ambiguity(*given, goal, settings, answer);
  };
}

}  // namespace

Kind define() {
  return make_kind({.name = "ambiguity",
                    .summary = say::kAboutAmbiguity(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "word: xy\n"
                                   "U => xV => xy\n"
                                   "U => Wy => xy\n"},
                   prepare);
}

}  // namespace nerode::context_free::ambiguity_kind
