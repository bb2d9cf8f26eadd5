#include "plugins/common/formats/jflap_grammar.h"

#include "checkers/formats/phrases.h"
#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/phrases.h"

namespace nerode {
namespace {

/// Each capital is a variable, and what lies between them is terminals.
Form read_side(std::string_view field, Position position, NameTable& variables, Reading& reading) {
  const std::string text = intended_text(field, position, reading);
  Form form;
  std::string run;
  const auto end_run = [&] {
    for (const Symbol symbol : reading.word(run, position)) form.push_back(Item::terminal(symbol));
    run.clear();
  };
  for (const std::string_view character : characters(text)) {
    if (is_capital(character)) {
      end_run();
      form.push_back(Item::variable(variables.add(character)));
      continue;
    }
    if (character == "|" && !reading.given().contains("|"))
      reading.note(warning_at(position, say::kJflapBarInRule()));
    run += character;
  }
  end_run();
  return form;
}

}  // namespace

Grammar read_jflap_grammar(const JflapFile& file, Reading& reading) {
  Grammar grammar;
  NameTable variables;
  for (const pugi::xml_node node : file.structure().children("production")) {
    const Position position = file.position(node);
    if (grammar.rules.size() >= limits::kRules) fail(position, say::kTooMany(limits::kRules, say::kRules()));
    Form left = read_side(jflap_field(node, "left"), position, variables, reading);
    if (left.empty()) continue;
    grammar.rules.push_back(
        {std::move(left), read_side(jflap_field(node, "right"), position, variables, reading), position});
  }
  if (grammar.rules.empty()) fail(file.position(file.structure()), say::kNoRules());
  if (!grammar.rules.front().is_context_free()) fail(grammar.rules.front().position, say::kNoStartVariable());
  grammar.start = grammar.rules.front().head();
  grammar.variables = variables.names();
  merge_repeats(grammar);
  return grammar;
}

}  // namespace nerode
