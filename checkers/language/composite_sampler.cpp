#include "checkers/language/composite.h"
#include "checkers/language/near_miss.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

/// Where a word of one operand must also pass a test.
constexpr int kAttempts = 4;

class CompositeSampler : public Sampler {
 public:
  CompositeSampler(const Operation& operation, Budget& budget)
      : operation_(operation),
        first_(operation.first->sampler(budget)),
        second_(operation.second ? operation.second->sampler(budget) : nullptr) {
    for (const LanguagePtr& substitute : operation.substitutes)
      substitutes_.push_back(substitute->sampler(budget));
  }

  std::optional<Word> sample(Choices& choices, std::size_t length, Budget& budget) const override {
    switch (operation_.op) {
      case Operator::kUnion:
        return draw(choices.below(2) == 0 ? first_ : second_, choices, length, budget);
      case Operator::kIntersection:
      case Operator::kDifference:
      case Operator::kComplement:
        return draw_and_test(choices, length, budget);
      case Operator::kConcat:
      case Operator::kStar:
        return draw_in_parts(choices, length, budget);
      case Operator::kInverseHomomorphism:
        return draw_preimage(choices, length, budget);
      case Operator::kSubstitution:
        return draw_substituted(choices, length, budget);
      case Operator::kReverse:
      case Operator::kHomomorphism:
        break;
    }
    const std::size_t stretch = operation_.images.empty() ? 1 : choices.among(operation_.images).size();
    const std::optional<Word> word = draw(first_, choices, (length + stretch - 1) / stretch, budget);
    return word ? std::optional(mapped(*word)) : std::nullopt;
  }

  /// Members or not, the operands' covering words lie where the result's border does.
  std::vector<Word> covering_words(Budget& budget) const override {
    std::vector<Word> words;
    // There, the operand's words are over other symbols, and none stands for one word of the result.
    if (operation_.op == Operator::kInverseHomomorphism || operation_.op == Operator::kSubstitution)
      return words;
    if (first_) words = first_->covering_words(budget);
    if (second_) append(words, second_->covering_words(budget));
    for (Word& word : words) word = mapped(word);
    return words;
  }

 private:
  static std::optional<Word> draw(const std::unique_ptr<Sampler>& sampler, Choices& choices,
                                  std::size_t length, Budget& budget) {
    return sampler ? sampler->sample(choices, length, budget) : std::nullopt;
  }

  [[nodiscard]] Word mapped(const Word& word) const {
    if (operation_.op == Operator::kReverse) return {word.rbegin(), word.rend()};
    return operation_.op == Operator::kHomomorphism ? operation_.image_of(word) : word;
  }

  /// Spells a word of the operand in images, without going back.
  std::optional<Word> draw_preimage(Choices& choices, std::size_t length, Budget& budget) const {
    const std::optional<Word> image =
        draw(first_, choices, length * choices.among(operation_.images).size(), budget);
    if (!image) return std::nullopt;
    Word word;
    for (WordView rest = *image; !rest.empty();) {
      budget.spend(operation_.symbols);
      Word fitting;
      for (Symbol symbol = 0; symbol < operation_.symbols; ++symbol) {
        const Word& part = operation_.images[symbol];
        const bool has_room = !part.empty() || word.size() < length;
        if (has_room && std::ranges::mismatch(part, rest).in1 == part.end()) fitting.push_back(symbol);
      }
      if (fitting.empty()) return std::nullopt;
      word.push_back(choices.among(fitting));
      rest = rest.subspan(operation_.images[word.back()].size());
    }
    return word;
  }

  std::optional<Word> draw_substituted(Choices& choices, std::size_t length, Budget& budget) const {
    constexpr std::size_t kLongestPart = 6;
    const std::size_t stretch = 1 + choices.below(kLongestPart);
    const std::optional<Word> outline = draw(first_, choices, (length + stretch - 1) / stretch, budget);
    if (!outline) return std::nullopt;
    Word word;
    for (const Symbol symbol : *outline) {
      const std::optional<Word> part =
          draw(substitutes_[symbol], choices, 1 + choices.below(2 * stretch), budget);
      if (!part) return std::nullopt;
      append(word, *part);
    }
    return word;
  }

  std::optional<Word> draw_and_test(Choices& choices, std::size_t length, Budget& budget) const {
    const bool both = operation_.op == Operator::kIntersection;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
      const bool swapped = both && choices.below(2) == 1;
      std::optional<Word> word = draw(swapped ? second_ : first_, choices, length, budget);
      if (!word) continue;
      if (!operation_.second) word = near_miss(std::move(*word), operation_.symbols, choices);
      const Language& other = swapped || !operation_.second ? *operation_.first : *operation_.second;
      if (other.contains(*word, budget) == both) return word;
    }
    return std::nullopt;
  }

  std::optional<Word> draw_in_parts(Choices& choices, std::size_t length, Budget& budget) const {
    const bool star = operation_.op == Operator::kStar;
    Word word;
    for (std::size_t parts = 0; star ? parts < length && word.size() < length : parts < 2; ++parts) {
      const std::size_t missing = length - std::min(length, word.size());
      const bool last = !star && parts == 1;
      const std::optional<Word> part = draw(last ? second_ : first_, choices,
                                            last ? missing : missing - choices.below(missing + 1), budget);
      if (!part) return std::nullopt;
      append(word, *part);
    }
    return word;
  }

  const Operation& operation_;
  std::unique_ptr<Sampler> first_;
  std::unique_ptr<Sampler> second_;
  std::vector<std::unique_ptr<Sampler>> substitutes_;
};

}  // namespace

std::unique_ptr<Sampler> composite_sampler(const Operation& operation, Budget& budget) {
  return std::make_unique<CompositeSampler>(operation, budget);
}

}  // namespace nerode
