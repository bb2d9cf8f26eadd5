#include "checkers/language/composite.h"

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
        return std::ranges::all_of(word, [&](Symbol symbol) { return symbol < operation_.symbols; }) &&
               !first.contains(word, budget);
      case Operator::kConcat:
        return splits_in_two(word, budget);
      case Operator::kStar:
        return splits_into_members(word, budget);
      case Operator::kReverse:
        return first.contains(Word(word.rbegin(), word.rend()), budget);
      case Operator::kHomomorphism:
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

  /// Backtracks through the ways to split the word into images.
  bool has_preimage(WordView word, Budget& budget) const {
    const std::vector<Word>& images = operation_.images;
    Word preimage;
    std::size_t read = 0;
    for (Symbol next = 0;;) {
      budget.spend(4);
      if (next == 0 && read == word.size() && operation_.first->contains(preimage, budget)) return true;
      if (next == images.size()) {
        if (preimage.empty()) return false;
        read -= images[preimage.back()].size();
        next = preimage.back() + 1;
        preimage.pop_back();
      } else if (std::ranges::mismatch(images[next], word.subspan(read)).in1 == images[next].end()) {
        read += images[next].size();
        preimage.push_back(next);
        next = 0;
      } else {
        ++next;
      }
    }
  }

  Operation operation_;
};

}  // namespace

LanguagePtr composite_language(Operation operation) {
  return std::make_shared<Composite>(std::move(operation));
}

}  // namespace nerode
