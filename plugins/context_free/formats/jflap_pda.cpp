#include "plugins/context_free/formats/jflap_pda.h"

#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/stack_names.h"

namespace nerode::context_free {

Pda read_jflap_pda(const JflapFile& file, Reading& reading) {
  const JflapStates states(file, file.automaton(), reading);
  Pda pda{.acceptance = reading.convention(kPdaAccept).value_or(Acceptance::kFinalState)};
  for (const JflapStates::State& state : states.all()) {
    pda.states.push_back({state.name, state.position, state.accepting});
  }
  StackNames names;
  pda.initial_stack = {names.add("Z", {})};
  for (const pugi::xml_node node : file.automaton().children("transition")) {
    const Position position = file.position(node);
    const auto text_of = [&](const char* field) {
      return intended_text(jflap_field(node, field), position, reading);
    };
    const auto stack_word = [&](const std::string& text) {
      StackWord word;
      for (const std::string_view character : characters(text))
        word.push_back(names.add(character, position));
      return word;
    };
    pda.moves.push_back({states.end_of(node, "from"), reading.word(text_of("read"), position),
                         stack_word(text_of("pop")), states.end_of(node, "to"), stack_word(text_of("push")),
                         position});
  }
  pda.start = states.start();
  pda.stack_symbols = names.all();
  if (pda.acceptance != Acceptance::kEmptyStack && std::ranges::none_of(pda.states, &Pda::State::accepting)) {
    reading.note(warning_at({}, say::kJflapPdaWithoutFinal()));
  }
  merge_repeats(pda);
  return pda;
}

}  // namespace nerode::context_free
