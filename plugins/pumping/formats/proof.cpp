#include "plugins/pumping/formats/proof.h"

#include <map>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/outline.h"
#include "plugins/pumping/formats/phrases.h"

namespace nerode::pumping {
namespace {

using sets::Type;
using sets::VariableSet;

constexpr std::size_t kMostDefinitions = 5;

constexpr VariableSet bit(std::uint32_t variable) {
  return VariableSet{1} << variable;
}

/// How often the symbol occurs in the part, in whole multiples of the factor unless that is empty.
std::string count_text(std::string_view part, const std::string& symbol, const std::string& factor) {
  const std::string count = "count(" + std::string(part) + ", \"" + symbol + "\")";
  return factor.empty() ? count : "floor(" + count + " / " + factor + ")";
}

/// Reads an outline's formulas, with given names for the pumping length and the parts.
class ProofReader {
 public:
  ProofReader(const Outline& outline, Lemma lemma, std::string_view length_name, std::string_view notation,
              const Alphabet& alphabet)
      : outline_(outline), alphabet_(alphabet), proof_{.lemma = lemma} {
    proof_.variables.push_back({std::string(length_name), Type::kNumber});
    for (const std::string_view letter : characters(notation))
      proof_.variables.push_back({std::string(letter), Type::kWord});
    const std::string whole(outline.word_name.empty() ? "w" : outline.word_name);
    // No formula can mention a name that starts with a space.
    proof_.variables.push_back({find(whole) || alphabet.contains(whole) ? " " : whole, Type::kWord});
    if (!outline.exponent_name.empty()) proof_.exponent_name = outline.exponent_name;
  }

  Proof read() && {
    for (const Outline::Definition& definition : outline_.definitions) declare(definition);
    proof_.word = formula(*outline_.word, Goal::kWord);
    order_definitions();
    proof_.premises_are_cases = has_unmarked_cases();
    for (const Outline::Remark& remark : outline_.remarks) take_remark(remark);
    for (const Outline::Case& written : outline_.cases) take_case(written);
    for (const Outline::Definition* definition : fixed_values_) take_fixed_value(*definition);
    take_shapes();
    proof_.unread_assumption = outline_.unread_assumption;
    return std::move(proof_);
  }

 private:
  struct Declared {
    std::uint32_t variable;
    /// Of the value, which may be one that was put together here.
    std::string text;
    Position position;
  };

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const {
    const auto found = std::ranges::find(proof_.variables, name, &sets::Variable::name);
    if (found == proof_.variables.end()) return std::nullopt;
    return static_cast<std::uint32_t>(found - proof_.variables.begin());
  }

  [[nodiscard]] Formula formula(Snippet text, Goal goal) const {
    return read_formula(text, goal, proof_.variables, alphabet_);
  }

  void declare(const Outline::Definition& definition) {
    const std::optional<std::uint32_t> known = find(definition.name);
    const Position position = definition.value.position;
    if (known == Proof::kLength) {
      const std::string equation = proof_.length_name() + " = " + std::string(definition.value.text);
      return proof_.assumption.add(formula({equation, position}, Goal::kCondition));
    }
    if (known && *known < proof_.whole_word()) return declare_counts(definition);
    if (known == proof_.whole_word()) fail(position, say::kProofTwoWords());
    const auto same = [&](const Declared& other) {
      return other.variable == known && other.text == definition.value.text;
    };
    if (std::ranges::any_of(declared_, same)) return;
    if (known && parse_natural(definition.value.text)) return fixed_values_.push_back(&definition);
    if (known) fail(position, say::kDefinedTwice(definition.name));
    add_number(definition.name, std::string(definition.value.text), position);
  }

  void add_number(std::string_view name, std::string text, Position position) {
    if (declared_.size() == kMostDefinitions) fail(position, say::kTooManyDefinitions(kMostDefinitions));
    declared_.push_back({count_of(proof_.variables), std::move(text), position});
    proof_.variables.push_back({std::string(name), Type::kNumber});
  }

  /// `y = a^k` makes k the number of a in y. Whatever else it claims of y is a premise.
  void declare_counts(const Outline::Definition& part) {
    const std::string_view text = part.value.text;
    for (std::size_t at = text.find('^'); at != text.npos; at = text.find('^', at + 1)) {
      const std::string symbol(last_character(text.substr(0, at)));
      std::string_view after = text.substr(at + 1);
      const bool braced = after.starts_with('{') || after.starts_with('(');
      after.remove_prefix(braced ? 1 : 0);
      // As the 2 in `a^(2k)`.
      const std::string factor(after.substr(0, braced ? after.find_first_not_of("0123456789") : 0));
      after.remove_prefix(factor.size());
      const std::string_view name = first_character(after);
      const bool alone = !braced || after.substr(name.size()).find_first_of(")}") == 0;
      const bool defined =
          std::ranges::any_of(outline_.definitions, [&](auto other) { return other.name == name; });
      if (!alone || !is_letter(name) || defined || !alphabet_.contains(symbol)) continue;
      if (const std::optional<std::uint32_t> known = find(name)) {
        note_reuse(*known, part);
        continue;
      }
      add_number(name, count_text(part.name, symbol, factor), part.value.position);
      counted_in_.emplace(declared_.back().variable, &part);
      // In `z = a^k b a^p`, k is not the number of a.
      if (text.find(symbol) != text.rfind(symbol)) doubtful_ |= bit(declared_.back().variable);
    }
  }

  /// Another case, or another shape of the same part, may mean another number by the same letter.
  void note_reuse(std::uint32_t variable, const Outline::Definition& part) {
    const auto first = counted_in_.find(variable);
    if (first == counted_in_.end()) return;
    if (first->second->name == part.name || first->second->scope != part.scope) doubtful_ |= bit(variable);
  }

  /// First those that follow from the pumping length alone, which are all that the word may use.
  void order_definitions() {
    std::vector<Proof::Definition> waiting;
    waiting.reserve(declared_.size());
    for (const auto& [variable, text, position] : declared_)
      waiting.push_back({variable, formula({text, position}, Goal::kNumber)});
    VariableSet known = bit(Proof::kLength);
    const auto take_ready = [&] {
      const auto is_ready = [&](const Proof::Definition& next) { return (next.value.uses() & ~known) == 0; };
      for (auto next = waiting.begin(); (next = std::ranges::find_if(waiting, is_ready)) != waiting.end();) {
        known |= bit(next->variable);
        proof_.used |= next->value.uses();
        if ((next->value.uses() & doubtful_) != 0) doubtful_ |= bit(next->variable);
        proof_.definitions.push_back(std::move(*next));
        waiting.erase(next);
      }
    };
    take_ready();
    proof_.early_definitions = proof_.definitions.size();
    if ((proof_.word.uses() & ~known) != 0)
      fail(proof_.word.position, say::kWordUsesParts(proof_.length_name()));
    settled_by_word_ = known | bit(proof_.whole_word());
    known |= bit(proof_.whole_word() + 1) - 1;
    take_ready();
    if (!waiting.empty())
      fail(waiting.front().value.position,
           say::kDefinedInCircle(proof_.variables[waiting.front().variable].name));
  }

  void take_remark(const Outline::Remark& written) {
    if (written.text.text == proof_.length_name()) return;
    const Formula remark = formula(written.text, Goal::kCondition);
    if (remark.uses() == bit(Proof::kLength)) proof_.assumption.add(remark);
    add_premise({{remark}, written.scope});
  }

  /// As the `k = 1` after `k = |y|`.
  void take_fixed_value(const Outline::Definition& definition) {
    const std::string_view name = definition.name;
    const Snippet value = definition.value;
    const std::string equation = std::string(name) + " = " + std::string(value.text);
    const Formula test = formula({equation, value.position}, Goal::kCondition);
    if ((test.uses() & ~settled_by_word_) == 0) fail(value.position, say::kDefinedTwice(name));
    add_premise({{test}, definition.scope});
  }

  void add_premise(Proof::Premise premise) {
    VariableSet uses = 0;
    for (const Formula& alternative : premise.alternatives) uses |= alternative.uses();
    if ((uses & ~settled_by_word_) == 0 || (uses & doubtful_) != 0) return;
    // Without an `if`, a statement belongs to the exponent after it.
    if (proof_.premises_are_cases) premise.scope = premise.scope ? *premise.scope + 1 : 0;
    if (premise.scope >= outline_.cases.size()) premise.scope.reset();
    proof_.premised |= uses;
    proof_.premises.push_back(std::move(premise));
  }

  /// That the part has the shape. Nothing for a sketch such as `a...a`, which is not held against the answer.
  [[nodiscard]] std::optional<Formula> shape_test(const std::string& part, Snippet shape) const {
    for (const char* relation : {" = ", " in "}) {
      try {
        Formula test = formula({part + relation + std::string(shape.text), shape.position}, Goal::kCondition);
        return test;
      } catch (const InputError&) {
        continue;
      }
    }
    return std::nullopt;
  }

  /// Several shapes for one part in one case are alternatives.
  void take_shapes() {
    std::map<std::pair<std::string, Outline::Scope>, std::vector<Snippet>> shapes;
    for (const Outline::Definition& definition : outline_.definitions) {
      const std::optional<std::uint32_t> variable = find(definition.name);
      if (!variable || *variable == Proof::kLength || *variable >= proof_.whole_word()) continue;
      for (const Snippet shape : split_at_signs(definition.value, {" or ", " oder "})) {
        if (shape.text != definition.name)
          shapes[{std::string(definition.name), definition.scope}].push_back(shape);
      }
    }
    for (const auto& [subject, written] : shapes) {
      Proof::Premise premise{.scope = subject.second};
      for (const Snippet shape : written) {
        if (auto test = shape_test(subject.first, shape)) premise.alternatives.push_back(std::move(*test));
      }
      if (premise.alternatives.size() == written.size()) add_premise(std::move(premise));
    }
  }

  /// A statement between two exponents without conditions starts a case, though it has no `if`.
  [[nodiscard]] bool has_unmarked_cases() const {
    const auto is_bare = [&](std::size_t index) {
      return index < outline_.cases.size() && !outline_.cases[index].condition &&
             !outline_.cases[index].otherwise;
    };
    const auto stands_between = [&](const auto& statement) {
      return statement.scope && is_bare(*statement.scope) && is_bare(*statement.scope + 1);
    };
    return std::ranges::any_of(outline_.remarks, stands_between) ||
           std::ranges::any_of(outline_.definitions, stands_between);
  }

  void take_case(const Outline::Case& written) {
    Proof::Case read{.otherwise = written.otherwise};
    if (written.condition) read.condition = formula(*written.condition, Goal::kCondition);
    // As in `i = 0 for p >= 2`.
    if (read.condition && outline_.cases.size() == 1 && read.condition->uses() == bit(Proof::kLength))
      proof_.assumption.add(*std::exchange(read.condition, std::nullopt));
    if (read.condition) proof_.used |= read.condition->uses();
    for (const Snippet exponent : written.exponents)
      proof_.used |= read.exponents.emplace_back(formula(exponent, Goal::kNumber)).uses();
    const auto takes_all = [](const Proof::Case& earlier) { return !earlier.condition; };
    if (read.otherwise && std::ranges::any_of(proof_.cases, takes_all))
      fail(read.exponents.front().position, say::kNothingLeftForOtherwise());
    proof_.cases.push_back(std::move(read));
  }

  const Outline& outline_;
  const Alphabet& alphabet_;
  Proof proof_;
  std::vector<Declared> declared_;
  /// Those that give a number to a name that already has a meaning.
  std::vector<const Outline::Definition*> fixed_values_;
  /// For each number that a shape such as `y = a^k` brought in, that shape.
  std::map<std::uint32_t, const Outline::Definition*> counted_in_;
  /// Numbers that the answer may mean otherwise than they are read. No premise is judged by them.
  VariableSet doubtful_ = 0;
  /// The variables that do not depend on the decomposition.
  VariableSet settled_by_word_ = 0;
};

/// The letters that the answer may mean by the pumping length: `p`, and other usual ones that it has.
std::vector<std::string_view> length_names_in(std::string_view text, const Outline& outline) {
  std::vector<std::string_view> names;
  for (const std::string_view name : {"p", "n", "m", "l", "k", "N", "P", "ℓ", "n_0", "n0"}) {
    const bool defined = std::ranges::any_of(outline.definitions, [&](auto other) {
      return other.name == name && !parse_natural(other.value.text);
    });
    const bool occurs =
        name == "p" || text.find(name) != text.npos || (name == "n" && text.find("ⁿ") != text.npos);
    if (occurs && !defined && name != outline.exponent_name) names.push_back(name);
  }
  if (names.empty()) names.emplace_back("p");
  return names;
}

std::vector<std::string> notations_to_try(const Outline& outline, Lemma lemma, const std::string& preferred,
                                          const Alphabet& alphabet) {
  if (!outline.notation.empty()) return {outline.notation};
  std::vector<std::string> notations = notations_for(lemma, alphabet);
  if (!preferred.empty()) {
    std::erase(notations, preferred);
    notations.insert(notations.begin(), preferred);
  }
  // The word's own name is hardly that of a part.
  std::ranges::stable_partition(notations, [&](const std::string& notation) {
    return outline.word_name.empty() || notation.find(outline.word_name) == std::string::npos;
  });
  return notations;
}

/// Whether every word that the cases and premises mention has the same place in both.
bool read_alike(const Proof& left, const Proof& right) {
  for (std::uint32_t variable = Proof::kFirstPart; variable <= left.whole_word(); ++variable) {
    const bool used = sets::includes(left.used | left.premised | right.used | right.premised, variable);
    if (used && left.variables[variable].name != right.variables[variable].name) return false;
  }
  return true;
}

}  // namespace

std::string Proof::notation() const {
  std::string letters;
  for (std::uint32_t part = 0; part < parts_in(lemma); ++part) letters += part_name(part);
  return letters;
}

bool is_notation(std::string_view text, Lemma lemma, const Alphabet& alphabet) {
  std::vector<std::string_view> letters = characters(text);
  const auto names_part = [&](std::string_view letter) {
    const char32_t code = code_point(letter);
    return ((code >= 'r' && code <= 'z') || (code >= U'α' && code <= U'ω')) && !alphabet.contains(letter);
  };
  if (letters.size() != parts_in(lemma) || !std::ranges::all_of(letters, names_part)) return false;
  sort_unique(letters);
  return letters.size() == parts_in(lemma);
}

std::vector<std::string> notations_for(Lemma lemma, const Alphabet& alphabet) {
  std::vector<std::string> usual = lemma == Lemma::kRegular ? std::vector<std::string>{"xyz", "uvw"}
                                                            : std::vector<std::string>{"uvwxy", "uvxyz"};
  std::erase_if(usual, [&](const std::string& notation) { return !is_notation(notation, lemma, alphabet); });
  if (usual.empty()) usual.emplace_back(lemma == Lemma::kRegular ? "αβγ" : "αβγδη");
  return usual;
}

std::vector<Proof> read_proof(std::string_view text, Lemma lemma, const std::string& preferred,
                              const Alphabet& alphabet) {
  const std::string plain = without_markup(text, alphabet);
  const Outline outline = outline_of(plain, lemma, alphabet);
  std::vector<Proof> readings;
  std::optional<InputError> complaint;
  for (const std::string_view length_name : length_names_in(plain, outline)) {
    for (const std::string& notation : notations_to_try(outline, lemma, preferred, alphabet)) {
      try {
        Proof proof = ProofReader(outline, lemma, length_name, notation, alphabet).read();
        if (readings.empty() || !read_alike(readings.front(), proof)) readings.push_back(std::move(proof));
      } catch (const InputError& error) {
        keep_furthest(complaint, error);
      }
    }
    if (!readings.empty()) return readings;
  }
  throw InputError(*complaint);
}

}  // namespace nerode::pumping
