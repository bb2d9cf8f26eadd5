#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/conventions.h"
#include "checkers/support/name_table.h"
#include "plugins/complexity/theory/logic/circuit.h"

namespace nerode::complexity::logic {

inline constexpr std::size_t kMostVariables = 1'000;

struct Token;

enum class OtherNames {
  /// A name that is not given is a new variable.
  kAreNew,
  /// It is a slip or a shorthand, where the given variables explain it: `X1` for `x1`, or `ab` for `a ∧ b`.
  kMayBeKnown,
};

/// What a formula or circuit is read against.
struct Context {
  NameTable variables;
  OtherNames other_names = OtherNames::kAreNew;
  Conventions conventions;
};

struct Written {
  /// An entry of a list of gates.
  struct Entry {
    /// Its name, or else its number.
    std::string label;
    std::uint32_t gate = 0;
  };

  Circuit circuit;
  /// The given variables, and then the new ones.
  NameTable variables;
  /// Empty for a formula.
  std::vector<Entry> entries;
  std::vector<Diagnostic> notes;
};

/// One expression or one set of clauses, perhaps after `F =`.
[[nodiscard]] Written read_formula(std::string_view text, const Context& context);

/// The end of a derivation such as `F ≡ ¬(a ∧ b) ≡ ¬a ∨ ¬b`. Nothing if the text is none.
[[nodiscard]] std::optional<Written> read_last_step(std::string_view text, const Context& context);

/// A list of entries such as `x1`, `(∧, 1, 2)` or `g = x1 ∧ x2`. The last is the output, unless a line
/// `output: g` names another.
[[nodiscard]] Written read_circuit(std::string_view text, const Context& context);

/// Whether the text has a numbered gate or several definitions.
[[nodiscard]] bool looks_like_circuit(std::string_view text, const Conventions& conventions);

/// Adds the variable unless it is known, and returns a gate for it.
std::uint32_t add_variable(std::string_view name, Position position, Written& written);

/// The gate for a name or for the number 0 or 1.
std::uint32_t add_atom(const Token& token, const Context& context, Written& written);

}  // namespace nerode::complexity::logic
