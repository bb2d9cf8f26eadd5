#include "plugins/context_free/topic/writers.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap_writer.h"

namespace nerode::context_free {
namespace {

/// Under `accept:` some names would be taken for prose.
std::vector<std::string> state_names(const Pda& pda) {
  constexpr auto kProse =
      std::to_array<std::string_view>({"empty", "empty-stack", "empty_stack", "emptystack", "both", "leer",
                                       "leerer", "leerem", "leerer-keller", "-", "∅"});
  std::vector<std::string> names;
  NameTable reserved;
  for (const Pda::State& state : pda.states) {
    names.push_back(state.name);
    if (has(kProse, lowercase(state.name))) reserved.add(state.name);
  }
  return spell_states(names, reserved);
}

/// A long name reads back as one symbol only if the machine pops it.
std::vector<std::string> stack_names(const Pda& pda) {
  NameTable popped;
  for (const Pda::Move& move : pda.moves) {
    for (const StackSymbol symbol : move.pop) popped.add(pda.stack_symbols[symbol]);
  }
  const auto is_sign = [](std::string_view name) {
    return name == "⊥" || (name.size() == 1 && !is_control(name) && !is_space(name));
  };
  NameTable characters;
  for (const std::string& name : pda.stack_symbols) characters.add(name);
  // Symbols that are never popped cannot be told apart, so one name serves for all that are long.
  std::string unpopped = "Z";
  for (char32_t code = U'A'; characters.contains(unpopped) || !is_plain_name(unpopped); ++code)
    unpopped = to_utf8(code);
  characters = {};
  characters.add(unpopped);
  std::vector<std::string> names = distinct_names(
      pda.stack_symbols, characters,
      [&](std::string_view name) { return is_plain_name(name) || is_sign(name); },
      [](std::string_view name) { return plain_name(name).empty() ? "X" : plain_name(name); });
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!popped.contains(pda.stack_symbols[i]) && character_count(names[i]) > 1) names[i] = unpopped;
    if (!is_plain_name(names[i]) && names[i] != "⊥") names[i] = spell_symbol(names[i]);
  }
  return names;
}

std::string spelled(const StackWord& word, const std::vector<std::string>& names, std::string_view between) {
  std::vector<std::string_view> pieces;
  for (const StackSymbol symbol : word) pieces.push_back(names[symbol]);
  const std::string text = join(pieces, between);
  return names_empty_word(text) ? join(pieces, " ") : text;
}

std::string acceptance_lines(const Pda& pda, const std::vector<std::string>& states, Headers headers) {
  std::vector<std::string> accepting;
  for (PdaState state = 0; state < states.size() && pda.acceptance != Acceptance::kEmptyStack; ++state) {
    if (pda.states[state].accepting) accepting.push_back(states[state]);
  }
  if (pda.acceptance == Acceptance::kEmptyStack) return header_line("accept", {"empty-stack"});
  const bool both = pda.acceptance == Acceptance::kBoth;
  return header_line("accept", accepting) + (both || headers == Headers::kWritten
                                                 ? header_line("pda_accept", {both ? "both" : "final-state"})
                                                 : "");
}

}  // namespace

std::string write_pda(const Pda& pda, const Alphabet& alphabet, Headers headers) {
  const std::vector<std::string> states = state_names(pda);
  const std::vector<std::string> stack = stack_names(pda);
  const auto stack_word = [&](const StackWord& word, std::string_view between) {
    return word.empty() ? "ε" : spelled(word, stack, between);
  };
  std::vector<bool> known(states.size());
  std::vector<bool> entered(states.size());
  for (const Pda::Move& move : pda.moves) known[move.from] = entered[move.to] = true;
  for (PdaState state = 0; state < states.size(); ++state) {
    if (entered[state] && pda.states[state].accepting && pda.acceptance != Acceptance::kEmptyStack)
      known[state] = true;
  }
  std::string text = opening_lines("pda", alphabet, headers);
  if (has(known, false)) text += header_line("states", states);
  text += header_line("start", {states[pda.start]});
  if (!pda.initial_stack.empty()) text += header_line("stack", {stack_word(pda.initial_stack, " ")});
  text += acceptance_lines(pda, states, headers);
  const auto is_short = [](const std::string& name) { return character_count(name) == 1; };
  const std::string_view between = std::ranges::all_of(stack, is_short) ? "" : " ";
  for (const Pda::Move& move : pda.moves) {
    std::string read;
    for (const Symbol symbol : move.read) read += alphabet.name(symbol);
    text += join(std::array{states[move.from], read.empty() ? spell_empty_word(alphabet) : spell_symbol(read),
                            stack_word(move.pop, " "), std::string("->"), states[move.to],
                            stack_word(move.push, between)},
                 " ") +
            '\n';
  }
  return text;
}

std::string write_jflap(const Pda& pda, const Alphabet& alphabet) {
  // JFLAP starts with Z. That is the PDA's own bottom symbol, or else lies below all and is never popped.
  NameTable taken;
  taken.add("Z");
  std::vector<std::string> stack =
      jflap_characters(pda.stack_symbols, taken, [](std::string_view name) { return is_jflap_symbol(name); });
  if (!pda.initial_stack.empty()) stack[pda.initial_stack.back()] = "Z";
  const auto field = [&](const char* name, const StackWord& word) {
    JflapField result{name};
    for (const StackSymbol symbol : word) result.text += stack[symbol];
    return result;
  };
  JflapDiagram diagram{.type = "pda", .start = pda.start};
  NameTable states;
  for (const Pda::State& state : pda.states)
    diagram.states.push_back({fresh_name(state.name, states), state.accepting});
  if (pda.initial_stack.size() > 1) {
    diagram.start = count_of(diagram.states);
    diagram.states.push_back({fresh_name("s", states)});
    diagram.transitions.push_back(
        {diagram.start, pda.start, {{"read"}, {"pop", "Z"}, field("push", pda.initial_stack)}});
  }
  for (const Pda::Move& move : pda.moves) {
    JflapField read{"read"};
    for (const Symbol symbol : move.read) read.text += jflap_symbol(alphabet.name(symbol));
    diagram.transitions.push_back(
        {move.from, move.to, {read, field("pop", move.pop), field("push", move.push)}});
  }
  return write_jflap_diagram(diagram);
}

}  // namespace nerode::context_free
