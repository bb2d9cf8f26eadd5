#include "plugins/context_free/topic/pda_formats.h"

#include "plugins/context_free/formats/jflap_pda.h"
#include "plugins/context_free/formats/pda_text.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/topic/phrases.h"

namespace nerode::context_free {
namespace {

/// Whether there are moves and none can be the first. Says why.
bool note_stuck_start(const Pda& pda, Reading& reading) {
  const Pda::State& start = pda.states[pda.start];
  const auto leaves = [&](const Pda::Move& move) { return move.from == pda.start; };
  const auto applies = [&](const Pda::Move& move) {
    return leaves(move) && (move.pop.empty() || !pda.initial_stack.empty());
  };
  if (pda.moves.empty() || std::ranges::any_of(pda.moves, applies)) return false;
  const Phrase<1>& phrase =
      std::ranges::any_of(pda.moves, leaves) ? say::kPdaCannotStart : say::kStartHasNoMoves;
  reading.note(warning_at(start.position, phrase(start.name)));
  return true;
}

/// Mostly a stray sign, or `e` for ε. A bottom marker may well stay, and so may what a last move pushes.
void note_never_popped(const Pda& pda, Reading& reading) {
  std::vector<bool> popped(pda.stack_symbols.size());
  for (const StackSymbol symbol : pda.initial_stack) popped[symbol] = true;
  for (const Pda::Move& move : pda.moves) {
    for (const StackSymbol symbol : move.pop) popped[symbol] = true;
  }
  for (const Pda::Move& move : pda.moves) {
    const bool lays_bottom = move.from == pda.start && move.pop.empty() && move.read.empty();
    if (!pda.must_empty_stack() && (lays_bottom || pda.states[move.to].accepting)) continue;
    for (const StackSymbol symbol : move.push) {
      if (!popped[symbol])
        reading.note(warning_at(move.position, say::kNeverPopped(pda.stack_symbols[symbol])));
      popped[symbol] = true;
    }
  }
}

/// A symbol that is popped and never gets onto the stack is mostly a slip such as `Z` for `Z0`.
void note_never_pushed(const Pda& pda, Reading& reading) {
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
  return machine_of(Read(input, reading), reading);
}

}  // namespace

MachinePtr machine_of(Pda pda, Reading& reading) {
  if (!note_stuck_start(pda, reading)) {
    note_never_pushed(pda, reading);
    note_never_popped(pda, reading);
  }
  return make_pda_machine(std::move(pda), reading.alphabet());
}

void add_pda_formats(MachineFormats& formats) {
  formats.text.insert(formats.text.begin(),
                      {{"pda", "dpda", "npda", "automaton"}, looks_like_pda, read<read_pda_text>});
  formats.jflap.push_back({"pda", read<read_jflap_pda>});
}

}  // namespace nerode::context_free
