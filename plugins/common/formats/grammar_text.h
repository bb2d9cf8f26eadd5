#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// How to take a left side of several letters, such as `NP` or `CB`.
enum class LeftSides {
  /// As one variable, unless it starts with a terminal or has spaces.
  kNames,
  /// As several symbols, as in an unrestricted grammar.
  kSequences,
  /// As sequences if some left side clearly is one, and otherwise as names.
  kEither,
};

/// Reads a grammar of any type.
[[nodiscard]] Grammar read_grammar_text(std::string_view text, LeftSides left_sides, Reading& reading);

/// The terminals of a grammar that states none, if some are clearly words, as `id` and `then` are. Otherwise
/// empty. Fails where `read_grammar_text` does.
[[nodiscard]] std::vector<std::string> alphabet_with_words(std::string_view text);

/// Whether the text has rules, and nothing that only a machine has.
[[nodiscard]] bool looks_like_grammar(std::string_view text);

/// In a context-free grammar, warns of each variable that has no rule or never finishes.
void note_unfinished_variables(const Grammar& grammar, Reading& reading);

/// Writes forms and rules as the text form reads them.
class GrammarWriter {
 public:
  /// Both must outlive the writer.
  GrammarWriter(const Grammar& grammar, const Alphabet& alphabet);

  [[nodiscard]] const std::string& name(Item item) const;
  [[nodiscard]] std::string form(std::span<const Item> items) const;
  [[nodiscard]] std::string rule(const Rule& rule) const;

 private:
  const Grammar& grammar_;
  const Alphabet& alphabet_;
  bool spaced_;
};

}  // namespace nerode
