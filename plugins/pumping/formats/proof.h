#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugins/pumping/formats/clauses.h"

namespace nerode::pumping {

enum class Lemma { kRegular, kContextFree };

[[nodiscard]] constexpr std::uint32_t parts_in(Lemma lemma) {
  return lemma == Lemma::kRegular ? 3 : 5;
}

/// That a language cannot be pumped: a word for each p, and an exponent for each decomposition of it.
struct Proof {
  struct Definition {
    std::uint32_t variable = 0;
    Formula value;
  };
  struct Case {
    std::optional<Formula> condition;
    /// It applies only where no earlier case does.
    bool otherwise = false;
    /// One of them has to work.
    std::vector<Formula> exponents;
  };

  /// What the answer says of the parts, such as `|y| >= 1` or `y = a^k`. It must hold for every
  /// decomposition.
  struct Premise {
    /// One of them has to hold.
    std::vector<Formula> alternatives;
    /// The case that it is said in, by index, if it is not said of all.
    std::optional<std::size_t> scope;
  };

  static constexpr std::uint32_t kLength = 0;
  static constexpr std::uint32_t kFirstPart = 1;

  Lemma lemma = Lemma::kRegular;
  /// Those of every formula: the pumping length, the parts, the whole word, and then the defined numbers.
  std::vector<sets::Variable> variables;
  std::string exponent_name = "i";
  Assumption assumption{1};
  Formula word;
  /// Each uses only those before it.
  std::vector<Definition> definitions;
  /// How many of them do not depend on the word.
  std::size_t early_definitions = 0;
  std::vector<Case> cases;
  /// The variables that the cases and the definitions mention.
  sets::VariableSet used = 0;
  std::vector<Premise> premises;
  /// The variables that those mention.
  sets::VariableSet premised = 0;
  /// The premises stand in for the conditions of the cases, so it is enough that those of one case hold.
  bool premises_are_cases = false;
  /// Where a sentence assumes something of a part, in words that are not read.
  std::optional<Position> unread_assumption;

  [[nodiscard]] std::uint32_t whole_word() const { return kFirstPart + parts_in(lemma); }
  [[nodiscard]] const std::string& length_name() const { return variables[kLength].name; }
  [[nodiscard]] const std::string& part_name(std::uint32_t part) const {
    return variables[kFirstPart + part].name;
  }
  /// As in "xyz".
  [[nodiscard]] std::string notation() const;
};

/// Whether the text is as many different letters as the lemma has parts, and none of them a symbol.
[[nodiscard]] bool is_notation(std::string_view text, Lemma lemma, const Alphabet& alphabet);

/// The usual names of the parts that do not clash with the alphabet, the most usual first. Never empty.
[[nodiscard]] std::vector<std::string> notations_for(Lemma lemma, const Alphabet& alphabet);

/// The ways to read the answer, the likeliest first. There are several where it does not name its parts and
/// their letters mean different things in different books. `preferred` may be empty. Throws InputError.
[[nodiscard]] std::vector<Proof> read_proof(std::string_view text, Lemma lemma, const std::string& preferred,
                                            const Alphabet& alphabet);

}  // namespace nerode::pumping
