#include "plugins/context_free/topic/topic.h"

#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/jflap_grammar.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/closure.h"
#include "plugins/context_free/topic/comparison.h"
#include "plugins/context_free/topic/pda_formats.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::context_free {
namespace {

MachinePtr machine_for(Grammar grammar, Reading& reading) {
  const auto rule = std::ranges::find_if_not(grammar.rules, &Rule::is_context_free);
  if (rule != grammar.rules.end()) {
    const GrammarWriter writer(grammar, reading.alphabet());
    throw WrongForm(error_at(rule->position, say::kRuleNotContextFree(writer.rule(*rule))));
  }
  note_unfinished_variables(grammar, reading);
  return std::make_shared<GrammarMachine>(reading.alphabet(), std::move(grammar));
}

template <LeftSides Sides>
MachinePtr read_text(std::string_view text, Reading& reading) {
  return machine_for(read_grammar_text(text, Sides, reading), reading);
}

MachinePtr read_jflap(const JflapFile& file, Reading& reading) {
  return machine_for(read_jflap_grammar(file, reading), reading);
}

/// Those of the regular topic, with grammars read as context-free ones, and those of PDAs.
MachineFormats list_formats() {
  MachineFormats all = regular::formats();
  for (TextFormat& format : all.text) {
    if (has(format.types, "grammar")) format.read = read_text<LeftSides::kEither>;
    if (has(format.types, "cfg")) format.read = read_text<LeftSides::kNames>;
  }
  for (JflapFormat& format : all.jflap) {
    if (format.type == "grammar") format.read = read_jflap;
  }
  add_pda_formats(all);
  all.tools = &tool_formats();
  return all;
}

std::optional<Grammar> substituted_grammar(const Grammar& grammar, const std::vector<LanguagePtr>& languages,
                                           Budget& budget) {
  std::vector<Grammar> substitutes;
  for (const LanguagePtr& language : languages) {
    std::optional<Grammar> substitute = as_grammar(*language, budget);
    if (!substitute) return std::nullopt;
    substitutes.push_back(std::move(*substitute));
  }
  return substituted(grammar, substitutes, budget);
}

std::optional<Grammar> grammar_for(const Operation& operation, Budget& budget) {
  const std::optional<Grammar> first = as_grammar(*operation.first, budget);
  if (!first) return std::nullopt;
  switch (operation.op) {
    case Operator::kUnion:
    case Operator::kConcat: {
      const std::optional<Grammar> second = as_grammar(*operation.second, budget);
      if (!second) return std::nullopt;
      return (operation.op == Operator::kUnion ? united : concatenated)(*first, *second, budget);
    }
    case Operator::kIntersection: {
      if (const auto nfa = as_nfa(*operation.second, budget)) return intersected(*first, *nfa, budget);
      const std::optional<regular::Nfa> nfa = as_nfa(*operation.first, budget);
      const std::optional<Grammar> second = as_grammar(*operation.second, budget);
      if (!nfa || !second) return std::nullopt;
      return intersected(*second, *nfa, budget);
    }
    case Operator::kDifference: {
      const std::optional<regular::Nfa> nfa = as_nfa(*operation.second, budget);
      if (!nfa) return std::nullopt;
      return intersected(*first, regular::complemented(*nfa, operation.symbols, budget), budget);
    }
    case Operator::kComplement: {
      const std::optional<regular::Nfa> nfa = as_nfa(*operation.first, budget);
      if (!nfa) return std::nullopt;
      return grammar_of(regular::complemented(*nfa, operation.symbols, budget), budget);
    }
    case Operator::kStar:
      return starred(*first, budget);
    case Operator::kReverse:
      return reversed(*first, budget);
    case Operator::kInverseHomomorphism:
      return mapped_back(*first, operation.image_symbols, operation.images, budget);
    case Operator::kSubstitution:
      return substituted_grammar(*first, operation.substitutes, budget);
    case Operator::kHomomorphism:
      break;
  }
  return mapped(*first, operation.images, budget);
}

LanguagePtr construct(const Operation& operation, Budget& budget) {
  if (LanguagePtr still_regular = regular::topic().construct(operation, budget)) return still_regular;
  std::optional<Grammar> grammar =
      budget.attempt(kOperationBudget, [&](Budget& share) { return grammar_for(operation, share); })
          .value_or(std::nullopt);
  return grammar ? std::make_shared<ContextFreeMachine>(Alphabet(), std::move(*grammar)) : nullptr;
}

Comparison compare(const LanguageTask& task, const Machine& answer) {
  return compare_context_free(task, answer, Proofs::kTry);
}

}  // namespace

const MachineFormats& formats() {
  static const MachineFormats all = list_formats();
  return all;
}

const Topic& topic() {
  static const Topic context_free{.formats = formats(),
                                  .construct = construct,
                                  .compare = compare,
                                  .draw = draw,
                                  .tutor = &tutor(),
                                  .converter = &converter()};
  return context_free;
}

}  // namespace nerode::context_free
