#include "plugins/pumping/problems/referee.h"

#include <numeric>

#include "checkers/support/index.h"

namespace nerode::pumping {
namespace {

using sets::Evaluator;
using sets::VariableSet;

constexpr std::uint64_t kCostOfDecomposition = 60;
constexpr std::uint64_t kCostOfRemembering = 150;

/// Evaluates definitions, and returns `undefined` with the variables that get no value.
VariableSet define(std::span<const Proof::Definition> definitions, VariableSet undefined,
                   sets::Values& values, Budget& budget) {
  for (const auto& [variable, formula] : definitions) {
    const std::optional<Number> value = (formula.uses() & undefined) != 0
                                            ? std::nullopt
                                            : Evaluator(formula.terms, values, budget).number(formula.root);
    if (value) {
      values.numbers[variable] = *value;
    } else {
      undefined |= VariableSet{1} << variable;
    }
  }
  return undefined;
}

VariableSet define_early(const Proof& proof, std::uint64_t length, sets::Values& values, Budget& budget) {
  values.numbers[Proof::kLength] = static_cast<std::int64_t>(length);
  return define(std::span(proof.definitions).first(proof.early_definitions), 0, values, budget);
}

/// The exponents of all cases that apply to the parts in `values`.
void pick_exponents(const Proof& proof, VariableSet undefined, sets::Values& values, std::vector<Pick>& picks,
                    Budget& budget) {
  undefined =
      define(std::span(proof.definitions).subspan(proof.early_definitions), undefined, values, budget);
  const auto is_defined = [&](const Formula& formula) { return (formula.uses() & undefined) == 0; };
  picks.clear();
  for (const auto& [condition, otherwise, exponents] : proof.cases) {
    if (otherwise && !picks.empty()) continue;
    if (condition &&
        !(is_defined(*condition) && Evaluator(condition->terms, values, budget).holds(condition->root)))
      continue;
    for (const Formula& exponent : exponents) {
      picks.push_back({exponent.position,
                       is_defined(exponent) ? Evaluator(exponent.terms, values, budget).number(exponent.root)
                                            : std::nullopt,
                       condition && exponents.size() == 1});
    }
  }
}

/// Where the first premise stands that the parts in `values` do not meet.
std::optional<Position> broken_premise(const Proof& proof, VariableSet undefined, sets::Values& values,
                                       Budget& budget) {
  undefined =
      define(std::span(proof.definitions).subspan(proof.early_definitions), undefined, values, budget);
  const auto holds = [&](const Formula& formula) {
    return (formula.uses() & undefined) == 0 && Evaluator(formula.terms, values, budget).holds(formula.root);
  };
  std::vector<bool> applies;
  applies.reserve(proof.cases.size());
  for (const Proof::Case& one : proof.cases)
    applies.push_back(!(one.otherwise && has(applies, true)) && (!one.condition || holds(*one.condition)));
  std::optional<Position> first;
  for (const auto& [alternatives, scope] : proof.premises) {
    if ((scope && !applies[*scope]) || std::ranges::any_of(alternatives, holds)) continue;
    if (!first) first = alternatives.front().position;
    if (!proof.premises_are_cases) break;
    if (scope) applies[*scope] = false;
  }
  return proof.premises_are_cases && has(applies, true) ? std::nullopt : first;
}

std::size_t different_values(std::span<const Pick> picks) {
  std::vector<std::uint64_t> values;
  for (const Pick& pick : picks) {
    if (pick.is_natural()) values.push_back(pick.times());
  }
  sort_unique(values);
  return values.size();
}

/// The ends of the word and of its longest runs, in ascending order.
std::vector<std::uint64_t> anchors_of(const RunWord& word) {
  constexpr std::size_t kLongestRuns = 5;
  std::vector<std::pair<std::uint64_t, std::uint64_t>> runs;
  std::uint64_t start = 0;
  for (const RunWord::Run& run : word.runs()) {
    runs.emplace_back(run.count, start);
    start += run.count;
  }
  std::ranges::stable_sort(runs, std::greater(), [](const auto& run) { return run.first; });
  runs.resize(std::min(runs.size(), kLongestRuns));
  std::vector<std::uint64_t> anchors{0, word.size()};
  for (const auto& [count, first] : runs) append(anchors, std::array{first, first + count});
  sort_unique(anchors);
  return anchors;
}

/// Where a part of that size can start, so that it starts or ends at an anchor.
std::vector<std::uint64_t> starts_at(const std::vector<std::uint64_t>& anchors, std::uint64_t size) {
  std::vector<std::uint64_t> starts = anchors;
  for (const std::uint64_t anchor : anchors) starts.push_back(anchor - std::min(size, anchor));
  sort_unique(starts);
  return starts;
}

/// The length that the lemma bounds by p.
std::uint64_t window_of(Lemma lemma, const Cuts& cuts) {
  return cuts[3] - (lemma == Lemma::kRegular ? 0 : cuts[0]);
}

std::vector<std::uint64_t> up_to(std::uint64_t last, Budget& budget) {
  budget.spend(4 * last);
  std::vector<std::uint64_t> numbers(last + 1);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

bool obeys_lemma(Lemma lemma, const std::vector<Word>& pieces, std::uint64_t length) {
  const std::size_t middle = pieces[1].size() + pieces[2].size() + pieces[3].size();
  if (pieces[1].empty() && pieces[3].empty()) return false;
  if (lemma == Lemma::kContextFree) return middle <= length;
  return middle == pieces[1].size() && pieces[0].size() + middle <= length;
}

Word pumped_plainly(const std::vector<Word>& pieces, std::uint64_t exponent, Budget& budget) {
  Word word;
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    for (std::uint64_t done = 0; !pieces[piece].empty() && done < (piece % 2 == 1 ? exponent : 1); ++done) {
      budget.spend(2 * pieces[piece].size());
      append(word, pieces[piece]);
      if (word.size() > RunWord::kLongestSpelled) throw OutOfBudget();
    }
  }
  return word;
}

}  // namespace

std::pair<std::uint64_t, std::uint64_t> extent_of(std::uint32_t part, Lemma lemma, const Cuts& cuts,
                                                  std::uint64_t length) {
  return {part == 0 ? 0 : cuts[part - 1], part + 1 == parts_in(lemma) ? length : cuts[part]};
}

RunWord pumped(const RunWord& word, const Cuts& cuts, std::uint64_t exponent, Budget& budget) {
  RunWord result;
  RunWord piece;
  for (const std::size_t first : {0, 2}) {
    result.add_part(word, first == 0 ? 0 : cuts[1], cuts[first], budget);
    piece.clear();
    piece.add_part(word, cuts[first], cuts[first + 1], budget);
    result.add_power(piece, exponent, budget);
  }
  result.add_part(word, cuts[3], word.size(), budget);
  return result;
}

std::uint64_t Pick::times() const {
  if (!value->small()) throw OutOfBudget();
  return static_cast<std::uint64_t>(*value->small());
}

Referee::Referee(const Subject& subject, const Proof& proof, Scrutiny scrutiny)
    : subject_(subject), proof_(proof), scrutiny_(scrutiny), used_(proof.used), values_(proof.word.terms) {
  values_.run_words.resize(proof.variables.size());
  proof.word.collect_constants(constants_);
  for (const Proof::Definition& definition : proof.definitions)
    definition.value.collect_constants(constants_);
  for (const Proof::Case& one : proof.cases) {
    if (one.condition) one.condition->collect_constants(constants_);
    for (const Formula& exponent : one.exponents) exponent.collect_constants(constants_);
  }
  if (scrutiny == Scrutiny::kPremises) {
    used_ |= proof.premised;
    for (const Proof::Premise& premise : proof.premises) {
      for (const Formula& alternative : premise.alternatives) alternative.collect_constants(constants_);
    }
  }
  sort_unique(constants_);
}

bool Referee::contains(RunWord word, Budget& budget) {
  budget.spend(20 + 8 * word.runs().size());
  if (const auto known = members_.find(word); known != members_.end()) return known->second;
  budget.spend(kCostOfRemembering);
  const bool member = subject_.contains(word, budget);
  members_.emplace(std::move(word), member);
  return member;
}

std::optional<Flaw> Referee::choose_word(std::uint64_t length, Budget& budget) {
  length_ = length;
  members_.clear();
  undefined_ = define_early(proof_, length, values_, budget);
  const Formula& pattern = proof_.word;
  const std::optional<RunWord> chosen =
      (pattern.uses() & undefined_) != 0 ? std::nullopt
                                         : Evaluator(pattern.terms, values_, budget).run_word(pattern.root);
  if (!chosen) return Flaw{Flaw::Type::kNoWord, length};
  values_.run_words[proof_.whole_word()] = *chosen;
  if (!contains(*chosen, budget)) return Flaw{Flaw::Type::kNotMember, length, *chosen};
  if (chosen->size() < length) return Flaw{Flaw::Type::kTooShort, length, *chosen};
  return std::nullopt;
}

/// Windows that lie within one run have the same content and pump to the same words. So the first stands for
/// them all, unless the proof looks at the outer parts.
Referee::Numbers Referee::all_starts(Budget& budget) const {
  if (proof_.lemma == Lemma::kRegular) return up_to(length_ - 1, budget);
  if (sets::includes(used_, Proof::kFirstPart) || sets::includes(used_, proof_.whole_word() - 1))
    return up_to(word().size() - 1, budget);
  Numbers starts;
  std::uint64_t end = 0;
  for (const RunWord::Run& run : word().runs()) {
    budget.spend(4 * std::min(run.count, length_));
    starts.push_back(end);
    end += run.count;
    for (std::uint64_t left = std::min(run.count, length_) - 1; left > 0; --left)
      starts.push_back(end - left);
  }
  return starts;
}

Referee::Numbers Referee::some_starts(const Numbers& sizes) const {
  constexpr std::size_t kRunsAtEachEnd = 4;
  if (proof_.lemma == Lemma::kRegular) return sizes;
  Numbers starts{0};
  const std::vector<RunWord::Run>& runs = word().runs();
  std::uint64_t end = 0;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    end += runs[run].count;
    if (run >= kRunsAtEachEnd && run + kRunsAtEachEnd < runs.size()) continue;
    for (const std::uint64_t back : {std::uint64_t{0}, std::uint64_t{1}, length_ / 2})
      starts.push_back(end - std::min(back, end));
  }
  sort_unique(starts);
  return starts;
}

/// Requires: the sizes ascend.
bool Referee::for_each_cuts(const Numbers& starts, const Numbers& sizes, const Visit& visit) const {
  const auto any_size = [&](std::uint64_t from, std::uint64_t limit, auto&& test) {
    for (auto size = sizes.begin(); size != sizes.end() && from + *size <= limit; ++size) {
      if (test(from + *size)) return true;
    }
    return false;
  };
  return std::ranges::any_of(starts, [&](std::uint64_t u) {
    if (proof_.lemma == Lemma::kRegular)
      return any_size(u, length_, [&](std::uint64_t v) { return v > u && visit({u, v, v, v}); });
    const std::uint64_t limit = std::min(u + length_, word().size());
    return any_size(u, limit, [&](std::uint64_t v) {
      return any_size(v, limit, [&](std::uint64_t w) {
        return any_size(w, limit, [&](std::uint64_t x) { return (v > u || x > w) && visit({u, v, w, x}); });
      });
    });
  });
}

/// Small parts come first, since the budget may end before the list does.
bool Referee::for_each_anchored(const Numbers& sizes, const Visit& visit, Budget& budget) const {
  budget.spend(10 * word().runs().size());
  const Numbers anchors = anchors_of(word());
  const auto offer = [&](const Cuts& cuts) {
    budget.spend();
    return cuts[1] <= cuts[2] && cuts[3] <= word().size() && window_of(proof_.lemma, cuts) <= length_ &&
           visit(cuts);
  };
  const auto any_pair = [&](std::uint64_t first, std::uint64_t second) {
    const Numbers later = starts_at(anchors, second);
    return std::ranges::any_of(starts_at(anchors, first), [&](std::uint64_t u) {
      const std::uint64_t v = u + first;
      if (second == 0) return offer({u, v, v, v});
      return std::ranges::any_of(later, [&](std::uint64_t w) { return offer({u, v, w, w + second}); });
    });
  };
  for (const std::uint64_t larger : sizes) {
    if (any_pair(larger, 0)) return true;
    if (proof_.lemma == Lemma::kRegular) continue;
    for (const std::uint64_t smaller : sizes) {
      if (smaller > larger) break;
      if (any_pair(larger, smaller) || (smaller < larger && any_pair(smaller, larger))) return true;
    }
  }
  return false;
}

void Referee::assign_parts(const Cuts& cuts, Budget& budget) {
  budget.spend(kCostOfDecomposition);
  for (std::uint32_t part = 0; part < parts_in(proof_.lemma); ++part) {
    if (!sets::includes(used_, Proof::kFirstPart + part)) continue;
    const auto [from, to] = extent_of(part, proof_.lemma, cuts, word().size());
    RunWord& value = values_.run_words[Proof::kFirstPart + part];
    value.clear();
    value.add_part(word(), from, to, budget);
  }
}

std::optional<Flaw> Referee::flaw_at(const Cuts& cuts, Budget& budget) {
  assign_parts(cuts, budget);
  if (scrutiny_ == Scrutiny::kExponents) {
    if (survives(cuts, budget)) return Flaw{Flaw::Type::kSurvivor, length_, word(), cuts, picks_};
  } else if (window_of(proof_.lemma, cuts) < length_) {
    // Some books state the lemma with |xy| < p, so a full window refutes no premise.
    if (const std::optional<Position> premise = broken_premise(proof_, undefined_, values_, budget))
      return Flaw{Flaw::Type::kExcluded, length_, word(), cuts, {}, *premise};
  }
  ++passed_;
  return std::nullopt;
}

bool Referee::survives(const Cuts& cuts, Budget& budget) {
  pick_exponents(proof_, undefined_, values_, picks_, budget);
  const auto way_out = std::ranges::find_if(picks_, [&](const Pick& pick) {
    return pick.is_natural() && !contains(pumped(word(), cuts, pick.times(), budget), budget);
  });
  if (way_out == picks_.end()) return true;
  most_misses_ = std::max(most_misses_, different_values({picks_.begin(), way_out}));
  if (way_out != picks_.begin() && picks_.front().conditional && !overlap_)
    overlap_ = Flaw{Flaw::Type::kSurvivor, length_, word(), cuts, picks_};
  return false;
}

std::optional<Flaw> Referee::find_survivor(const Numbers& starts, const Numbers& sizes, Budget& budget) {
  std::optional<Flaw> flaw;
  for_each_cuts(starts, sizes, [&](const Cuts& cuts) {
    flaw = flaw_at(cuts, budget);
    return flaw.has_value();
  });
  return flaw;
}

std::optional<Flaw> Referee::try_all(std::uint64_t length, Budget& budget) {
  if (std::optional<Flaw> flaw = choose_word(length, budget)) return flaw;
  return find_survivor(all_starts(budget), up_to(length, budget), budget);
}

std::optional<Flaw> Referee::try_some(std::uint64_t length, Budget& budget) {
  if (std::optional<Flaw> flaw = choose_word(length, budget)) return flaw;
  Numbers sizes{0, 1, 2, length / 2, length - 1, length};
  for (const std::uint64_t constant : constants_) {
    if (constant > 2) append(sizes, Numbers{constant, constant + 1});
  }
  // The loops of a regular language's automaton can have any length.
  if (subject_.quotient && proof_.lemma == Lemma::kRegular)
    append(sizes, up_to(subject_.quotient->size(), budget));
  sort_unique(sizes);
  return find_survivor(some_starts(sizes), sizes, budget);
}

std::optional<Flaw> Referee::try_landmarks(std::uint64_t length, Budget& budget) {
  constexpr std::uint64_t kLongestSweep = 512;
  std::optional<Flaw> flaw = choose_word(length, budget);
  if (flaw) return flaw;
  const auto visit = [&](const Cuts& cuts) {
    flaw = flaw_at(cuts, budget);
    return flaw.has_value();
  };
  Numbers sizes{1, 2, 3};
  for (const std::uint64_t landmark : subject_.landmarks(constants_))
    append(sizes, std::array{landmark - 1, landmark, landmark + 1});
  sort_unique(sizes);
  if (for_each_anchored(sizes, visit, budget)) return flaw;
  for (std::uint64_t size = 1; size <= std::min(length, kLongestSweep); ++size) {
    if (visit({0, size, size, size})) break;
  }
  return flaw;
}

bool Referee::has_way_out(const RunWord& word, const Cuts& cuts, Budget& budget) {
  for (std::uint64_t exponent = 0; exponent <= word.size() + 1; ++exponent) {
    if (!contains(pumped(word, cuts, exponent, budget), budget)) return true;
  }
  return false;
}

bool Referee::word_is_suitable(std::uint64_t length, Budget& budget) {
  return !choose_word(length, budget) &&
         !for_each_cuts(all_starts(budget), up_to(length, budget),
                        [&](const Cuts& cuts) { return !has_way_out(word(), cuts, budget); });
}

bool replay(const Subject& subject, const Proof& proof, const Flaw& flaw, Budget& budget) {
  sets::Values values(proof.word.terms);
  const VariableSet undefined = define_early(proof, flaw.length, values, budget);
  Word storage;
  const std::optional<WordView> word =
      (proof.word.uses() & undefined) != 0
          ? std::nullopt
          : Evaluator(proof.word.terms, values, budget).word(proof.word.root, storage);
  if (!word || flaw.type == Flaw::Type::kNoWord) return !word && flaw.type == Flaw::Type::kNoWord;
  if (flaw.type == Flaw::Type::kTooShort) return word->size() < flaw.length;
  if (flaw.type == Flaw::Type::kNotMember) return !subject.language->contains(*word, budget);
  if (!std::ranges::is_sorted(flaw.cuts) || flaw.cuts.back() > word->size()) return false;
  budget.spend(6 * word->size());
  std::vector<Word> pieces(flaw.cuts.size() + 1);
  for (std::size_t at = 0; at < word->size(); ++at)
    pieces[std::ranges::upper_bound(flaw.cuts, at) - flaw.cuts.begin()].push_back((*word)[at]);
  if (!obeys_lemma(proof.lemma, pieces, flaw.length)) return false;
  for (std::uint32_t part = 0; part < parts_in(proof.lemma); ++part)
    values.words[Proof::kFirstPart + part] = part + 1 == parts_in(proof.lemma) ? pieces.back() : pieces[part];
  values.words[proof.whole_word()].assign(word->begin(), word->end());
  if (flaw.type == Flaw::Type::kExcluded) return broken_premise(proof, undefined, values, budget).has_value();
  std::vector<Pick> picks;
  pick_exponents(proof, undefined, values, picks, budget);
  return std::ranges::all_of(picks, [&](const Pick& pick) {
    return !pick.is_natural() ||
           subject.language->contains(pumped_plainly(pieces, pick.times(), budget), budget);
  });
}

}  // namespace nerode::pumping
