#include "plugins/common/formats/tools/sketched_grammar.h"

#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {

Grammar grammar_in(const tools::Sketch& sketch, Reading& reading) {
  if (sketch.rules.empty()) fail({}, say::kNoRules());
  NameTable variables;
  for (const tools::Sketch::Rule& rule : sketch.rules) variables.add(rule.left.text);
  const auto variable_in = [&](const tools::Sketch::Rule::Part& part) {
    return part.quoted ? std::nullopt : variables.find(part.text);
  };
  const auto is_empty_word = [&](const tools::Sketch::Rule::Part& part) {
    return !part.quoted && names_empty_word(part.text) && !reading.given().contains(part.text);
  };
  // Single characters go first, so that `ab` is read as two symbols wherever it stands.
  for (const tools::Sketch::Rule& rule : sketch.rules) {
    for (const tools::Sketch::Rule::Part& part : rule.right) {
      if (character_count(part.text) == 1 && !variable_in(part) && !is_empty_word(part)) {
        reading.symbol(part.text, rule.left.position);
      }
    }
  }
  Grammar grammar{.variables = variables.names()};
  for (const auto& [left, right] : sketch.rules) {
    Rule rule{{Item::variable(*variables.find(left.text))}, {}, left.position};
    for (const tools::Sketch::Rule::Part& part : right) {
      if (const auto variable = variable_in(part)) {
        rule.right.push_back(Item::variable(*variable));
      } else if (!is_empty_word(part)) {
        for (const Symbol symbol : reading.unit(part.text, left.position))
          rule.right.push_back(Item::terminal(symbol));
      }
    }
    grammar.rules.push_back(std::move(rule));
  }
  merge_repeats(grammar);
  return grammar;
}

}  // namespace nerode
