#include "checkers/sets/expression.h"

#include "checkers/sets/evaluator.h"
#include "checkers/sets/parser.h"

namespace nerode {

/// Its variables are the number parameters and then the word parameters.
struct Expression::Parsed {
  sets::Terms terms;
  sets::TermId root;

  [[nodiscard]] sets::Values values_of(const Arguments& arguments) const {
    sets::Values values(terms);
    std::ranges::copy(arguments.numbers, values.numbers.begin());
    std::ranges::copy_backward(arguments.words, values.words.end());
    return values;
  }
};

Expression::Expression(std::string_view text, Type type, const Parameters& parameters,
                       const Alphabet& alphabet) {
  using Goal = sets::Parser::Goal;
  std::vector<sets::Variable> variables;
  variables.reserve(parameters.numbers.size() + parameters.words.size());
  for (const std::string& name : parameters.numbers) variables.push_back({name, sets::Type::kNumber});
  for (const std::string& name : parameters.words) variables.push_back({name, sets::Type::kWord});
  const Goal goal = type == Type::kNumber ? Goal::kNumber
                    : type == Type::kWord ? Goal::kWord
                                          : Goal::kCondition;
  sets::Parser parser(text, alphabet, std::nullopt);
  const sets::TermId root = parser.read_expression(goal, std::move(variables));
  parsed_ = std::make_shared<const Parsed>(Parsed{parser.terms(), root});
}

std::optional<Number> Expression::number(const Arguments& arguments, Budget& budget) const {
  const sets::Values values = parsed_->values_of(arguments);
  return sets::Evaluator(parsed_->terms, values, budget).number(parsed_->root);
}

std::optional<Word> Expression::word(const Arguments& arguments, Budget& budget) const {
  const sets::Values values = parsed_->values_of(arguments);
  Word storage;
  const std::optional<WordView> word =
      sets::Evaluator(parsed_->terms, values, budget).word(parsed_->root, storage);
  if (!word) return std::nullopt;
  return Word(word->begin(), word->end());
}

bool Expression::uses(std::string_view name) const {
  const std::vector<sets::Variable>& variables = parsed_->terms.variables;
  const auto index = std::ranges::find(variables, name, &sets::Variable::name) - variables.begin();
  return sets::includes(parsed_->terms[parsed_->root].variables, static_cast<std::uint32_t>(index));
}

bool Expression::holds(const Arguments& arguments, Budget& budget) const {
  const sets::Values values = parsed_->values_of(arguments);
  return sets::Evaluator(parsed_->terms, values, budget).holds(parsed_->root);
}

}  // namespace nerode
