#include "plugins/common/formats/tools/tool_formats.h"

#include <array>
#include <functional>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/common/formats/tools/sketched_grammar.h"
#include "plugins/context_free/formats/conventions.h"
#include "plugins/context_free/formats/stack_names.h"
#include "plugins/context_free/machines/grammar_machine.h"
#include "plugins/context_free/topic/pda_formats.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::context_free {
namespace {

using tools::Sketch;

constexpr auto kUsualBottoms = std::to_array<std::string_view>({"z", "z0", "z₀", "#", "$", "⊥", "k0"});

/// A drawing shows its bottom symbol only by popping one that nothing has pushed.
StackWord implied_bottom(const Pda& pda, Reading& reading) {
  std::vector<bool> pushed(pda.stack_symbols.size());
  for (const Pda::Move& move : pda.moves) {
    for (const StackSymbol symbol : move.push) pushed[symbol] = pushed[symbol] || !has(move.pop, symbol);
  }
  const bool needs_one = std::ranges::none_of(
      pda.moves, [&](const Pda::Move& move) { return move.from == pda.start && move.pop.empty(); });
  std::vector<StackSymbol> candidates;
  for (const Pda::Move& move : pda.moves) {
    if (move.pop.empty()) continue;
    // A machine that cannot start without one pops it first, and may push it again later.
    if (needs_one ? move.from == pda.start : !pushed[move.pop.back()]) candidates.push_back(move.pop.back());
  }
  sort_unique(candidates);
  const auto narrow = [&](auto keeps) {
    if (std::ranges::any_of(candidates, keeps)) std::erase_if(candidates, std::not_fn(keeps));
  };
  const auto is_usual = [&](StackSymbol symbol) {
    return has(kUsualBottoms, tools::bare_name(pda.stack_symbols[symbol]));
  };
  narrow([&](StackSymbol symbol) { return !pushed[symbol]; });
  narrow(is_usual);
  if (candidates.empty() || (!needs_one && !is_usual(candidates.front()))) return {};
  std::vector<std::string> names;
  names.reserve(candidates.size());
  for (const StackSymbol symbol : candidates) names.push_back('`' + pda.stack_symbols[symbol] + '`');
  if (names.size() > 1) fail({}, say::kToolBottomUnknown(list_of(names)));
  reading.note(note_at({}, say::kToolBottomAssumed(pda.stack_symbols[candidates.front()])));
  return candidates;
}

MachinePtr build_pda(const Sketch& sketch, Reading& reading) {
  introduce_symbols(sketch, reading);
  Pda pda{.start = sketch.only_start(),
          .acceptance = sketch.convention(kPdaAccept, reading).value_or(Acceptance::kFinalState)};
  for (const Sketch::State& state : sketch.states)
    pda.states.push_back({state.name, state.position, state.accepting});
  StackNames names;
  const auto is_nothing = [](std::string_view text) { return text.empty() || names_empty_word(text); };
  std::optional<std::string_view> bottom = sketch.stack_bottom;
  if (sketch.drawn) bottom = reading.convention(kStackBottom);
  if (bottom && !is_nothing(*bottom)) {
    names.learn(*bottom, {});
    pda.initial_stack = {names.add(*bottom, {})};
  }
  for (const Sketch::Move& move : sketch.moves) {
    if (!is_nothing(move.pop)) names.learn(move.pop, move.position);
  }
  for (const Sketch::Move& move : sketch.moves) {
    Pda::Move& built =
        pda.moves.emplace_back(Pda::Move{move.from, input_of(move, reading), {}, move.to, {}, move.position});
    if (!is_nothing(move.pop)) built.pop = {names.add(move.pop, move.position)};
    for (const std::string& text : move.write) {
      if (is_nothing(text)) continue;
      append(built.push,
             sketch.drawn ? names.split(text, move.position) : StackWord{names.add(text, move.position)});
    }
  }
  pda.stack_symbols = names.all();
  if (sketch.drawn && !bottom) pda.initial_stack = implied_bottom(pda, reading);
  if (pda.acceptance != Acceptance::kEmptyStack && std::ranges::none_of(pda.states, &Pda::State::accepting)) {
    reading.note(warning_at({}, say::kToolNoAccepting()));
  }
  merge_repeats(pda);
  return machine_of(std::move(pda), reading);
}

MachinePtr build_grammar(const Sketch& sketch, Reading& reading) {
  Grammar grammar = grammar_in(sketch, reading);
  note_unfinished_variables(grammar, reading);
  return std::make_shared<GrammarMachine>(reading.alphabet(), std::move(grammar));
}

}  // namespace

const ToolFormats& tool_formats() {
  static const ToolFormats all = [] {
    ToolFormats formats = regular::tool_formats();
    formats.grammar = build_grammar;
    formats.pushdown = build_pda;
    return formats;
  }();
  return all;
}

}  // namespace nerode::context_free
