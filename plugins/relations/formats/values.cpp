#include "plugins/relations/formats/values.h"

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {
namespace {

using Type = Token::Type;

constexpr std::uint32_t kDeepest = 8;

char closer_of(char bracket) {
  if (bracket == '(') return ')';
  return bracket == '{' ? '}' : ']';
}

bool separates(const Token& token) {
  return token.is(Type::kComma) || token.is(Type::kLineEnd) || token.is("|");
}

bool is_conjunction(Tokens tokens) {
  return name_length(tokens, "and|und") == 1;
}

std::vector<Mention> mentions_of(const std::vector<Term>& terms, const Universe& set) {
  std::vector<Mention> mentions;
  mentions.reserve(terms.size());
  for (const Term& term : terms) mentions.push_back({set.element(term), term.position});
  return mentions;
}

bool are_elements(const std::vector<Term>& terms, const Universe& set) {
  return std::ranges::all_of(terms, [&](const Term& term) { return set.find(term.name).has_value(); });
}

/// Splits at the tokens outside brackets that `is_cut` picks, and leaves out empty pieces.
template <class Test>
std::vector<Tokens> cut(Tokens tokens, Test is_cut) {
  std::vector<Tokens> pieces;
  for (std::size_t start = 0, at = 0; at <= tokens.size(); ++at) {
    if (at < tokens.size() && (tokens[at].depth > 0 || !is_cut(tokens[at]))) continue;
    if (at > start) pieces.push_back(tokens.subspan(start, at - start));
    start = at + 1;
  }
  return pieces;
}

/// Leaves out the `[a] =` or `K1:` before each block.
std::vector<Term> block_terms(Tokens tokens) {
  std::vector<Term> terms;
  std::vector<Term> named;
  while (!tokens.empty()) {
    if (separates(tokens[0]) || is_conjunction(tokens)) {
      tokens = tokens.subspan(1);
      continue;
    }
    Term term = take_term(tokens);
    const bool has_index = term.bracket == '[' && tokens.size() > 2 && tokens[0].is("_");
    if (has_index) tokens = tokens.subspan(2);
    if (!tokens.empty() && tokens[0].is(Type::kDefines)) {
      if (term.bracket == '[') append(named, term.items);
      tokens = tokens.subspan(1);
      // In `{a, b} = [a]` the block comes first.
      if (term.bracket != '{' || tokens.empty() || !tokens[0].is("[")) continue;
      named = take_term(tokens).items;
    }
    // `[a] = {b, c}` puts all three into one class.
    if (term.bracket != 0) append(term.items, named);
    named.clear();
    terms.push_back(std::move(term));
  }
  return terms;
}

}  // namespace

Term bracketed(char bracket, std::vector<Term> items, Position position) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const Term& item : items) names.push_back(item.name);
  if (bracket == '{') {
    sort_unique(names);
    std::ranges::stable_sort(names, {}, &std::string::size);
  }
  const std::string inside = join(names, ",");
  return {bracket, bracket == '{' && items.empty() ? "∅" : bracket + inside + closer_of(bracket),
          std::move(items), position};
}

Term take_term(Tokens& tokens) {
  const Token& first = tokens.front();
  tokens = tokens.subspan(1);
  if (first.is("∅")) return bracketed('{', {}, first.position);
  if (first.is(Type::kWord) || first.is("⊥") || first.is("⊤")) return {0, first.text, {}, first.position};
  if (!first.is(Type::kOpen)) fail(first.position, say::kRelUnexpected(first.text));
  if (first.depth >= kDeepest) fail(first.position, say::kRelTooDeep(kDeepest));
  std::vector<Term> items;
  while (!tokens.empty() && !tokens[0].is(Type::kClose)) {
    if (separates(tokens[0])) {
      tokens = tokens.subspan(1);
    } else {
      items.push_back(take_term(tokens));
    }
  }
  const char closer = closer_of(first.text[0]);
  if (tokens.empty() || tokens[0].text[0] != closer)
    fail(first.position, say::kRelUnclosed(first.text, std::string(1, closer)));
  tokens = tokens.subspan(1);
  return bracketed(first.text[0], std::move(items), first.position);
}

std::vector<Term> read_terms(Tokens tokens) {
  std::vector<Term> terms;
  while (!tokens.empty()) {
    if (separates(tokens[0]) || is_conjunction(tokens)) {
      tokens = tokens.subspan(1);
    } else {
      terms.push_back(take_term(tokens));
    }
  }
  return terms;
}

Tokens without_name(Tokens tokens) {
  std::size_t start = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    if (token.depth > 0) continue;
    if (token.is(Type::kLineEnd) || token.is(",") || token.is(Type::kArrow)) break;
    if (token.is("=")) start = at + 1;
  }
  return tokens.subspan(start);
}

void Universe::add(const Term& term) {
  if (by_name_.contains(term.name)) return;
  if (size() == kMostElements) fail(term.position, say::kRelTooManyElements(kMostElements));
  by_name_.emplace(term.name, size());
  by_lowercase_.emplace(lowercase(term.name), size());
  terms_.push_back(term);
}

std::optional<Element> Universe::find(const std::string& name) const {
  if (const auto exact = by_name_.find(name); exact != by_name_.end()) return exact->second;
  const std::string lower = lowercase(name);
  return by_lowercase_.count(lower) == 1 ? std::optional(by_lowercase_.find(lower)->second) : std::nullopt;
}

Element Universe::element(const Term& term) const {
  if (const auto found = find(term.name)) return *found;
  std::vector<std::string> names;
  names.reserve(size());
  for (const Term& known : terms_) names.push_back(known.name);
  fail(term.position, say::kRelNoElement(abbreviated(term.name), list_of(names)));
}

std::string Universe::write(Pair pair) const {
  return '(' + name(pair.from) + ", " + name(pair.to) + ')';
}

std::string Universe::write(const std::vector<Pair>& pairs) const {
  std::string text;
  for (const Pair pair : pairs) text += (text.empty() ? "" : ", ") + write(pair);
  return text;
}

std::string Universe::write(const Subset& subset) const {
  std::string text;
  for (const Element element : members(subset)) text += (text.empty() ? "" : ", ") + name(element);
  return '{' + text + '}';
}

std::string Universe::write(const Relation& relation) const {
  return '{' + write(relation.pairs()) + '}';
}

std::vector<std::vector<Mention>> read_elements(Tokens tokens, const Universe& set) {
  tokens = without_name(tokens);
  const bool is_element = !tokens.empty() && set.find(tokens[0].text);
  if (!is_element && says_none(tokens)) return {{}};
  const std::vector<Term> terms = read_terms(tokens);
  if (terms.size() != 1 || terms[0].bracket == 0) return {mentions_of(terms, set)};
  if (!are_elements(terms, set)) return {mentions_of(terms[0].items, set)};
  if (!are_elements(terms[0].items, set)) return {mentions_of(terms, set)};
  return {mentions_of(terms, set), mentions_of(terms[0].items, set)};
}

Subset subset_of(const std::vector<Mention>& mentions) {
  Subset subset;
  for (const Mention& mention : mentions) subset.set(mention.element);
  return subset;
}

std::vector<std::vector<Mention>> read_blocks(Tokens tokens, const Universe& set) {
  // The name of the partition, as in `A/R = {{a}, {b}}`.
  if (tokens.size() > 1 && tokens[1].is("/")) tokens = without_name(tokens);
  std::vector<Term> terms = block_terms(tokens);
  std::vector<std::vector<Mention>> blocks;
  if (!terms.empty() && are_elements(terms, set)) {
    const auto ends_block = [](const Token& token) {
      return token.is(Type::kLineEnd) || token.is("|") || token.is(";");
    };
    for (const Tokens piece : cut(tokens, ends_block)) blocks.push_back(mentions_of(block_terms(piece), set));
    return blocks;
  }
  const auto is_block = [&](const Term& term) { return term.bracket != 0 && !set.find(term.name); };
  if (terms.size() == 1 && std::ranges::any_of(terms[0].items, is_block)) terms = std::vector(terms[0].items);
  blocks.reserve(terms.size());
  for (const Term& term : terms)
    blocks.push_back(mentions_of(term.bracket == 0 ? std::vector{term} : term.items, set));
  return blocks;
}

}  // namespace nerode::relations
