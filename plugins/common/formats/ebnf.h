#pragma once

#include <vector>

#include "plugins/common/formats/ebnf_roles.h"
#include "plugins/common/formats/vocabulary.h"

namespace nerode {

/// Writes EBNF out as plain rules. Choices are multiplied out while that stays small, so that a linear rule
/// stays linear. A repetition, or a large choice, becomes a new variable with rules of its own.
class EbnfExpander {
 public:
  EbnfExpander(Vocabulary& vocabulary, Reading& reading) : vocabulary_(vocabulary), reading_(reading) {}

  /// Adds the rules of one line. Fails past the limits on rules and nesting, and at an unclear ellipsis.
  void expand(const Form& left, const RuleLine& line, const EbnfRoles& roles, std::vector<Rule>& rules);

  /// The rules of the new variables. They belong behind the others, since the first rule names the start.
  [[nodiscard]] const std::vector<Rule>& helper_rules() const { return helper_rules_; }

 private:
  using Forms = std::vector<Form>;
  struct Alternative {
    Forms forms;
    Position position;
  };

  [[nodiscard]] bool is_at(EbnfRole role) const { return at_ < roles_.size() && roles_[at_] == role; }
  [[nodiscard]] bool is_at_postfix() const;
  [[nodiscard]] bool is_at_end_of_alternative() const;
  [[nodiscard]] Position position() const;
  void advance();
  void check_rule_count(std::size_t more) const;

  std::vector<Alternative> alternatives(std::size_t depth);
  Alternative sequence(std::size_t depth);
  Forms symbols(Forms& before);
  Forms range();
  Forms bracketed(std::size_t depth);
  Forms symbol_class();
  Forms with_postfix(Forms operand, std::size_t from);
  Forms repeated(Forms operand, EbnfRole how, std::size_t from);
  Forms left_out(const std::vector<Alternative>& before, const Alternative& after, Position dots);
  void concatenate(Forms& front, Forms back, std::size_t from);
  Item new_variable(std::size_t from);
  Forms as_variable(Forms forms, std::size_t from);

  Vocabulary& vocabulary_;
  Reading& reading_;
  std::vector<Rule> helper_rules_;
  std::size_t helpers_ = 0;
  // The line in work.
  Atoms atoms_;
  std::span<const EbnfRole> roles_;
  std::size_t at_ = 0;
  /// The rules so far, with those that wait in open brackets.
  std::size_t rule_count_ = 0;
};

}  // namespace nerode
