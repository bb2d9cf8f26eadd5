#pragma once

#include <set>

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"

namespace nerode::context_free {

/// Which variable a step must replace.
enum class Order { kAny, kLeftmost, kRightmost };

/// What a step from one sentential form to the next amounts to.
struct StepReading {
  /// From worst to best.
  enum class Fit { kNoReplacement, kNoRule, kWrongOrder, kSound };

  Fit fit = Fit::kNoReplacement;
  /// The replacement that it makes, unless there is none.
  Rule rule;
};

/// A grammar's rules, for looking up.
class RuleBook {
 public:
  explicit RuleBook(const Grammar& grammar);

  [[nodiscard]] bool contains(const Rule& rule) const { return rules_.contains({rule.left, rule.right}); }

  /// A step can be read in several ways, as SS ⇒ SSS can. This is the reading that fits best.
  [[nodiscard]] StepReading read_step(const Form& from, const Form& to, Order order, Budget& budget) const;

 private:
  std::set<std::pair<Form, Form>> rules_;
};

[[nodiscard]] Form form_of_word(WordView word);

/// Whether the word can be derived from the form.
[[nodiscard]] bool leads_to(const Grammar& grammar, const Form& form, WordView word, Budget& budget);

}  // namespace nerode::context_free
