#include "checkers/language/composite.h"

#include <utility>

#include "checkers/support/index.h"

namespace nerode {
namespace {

class Composite : public Language {
 public:
  explicit Composite(Operation operation) : operation_(std::move(operation)) {}

  bool contains(WordView word, Budget& budget) const override {
    budget.spend(word.size() / 4 + 1);
    const Language& first = *operation_.first;
    switch (operation_.op) {
      case Operator::kUnion:
        return first.contains(word, budget) || operation_.second->contains(word, budget);
      case Operator::kIntersection:
        return first.contains(word, budget) && operation_.second->contains(word, budget);
      case Operator::kDifference:
        return first.contains(word, budget) && !operation_.second->contains(word, budget);
      case Operator::kComplement:
        return knows_symbols(word) && !first.contains(word, budget);
      case Operator::kConcat:
        return splits_in_two(word, budget);
      case Operator::kStar:
        return splits_into_members(word, budget);
      case Operator::kReverse:
        return first.contains(Word(word.rbegin(), word.rend()), budget);
      case Operator::kInverseHomomorphism:
        return knows_symbols(word) && first.contains(operation_.image_of(word), budget);
      case Operator::kHomomorphism:
      case Operator::kSubstitution:
        break;
    }
    return has_preimage(word, budget);
  }

  std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t /*symbols*/,
                                 Budget& budget) const override {
    return composite_slicer(operation_, store, budget);
  }

  std::unique_ptr<Sampler> sampler(Budget& budget) const override {
    return composite_sampler(operation_, budget);
  }

 private:
  bool splits_in_two(WordView word, Budget& budget) const {
    for (std::size_t cut = 0; cut <= word.size(); ++cut) {
      if (operation_.first->contains(word.first(cut), budget) &&
          operation_.second->contains(word.subspan(cut), budget)) {
        return true;
      }
    }
    return false;
  }

  bool splits_into_members(WordView word, Budget& budget) const {
    std::vector<std::size_t> cuts{0};
    for (std::size_t end = 1; end <= word.size(); ++end) {
      const auto starts_member = [&](std::size_t cut) {
        return operation_.first->contains(word.subspan(cut, end - cut), budget);
      };
      if (std::any_of(cuts.rbegin(), cuts.rend(), starts_member)) cuts.push_back(end);
    }
    return cuts.back() == word.size();
  }

  [[nodiscard]] bool knows_symbols(WordView word) const {
    return std::ranges::all_of(word, [&](Symbol symbol) { return symbol < operation_.symbols; });
  }

  /// The least length above `longer_than` at which the start of the text is an image of the symbol, or 0.
  std::size_t next_image(Symbol symbol, WordView text, std::size_t longer_than, Budget& budget) const {
    if (operation_.op == Operator::kHomomorphism) {
      const Word& image = operation_.images[symbol];
      const bool fits = image.size() > longer_than && std::ranges::mismatch(image, text).in1 == image.end();
      return fits ? image.size() : 0;
    }
    for (std::size_t length = longer_than + 1; length <= text.size(); ++length) {
      if (operation_.substitutes[symbol]->contains(text.first(length), budget)) return length;
    }
    return 0;
  }

  /// Backtracks through the ways to split the word into images.
  bool has_preimage(WordView word, Budget& budget) const {
    Word preimage;
    std::vector<std::size_t> cuts{0};
    Symbol next = 0;
    for (std::size_t tried = 0;;) {
      budget.spend(4);
      const WordView rest = word.subspan(cuts.back());
      if (next == 0 && rest.empty() && operation_.first->contains(preimage, budget)) return true;
      if (next == operand_symbols(operation_)) {
        if (preimage.empty()) return false;
        tried = cuts.back() - cuts[cuts.size() - 2];
        next = preimage.back();
        preimage.pop_back();
        cuts.pop_back();
      } else if (const std::size_t length = next_image(next, rest, std::exchange(tried, 0), budget)) {
        cuts.push_back(cuts.back() + length);
        preimage.push_back(std::exchange(next, 0));
      } else {
        ++next;
      }
    }
  }

  Operation operation_;
};

}  // namespace

std::uint32_t operand_symbols(const Operation& operation) {
  if (operation.op == Operator::kHomomorphism) return count_of(operation.images);
  if (operation.op == Operator::kSubstitution) return count_of(operation.substitutes);
  return operation.op == Operator::kInverseHomomorphism ? operation.image_symbols : operation.symbols;
}

LanguagePtr composite_language(Operation operation) {
  return std::make_shared<Composite>(std::move(operation));
}

}  // namespace nerode
