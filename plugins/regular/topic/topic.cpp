#include "plugins/regular/topic/topic.h"

#include "checkers/equivalence/bounded.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/equivalence/task.h"
#include "checkers/formats/text_form.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/jflap_grammar.h"
#include "plugins/regular/formats/automaton_text.h"
#include "plugins/regular/formats/jflap.h"
#include "plugins/regular/formats/regex_text.h"
#include "plugins/regular/formats/transducer_text.h"
#include "plugins/regular/machines/automaton_machine.h"
#include "plugins/regular/machines/linear_grammar_machine.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/regex_machine.h"
#include "plugins/regular/machines/transducer_machine.h"
#include "plugins/regular/theory/budgets.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/topic/phrases.h"

namespace nerode::regular {
namespace {

/// Names the rule that is not regular, or the two that are regular in different ways.
[[noreturn]] void fail_not_regular(const Grammar& grammar, const Alphabet& alphabet) {
  const GrammarWriter writer(grammar, alphabet);
  for (const Rule& rule : grammar.rules) {
    if (!is_linear(rule, Side::kRight) && !is_linear(rule, Side::kLeft)) {
      throw WrongForm(error_at(rule.position, say::kRuleNotRegular(writer.rule(rule))));
    }
  }
  const auto first_not = [&](Side side) -> const Rule& {
    return *std::ranges::find_if_not(grammar.rules, [&](const Rule& rule) { return is_linear(rule, side); });
  };
  const Rule& right = first_not(Side::kLeft);
  const Rule& left = first_not(Side::kRight);
  throw WrongForm(error_at(std::max(right.position, left.position),
                           say::kSidesMixed(writer.rule(right), writer.rule(left))));
}

MachinePtr machine_for(Grammar grammar, Reading& reading) {
  const std::optional<Side> side = linear_side(grammar);
  if (!side) fail_not_regular(grammar, reading.alphabet());
  note_unfinished_variables(grammar, reading);
  return std::make_shared<LinearGrammarMachine>(std::move(grammar), *side, reading.alphabet());
}

MachinePtr machine_for(Automaton automaton, Reading& reading) {
  return std::make_shared<AutomatonMachine>(std::move(automaton), reading.alphabet());
}

MachinePtr machine_for(WrittenRegex regex, Reading& reading) {
  return std::make_shared<RegexMachine>(std::move(regex), reading.alphabet());
}

MachinePtr machine_for(Transducer transducer, Reading& reading) {
  return make_transducer_machine(std::move(transducer), reading);
}

template <auto Read, class Input>
MachinePtr read(Input input, Reading& reading) {
  return machine_for(Read(input, reading), reading);
}

template <LeftSides Sides>
MachinePtr read_grammar(std::string_view text, Reading& reading) {
  return machine_for(read_grammar_text(text, Sides, reading), reading);
}

bool looks_like_regex(std::string_view text) {
  return !contains_arrow(text);
}

LanguagePtr construct(const Operation& operation, Budget& budget) {
  const auto* first = dynamic_cast<const RegularMachine*>(operation.first.get());
  const auto* second = dynamic_cast<const RegularMachine*>(operation.second.get());
  if (first == nullptr || (operation.second && second == nullptr)) return nullptr;
  std::vector<Nfa> substitutes;
  for (const LanguagePtr& language : operation.substitutes) {
    const auto* substitute = dynamic_cast<const RegularMachine*>(language.get());
    if (substitute == nullptr) return nullptr;
    substitutes.push_back(substitute->nfa());
  }
  const auto build = [&]() -> Nfa {
    const Nfa& nfa = first->nfa();
    switch (operation.op) {
      case Operator::kUnion:
        return united(nfa, second->nfa());
      case Operator::kIntersection:
        return intersected(nfa, second->nfa(), budget);
      case Operator::kDifference:
        return intersected(nfa, complemented(second->nfa(), operation.symbols, budget), budget);
      case Operator::kComplement:
        return complemented(nfa, operation.symbols, budget);
      case Operator::kConcat:
        return concatenated(nfa, second->nfa());
      case Operator::kStar:
        return starred(nfa);
      case Operator::kReverse:
        return reversed(nfa);
      case Operator::kInverseHomomorphism:
        return mapped_back(nfa, operation.images, budget);
      case Operator::kSubstitution:
        return substituted(nfa, substitutes, budget);
      case Operator::kHomomorphism:
        break;
    }
    return mapped(nfa, operation.images, budget);
  };
  Nfa result = trimmed(build());
  constexpr std::uint64_t kCostOfKeeping = 32;
  budget.spend(result.size() * kCostOfKeeping);
  return std::make_shared<RegularMachine>(Alphabet(), std::move(result));
}

bool needs_slices(const Language& reference) {
  return dynamic_cast<const RegularMachine*>(&reference) == nullptr;
}

Comparison compare(const LanguageTask& task, const Machine& answer) {
  reject_transducer(answer);
  if (needs_slices(*task.reference)) return compare_bounded(task, answer);
  const Nfa& ours = dynamic_cast<const RegularMachine&>(*task.reference).nfa();
  const Nfa& theirs = dynamic_cast<const RegularMachine&>(answer).nfa();
  Budget budget(std::min(scaled(kComparisonBudget, task.settings.effort), kLargestComparisonBudget));
  const Differences found =
      task.ignore_empty_word
          ? compare_languages(without_empty_word(theirs, budget), without_empty_word(ours, budget), budget)
          : compare_languages(theirs, ours, budget);
  Comparison comparison{found.left.witness, found.right.witness, {Certainty::kProved}, say::kByAutomata()};
  if (!found.settled()) comparison.left_open = say::kOutOfBudget();
  return comparison;
}

MachineFormats list_formats() {
  MachineFormats all;
  all.text = {
      {{"transducer", "mealy", "moore"}, looks_like_transducer, read<read_transducer_text>},
      {{"dfa", "nfa", "fa", "automaton"}, looks_like_machine, read<read_automaton_text>},
      {{"grammar"}, looks_like_grammar, read_grammar<LeftSides::kEither>},
      {{"regular-grammar", "cfg"}, looks_like_grammar, read_grammar<LeftSides::kNames>},
      {{"regex", "re"}, looks_like_regex, read<read_regex_text>},
  };
  all.jflap = {
      {"fa", read<read_jflap_automaton>},     {"re", read<read_jflap_regex>},
      {"grammar", read<read_jflap_grammar>},  {"mealy", read<read_jflap_transducer>},
      {"moore", read<read_jflap_transducer>},
  };
  all.tools = &tool_formats();
  return all;
}

}  // namespace

MachinePtr machine_of(Grammar grammar, Reading& reading) {
  return machine_for(std::move(grammar), reading);
}

const MachineFormats& formats() {
  static const MachineFormats all = list_formats();
  return all;
}

const Topic& topic() {
  static const Topic regular{
      .formats = formats(),
      .construct = construct,
      .compare = compare,
      .needs_slices = needs_slices,
      .draw = draw,
      .tutor = &tutor(),
      .converter = &converter(),
  };
  return regular;
}

}  // namespace nerode::regular
