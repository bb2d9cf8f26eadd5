#pragma once

#include <array>

#include "checkers/support/budgets.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/context_free/formats/step_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/theory/derivation_step.h"

/// Reading and checking a derivation that a student wrote.
namespace nerode::context_free {

inline constexpr std::array<std::string_view, 1> kWordKey{"word"};

struct WrittenForm {
  Form form;
  Position position;
  bool after_arrow = false;
};

using WrittenDerivation = std::vector<WrittenForm>;

[[nodiscard]] WrittenDerivation forms_in(TextForm& text, const GrammarMachine& given);
[[nodiscard]] bool is_word(const Form& form);
[[nodiscard]] Tree tree_of(const GrammarMachine& given, const Derivation& derivation);

class DerivationChecker {
 public:
  DerivationChecker(const GrammarMachine& given, Order order)
      : grammar_(given.grammar()), writer_(grammar_, given.alphabet()), rules_(grammar_), order_(order) {}

  /// Without a goal, any word will do.
  ChainCheck check(const WrittenDerivation& forms, const std::optional<Form>& goal);

 private:
  [[nodiscard]] Message fault_in(const StepReading& reading) const;
  bool may_lead_to(const Form& form, const Form& goal);
  void add_point_of_no_return(const WrittenDerivation& forms, const Form& goal, ChainCheck& check);

  const Grammar& grammar_;
  GrammarWriter writer_;
  RuleBook rules_;
  Order order_;
  Budget budget_{kStepsBudget};
};

}  // namespace nerode::context_free
