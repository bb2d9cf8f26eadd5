#pragma once

#include "plugins/relations/formats/properties.h"
#include "plugins/relations/kinds/exercise.h"

/// Questions about properties, whether of a relation or of a map.
namespace nerode::relations {

/// Why something lacks a property.
struct Flaw {
  Message reason;
  /// The pairs or elements alone.
  std::string witness;
  /// What to mark in a picture.
  std::vector<Pair> pairs;
};

/// Finds the flaw, or nothing if the property holds.
using Inspector = std::function<std::optional<Flaw>(const Property&)>;

[[nodiscard]] std::optional<Flaw> flaw_in(const Relation& relation, const Universe& set,
                                          const Property& property);

/// The part that asks which of the properties the subject has. Each counts equally.
[[nodiscard]] Part naming_part(std::string label, const std::string& subject, const Properties& among,
                               Bearer bearer, const Inspector& inspect);

/// A table for the statement, which includes the properties that these are made of.
[[nodiscard]] Diagnostic definitions_of(const Properties& properties, Bearer bearer);

/// The properties that an answer must have and must lack.
struct Wishes {
  Properties is;
  Properties is_not;
  /// Whether students are told that the answer may be `none`.
  bool allow_none = false;

  [[nodiscard]] Demands demands() const;
  [[nodiscard]] Properties all() const;
  /// As a list for the statement.
  [[nodiscard]] std::vector<Message> predicates() const;
};

/// Adds a mistake for each wish that the answer does not meet, and returns their number.
std::size_t check_wishes(const Wishes& wishes, const Inspector& inspect, Finding& finding);

/// The text of some right answer, or nothing if there is none. It is called only where that is needed.
using Search = std::function<std::optional<Solution>(Budget&)>;

/// Completes a part that asks for any example: it gains `solve` and takes `none` for an answer, and
/// `validate` warns if there is no example.
[[nodiscard]] Part example_part(Part part, const Wishes& wishes, const Search& search,
                                Preparation& preparation);

[[nodiscard]] Message listed(const std::vector<Message>& items);

[[nodiscard]] double share_met(std::size_t unmet, std::size_t requirements);

/// For an answer of one part, about elements of these sets.
[[nodiscard]] Outline outline_of_one(std::vector<Universe> sets, Bearer bearer);

}  // namespace nerode::relations
