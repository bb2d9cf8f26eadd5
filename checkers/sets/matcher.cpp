#include "checkers/sets/matcher.h"

#include <set>

#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

/// A way of matching a prefix of the word.
struct Way {
  Match match;
  std::uint32_t read = 0;

  auto operator<=>(const Way&) const = default;
};

using Ways = std::vector<Way>;

/// Whether the pattern has to use up the word. Knowing that spares most of the ways.
enum class Until { kAnywhere, kEnd };

class Matcher {
 public:
  /// With `values`, variables and exponents are looked up there, and nothing is recorded.
  Matcher(const Terms& terms, std::span<const TermId> exponents, const Values* values, WordView word,
          Budget& budget)
      : terms_(terms), exponents_(exponents), values_(values), word_(word), budget_(budget) {}

  Ways advance(TermId id, Ways ways, Until until) {
    if (ways.empty()) return ways;
    budget_.spend(kCostOfWay);
    const Term& term = terms_[id];
    if (term.op == Op::kConcat)
      return advance(term.right, advance(term.left, std::move(ways), Until::kAnywhere), until);
    Ways next;
    if (term.op == Op::kUnion) {
      for (const Way& way : ways) keep(way, Until::kAnywhere, next);
      next = advance(term.left, std::move(next), until);
      append(next, advance(term.right, std::move(ways), until));
      sort_unique(next);
    } else if (term.op == Op::kStar) {
      next = is_step(terms_[term.left]) ? repeat_step(terms_[term.left], std::move(ways), until)
                                        : repeat(term.left, std::move(ways), until);
    } else if (term.op == Op::kPower) {
      for (const Way& way : ways) raise(term, way, until, next);
      if (ways.size() > 1) sort_unique(next);
    } else {
      for (Way& way : ways) take(id, std::move(way), until, next);
    }
    return next;
  }

 private:
  static constexpr std::uint64_t kCostOfWay = 20;

  /// A pattern that reads a fixed, positive number of symbols and records nothing.
  static bool is_step(const Term& term) {
    return term.op == Op::kAnyOf || (term.op == Op::kLiteral && !term.symbols.empty());
  }

  [[nodiscard]] bool may_stop(std::uint32_t read, Until until) const {
    return until == Until::kAnywhere || read == word_.size();
  }

  void keep(Way way, Until until, Ways& ways) {
    budget_.spend(kCostOfWay + 4 * way.match.size());
    if (may_stop(way.read, until)) ways.push_back(std::move(way));
  }

  bool read_word(WordView piece, std::uint32_t& read) {
    const auto [matched, ignored] = std::ranges::mismatch(piece, word_.subspan(read));
    budget_.spend(2 + static_cast<std::uint64_t>(matched - piece.begin()) / 2);
    read += count_of(piece);
    return matched == piece.end();
  }

  bool read_step(const Term& step, std::uint32_t& read) {
    if (step.op == Op::kLiteral) return read_word(step.symbols, read);
    budget_.spend(3);
    if (read == word_.size()) return false;
    return std::ranges::binary_search(step.symbols, word_[read++]);
  }

  void take(TermId id, Way way, Until until, Ways& next) {
    const Term& term = terms_[id];
    if (term.op == Op::kLiteral || term.op == Op::kAnyOf) {
      if (read_step(term, way.read)) keep(std::move(way), until, next);
    } else if (values_ != nullptr) {
      Word storage;
      const std::optional<WordView> piece = Evaluator(terms_, *values_, budget_).word(id, storage);
      if (piece && read_word(*piece, way.read)) keep(std::move(way), until, next);
    } else if (way.match[slot_of(term)].to == kOpenEnded) {
      bind(term, way, until, next);
    } else if (read_again(term, way)) {
      keep(std::move(way), until, next);
    }
  }

  [[nodiscard]] std::size_t slot_of(const Term& variable) const {
    return exponents_.size() + variable.variable();
  }

  void bind(const Term& variable, const Way& way, Until until, Ways& next) {
    for (std::uint32_t end = until == Until::kEnd ? count_of(word_) : way.read; end <= word_.size(); ++end) {
      Way bound{way.match, end};
      bound.match[slot_of(variable)] =
          variable.op == Op::kWordVariable ? Finding{way.read, end} : Finding{end, way.read};
      keep(std::move(bound), until, next);
    }
  }

  bool read_again(const Term& variable, Way& way) {
    auto [from, to] = way.match[slot_of(variable)];
    if (variable.op == Op::kReversedVariable) std::swap(from, to);
    if (from <= to) return read_word(word_.subspan(from, to - from), way.read);
    for (; from > to; --from, ++way.read) {
      budget_.spend();
      if (way.read == word_.size() || word_[way.read] != word_[from - 1]) return false;
    }
    return true;
  }

  Ways repeat_step(const Term& step, Ways ways, Until until) {
    std::ranges::sort(ways);
    Ways next;
    // Where the run of the way before got to. One that starts on that run adds nothing.
    std::uint32_t covered = 0;
    for (std::size_t i = 0; i < ways.size(); ++i) {
      const bool one_symbol = step.op == Op::kAnyOf || step.symbols.size() == 1;
      if (i > 0 && one_symbol && ways[i].read <= covered && ways[i].match == ways[i - 1].match) continue;
      std::uint32_t read = ways[i].read;
      do {
        covered = read;
        if (may_stop(read, until)) keep({ways[i].match, read}, until, next);
      } while (read_step(step, read));
    }
    if (ways.size() > 1) sort_unique(next);
    return next;
  }

  Ways repeat(TermId base, Ways ways, Until until) {
    std::set<Way> seen;
    Ways next;
    for (; !ways.empty(); ways = advance(base, std::move(ways), Until::kAnywhere)) {
      budget_.spend(ways.size() * 3 * kCostOfWay);
      std::erase_if(ways, [&](const Way& way) { return !seen.insert(way).second; });
      for (const Way& way : ways) keep(way, until, next);
    }
    return next;
  }

  [[nodiscard]] std::size_t exponent_slot(const Term& power) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(exponents_, power.right) - exponents_.begin());
  }

  [[nodiscard]] std::optional<Finding> counts_allowed(const Term& power, const Way& way) {
    if (values_ == nullptr) return way.match[exponent_slot(power)];
    const std::optional<std::uint32_t> count = Evaluator(terms_, *values_, budget_).exponent(power.right);
    return count ? std::optional(Finding{*count, *count}) : std::nullopt;
  }

  /// Keeps the way if `counts` and what it already knows about the exponent have a number in common.
  void keep_counted(const Term& power, Way way, Finding counts, Ways& next) {
    if (values_ == nullptr) {
      Finding& known = way.match[exponent_slot(power)];
      counts = known = {std::max(known.from, counts.from), std::min(known.to, counts.to)};
    }
    if (counts.from <= counts.to) keep(std::move(way), Until::kAnywhere, next);
  }

  void raise(const Term& power, const Way& way, Until until, Ways& next) {
    const std::optional<Finding> allowed = counts_allowed(power, way);
    if (!allowed) return;
    const Term& base = terms_[power.left];
    if (!is_step(base)) return raise_pattern(power, way, *allowed, until, next);
    std::uint32_t read = way.read;
    for (std::uint32_t count = 0; count <= allowed->to; ++count) {
      if (count >= allowed->from && may_stop(read, until))
        keep_counted(power, {way.match, read}, {count, count}, next);
      if (!read_step(base, read)) break;
    }
  }

  /// A base that matches ε makes the ways settle after some count, and then stand for every greater one.
  void raise_pattern(const Term& power, const Way& start, Finding allowed, Until until, Ways& next) {
    Ways ways{start};
    for (std::uint32_t count = 0; count <= allowed.to && !ways.empty(); ++count) {
      Ways further = advance(power.left, ways, Until::kAnywhere);
      sort_unique(further);
      const bool settled = further == ways;
      const Finding counts{std::max(count, allowed.from), settled ? allowed.to : count};
      for (Way& way : ways) {
        if (may_stop(way.read, until)) keep_counted(power, std::move(way), counts, next);
      }
      if (settled) break;
      ways = std::move(further);
    }
  }

  const Terms& terms_;
  std::span<const TermId> exponents_;
  const Values* values_;
  WordView word_;
  Budget& budget_;
};

}  // namespace

std::vector<Match> find_matches(const SetDefinition& set, WordView word, Budget& budget) {
  Way start{Match(set.exponents.size() + set.terms.variables.size())};
  for (std::size_t i = 0; i < set.exponents.size(); ++i) {
    const Term& exponent = set.terms[set.exponents[i]];
    if (exponent.op != Op::kConstant || exponent.value >= kOpenEnded) continue;
    start.match[i] = {static_cast<std::uint32_t>(exponent.value), static_cast<std::uint32_t>(exponent.value)};
  }
  std::vector<Match> found;
  Matcher matcher(set.terms, set.exponents, nullptr, word, budget);
  for (Way& way : matcher.advance(set.pattern, {start}, Until::kEnd)) found.push_back(std::move(way.match));
  return found;
}

bool matches(const Terms& terms, TermId pattern, WordView word, const Values& values, Budget& budget) {
  return !Matcher(terms, {}, &values, word, budget).advance(pattern, {Way()}, Until::kEnd).empty();
}

}  // namespace nerode::sets
