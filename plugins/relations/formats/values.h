#pragma once

#include <map>

#include "plugins/relations/formats/tokens.h"
#include "plugins/relations/theory/relation.h"

/// Elements, sets and pairs, as people write them. All readers throw InputError.
namespace nerode::relations {

/// A name, or terms in brackets.
struct Term {
  /// `(`, `{` or `[`; 0 for a name.
  char bracket = 0;
  /// The same for all ways to write it: the members of a set are sorted.
  std::string name;
  std::vector<Term> items;
  Position position;
};

/// Removes a term from the start. Requires: there is a token.
[[nodiscard]] Term take_term(Tokens& tokens);
/// A list, whatever separates its entries.
[[nodiscard]] std::vector<Term> read_terms(Tokens tokens);
[[nodiscard]] Term bracketed(char bracket, std::vector<Term> items, Position position = {});

/// What follows the name in `T = {…}`.
[[nodiscard]] Tokens without_name(Tokens tokens);

/// The set that a relation is on. Its elements may themselves be sets or tuples.
class Universe {
 public:
  /// Does nothing if it is there already.
  void add(const Term& term);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(terms_.size()); }
  [[nodiscard]] const Term& term(Element element) const { return terms_[element]; }
  [[nodiscard]] const std::string& name(Element element) const { return terms_[element].name; }
  /// Ignores case, unless that leaves a choice.
  [[nodiscard]] std::optional<Element> find(const std::string& name) const;
  /// Fails if the term is no element.
  [[nodiscard]] Element element(const Term& term) const;

  [[nodiscard]] std::string write(Pair pair) const;
  [[nodiscard]] std::string write(const std::vector<Pair>& pairs) const;
  [[nodiscard]] std::string write(const Subset& subset) const;
  [[nodiscard]] std::string write(const Relation& relation) const;

 private:
  std::vector<Term> terms_;
  std::map<std::string, Element> by_name_;
  std::multimap<std::string, Element> by_lowercase_;
};

struct Mention {
  Element element;
  Position position;
};

/// A list of elements, with or without braces, or `none`. Where elements are sets, `{}` has two readings.
[[nodiscard]] std::vector<std::vector<Mention>> read_elements(Tokens tokens, const Universe& set);
[[nodiscard]] Subset subset_of(const std::vector<Mention>& mentions);

/// Sets of elements: in braces, one a line, between bars, or as in `[a] = {a, b}`.
[[nodiscard]] std::vector<std::vector<Mention>> read_blocks(Tokens tokens, const Universe& set);

struct WrittenPair {
  Term from;
  Term to;
  /// Written as `a - b` or `{a, b}`.
  bool undirected = false;
};

/// Pairs in brackets, arrows and chains of them, lists of neighbours, or a matrix of 0 and 1.
/// The sets, which may be empty, serve to split `ab` and to label a matrix; names are not checked against
/// them.
[[nodiscard]] std::vector<WrittenPair> read_pairs(Tokens tokens, const Universe& from, const Universe& to);

/// The same, and `f(a) = 1` or a table of values.
[[nodiscard]] std::vector<WrittenPair> read_images(Tokens tokens, const Universe& from, const Universe& to);

}  // namespace nerode::relations
