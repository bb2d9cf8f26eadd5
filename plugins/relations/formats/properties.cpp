#include "plugins/relations/formats/properties.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {
namespace {

using enum Axiom;
using Type = Token::Type;

// clang-format off
std::vector<Property> relation_properties() {
  return {
      {"reflexive|reflexiv|refl", "reflexive", "reflexiv", {kReflexive}, "∀x: xRx"},
      {"irreflexive|irreflexiv|antireflexive|antireflexiv|irrefl", "irreflexive", "irreflexiv",
       {kIrreflexive}, "∀x: ¬xRx"},
      {"symmetric|symmetrisch|symmetrical|symm|sym", "symmetric", "symmetrisch",
       {kSymmetric}, "∀x,y: xRy → yRx"},
      {"asymmetric|asymmetrisch|asymmetrical|asymm|asym", "asymmetric", "asymmetrisch",
       {kAsymmetric}, "∀x,y: xRy → ¬yRx"},
      {"antisymmetric|antisymmetrisch|antisymmetrical|identitiv|antisymm|antisym", "antisymmetric",
       "antisymmetrisch", {kAntisymmetric}, "∀x,y: xRy ∧ yRx → x = y"},
      {"connex|konnex|strongly connected|total|linear", "connex", "konnex", {kConnex}, "∀x,y: xRy ∨ yRx"},
      {"semiconnex|semikonnex|weakly connected", "semiconnex", "semikonnex",
       {kSemiconnex}, "∀x,y: x ≠ y → xRy ∨ yRx"},
      {"transitive|transitiv|trans", "transitive", "transitiv", {kTransitive}, "∀x,y,z: xRy ∧ yRz → xRz"},
      {"right-unique|rechtseindeutig|functional|funktional|partial function|partielle funktion",
       "right-unique", "rechtseindeutig", {kRightUnique}, "∀x,y,z: xRy ∧ xRz → y = z"},
      {"left-total|linkstotal|serial|seriell", "left-total", "linkstotal", {kLeftTotal}, "∀x ∃y: xRy"},
      {"injective|injektiv|injektive|left-unique|linkseindeutig", "injective", "injektiv",
       {kInjective}, "∀x,y,z: xRz ∧ yRz → x = y"},
      {"surjective|surjektiv|surjektive|right-total|rechtstotal", "surjective", "surjektiv",
       {kSurjective}, "∀y ∃x: xRy"},
      {"function|funktion|abbildung|total function|totale funktion", "a function", "eine Funktion",
       {kRightUnique, kLeftTotal}},
      {"bijective|bijektiv|bijektive|bijection|bijektion", "bijective", "bijektiv",
       {kRightUnique, kLeftTotal, kInjective, kSurjective}},
      {"equivalence|äquivalenzrelation|äquivalenz", "an equivalence relation", "eine Äquivalenzrelation",
       {kReflexive, kSymmetric, kTransitive}},
      {"preorder|quasiorder|quasiordnung|präordnung", "a preorder", "eine Quasiordnung",
       {kReflexive, kTransitive}},
      {"partial-order|order|partial ordering|ordnung|halbordnung|partielle ordnung|ordnungsrelation",
       "a partial order", "eine Halbordnung", {kReflexive, kAntisymmetric, kTransitive}},
      {"strict-order|strict partial order|striktordnung|strikte ordnung|strenge halbordnung|strenge ordnung",
       "a strict order", "eine Striktordnung", {kIrreflexive, kTransitive}},
      {"linear-order|total order|lineare ordnung|totale ordnung|totalordnung", "a linear order",
       "eine lineare Ordnung", {kReflexive, kAntisymmetric, kTransitive, kConnex}},
      {"strict-linear-order|strict total order|lineare striktordnung|strenge totalordnung",
       "a strict linear order", "eine lineare Striktordnung", {kIrreflexive, kTransitive, kSemiconnex}},
  };
}

std::vector<Property> map_properties() {
  return {
      {"injective|injektiv|injektive|injektiver|one-to-one|injection|injektion|inj", "injective", "injektiv",
       {kInjective}, "∀x,y: f(x) = f(y) → x = y"},
      {"surjective|surjektiv|surjektive|surjektiver|onto|surjection|surjektion|surj", "surjective",
       "surjektiv", {kSurjective}, "∀y ∃x: f(x) = y"},
      {"bijective|bijektiv|bijektive|bijektiver|bijection|bijektion|bij", "bijective", "bijektiv",
       {kInjective, kSurjective}},
      {"homomorphism|homomorphismus|homomorphic|homomorph|monotone|monoton|order-preserving",
       "a homomorphism", "ein Homomorphismus", {kPreserves}, "∀x,y: xRy → f(x)Sf(y)"},
      {"strong-homomorphism|starker homomorphismus", "a strong homomorphism", "ein starker Homomorphismus",
       {kPreserves, kReflects}, "∀x,y: xRy ↔ f(x)Sf(y)"},
      {"embedding|einbettung", "an embedding", "eine Einbettung", {kInjective, kPreserves, kReflects}},
      {"isomorphism|isomorphismus", "an isomorphism", "ein Isomorphismus",
       {kInjective, kSurjective, kPreserves, kReflects}},
  };
}
// clang-format on

enum class Role {
  /// Denies the next property, or else the last.
  kNot,
  /// These two answer for the last property, or else the next.
  kYes,
  kNo,
  /// Carries a denial on to the next property.
  kOr,
  kAnd,
  kReason,
  kNone,
  kFiller,
};

struct Keyword {
  Role role;
  std::string names;
};

const std::array kKeywords{
    Keyword{Role::kNot, "not|non|isn't|neither|nor|nicht|kein|keine|weder|noch|¬|!"},
    Keyword{Role::kYes, names_from(kWordsForYes, "y|j|w|1|✓")},
    Keyword{Role::kNo, names_from(kWordsForNo, "n|0|✗")},
    Keyword{Role::kOr, "or|oder"},
    Keyword{Role::kAnd, "and|but|hence|thus|so|therefore|und|aber|sondern|jedoch|sowie|somit|daher|,|;"},
    Keyword{Role::kReason, std::string(kReasonWords)},
    Keyword{Role::kNone, names_from(kWordsForNone, "∅")},
    Keyword{Role::kFiller,
            "the|it|is|a|an|also|only|both|holds|hold|does|has|of|these|them|relation|map|mapping|function|"
            "property|properties|die|der|sie|es|ist|ein|eine|auch|nur|sowohl|als|gilt|gelten|erfüllt|hat|"
            "davon|abbildung|funktion|eigenschaft|eigenschaften"},
};

/// Reads one line.
class AssertionReader {
 public:
  AssertionReader(Tokens line, Bearer bearer) : rest_(line), bearer_(bearer) {
    while (!rest_.empty()) step();
    end_clause();
    // A verdict that a colon sets off is about the whole list on its other side.
    const bool is_set_off = colons_ == 1 && (before_colon_ == 0 || before_colon_ == assertions_.size());
    if (is_set_off && denied_beside_colon_[before_colon_ == 0 ? 0 : 1]) {
      for (Assertion& assertion : assertions_) assertion.holds = false;
    }
  }

  [[nodiscard]] const std::vector<Assertion>& assertions() const { return assertions_; }
  /// Those that no property went with, as in the second row of a table.
  [[nodiscard]] const std::vector<bool>& loose_verdicts() const { return loose_; }
  [[nodiscard]] bool denies() const { return denied_beside_colon_[0] || denied_beside_colon_[1]; }

 private:
  void step() {
    const Token& token = rest_[0];
    if (const Property* property = take_entry(rest_, properties_of(bearer_))) {
      assertions_.push_back({property, !pending_denial_, token.position});
      pending_denial_ = false;
      in_clause_ = true;
    } else if (is_bracketed_remark()) {
      skip_brackets();
      // As in `symmetric: no, (b, a) is missing`.
      const bool is_settled = !assertions_.empty() && (!in_clause_ || !assertions_.back().holds);
      if (is_settled && !starts_assertion(rest_, bearer_)) obey(Role::kReason);
    } else if (const Keyword* keyword = take_entry(rest_, kKeywords)) {
      obey(keyword->role);
    } else {
      skip_other();
    }
  }

  /// Brackets hold a reason, unless they hold a verdict.
  [[nodiscard]] bool is_bracketed_remark() const {
    if (!rest_[0].is("(")) return false;
    return rest_.size() < 3 || !rest_[2].is(")") || !starts_assertion(rest_.subspan(1), bearer_);
  }

  void skip_brackets() {
    const std::uint32_t depth = rest_[0].depth;
    rest_ = rest_.subspan(1);
    while (!rest_.empty() && rest_[0].depth > depth) rest_ = rest_.subspan(1);
  }

  void skip_other() {
    const Token& token = rest_[0];
    const bool ends_line = rest_.size() == 1 || rest_[1].is("|") || rest_[1].is(Type::kComma);
    if (token.is(":")) {
      ++colons_;
      before_colon_ = assertions_.size();
    } else if (token.is("-") && ends_line && in_clause_) {
      obey(Role::kNo);
    } else if (token.is(Type::kWord) || (token.is(Type::kOther) && token.text.size() > 1)) {
      // The name of the relation or the map is a letter before the property. After it, `x` or `f` is unclear.
      if (character_count(token.text) > 2 || in_clause_ || !token.is(Type::kWord)) fail_unknown(token);
    }
    rest_ = rest_.subspan(1);
  }

  [[noreturn]] void fail_unknown(const Token& token) const {
    std::vector<std::string> names;
    for (const Property& property : properties_of(bearer_)) {
      for (const std::string_view name : split(property.names, '|')) names.emplace_back(name);
    }
    if (!nearest(token.text, names)) names = first_names(properties_of(bearer_));
    fail(token.position,
         say::kRelNoProperty(abbreviated(token.text)).followed_by(suggestion(token.text, names)));
  }

  void obey(Role role) {
    const bool denies = role == Role::kNot || role == Role::kNo || role == Role::kNone;
    if (denies) denied_beside_colon_[colons_ > 0 ? 1 : 0] = true;
    if (role == Role::kYes || role == Role::kNo) {
      if (in_clause_) assertions_.back().holds = assertions_.back().holds && !denies;
      if (!in_clause_) loose_.push_back(!denies);
      pending_denial_ = !in_clause_ && denies;
      in_clause_ = false;
    }
    if (role == Role::kNot) pending_denial_ = true;
    if (role == Role::kOr) pending_denial_ = !assertions_.empty() && !assertions_.back().holds;
    if (role == Role::kAnd || role == Role::kReason) end_clause();
    if (role == Role::kReason) skip_reason();
  }

  void end_clause() {
    if (pending_denial_ && in_clause_) assertions_.back().holds = false;
    pending_denial_ = false;
    in_clause_ = false;
  }

  /// Up to a separator that a property follows.
  void skip_reason() {
    for (; !rest_.empty(); rest_ = rest_.subspan(1)) {
      const bool separates = rest_[0].is(Type::kComma) || name_length(rest_, ".|and|but|und|aber") > 0;
      if (rest_[0].depth > 0 || !separates) continue;
      Tokens next = rest_.subspan(1);
      for (int word = 0; word < 4; ++word) {
        if (take_entry(next, properties_of(bearer_)) != nullptr) return;
        const bool is_letter_name = !next.empty() && is_capital(next[0].text) && next[0].text.size() == 1;
        if (take_entry(next, kKeywords) == nullptr) next = next.subspan(is_letter_name ? 1 : next.size());
      }
    }
  }

  Tokens rest_;
  Bearer bearer_;
  std::vector<Assertion> assertions_;
  std::vector<bool> loose_;
  bool pending_denial_ = false;
  /// Whether a property has been named since the last separator or verdict.
  bool in_clause_ = false;
  std::size_t colons_ = 0;
  std::size_t before_colon_ = 0;
  std::array<bool, 2> denied_beside_colon_{};
};

/// A full stop ends a sentence as a line break does.
std::vector<Tokens> sentences_of(Tokens tokens) {
  std::vector<Tokens> sentences;
  for (const Tokens line : lines_of(tokens)) {
    std::size_t start = 0;
    for (std::size_t at = 1; at + 1 < line.size(); ++at) {
      const bool is_stop = line[at].is(".") && line[at].depth == 0 && line[at - 1].text.size() > 1;
      if (!is_stop || !is_capital(line[at + 1].text)) continue;
      sentences.push_back(line.subspan(start, at - start));
      start = at + 1;
    }
    sentences.push_back(line.subspan(start));
  }
  return sentences;
}

void set_verdicts(std::span<Assertion> assertions, const std::vector<bool>& verdicts) {
  for (std::size_t i = 0; i < assertions.size(); ++i) assertions[i].holds = verdicts[i];
}

}  // namespace

Message Property::predicate(bool holds) const {
  const std::string in_english = (holds ? "" : "not ") + std::string(english);
  const std::string denial = german.starts_with("ein") ? "k" : "nicht ";
  const std::string in_german = (holds ? "" : denial) + std::string(german);
  return {Wording{"relations.property", in_english, in_german}, {}};
}

const std::vector<Property>& properties_of(Bearer bearer) {
  static const std::vector<Property> of_relations = relation_properties();
  static const std::vector<Property> of_maps = map_properties();
  return bearer == Bearer::kRelation ? of_relations : of_maps;
}

const Property& property_named(std::string_view key, Bearer bearer) {
  for (const Property& property : properties_of(bearer)) {
    if (folded(property.key()) == folded(key)) return property;
  }
  throw std::logic_error("no property is called " + std::string(key));
}

const Property& property_of(Axiom axiom, Bearer bearer) {
  // The first that has it adds nothing else, but for kReflects, which has no name of its own.
  return *std::ranges::find_if(properties_of(bearer),
                               [&](const Property& p) { return has(p.axioms, axiom); });
}

bool starts_assertion(Tokens tokens, Bearer bearer) {
  if (take_entry(tokens, properties_of(bearer)) != nullptr) return true;
  const Keyword* keyword = take_entry(tokens, kKeywords);
  return keyword != nullptr && keyword->role <= Role::kNo;
}

std::vector<Assertion> read_assertions(Tokens tokens, Bearer bearer) {
  constexpr std::size_t kLongestAnswer = 5'000;
  if (tokens.size() > kLongestAnswer) fail(tokens[kLongestAnswer].position, say::kRelTooLong(kLongestAnswer));
  std::vector<Assertion> assertions;
  std::size_t in_last_line = 0;
  bool under_denial = false;
  bool says_something = tokens.size() <= 3 && (says_none(tokens) || tokens[0].is("{"));
  for (const Tokens line : sentences_of(tokens)) {
    const AssertionReader reader(line, bearer);
    const std::vector<bool>& verdicts = reader.loose_verdicts();
    says_something = says_something || reader.denies() || !reader.assertions().empty();
    // A heading such as `does not hold:` is about the lines below it.
    const bool is_heading = reader.assertions().empty() && line.back().is(":");
    if (std::ranges::count(line, ":", &Token::text) > 0) under_denial = is_heading && reader.denies();
    if (!reader.assertions().empty()) {
      in_last_line = reader.assertions().size();
      append(assertions, reader.assertions());
      if (under_denial)
        set_verdicts(std::span(assertions).last(in_last_line), std::vector(in_last_line, false));
    } else if (!verdicts.empty() && !is_heading && !assertions.empty()) {
      if (verdicts.size() != in_last_line) fail(line[0].position, say::kRelLooseVerdicts());
      set_verdicts(std::span(assertions).last(in_last_line), verdicts);
    }
  }
  if (!says_something) fail(tokens[0].position, say::kRelNoAssertion());
  return assertions;
}

}  // namespace nerode::relations
