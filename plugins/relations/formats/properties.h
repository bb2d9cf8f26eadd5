#pragma once

#include "checkers/messages/message.h"
#include "plugins/relations/formats/tokens.h"
#include "plugins/relations/theory/axioms.h"

namespace nerode::relations {

/// What a property is said of.
enum class Bearer { kRelation, kMap };

struct Property {
  /// What an answer may call it, separated by `|`. The first is its name in an assignment.
  std::string_view names;
  /// As they follow "is" and "ist".
  std::string_view english;
  std::string_view german;
  Axioms axioms;
  /// A formula, since textbooks differ. Empty for one that only joins others.
  std::string_view definition;

  [[nodiscard]] std::string_view key() const { return names.substr(0, names.find('|')); }
  /// "an order", or "not an order".
  [[nodiscard]] Message predicate(bool holds = true) const;
};

using Properties = std::vector<const Property*>;

[[nodiscard]] const std::vector<Property>& properties_of(Bearer bearer);
/// Requires: it is the key of one, in any case.
[[nodiscard]] const Property& property_named(std::string_view key, Bearer bearer);
/// The property that is just this axiom.
[[nodiscard]] const Property& property_of(Axiom axiom, Bearer bearer);

struct Assertion {
  const Property* property;
  bool holds;
  Position position;
};

/// Whether the tokens start with the name of a property, or with a yes or a no.
[[nodiscard]] bool starts_assertion(Tokens tokens, Bearer bearer);

/// Reads a list, a table of yes and no, or a sentence such as "R is reflexive, but not symmetric".
/// Reasons are skipped. Throws InputError for a word that it does not know, since that might be a denial.
[[nodiscard]] std::vector<Assertion> read_assertions(Tokens tokens, Bearer bearer);

}  // namespace nerode::relations
