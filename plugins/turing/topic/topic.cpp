#include "plugins/turing/topic/topic.h"

#include <map>

#include "checkers/support/index.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/jflap_grammar.h"
#include "plugins/common/formats/tools/conventions.h"
#include "plugins/common/formats/turing_look.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/turing/formats/conventions.h"
#include "plugins/turing/formats/jflap_machine.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/grammar_check.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/topic/phrases.h"

namespace nerode::turing {
namespace {

/// Grammars of type 0 often use `#` or `[` to mark an end. A form that still has one is no word.
void make_markers_variables(Grammar& grammar, Reading& reading) {
  std::map<Item, Item> variables;
  for (const Rule& rule : grammar.rules) {
    for (const Item item : rule.left) {
      if (item.is_variable() || item.index() < reading.given().size() || variables.contains(item)) continue;
      variables.emplace(item, Item::variable(count_of(grammar.variables)));
      grammar.variables.push_back(reading.alphabet().name(item.index()));
      reading.note(note_at(rule.position, say::kMarkerIsVariable(grammar.variables.back())));
    }
  }
  const auto replace = [&](Item& item) {
    if (const auto found = variables.find(item); found != variables.end()) item = found->second;
  };
  for (Rule& rule : grammar.rules) {
    std::ranges::for_each(rule.left, replace);
    std::ranges::for_each(rule.right, replace);
  }
}

MachinePtr machine_for(Grammar grammar, Reading& reading) {
  if (!reading.is_open()) make_markers_variables(grammar, reading);
  if (!std::ranges::all_of(grammar.rules, &Rule::is_context_free)) {
    return std::make_shared<UnrestrictedGrammar>(reading.alphabet(), std::move(grammar));
  }
  note_unfinished_variables(grammar, reading);
  return std::make_shared<context_free::GrammarMachine>(reading.alphabet(), std::move(grammar));
}

template <LeftSides Sides>
MachinePtr read_grammar(std::string_view text, Reading& reading) {
  return machine_for(read_grammar_text(text, Sides, reading), reading);
}

MachinePtr read_drawn_grammar(const JflapFile& file, Reading& reading) {
  return machine_for(read_jflap_grammar(file, reading), reading);
}

template <auto Read, class Input>
MachinePtr read_turing_machine(Input input, Reading& reading) {
  return std::make_shared<TuringMachine>(Read(input, reading));
}

MachineFormats list_formats() {
  MachineFormats all = context_free::formats();
  for (TextFormat& format : all.text) {
    if (has(format.types, "grammar")) format.read = read_grammar<LeftSides::kEither>;
  }
  for (JflapFormat& format : all.jflap) {
    if (format.type == "grammar") format.read = read_drawn_grammar;
  }
  // First, because the other machines would take its moves for theirs.
  all.text.insert(all.text.begin(), {{"tm", "turing", "lba", "automaton"},
                                     looks_like_turing_machine,
                                     read_turing_machine<read_machine_text>});
  all.text.push_back(
      {{"unrestricted-grammar", "csg"}, looks_like_grammar, read_grammar<LeftSides::kSequences>});
  for (const std::string_view type : {"turing", "turingbb"}) {
    all.jflap.push_back({type, read_turing_machine<read_jflap_machine>});
  }
  all.tools = &tool_formats();
  return all;
}

Comparison compare(const LanguageTask& task, const Machine& answer) {
  if (const auto* machine = dynamic_cast<const TuringMachine*>(&answer)) {
    Outcome without_demands;
    return check_language(task, *machine, {.mode = Mode::kRecognize}, without_demands);
  }
  if (const auto* grammar = dynamic_cast<const UnrestrictedGrammar*>(&answer))
    return compare_grammar(task, *grammar);
  return context_free::topic().compare(task, answer);
}

}  // namespace

const MachineFormats& formats() {
  static const MachineFormats all = list_formats();
  return all;
}

std::vector<const ConventionInfo*> conventions() {
  return {&kTape,     &kAccept,       &kBranches,     &kOutput,     &kOutputTape,
          &kInputEnd, &kAcceptStates, &kRejectStates, &kStartState, &kRepeatedRules};
}

const Topic& topic() {
  static const Topic turing{.formats = formats(),
                            .construct = context_free::topic().construct,
                            .compare = compare,
                            .draw = draw,
                            .tutor = &tutor(),
                            .converter = &converter()};
  return turing;
}

}  // namespace nerode::turing
