#pragma once

#include <array>
#include <map>

#include "plugins/pumping/formats/proof.h"
#include "plugins/pumping/problems/subject.h"

namespace nerode::pumping {

/// Where u, v, w and x end in a word uvwxy. For the regular lemma, w and x are empty.
using Cuts = std::array<std::uint64_t, 4>;

/// Where the part with that number starts and ends in a word of that length.
[[nodiscard]] std::pair<std::uint64_t, std::uint64_t> extent_of(std::uint32_t part, Lemma lemma,
                                                                const Cuts& cuts, std::uint64_t length);

/// u v^i w x^i y.
[[nodiscard]] RunWord pumped(const RunWord& word, const Cuts& cuts, std::uint64_t exponent, Budget& budget);

/// An exponent that a proof offers for a decomposition.
struct Pick {
  Position position;
  /// Nothing if it is undefined.
  std::optional<Number> value;
  bool conditional = false;

  [[nodiscard]] bool is_natural() const { return value && value->is_natural(); }
  /// Requires: it is natural. Throws OutOfBudget if no word can be pumped that often.
  [[nodiscard]] std::uint64_t times() const;
};

/// How a proof fails for one pumping length.
struct Flaw {
  enum class Type {
    /// An exponent in the word is no natural number.
    kNoWord,
    kTooShort,
    kNotMember,
    /// None of the picks leads out of the language. There are none if no case applies.
    kSurvivor,
    /// The lemma allows the decomposition, and a premise rules it out.
    kExcluded,
  };

  Type type = Type::kSurvivor;
  std::uint64_t length = 0;
  RunWord word;
  Cuts cuts{};
  std::vector<Pick> picks;
  /// Of the premise, for kExcluded.
  Position premise;
};

/// What a referee tests on each decomposition.
enum class Scrutiny { kExponents, kPremises };

/// Plays the opponent of one proof. Both arguments must outlive it.
class Referee {
 public:
  Referee(const Subject& subject, const Proof& proof, Scrutiny scrutiny = Scrutiny::kExponents);

  /// Tries every decomposition for that pumping length, and gives the first flaw.
  [[nodiscard]] std::optional<Flaw> try_all(std::uint64_t length, Budget& budget);
  /// Tries decompositions at the ends of their ranges, and around the numbers that the proof names.
  [[nodiscard]] std::optional<Flaw> try_some(std::uint64_t length, Budget& budget);
  /// Tries parts that touch the ends of the word's longest runs, with a few symbols or as many as a landmark
  /// says, and then one part of each size up to some hundreds.
  [[nodiscard]] std::optional<Flaw> try_landmarks(std::uint64_t length, Budget& budget);
  /// Whether every decomposition can be pumped out of the language with some small exponent.
  [[nodiscard]] bool word_is_suitable(std::uint64_t length, Budget& budget);
  /// Whether an exponent up to the word's length and 1 leads out of the language.
  [[nodiscard]] bool has_way_out(const RunWord& word, const Cuts& cuts, Budget& budget);

  /// The numbers that the proof names, in ascending order.
  [[nodiscard]] const std::vector<std::uint64_t>& constants() const { return constants_; }
  /// Of the word that was tried last.
  [[nodiscard]] std::uint64_t word_length() const { return word().size(); }
  /// A decomposition for which the first case that applies fails, and a later one works.
  [[nodiscard]] const std::optional<Flaw>& overlap() const { return overlap_; }
  /// The most different exponents that failed on one decomposition before another worked.
  [[nodiscard]] std::size_t most_misses() const { return most_misses_; }
  /// How many decompositions have passed so far.
  [[nodiscard]] std::uint64_t passed() const { return passed_; }

 private:
  using Numbers = std::vector<std::uint64_t>;
  /// Returns whether to stop.
  using Visit = std::function<bool(const Cuts&)>;

  [[nodiscard]] const RunWord& word() const { return values_.run_words[proof_.whole_word()]; }
  [[nodiscard]] std::optional<Flaw> choose_word(std::uint64_t length, Budget& budget);
  [[nodiscard]] Numbers all_starts(Budget& budget) const;
  [[nodiscard]] Numbers some_starts(const Numbers& sizes) const;
  bool for_each_cuts(const Numbers& starts, const Numbers& sizes, const Visit& visit) const;
  [[nodiscard]] std::optional<Flaw> find_survivor(const Numbers& starts, const Numbers& sizes,
                                                  Budget& budget);
  bool for_each_anchored(const Numbers& sizes, const Visit& visit, Budget& budget) const;
  [[nodiscard]] std::optional<Flaw> flaw_at(const Cuts& cuts, Budget& budget);
  void assign_parts(const Cuts& cuts, Budget& budget);
  [[nodiscard]] bool survives(const Cuts& cuts, Budget& budget);
  [[nodiscard]] bool contains(RunWord word, Budget& budget);

  const Subject& subject_;
  const Proof& proof_;
  Scrutiny scrutiny_;
  /// The variables that the scrutiny looks at.
  sets::VariableSet used_;
  Numbers constants_;
  std::uint64_t length_ = 0;
  sets::Values values_;
  sets::VariableSet undefined_ = 0;
  std::vector<Pick> picks_;
  /// Many decompositions pump to the same word.
  std::map<RunWord, bool> members_;
  std::optional<Flaw> overlap_;
  std::size_t most_misses_ = 0;
  std::uint64_t passed_ = 0;
};

/// Whether the flaw is one, going by words that are spelled out and by the reference's plain simulation.
[[nodiscard]] bool replay(const Subject& subject, const Proof& proof, const Flaw& flaw, Budget& budget);

}  // namespace nerode::pumping
