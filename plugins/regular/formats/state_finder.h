#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checkers/formats/table_text.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// The same for `q1`, `Q1`, `q_1`, `q_{1}` and `q₁`.
[[nodiscard]] std::string plain_spelling(std::string_view name);

/// Finds the states of a given automaton in an answer. Where that is unambiguous, `q1` may be spelled in any
/// of those ways, or as `1`.
class StateFinder {
 public:
  explicit StateFinder(const std::vector<std::string>& names);

  [[nodiscard]] const std::vector<std::string>& names() const { return exact_.names(); }
  /// Whether the text is a state's very name, which may look like a set.
  [[nodiscard]] bool is_name(std::string_view text) const;
  [[nodiscard]] std::optional<State> find(std::string_view text) const;
  /// Takes `{q0, q1}`, `[q0 q1]`, `q0,q1`, `q0q1`, `q01` and `∅`.
  [[nodiscard]] std::optional<StateSet> find_set(Snippet text) const;

  // These fail where the others find nothing.
  [[nodiscard]] State state(Snippet text) const;
  [[nodiscard]] StateSet set(Snippet text) const;

 private:
  /// States in a row, with nothing between them.
  [[nodiscard]] std::optional<StateSet> find_run(std::string_view text) const;

  NameTable exact_;
  /// Nothing for a spelling that several states share.
  std::map<std::string, std::optional<State>, std::less<>> spellings_;
  NameTable pieces_;
};

/// The symbol that the text names, perhaps in quotes. Fails if there is none.
[[nodiscard]] Symbol symbol_named(Snippet text, const Alphabet& alphabet);

}  // namespace nerode::regular
