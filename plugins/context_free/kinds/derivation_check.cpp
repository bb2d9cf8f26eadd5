#include "plugins/context_free/kinds/derivation_check.h"

#include <array>

#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/context_free/kinds/phrases.h"

namespace nerode::context_free {
namespace {

/// Whether ε is written inside a longer form, as in `aεb`. The next form may then just leave it out.
bool shows_empty_word(Atoms atoms, const Form& form) {
  const std::string text = spell(atoms);
  const auto is_there = [&](std::string_view name) { return text.find(name) != std::string::npos; };
  return !form.empty() && std::ranges::any_of(std::array{"ε", "ϵ", "λ", "eps"}, is_there);
}

Word word_of(const Form& terminals) {
  Word word;
  for (const Item item : terminals) word.push_back(item.index());
  return word;
}

}  // namespace

WrittenDerivation forms_in(TextForm& text, const GrammarMachine& given) {
  FormReader reader(given.grammar(), given.alphabet());
  WrittenDerivation forms;
  bool may_tidy_up = false;
  const std::vector<std::string_view> arrows = spellings_of("=> ==> ⇒ ⊢");
  for (const Stage& stage : stages_of(text, arrows, names_in(given.grammar(), given.alphabet()))) {
    Form form = reader.form(stage.atoms);
    const bool restates = !forms.empty() && form == forms.back().form && (stage.may_restate || may_tidy_up);
    may_tidy_up = shows_empty_word(stage.atoms, form);
    if (!restates) forms.push_back({std::move(form), stage.atoms.front().position, stage.after_arrow});
  }
  return forms;
}

bool is_word(const Form& form) {
  return std::ranges::all_of(form, &Item::is_terminal);
}

Tree tree_of(const GrammarMachine& given, const Derivation& derivation) {
  return parse_tree_of(given.grammar(), given.alphabet(), derivation);
}

ChainCheck DerivationChecker::check(const WrittenDerivation& forms, const std::optional<Form>& goal) {
  ChainCheck check{.steps = forms.size() - 1};
  const Form start{Item::variable(grammar_.start)};
  const bool starts_right = forms.front().form == start;
  // The last form before the first mistake.
  std::size_t last_sound = 0;
  if (!starts_right) {
    ++check.steps;
    check.mistake = mistake_at(forms.front().position,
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
  check.mistake =
      mistake_at(last.position, is_word(last.form)
                                    ? say::kDerivationOtherWord(writer_.form(last.form), writer_.form(*goal))
                                    : say::kDerivationUnfinished(writer_.form(last.form)));
  if (goal) add_point_of_no_return(forms, *goal, check);
  return check;
}

Message DerivationChecker::fault_in(const StepReading& reading) const {
  if (reading.fit == StepReading::Fit::kNoReplacement) return say::kNotOneReplacement();
  const std::string rule = writer_.rule(reading.rule);
  if (reading.fit == StepReading::Fit::kNoRule)
    return say::kNoSuchRule(rule).followed_by(say::kOneRulePerStep());
  return order_ == Order::kLeftmost ? say::kNotLeftmost(rule) : say::kNotRightmost(rule);
}

bool DerivationChecker::may_lead_to(const Form& form, const Form& goal) {
  return budget_.attempt(budget_.left() / 4, [&](Budget& budget) {
    return leads_to(grammar_, form, word_of(goal), budget);
  }) == true;
}

/// All steps are sound here, so once the goal is out of reach it stays so.
void DerivationChecker::add_point_of_no_return(const WrittenDerivation& forms, const Form& goal,
                                               ChainCheck& check) {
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

}  // namespace nerode::context_free
