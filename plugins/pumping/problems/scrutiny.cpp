#include "plugins/pumping/problems/scrutiny.h"

#include "checkers/support/index.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

/// Shorter lengths leave too little room for what is true of all large ones.
constexpr std::uint64_t kFirstRoomyLength = 3;

/// The first lengths from there on that the proof is about.
std::vector<std::uint64_t> first_lengths(const Proof& proof, std::uint64_t from, std::size_t count) {
  std::vector<std::uint64_t> lengths;
  while (lengths.size() < count) {
    const std::optional<std::uint64_t> next = proof.assumption.first_from(from);
    if (!next) break;
    lengths.push_back(*next);
    from = *next + 1;
  }
  return lengths;
}

std::vector<std::uint64_t> far_lengths(const Proof& proof, const std::vector<std::uint64_t>& landmarks,
                                       std::uint64_t last) {
  std::vector<std::uint64_t> wanted{211, 1'009, 10'007};
  // A window with 3 more has room for a block of that size and a symbol on either side.
  for (const std::uint64_t landmark : landmarks) append(wanted, std::array{landmark, landmark + 3});
  if (!landmarks.empty()) wanted.push_back(3 * landmarks.back() + 3);
  std::vector<std::uint64_t> lengths;
  for (const std::uint64_t from : wanted) {
    const std::optional<std::uint64_t> length = proof.assumption.first_from(from);
    if (length > last) lengths.push_back(*length);
  }
  sort_unique(lengths);
  return lengths;
}

/// As in `if prime(q + |y|)`, which looks up whether an exponent would work.
bool asks_for_primes(const Proof::Case& one) {
  if (!one.condition) return false;
  const sets::Terms& terms = one.condition->terms;
  for (sets::TermId id = 0; id < terms.size(); ++id) {
    const bool beyond_length = (terms[id].variables >> Proof::kFirstPart) != 0;
    if (beyond_length && (terms[id].op == sets::Op::kPrime || terms[id].op == sets::Op::kNextPrime))
      return true;
  }
  return false;
}

/// The 20 in `a^(p + 20)`, by which the word is ahead of p.
std::uint64_t head_start(const Formula& formula) {
  std::int64_t most = 0;
  for (sets::TermId id = 0; id < formula.terms.size(); ++id) {
    const sets::Term& term = formula.terms[id];
    if (term.op != sets::Op::kAdd || term.variables == 0) continue;
    for (const sets::TermId addend : {term.left, term.right}) {
      if (formula.terms[addend].op == sets::Op::kConstant) most = std::max(most, formula.terms[addend].value);
    }
  }
  return static_cast<std::uint64_t>(most);
}

/// A constant that neither the length nor, if it is about the word, the word's head start has passed.
std::optional<std::uint64_t> constant_beyond(const Subject& subject, const Proof& proof,
                                             std::uint64_t length) {
  std::vector<std::uint64_t> beyond = subject.constants;
  std::uint64_t ahead = head_start(proof.word);
  proof.word.collect_constants(beyond);
  for (const Proof::Definition& definition : proof.definitions) {
    ahead = std::max(ahead, head_start(definition.value));
    definition.value.collect_constants(beyond);
  }
  std::erase_if(beyond, [&](std::uint64_t constant) { return constant <= length + ahead; });
  for (const Proof::Case& one : proof.cases) {
    if (one.condition) one.condition->collect_constants(beyond);
    for (const Formula& exponent : one.exponents) exponent.collect_constants(beyond);
  }
  std::erase_if(beyond, [&](std::uint64_t constant) { return constant <= length; });
  return beyond.empty() ? std::nullopt : std::optional(std::ranges::max(beyond));
}

bool works_alone(const Subject& subject, Proof proof, const Formula& exponent) {
  constexpr std::size_t kLengths = 10;
  proof.cases = {{.exponents = {exponent}}};
  Referee referee(subject, proof);
  std::uint64_t last = 0;
  for (const std::uint64_t length : first_lengths(proof, kFirstRoomyLength, kLengths)) {
    const auto flaw =
        within_budget(kSideTestBudget, [&](Budget& budget) { return referee.try_all(length, budget); });
    if (!flaw) break;
    if (*flaw) return false;
    last = length;
  }
  return referee.passed() > 0 && !try_far_lengths(subject, proof, last).flaw;
}

}  // namespace

std::optional<Flaw> find_excluded(const Subject& subject, const Proof& proof) {
  constexpr std::size_t kLengths = 4;
  if (proof.premises.empty()) return std::nullopt;
  Referee referee(subject, proof, Scrutiny::kPremises);
  const auto excluded = [&](auto method, std::uint64_t length) {
    const auto work = [&](Budget& budget) { return (referee.*method)(length, budget); };
    const std::optional<Flaw> flaw = within_budget(kSideTestBudget, work).value_or(std::nullopt);
    return flaw && flaw->type == Flaw::Type::kExcluded ? flaw : std::nullopt;
  };
  for (const std::uint64_t length : first_lengths(proof, kFirstRoomyLength, kLengths)) {
    if (std::optional<Flaw> flaw = excluded(&Referee::try_all, length)) return flaw;
  }
  for (const std::uint64_t length : far_lengths(proof, subject.landmarks(referee.constants()), kLengths)) {
    if (std::optional<Flaw> flaw = excluded(&Referee::try_landmarks, length)) return flaw;
  }
  return std::nullopt;
}

FarFindings try_far_lengths(const Subject& subject, const Proof& proof, std::uint64_t last) {
  Referee referee(subject, proof);
  FarFindings found;
  std::uint64_t reached = last;
  for (const std::uint64_t length : far_lengths(proof, subject.landmarks(referee.constants()), last)) {
    const std::uint64_t before = referee.passed();
    const auto work = [&](Budget& budget) { return referee.try_landmarks(length, budget); };
    found.flaw = within_budget(kLandmarkBudget, work).value_or(std::nullopt);
    if (found.flaw) return found;
    if (referee.passed() > before) reached = length;
  }
  found.unreached = constant_beyond(subject, proof, reached);
  found.most_misses = referee.most_misses();
  return found;
}

bool rests_on_guesses(const Subject& subject, const Proof& proof, std::size_t most_misses) {
  // "Pump up or down" is an argument, and where it is none, a small length shows that.
  if (most_misses < 2 && std::ranges::none_of(proof.cases, asks_for_primes)) return false;
  return std::ranges::none_of(proof.cases, [&](const Proof::Case& one) {
    return std::ranges::any_of(
        one.exponents, [&](const Formula& exponent) { return works_alone(subject, proof, exponent); });
  });
}

}  // namespace nerode::pumping
