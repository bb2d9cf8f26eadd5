#include "plugins/context_free/formats/stack_names.h"

#include "checkers/formats/phrases.h"
#include "checkers/formats/reading.h"
#include "checkers/support/limits.h"
#include "checkers/text/unicode.h"

namespace nerode::context_free {

StackSymbol StackNames::add(std::string_view name, Position position) {
  check_name(name, position);
  const StackSymbol symbol = all_.add(name);
  if (all_.size() > limits::kSymbols) fail(position, say::kTooMany(limits::kSymbols, say::kSymbols()));
  return symbol;
}

void StackNames::learn(std::string_view name, Position position) {
  add(name, position);
  known_.add(name);
}

std::vector<std::string_view> StackNames::pieces_of(std::string_view text) const {
  std::vector<std::string_view> pieces;
  if (names_empty_word(text) && !known_.contains(text)) return pieces;
  while (!text.empty()) {
    std::size_t size = first_character(text).size();
    for (std::size_t end = size; end <= text.size() && known_.has_prefix(text.substr(0, end)); ++end) {
      if (known_.contains(text.substr(0, end))) size = end;
    }
    const std::string_view piece = text.substr(0, size);
    if (known_.contains(piece) || !names_empty_word(piece)) pieces.push_back(piece);
    text.remove_prefix(size);
  }
  return pieces;
}

bool StackNames::explains(std::string_view text) const {
  return std::ranges::all_of(pieces_of(text), [&](std::string_view piece) { return known_.contains(piece); });
}

StackWord StackNames::split(std::string_view text, Position position) {
  StackWord word;
  for (const std::string_view piece : pieces_of(text)) word.push_back(add(piece, position));
  return word;
}

}  // namespace nerode::context_free
