#include "checkers/formats/reading.h"

#include "checkers/formats/phrases.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/words/segment.h"

namespace nerode {

Reading::Reading(Alphabet alphabet, Symbols symbols, Conventions conventions)
    : given_(alphabet),
      alphabet_(std::move(alphabet)),
      symbols_(symbols),
      conventions_(std::move(conventions)) {}

void Reading::declare_alphabet(const std::vector<std::string>& names, Position position) {
  if (!is_open()) return;
  for (const std::string& name : names) symbol(name, position);
  given_ = alphabet_;
  symbols_ = Symbols::kStated;
}

Symbol Reading::symbol(std::string_view name, Position position) {
  if (const auto known = alphabet_.find(name)) return *known;
  check_name(name, position);
  if (alphabet_.size() >= limits::kSymbols) fail(position, say::kTooMany(limits::kSymbols, say::kSymbols()));
  const Symbol added = alphabet_.add(name);
  if (!is_open()) foreign_.push_back({added, position});
  return added;
}

Word Reading::word(std::string_view text, Position position) {
  if (const auto whole = given_.find(text)) return {*whole};
  const Segmentation split = segment(text, given_.table());
  if (split.ambiguous()) fail_two_splits(text, split.parts, split.rival, position);
  Word symbols;
  for (const std::string_view part : split.parts) symbols.push_back(symbol(part, position));
  return symbols;
}

Word Reading::unit(std::string_view text, Position position) {
  if (const auto whole = alphabet_.find(text)) return {*whole};
  const Segmentation split = segment(text, alphabet_.table());
  Word symbols;
  for (const std::string_view part : split.parts) {
    const auto known = alphabet_.find(part);
    if (!known) return {symbol(text, position)};
    symbols.push_back(*known);
  }
  if (split.ambiguous()) fail_two_splits(text, split.parts, split.rival, position);
  return symbols;
}

Word Reading::quoted(std::string_view text, Position position) {
  if (text.empty()) return {};
  return is_open() ? Word{symbol(text, position)} : unit(text, position);
}

void Reading::note(Diagnostic note) {
  constexpr std::ptrdiff_t kMostOfOneCode = 3;
  std::ptrdiff_t alike = 0;
  for (const Diagnostic& earlier : notes_) {
    if (earlier.message.text() == note.message.text()) return;
    if (earlier.message.code() == note.message.code()) ++alike;
  }
  if (alike < kMostOfOneCode) notes_.push_back(std::move(note));
}

void Reading::check_declared(const ConventionInfo& convention, const Declared& declared) {
  if (!has(convention.values, declared.value)) {
    const std::vector<std::string> values(convention.values.begin(), convention.values.end());
    const Message unknown = say::kUnknownValue(abbreviated(declared.value), convention.key);
    fail(declared.position, unknown.followed_by(suggestion(declared.value, values)));
  }
  const auto stated = conventions_.find(convention.key);
  if (stated && *stated != declared.value) {
    breaches_.push_back(
        error_at(declared.position, say::kConventionBreached(convention.key, declared.value, *stated)));
  }
}

void check_name(std::string_view name, Position position) {
  if (name.size() > limits::kNameBytes) {
    fail(position, say::kNameTooLong(abbreviated(name, 30), limits::kNameBytes));
  }
}

void fail_two_splits(std::string_view text, const std::vector<std::string_view>& first,
                     const std::vector<std::string_view>& second, Position position) {
  fail(position,
       say::kTwoSplits(abbreviated(text), abbreviated(join(first, " ")), abbreviated(join(second, " "))));
}

}  // namespace nerode
