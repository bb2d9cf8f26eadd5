#include "plugins/context_free/formats/pda_formats.h"

#include "plugins/context_free/catalogue.h"
#include "plugins/context_free/formats/jflap_pda.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/context_free/machines/pda_machine.h"

namespace nerode::context_free {
namespace {

/// A symbol that is popped and never gets onto the stack is mostly a slip such as `Z` for `Z0`.
void note_stack_slips(const Pda& pda, Reading& reading) {
  const auto needs_symbol = [&](const Pda::Move& move) {
    return move.from != pda.start || !move.pop.empty();
  };
  if (pda.initial_stack.empty() && !pda.moves.empty() && std::ranges::all_of(pda.moves, needs_symbol)) {
    reading.note(
        warning_at(pda.states[pda.start].position, say::kPdaCannotStart(pda.states[pda.start].name)));
    return;
  }
  std::vector<bool> pushed(pda.stack_symbols.size());
  for (const StackSymbol symbol : pda.initial_stack) pushed[symbol] = true;
  for (const Pda::Move& move : pda.moves) {
    for (const StackSymbol symbol : move.push) pushed[symbol] = true;
  }
  for (const Pda::Move& move : pda.moves) {
    for (const StackSymbol symbol : move.pop) {
      if (!pushed[symbol])
        reading.note(warning_at(move.position, say::kNeverPushed(pda.stack_symbols[symbol])));
      pushed[symbol] = true;
    }
  }
}

template <auto Read, class Input>
MachinePtr read(Input input, Reading& reading) {
  Pda pda = Read(input, reading);
  note_stack_slips(pda, reading);
  return make_pda_machine(std::move(pda), reading.alphabet());
}

}  // namespace

void add_pda_formats(Formats& formats) {
  formats.text.insert(formats.text.begin(),
                      {{"pda", "dpda", "npda", "automaton"}, looks_like_pda, read<read_pda_text>});
  formats.jflap.push_back({"pda", read<read_jflap_pda>});
}

}  // namespace nerode::context_free
