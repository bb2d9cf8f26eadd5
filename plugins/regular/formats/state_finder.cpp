#include "plugins/regular/formats/state_finder.h"

#include "checkers/feedback/diagnostic.h"
#include "checkers/grading/phrases.h"
#include "checkers/support/limits.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

/// Names such as `{p,q}` are kept without the space after a comma.
std::string compact(std::string_view text) {
  std::vector<std::string_view> pieces = split(unquoted(text), ',');
  for (std::string_view& piece : pieces) piece = trim(piece);
  return join(pieces, ",");
}

/// The `1` of `q1`, or nothing.
std::string_view number_in(std::string_view plain) {
  const std::string_view rest = plain.substr(first_character(plain).size());
  return is_letter(plain) && parse_natural(rest) ? rest : std::string_view();
}

}  // namespace

std::string plain_spelling(std::string_view name) {
  const std::string small = lowercase(name);
  std::string plain;
  for (const std::string_view character : characters(small)) {
    if (const auto digit = subscript_digit(character)) {
      plain += *digit;
    } else if (character != "_" && character != "{" && character != "}") {
      plain += character;
    }
  }
  return plain;
}

StateFinder::StateFinder(const std::vector<std::string>& names) {
  const auto add = [&](const std::string& spelling, State state) {
    if (spelling.empty()) return;
    const auto [entry, is_new] = spellings_.emplace(spelling, state);
    if (!is_new) entry->second.reset();
    pieces_.add(spelling);
  };
  for (const std::string& name : names) {
    const State state = exact_.add(name);
    const std::string plain = plain_spelling(compact(name));
    add(plain, state);
    add(std::string(number_in(plain)), state);
  }
}

bool StateFinder::is_name(std::string_view text) const {
  return exact_.contains(text) || exact_.contains(compact(text));
}

std::optional<State> StateFinder::find(std::string_view text) const {
  if (const auto state = exact_.find(unquoted(text))) return state;
  const std::string name = compact(text);
  if (const auto state = exact_.find(name)) return state;
  const auto found = spellings_.find(plain_spelling(name));
  return found == spellings_.end() ? std::nullopt : found->second;
}

std::optional<StateSet> StateFinder::find_run(std::string_view text) const {
  if (const auto state = find(text)) return StateSet{*state};
  if (text.size() > limits::kNameBytes) return std::nullopt;
  const std::string plain = plain_spelling(text);
  const Segmentation split = segment(plain, pieces_);
  if (split.ambiguous() || split.parts.empty()) return std::nullopt;
  StateSet states;
  for (const std::string_view part : split.parts) {
    const auto state = find(part);
    // `q11` is more likely a state that does not exist than q1 twice.
    if (!state || has(states, *state)) return std::nullopt;
    states.push_back(*state);
  }
  return states;
}

std::optional<StateSet> StateFinder::find_set(Snippet text) const {
  if (is_name(text.text)) return StateSet{*find(text.text)};
  // The name `q_{0,1}` for the set of q0 and q1.
  const std::size_t index = text.text.find("_{");
  const bool is_indexed = index != std::string_view::npos && is_letter(text.text) && !find(text.text) &&
                          inside_brackets(text.from(index + 1));
  const std::vector<Snippet> members = members_of_set(is_indexed ? text.from(index + 1) : text);
  StateSet states;
  for (const Snippet& member : members) {
    const std::optional<StateSet> run = find_run(member.text);
    if (!run || (run->size() > 1 && members.size() > 1)) return std::nullopt;
    append(states, *run);
  }
  sort_unique(states);
  return states;
}

State StateFinder::state(Snippet text) const {
  if (const auto found = find(text.text)) return *found;
  fail(text.position, say::kNoGivenState(abbreviated(text.text), list_of(names())));
}

StateSet StateFinder::set(Snippet text) const {
  if (std::optional<StateSet> found = find_set(text)) return std::move(*found);
  StateSet states;
  for (const Snippet& member : members_of_set(text)) states.push_back(state(member));
  sort_unique(states);
  return states;
}

Symbol symbol_named(Snippet text, const Alphabet& alphabet) {
  for (const std::string_view name : {text.text, unquoted(text.text)}) {
    if (const auto symbol = alphabet.find(name)) return *symbol;
  }
  fail(text.position, say::kSymbolForeign(abbreviated(text.text), alphabet.show_symbols()));
}

}  // namespace nerode::regular
