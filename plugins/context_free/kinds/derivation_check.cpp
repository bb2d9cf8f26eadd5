#include <array>

#include "checkers/text/strings.h"
#include "plugins/context_free/formats/step_text.h"
#include "plugins/context_free/formats/step_writers.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/options.pb.h"
#include "plugins/context_free/theory/ambiguity_search.h"
#include "plugins/context_free/theory/derivation_step.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/grammar_pictures.h"

namespace nerode::context_free {
namespace {

constexpr std::array<std::string_view, 6> kArrows{"=>", "==>", "⇒", "⟹", "⊢", "\\Rightarrow"};
constexpr std::array<std::string_view, 1> kWordKey{"word"};

struct WrittenForm {
  Form form;
  Position position;
  bool after_arrow = false;
};
using WrittenDerivation = std::vector<WrittenForm>;

/// Whether ε is written inside a longer form, as in `aεb`. The next form may then just leave it out.
bool shows_empty_word(Atoms atoms, const Form& form) {
  const std::string text = spell(atoms);
  const auto is_there = [&](std::string_view name) { return text.find(name) != std::string::npos; };
  return !form.empty() && std::ranges::any_of(std::array{"ε", "ϵ", "λ", "eps"}, is_there);
}

WrittenDerivation forms_in(TextForm& text, const GrammarMachine& given) {
  FormReader reader(given.grammar(), given.alphabet());
  WrittenDerivation forms;
  bool may_tidy_up = false;
  for (const Stage& stage : stages_of(text, kArrows, names_in(given.grammar(), given.alphabet()))) {
    Form form = reader.form(stage.atoms);
    const bool restates = !forms.empty() && form == forms.back().form && (stage.may_restate || may_tidy_up);
    may_tidy_up = shows_empty_word(stage.atoms, form);
    if (!restates) forms.push_back({std::move(form), stage.atoms.front().position, stage.after_arrow});
  }
  return forms;
}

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

bool is_word(const Form& form) {
  return std::ranges::all_of(form, &Item::is_terminal);
}

class DerivationChecker {
 public:
  DerivationChecker(const GrammarMachine& given, Order order)
      : grammar_(given.grammar()), writer_(grammar_, given.alphabet()), rules_(grammar_), order_(order) {}

  /// Without a goal, any word will do.
  ChainCheck check(const WrittenDerivation& forms, const std::optional<Form>& goal) {
    ChainCheck check{.steps = forms.size() - 1};
    const Form start{Item::variable(grammar_.start)};
    const bool starts_right = forms.front().form == start;
    // The last form before the first mistake.
    std::size_t last_sound = 0;
    if (!starts_right) {
      ++check.steps;
      check.mistake =
          mistake_at(forms.front().position,
                     say::kDerivationStart(writer_.form(start), writer_.form(forms.front().form)));
    }
    for (std::size_t step = 1; step < forms.size(); ++step) {
      const StepReading reading = rules_.read_step(forms[step - 1].form, forms[step].form, order_, budget_);
      if (reading.fit == StepReading::Fit::kSound) {
        ++check.sound_steps;
        if (!check.mistake) last_sound = step;
      } else if (!check.mistake) {
        const Message wrong =
            say::kWrongStep(step, writer_.form(forms[step - 1].form), writer_.form(forms[step].form));
        check.mistake = mistake_at(forms[step].position, wrong.followed_by(fault_in(reading)));
      }
    }
    const WrittenForm& last = forms.back();
    if (goal ? last.form == *goal : is_word(last.form)) return check;
    // If the goal was in reach up to the first mistake, missing it is no second one.
    check.ends_right = starts_right && goal && may_lead_to(forms[last_sound].form, *goal);
    if (check.mistake) return check;
    check.mistake = mistake_at(last.position,
                               is_word(last.form)
                                   ? say::kDerivationOtherWord(writer_.form(last.form), writer_.form(*goal))
                                   : say::kDerivationUnfinished(writer_.form(last.form)));
    if (goal) add_point_of_no_return(forms, *goal, check);
    return check;
  }

 private:
  [[nodiscard]] Message fault_in(const StepReading& reading) const {
    if (reading.fit == StepReading::Fit::kNoReplacement) return say::kNotOneReplacement();
    const std::string rule = writer_.rule(reading.rule);
    if (reading.fit == StepReading::Fit::kNoRule)
      return say::kNoSuchRule(rule).followed_by(say::kOneRulePerStep());
    return order_ == Order::kLeftmost ? say::kNotLeftmost(rule) : say::kNotRightmost(rule);
  }

  static Word word_of(const Form& terminals) {
    Word word;
    for (const Item item : terminals) word.push_back(item.index());
    return word;
  }

  bool may_lead_to(const Form& form, const Form& goal) {
    return budget_.attempt(budget_.left() / 4, [&](Budget& budget) {
      return leads_to(grammar_, form, word_of(goal), budget);
    }) == true;
  }

  /// All steps are sound here, so once the goal is out of reach it stays so.
  void add_point_of_no_return(const WrittenDerivation& forms, const Form& goal, ChainCheck& check) {
    const Word word = word_of(goal);
    const auto lost = budget_.attempt(budget_.left() / 4, [&](Budget& budget) {
      return std::ranges::partition_point(
          forms, [&](const WrittenForm& written) { return leads_to(grammar_, written.form, word, budget); });
    });
    if (!lost || *lost == forms.begin() || *lost == forms.end()) return;
    check.hints.push_back(hint_at(
        (*lost)->position,
        say::kDerivationAstray(*lost - forms.begin(), writer_.form((*lost)->form), writer_.form(goal))));
  }

  const Grammar& grammar_;
  GrammarWriter writer_;
  RuleBook rules_;
  Order order_;
  Budget budget_{kStepsBudget};
};

Tree tree_of(const GrammarMachine& given, const Derivation& derivation) {
  return parse_tree_of(given.grammar(), given.alphabet(), derivation);
}

Grader prepare_derivation(const options::Derivation& options, Preparation& preparation) {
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

Outcome grade_ambiguity(const GrammarMachine& given, const std::optional<Form>& asked,
                        const ProblemSettings& settings, const Source& answer) {
  const auto [word, derivations] =
      expecting("S => SS => aS => aa", [&] { return read_two_derivations(answer.text, given); });
  Outcome outcome = inspected();
  if (asked && word && word->form != *asked) {
    const GrammarWriter writer(given.grammar(), given.alphabet());
    outcome.require(
        say::kClaimWordAskedFor(),
        mistake_at(word->position, say::kOtherWordGiven(writer.form(*asked), writer.form(word->form))));
    return outcome;
  }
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
  StepTally repeated = chain_tally(second, 0, say::kClaimSecondDerivation());
  if (same) repeated.right = 0;
  // Sound derivations are easy to come by. Half of the points are for the ambiguity itself.
  award_steps(outcome, settings,
              {chain_tally(first, 0, say::kClaimFirstDerivation()),
               repeated,
               {.steps = 1, .subject = say::kTallyTheAmbiguity(), .weight = 2}});
  return outcome;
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

Grader prepare_ambiguity(const options::Ambiguity& options, Preparation& preparation) {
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

Kind derivation_kind() {
  return make_kind({.name = "derivation",
                    .summary = say::kAboutDerivation(),
                    .example_problem = "id: derive\n"
                                       "kind: derivation\n"
                                       "prompt: Give a leftmost derivation of abab.\n"
                                       "grammar: S -> aSbS | ε\n"
                                       "word: abab\n"
                                       "order: leftmost\n",
                    .example_answer = "S => aSbS => abS => abaSbS => ababS => abab\n",
                    .gives_partial_credit = true,
                    .answer_form = "U => xV => xyW => xy\n"},
                   prepare_derivation);
}

Kind ambiguity_kind() {
  return make_kind({.name = "ambiguity",
                    .summary = say::kAboutAmbiguity(),
                    .example_problem = "id: two-ways\n"
                                       "kind: ambiguity\n"
                                       "prompt: Show that the grammar is ambiguous.\n"
                                       "grammar: S -> aSbS | ab | ε\n",
                    .example_answer = "word: ab\n"
                                      "S => ab\n"
                                      "S => aSbS => abS => ab\n",
                    .gives_partial_credit = true,
                    .answer_form = "word: xy\n"
                                   "U => xV => xy\n"
                                   "U => Wy => xy\n"},
                   prepare_ambiguity);
}

}  // namespace nerode::context_free
