#include "checkers/sets/set_sampler.h"

#include <cmath>
#include <utility>

#include "checkers/sets/solver.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

constexpr int kShapesOfNumbers = 200;
constexpr int kShapesWithWords = 3;
constexpr std::size_t kLongestSample = 20'000;

/// One attempt to make a member.
class Attempt {
 public:
  Attempt(const SetDefinition& set, Choices& choices, Budget& budget)
      : set_(set),
        terms_(set.terms),
        choices_(choices),
        budget_(budget),
        values_(set.terms),
        conjuncts_(set.terms.conjuncts(set.condition)),
        noise_(choices.below(UINT32_MAX)) {
    const VariableSet words = terms_.variables_of(Type::kWord) & terms_[set.pattern].variables;
    for (std::uint32_t variable = 0; variable < kMostVariables; ++variable) {
      if (includes(words, variable)) words_.push_back(variable);
    }
  }

  std::optional<Word> member_within(Interval lengths) {
    int shapes_left = words_.empty() ? kShapesOfNumbers : kShapesWithWords;
    std::optional<Word> member;
    const auto visit = [&](const Box& box) {
      box_ = box;
      if (find_values() && !expand(set_.pattern, lengths.low, member.emplace())) member.reset();
      return member || --shapes_left == 0 ? Walk::kStop : Walk::kGoOn;
    };
    for_each_shape(set_, lengths, &choices_, visit, budget_);
    return member;
  }

 private:
  /// For decisions too many to take from the list of choices.
  std::uint32_t noise(std::size_t bound) {
    return static_cast<std::uint32_t>(scramble(noise_ += kGoldenRatio) % bound);
  }

  [[nodiscard]] Evaluator evaluator() const { return {terms_, values_, budget_}; }

  bool find_values() {
    if (words_.empty()) return find_numbers(set_, box_, {}, values_, budget_);
    for (std::size_t i = 0; i < values_.numbers.size(); ++i)
      values_.numbers[i] = static_cast<std::int64_t>(box_[i].low);
    for (const std::uint32_t variable : words_) {
      if (box_[variable].low > kLongestSample) return false;
      guess(variable);
    }
    for (const TermId conjunct : conjuncts_) obey(conjunct);
    repair();
    return find_numbers(set_, box_, {}, values_, budget_);
  }

  void guess(std::uint32_t variable) {
    Word& word = values_.words[variable];
    word.resize(static_cast<std::size_t>(box_[variable].low));
    budget_.spend(4 * word.size());
    const std::uint32_t style = choices_.below(6);
    const std::uint32_t inertia = style % 2 == 0 ? 1 : 2 + choices_.below(word.size() / 2);
    for (std::size_t i = 0; i < word.size(); ++i)
      word[i] = i > 0 && noise(inertia) > 0 ? word[i - 1] : noise(set_.symbols);
    if (style == 2) mirror(word);
    if (style == 4 && variable != words_.front()) {
      const Word& other = values_.words[words_.front()];
      std::copy_n(other.begin(), std::min(other.size(), word.size()), word.begin());
    }
  }

  static void mirror(Word& word) { std::copy_n(word.begin(), word.size() / 2, word.rbegin()); }

  /// Random words hardly ever equal another word or fit a pattern, so they are made to.
  void obey(TermId id) {
    const Term& test = terms_[id];
    if (test.op == Op::kOr) return obey(choices_.below(2) == 0 ? test.left : test.right);
    if ((test.op != Op::kSameWord && test.op != Op::kIn) || terms_[test.left].op != Op::kWordVariable) return;
    const std::uint32_t variable = terms_[test.left].variable();
    if (includes(terms_[test.right].variables, variable)) return mirror(values_.words[variable]);
    if (evaluator().holds(id)) return;
    Word made;
    if (expand(test.right, box_[variable].low, made)) values_.words[variable] = std::move(made);
  }

  /// How far the values are from making the condition come out as wanted.
  [[nodiscard]] double distance(TermId id, bool wanted) const {
    const Term& term = terms_[id];
    if (term.op == Op::kNot) return distance(term.left, !wanted);
    if (term.op == Op::kAnd || term.op == Op::kOr) {
      const double left = distance(term.left, wanted);
      const double right = distance(term.right, wanted);
      return (term.op == Op::kAnd) == wanted ? left + right : std::min(left, right);
    }
    if (evaluator().holds(id) == wanted) return 0;
    if (term.op != Op::kEqual && term.op != Op::kLess && term.op != Op::kAtMost) return kLongestSample;
    const std::optional<Number> left = evaluator().number(term.left);
    const std::optional<Number> right = evaluator().number(term.right);
    return left && right ? 1 + std::abs(left->minus(*right, budget_).approximate()) : kInfinity;
  }

  /// Hill climbing, which settles conditions on counts in a few steps for each symbol that is off.
  void repair() {
    constexpr int kPatience = 30;
    double best = distance(set_.condition, true);
    for (int idle = 0; best > 0 && idle < kPatience; ++idle) {
      Word& word = values_.words[words_[noise(words_.size())]];
      if (word.empty()) continue;
      Symbol& symbol = word[noise(word.size())];
      const Symbol before = std::exchange(symbol, noise(set_.symbols));
      if (symbol == before) continue;
      const double now = distance(set_.condition, true);
      if (now < best) idle = 0;
      if (now > best) symbol = before;
      best = std::min(best, now);
    }
  }

  [[nodiscard]] Interval lengths(TermId id) const {
    Box box;
    for (std::size_t i = 0; i < values_.numbers.size(); ++i) box[i] = point(values_.numbers[i].approximate());
    return Bounds(terms_, box, &values_, budget_).length(id);
  }

  /// Appends a word of the pattern, as near to that length as comes easily.
  bool expand(TermId id, double length, Word& out) {
    budget_.spend(8);
    const Term& term = terms_[id];
    if (term.single) {
      Word storage;
      const std::optional<WordView> word = evaluator().word(id, storage);
      if (word) append(out, *word);
      return word && out.size() <= kLongestSample;
    }
    if (term.op == Op::kAnyOf) {
      if (!term.symbols.empty()) out.push_back(term.symbols[noise(term.symbols.size())]);
      return !term.symbols.empty();
    }
    if (term.op == Op::kConcat) return expand_both(term, length, out);
    if (term.op != Op::kUnion) return expand_repeatedly(term, length, out);
    const bool left_fits = lengths(term.left).meets(point(length));
    const bool right_fits = lengths(term.right).meets(point(length));
    return expand((left_fits == right_fits ? noise(2) == 0 : left_fits) ? term.left : term.right, length,
                  out);
  }

  bool expand_both(const Term& concat, double length, Word& out) {
    const Interval left = lengths(concat.left);
    const Interval right = lengths(concat.right);
    const double least = std::max({left.low, length - right.high, 0.0});
    const double most = std::max(least, std::min(left.high, length - right.low));
    const double end = static_cast<double>(out.size()) + length;
    return most <= kLongestSample &&
           expand(concat.left, least + noise(static_cast<std::size_t>(most - least) + 1), out) &&
           expand(concat.right, end - static_cast<double>(out.size()), out);
  }

  bool expand_repeatedly(const Term& term, double length, Word& out) {
    const bool star = term.op == Op::kStar;
    const double end = static_cast<double>(out.size()) + length;
    const std::optional<std::uint32_t> count =
        star ? static_cast<std::uint32_t>(std::max(length, 0.0)) : evaluator().exponent(term.right);
    if (!count || *count > kLongestSample) return false;
    for (std::uint32_t done = 0; done < *count; ++done) {
      const double missing = std::max(end - static_cast<double>(out.size()), 0.0);
      if (star && missing == 0) break;
      const std::size_t limit = noise(4) == 0 ? static_cast<std::size_t>(missing) + 1 : 4;
      const double piece = star ? 1 + noise(limit) : std::floor(missing / (*count - done));
      if (!expand(term.left, std::min(piece, missing), out)) return false;
    }
    return true;
  }

  const SetDefinition& set_;
  const Terms& terms_;
  Choices& choices_;
  Budget& budget_;
  Values values_;
  Box box_;
  std::vector<TermId> conjuncts_;
  std::vector<std::uint32_t> words_;
  std::uint64_t noise_;
};

class SetSampler : public Sampler {
 public:
  explicit SetSampler(const SetDefinition& set) : set_(set) {}

  std::optional<Word> sample(Choices& choices, std::size_t length, Budget& budget) const override {
    Attempt attempt(set_, choices, budget);
    const auto least = static_cast<double>(length);
    std::optional<Word> member = attempt.member_within({least, least + 3});
    // A language such as a^(2^n) has no word near most lengths.
    return member ? member : attempt.member_within({least, 3 * least + 8});
  }

  /// A condition such as n <= 300 shows only on words about that long.
  std::vector<Word> covering_words(Budget& budget) const override {
    constexpr std::int64_t kLeastOfInterest = 4;
    constexpr std::int64_t kGreatestOfInterest = 2'000;
    std::vector<std::uint32_t> list(64);
    std::uint64_t drawn = 0;
    std::vector<Word> words;
    for (TermId id = 0; id < set_.terms.size(); ++id) {
      const Term& term = set_.terms[id];
      if (term.op != Op::kConstant || term.value < kLeastOfInterest || term.value > kGreatestOfInterest)
        continue;
      for (std::size_t turn = 0; turn < 9; ++turn) {
        for (std::uint32_t& entry : list) entry = static_cast<std::uint32_t>(scramble(++drawn));
        Choices choices(list);
        const std::size_t length = (1 + turn / 3) * (static_cast<std::size_t>(term.value) + turn % 3 - 1);
        const auto made =
            budget.attempt(budget.left() / 16, [&](Budget& share) { return sample(choices, length, share); });
        if (made && *made) words.push_back(**made);
      }
    }
    return words;
  }

 private:
  const SetDefinition& set_;
};

}  // namespace

std::unique_ptr<Sampler> set_sampler(const SetDefinition& set) {
  return std::make_unique<SetSampler>(set);
}

}  // namespace nerode::sets
